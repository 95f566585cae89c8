// A lesson on paper, under its title and its roads. It gives nothing away.
import { range } from "d3-array";
import type { JSX } from "preact";
import { addressOf } from "../../state/address";
import { t } from "../../text";
import type { Lesson } from "./lesson";

const words = t.worksheet;

function Task({ title, text, lines }: { title: string; text: string; lines: number }): JSX.Element {
  return (
    <div>
      <b>{title}</b> {text}
      {range(lines).map(() => (
        <p class="written-line" />
      ))}
    </div>
  );
}

export function Worksheet({ lesson }: { lesson: Lesson }): JSX.Element {
  const { question, options, watch } = t.lessons.each[lesson.name];
  return (
    <div class="worksheet">
      <p class="written-line">{words.name}</p>
      <Task title={`1. ${words.predict}`} text={question} lines={0} />
      <ul>
        {options.map((option) => (
          <li>☐ {option}</li>
        ))}
      </ul>
      <Task title={`2. ${words.run}`} text={`${watch} ${words.seen}`} lines={4} />
      <Task title={`3. ${words.explain}`} text={words.why} lines={3} />
      {"steps" in lesson && (
        <Task
          title={`4. ${t.lessons.tryIt}`}
          text={`${t.lessons.each[lesson.name].tryThis} ${words.found}`}
          lines={3}
        />
      )}
      <small>{addressOf(`view=lessons&lesson=${lesson.name}`)}</small>
    </div>
  );
}
