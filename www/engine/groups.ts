// The groups that the page offers by name. A link holds only their settings, so the name is read back from those.
import { linkTo, problemOf, type Typed } from "./links";
import type { Scenario } from "./pkg/twolane";

export const GROUP_PRESETS = ["selfDriving", "weavers", "slow", "written"] as const;
export type GroupPreset = (typeof GROUP_PRESETS)[number];
/** `alike` has no setting of its own, and `other` has some that no preset gives. */
export type GroupKind = GroupPreset | "alike" | "other";

/** Weavers take any lane with more room, and never look back. */
export const WEAVING_RULE = "gap < hope and gap_other > gap";

/** The settings in which members can differ from the other cars. */
export const GROUP_TRAITS = [
  "group_p",
  "group_vmax",
  "group_rules",
  "group_to_left",
  "group_to_right",
  "group_motion",
] as const;

export const NO_TRAITS: Typed = Object.fromEntries(GROUP_TRAITS.map((setting) => [setting, ""]));

/** A written rule, as `myRule` gives it. */
export interface OwnRule {
  to_left?: string;
  to_right?: string;
  motion?: string;
}

/** The motion if it mixes with that of each of these roads, and else none, which leaves members with the road's. */
function motionIfItMixes(motion: string, roads: Scenario[]): string {
  try {
    for (const road of roads) linkTo(road, { ...NO_TRAITS, group: "1", group_motion: motion });
    return motion;
  } catch (error) {
    if (!problemOf(error)) throw error;
    return "";
  }
}

/** Every trait of a preset, on the roads that are to share it. The share is not among them. */
export function groupSettings(preset: GroupPreset, roads: Scenario[], rule: OwnRule = {}): Typed {
  const traits: Record<GroupPreset, () => Typed> = {
    selfDriving: () => ({ group_p: "0", group_motion: motionIfItMixes("anticipating", roads) }),
    weavers: () => ({ group_to_left: WEAVING_RULE }),
    slow: () => ({ group_vmax: String(Math.max(1, Math.min(...roads.map(({ vmax }) => vmax)) - 1)) }),
    written: () => ({
      group_to_left: rule.to_left ?? "",
      group_to_right: rule.to_right ?? "",
      group_motion: motionIfItMixes(rule.motion ?? "", roads),
    }),
  };
  return { ...NO_TRAITS, ...traits[preset]() };
}

export function groupKindOf(scenario: Scenario): GroupKind {
  const { group_p, group_vmax, group_to_left, group_to_right, group_motion, vmax } = scenario;
  const traits = GROUP_TRAITS.filter((setting) => scenario[setting] !== null);
  const hasOnly = (...allowed: typeof traits): boolean => traits.every((setting) => allowed.includes(setting));
  if (traits.length === 0) return "alike";
  if (group_p === 0 && hasOnly("group_p", "group_motion") && (group_motion ?? "anticipating") === "anticipating")
    return "selfDriving";
  if (group_to_left === WEAVING_RULE && hasOnly("group_to_left")) return "weavers";
  if (group_vmax !== null && group_vmax < vmax && hasOnly("group_vmax")) return "slow";
  const isWritten = (group_to_left ?? group_to_right) !== null;
  return isWritten && hasOnly("group_to_left", "group_to_right", "group_motion") ? "written" : "other";
}

/** What keeps a road's preset working when `changes` give the road another motion. */
export function groupAfter(scenario: Scenario, changes: Typed): Typed {
  const kind = groupKindOf(scenario);
  if (kind !== "selfDriving" && kind !== "written") return {};
  const road = linkTo(scenario, { ...changes, group: "0" }).scenario;
  const wanted = kind === "selfDriving" ? "anticipating" : (scenario.group_motion ?? "");
  return { group_motion: motionIfItMixes(wanted, [road]) };
}
