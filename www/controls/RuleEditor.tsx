// A text box for a rule, with highlighting, completion, a line of help, and its mistake underlined.
import type { JSX } from "preact";
import { useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { named, ruleWords } from "../engine/catalogue";
import { read_rule, type RuleReading, type Word } from "../engine/pkg/twolane";
import { t } from "../text";

const words = t.editor;

interface Props {
  label: string;
  text: string;
  /** With it, an empty text is no mistake. */
  placeholder?: string | undefined;
  onInput: (text: string) => void;
}

/** The engine counts characters, where a text box counts UTF-16 units. */
function slice(text: string, from: number, to?: number): string {
  return Array.from(text).slice(from, to).join("");
}

/** It lies under the box, whose own letters are invisible. */
function Highlighted({
  text,
  reading,
  underlined: { from, to } = { from: 0, to: 0 },
}: {
  text: string;
  reading: RuleReading;
  underlined: { from: number; to: number } | undefined;
}): JSX.Element {
  const characters = Array.from(text);
  const cuts = [...new Set([0, from, to, characters.length, ...reading.spans.flatMap(({ from, to }) => [from, to])])];
  const pieces = cuts
    .sort((a, b) => a - b)
    .map((start, index) => {
      const span = reading.spans.find(({ from, to }) => from <= start && start < to);
      const kind = span?.word ? named(ruleWords, span.word).class : span?.is_figure ? "figure" : "sign";
      const Tag = from <= start && start < to ? "mark" : "span";
      return <Tag class={`token-${kind}`}>{characters.slice(start, cuts[index + 1]).join("")}</Tag>;
    });
  return (
    <pre aria-hidden="true">
      {pieces}
      {"\n"}
    </pre>
  );
}

export function RuleEditor({ label, text, placeholder, onInput }: Props): JSX.Element {
  const [id, box] = [useId(), useRef<HTMLTextAreaElement>(null)];
  const reading = useMemo(() => read_rule(text), [text]);
  const [cursor, setCursor] = useState<{ at: number; isTyping: boolean; choice?: number }>();
  const caretToSet = useRef<number>(null);
  useLayoutEffect(() => {
    if (caretToSet.current !== null) box.current?.setSelectionRange(caretToSet.current, caretToSet.current);
    caretToSet.current = null;
  });

  const span = cursor && reading.spans.find(({ from, to }) => from <= cursor.at && cursor.at <= to);
  const begun = cursor?.isTyping && span?.to === cursor.at ? slice(text, span.from, span.to).toLowerCase() : "";
  const offered = ruleWords.map(({ name }) => name).filter((name) => begun && name.startsWith(begun) && name !== begun);
  // A word that is complete already is only replaced on purpose.
  const choice = offered.length > 0 ? (cursor?.choice ?? (span?.word ? -1 : 0)) : -1;
  const chosen = offered[choice];
  const problem = reading.problem?.type === "bad_rule" ? reading.problem : undefined;
  const isHalfTyped = offered.length > 0 && !span?.word && problem?.from === span?.from;
  const mistake = isHalfTyped || (placeholder && text.trim() === "") ? undefined : problem;
  const nearest = mistake?.flaw.type === "unknown_word" ? mistake.flaw.nearest : undefined;
  const explained = chosen ?? span?.word;

  const put = (word: Word, { from, to }: { from: number; to: number }): void => {
    const before = slice(text, 0, from) + word;
    caretToSet.current = before.length;
    box.current?.focus();
    setCursor({ at: from + word.length, isTyping: false });
    onInput(before + slice(text, to));
  };
  const follow = ({ value, selectionEnd }: HTMLTextAreaElement, isTyping: boolean): void => {
    const at = Array.from(value.slice(0, selectionEnd)).length;
    if (isTyping || at !== cursor?.at) setCursor({ at, isTyping });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const stride = { ArrowDown: 1, ArrowUp: offered.length - 1 }[event.key];
    if (!cursor || !span || offered.length === 0) return;
    if (stride !== undefined) setCursor({ ...cursor, choice: (choice + stride + offered.length) % offered.length });
    else if (event.key === "Escape") setCursor({ at: cursor.at, isTyping: false });
    else if (chosen && (event.key === "Enter" || (event.key === "Tab" && !event.shiftKey))) put(chosen, span);
    else return;
    event.preventDefault();
  };

  return (
    <div class="rule-editor">
      <div class="rule-text" translate={false}>
        <Highlighted text={text} reading={reading} underlined={mistake} />
        <textarea
          ref={box}
          rows={1}
          aria-label={label}
          aria-invalid={mistake !== undefined}
          aria-describedby={`${id} ${id}-mistake`}
          aria-autocomplete="list"
          aria-activedescendant={chosen && `${id}-${chosen}`}
          autocapitalize="off"
          autocomplete="off"
          autocorrect="off"
          spellcheck={false}
          placeholder={placeholder ?? words.empty}
          value={text}
          onInput={({ currentTarget }) => {
            follow(currentTarget, true);
            onInput(currentTarget.value);
          }}
          onKeyDown={onKeyDown}
          onKeyUp={({ currentTarget }) => follow(currentTarget, false)}
          onClick={({ currentTarget }) => follow(currentTarget, false)}
          onBlur={() => setCursor(undefined)}
        />
      </div>
      {span && offered.length > 0 && (
        <ul class="suggestions" role="listbox" aria-label={words.suggestions} translate={false}>
          {offered.map((word) => (
            <li
              id={`${id}-${word}`}
              role="option"
              aria-selected={word === chosen}
              onPointerDown={(event) => event.preventDefault()}
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => put(word, span)}
            >
              {word}
            </li>
          ))}
        </ul>
      )}
      {mistake && (
        <div class="mistake">
          <p id={`${id}-mistake`} role="alert">
            {words.flaw(mistake.flaw, mistake.found)} <small>{words.keepsRunning}</small>
          </p>
          {nearest && <button onClick={() => put(nearest, mistake)}>{words.use(nearest)}</button>}
        </div>
      )}
      <p id={id} class="hint" hidden={mistake !== undefined && !explained}>
        {explained ? `${explained}: ${words.help[explained]}` : words.idle}
      </p>
    </div>
  );
}
