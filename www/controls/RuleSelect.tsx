import { group } from "d3-array";
import type { JSX } from "preact";
import { ruleSets } from "../engine/catalogue";
import type { Rules } from "../engine/pkg/twolane";
import { t } from "../text";

interface Props {
  value: Rules;
  label?: string;
  id?: string;
  /** Leaves the model's term out of the chosen name, where it would be cut off. */
  isBrief?: boolean;
  onChange: (rules: Rules) => void;
}

export function RuleSelect({ value, onChange, label, id, isBrief }: Props): JSX.Element {
  return (
    <select
      id={id}
      aria-label={label}
      value={value}
      title={t.rules[value].drivers}
      onChange={(event) => onChange(event.currentTarget.value as Rules)}
    >
      {[...group(ruleSets, ({ family }) => family)].map(([family, members]) => (
        <optgroup label={t.families[family]}>
          {members.map(({ name }) => (
            <option value={name}>
              {t.rules[name].name}
              {!(isBrief && name === value) && ` (${t.rules[name].paper})`}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}
