// Any setting, with the control that suits its kind. The engine decides whether a value will do.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { defaultRule, hasOneValue, keyOf, keys, named, ruleSets, type ValueSetting } from "../engine/catalogue";
import { scenarioOf } from "../engine/links";
import { read_rule, type Rules, type Scenario, type Setting } from "../engine/pkg/twolane";
import { t } from "../text";
import { choiceText, conversionOf, fieldText, settingLabel, takesEffect, unsetText } from "../words/settings";
import { typedSetting } from "../words/typed";
import { Choice } from "./Choice";
import { RuleEditor } from "./editor/RuleEditor";
import { useUndo } from "./editor/undo";
import { Switch } from "./Switch";
import { TypedField } from "./TypedField";

export interface SettingProps {
  setting: ValueSetting;
  scenario: Scenario;
  /** Takes text in the model's units, and tells whether it was accepted. */
  onChange: (text: string, isDrag: boolean) => boolean;
}

function NumberField({ setting, scenario, onChange }: SettingProps): JSX.Element {
  return (
    <TypedField
      label={settingLabel(setting, scenario)}
      help={t.settings[setting].help}
      value={fieldText(setting, scenario[setting])}
      unit={t.units[conversionOf(setting).name].short}
      placeholder={unsetText(setting)}
      read={(text) => typedSetting(setting, text)}
      onSubmit={(text) => onChange(text, false)}
    />
  );
}

/** Each valid edit takes effect at once. */
function RuleField({ setting, scenario, onChange }: SettingProps): JSX.Element {
  const isRight = setting === "to_right" || setting === "group_to_right";
  const value = String(scenario[setting] ?? (isRight ? "" : defaultRule));
  const [draft, setDraft] = useState<{ text: string; over: string }>();
  const type = (text: string): void => {
    const clean = isRight && text.trim() === "" ? "" : read_rule(text).clean;
    setDraft({ text, over: clean ?? value });
    if (clean !== null && clean !== value) onChange(clean, true);
  };
  const { label } = t.settings[setting];
  const text = draft?.over === value ? draft.text : value;
  const history = useUndo(text, type);
  return (
    <div class="rule-field">
      <span>{label}</span>
      <RuleEditor
        label={label}
        text={text}
        history={history}
        placeholder={isRight ? t.editor.sameAsLeft : undefined}
        onInput={type}
      />
    </div>
  );
}

export function Field(props: SettingProps): JSX.Element {
  const { setting, scenario, onChange } = props;
  const { kind } = keyOf(setting);
  const { label, help } = t.settings[setting];
  if (kind.type === "switch") {
    return (
      <Switch
        label={label}
        help={help}
        isOn={scenario[setting] === true}
        onChange={(isOn) => onChange(isOn ? "1" : "0", false)}
      />
    );
  }
  if (kind.type === "rule") return <RuleField {...props} />;
  if (kind.type !== "choice") return <NumberField {...props} />;
  const options = Object.fromEntries(kind.names.map((name) => [name, choiceText(setting, name)]));
  return (
    <Choice
      label={label}
      showsLabel
      options={options}
      value={String(scenario[setting])}
      onChange={(name) => onChange(name, false)}
    />
  );
}

/** `GroupFields` chooses these. */
const CHOSEN_WITH_THE_GROUP: Setting[] = ["group", "group_rules", "group_to_left", "group_to_right", "group_motion"];

/** The fields that mean something under these rule sets on these roads. The rule sets' own options come first. */
export function settingsUnder(rules: Rules[], roads: Scenario[] = [scenarioOf({})]): ValueSetting[] {
  const own = rules.flatMap((name) => named(ruleSets, name).options);
  const optional = ruleSets.flatMap(({ options }) => options);
  const common = keys
    .map(({ setting }) => setting)
    .filter((setting) => setting !== "rules" && !optional.includes(setting) && !CHOSEN_WITH_THE_GROUP.includes(setting))
    .filter((setting) => roads.some((road) => takesEffect(setting, road)));
  return [...new Set([...own, ...common])].filter(hasOneValue);
}
