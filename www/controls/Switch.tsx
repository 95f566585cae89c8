import type { JSX } from "preact";

interface Props {
  label: string;
  help?: string;
  isOn: boolean;
  disabled?: boolean;
  onChange: (isOn: boolean) => void;
}

export function Switch({ label, help, isOn, disabled, onChange }: Props): JSX.Element {
  return (
    <label class="field" title={help}>
      <span>{label}</span>
      <input
        type="checkbox"
        checked={isOn}
        disabled={disabled}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
    </label>
  );
}
