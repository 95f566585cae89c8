import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { blameField } from "../state/messages";
import { type System, units } from "../state/preferences";

interface Props {
  label: string;
  help?: string;
  value: string;
  unit?: string;
  /** Of the value, if not those on show. */
  system?: System;
  placeholder?: string;
  isList?: boolean;
  /** Tells whether the text was accepted. */
  onSubmit: (text: string) => boolean;
}

/** Refused text stays in the field to be mended, until Escape or a change from elsewhere. */
export function TypedField({ label, help, value, unit, system, placeholder, isList, onSubmit }: Props): JSX.Element {
  const [draft, setDraft] = useState<{ text: string; over: string; isRefused?: boolean }>();
  const typed = draft?.over === value ? draft : undefined;
  const submit = (text: string): void => {
    const isAccepted = onSubmit(text);
    if (!isAccepted) blameField(text, system ?? units.peek());
    setDraft(isAccepted ? undefined : { text, over: value, isRefused: true });
  };
  return (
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
}
