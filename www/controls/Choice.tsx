import type { JSX } from "preact";

interface Props<Value extends string> {
  label: string;
  /** Words by value. */
  options: Record<Value, string>;
  value: Value;
  showsLabel?: boolean;
  onChange: (value: Value) => void;
}

export function Choice<Value extends string>({
  label,
  options,
  value,
  showsLabel,
  onChange,
}: Props<Value>): JSX.Element {
  const select = (
    <select aria-label={label} value={value} onChange={(event) => onChange(event.currentTarget.value as Value)}>
      {Object.entries<string>(options).map(([name, words]) => (
        <option key={name} value={name}>
          {words}
        </option>
      ))}
    </select>
  );
  return showsLabel ? (
    <label class="field">
      <span>{label}</span>
      {select}
    </label>
  ) : (
    select
  );
}
