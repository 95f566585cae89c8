// Running roads as files: their pictures, their remembered trajectories and their readouts.
import { max, range, sum } from "d3-array";
import {
  detector_csv,
  type FilePart,
  first_exported_step,
  needs_all_columns,
  readout_csv,
  step_csv,
  trajectory_csv,
} from "../engine/pkg/twolane";
import { hasDetector } from "../engine/things";
import { csvFile, pngFile } from "../export/files";
import { canEncodeVideo, type StartVideo, withWorkingCodec } from "../export/films";
import { type Ending, type Span, useOffer } from "../export/offers";
import type { Player } from "../play/player";
import type { Road } from "../play/road";
import { canvasPixelRatio } from "../state/frame";
import { colours } from "../state/preferences";
import { t } from "../text";
import { FONTS } from "../theme/type";
import { roadLetter } from "../words/charts";
import { animation } from "./animation";
import { recentSpan, type Replay, replayed } from "./replay";
import { spaceTimeSheet } from "./spaceTimeSheet";

const CAPTION_HEIGHT = 28;

/** Each road's canvases as they are on screen, under a line with its scenario. */
function picture(roads: Road[]): Promise<Blob> {
  const { paper, ink } = colours.peek();
  const caption = CAPTION_HEIGHT * canvasPixelRatio();
  const canvasesOf = (road: Road): HTMLCanvasElement[] =>
    [...road.pictures].map(({ canvas }) => canvas).filter((canvas) => canvas.clientWidth > 0);
  const canvases = roads.flatMap(canvasesOf);
  const width = max(canvases, (canvas) => canvas.width) ?? 1;
  const height = sum(canvases, (canvas) => canvas.height) + caption * roads.length;
  return pngFile(width, height, (context) => {
    context.fillStyle = paper;
    context.fillRect(0, 0, width, height);
    context.fillStyle = ink;
    context.font = `${caption * 0.46}px ${FONTS}`;
    let y = 0;
    for (const road of roads) {
      const { settings, step } = road.readout.peek();
      context.fillText(
        `${settings}&step=${step}`.replaceAll("&", ",  "),
        caption / 3,
        y + caption * 0.7,
        width - caption,
      );
      y += caption;
      for (const canvas of canvasesOf(road)) {
        context.drawImage(canvas, 0, y);
        y += canvas.height;
      }
    }
  });
}

/** Describes each next piece of one file, by the position of its road. */
function partsOfFile(roads: Road[]): (index: number) => FilePart {
  const with_all_columns = roads.some(({ engine }) => needs_all_columns(engine));
  let parts = 0;
  return (index) => ({ road_name: roadLetter(index), with_header: parts++ === 0, with_all_columns });
}

function fileOfEach(roads: Road[], rowsOf: typeof readout_csv): Blob {
  const nextPart = partsOfFile(roads);
  return csvFile(roads.map(({ engine }, index) => rowsOf(engine, nextPart(index))));
}

function trajectories(roads: Road[]): Blob {
  const nextPart = partsOfFile(roads);
  const parts = roads.flatMap(({ engine }, index) => {
    const steps = range(first_exported_step(engine, roads.length), engine.step() + 1);
    return steps.map((step) => trajectory_csv(engine, step, nextPart(index)));
  });
  return csvFile(parts);
}

async function series({ roads, goTo }: Replay, { from, to }: Span): Promise<Blob> {
  const lines: string[] = [];
  const nextPart = partsOfFile(roads);
  for (let step = from; step <= to; step++) {
    await goTo(step);
    roads.forEach(({ engine }, index) => lines.push(step_csv(engine, nextPart(index))));
  }
  return csvFile(lines);
}

/** The maker of an MP4 is given the video to shoot. */
type Maker = (replay: Replay, span: Span, startVideo?: StartVideo) => Promise<Blob>;

function useSpanOffer(player: Player, title: string, makers: Partial<Record<Ending, Maker>>): void {
  const files = Object.entries(makers).map(([ending, make]) => {
    const file = (span: Span): Promise<Blob | undefined> => {
      const take = (startVideo?: StartVideo): Promise<Blob | undefined> =>
        replayed(player.roads.peek(), span, title, (replay) => make(replay, span, startVideo));
      return ending === "mp4" ? withWorkingCodec(take) : take();
    };
    return [ending, file] as const;
  });
  useOffer({ title, usualSpan: () => recentSpan(player.roads.peek()), files: Object.fromEntries(files) });
}

export function useRoadOffers(player: Player): void {
  const roads = (): Road[] => player.roads.peek();
  const readouts = (): Blob => fileOfEach(roads(), readout_csv);
  useOffer({ title: t.exports.pictures, files: { png: () => picture(roads()) } });
  useOffer({ title: t.exports.readouts, files: { csv: readouts } });
  const minutes = (): Blob => fileOfEach(roads(), detector_csv);
  const hasMinutes = player.roads.value.some((road) => hasDetector(road.scenario.value));
  useOffer(hasMinutes ? { title: t.detector.file, files: { csv: minutes } } : undefined);
  useOffer({ title: t.exports.trajectories, files: { csv: () => trajectories(roads()) } });
  useSpanOffer(player, t.exports.animation, { gif: animation, ...(canEncodeVideo && { mp4: animation }) });
  useSpanOffer(player, t.spaceTime.title, { png: (replay, span) => spaceTimeSheet(replay, span) });
  useSpanOffer(player, t.exports.asDots, { png: (replay, span) => spaceTimeSheet(replay, span, true) });
  useSpanOffer(player, t.exports.series, { csv: series });
}
