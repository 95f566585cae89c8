// The columns of a ranking as rows, one for each rule set.
import { isOverloaded } from "../../engine/ends";
import { WEAVING_RULE } from "../../engine/groups";
import type { Metric, Rules, Sample, Scenario, Standings } from "../../engine/pkg/twolane";
import type { Findings } from "../../sweep/useStudy";

export interface Entrant {
  rules: Rules;
  values: Partial<Record<Metric, Sample>>;
  /** Vehicles that stand for good under it. */
  stranded: number;
  /** The lines of an open road grow for ever under it. */
  isOverloaded: boolean;
}

/** A bold driver, to start from and to compare with. */
export const NEVER_LOOKS_BACK = { to_left: WEAVING_RULE, to_right: "", motion: "parallel" };

export function hasOwnRule({ rules, to_left, to_right }: Scenario): boolean {
  return rules === "custom" || (to_left ?? to_right) !== null;
}

export function entrantsOf({ charts }: Findings): Entrant[] {
  return (charts[0]?.curves ?? []).map(({ scenario: { rules }, samples }, row) => ({
    rules,
    stranded: samples[0]?.stranded ?? 0,
    isOverloaded: isOverloaded(samples[0]),
    values: Object.fromEntries(charts.map(({ y, curves }) => [y.quantity, curves[row]?.samples[0]])),
  }));
}

/** Its numbers are positions among the entrants. */
export function standingsBy(metric: Metric, { charts, standings }: Findings): Standings {
  return standings[charts.findIndex(({ y }) => y.quantity === metric)] ?? { groups: [], undecided: [] };
}

/** The runs are short drafts, which long ones will replace. */
export function isEarly({ isDone, charts }: Findings): boolean {
  return !isDone && !charts[0]?.curves.some(({ samples }) => samples[0]?.settled);
}
