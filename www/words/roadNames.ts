// What sets a compared road apart, in a few words.
import { keyOf } from "../engine/catalogue";
import { isOpen } from "../engine/ends";
import { GROUP_TRAITS, groupKindOf } from "../engine/groups";
import type { Scenario, Setting } from "../engine/pkg/twolane";
import { t } from "../text";
import { settingOf, settingText, takesEffect } from "./settings";
import { flow } from "./units";

const words = t.roadNames;

export function isOfTheGroup(setting: Setting): boolean {
  return setting === "group" || GROUP_TRAITS.some((trait) => trait === setting);
}

function labelled(scenario: Scenario, setting: Setting): string {
  return `${t.inSentence(t.settings[setting].label)} ${settingOf(scenario, setting)}`;
}

/** As in "20 % weavers". A group without a name is told by its settings. */
export function groupText(scenario: Scenario): string {
  if (scenario.group === 0) return words.noGroup;
  const kind = groupKindOf(scenario);
  const share = words.groups[kind](settingText("group", scenario.group, "road"));
  const told = GROUP_TRAITS.filter((trait) => scenario[trait] !== null && keyOf(trait).kind.type !== "rule");
  return [share, ...(kind === "other" ? told.map((trait) => labelled(scenario, trait)) : [])].join(", ");
}

/** Of the settings in which a road differs, those that matter to its long run. */
export function differenceTexts(scenario: Scenario, differences: Setting[]): string[] {
  const isMoot = (setting: Setting): boolean =>
    (isOpen(scenario) ? ["density", "vehicles", "start"] : ["ramp", "exit"]).includes(setting);
  const texts = differences.flatMap((setting) => {
    if (setting === "inflow") return scenario.inflow === null ? t.ends.options.loop : words.open(flow(scenario.inflow));
    if (isOfTheGroup(setting)) return groupText(scenario);
    if (keyOf(setting).kind.type === "rule" || isMoot(setting) || !takesEffect(setting, scenario)) return [];
    return setting === "meter" && scenario.meter === 0 ? words.noMeter : labelled(scenario, setting);
  });
  return [...new Set(texts)];
}
