// The rules that were last typed in this browser, valid or not: the user's own, and one for each challenge.
import { type ChallengeName, read_rule, type Scenario } from "../engine/pkg/twolane";
import { remembered, storedObject } from "./storage";

export type Slot = ChallengeName | "own";

/** A rule as settings. Empty texts are left out. */
export type RuleSettings = Record<"to_left" | "to_right" | "motion", string>;

export interface Draft {
  left: string;
  /** `null` if one rule serves both ways. */
  right: string | null;
  /** The last good rule. */
  running: RuleSettings;
}

const stored = remembered<string>("rule-drafts", (text) => text ?? "{}");

export function ruleOf({ to_left, to_right, motion }: Scenario): RuleSettings {
  return { to_left: to_left ?? "", to_right: to_right ?? "", motion };
}

function allDrafts(): Partial<Record<Slot, Draft>> {
  return storedObject(stored.value);
}

/** Storage that something else has written to counts as empty. */
export function draftIn(slot: Slot): Draft | undefined {
  const draft: Partial<Draft> | undefined = allDrafts()[slot];
  const isWhole = typeof draft?.left === "string" && read_rule(String(draft.running?.to_left)).clean !== null;
  return isWhole ? (draft as Draft) : undefined;
}

export function saveDraft(slot: Slot, draft: Draft): void {
  stored.value = JSON.stringify({ ...allDrafts(), [slot]: draft });
}

/** What "My rule" means on this road: the rule that it has, or else the last one written. */
export function myRule(scenario: Scenario): Partial<RuleSettings> {
  return (scenario.to_left ?? scenario.to_right) ? ruleOf(scenario) : (draftIn("own")?.running ?? {});
}
