// The columns of a ranking as rows, one for each rule set.
import type { Metric, Places, Rules, Sample } from "../../engine/pkg/twolane";
import type { Findings } from "../../sweep/useStudy";

export interface Entrant {
  rules: Rules;
  values: Partial<Record<Metric, Sample>>;
  places: Partial<Record<Metric, Places>>;
}

/** A bold driver, to start from and to compare with. */
export const NEVER_LOOKS_BACK = { to_left: "gap < hope and gap_other > gap", to_right: "", motion: "parallel" };

export function entrantsOf({ charts, places }: Findings): Entrant[] {
  const byMetric = <Value>(read: (column: number) => Value | null | undefined): Partial<Record<Metric, Value>> =>
    Object.fromEntries(charts.map(({ y }, column) => [y.quantity, read(column) ?? undefined]));
  return (charts[0]?.curves ?? []).map(({ scenario: { rules } }, row) => ({
    rules,
    values: byMetric((column) => charts[column]?.curves[row]?.samples[0]),
    places: byMetric((column) => places[column]?.[row]),
  }));
}
