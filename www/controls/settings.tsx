// Controls for scenario keys. They pass on what was typed, and the engine's parser decides.
import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { keys, named, ruleSets } from "../engine/catalogue";
import { figureIn } from "../state/units";
import { units } from "../state/preferences";

export interface SettingProps {
  name: string;
  value: string | undefined;
  /** Tells whether the value was accepted. */
  onChange: (text: string, isDrag: boolean) => boolean;
}

const SYMBOLS: Partial<Record<string, string>> = { density: "ρ", p: "p", p0: "p₀" };
const ARROW_STRIDES: Partial<Record<string, number>> = {
  ArrowRight: 0.01,
  ArrowUp: 0.01,
  ArrowLeft: -0.01,
  ArrowDown: -0.01,
};

function Label({ name }: { name: string }): JSX.Element {
  return (
    <>
      {named(keys, name).label} {SYMBOLS[name] && <i>{SYMBOLS[name]}</i>}
    </>
  );
}

/** Refused text stays in the field to be mended, until Escape or a change from elsewhere. */
function TextInput({ name, value = "", onChange, label }: SettingProps & { label?: string }): JSX.Element {
  const [draft, setDraft] = useState<{ text: string; over: string; isRefused?: boolean }>();
  const typed = draft?.over === value ? draft : undefined;
  return (
    <input
      type="text"
      inputMode="decimal"
      autocomplete="off"
      spellcheck={false}
      aria-label={label}
      aria-invalid={typed?.isRefused}
      placeholder={name === "p0" ? "same as p" : undefined}
      value={typed?.text ?? value}
      onInput={({ currentTarget }) => setDraft({ text: currentTarget.value, over: value })}
      onChange={({ currentTarget: { value: text } }) =>
        setDraft(onChange(text, false) ? undefined : { text, over: value, isRefused: true })
      }
      onKeyDown={({ key }) => {
        if (key === "Escape") setDraft(undefined);
      }}
    />
  );
}

/** `overruledBy` names what is in force instead of the slider's value. */
export function Slider({ overruledBy, ...props }: SettingProps & { overruledBy?: string | undefined }): JSX.Element {
  const { name, value, onChange } = props;
  const [id, key] = [useId(), named(keys, name)];
  // The slider is fine to a thousandth, which would take the arrow keys too long.
  const onKeyDown = (event: KeyboardEvent): void => {
    const stride = ARROW_STRIDES[event.key];
    if (!stride || event.shiftKey) return;
    event.preventDefault();
    onChange(Math.min(1, Math.max(0, Number(value) + stride)).toFixed(3), true);
  };
  return (
    <div class="slider" title={key.help}>
      <label for={id}>
        <Label name={name} />
      </label>
      {name === "density" && units.value === "road" && <small>{figureIn("vehicles per cell", Number(value))}/km</small>}
      {overruledBy ? (
        <b class="overruled">{overruledBy}</b>
      ) : (
        <TextInput {...props} label={`Exact ${key.label.toLowerCase()}`} />
      )}
      <input
        id={id}
        type="range"
        min={0}
        max={1}
        step={0.001}
        value={value}
        style={{ "--filled": value }}
        onKeyDown={onKeyDown}
        onInput={(event) => onChange(event.currentTarget.value, true)}
      />
    </div>
  );
}

export function RuleSelect({
  value,
  onChange,
  label,
  id,
}: Omit<SettingProps, "name"> & { label?: string; id?: string }): JSX.Element {
  const groups = [...new Set(ruleSets.map(({ group }) => group))];
  return (
    <select
      id={id}
      aria-label={label}
      value={value}
      title={named(ruleSets, value).drivers}
      onChange={(event) => onChange(event.currentTarget.value, false)}
    >
      {groups.map((heading) => (
        <optgroup label={heading}>
          {ruleSets
            .filter(({ group }) => group === heading)
            .map(({ name, title }) => (
              <option value={name}>{title}</option>
            ))}
        </optgroup>
      ))}
    </select>
  );
}

export function RuleChooser(props: Omit<SettingProps, "name">): JSX.Element {
  const id = useId();
  return (
    <div class="rule-chooser">
      <label for={id}>Rule set</label>
      <RuleSelect {...props} id={id} />
      <p>{named(ruleSets, props.value).drivers}</p>
    </div>
  );
}

/** Any key, with the control that suits its kind. */
export function Field(props: SettingProps): JSX.Element {
  const { name, value, onChange } = props;
  const { kind, help } = named(keys, name);
  return (
    <label class="field" title={help}>
      <span>
        <Label name={name} />
      </span>
      {kind.type === "switch" ? (
        <input
          type="checkbox"
          checked={value === "1"}
          onChange={({ currentTarget }) => onChange(currentTarget.checked ? "1" : "0", false)}
        />
      ) : kind.type === "choice" ? (
        <select value={value} onChange={(event) => onChange(event.currentTarget.value, false)}>
          {kind.names.map((choice) => (
            <option value={choice}>{choice}</option>
          ))}
        </select>
      ) : (
        <TextInput {...props} />
      )}
    </label>
  );
}

export const SLIDER_KEYS = ["density", "p", "trucks"];

export function optionsOf(rules: (string | undefined)[]): string[] {
  return [...new Set(rules.flatMap((name) => named(ruleSets, name).options))];
}

/** The keys without a control of their own that mean something under these rule sets, those rule sets' options first. */
export function furtherKeys(rules: (string | undefined)[]): string[] {
  const hasPlace = ["rules", ...SLIDER_KEYS, ...ruleSets.flatMap((ruleSet) => ruleSet.options)];
  return [...optionsOf(rules), ...keys.map(({ name }) => name).filter((name) => !hasPlace.includes(name))];
}
