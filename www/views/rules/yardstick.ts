// What rule sets are judged by. An open road's speeds leave out the wait in its lines, so there it is time.
import { isOpen } from "../../engine/ends";
import { clearly_differ, type Metric, type Scenario } from "../../engine/pkg/twolane";
import { isTooFullForQueues } from "../../play/costs";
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

/** A gain from trucks that is within the noise counts as no loss. */
export function lossOf({ values }: Entrant): number | undefined {
  const loss = values.trip_loss ?? values.speed_loss;
  return loss && (loss.y > 0 || clearly_differ(loss.y, loss.error ?? 0, 0) ? loss.y : 0);
}

/** Whether the crowd alone sets the pace of a plain loop. At things and behind a slow group, lane changes still matter. */
export function isTooFull(entrant: Entrant | undefined, road: Scenario): boolean {
  const speed = entrant?.values.car_speed;
  const isPlain = !isOpen(road) && road.things.length === 0 && road.group === 0;
  return isPlain && speed !== undefined && isTooFullForQueues(speed.y, entrant?.values.speed_loss?.y ?? 0, road);
}

export function growthText({ values }: Entrant): string {
  return amount("vehicles_per_step", values.line_growth?.y ?? 0);
}

export function noCarsText(road: Scenario): string {
  return isOpen(road) ? t.openRules.noCars : t.workshop.noCars;
}
