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
    <select
      aria-label={label}
      value={value}
      onChange={({ currentTarget }) => {
        const chosen = currentTarget.value as Value;
        // It shows what holds, also where the choice is refused or is an action.
        currentTarget.value = value;
        onChange(chosen);
      }}
    >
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
