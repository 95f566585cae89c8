// Things on the road in words.
import type { Scenario, Thing } from "../engine/pkg/twolane";
import { startOf } from "../engine/things";
import { t } from "../text";
import { amount, speed } from "./units";

/** Finer than other distances, so that neighbouring cells differ. */
export function placeText(cells: number): string {
  return amount("cells", cells, cells < 100 ? 0 : 2);
}

/** What stands beside its sign. */
export function thingLabel(thing: Thing): string {
  return "speed" in thing ? t.things.labels[thing.kind](speed(thing.speed)) : t.things.labels[thing.kind];
}

export function thingName(thing: Thing): string {
  return t.things.at(t.settings[thing.kind].label, placeText(startOf(thing)));
}

/** What kinds a road has, as the name of a curve. */
export function thingsText({ things }: Scenario): string {
  return [...new Set(things.map(thingLabel))].join(", ") || t.things.openRoad;
}
