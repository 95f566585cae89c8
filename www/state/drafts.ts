// The rules that were last typed in this browser, valid or not: the user's own, and one for each challenge.
import type { ChallengeName, Changes, LinkState, Scenario } from "../engine/pkg/twolane";
import { link } from "./link";
import { type Draft, type RuleSettings, work } from "./work";

export type { Draft, RuleSettings };
export type Slot = ChallengeName | "own";

export function ruleOf({ to_left, to_right, motion }: Scenario): RuleSettings {
  return { to_left: to_left ?? "", to_right: to_right ?? "", motion };
}

/** The rule that the editor shows. In a challenge with a group, it is the group's. */
export function runningRule({ challenge, roads, scenario }: LinkState): RuleSettings {
  const road = roads[0] ?? scenario;
  const isOfGroup = challenge && road.group > 0;
  return ruleOf(isOfGroup ? { ...road, to_left: road.group_to_left, to_right: road.group_to_right } : road);
}

export function draftIn(slot: Slot): Draft | undefined {
  return work.drafts.get(slot);
}

export function saveDraft(slot: Slot, draft: Draft): void {
  work.drafts.update(slot, () => draft);
}

/** What "My rule" means on this road: the rule that it has, or else the last one written. */
export function myRule(scenario: Scenario): Partial<RuleSettings> {
  return (scenario.to_left ?? scenario.to_right) ? ruleOf(scenario) : (draftIn("own")?.running ?? {});
}

/** The changes that put a slot's rule into the link, or take it out. */
export function changesFor(slot: Slot, rule: RuleSettings | undefined): Changes {
  if (slot !== "own")
    return { "challenge.to_left": rule?.to_left ?? null, "challenge.to_right": rule?.to_right || null };
  const isRunning = link.peek().scenario.rules === "custom";
  return rule ?? { to_left: null, to_right: null, motion: null, ...(isRunning && { rules: null }) };
}

/** Whether the link holds this rule in a slot. No rule stands for an empty slot. */
export function linkHolds(slot: Slot, rule: RuleSettings | undefined): boolean {
  const { scenario, extras } = link.peek();
  const left = slot === "own" ? scenario.to_left : extras["challenge.to_left"];
  const right = slot === "own" ? scenario.to_right : extras["challenge.to_right"];
  const isSameMotion = slot !== "own" || !rule || rule.motion === scenario.motion;
  return (left ?? "") === (rule?.to_left ?? "") && (right ?? "") === (rule?.to_right ?? "") && isSameMotion;
}
