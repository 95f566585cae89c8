// Things on the road as values: new ones, moved ones, and the one at a spot.
import { wrapped } from "./course";
import type { Scenario, Spot, Stretch, Thing, ThingKind } from "./pkg/twolane";

/** In cells. Road works fit into the close-up, and the others are long enough to matter. */
const NEW_LENGTHS = { closure: 12, limit: 30, hill: 40, ramp: 25 };
/** Of a ramp, in vehicles per step, and of an exit. */
const NEW_RATE = 0.15;
const NEW_SHARE = 0.25;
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

function stretch(from: number, cells: number, length: number): Stretch {
  return { from: wrapped(from, length), to: wrapped(from + Math.max(1, Math.min(cells, length)) - 1, length) };
}

export function placed(thing: Thing, start: number, cells: number, length: number): Thing {
  return "cells" in thing
    ? { ...thing, cells: stretch(start, cells, length) }
    : { ...thing, cell: wrapped(start, length) };
}

export function newThing(
  kind: ThingKind,
  { lane, cell }: Pick<Spot, "lane" | "cell">,
  { length, vmax, truck_vmax }: Scenario,
): Thing {
  if (kind === "detector") return { kind, cell: wrapped(cell, length) };
  if (kind === "exit") return { kind, share: NEW_SHARE, cell: wrapped(cell, length) };
  if (kind === "light") return { kind, green: NEW_PHASE_STEPS, red: NEW_PHASE_STEPS, cell: wrapped(cell, length) };
  const cells = stretch(cell, Math.min(NEW_LENGTHS[kind], Math.ceil(length / 5)), length);
  if (kind === "closure") return { kind, lane, cells };
  if (kind === "ramp") return { kind, rate: NEW_RATE, cells };
  return { kind, speed: Math.max(1, Math.floor((kind === "limit" ? vmax : Math.min(vmax, truck_vmax)) / 2)), cells };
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
  { lane, cell, is_on_road, cells_per_pixel }: Spot,
  { things, length }: Scenario,
): Grasp | undefined {
  const leeway = Math.round(FINGERTIP_PIXELS * cells_per_pixel);
  const grasps = things.flatMap((thing, index): Grasp[] => {
    const cells = cellCount(thing, length);
    const offset = wrapped(cell - startOf(thing) + leeway + 1, length) - leeway - 1;
    const isOnOtherLane = is_on_road && thing.kind === "closure" && thing.lane !== lane;
    if (isOnOtherLane || offset >= cells + leeway) return [];
    const hasEnds = is_on_road && cells > 2 * leeway + 2;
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

/** An end that is dragged past the other stops there. */
export function draggedTo({ thing, part, offset }: Grasp, { lane, cell, is_on_road }: Spot, length: number): Thing {
  const start = startOf(thing);
  const cells = cellCount(thing, length);
  const way = wrapped(cell - start - offset + length / 2, length) - Math.round(length / 2);
  if (part === "end") return placed(thing, start, cells + way, length);
  if (part === "start") return placed(thing, start + Math.min(way, cells - 1), cells - way, length);
  return placed(thing.kind === "closure" && is_on_road ? { ...thing, lane } : thing, start + way, cells, length);
}
