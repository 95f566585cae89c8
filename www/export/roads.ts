// Running roads as files: their pictures, their remembered trajectories and their readouts.
import { max, range, sum } from "d3-array";
import type { Player } from "../play/player";
import type { Road } from "../play/road";
import { DARK, FONTS, LIGHT } from "../charts/look";
import { isDark } from "../state/preferences";
import { csvFile, pngFile } from "./files";
import { useOffer } from "./offers";

const CAPTION_HEIGHT = 28;

export function roadLetter(index: number): string {
  return String.fromCharCode("A".charCodeAt(0) + index);
}

/** Each road's canvases as they are on screen, under a line with its scenario. */
function picture(roads: Road[]): Promise<Blob> {
  const [inks, caption] = [isDark.peek() ? DARK : LIGHT, CAPTION_HEIGHT * devicePixelRatio];
  const canvasesOf = (road: Road): HTMLCanvasElement[] => [...road.pictures].map(({ canvas }) => canvas);
  const canvases = roads.flatMap(canvasesOf);
  const width = max(canvases, (canvas) => canvas.width) ?? 1;
  const height = sum(canvases, (canvas) => canvas.height) + caption * roads.length;
  return pngFile(width, height, (context) => {
    context.fillStyle = inks.paper;
    context.fillRect(0, 0, width, height);
    context.fillStyle = inks.text;
    context.font = `${caption * 0.46}px ${FONTS}`;
    let y = 0;
    for (const road of roads) {
      const { scenario, step } = road.readout.peek();
      context.fillText(
        `${scenario.replaceAll("&", ",  ")},  step ${step}`,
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

function trajectories(roads: Road[]): Blob {
  const parts = roads.flatMap(({ stage }, index) => {
    const steps = range(stage.first_exported_step(roads.length), stage.step() + 1);
    return steps.map((step) => stage.trajectory_csv(roadLetter(index), step, index === 0 && step === steps[0]));
  });
  return csvFile(parts);
}

export function useRoadOffers(player: Player): void {
  const roads = (): Road[] => player.roads.peek();
  const readouts = (): Blob =>
    csvFile(roads().map(({ stage }, index) => stage.readout_csv(roadLetter(index), index === 0)));
  useOffer({ title: "Road and space-time diagram", files: { png: () => picture(roads()) } });
  useOffer({ title: "Readouts", files: { csv: readouts } });
  useOffer({ title: "Trajectories", files: { csv: () => trajectories(roads()) } });
}
