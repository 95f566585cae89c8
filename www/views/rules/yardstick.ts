// What rule sets are judged by. An open road's speeds leave out the wait in its lines, so there it is time.
import { isOpen } from "../../engine/ends";
import type { Metric, Scenario } from "../../engine/pkg/twolane";
import { t } from "../../text";
import { amount } from "../../words/units";
import type { Entrant } from "./findings";

const TRIPS = ["trip_with_wait", "trip_with_all_waits"] as const;

/** On an open road so long that no car gets to its end, only speed is left. */
export function yardstickOf(entrants: Entrant[]): Metric {
  return TRIPS.find((trip) => entrants.some(({ values }) => values[trip])) ?? "car_speed";
}

export function isTrip(metric: Metric): boolean {
  return TRIPS.some((trip) => trip === metric);
}

export function lossOf({ values }: Entrant): number | undefined {
  return (values.trip_loss ?? values.speed_loss)?.y;
}

export function growthText({ values }: Entrant): string {
  return amount("vehicles_per_step", values.line_growth?.y ?? 0);
}

export function noCarsText(road: Scenario): string {
  return isOpen(road) ? t.openRules.noCars : t.workshop.noCars;
}
