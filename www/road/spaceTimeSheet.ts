// The space-time diagram of a span of steps, on its own and fine enough for print.
import { range } from "d3-array";
import { type Scenario, space_time_row } from "../engine/pkg/twolane";
import { blankCanvas, pngOf } from "../export/files";
import type { Span } from "../export/offers";
import { t } from "../text";
import { type Colours, LIGHT } from "../theme/colours";
import { sharedSettings } from "../words/settings";
import { duration } from "../words/units";
import { Lettering } from "./lettering";
import { type Replay, roadTitle } from "./replay";
import { drawAxes, type KeyEntry, spaceTimeCaptions, spaceTimeKey } from "./spaceTimeLabels";

/** Eight inches at 300 dots each. */
const WIDTH = 800;
const RATIO = 3;
const LEFT = 80;
const RIGHT = 20;
const HEAD = 52;
const FOOT = 92;
/** In dots: the height that few rows are stretched to, and that above which rows are left out. */
const USUAL_HEIGHT = 1600;
const GREATEST_HEIGHT = 4000;

/** Single dots of the palest cars need a darker ground than their trails do. */
function coloursOf(isDotted: boolean): Colours {
  return isDotted ? { ...LIGHT, past: LIGHT.road } : LIGHT;
}

function keyOf({ group }: Scenario, isDotted: boolean): KeyEntry[] {
  return spaceTimeKey(coloursOf(isDotted), group > 0).filter(
    ({ background }) => !isDotted || background !== LIGHT.queue,
  );
}

function letter(lettering: Lettering, title: string, caption: string, settings: string, key: KeyEntry[]): void {
  const { context, height } = lettering;
  lettering.text(title, { x: LEFT, y: 18 }, LIGHT.ink, 0);
  lettering.text(caption, { x: LEFT, y: 36 }, LIGHT.faint, 0);
  let x = LEFT;
  for (const { words, background, backgroundImage } of key) {
    const y = height - 54;
    lettering.fill({ x, y: y - 6, width: 12, height: 12 }, LIGHT.edge);
    lettering.fill({ x: x + 1, y: y - 5, width: 10, height: 10 }, background);
    if (backgroundImage)
      for (const at of [2, 5, 8]) lettering.fill({ x: x + at, y: y + at - 6, width: 2, height: 2 }, LIGHT.glass);
    lettering.text(words, { x: x + 17, y }, LIGHT.ink, 0);
    x += lettering.measure(words) + 32;
  }
  context.font = context.font.replace(/[\d.]+px/, "9px");
  context.fillStyle = LIGHT.faint;
  const parts = ["twolane", ...settings.split(" · ")];
  const half = Math.ceil(parts.length / 2);
  [parts.slice(0, half), parts.slice(half)].forEach((line, row) =>
    context.fillText(line.join(" · "), LEFT, height - 28 + 13 * row, WIDTH - LEFT - RIGHT),
  );
}

export async function spaceTimeSheet(
  { roads, isChanged, goTo }: Replay,
  { from, to }: Span,
  isDotted = false,
): Promise<Blob> {
  const stride = Math.ceil((to - from + 1) / (GREATEST_HEIGHT / roads.length));
  const steps = range(from, to + 1, stride);
  const dots = Math.max(1, Math.floor(USUAL_HEIGHT / roads.length / steps.length));
  const area = { x: LEFT, y: HEAD, width: WIDTH - LEFT - RIGHT, height: (steps.length * dots) / RATIO };
  const height = Math.ceil(HEAD + area.height + FOOT);
  const sheets = roads.map((road) => {
    const lettering = new Lettering(blankCanvas(WIDTH * RATIO, height * RATIO), WIDTH, height, 1, LIGHT, RATIO);
    lettering.clear();
    return { road, lettering };
  });
  const surface = { area, pixel_ratio: RATIO, boldness: 1, palette: coloursOf(isDotted) };
  for (const [row, step] of steps.entries()) {
    await goTo(step);
    for (const { road, lettering } of sheets) {
      const image = new ImageData(
        new Uint8ClampedArray(space_time_row(road.engine, surface, isDotted)),
        area.width * RATIO,
      );
      for (const dot of range(dots))
        lettering.context.putImageData(image, LEFT * RATIO, HEAD * RATIO + row * dots + dot);
    }
  }
  const whole = blankCanvas(WIDTH * RATIO, height * RATIO * roads.length);
  const span = [t.exports.span(duration(from), duration(to))];
  if (stride > 1) span.push(t.exports.stride(duration(stride)));
  sheets.forEach(({ road: { engine }, lettering }, position) => {
    const rows = steps.length * stride;
    const layout = { area, first_cell: 0, first_step: from, rows, row_height: area.height / rows };
    drawAxes(lettering, layout, engine.scenario().length, 17);
    const title = [
      isDotted ? t.exports.dotted : t.exports.trailed,
      ...(roads.length > 1 ? [roadTitle(roads, position)] : []),
    ].join(" · ");
    letter(
      lettering,
      title,
      [spaceTimeCaptions(engine.scenario()).caption, ...span].join(" "),
      sharedSettings([engine.scenario()]) + (isChanged ? ` · ${t.exports.changedOnItsWay}` : ""),
      keyOf(engine.scenario(), isDotted),
    );
    whole.drawImage(lettering.context.canvas, 0, position * height * RATIO);
  });
  return pngOf(whole);
}
