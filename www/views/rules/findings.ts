// The columns of a ranking as rows, one for each rule set.
import type { Metric, Rules, Sample, Standings } from "../../engine/pkg/twolane";
import type { Findings } from "../../sweep/useStudy";

export interface Entrant {
  rules: Rules;
  values: Partial<Record<Metric, Sample>>;
  /** Vehicles that stand for good under it. */
  stranded: number;
}

/** A bold driver, to start from and to compare with. */
export const NEVER_LOOKS_BACK = { to_left: "gap < hope and gap_other > gap", to_right: "", motion: "parallel" };

export function entrantsOf({ charts }: Findings): Entrant[] {
  return (charts[0]?.curves ?? []).map(({ scenario: { rules }, samples }, row) => ({
    rules,
    stranded: samples[0]?.stranded ?? 0,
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
