import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { blameField } from "../state/messages";
import { type System, units } from "../state/preferences";
import type { Understood } from "../words/typed";

interface Props {
  label: string;
  help?: string;
  value: string;
  unit?: string;
  /** Of the value, if not those on show. */
  system?: System;
  placeholder?: string;
  isList?: boolean;
  read: (typed: string) => Understood;
  /** Takes what was understood, and tells whether it was accepted. */
  onSubmit: (text: string) => boolean;
}

/** Refused text stays in the field to be mended, until Escape or a change from elsewhere. */
export function TypedField(props: Props): JSX.Element {
  const { label, help, value, unit, system, placeholder, isList, read, onSubmit } = props;
  const [draft, setDraft] = useState<{ text: string; over: string; isRefused?: boolean }>();
  const [understood, setUnderstood] = useState<Understood>();
  // The note is about the value that followed from it, and goes when that does.
  const notedValue = useMemo(() => value, [understood]);
  const typed = draft?.over === value ? draft : undefined;
  const submit = (text: string): void => {
    const reading = read(text);
    const isAccepted = onSubmit(reading.text);
    if (!isAccepted) blameField(text, system ?? units.peek());
    setDraft(isAccepted ? undefined : { text, over: value, isRefused: true });
    setUnderstood(reading);
  };
  const field = (
    <label class="field" title={help}>
      <span>{label}</span>
      <input
        type="text"
        inputMode={isList ? "text" : "decimal"}
        autocomplete="off"
        spellcheck={false}
        aria-invalid={typed?.isRefused}
        placeholder={placeholder}
        value={typed?.text ?? value}
        onInput={({ currentTarget }) => setDraft({ text: currentTarget.value, over: value })}
        onChange={({ currentTarget }) => submit(currentTarget.value)}
        onKeyDown={({ key }) => {
          if (key === "Escape") setDraft(undefined);
        }}
      />
      <small>{unit}</small>
    </label>
  );
  return (
    <div class="typed-field">
      {field}
      <p class="read-as" aria-live="polite">
        {notedValue === value && understood?.note}
      </p>
    </div>
  );
}
