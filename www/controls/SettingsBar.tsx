// The live controls of the link's scenario, and the fields for all its settings.
import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import type { ValueSetting } from "../engine/catalogue";
import type { Changes, Rules } from "../engine/pkg/twolane";
import { myRule } from "../state/drafts";
import { change, link } from "../state/link";
import { t } from "../text";
import { Field, type SettingProps, settingsUnder } from "./Field";
import { PageLink } from "./PageLink";
import { RuleSelect } from "./RuleSelect";
import { Slider, type SliderSetting } from "./Slider";
import { reseed } from "./Transport";

const SLIDERS: SliderSetting[] = ["density", "p", "trucks"];

function bound<Name extends ValueSetting>(setting: Name): SettingProps & { setting: Name } {
  // Whoever asks for a share of trucks no longer wants exactly one.
  const implied: Changes = setting === "trucks" ? { single_truck: "0" } : {};
  return {
    setting,
    scenario: link.value.scenario,
    onChange: (text, isDrag) => change({ [setting]: text, ...implied }, isDrag),
  };
}

export function Sliders(): JSX.Element {
  return (
    <>
      {SLIDERS.map((setting) => (
        <Slider key={setting} {...bound(setting)} />
      ))}
    </>
  );
}

export function RuleChooser(): JSX.Element {
  const id = useId();
  const { rules } = link.value.scenario;
  return (
    <div class="rule-chooser">
      <label for={id}>{t.settings.rules.label}</label>
      <RuleSelect
        id={id}
        value={rules}
        onChange={(rules) => change({ rules, ...(rules === "custom" && myRule(link.peek().scenario)) })}
      />
      <small>
        {t.rules[rules].drivers}{" "}
        {rules === "custom" && (
          <PageLink changes={{ view: "rules", task: null, challenge: null }}>{t.workshop.edit}</PageLink>
        )}
      </small>
    </div>
  );
}

interface AllSettingsProps {
  /** The rule sets whose own options it has. */
  under?: Rules[];
  /** Further buttons. */
  children?: ComponentChildren;
}

export function AllSettings({
  under = link.value.roads.map(({ rules }) => rules),
  children,
}: AllSettingsProps): JSX.Element {
  return (
    <>
      <div class="fields">
        {settingsUnder(under).map((setting) => (
          <Field key={setting} {...bound(setting)} />
        ))}
      </div>
      <div class="buttons">
        <button onClick={reseed}>{t.time.newSeed}</button>
        {children}
      </div>
    </>
  );
}
