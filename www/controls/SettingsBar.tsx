// The live controls of the link's scenario, and the fields for all its settings.
import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import type { ValueSetting } from "../engine/catalogue";
import { isOpen } from "../engine/ends";
import { groupAfter } from "../engine/groups";
import type { Changes, Rules } from "../engine/pkg/twolane";
import { players } from "../play/useLinkedPlayer";
import { myRule } from "../state/drafts";
import { change, changedLink, goTo, link, view } from "../state/link";
import { attempt } from "../state/messages";
import { t } from "../text";
import { EndsChoice } from "./EndsChoice";
import { Field, type SettingProps, settingsUnder } from "./Field";
import { GroupFields } from "./GroupFields";
import { PageLink } from "./PageLink";
import { RuleSelect } from "./RuleSelect";
import { Slider, type SliderSetting } from "./Slider";
import { reseed } from "./Transport";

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
  const sliders: SliderSetting[] = [isOpen(link.value.scenario) ? "inflow" : "density", "p", "trucks"];
  return (
    <>
      {sliders.map((setting) => (
        <Slider key={setting} {...bound(setting)} />
      ))}
    </>
  );
}

function chooseRules(rules: Rules): void {
  const { scenario } = link.peek();
  const changes = { rules, ...(rules === "custom" && myRule(scenario)) };
  attempt(() => goTo(changedLink({ ...changes, ...groupAfter(scenario, changes) })));
}

export function RuleChooser(): JSX.Element {
  const id = useId();
  const { rules } = link.value.scenario;
  return (
    <div class="rule-chooser">
      <label for={id}>{t.settings.rules.label}</label>
      <RuleSelect id={id} value={rules} onChange={chooseRules} />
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
  const { scenario, roads } = link.value;
  const running = Object.entries(players).find(([name]) => name === view.value)?.[1].roads.value[0];
  return (
    <>
      <div class="fields">
        <EndsChoice scenario={scenario} road={running} onChange={change} />
        {settingsUnder(under, [scenario]).map((setting) => (
          <Field key={setting} {...bound(setting)} />
        ))}
        <GroupFields scenario={scenario} roads={roads} onChange={change} />
      </div>
      <div class="buttons">
        <button onClick={reseed}>{t.time.newSeed}</button>
        {children}
      </div>
    </>
  );
}
