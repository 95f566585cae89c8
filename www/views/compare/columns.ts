// The values of Compare's long run, a column for each quantity.
import type { Chart, Metric, Sample, Scenario } from "../../engine/pkg/twolane";
import { isTooFullForQueues } from "../../play/costs";
import type { Findings } from "../../sweep/useStudy";

export function roadsOf(charts: Chart[]): Scenario[] {
  return charts[0]?.curves.map(({ scenario }) => scenario) ?? [];
}

/** By road. */
export function valuesOf(charts: Chart[], metric: Metric): (Sample | undefined)[] {
  return charts.find(({ y }) => y.quantity === metric)?.curves.map(({ samples }) => samples[0]) ?? [];
}

/** The same, once the long run has a verdict. */
export function longRun({ charts, verdict, isStale }: Findings, metric: Metric): (Sample | undefined)[] {
  return verdict && !isStale ? valuesOf(charts, metric) : [];
}

/** On such a road, nobody can say whom the trucks hold. */
export function isAnyTooFullForQueues(charts: Chart[]): boolean {
  const losses = valuesOf(charts, "speed_loss");
  const roads = roadsOf(charts);
  return valuesOf(charts, "car_speed").some((speed, index) => {
    const road = roads[index];
    return speed && road && isTooFullForQueues(speed.y, losses[index]?.y ?? 0, road);
  });
}
