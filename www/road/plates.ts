// Where the name of a ringed point goes on a picture.
import type { Point, Rect } from "../engine/pkg/twolane";

/** Unlike a `Rect`, it is placed by its middle. */
export type Plate = Point & { width: number; height: number };

const SHIFTS = [0, 24, -24, 48, -48];
const LEADER = 20;

export function ringAround(point: Point, em: number): Plate {
  return { ...point, width: 14 * em, height: 14 * em };
}

export function overlap(one: Plate, other: Plate): boolean {
  return (
    Math.abs(one.x - other.x) < (one.width + other.width) / 2 + 2 &&
    Math.abs(one.y - other.y) < (one.height + other.height) / 2 + 2
  );
}

/** On the side with more room, and as level with the point as the `taken` places allow. */
export function placeOfName(
  size: { width: number; height: number },
  point: Point,
  area: Rect,
  taken: Plate[],
  em: number,
): Plate {
  const within = (middle: number, extent: number, from: number, room: number): number =>
    Math.max(from + extent / 2, Math.min(from + room - extent / 2, middle));
  const side = point.x < area.x + area.width / 2 ? 1 : -1;
  const x = within(point.x + side * (size.width / 2 + LEADER * em), size.width, area.x, area.width);
  const shifted = (shift: number): Plate => ({
    ...size,
    x,
    y: within(point.y + shift * em, size.height, area.y, area.height),
  });
  return SHIFTS.map(shifted).find((plate) => !taken.some((other) => overlap(plate, other))) ?? shifted(0);
}
