// The axes of the space-time diagram, and the labels that point out a truck and a jam.
import { scaleLinear } from "d3-scale";
import { isOpen } from "../engine/ends";
import type { Point, Rect, Scenario, Sight, SpaceTimeLayout, SpaceTimeNotes } from "../engine/pkg/twolane";
import { t } from "../text";
import type { Colours } from "../theme/colours";
import { conversion, formatted, withUnit } from "../words/units";
import { LabelRow, type Lettering } from "./lettering";
import { placeOfName, type Plate, ringAround } from "./plates";

export function spaceTimeCaptions(scenario: Scenario): { caption: string; titleAndCaption: string } {
  return isOpen(scenario) ? t.openMarks.spaceTime : t.spaceTime;
}

export interface KeyEntry {
  words: string;
  background: string;
  /** Of a beaded track. */
  backgroundImage?: string;
}

export function spaceTimeKey({ ramp, truck, queue, past, glass }: Colours, hasGroup = false): KeyEntry[] {
  const words = t.marks.key;
  const beads = [22, 50, 78].map((at) => `radial-gradient(circle at ${at}% ${at}%, ${glass} 1px, #0000 1.4px)`).join();
  return [
    { words: words.fast, background: ramp[3] },
    { words: words.slow, background: ramp[1] },
    { words: words.standing, background: ramp[0] },
    { words: t.closeUp.legend.truck, background: truck },
    ...(hasGroup ? [{ words: t.openMarks.member, background: ramp[2], backgroundImage: beads }] : []),
    { words: words.tail, background: queue },
    { words: words.empty, background: past },
  ];
}

function sightText(sight: Sight, isRoomy: boolean): string {
  if (sight.type === "queue_at_thing") return t.marks.queueAt[sight.thing.kind];
  if (sight.type === "queue_at_breakdown") return t.marks.queueAt.breakdown;
  return sight.type === "creeping_jam" && isRoomy ? t.marks.streak : t.marks.sights[sight.type];
}

export function drawAxes(
  lettering: Lettering,
  { area, first_cell, first_step, rows, row_height }: SpaceTimeLayout,
  length: number,
  /** How far below the ticks the title stands. */
  titleDrop = 0,
): void {
  const { em, colours } = lettering;
  const right = area.x + area.width;
  const bottom = area.y + area.height;
  lettering.line(
    [
      { x: area.x - 0.5, y: area.y },
      { x: area.x - 0.5, y: bottom + 0.5 },
      { x: right, y: bottom + 0.5 },
    ],
    colours.edge,
    1 / em,
  );

  const { factor, name } = conversion("cells", length);
  const place = scaleLinear([first_cell * factor, (first_cell + length) * factor], [area.x, right]);
  const row = new LabelRow(0, lettering.width - 2);
  const y = bottom + 12 * em;
  const title = (first_cell < 0 ? t.spaceTime.fromTruck : t.spaceTime.position)(t.units[name].short);
  if (titleDrop > 0) lettering.text(title, { x: right, y: y + titleDrop }, colours.faint, 1);
  else lettering.text(title, { x: row.claim(right, lettering.measure(title)) ?? right, y }, colours.faint);
  for (const tick of place.ticks(area.width / (70 * em))) {
    const x = place(tick);
    const text = formatted(tick, 0, 2);
    lettering.fill({ x: Math.round(x) - 1, y: bottom, width: 1, height: 4 }, colours.edge);
    if (row.claim(x, lettering.measure(text)) === x) lettering.text(text, { x, y }, colours.faint);
  }

  const time = scaleLinear([first_step, first_step + rows], [area.y, area.y + rows * row_height]);
  const ticks = time.ticks(Math.max(2, area.height / (44 * em)));
  const withItsUnit = (tick: number): string => withUnit(formatted(tick, 0), conversion("steps").name);
  // Where the unit has no room, the numbers stand alone.
  const hasRoom = ticks.every((tick) => lettering.measure(withItsUnit(tick)) < area.x - 6);
  for (const tick of ticks) {
    const text = hasRoom ? withItsUnit(tick) : String(tick);
    lettering.fill({ x: area.x - 4, y: Math.round(time(tick)), width: 4, height: 1 }, colours.edge);
    lettering.text(text, { x: area.x - 6, y: Math.max(time(tick), 6 * em) }, colours.faint, 1);
  }
}

/** Rings a point, and names it beside it, clear of the other rings and names. Returns the place taken. */
function pointOut(lettering: Lettering, text: string, point: Point, area: Rect, taken: Plate[]): Plate {
  const { em, colours } = lettering;
  const { x, y, width, height } = placeOfName(lettering.tagSize(text), point, area, taken, em);
  const side = Math.sign(x - point.x);
  lettering.circle(point, 5, colours.paper, 4);
  lettering.circle(point, 5, colours.ink);
  lettering.line(
    [
      { x: point.x + side * 5 * em, y: point.y },
      { x: x - (side * width) / 2, y },
    ],
    colours.ink,
    1.2,
  );
  lettering.tag(text, { x, y }, colours.paper, colours.ink);
  return { x, y, width, height };
}

export function labelSpaceTime(
  lettering: Lettering,
  { layout, truck, jam, things }: SpaceTimeNotes,
  length: number,
  step: number,
): void {
  const { area, first_step, row_height } = layout;
  drawAxes(lettering, layout, length);
  const filled = area.y + (step - first_step + 1) * row_height;
  if (filled < area.y + area.height / 2) {
    lettering.text(
      t.spaceTime.filling,
      { x: area.x + area.width / 2, y: filled + 16 * lettering.em },
      lettering.colours.faint,
    );
  }
  if (area.height < 100 * lettering.em || area.width < 160 * lettering.em) return;
  // The signs of things stand at its foot.
  const free = { ...area, height: area.height - (things.length > 0 ? 21 * lettering.em : 0) };
  const isRoomy = area.width > 380 * lettering.em;
  const rings = [truck, jam].flatMap((it) => (it ? ringAround(it.at, lettering.em) : []));
  const name = jam ? [pointOut(lettering, sightText(jam.sight, isRoomy), jam.at, free, rings)] : [];
  if (!truck) return;
  const text = layout.first_cell < 0 ? t.marks.ridingTruck : sightText(truck.sight, isRoomy);
  pointOut(lettering, text, truck.at, free, [...rings, ...name]);
}
