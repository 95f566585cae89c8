// The ruler as it is drawn and read out.
import type { Point, Rect, SpaceTimeLayout } from "../../engine/pkg/twolane";
import { t } from "../../text";
import { distance, duration, speed } from "../../words/units";
import type { Lettering } from "../lettering";
import { pointOf, type Ruler, type Slope } from "./slope";

const LINE_HEIGHT = 15;
/** Between the ruler and its label. */
const CLEARANCE = 10;

/** `comparison` is said of whatever moves backwards over the ground. */
export function rulerWords(slope: Slope | undefined, isFromTruck: boolean, comparison?: string): string[] {
  if (!slope) return [t.ruler.level];
  const { cells, steps } = slope;
  const reading = speed(Math.abs(cells) / steps);
  const direction = reading === speed(0) ? "still" : cells < 0 ? "backwards" : "forwards";
  const words = [t.ruler[direction](reading), t.ruler.span(distance(Math.abs(cells)), duration(steps))];
  if (isFromTruck) return [...words, t.ruler.fromTruck];
  return direction === "backwards" && comparison ? [...words, comparison] : words;
}

/** Square to the ruler from its middle, towards the middle of the picture. */
function labelBox(lettering: Lettering, area: Rect, [from, to]: [Point, Point], words: string[]): Rect {
  const { em } = lettering;
  const width = Math.max(...words.map((line) => lettering.measure(line))) + 16 * em;
  const height = (words.length * LINE_HEIGHT + 6) * em;
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  const angle = Math.atan2(to.y - from.y, to.x - from.x) + Math.PI / 2;
  const normal = { x: Math.cos(angle), y: Math.sin(angle) };
  const inwards = normal.x * (area.x + area.width / 2 - middle.x) + normal.y * (area.y + area.height / 2 - middle.y);
  const clear = (Math.abs(normal.x) * width + Math.abs(normal.y) * height) / 2 + CLEARANCE * em;
  const reach = inwards < 0 ? -clear : clear;
  return {
    x: Math.max(0, Math.min(middle.x + normal.x * reach - width / 2, lettering.width - width)),
    y: Math.max(area.y, Math.min(middle.y + normal.y * reach - height / 2, area.y + area.height - height)),
    width,
    height,
  };
}

export function paintRuler(lettering: Lettering, layout: SpaceTimeLayout, ruler: Ruler, words: string[]): void {
  const { context, colours, em } = lettering;
  const ends: [Point, Point] = [pointOf(layout, ruler.from), pointOf(layout, ruler.to)];
  const stroke = (colour: string, thickness: number): void => {
    lettering.line(ends, colour, thickness);
    for (const end of ends) lettering.circle(end, 4, colour, thickness);
  };
  stroke(colours.paper, 4);
  stroke(colours.ink, 1.5);

  const box = labelBox(lettering, layout.area, ends, words);
  context.beginPath();
  context.roundRect(box.x, box.y, box.width, box.height, 7 * em);
  context.fillStyle = colours.ink;
  context.fill();
  words.forEach((line, row) => {
    const y = box.y + (3.5 + (row + 0.5) * LINE_HEIGHT) * em;
    lettering.text(line, { x: box.x + box.width / 2, y }, colours.paper);
  });
}
