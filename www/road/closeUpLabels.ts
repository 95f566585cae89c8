// The words of the close-up: its plugs and queues, its distance posts, and the gap that a driver's decision turns on.
import { tickStep } from "d3-array";
import { isOnRamp } from "../engine/course";
import type { CloseUpNotes, GapMark, OutOfView, QueueMark } from "../engine/pkg/twolane";
import { costs, LEAST_COST } from "../play/costs";
import type { Road } from "../play/road";
import { t } from "../text";
import { LIGHT } from "../theme/colours";
import { conversion, distance, formatted, withUnit } from "../words/units";
import { labelCloseUpEnds } from "./endLabels";
import { LabelRow, type Lettering } from "./lettering";
import { lineOfWords, paintCloseUpThings } from "./thingPainting";

/** Fewer cars are marked, but not worth words. */
const SHORTEST_LABELLED_QUEUE = 2;
/** In ems: the width below which labels are brief, the pixels from post to post, and the verge that a post needs. */
const NARROW = 560;
const POST_SPACING = 460;
const POST_ROOM = 17;
/** No post is nearer to the next than this many metres, which keeps their figures short. */
const FINEST_POSTS = 100;
const MOST_POST_TEXTS = 100;

/** By place. Other units or another language bring another lettering. */
const postTexts = new WeakMap<Lettering, Map<number, string>>();

function queueText({ queue: { head, count, is_stuck }, is_filing }: QueueMark): string {
  if (head.type !== "truck") return t.marks.vehicleQueue(count);
  return is_stuck ? t.marks.queue(count) : is_filing ? t.marks.filing : t.marks.slowed;
}

function labelQueues(lettering: Lettering, notes: CloseUpNotes, row: LabelRow, road: Road): void {
  const { lanes } = road.scenario.peek();
  const { em, colours, width } = lettering;
  const plugWords = width <= NARROW * em ? t.marks.shortPlug : lanes > 2 ? t.marks.widePlug : t.marks.plug;
  const y = lineOfWords(lettering, notes);
  // In a crowd, cars are slow behind a truck as they are everywhere.
  const doTrucksMatter = costs(road.readout.peek()).trucks >= LEAST_COST;
  for (const mark of notes.marks) {
    const { area, queue, plug } = mark;
    if (plug?.sight === "jam_alongside" && !doTrucksMatter) continue;
    let front = Math.min(area.x + area.width, width) - (queue.head.type === "thing" ? 14 * em : 0);
    if (plug) {
      const text = plugWords[plug.sight];
      const room = lettering.tagSize(text).width;
      const x = row.claim(plug.area.x + plug.area.width / 2, room);
      if (x !== undefined) lettering.tag(text, { x, y }, colours.paper, colours.ink);
      front = Math.min(front, (x ?? Infinity) - room / 2 - 5);
    }
    if (queue.count < SHORTEST_LABELLED_QUEUE) continue;
    const text = (area.x < 0 ? "← " : "") + queueText(mark);
    const room = lettering.tagSize(text).width;
    const middle = (Math.max(0, area.x) + front) / 2;
    const x = row.claim(plug || queue.head.type === "thing" ? Math.min(middle, front - room / 2 - 4) : middle, room);
    if (x !== undefined) lettering.tag(text, { x, y }, colours.ink, colours.paper);
  }
}

function paintPosts(lettering: Lettering, { picture, lanes, cell_width, scenery }: CloseUpNotes, road: Road): void {
  const { context, em, colours } = lettering;
  const top = lanes.y + lanes.height;
  const bottom = picture.y + picture.height;
  if (scenery === 0 || bottom - top < POST_ROOM * em) return;
  const { factor, name } = conversion("cells", Infinity);
  const finest = name === "kilometres" ? FINEST_POSTS / 1000 : 1;
  const spacing = Math.max(finest, tickStep(0, (POST_SPACING * em * factor) / cell_width, 1)) / factor;
  const y = Math.min(top + 20 * em, bottom - 8 * em);
  context.globalAlpha = scenery;
  const texts = postTexts.get(lettering) ?? new Map<number, string>();
  if (texts.size > MOST_POST_TEXTS) texts.clear();
  postTexts.set(lettering, texts);
  for (const { x, cells } of road.closeUp.posts(spacing)) {
    const text = texts.get(cells) ?? withUnit(formatted(cells * factor, name === "kilometres" ? 1 : 0), name);
    texts.set(cells, text);
    const width = lettering.measure(text) + 8 * em;
    lettering.fill({ x: Math.round(x) - em, y: top + 5 * em, width: 2 * em, height: y - top - 5 * em }, colours.rail);
    lettering.fill(
      { x: Math.round(x - width / 2), y: Math.round(y - 7.5 * em), width, height: 15 * em },
      colours.paper,
    );
    lettering.text(text, { x, y: y + 0.5 }, colours.faint);
  }
  context.globalAlpha = 1;
}

/** At the edge beyond which it lies. */
function labelOutOfView(lettering: Lettering, { cells, is_vehicle }: OutOfView, { lanes }: CloseUpNotes): void {
  const text = t.marks.outOfView(is_vehicle, distance(Math.max(1, Math.abs(cells))), cells > 0);
  const inset = lettering.tagSize(text).width / 2 + 6;
  const at = { x: cells > 0 ? lanes.x + lanes.width - inset : lanes.x + inset, y: lanes.y + lanes.height / 2 };
  lettering.tag(text, at, LIGHT.ink, lettering.colours.spotlight);
}

/** It stands on the road's edge, beside the lane that it is about. */
function labelGap(lettering: Lettering, { test, needed }: GapMark, { lanes }: CloseUpNotes, road: Road): void {
  const { em } = lettering;
  const needs = distance(test.needed);
  const has = distance(test.available);
  const words = test.reading === "gap_ahead" ? t.closeUp.ownGap : t.closeUp.gap;
  const text = test.available < 0 ? t.closeUp.gapTaken : words(needs, has, test.reading === "gap_back");
  const x = new LabelRow(0, lettering.width).claim(needed.x + needed.width / 2, lettering.tagSize(text).width) ?? 0;
  const driver = road.inspection.peek()?.vehicle;
  // Below the right lane it would hide a driver on the ramp.
  const isMerging = driver !== undefined && isOnRamp(driver, road.scenario.peek());
  const isUpper = needed.y + needed.height / 2 <= lanes.y + lanes.height / 2;
  const above = isMerging ? lanes.y - 8 * em : needed.y - 12 * em;
  const y = isUpper || isMerging ? above : Math.min(needed.y + needed.height + 12 * em, lettering.height - 9 * em);
  lettering.tag(text, { x, y }, LIGHT.ink, LIGHT.paper);
}

export function labelCloseUp(lettering: Lettering, notes: CloseUpNotes, road: Road): void {
  paintPosts(lettering, notes, road);
  labelTraffic(lettering, notes, road);
}

/** All but the posts, for small close-ups that stand side by side. */
export function labelTraffic(lettering: Lettering, notes: CloseUpNotes, road: Road): void {
  const row = new LabelRow(0, lettering.width);
  paintCloseUpThings(lettering, notes, road, row);
  labelCloseUpEnds(lettering, notes, road, row);
  if (notes.gap) labelGap(lettering, notes.gap, notes, road);
  else labelQueues(lettering, notes, row, road);
  if (notes.out_of_view) labelOutOfView(lettering, notes.out_of_view, notes);
}
