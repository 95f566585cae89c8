// A chart of kind "sketch": a few vehicles on numbered cells, with a measured span.
import { max, range } from "d3-array";
import type { JSX } from "preact";
import type { Chart, Curve, Sample } from "../engine/types";
import type { Canvas } from "./frame";

export function Sketch({ chart, canvas }: { chart: Chart; canvas: Canvas }): JSX.Element {
  const { width, height, em, inks } = canvas;
  const cells = (max(chart.curves.flatMap((curve) => curve.samples.map(({ x }) => x))) ?? 0) + 3;
  const cell = Math.min((width - 24) / cells, 44 * em);
  const lane = Math.min(Math.max(1.3 * cell, 30 * em), (height - 90 * em) / 2);
  const [left, top] = [(width - cells * cell) / 2, height / 2 - lane];
  const x = (position: number): number => left + (position + 1) * cell;
  const y = (sample: Sample): number => top + (1 - sample.y) * lane;

  const vehicle = (sample: Sample, role: Curve["role"]): JSX.Element => (
    <g transform={`translate(${x(sample.x)} ${y(sample) + lane / 2}) scale(${cell})`}>
      {role === "trucks" ? (
        <path d="M.03-.33h.66v.66h-.66zM.73-.28h.15q.1 0 .1.1v.36q0 .1-.1.1h-.15z" fill={inks.trucks} />
      ) : (
        <>
          <rect x={0.08} y={-0.23} width={0.84} height={0.46} rx={0.16} fill={inks.series[0]} />
          <rect x={0.56} y={-0.16} width={0.13} height={0.32} rx={0.04} fill={inks.paper} />
        </>
      )}
    </g>
  );

  const span = ({ label, samples: [from, to] }: Curve): JSX.Element | undefined => {
    if (!from || !to) return undefined;
    const [outwards, edge] = from.y === 1 ? [-1, top] : [1, top + 2 * lane];
    return (
      <g fill={inks.text} text-anchor="middle">
        <rect x={x(from.x)} y={y(from)} width={x(to.x + 1) - x(from.x)} height={lane} fill={inks.cars} opacity={0.2} />
        {range(from.x, to.x + 1).map((position) => (
          <text x={x(position + 0.5)} y={y(from) + lane / 2 + 4 * em}>
            {position - from.x + 1}
          </text>
        ))}
        <path
          d={`M${x(from.x)} ${edge + outwards * 4}v${outwards * 6 * em}H${x(to.x + 1)}v${-outwards * 6 * em}`}
          fill="none"
          stroke={inks.text}
          stroke-width={1.5 * em}
        />
        <text
          x={Math.min((x(from.x) + x(to.x + 1)) / 2, width - label.length * 3.4 * em)}
          y={edge + (outwards * 22 + 4) * em}
          font-weight={600}
        >
          {label}
        </text>
      </g>
    );
  };

  const grid = range(cells + 1).map((index) => `M${left + index * cell} ${top}v${2 * lane}`);
  return (
    <>
      <rect x={left} y={top} width={cells * cell} height={2 * lane} fill={inks.grid} />
      <path d={`${grid.join("")}M${left} ${top + lane}h${cells * cell}`} stroke={inks.paper} stroke-width={1.5} />
      {chart.curves.map((curve) =>
        curve.role === "main" ? span(curve) : curve.samples.map((sample) => vehicle(sample, curve.role)),
      )}
      <text x={width / 2} y={height - 8 * em} text-anchor="middle" fill={inks.faint}>
        One box is a cell. Trucks are orange. Traffic moves →
      </text>
    </>
  );
}
