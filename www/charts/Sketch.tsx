// A chart of kind "sketch": a few vehicles on numbered cells, with the span that was found.
import { max, range } from "d3-array";
import type { JSX } from "preact";
import { cellMetres } from "../engine/catalogue";
import type { Chart, Curve, Sample } from "../engine/pkg/twolane";
import { t } from "../text";
import { curveName } from "../words/charts";
import { formatted, withUnit } from "../words/units";
import { type Sheet, textWidth } from "./geometry";

export function Sketch({ chart, sheet }: { chart: Chart; sheet: Sheet }): JSX.Element {
  const { width, height, em, colours } = sheet;
  // The finding stands above the road and the key below it, each in a line of its own.
  const above = 36 * em;
  const below = 26 * em;
  const cells = (max(chart.curves.flatMap((curve) => curve.samples.map(({ x }) => x))) ?? 0) + 3;
  const cell = Math.min((width - 24) / cells, 44 * em);
  const lane = Math.min(Math.max(1.2 * cell, 24 * em), (height - above - below) / 2);
  const left = (width - cells * cell) / 2;
  const top = above + (height - above - below) / 2 - lane;
  const x = (position: number): number => left + (position + 1) * cell;
  const y = (sample: Sample): number => top + (1 - sample.y) * lane;
  const fitted = (text: string): number | undefined =>
    textWidth(text, em) > width ? (12 * em * width) / textWidth(text, em) : undefined;

  const vehicle = (sample: Sample, role: Curve["role"]): JSX.Element => (
    <g transform={`translate(${x(sample.x)} ${y(sample) + lane / 2}) scale(${cell})`}>
      {role === "trucks" ? (
        <path d="M.03-.3h.66v.6h-.66zM.73-.26h.15q.1 0 .1.1v.32q0 .1-.1.1h-.15z" fill={colours.truck} />
      ) : (
        <>
          <rect x={0.1} y={-0.21} width={0.8} height={0.42} rx={0.16} fill={colours.series[0]} />
          <rect x={0.56} y={-0.15} width={0.13} height={0.3} rx={0.04} fill={colours.paper} />
        </>
      )}
    </g>
  );

  const finding = (curve: Curve): JSX.Element => {
    const label = curveName(curve);
    const [from, to] = curve.samples;
    const half = Math.min(textWidth(label, em), width) / 2;
    const middle = from && to ? (x(from.x) + x(to.x + 1)) / 2 : width / 2;
    return (
      <g fill={colours.ink} text-anchor="middle">
        {from && to && (
          <>
            <rect
              x={x(from.x)}
              y={y(from)}
              width={x(to.x + 1) - x(from.x)}
              height={lane}
              fill={colours.cars}
              opacity={0.2}
            />
            {cell > 14 * em &&
              range(from.x, to.x + 1).map((position) => (
                <text x={x(position + 0.5)} y={y(from) + lane / 2 + 4 * em}>
                  {position - from.x + 1}
                </text>
              ))}
            <path
              d={`M${x(from.x)} ${top - 4}v${-6 * em}H${x(to.x + 1)}v${6 * em}`}
              fill="none"
              stroke={colours.ink}
              stroke-width={1.5 * em}
            />
          </>
        )}
        <text
          x={Math.max(half, Math.min(middle, width - half))}
          y={top - 18 * em}
          font-weight={600}
          font-size={fitted(label)}
        >
          {label}
        </text>
      </g>
    );
  };

  const grid = range(cells + 1).map((index) => `M${left + index * cell} ${top}v${2 * lane}`);
  const key = t.chart.sketchKey(withUnit(formatted(cellMetres, 1), "metres"));
  return (
    <>
      <rect x={left} y={top} width={cells * cell} height={2 * lane} fill={colours.grid} />
      <path d={`${grid.join("")}M${left} ${top + lane}h${cells * cell}`} stroke={colours.paper} stroke-width={1.5} />
      {chart.curves.map((curve) =>
        curve.role === "main" ? finding(curve) : curve.samples.map((sample) => vehicle(sample, curve.role)),
      )}
      <text
        x={width / 2}
        y={top + 2 * lane + 18 * em}
        text-anchor="middle"
        fill={colours.faint}
        font-size={fitted(key)}
      >
        {key}
      </text>
    </>
  );
}
