// Names written on the curves, and the loss to trucks shaded between two of them.
import { max } from "d3-array";
import { area } from "d3-shape";
import type { JSX } from "preact";
import type { Chart, Point } from "../engine/pkg/twolane";
import { t } from "../text";
import { TYPE_SIZE } from "../theme/type";
import { curveName } from "../words/charts";
import { heightOf, lineOf } from "./drafts";
import { type ChartGeometry, textWidth } from "./geometry";
import { looksOf } from "./look";
import { densified, placeLabels } from "./placeLabels";

/** A thinner band is noise, or cannot be seen. */
const THINNEST_LOSS_PIXELS = 8;

/** The curve without trucks as a function of density, if the chart sets a flow or a speed against it. */
export function withoutTrucks(chart: Chart): ((density: number) => number) | undefined {
  const curve = chart.curves.find(({ name }) => name.type === "if_no_trucks");
  const isLoss = chart.y.quantity === "flow" || chart.y.quantity === "speed";
  return curve && curve.samples.length > 1 && isLoss ? heightOf(chart, curve) : undefined;
}

interface Props {
  chart: Chart;
  geometry: ChartGeometry;
  /** Pixels above the x axis that other words have taken. */
  footroom: number;
}

export function CurveLabels({ chart, geometry, footroom }: Props): JSX.Element {
  const { x, y, em, colours, left, right, top, bottom } = geometry;
  const lines = chart.curves.map((curve) =>
    densified(
      lineOf(chart, curve).map((sample) => ({ x: x.place(sample.x), y: y.place(sample.y) })),
      5 * em,
    ),
  );
  const free = withoutTrucks(chart);
  const band = (lines[0] ?? []).map((point) => ({
    ...point,
    above: Math.min(point.y, free ? y.place(free(x.valueAt(point.x))) : point.y),
  }));
  const thickest = max(band, (point) => point.y - point.above) ?? 0;
  const middles: Point[] = band
    .filter((point) => point.y - point.above > 0.7 * thickest)
    .map((point) => ({ x: point.x, y: (point.y + point.above) / 2 }));
  const looks = looksOf(chart.curves, colours);
  const labels = [
    ...chart.curves.map((curve, index) => ({
      text: curveName(curve),
      along: lines[index] ?? [],
      colour: curve.role === "trucks" ? colours.accent : looks[index]?.colour,
      isMain: curve.role === "main",
    })),
    ...(thickest > THINNEST_LOSS_PIXELS * em
      ? [{ text: t.diagram.lost, along: middles, colour: colours.ink, isMain: false }]
      : []),
  ];
  const wishes = labels.map(({ text, along }) => ({ width: textWidth(text, em), height: (TYPE_SIZE + 2) * em, along }));
  const places = placeLabels(wishes, lines, {
    x: left + 2,
    y: top - 6 * em,
    width: right - left + 8 * em,
    height: bottom - top + 4 * em - footroom,
  });
  const shade = area<(typeof band)[number]>(
    (point) => point.x,
    (point) => point.y,
    (point) => point.above,
  ).digits(1);
  return (
    <g class="curve-labels">
      {free && <path class="loss" d={shade(band) ?? ""} fill={colours.truck} opacity={0.2} />}
      {labels.map(({ text, colour, isMain, along }, index) => {
        const place = places[index];
        if (!place) return null;
        const { anchor, width, height } = place;
        const nearest = (from: number, size: number, to: number): number => Math.max(from, Math.min(from + size, to));
        const isLeft = place.x + width <= anchor.x;
        const hasLeader = place.isFar || along === middles;
        return (
          <g fill={colour}>
            {hasLeader && (
              <path
                d={`M${nearest(place.x, width, anchor.x)} ${nearest(place.y, height, anchor.y)}L${anchor.x} ${anchor.y}`}
                stroke={colour}
                stroke-width={em}
              />
            )}
            {along === middles && <circle cx={anchor.x} cy={anchor.y} r={1.8 * em} />}
            <text
              x={isLeft ? place.x + width - 1 : place.x + 1}
              y={place.y + 0.78 * height}
              text-anchor={isLeft ? "end" : "start"}
              font-weight={isMain ? 700 : 500}
            >
              {text}
            </text>
          </g>
        );
      })}
    </g>
  );
}
