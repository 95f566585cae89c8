// What can only happen on an open road: it fills up, and lines grow outside it.
import type { Bottleneck, LineReading, Readout, Scenario } from "../../../engine/pkg/twolane";
import { hasSlowTrucks } from "./blame";
import type { Situation } from "./situation";

/** In steps. After that, what happens on the part that has filled is the news. */
const FILLING = 40;
/** A meter that lets vehicles in nearly as often as it can is what holds them. */
const METERED_HEADWAY = 1.15;
/** Trucks are to blame for a line that would keep its vehicles less than this share as long without them. */
const WITHOUT_TRUCKS = 0.2;

/** In cells per step. Traffic that has left a bottleneck behind is faster. */
const CRAWLING = 1.5;

/** Then the queue is that of something farther on, and would stay without what it stands before. */
export function isJammedBeyond({ cause }: Bottleneck, { open }: Readout): boolean {
  const after = open?.sides.find((sides) => JSON.stringify(sides.cause) === JSON.stringify(cause))?.after;
  return after ? after.flow < CRAWLING * after.density : false;
}

/** For a road with no car on it, or one that is only just getting its first. */
export function hardlyAnybody(
  { step, vehicles, trucks, edited, open }: Readout,
  scenario: Scenario,
): Situation | undefined {
  const { inflow, things, density, length, vmax } = scenario;
  const anyArrive = Boolean(inflow) || things.some((it) => it.kind === "ramp" && it.rate > 0);
  if (!open) return undefined;
  if (!anyArrive) return { name: vehicles === 0 ? "empty" : "emptying" };
  if (density === 0 && !edited && step < Math.min(FILLING, length / vmax)) return { name: "filling" };
  const isAnyLine = [open.start, ...open.ramps].some((line) => line.is_growing);
  return vehicles === trucks && scenario.trucks < 1 && !isAnyLine ? { name: "noCar" } : undefined;
}

export function growingAtRamp({ open }: Readout, { meter }: Scenario): Situation | undefined {
  const [line]: (LineReading | undefined)[] = (open?.ramps ?? [])
    .filter((it) => it.is_growing)
    .sort((a, b) => b.vehicles - a.vehicles);
  if (!line) return undefined;
  const isMetered = meter > 1 && line.headway !== null && line.headway <= METERED_HEADWAY * meter;
  return { name: "line", cause: isMetered ? "meter" : "ramp", vehicles: line.vehicles };
}

export function growingAtStart(readout: Readout, scenario: Scenario): Situation | undefined {
  const { open, means } = readout;
  if (!open?.start.is_growing) return undefined;
  const isForTrucks =
    hasSlowTrucks(readout, scenario) &&
    (means.line_time_without_trucks?.mean ?? Infinity) < WITHOUT_TRUCKS * (means.line_time?.mean ?? 0);
  return { name: "line", cause: isForTrucks ? "trucks" : "arrivals", vehicles: open.start.vehicles };
}
