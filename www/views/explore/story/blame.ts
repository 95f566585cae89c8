// What is to blame when the cars are slow.
import type { Bottleneck, Readout, Scenario } from "../../../engine/pkg/twolane";
import { costs, LEAST_COST, LEAST_OBSTACLE_COST, truckPace } from "../../../play/costs";
import type { Obstruction, QueueCause } from "./situation";

export function hasSlowTrucks({ trucks }: Readout, { truck_vmax, vmax, things }: Scenario): boolean {
  return trucks > 0 && (truck_vmax < vmax || things.some((it) => it.kind === "hill" && it.speed < vmax));
}

/** The kinds of the things that can slow anybody. */
export function obstructions({ trucks }: Readout, { things, vmax, truck_vmax }: Scenario): Obstruction[] {
  const kinds = things.flatMap((it): Obstruction[] => {
    if (it.kind === "limit") return it.speed < vmax ? [it.kind] : [];
    if (it.kind === "hill") return trucks > 0 && it.speed < Math.min(vmax, truck_vmax) ? [it.kind] : [];
    if (it.kind === "light") return it.red > 0 ? [it.kind] : [];
    if (it.kind === "ramp") return it.rate > 0 ? [it.kind] : [];
    return it.kind === "closure" ? [it.kind] : [];
  });
  return [...new Set(kinds)];
}

export function causeOf({ cause }: Bottleneck, { things }: Scenario): QueueCause | undefined {
  const kind = cause.type === "thing" ? things[cause.index]?.kind : cause.type;
  return kind === "detector" || kind === "exit" ? undefined : kind;
}

/** The habit to blame if cars crawl, for no truck's sake, on a road that still has plenty of room. */
export function habitToBlame(
  { density }: Readout,
  { p, p0, group, group_p }: Scenario,
): "dawdling" | "slowStart" | undefined {
  const hasTheHabit = group < 1 || group_p === null;
  if (Math.max(p, p0 ?? 0) <= 0.5 || density >= 0.25 || !hasTheHabit) return undefined;
  return (p0 ?? 0) > p ? "slowStart" : "dawdling";
}

/** The engine takes a minute to notice a crowd that a slider has just made. */
function isCrowded({ now, density }: Readout, scenario: Scenario): boolean {
  const meanGap = 1 / density - 1;
  return now.is_crowded || meanGap < truckPace(scenario) / 2;
}

/** What holds the cars back on a road where they would be no faster than trucks even without them. */
export function crowdCause(
  readout: Readout,
  scenario: Scenario,
): "bottleneck" | "dawdling" | "slowStart" | "crowd" | undefined {
  const { trucks, obstacles } = costs(readout);
  if (!isCrowded(readout, scenario) || trucks >= 2 * LEAST_COST) return undefined;
  return obstacles >= LEAST_OBSTACLE_COST ? "bottleneck" : (habitToBlame(readout, scenario) ?? "crowd");
}
