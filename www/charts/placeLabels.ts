// Finds room for labels beside the lines that they name.
import { min, pairs, range } from "d3-array";
import type { Point, Rect } from "../engine/pkg/twolane";

export interface Wish {
  width: number;
  height: number;
  /** Points that it may name. */
  along: Point[];
  /** As a share of the way along them. */
  bestPlace: number;
  /** Its line is drawn over the others, so it is the one that is seen where they run together. */
  isOnTop: boolean;
}

export interface Placed extends Rect {
  anchor: Point;
  /** It is so far from its anchor that a line must lead there. */
  isFar: boolean;
}

const NEAR = 4;
const REACHES = [NEAR, 18, 36, 60];
const DIRECTIONS = [1, 0, -1]
  .flatMap((x) => [-1, 0, 1].map((y) => ({ x, y })))
  .filter(({ x, y }) => x !== 0 || y !== 0);
/** A label this far from every other line cannot be mistaken for theirs. */
const CLEAR = 16;

/** The points of a line, with more between so that none is over `step` from the next. */
export function densified(line: Point[], step: number): Point[] {
  return pairs(line).flatMap(([from, to]) => {
    const count = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / step);
    return range(count).map((at) => ({
      x: from.x + ((to.x - from.x) * at) / count,
      y: from.y + ((to.y - from.y) * at) / count,
    }));
  });
}

function distance(box: Rect, { x, y }: Point): number {
  return Math.hypot(Math.max(box.x - x, 0, x - box.x - box.width), Math.max(box.y - y, 0, y - box.y - box.height));
}

function overlap(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** The line that leads from a label to its anchor. */
export function leaderOf({ x, y, width, height, anchor }: Placed): [Point, Point] {
  const nearest = (from: number, size: number, to: number): number => Math.max(from, Math.min(from + size, to));
  return [{ x: nearest(x, width, anchor.x), y: nearest(y, height, anchor.y) }, anchor];
}

/** In the order of the wishes. Each keeps off all `lines`, within `bounds`, and prefers to be near its own alone. */
export function placeLabels(wishes: Wish[], lines: Point[][], bounds: Rect): (Placed | undefined)[] {
  const taken: Rect[] = [];
  const points = lines.flat();
  return wishes.map(({ width, height, along, bestPlace, isOnTop }) => {
    const others = isOnTop ? [] : lines.filter((line) => line !== along).flat();
    const anchors = along.filter((_, index) => index % Math.ceil(along.length / 24) === 0);
    const clearance = (anchor: Point): number =>
      Math.min(CLEAR, min(others, ({ x, y }) => Math.hypot(x - anchor.x, y - anchor.y)) ?? CLEAR);
    const candidates = anchors.flatMap((anchor, index) => {
      const cost = 4 * (CLEAR - clearance(anchor)) + Math.abs(index / anchors.length - bestPlace) * 12;
      return REACHES.flatMap((reach) =>
        DIRECTIONS.map(({ x, y }) => ({
          x: anchor.x + x * reach + ((x - 1) * width) / 2,
          y: anchor.y + y * reach + ((y - 1) * height) / 2,
          width,
          height,
          anchor,
          isFar: reach > NEAR,
          cost: cost + reach,
        })),
      );
    });
    const isInside = (box: Rect): boolean =>
      box.x >= bounds.x &&
      box.y >= bounds.y &&
      box.x + width <= bounds.x + bounds.width &&
      box.y + height <= bounds.y + bounds.height;
    const fitting = candidates
      .filter((box) => isInside(box) && !taken.some((other) => overlap(box, other)))
      .sort((a, b) => a.cost - b.cost);
    const leader = (box: Placed): Point[] => densified(leaderOf(box), NEAR);
    const isClear = (box: Placed): boolean =>
      points.every((point) => distance(box, point) > 2) &&
      leader(box).every((point) => taken.every((other) => distance(other, point) > 0));
    const best = fitting.find(isClear) ?? fitting[0];
    if (!best) return undefined;
    taken.push(best);
    points.push(...leader(best));
    return best;
  });
}
