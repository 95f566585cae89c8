// Things in the three pictures, where the engine has laid them out.
import { sort } from "d3-array";
import type { CloseUpNotes, Rect, RingNotes, SpaceTimeNotes, ThingMark } from "../engine/pkg/twolane";
import type { Road } from "../play/road";
import { thingLabel } from "../words/things";
import type { LabelRow, Lettering } from "./lettering";
import { type Lit, paintSign } from "./signs";

const SIGN_SIZE = 22;
const SMALL_SIGN_SIZE = 18;

const MOST_CYCLES_PER_SECOND = 2.5;

export function flashesTooFast(stepsPerCycle: number, { closeUp }: Road): boolean {
  return closeUp.steps_per_second() > MOST_CYCLES_PER_SECOND * stepsPerCycle;
}

export function litOf({ thing, is_red }: ThingMark<unknown>, road: Road): Lit {
  const changes = thing.kind === "light" && thing.green > 0 && thing.red > 0;
  if (changes && flashesTooFast(thing.green + thing.red, road)) return "both";
  return is_red ? "red" : "green";
}

function lineColour({ colours }: Lettering, lit: Lit): string {
  return { red: colours.signal, green: colours.go, both: colours.paint }[lit];
}

function paintHandles(lettering: Lettering, { thing, place: { x, y, width, height } }: ThingMark<Rect>): void {
  const { colours } = lettering;
  const [left, right] = "cells" in thing || thing.kind === "exit" ? [x, x + width] : [x - 6, x + 10];
  const corners = [
    { x: left, y },
    { x: right, y },
    { x: right, y: y + height },
    { x: left, y: y + height },
  ];
  lettering.line([...corners, ...corners], colours.spotlight, 2);
  for (const end of "cells" in thing ? [left, right] : []) {
    lettering.circle({ x: end, y: y + height / 2 }, 3, colours.spotlight, 8);
    lettering.circle({ x: end, y: y + height / 2 }, 2, colours.tyre, 4);
  }
}

/** How far down the close-up its words stand: on the verge, above the marks. */
export function lineOfWords({ em }: Lettering, { picture, bar }: CloseUpNotes): number {
  return Math.max(picture.y + 10 * em, bar.y - 13 * em);
}

/** The engine has painted their ground. Their signs and words stand in `row`. */
export function paintCloseUpThings(lettering: Lettering, notes: CloseUpNotes, road: Road, row: LabelRow): void {
  const { things } = notes;
  const y = lineOfWords(lettering, notes);
  const { em, colours } = lettering;
  const size = SIGN_SIZE * em;
  for (const mark of things) {
    if (mark.thing.kind === "light")
      lettering.fill({ ...mark.place, width: 4 * em }, lineColour(lettering, litOf(mark, road)));
    if (mark.index === road.selectedThing.peek()) paintHandles(lettering, mark);
  }
  // Signs at one place stand side by side, so that none gets another's words.
  let free = size / 2 + 4;
  const signs = sort(things, ({ place }) => place.x).map((mark) => {
    const x = Math.max(mark.place.x, free);
    free = x + size + 2;
    return { mark, x };
  });
  for (const { mark, x } of signs) {
    row.claim(x, size - 8);
    paintSign(lettering, mark.thing, litOf(mark, road), { x, y: Math.max(y, size / 2) }, size);
  }
  for (const { mark, x } of signs) {
    const text = thingLabel(mark.thing);
    const { width } = lettering.tagSize(text);
    const middle = row.claim(x + size / 2 + 5 + width / 2, width);
    if (middle !== undefined) lettering.tag(text, { x: middle, y }, colours.ink, colours.paper);
  }
}

export function paintRingThings(lettering: Lettering, { centre, inner_radius, things }: RingNotes, road: Road): void {
  const { context, colours, em } = lettering;
  const at = (radius: number, angle: number): { x: number; y: number } => ({
    x: centre.x + radius * Math.cos(angle),
    y: centre.y + radius * Math.sin(angle),
  });
  for (const mark of things) {
    const { index, thing } = mark;
    const { from, to, inner, outer } = mark.place;
    const arc = (radius: number, colour: string, thickness: number): void => {
      context.beginPath();
      context.arc(centre.x, centre.y, radius, from, Math.max(to, from + 2 / radius));
      Object.assign(context, { strokeStyle: colour, lineWidth: thickness });
      context.stroke();
    };
    if (thing.kind === "closure") {
      arc((inner + outer) / 2, colours.signal, outer - inner);
      context.setLineDash([2.5, 2.5]);
      arc((inner + outer) / 2, colours.headlamp, (outer - inner) / 2);
      context.setLineDash([]);
    } else if ("speed" in thing) {
      for (const radius of [inner, outer]) arc(radius, colours.signal, 2.5 * em);
    } else if (thing.kind === "light" || thing.kind === "detector") {
      lettering.line(
        [at(inner, from), at(outer, from)],
        thing.kind === "detector" ? colours.paint : lineColour(lettering, litOf(mark, road)),
        thing.kind === "light" ? 3 : 1.5,
      );
    }
    const isSelected = index === road.selectedThing.peek();
    // A slip road speaks for itself, and its sign would stand in the numbers.
    if (thing.kind === "ramp" || thing.kind === "exit") {
      const radius = (inner + outer) / 2;
      if (isSelected) lettering.circle(at(radius, (from + to) / 2), 11, colours.focus, 2);
      continue;
    }
    const size = Math.min(SIGN_SIZE * em, lettering.height / 12);
    const sign = at(inner_radius - 0.85 * size, (from + to) / 2);
    if (isSelected) lettering.circle(sign, (0.75 * size) / em, colours.focus, 2);
    paintSign(lettering, thing, litOf(mark, road), sign, size);
  }
}

/** The engine has marked their stretches in each row. The signs stand at the foot, where the present is. */
export function paintSpaceTimeThings(
  lettering: Lettering,
  { things, layout: { area } }: SpaceTimeNotes,
  road: Road,
): void {
  const size = SMALL_SIGN_SIZE * lettering.em;
  for (const mark of things)
    paintSign(
      lettering,
      mark.thing,
      litOf(mark, road),
      { x: mark.place, y: area.y + area.height - size / 2 - 1 },
      size,
    );
}
