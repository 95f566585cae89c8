// A chart as SVG elements. All styling is in attributes, so that an exported file needs no style sheet.
import { pairs } from "d3-array";
import { area, line } from "d3-shape";
import type { JSX } from "preact";
import type { Chart, Sample } from "../engine/pkg/twolane";
import { lineOf } from "./drafts";
import { type ChartGeometry, SWATCH, type LegendEntry, visible } from "./geometry";
import { t } from "../text";
import type { Colours } from "../theme/colours";
import { fullCurveName } from "../words/charts";
import { type Look, looksOf } from "./look";

const UNSETTLED_OPACITY = 0.4;

export function legendOf(chart: Chart, colours: Colours): LegendEntry[] {
  if (chart.kind === "own" && chart.curves[0]?.name.type !== "value") return [];
  const looks = looksOf(chart.curves, colours);
  const entries = chart.curves.flatMap((curve, index) => {
    const look = looks[index];
    return look && curve.role !== "unfinished" ? [{ label: fullCurveName(curve), look }] : [];
  });
  const cross = looks.find((look, index) => !look.hasLine && chart.curves[index]?.samples.length);
  return cross ? [...entries, { label: t.curves.unfinished, look: { ...cross, colour: colours.faint } }] : entries;
}

interface MarkerProps {
  look: Look;
  x: number;
  y: number;
  radius: number;
  fill: string;
}

export function Marker({ look, x, y, radius, fill }: MarkerProps): JSX.Element {
  const transform = `translate(${x.toFixed(1)} ${y.toFixed(1)}) scale(${radius})`;
  return <path d={look.marker} transform={transform} fill={fill} stroke={look.colour} stroke-width={0.45} />;
}

function stroke({ colour, dash, thickness }: Look, em: number): Record<string, string | number | undefined> {
  const dashes = dash ? dash.replace(/[\d.]+/g, (length) => String(Number(length) * em)) : undefined;
  return {
    fill: "none",
    stroke: colour,
    "stroke-width": thickness * em,
    "stroke-dasharray": dashes,
    "stroke-linejoin": "round",
  };
}

export function Swatch({ look, em, withMarker }: { look: Look; em: number; withMarker: boolean }): JSX.Element {
  return (
    <>
      {look.hasLine && <path d={`M0 0h${SWATCH * em}`} {...stroke(look, em)} />}
      {(withMarker || !look.hasLine) && (
        <Marker look={look} x={(SWATCH / 2) * em} y={0} radius={3.2 * em} fill={look.colour} />
      )}
    </>
  );
}

export function Axes({ geometry }: { geometry: ChartGeometry }): JSX.Element {
  const { left, right, top, bottom, x, y, em, colours } = geometry;
  const title = ({ name, unit }: ChartGeometry["x"]): JSX.Element => (
    <>
      <tspan fill={colours.ink} font-weight={600}>
        {name}
      </tspan>{" "}
      {unit && `(${unit})`}
    </>
  );
  return (
    <g fill={colours.faint}>
      <path d={y.ticks.map(({ at }) => `M${left} ${at}H${right}`).join("")} stroke={colours.grid} stroke-width={em} />
      <path
        d={`M${left} ${bottom}H${right}${x.ticks.map(({ at }) => `M${at} ${bottom}v${4 * em}`).join("")}`}
        stroke={colours.faint}
        stroke-width={em}
      />
      {y.ticks.map(({ at, text }) => (
        <text x={left - 6 * em} y={at + 4 * em} text-anchor="end">
          {text}
        </text>
      ))}
      {x.ticks.map(({ at, text }) => (
        <text x={at} y={bottom + 17 * em} text-anchor="middle">
          {text}
        </text>
      ))}
      <text x={10 * em} y={top - 12 * em}>
        {title(y)}
      </text>
      <text x={right} y={bottom + 33 * em} text-anchor="end">
        {title(x)}
      </text>
    </g>
  );
}

interface SeriesProps {
  geometry: ChartGeometry;
  samples: Sample[];
  look: Look;
  markerEvery: number;
  /** Where its line runs. */
  course: Sample[];
}

/** What has not settled yet is pale, with hollow markers. */
function Series({ geometry, samples, look, markerEvery, course }: SeriesProps): JSX.Element {
  const { x, y, em, colours, top, bottom } = geometry;
  // On a logarithmic axis an error is a factor, or the band would drop to the floor.
  const shifted = ({ y: value, error }: Sample, sign: number): number =>
    y.isLog ? value * Math.exp((sign * (error ?? 0)) / value) : value + sign * (error ?? 0);
  const edge = (sign: number) => (sample: Sample) => Math.max(top, Math.min(bottom, y.place(shifted(sample, sign))));
  const across = (sample: Sample): number => x.place(sample.x);
  const band = area(across, edge(-1), edge(1)).digits(1);
  const path = line(across, edge(0)).digits(1);
  const doubtful = pairs(course).filter((pair) => pair.some((sample) => !sample.settled));
  const marked = samples.filter((_, index) => !look.hasLine || index % markerEvery === 0);
  return (
    <g>
      {look.hasLine && (
        <>
          <path class="band" d={band(course) ?? ""} fill={look.colour} opacity={0.18} />
          <path
            class="unsettled"
            d={doubtful.map((pair) => path(pair)).join("")}
            {...stroke(look, em)}
            opacity={UNSETTLED_OPACITY}
          />
          <path class="settled" d={path.defined((sample) => sample.settled)(samples) ?? ""} {...stroke(look, em)} />
        </>
      )}
      {look.marker &&
        marked.map((sample) => (
          <Marker
            look={look}
            x={across(sample)}
            y={y.place(sample.y)}
            radius={2.8 * em}
            fill={sample.settled ? look.colour : colours.paper}
          />
        ))}
    </g>
  );
}

interface PlotProps {
  chart: Chart;
  geometry: ChartGeometry;
  /** Marks every so many samples; none if left out. */
  markerEvery?: number | undefined;
}

export function Plot({ chart, geometry, markerEvery }: PlotProps): JSX.Element {
  const { em, colours, x, top, bottom } = geometry;
  const series = looksOf(chart.curves, colours).map((look, index) => (
    <Series
      geometry={geometry}
      samples={visible(chart, chart.curves[index]?.samples ?? [])}
      look={markerEvery || !look.hasLine ? look : { ...look, marker: "" }}
      markerEvery={markerEvery ?? 1}
      course={chart.curves[index] ? lineOf(chart, chart.curves[index]) : []}
    />
  ));
  return (
    <>
      {geometry.legend.map(({ label, look, x, y }) => (
        <g transform={`translate(${x} ${y})`}>
          <Swatch look={look} em={em} withMarker={markerEvery !== undefined} />
          <text x={(SWATCH + 5) * em} y={4 * em} fill={colours.ink}>
            {label}
          </text>
        </g>
      ))}
      <Axes geometry={geometry} />
      {chart.kind === "profile" && (
        <g>
          <path d={`M${x.place(0)} ${top}V${bottom}`} stroke={colours.truck} stroke-width={2 * em} />
          <text x={x.place(0) + 5 * em} y={top + 10 * em} fill={colours.ink}>
            {t.chart.truckHere}
          </text>
        </g>
      )}
      {series.reverse()}
    </>
  );
}
