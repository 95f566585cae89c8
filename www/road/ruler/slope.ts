// A ruler on the space-time diagram. Its ends are places and times, so it scrolls with the picture and outlasts a resize.
import type { Point, SpaceTimeLayout } from "../../engine/pkg/twolane";

export interface End {
  /** From the left edge, as a share of the road's length. */
  across: number;
  step: number;
}

export interface Ruler {
  from: End;
  to: End;
}

export interface Slope {
  /** Negative against the traffic. */
  cells: number;
  steps: number;
}

const within = (value: number, most: number): number => Math.max(0, Math.min(value, most));

/** A point beyond the picture gives the nearest within it. */
export function endAt({ area, first_step, row_height }: SpaceTimeLayout, { x, y }: Point): End {
  return {
    across: within((x - area.x) / area.width, 1),
    step: first_step + within(y - area.y, area.height) / row_height,
  };
}

export function pointOf({ area, first_step, row_height }: SpaceTimeLayout, { across, step }: End): Point {
  return { x: area.x + across * area.width, y: area.y + (step - first_step) * row_height };
}

export function isInSight({ area, first_step, row_height }: SpaceTimeLayout, { from, to }: Ruler): boolean {
  const lastStep = first_step + area.height / row_height;
  return Math.max(from.step, to.step) >= first_step && Math.min(from.step, to.step) <= lastStep;
}

/** From the earlier end to the later, whichever way it was drawn. Within one step there is no speed to read. */
export function slopeOf({ from, to }: Ruler, length: number): Slope | undefined {
  const steps = Math.abs(to.step - from.step);
  return steps < 1 ? undefined : { cells: (to.across - from.across) * length * Math.sign(to.step - from.step), steps };
}
