// Who drives differently, and how many of them.
import type { JSX } from "preact";
import { defaultRule } from "../engine/catalogue";
import { GROUP_PRESETS, type GroupKind, groupKindOf, groupSettings, NO_TRAITS } from "../engine/groups";
import type { Typed } from "../engine/links";
import type { Scenario } from "../engine/pkg/twolane";
import { myRule } from "../state/drafts";
import { t } from "../text";
import { groupAssumptions } from "../words/groups";
import { Choice } from "./Choice";
import { Slider } from "./Slider";

const FIRST_SHARE = 0.3;

interface Props {
  scenario: Scenario;
  /** All that take these settings, if they are several. */
  roads?: Scenario[];
  /** Tells whether the settings were accepted. An empty one follows the road. */
  onChange: (settings: Typed, isDrag: boolean) => boolean;
}

export function GroupFields({ scenario, roads = [], onChange }: Props): JSX.Element {
  const kind = groupKindOf(scenario);
  const isShown = kind !== "alike" || scenario.group > 0;
  const chosen = kind === "alike" && isShown ? "other" : kind;
  const offered: GroupKind[] = ["alike", ...GROUP_PRESETS, ...(chosen === "other" ? [chosen] : [])];
  const choose = (next: GroupKind): void => {
    if (next === "other") return;
    if (next === "alike") return void onChange({ ...NO_TRAITS, group: "0" }, false);
    const rule = myRule(scenario);
    const written = { ...rule, to_left: (rule.to_left ?? "") || defaultRule };
    const traits = groupSettings(next, [scenario, ...roads], written);
    onChange({ ...traits, group: String(scenario.group || FIRST_SHARE) }, false);
  };
  return (
    <div class="group-fields">
      <Choice
        label={t.group.label}
        showsLabel
        options={Object.fromEntries(offered.map((name) => [name, t.group.kinds[name]])) as Record<GroupKind, string>}
        value={chosen}
        onChange={choose}
      />
      {isShown && (
        <>
          <Slider setting="group" scenario={scenario} onChange={(group, isDrag) => onChange({ group }, isDrag)} />
          <p class="hint">{groupAssumptions(scenario)}</p>
        </>
      )}
    </div>
  );
}
