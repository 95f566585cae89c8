import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Contents } from "../../controls/Contents";
import { replacingScope } from "../../engine/links";
import { link } from "../../state/link";
import { notices } from "../../state/messages";
import { t } from "../../text";
import { LESSONS } from "./course";
import { isFinished } from "./finished";
import { LessonPage } from "./LessonPage";

export function Lessons(): JSX.Element | null {
  const [wanted = "1", { seed }] = [link.value.extras.lesson, link.value.scenario];
  const found = LESSONS.find(({ name }, index) => wanted === name || wanted === String(index + 1));
  useEffect(() => {
    if (!found) notices.value = [t.lessons.unknown(wanted, LESSONS.map(({ name }) => name).join(", "))];
  }, [wanted]);
  const lesson = found ?? LESSONS[0];
  if (!lesson) return null;
  const items = LESSONS.map(({ name }, index) => ({
    name,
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
      <LessonPage key={`${lesson.name} ${seed}`} lesson={lesson} seed={seed} />
    </main>
  );
}
