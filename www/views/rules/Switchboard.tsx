// A rule without typing: conditions to switch on and off, and their numbers to step.
import { sum } from "d3-array";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Choice } from "../../controls/Choice";
import { IconButton } from "../../controls/Icon";
import { named, ruleWords } from "../../engine/catalogue";
import { read_rule, type Word } from "../../engine/pkg/twolane";
import { t } from "../../text";
import { conditionText } from "../../words/rules";
import { boardOf, stepped, textOf, type Toggle } from "./board";
import { mayOffer } from "./challenge/offers";

const words = t.conditions;
const STOCK = [...Object.keys(words.known), "chance(0.5)"].flatMap(boardOf);

/** A short rule is filled up with these, switched off, so that there is something to switch on. */
const SPARES = [
  "gap_back >= v_back",
  "not truck",
  "truck_ahead",
  "gap < hope",
  "gap_other > gap",
  "gap_back >= vmax",
].flatMap(boardOf);
const FEWEST_ROWS = 6;

function lacking(board: Toggle[], from: Toggle[]): Toggle[] {
  const isLacking = (text: string): boolean => board.every(({ condition }) => condition.text !== text);
  return from.filter(({ condition: { text } }) => isLacking(text) && mayOffer(text));
}

function withSpares(board: Toggle[]): Toggle[] {
  const rows = sum(board, ({ parts }) => 1 + parts.length);
  const spares = lacking(board, SPARES).slice(0, Math.max(0, FEWEST_ROWS - rows));
  return [...board, ...spares.map((spare) => ({ ...spare, isOn: false }))];
}

/** Each word for a number is explained in the first row that has it. */
function firstMeetings(board: Toggle[]): Map<Word, Toggle> {
  const rows = (toggles: Toggle[]): Toggle[] =>
    toggles.flatMap((toggle) => (toggle.parts.length === 0 ? [toggle] : toggle.isOn ? rows(toggle.parts) : []));
  const meetings = new Map<Word, Toggle>();
  for (const row of rows(board)) {
    for (const { word } of read_rule(row.condition.text).spans) {
      if (word && named(ruleWords, word).class === "number" && !meetings.has(word)) meetings.set(word, row);
    }
  }
  return meetings;
}

interface RowProps {
  toggle: Toggle;
  meetings: Map<Word, Toggle>;
  onChange: (toggle: Toggle) => void;
}

interface ListProps {
  meetings: Map<Word, Toggle>;
  toggles: Toggle[];
  onChange: (toggles: Toggle[]) => void;
}

function Row({ toggle, meetings, onChange }: RowProps): JSX.Element {
  const { condition, isOn, parts } = toggle;
  const newWords = [...meetings.keys()].filter((word) => meetings.get(word) === toggle);
  const lower = stepped(toggle, -1);
  const higher = stepped(toggle, 1);
  return (
    <li class={isOn ? undefined : "off"}>
      <label>
        <input type="checkbox" checked={isOn} onChange={() => onChange({ ...toggle, isOn: !isOn })} />
        <span>
          <span class="condition">{conditionText(condition)}</span>{" "}
          {parts.length === 0 && <code translate={false}>{condition.text}</code>}
          {newWords.length > 0 && (
            <small class="new-words">
              {newWords.map((word) => (
                <span>
                  <code translate={false}>{word}</code>: {t.editor.help[word]}{" "}
                </span>
              ))}
            </small>
          )}
        </span>
      </label>
      {(lower ?? higher) && (
        <>
          <IconButton
            icon="minus"
            label={words.lower(condition.text)}
            disabled={!lower}
            onClick={() => lower && onChange(lower)}
          />
          <IconButton
            icon="plus"
            label={words.raise(condition.text)}
            disabled={!higher}
            onClick={() => higher && onChange(higher)}
          />
        </>
      )}
      {isOn && parts.length > 0 && (
        <List toggles={parts} meetings={meetings} onChange={(parts) => onChange({ ...toggle, parts })} />
      )}
    </li>
  );
}

function List({ toggles, meetings, onChange }: ListProps): JSX.Element {
  return (
    <ul class="switches">
      {toggles.map((toggle, index) => (
        <Row
          key={index}
          toggle={toggle}
          meetings={meetings}
          onChange={(changed) => onChange(toggles.map((old) => (old === toggle ? changed : old)))}
        />
      ))}
    </ul>
  );
}

/** `rule` is the last good one, in its plain spelling. */
export function Switchboard({ rule, onChange }: { rule: string; onChange: (text: string) => void }): JSX.Element {
  const [kept, setKept] = useState<Toggle[]>();
  const board = kept && read_rule(textOf(kept)).clean === rule ? kept : withSpares(boardOf(rule));
  const change = (toggles: Toggle[]): void => {
    setKept(toggles);
    onChange(textOf(toggles));
  };
  const options = lacking(board, STOCK).map(({ condition }) => [condition.text, conditionText(condition)] as const);
  const add = (text: string): void => change([...board, ...boardOf(text)]);
  return (
    <div class="switchboard">
      <List toggles={board} meetings={firstMeetings(board)} onChange={change} />
      <Choice<string>
        label={words.add}
        options={{ "": words.add, ...Object.fromEntries(options) }}
        value=""
        onChange={add}
      />
    </div>
  );
}
