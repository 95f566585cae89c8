// The labels in the road's pictures. Each says what is seen at the place that it points at.
import type { PlugSight, ThingKind } from "../../engine/pkg/twolane";

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export const marks = {
  plug: {
    shut: "plug: no safe way between the trucks",
    leaking: "plug: two trucks let only a trickle by",
    jam_alongside: "the truck that leads the queue",
  } satisfies Record<PlugSight, string>,
  widePlug: {
    shut: "plug: trucks block every lane",
    leaking: "plug: trucks let only a trickle by",
    jam_alongside: "the truck that leads the queue",
  } satisfies Record<PlugSight, string>,
  shortPlug: { shut: "plug", leaking: "leaky plug", jam_alongside: "slow truck" } satisfies Record<PlugSight, string>,
  queue: (count: number) => `queue of ${counted(count, "car")}`,
  vehicleQueue: (count: number) => `queue of ${counted(count, "vehicle")}`,
  filing: "cars taking turns to pass",
  slowed: "cars slowed by trucks",
  outOfView: (isVehicle: boolean, distance: string, isAhead: boolean) => {
    const what = `that ${isVehicle ? "vehicle" : "queue"}: ${distance}`;
    return isAhead ? `${what} further on →` : `← ${what} further back`;
  },
  sights: {
    moving_truck: "a truck, moving on",
    standing_truck: "a truck, standing",
    jam: "a jam",
    creeping_jam: "a jam, creeping back",
  },
  streak: "this streak: a jam, creeping back",
  ridingTruck: "a truck",
  queueAt: {
    closure: "the queue for the road works",
    limit: "the queue for the limit",
    hill: "the queue at the hill",
    light: "the queue at the light",
    detector: "a queue",
    ramp: "the queue at the ramp",
    exit: "a queue",
    breakdown: "the queue at a breakdown",
  } satisfies Record<ThingKind | "breakdown", string>,
  key: { fast: "fast", slow: "slow", standing: "standing", tail: "queue's tail", empty: "empty" },
  lamps: { brake: "braking", indicator: "waiting to change lane" },
};
