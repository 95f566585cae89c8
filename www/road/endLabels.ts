// The words at the ends of an open road, the counts of its lines, and its ramp meters.
import { sum } from "d3-array";
import type { CloseUpNotes, EndMarks, Point, RampLine, Readout, RingNotes, Scenario } from "../engine/pkg/twolane";
import type { Road } from "../play/road";
import { t } from "../text";
import { TYPE_SIZE } from "../theme/type";
import { thingName } from "../words/things";
import { formatted } from "../words/units";
import type { LabelRow, Lettering } from "./lettering";
import { type Lit, paintSign } from "./signs";
import { flashesTooFast, lineOfWords } from "./thingPainting";

const METER_SIZE = 20;
/** In pixels: the height of a horseshoe whose counts have their full size, and the type that they shrink to. */
const ROOMY_RING = 260;
const SMALLEST_TYPE = 11;
/** The cosine of an angle from the top. */
const NEAR_THE_TOP = 0.75;
/** A count stays for so long after its line has gone, so that it never blinks. */
const LINGER_SECONDS = 1.5;
const START = -1;

/** By picture and by ramp, the last step in which somebody waited. */
const lastWaits = new WeakMap<Lettering, Map<number, number>>();

function isCounted(lettering: Lettering, { index, waiting }: Pick<RampLine, "index" | "waiting">, road: Road): boolean {
  const steps = lastWaits.get(lettering) ?? new Map<number, number>();
  lastWaits.set(lettering, steps);
  const step = road.engine.step();
  if (waiting > 0) steps.set(index, step);
  const since = step - (steps.get(index) ?? -Infinity);
  return waiting > 0 || (since > 0 && since <= LINGER_SECONDS * road.closeUp.steps_per_second());
}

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
  let clearance = 4 * em;
  if (road.scenario.peek().meter > 0) {
    const lit = meterLit(line, road);
    const size = METER_SIZE * em;
    const top = lanes.y + lanes.height + 2 * em;
    const colour = { red: colours.signal, green: colours.go, both: colours.paint }[lit];
    lettering.fill({ x: x - 1.5 * em, y: top, width: 3 * em, height: y - top }, colour);
    paintSign(lettering, { kind: "light" }, lit, { x, y: Math.min(y + 0.55 * size, foot - size / 2 - 1) }, size);
    clearance += size / 2;
  }
  if (!isCounted(lettering, line, road)) return;
  const text = `← ${waitingText(line.waiting)}`;
  // Where it has no room below the ramp, it lies on the line that it counts and hides nobody who merges.
  const side = foot - y < 15 * em ? -1 : 1;
  const middle = x + side * (clearance + lettering.tagSize(text).width / 2);
  lineTag(lettering, text, { x: middle, y: Math.min(y + 12 * em, foot - 10 * em) });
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
  if (isInView(start) && isCounted(lettering, { index: START, waiting }, road)) {
    const text = `← ${waitingText(waiting)}`;
    const room = lettering.tagSize(text).width;
    const offset = (lettering.tagSize(t.openMarks.start).width + room) / 2 + 9;
    const x = row.claim(start.x - offset, room) ?? row.claim(start.x + offset, room);
    if (x !== undefined) lineTag(lettering, text, { x, y });
  }
  for (const line of ramps) labelRampLine(lettering, line, notes, road);
}

/** A tag that shrinks with a small horseshoe. `place` gives its middle for its size. */
function ringTag(lettering: Lettering, text: string, place: (size: { width: number; height: number }) => Point): void {
  const { context, em } = lettering;
  const scale = Math.min(1, Math.max(lettering.height / ROOMY_RING, SMALLEST_TYPE / TYPE_SIZE) / em);
  const full = lettering.tagSize(text);
  const size = { width: scale * full.width, height: scale * full.height };
  const { x, y } = place(size);
  context.save();
  context.translate(Math.round(Math.max(size.width / 2, Math.min(x, lettering.width - size.width / 2))), Math.round(y));
  context.scale(scale, scale);
  lineTag(lettering, text, { x: 0, y: 0 });
  context.restore();
}

/** Near the top there is room inside the horseshoe. Further down the numbers stand there, and it goes outside. */
function labelRingRamp(lettering: Lettering, { waiting, at }: RampLine, centre: Point, outer: number): void {
  const inner = Math.hypot(at.x - centre.x, at.y - centre.y);
  const outwards = { x: (at.x - centre.x) / inner, y: (at.y - centre.y) / inner };
  ringTag(lettering, formatted(waiting, 0), ({ width, height }) => {
    const clearance = 3 + (Math.abs(outwards.x) * width + Math.abs(outwards.y) * height) / 2;
    const radius = -outwards.y > NEAR_THE_TOP ? inner - clearance : 1.04 * outer + clearance;
    return { x: centre.x + radius * outwards.x, y: centre.y + radius * outwards.y };
  });
}

/** The names stand outside the horseshoe's tips, and the count between them. */
export function labelRingEnds(lettering: Lettering, { centre }: RingNotes, ends: EndMarks, road: Road): void {
  const { colours, em } = lettering;
  const { start, end, waiting } = ends;
  const outer = Math.hypot(start.x - centre.x, start.y - centre.y);
  const y = Math.min(start.y + 19 * em, lettering.height - 7 * em);
  lettering.text(t.openMarks.start, { x: start.x - 8 * em, y }, colours.faint, 1);
  lettering.text(t.openMarks.end, { x: end.x + 8 * em, y }, colours.faint, 0);
  for (const line of ends.ramps) if (isCounted(lettering, line, road)) labelRingRamp(lettering, line, centre, outer);
  if (!isCounted(lettering, { index: START, waiting }, road)) return;
  const gap = end.x - start.x;
  const isRoomy = lettering.tagSize(waitingText(waiting)).width < 0.62 * gap;
  ringTag(lettering, isRoomy ? waitingText(waiting) : formatted(waiting, 0), ({ width, height }) => ({
    x: Math.max(centre.x, start.x + 0.3 * gap + width / 2),
    y: Math.min(centre.y + 0.93 * outer, lettering.height - height / 2),
  }));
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
