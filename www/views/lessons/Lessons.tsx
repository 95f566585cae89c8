import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Contents } from "../../controls/Contents";
import { isSame, replacingScope } from "../../engine/links";
import { link, opening } from "../../state/link";
import { notices } from "../../state/messages";
import { workEdition } from "../../state/work";
import { t } from "../../text";
import { isFinished } from "./answers";
import { LESSONS, linkedLesson } from "./course";
import { earlierResultOf } from "./earlierResult";
import type { Lesson } from "./lesson";
import { LessonPage } from "./LessonPage";

/** Printed worksheets link to a lesson without settings, and must lead to the same run whatever the opening road is. */
const USUAL_SEED = "18563";

/** A finished lesson opens at the student's result, until they do it again or the seed changes. */
function Visit({ lesson, seed }: { lesson: Lesson; seed: string }): JSX.Element {
  const [attempts, setAttempts] = useState(0);
  const run = `${seed} ${attempts}`;
  const [firstRun] = useState(run);
  const earlier = useMemo(() => (run === firstRun ? earlierResultOf(lesson) : undefined), [run]);
  return (
    <LessonPage
      key={run}
      lesson={lesson}
      seed={earlier?.seed ?? seed}
      earlier={earlier}
      onAgain={() => setAttempts(attempts + 1)}
    />
  );
}

export function Lessons(): JSX.Element | null {
  const { scenario, extras } = link.value;
  const wanted = extras.lesson ?? "1";
  const seed = isSame(scenario, opening.scenario) ? USUAL_SEED : scenario.seed;
  const found = linkedLesson(wanted);
  useEffect(() => {
    if (!found) notices.value = [t.lessons.unknown(wanted, LESSONS.map(({ name }) => name).join(", "))];
  }, [wanted]);
  const lesson = found ?? LESSONS[0];
  if (!lesson) return null;
  const items = LESSONS.map(({ name, chapter }, index) => ({
    name,
    chapter: t.lessons.chapters[chapter],
    title: t.lessons.each[name].title,
    number: index + 1,
    isDone: isFinished(name),
  }));
  return (
    <main class="book lessons">
      <Contents
        label={t.lessons.list}
        items={items}
        current={lesson.name}
        changesFor={(name) => ({ lesson: name, ...replacingScope(link.peek(), "lesson") })}
      />
      <Visit key={`${lesson.name} ${workEdition.value}`} lesson={lesson} seed={seed} />
    </main>
  );
}
