// A slider for a whole number.
import type { JSX } from "preact";
import { useId } from "preact/hooks";

interface AmountProps {
  label: string;
  value: number;
  from: number;
  to: number;
  text: (value: number) => string;
  /** Tells whether the value was accepted. */
  onChange: (value: number) => boolean;
}

export function Amount({ label, value, from, to, text, onChange }: AmountProps): JSX.Element {
  const id = useId();
  const max = Math.max(to, value);
  return (
    <div class="slider">
      <label for={id}>{label}</label>
      <b aria-hidden="true">{text(value)}</b>
      <input
        id={id}
        type="range"
        min={from}
        max={max}
        value={value}
        aria-valuetext={text(value)}
        style={{ "--filled": (value - from) / (max - from || 1) }}
        onInput={({ currentTarget }) => {
          if (!onChange(currentTarget.valueAsNumber)) currentTarget.valueAsNumber = value;
        }}
      />
    </div>
  );
}
