// Things in the three pictures, where the engine has laid them out.
import { range, sort } from "d3-array";
import type { CloseUpNotes, Rect, RingNotes, SpaceTimeNotes, ThingMark } from "../engine/pkg/twolane";
import { thingLabel } from "../words/things";
import type { LabelRow, Lettering } from "./lettering";
import { paintSign } from "./signs";

const SIGN_SIZE = 22;
const SMALL_SIGN_SIZE = 18;

/** Vehicles are already painted, so whatever they can drive on must let them show through. */
function paintGround(lettering: Lettering, { thing, is_red, place }: ThingMark<Rect>, cell: number): void {
  const { context, colours, em } = lettering;
  const { x, y, width, height } = place;
  // From the end, which stays put when the start is out of view, or else from the start.
  const every = (spacing: number): number[] =>
    x > 0 ? range(x + spacing / 2, x + width, spacing) : range(x + width - spacing / 2, x, -spacing);
  if (thing.kind === "closure") {
    lettering.fill(place, colours.kerb);
    const size = Math.min(0.6 * height, Math.max(cell, 14));
    for (const at of every(cell * Math.ceil(size / cell)))
      paintSign(lettering, thing, false, { x: at, y: y + height / 2 }, size);
  } else if (thing.kind === "light") {
    lettering.fill({ ...place, width: 4 * em }, is_red ? colours.signal : colours.go);
  } else if (thing.kind === "detector") {
    context.setLineDash([5, 3]);
    lettering.line(
      [
        { x, y },
        { x, y: y + height },
      ],
      colours.ink,
    );
    context.setLineDash([]);
  } else {
    context.globalAlpha = 0.09;
    lettering.fill(place, thing.kind === "limit" ? colours.signal : colours.ink);
    for (const at of thing.kind === "hill" ? every(cell * Math.ceil(60 / cell)) : []) {
      const half = Math.min(cell, 14) / 2;
      lettering.line(
        [
          { x: at - half, y },
          { x: at + half, y: y + height / 2 },
          { x: at - half, y: y + height },
        ],
        colours.ink,
        5,
      );
    }
    context.globalAlpha = 1;
    for (const edge of [y - em, y + height - em]) lettering.fill({ x, y: edge, width, height: 3 * em }, colours.signal);
  }
}

function paintHandles(lettering: Lettering, { thing, place: { x, y, width, height } }: ThingMark<Rect>): void {
  const { colours } = lettering;
  const [left, right] = "cells" in thing ? [x, x + width] : [x - 6, x + 10];
  const corners = [
    { x: left, y },
    { x: right, y },
    { x: right, y: y + height },
    { x: left, y: y + height },
  ];
  lettering.line([...corners, ...corners], colours.focus, 2);
  for (const end of "cells" in thing ? [left, right] : []) {
    lettering.circle({ x: end, y: y + height / 2 }, 3, colours.focus, 8);
    lettering.circle({ x: end, y: y + height / 2 }, 2, colours.paper, 4);
  }
}

/** Signs and their words stand in `row`, above the road. */
export function paintCloseUpThings(
  lettering: Lettering,
  { things, lanes, cell_width }: CloseUpNotes,
  row: LabelRow,
  selected?: number,
): void {
  const size = SIGN_SIZE * lettering.em;
  for (const mark of things) paintGround(lettering, mark, cell_width);
  for (const mark of things.filter(({ index }) => index === selected)) paintHandles(lettering, mark);
  const y = lanes.y - size / 2 - 2;
  // Signs at one place stand side by side, so that none gets another's words.
  let free = size / 2 + 4;
  const signs = sort(things, ({ place }) => place.x).map((mark) => {
    const x = Math.max(mark.place.x, free);
    free = x + size + 2;
    return { mark, x };
  });
  for (const { mark, x } of signs) {
    row.claim(x, size - 8);
    paintSign(lettering, mark.thing, mark.is_red, { x, y }, size);
  }
  for (const { mark, x } of signs) {
    const text = thingLabel(mark.thing);
    const middle = row.claim(x + size / 2 + 5 + lettering.measure(text) / 2, lettering.measure(text));
    if (middle !== undefined) lettering.text(text, { x: middle, y: y - lettering.em }, lettering.colours.ink);
  }
}

export function paintRingThings(
  lettering: Lettering,
  { centre, inner_radius, things }: RingNotes,
  selected?: number,
): void {
  const { context, colours, em } = lettering;
  const at = (radius: number, angle: number): { x: number; y: number } => ({
    x: centre.x + radius * Math.cos(angle),
    y: centre.y + radius * Math.sin(angle),
  });
  for (const {
    index,
    thing,
    is_red,
    place: { from, to, inner, outer },
  } of things) {
    const arc = (radius: number, colour: string, thickness: number): void => {
      context.beginPath();
      context.arc(centre.x, centre.y, radius, from, Math.max(to, from + 2 / radius));
      Object.assign(context, { strokeStyle: colour, lineWidth: thickness });
      context.stroke();
    };
    if (thing.kind === "closure") {
      arc((inner + outer) / 2, colours.signal, outer - inner);
      context.setLineDash([2.5, 2.5]);
      arc((inner + outer) / 2, colours.paper, (outer - inner) / 2);
      context.setLineDash([]);
    } else if ("cells" in thing) {
      for (const radius of [inner, outer]) arc(radius, colours.signal, 2.5 * em);
    } else {
      lettering.line(
        [at(inner, from), at(outer, from)],
        thing.kind === "detector" ? colours.ink : is_red ? colours.signal : colours.go,
        thing.kind === "light" ? 3 : 1.5,
      );
    }
    const size = Math.min(SIGN_SIZE * em, lettering.height / 12);
    const sign = at(inner_radius - 0.7 * size, (from + to) / 2);
    if (index === selected) lettering.circle(sign, (0.75 * size) / em, colours.focus, 2);
    paintSign(lettering, thing, is_red, sign, size);
  }
}

/** The engine has marked their stretches in each row. The signs stand at the foot, where the present is. */
export function paintSpaceTimeThings(lettering: Lettering, { things, layout: { area } }: SpaceTimeNotes): void {
  const size = SMALL_SIGN_SIZE * lettering.em;
  for (const { thing, is_red, place } of things)
    paintSign(lettering, thing, is_red, { x: place, y: area.y + area.height - size / 2 - 1 }, size);
}
