import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Contents } from "../../shell/Contents";
import { link } from "../../state/link";
import { notice } from "../../state/messages";
import { LESSONS } from "./course";
import { LessonPage } from "./LessonPage";

const ITEMS = LESSONS.map(({ name, title }, index) => ({ name, title, number: index + 1 }));

export function Lessons(): JSX.Element | null {
  const [wanted = "1", seed = "1"] = [link.value.extras.lesson, link.value.settings.values.seed];
  const found = LESSONS.find(({ name }, index) => wanted === name || wanted === String(index + 1));
  useEffect(() => {
    if (!found)
      notice.value = `There is no lesson "${wanted}". The lessons are ${ITEMS.map(({ name }) => name).join(", ")}.`;
  }, [wanted]);
  const lesson = found ?? LESSONS[0];
  if (!lesson) return null;
  return (
    <main class="book lessons">
      <Contents label="Lesson" items={ITEMS} current={lesson.name} changesFor={(name) => ({ lesson: name })} />
      <LessonPage key={`${lesson.name} ${seed}`} lesson={lesson} seed={seed} />
    </main>
  );
}
