// The words of the close-up: its plugs and queues, and the gap that a driver's decision turns on.
import type { CloseUpNotes, GapMark } from "../engine/pkg/twolane";
import type { Road } from "../play/road";
import { t } from "../text";
import { distance } from "../words/units";
import { LabelRow, type Lettering } from "./lettering";
import { paintCloseUpThings } from "./thingPainting";

/** Fewer cars are shaded, but not worth words. */
const SHORTEST_LABELLED_QUEUE = 2;

function labelMarks(
  lettering: Lettering,
  { marks, lanes: { y: top } }: CloseUpNotes,
  row: LabelRow,
  isWide: boolean,
): void {
  const { em, colours, width } = lettering;
  const label = (text: string, x: number, colour: string): void => {
    const middle = row.claim(x, lettering.measure(text));
    if (middle !== undefined) lettering.text(text, { x: middle, y: top - 15 * em }, colour);
  };
  for (const { area, cars, is_sealed, plug } of marks) {
    let front = Math.min(area.x + area.width, width);
    if (plug) {
      const [from, to] = [plug.area.x, plug.area.x + plug.area.width];
      const text = t.closeUp[width <= 560 * em ? "shortPlug" : isWide ? "widePlug" : "plug"][plug.plug.kind];
      const [low, high] = [top - 2 * em, top - 6 * em];
      lettering.line(
        [
          { x: from, y: low },
          { x: from, y: high },
          { x: to, y: high },
          { x: to, y: low },
        ],
        colours.ink,
      );
      label(text, (from + to) / 2, colours.ink);
      front = Math.min(from, (from + to - lettering.measure(text)) / 2);
    }
    const text = t.closeUp[is_sealed || plug ? "queue" : "leakingQueue"](cars);
    const middle = Math.min(
      (Math.max(0, area.x) + front) / 2,
      plug ? front - lettering.measure(text) / 2 - 12 * em : width,
    );
    if (cars >= SHORTEST_LABELLED_QUEUE) label(text, middle, colours.ink);
  }
}

/** It stands on the road's edge, beside the lane that it is about. */
function labelGap(lettering: Lettering, { test, needed }: GapMark, { lanes }: CloseUpNotes): void {
  const { em, colours } = lettering;
  const [needs, has] = [distance(test.needed), distance(test.available)];
  const words = test.reading === "gap_ahead" ? t.closeUp.ownGap : t.closeUp.gap;
  const text = test.available < 0 ? t.closeUp.gapTaken : words(needs, has, test.reading === "gap_back");
  const x = new LabelRow(0, lettering.width).claim(needed.x + needed.width / 2, lettering.tagSize(text).width) ?? 0;
  const isUpper = needed.y + needed.height / 2 <= lanes.y + lanes.height / 2;
  const y = isUpper ? needed.y - 12 * em : Math.min(needed.y + needed.height + 12 * em, lettering.height - 9 * em);
  lettering.tag(text, { x, y }, colours.paper, colours.ink);
}

export function labelCloseUp(lettering: Lettering, notes: CloseUpNotes, road: Road): void {
  const row = new LabelRow(0, lettering.width);
  paintCloseUpThings(lettering, notes, row, road.selectedThing.peek());
  if (notes.gap) labelGap(lettering, notes.gap, notes);
  else labelMarks(lettering, notes, row, road.scenario.peek().lanes > 2);
}
