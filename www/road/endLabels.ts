// The words at the ends of an open road, the counts of its lines, and its ramp meters.
import { sum } from "d3-array";
import type { CloseUpNotes, EndMarks, Point, RampLine, Readout, RingNotes, Scenario } from "../engine/pkg/twolane";
import type { Road } from "../play/road";
import { t } from "../text";
import { thingName } from "../words/things";
import { formatted } from "../words/units";
import type { LabelRow, Lettering } from "./lettering";
import { type Lit, paintSign } from "./signs";
import { flashesTooFast, lineOfWords } from "./thingPainting";

const METER_SIZE = 20;
/** As a share of the picture's height. */
const RAMP_COUNT_SETBACK = 0.05;

export function waitingText(count: number): string {
  return t.openMarks.waiting(formatted(count, 0));
}

/** A line is written on a tint of those who stand in it. */
function lineTag(lettering: Lettering, text: string, at: Point): void {
  lettering.tag(text, at, lettering.colours.ink, lettering.colours.waiting);
}

function meterLit({ is_held }: RampLine, road: Road): Lit {
  const { meter } = road.scenario.peek();
  return meter > 1 && flashesTooFast(meter, road) ? "both" : is_held ? "red" : "green";
}

function labelRampLine(lettering: Lettering, line: RampLine, { picture, lanes }: CloseUpNotes, road: Road): void {
  const { em, colours, width } = lettering;
  const { x, y } = line.at;
  if (x < 0 || x > width) return;
  const foot = picture.y + picture.height;
  let free = x + 4 * em;
  if (road.scenario.peek().meter > 0) {
    const lit = meterLit(line, road);
    const size = METER_SIZE * em;
    const top = lanes.y + lanes.height + 2 * em;
    const colour = { red: colours.signal, green: colours.go, both: colours.paint }[lit];
    lettering.fill({ x: x - 1.5 * em, y: top, width: 3 * em, height: y - top }, colour);
    paintSign(lettering, { kind: "light" }, lit, { x, y: Math.min(y + 0.55 * size, foot - size / 2 - 1) }, size);
    free += size / 2;
  }
  if (line.waiting === 0) return;
  const text = `← ${waitingText(line.waiting)}`;
  lineTag(lettering, text, { x: free + lettering.tagSize(text).width / 2, y: Math.min(y + 12 * em, foot - 10 * em) });
}

/** The ends' words stand in `row`. */
export function labelCloseUpEnds(lettering: Lettering, notes: CloseUpNotes, road: Road, row: LabelRow): void {
  if (!notes.ends) return;
  const { start, end, waiting, ramps } = notes.ends;
  const { colours, em, width } = lettering;
  const y = lineOfWords(lettering, notes);
  const isInView = ({ x }: Point): boolean => x >= 0 && x <= width;
  for (const [text, at] of [[t.openMarks.start, start] as const, [t.openMarks.end, end] as const]) {
    const x = isInView(at) ? row.claim(at.x, lettering.tagSize(text).width) : undefined;
    if (x === undefined) continue;
    lettering.fill({ x: at.x - em, y, width: 2 * em, height: at.y - y - 4 * em }, colours.ink);
    lettering.tag(text, { x, y }, colours.paper, colours.ink);
  }
  if (waiting > 0 && isInView(start)) {
    const text = `← ${waitingText(waiting)}`;
    const room = lettering.tagSize(text).width;
    const offset = (lettering.tagSize(t.openMarks.start).width + room) / 2 + 9;
    const x = row.claim(start.x - offset, room) ?? row.claim(start.x + offset, room);
    if (x !== undefined) lineTag(lettering, text, { x, y });
  }
  for (const line of ramps) labelRampLine(lettering, line, notes, road);
}

/** Inside the horseshoe, just beyond the curve on which its line stands. */
function labelRingRamp(lettering: Lettering, { waiting, at }: RampLine, centre: Point): void {
  if (waiting === 0) return;
  const text = formatted(waiting, 0);
  const { width, height } = lettering.tagSize(text);
  const radius = Math.hypot(at.x - centre.x, at.y - centre.y);
  const angle = Math.atan2(at.y - centre.y, at.x - centre.x) - (RAMP_COUNT_SETBACK * lettering.height) / radius;
  const along = { x: Math.cos(angle), y: Math.sin(angle) };
  const inset = 3 * lettering.em + (Math.abs(along.x) * width + Math.abs(along.y) * height) / 2;
  const out = radius - inset;
  lineTag(lettering, text, { x: centre.x + out * along.x, y: centre.y + out * along.y });
}

/** The names stand outside the horseshoe's tips, and the count between them. */
export function labelRingEnds(lettering: Lettering, { centre, inner_radius }: RingNotes, ends: EndMarks): void {
  const { colours, em } = lettering;
  const { start, end, waiting } = ends;
  const y = Math.min(start.y + 19 * em, lettering.height - 7 * em);
  lettering.text(t.openMarks.start, { x: start.x - 8 * em, y }, colours.faint, 1);
  lettering.text(t.openMarks.end, { x: end.x + 8 * em, y }, colours.faint, 0);
  for (const line of ends.ramps) labelRingRamp(lettering, line, centre);
  if (waiting === 0) return;
  const foot = Math.min(centre.y + 1.12 * inner_radius, lettering.height - 10 * em);
  const text = waitingText(waiting);
  const isRoomy = lettering.tagSize(text).width < 0.62 * (end.x - start.x);
  const shown = isRoomy ? text : formatted(waiting, 0);
  const x = Math.max(centre.x, start.x + 0.32 * (end.x - start.x) + lettering.tagSize(shown).width / 2);
  lineTag(lettering, shown, { x, y: foot });
}

/** For text alternatives. */
export function describeLines({ start_lines, ramp_lines }: Readout, { things }: Scenario): string[] {
  const words = t.openMarks.describe;
  const ramps = things.filter(({ kind }) => kind === "ramp");
  return [
    words.atStart(formatted(sum(start_lines), 0)),
    ...ramps.map((ramp, position) => words.atRamp(thingName(ramp), formatted(ramp_lines[position] ?? 0, 0))),
  ];
}
