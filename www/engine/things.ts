// Things on the road as values: new ones, moved ones, and the one at a spot.
import { least } from "d3-array";
import { type Course, lead, nearestCell, wrapped } from "./course";
import type { Scenario, Spot, Stretch, Thing, ThingKind } from "./pkg/twolane";

/** In cells. Road works fit into the close-up, and the others are long enough to matter. */
const NEW_LENGTHS = { closure: 12, limit: 30, hill: 40, ramp: 25 };
/** Of a ramp, in vehicles per step, and of an exit. */
const NEW_RATE = 0.15;
const NEW_SHARE = 0.25;
/** The curve by which a ramp comes in or an exit leaves. */
const SLIP_ROAD_CELLS = 15;
const NEW_PHASE_STEPS = 30;
const FINGERTIP_PIXELS = 14;

export function hasDetector({ things }: Scenario): boolean {
  return things.some(({ kind }) => kind === "detector");
}

export function startOf(thing: Thing): number {
  return "cells" in thing ? thing.cells.from : thing.cell;
}

export function cellCount(thing: Thing, length: number): number {
  return "cells" in thing ? wrapped(thing.cells.to - thing.cells.from, length) + 1 : 1;
}

/** What decides where a thing can be. */
type Ground = Course & Pick<Scenario, "vmax">;

/** On an open road, road works must leave room to enter. */
function firstCellFor(kind: ThingKind, { inflow, vmax }: Ground): number {
  return inflow !== null && kind === "closure" ? vmax + 1 : 0;
}

/** At an end of an open road it is pushed back, and keeps its length if it can. */
function stretch(kind: ThingKind, from: number, wanted: number, road: Ground): Stretch {
  const first = firstCellFor(kind, road);
  const cells = Math.max(1, Math.min(wanted, road.length - first));
  const start = road.inflow === null ? from : Math.max(first, Math.min(from, road.length - cells));
  return { from: nearestCell(start, road), to: nearestCell(start + cells - 1, road) };
}

export function placed(thing: Thing, start: number, cells: number, road: Ground): Thing {
  return "cells" in thing
    ? { ...thing, cells: stretch(thing.kind, start, cells, road) }
    : { ...thing, cell: nearestCell(start, road) };
}

export function newThing(kind: ThingKind, spot: Pick<Spot, "lane" | "cell">, scenario: Scenario): Thing {
  const { length, vmax, truck_vmax } = scenario;
  const cell = nearestCell(spot.cell, scenario);
  if (kind === "detector") return { kind, cell };
  if (kind === "exit") return { kind, share: NEW_SHARE, cell };
  if (kind === "light") return { kind, green: NEW_PHASE_STEPS, red: NEW_PHASE_STEPS, cell };
  const cells = stretch(kind, cell, Math.min(NEW_LENGTHS[kind], Math.ceil(length / 5)), scenario);
  if (kind === "closure") return { kind, lane: spot.lane, cells };
  if (kind === "ramp") return { kind, rate: NEW_RATE, cells };
  return { kind, speed: Math.max(1, Math.floor((kind === "limit" ? vmax : Math.min(vmax, truck_vmax)) / 2)), cells };
}

/** The nearest place to `cell` at which a new ramp or exit crosses no other, if there is one. */
export function clearOfSlipRoads(kind: ThingKind, cell: number, { things, length }: Scenario): number {
  const isSlipRoad = (it: ThingKind): boolean => it === "ramp" || it === "exit";
  if (!isSlipRoad(kind)) return cell;
  const others = things.filter((thing) => isSlipRoad(thing.kind));
  const reach = NEW_LENGTHS.ramp + SLIP_ROAD_CELLS;
  const isClear = (place: number): boolean =>
    others.every(
      (it) => place <= startOf(it) - reach || place >= startOf(it) + cellCount(it, length) + 2 * SLIP_ROAD_CELLS,
    );
  const beside = others.flatMap((it) => [
    startOf(it) - reach,
    startOf(it) + cellCount(it, length) + 2 * SLIP_ROAD_CELLS,
  ]);
  const places = beside.filter((place) => place > SLIP_ROAD_CELLS && place < length - reach && isClear(place));
  return isClear(cell) ? cell : (least(places, (place) => Math.abs(place - cell)) ?? cell);
}

/** A thing that a pointer holds, by one end or as a whole. */
export interface Grasp {
  index: number;
  thing: Thing;
  part: "start" | "end" | "whole";
  /** Cells from its start to the pointer. */
  offset: number;
}

/** Of overlapping things it takes the shortest, which the others would otherwise hide. */
export function graspAt(
  { lane, cell, is_on_road, slip, cells_per_pixel }: Spot,
  scenario: Scenario,
): Grasp | undefined {
  const { things, length } = scenario;
  const leeway = Math.round(FINGERTIP_PIXELS * cells_per_pixel);
  const grasps = things.flatMap((thing, index): Grasp[] => {
    const cells = cellCount(thing, length);
    const offset = lead(startOf(thing), cell, -leeway - 1, scenario);
    const isOnOtherLane = is_on_road && thing.kind === "closure" && thing.lane !== lane;
    const isAlongside = offset >= -leeway - 1 && offset < cells + leeway;
    if (slip === null ? isOnOtherLane || !isAlongside : slip !== index) return [];
    const hasEnds = is_on_road && isAlongside && cells > 2 * leeway + 2;
    const part = !hasEnds
      ? "whole"
      : offset <= leeway / 2
        ? "start"
        : offset >= cells - 1 - leeway / 2
          ? "end"
          : "whole";
    return [{ index, thing, part, offset }];
  });
  return grasps.sort((a, b) => cellCount(a.thing, length) - cellCount(b.thing, length))[0];
}

/** An end that is dragged past the other stops there, and so does one that reaches an end of the road. */
export function draggedTo({ thing, part, offset }: Grasp, { lane, cell, is_on_road }: Spot, road: Ground): Thing {
  const start = startOf(thing);
  const cells = cellCount(thing, road.length);
  const way = lead(start + offset, cell, -Math.round(road.length / 2), road);
  const isOpen = road.inflow !== null;
  if (part === "end") return placed(thing, start, Math.min(cells + way, road.length - (isOpen ? start : 0)), road);
  if (part === "start") {
    const shift = Math.max(Math.min(way, cells - 1), isOpen ? firstCellFor(thing.kind, road) - start : -Infinity);
    return placed(thing, start + shift, cells - shift, road);
  }
  return placed(thing.kind === "closure" && is_on_road ? { ...thing, lane } : thing, start + way, cells, road);
}
