// A road's group in words, which come from its settings and so hold for any link.
import { GROUP_TRAITS, groupKindOf } from "../engine/groups";
import type { Scenario } from "../engine/pkg/twolane";
import { t } from "../text";
import { settingOf } from "./settings";
import { speed } from "./units";

/** Its members, as in "weavers". */
export function groupName(scenario: Scenario): string {
  return t.group.members[groupKindOf(scenario)];
}

/** All that sets its members apart. */
export function groupAssumptions(scenario: Scenario): string {
  const { group_motion, group_vmax, group_to_left, group_to_right, vmax } = scenario;
  const words = t.group.assumes;
  const kind = groupKindOf(scenario);
  switch (kind) {
    case "selfDriving":
      return words.selfDriving(group_motion !== null);
    case "slow":
      return words.slow(speed(group_vmax ?? vmax), speed(vmax));
    case "written":
      return words.written(group_to_left, group_to_right, group_motion && t.motions[group_motion]);
    case "other":
      return `${GROUP_TRAITS.filter((setting) => scenario[setting] !== null)
        .map((setting) => `${t.settings[setting].label}: ${settingOf(scenario, setting)}`)
        .join(". ")}.`;
    default:
      return words[kind];
  }
}
