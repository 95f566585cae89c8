// What the plug lesson draws on its roads: the cells, their numbers, and the sum that makes up the distance.
import { range } from "d3-array";
import type { CloseUpNotes, Rect } from "../../../engine/pkg/twolane";
import type { Road } from "../../../play/road";
import type { Lettering } from "../../../road/lettering";
import { type Colours, DARK } from "../../../theme/colours";
import { FIRST_CAR, FRONT_TRUCK, REAR_TRUCK, type Squeeze, type Term, termsOf } from "./squeeze";

/** These stand out from asphalt, which is dark in either theme. */
const ON_ASPHALT = { free: DARK.good, missing: DARK.bad, ahead: DARK.focus };

export function termColour(term: Term, colours: Colours): string {
  return { behind: colours.good, car: colours.ink, ahead: colours.focus, truck: colours.accent }[term];
}

/** The cells move with the truck at `x`. */
function ruleCells(lettering: Lettering, { lanes, cell_width: cell }: CloseUpNotes, x: number): void {
  lettering.context.globalAlpha = 0.45;
  for (let edge = (x + cell / 2) % cell; edge < lanes.width; edge += cell) {
    lettering.fill({ ...lanes, x: edge - 0.5, width: 1 }, lettering.colours.rail);
  }
  lettering.context.globalAlpha = 1;
}

/** A number on a plate above the road, over `cells` cells from the one at `x` on. */
function plate(
  lettering: Lettering,
  notes: CloseUpNotes,
  x: number,
  cells: number,
  text: number,
  colour: string,
): void {
  const { em, colours } = lettering;
  const { lanes, cell_width: cell } = notes;
  const area = { x: x - cell / 2 + 1, y: lanes.y - 21 * em, width: cells * cell - 2, height: 18 * em };
  lettering.fill({ ...area, x: area.x - 1, width: area.width + 2 }, colours.paper);
  lettering.fill(area, colour);
  lettering.text(String(text), { x: area.x + area.width / 2, y: lanes.y - 11.5 * em }, colours.paper);
}

/** Numbers the cells from the rear truck to the front one. */
export function numberCells(lettering: Lettering, notes: CloseUpNotes, road: Road): void {
  const [front, rear] = [FRONT_TRUCK, REAR_TRUCK].map((id) => road.closeUp.point_of(id)?.x);
  if (front === undefined || rear === undefined) return;
  ruleCells(lettering, notes, front);
  for (const number of range(1, Math.round(Math.abs(front - rear) / notes.cell_width) + 1)) {
    plate(lettering, notes, Math.min(front, rear) + number * notes.cell_width, 1, number, lettering.colours.ink);
  }
}

function tint({ context, em }: Lettering, { x, y, width, height }: Rect, colour: string): void {
  context.beginPath();
  context.roundRect(x + 2, y + 2, width - 4, height - 4, 3 * em);
  context.fillStyle = context.strokeStyle = colour;
  context.lineWidth = 1.5 * em;
  context.stroke();
  context.globalAlpha = 0.2;
  context.fill();
  context.globalAlpha = 1;
}

/** Counts off the cells that the car needs behind it. `withSum` adds the rest of the distance. */
export function markSqueeze(
  lettering: Lettering,
  notes: CloseUpNotes,
  road: Road,
  squeeze: Squeeze | undefined,
  withSum: boolean,
): void {
  const [front, rear, car] = [FRONT_TRUCK, REAR_TRUCK, FIRST_CAR].map((id) => road.closeUp.point_of(id));
  if (!front || !rear || !car) return;
  ruleCells(lettering, notes, front.x);
  if (!squeeze) return;
  const cell = notes.cell_width;
  const height = 0.4 * notes.lanes.height;
  const countOff = (number: number, x: number, y: number, colour: string): void => {
    tint(lettering, { x: x - cell / 2, y: y - height / 2, width: cell, height }, colour);
    if (Math.abs(x - rear.x) > cell / 2) lettering.text(String(number), { x, y }, colour);
  };
  for (const number of range(1, squeeze.needed + 1)) {
    countOff(number, car.x - number * cell, rear.y, number > squeeze.behind ? ON_ASPHALT.missing : ON_ASPHALT.free);
  }
  if (!withSum) return;
  for (const number of range(1, squeeze.ahead + 1)) countOff(number, car.x + number * cell, car.y, ON_ASPHALT.ahead);
  let x = rear.x + cell;
  for (const { term, cells } of termsOf(squeeze)) {
    if (cells > 0) plate(lettering, notes, x, cells, cells, termColour(term, lettering.colours));
    x += cells * cell;
  }
}
