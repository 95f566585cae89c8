// A chart's contents at a given size. The page and the exports both draw through this.
import type { JSX } from "preact";
import type { Chart } from "../engine/pkg/twolane";
import { FONTS, TYPE_SIZE } from "../theme/type";
import { CurveLabels } from "./CurveLabels";
import { SLOPE_LABELS_HEIGHT, SlopeLabels } from "./diagram/SlopeLabels";
import { type ChartGeometry, geometryOf, type Sheet } from "./geometry";
import { legendOf, Plot } from "./Plot";
import { Sketch } from "./Sketch";

export interface Subject {
  chart: Chart;
  markerEvery?: number | undefined;
  /** Names the curves where they run, in place of a legend. */
  namesOnCurves?: boolean;
  /** The words around it say what its one curve is. */
  hasNoLegend?: boolean;
  /** Says where the flow of its first curve rises, is highest and falls. */
  namesSlopes?: boolean;
  /** The y axis reaches at least this far, for what the overlay shows. */
  leastTop?: number;
  /** Drawn on top, such as the live dot. */
  overlay?: (geometry: ChartGeometry) => JSX.Element;
}

export function geometryFor({ chart, namesOnCurves, hasNoLegend, leastTop }: Subject, sheet: Sheet): ChartGeometry {
  return geometryOf(chart, sheet, namesOnCurves || hasNoLegend ? [] : legendOf(chart, sheet.colours), leastTop);
}

export function Drawing({ subject, geometry }: { subject: Subject; geometry: ChartGeometry }): JSX.Element {
  const { chart, markerEvery, namesOnCurves, namesSlopes } = subject;
  const footroom = namesSlopes ? SLOPE_LABELS_HEIGHT * geometry.em : 0;
  return (
    <g font-family={FONTS} font-size={TYPE_SIZE * geometry.em}>
      {namesSlopes && <SlopeLabels chart={chart} geometry={geometry} />}
      {chart.kind === "sketch" ? (
        <Sketch chart={chart} sheet={geometry} />
      ) : (
        <Plot chart={chart} geometry={geometry} markerEvery={markerEvery} />
      )}
      {namesOnCurves && <CurveLabels chart={chart} geometry={geometry} footroom={footroom} />}
    </g>
  );
}
