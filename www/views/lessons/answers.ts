// What a student predicted and found in each lesson, in this browser, and the file to hand in.
import { download } from "../../export/files";
import { Explained } from "../../state/messages";
import { type Answers, work } from "../../state/work";
import { t } from "../../text";
import { LESSONS } from "./course";
import type { LessonName } from "./lesson";

export function note(name: LessonName, answers: Answers): void {
  work.answers.update(name, (before = {}) => {
    const prediction = before.answer === undefined ? (answers.prediction ?? before.prediction) : before.prediction;
    return { ...before, ...answers, prediction };
  });
  if (answers.answer !== undefined) work.finished.update(name, () => true);
}

export function isFinished(name: LessonName): boolean {
  return work.finished.get(name) ?? false;
}

function report(name: LessonName, number: number, { prediction, answer, finding, seed, achieved }: Answers): string[] {
  const { title, question, options } = t.lessons.each[name];
  const words = t.worksheet;
  const lines = [
    `${number}. ${title}`,
    question,
    prediction !== undefined && `${words.prediction} ${options[prediction] ?? ""}`,
    answer !== undefined && `${words.result} ${options[answer] ?? ""} ${finding ?? ""} (${words.seed(seed ?? "")})`,
    achieved && `${t.lessons.tryIt} ${achieved}`,
    words.explanation,
  ];
  return ["", ...lines.filter((line) => typeof line === "string")];
}

export function answersFile(): Blob {
  const all = work.answers.all();
  const reports = LESSONS.flatMap(({ name }, index) => (all[name] ? report(name, index + 1, all[name]) : []));
  if (reports.length === 0) throw new Explained(t.exports.nothing);
  const date = new Date().toLocaleDateString(t.locale, { dateStyle: "long" });
  const lines = [`twolane: ${t.worksheet.file}`, t.worksheet.name, `${t.worksheet.date} ${date}`, ...reports, ""];
  // The mark tells old editors that this is UTF-8.
  return new Blob(["\ufeff", lines.join("\r\n")], { type: "text/plain" });
}

export function saveAnswers(): void {
  download(t.worksheet.file, "txt", answersFile());
}
