// What the user has just done to the road, and what has come of it so far.
import { isOpen } from "../../../engine/ends";
import { GROUP_TRAITS, groupKindOf } from "../../../engine/groups";
import type { Readout, Scenario, InView } from "../../../engine/pkg/twolane";
import type { Situation } from "./situation";
import { queueAt } from "./traffic";

export type Deed = { type: "thing"; index: number } | { type: "ban" | "lanes" | "ends" | "meter" | "group" };

/** The one change that tells two scenarios apart, if the sentence has words for it. */
export function deedBetween(before: Scenario, after: Scenario): Deed | undefined {
  if (isOpen(before) !== isOpen(after)) return { type: "ends" };
  const old = before.things.map((thing) => JSON.stringify(thing));
  const index = after.things.findIndex((thing) => thing.kind !== "detector" && !old.includes(JSON.stringify(thing)));
  if (index >= 0) return { type: "thing", index };
  if (after.truck_ban && !before.truck_ban && after.rules !== "none" && after.lanes > 1) return { type: "ban" };
  if (after.meter !== before.meter && after.meter > 1 && after.things.some(({ kind }) => kind === "ramp"))
    return { type: "meter" };
  const isRegrouped = after.group !== before.group || GROUP_TRAITS.some((trait) => after[trait] !== before[trait]);
  if (isRegrouped && after.group > 0 && after.rules === before.rules) return { type: "group" };
  return after.lanes === before.lanes ? undefined : { type: "lanes" };
}

export function outcomeOf(deed: Deed, readout: Readout, scenario: Scenario, sight: InView): Situation | undefined {
  if (deed.type === "ban") return readout.trucks > 0 && !sight.platoon?.plug?.partner ? { name: "banned" } : undefined;
  if (deed.type === "lanes") return { name: "otherLanes", vehicles: readout.vehicles, lanes: scenario.lanes };
  if (deed.type === "ends") return { name: isOpen(scenario) ? "opened" : "closed" };
  if (deed.type === "meter") return { name: "metered", steps: scenario.meter };
  if (deed.type !== "thing") return { name: "grouped", group: groupKindOf(scenario), share: scenario.group };
  const queue = readout.now.bottlenecks.find(({ cause }) => cause.type === "thing" && cause.index === deed.index);
  const thing = scenario.things[deed.index]?.kind;
  if (queue) return queueAt(queue, scenario, sight);
  return thing && thing !== "detector" ? { name: "placed", thing } : undefined;
}

/** The engine knows when a person has braked a vehicle, and keeps the jam behind it apart. */
export function braking({ now, drive }: Readout, scenario: Scenario, sight: InView): Situation | undefined {
  const jam = now.bottlenecks.find(({ cause }) => cause.type === "braking");
  if (jam) return queueAt(jam, scenario, sight);
  return drive?.has_braked ? { name: "braking" } : undefined;
}
