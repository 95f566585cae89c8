// The values of Compare's long run, a column for each quantity.
import type { Chart, Metric, Sample } from "../../engine/pkg/twolane";
import type { Findings } from "../../sweep/useStudy";

/** By road. */
export function valuesOf(charts: Chart[], metric: Metric): (Sample | undefined)[] {
  return charts.find(({ y }) => y.quantity === metric)?.curves.map(({ samples }) => samples[0]) ?? [];
}

/** The same, once the long run has a verdict. */
export function longRun({ charts, verdict, isStale }: Findings, metric: Metric): (Sample | undefined)[] {
  return verdict && !isStale ? valuesOf(charts, metric) : [];
}
