// Who are the some and who the rest: the link's `some` and `rest`, and the road on which they meet.
import { ruleSets } from "../../engine/catalogue";
import { type GroupPreset, groupSettings, NO_TRAITS } from "../../engine/groups";
import { linkTo, refusalOf, type Typed } from "../../engine/links";
import type { LinkState, Problem, Rules, Scenario } from "../../engine/pkg/twolane";
import { hasOwnRule } from "./findings";

export const PRESETS = { weavers: "weavers", "self-driving": "selfDriving", slow: "slow" } satisfies Record<
  string,
  GroupPreset
>;

/** `group` is the one that the link's road has. */
export type Way = Rules | keyof typeof PRESETS | "group";

export interface Mixture {
  some: Way;
  rest: Rules;
  /** With the some as its group. If they cannot share it, with none. */
  road: Scenario;
  problem: Problem | undefined;
}

export function isRules(way: Way): way is Rules {
  return ruleSets.some(({ name }) => name === way);
}

/** What the link has that is its own, and else an example that shows something. */
function usualWay(scenario: Scenario): Way {
  if (hasOwnRule(scenario)) return "custom";
  if (scenario.group > 0) return "group";
  return scenario.rules === "symmetric" ? "weavers" : scenario.rules;
}

function traitsOf(way: Way, road: Scenario): Typed {
  if (way === "group") return {};
  if (!isRules(way)) return groupSettings(PRESETS[way], [road]);
  if (way !== "custom") return { ...NO_TRAITS, group_rules: way };
  const { to_left, to_right, motion } = road;
  return { ...NO_TRAITS, group_to_left: to_left ?? "", group_to_right: to_right ?? "", group_motion: motion };
}

export function mixtureOf({ scenario, extras, roads: [written = scenario] }: LinkState): Mixture {
  const isLeftOver = extras.some === "group" && scenario.group === 0;
  const some = (isLeftOver ? undefined : (extras.some as Way | undefined)) ?? usualWay(scenario);
  const rest = (extras.rest as Rules | undefined) ?? (some === "group" ? scenario.rules : "symmetric");
  const alike = { ...(some === "custom" || rest === "custom" ? written : scenario), rules: rest, group: 0 };
  const undefinedRest = refusalOf(alike);
  if (undefinedRest) return { some, rest, road: { ...alike, rules: "symmetric" }, problem: undefinedRest };
  const changes = { ...traitsOf(some, alike), group: "1" };
  const problem = refusalOf(alike, changes);
  return { some, rest, road: problem ? alike : linkTo(alike, changes).scenario, problem };
}
