// Names written on the curves, and the loss to trucks shaded between two of them.
import { max } from "d3-array";
import { area } from "d3-shape";
import type { JSX } from "preact";
import type { Chart, CurveName, Point } from "../engine/pkg/twolane";
import { t } from "../text";
import { TYPE_SIZE } from "../theme/type";
import { curveName } from "../words/charts";
import { heightOf, lineOf } from "./drafts";
import { type ChartGeometry, textWidth } from "./geometry";
import { looksOf } from "./look";
import { densified, leaderOf, placeLabels } from "./placeLabels";

/** A thinner band is noise, or cannot be seen. */
const THINNEST_LOSS_PIXELS = 8;
/** In ems. A narrower chart has brief names, and none for the loss. */
const NARROW = 280;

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
  const isNarrow = right - left < NARROW * em;
  const shortNames: Partial<Record<CurveName["type"], string>> = {
    if_no_trucks: t.curves.noTrucks,
    if_all_trucks: t.curves.allTrucks,
  };
  const labels = [
    ...chart.curves.map((curve, index) => ({
      text: (isNarrow && shortNames[curve.name.type]) || curveName(curve),
      along: lines[index] ?? [],
      colour: curve.role === "trucks" ? colours.accent : looks[index]?.colour,
      isMain: curve.role === "main",
    })),
    ...(thickest > THINNEST_LOSS_PIXELS * em && !isNarrow
      ? [{ text: t.diagram.lost, along: middles, colour: colours.ink, isMain: false }]
      : []),
  ];
  const hasOneMain = labels.filter(({ isMain }) => isMain).length === 1;
  const wishes = labels.map(({ text, along, isMain }) => ({
    width: textWidth(text, em),
    height: (TYPE_SIZE + 2) * em,
    along,
    // The dots of running roads are mostly in light traffic.
    bestPlace: isMain ? 0.75 : 0.3,
    isOnTop: isMain && hasOneMain,
  }));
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
        const [start] = leaderOf(place);
        const isLeft = place.x + width <= anchor.x;
        const hasLeader = place.isFar || along === middles;
        return (
          <g fill={colour}>
            {hasLeader && (
              <path d={`M${start.x} ${start.y}L${anchor.x} ${anchor.y}`} stroke={colour} stroke-width={em} />
            )}
            <text
              x={isLeft ? place.x + width - 1 : place.x + 1}
              y={place.y + 0.78 * height}
              text-anchor={isLeft ? "end" : "start"}
              font-weight={isMain ? 700 : 500}
              stroke={colours.paper}
              stroke-width={3 * em}
              stroke-linejoin="round"
              paint-order="stroke"
            >
              {text}
            </text>
          </g>
        );
      })}
    </g>
  );
}
