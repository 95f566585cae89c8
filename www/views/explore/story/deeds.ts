// What the user has just done to the road, and what has come of it so far.
import type { Readout, Scenario, InView } from "../../../engine/pkg/twolane";
import type { Situation } from "./situation";
import { queueAt } from "./traffic";

export type Deed = { type: "thing"; index: number } | { type: "ban" } | { type: "lanes" };

/** The one change that tells two scenarios apart, if the sentence has words for it. */
export function deedBetween(before: Scenario, after: Scenario): Deed | undefined {
  const old = before.things.map((thing) => JSON.stringify(thing));
  const index = after.things.findIndex((thing) => thing.kind !== "detector" && !old.includes(JSON.stringify(thing)));
  if (index >= 0) return { type: "thing", index };
  if (after.truck_ban && !before.truck_ban && after.rules !== "none" && after.lanes > 1) return { type: "ban" };
  return after.lanes === before.lanes ? undefined : { type: "lanes" };
}

export function outcomeOf(deed: Deed, readout: Readout, scenario: Scenario, sight: InView): Situation | undefined {
  if (deed.type === "ban") return readout.trucks > 0 && !sight.platoon?.plug?.partner ? { name: "banned" } : undefined;
  if (deed.type === "lanes") return { name: "otherLanes", vehicles: readout.vehicles, lanes: scenario.lanes };
  const queue = readout.now.bottlenecks.find(({ cause }) => cause.type === "thing" && cause.index === deed.index);
  const thing = scenario.things[deed.index]?.kind;
  if (queue) return queueAt(queue, scenario, sight);
  return thing && thing !== "detector" && thing !== "exit" ? { name: "placed", thing } : undefined;
}

/** The engine knows when a person has braked a vehicle, and keeps the jam behind it apart. */
export function braking({ now, drive }: Readout, scenario: Scenario, sight: InView): Situation | undefined {
  const jam = now.bottlenecks.find(({ cause }) => cause.type === "braking");
  if (jam) return queueAt(jam, scenario, sight);
  return drive?.has_braked ? { name: "braking" } : undefined;
}
