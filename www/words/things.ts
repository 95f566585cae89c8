// Things on the road in words.
import type { Scenario, Thing } from "../engine/pkg/twolane";
import { cellCount, startOf } from "../engine/things";
import { t } from "../text";
import { amount, duration, percent, speed } from "./units";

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

/** All its settings, without its kind. */
export function thingSettings(thing: Thing, scenario: Scenario): string {
  const start = placeText(startOf(thing));
  if (thing.kind === "detector") return t.things.at("", start).trim();
  if (thing.kind === "light") return t.things.at(t.things.phases(duration(thing.green), duration(thing.red)), start);
  if (thing.kind === "exit") return t.things.at(percent(thing.share), start);
  const length = placeText(cellCount(thing, scenario.length));
  if (thing.kind === "ramp") return t.things.along(amount("vehicles_per_step", thing.rate), length, start);
  const what = thing.kind === "closure" ? t.things.lane(thing.lane, scenario.lanes) : speed(thing.speed);
  return t.things.along(what, length, start);
}

/** What kinds a road has, as the name of a curve. */
export function thingsText({ things }: Scenario): string {
  return [...new Set(things.map(thingLabel))].join(", ") || t.things.openRoad;
}
