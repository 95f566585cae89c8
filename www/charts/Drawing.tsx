// A chart's contents at a given size. The page and the exports both draw through this.
import type { JSX } from "preact";
import type { Chart } from "../engine/types";
import { type Canvas, type Frame, frameOf, type LegendEntry, TYPE_SIZE } from "./frame";
import { FONTS, type Inks } from "./look";
import { legendOf, Plot } from "./Plot";
import { Sketch } from "./Sketch";

export interface Subject {
  chart: Chart;
  markerEvery?: number | undefined;
  /** Drawn on top, such as the live dot. */
  overlay?: {
    legend(inks: Inks): LegendEntry[];
    draw(frame: Frame): JSX.Element;
  };
}

export function frameFor({ chart, overlay }: Subject, canvas: Canvas): Frame {
  return frameOf(chart, canvas, [...legendOf(chart, canvas.inks), ...(overlay?.legend(canvas.inks) ?? [])]);
}

export function Drawing({ subject, frame }: { subject: Subject; frame: Frame }): JSX.Element {
  const { chart, markerEvery, overlay } = subject;
  return (
    <g font-family={FONTS} font-size={TYPE_SIZE * frame.em}>
      {chart.kind === "sketch" ? (
        <Sketch chart={chart} canvas={frame} />
      ) : (
        <Plot chart={chart} frame={frame} markerEvery={markerEvery} />
      )}
      {overlay?.draw(frame)}
    </g>
  );
}
