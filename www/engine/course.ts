// The page's arithmetic along the road, for placing and dragging.
import type { Scenario, Vehicle } from "./pkg/twolane";

/** A loop, unless it has arrivals. */
export type Course = Pick<Scenario, "length" | "inflow">;

/** The cell nearest to a position, which may lie before the ring's start or beyond its end. */
export function wrapped(position: number, length: number): number {
  return ((Math.round(position) % length) + length) % length;
}

/** The same on either kind of road. An open one stops at its ends. */
export function nearestCell(position: number, { length, inflow }: Course): number {
  return inflow === null ? wrapped(position, length) : Math.max(0, Math.min(Math.round(position), length - 1));
}

/** The cells by which `to` is ahead of `from`. On a loop they are counted round it, from `least` up. */
export function lead(from: number, to: number, least: number, { length, inflow }: Course): number {
  return inflow === null ? wrapped(to - from - least, length) + least : Math.round(to - from);
}

/** The ramps' lane has a number beyond all others, but lies to the right of lane 0. */
export function isOnRamp({ lane }: Pick<Vehicle, "lane">, { lanes }: Pick<Scenario, "lanes">): boolean {
  return lane >= lanes;
}
