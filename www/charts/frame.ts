// The geometry of a chart: its scales, its legend's layout, and the words on its axes.
import { extent, max, nice, range, ticks } from "d3-array";
import type { Axis, Chart, Sample } from "../engine/types";
import { conversion } from "../state/units";
import type { Inks, Look } from "./look";

export interface Canvas {
  width: number;
  height: number;
  /** The factor on type and lines. */
  em: number;
  inks: Inks;
}

/** An axis whose ticks are round in the units shown, and which places values given in model units. */
export interface Ruler {
  place(value: number): number;
  valueAt(pixel: number): number;
  ticks: { at: number; text: string }[];
  name: string;
  unit: string;
  isLog: boolean;
}

export interface LegendEntry {
  label: string;
  look: Look;
}

export interface Frame extends Canvas {
  left: number;
  right: number;
  top: number;
  bottom: number;
  x: Ruler;
  y: Ruler;
  legend: (LegendEntry & { x: number; y: number })[];
}

type Span = [number, number];

export const TYPE_SIZE = 12;
export const SWATCH = 22;
const SYMBOLS: Partial<Record<string, string>> = { density: " ρ", flow: " J" };

/** SVG cannot wrap or measure text, so widths are estimated, generously. */
function textWidth(text: string, em: number): number {
  return text.length * TYPE_SIZE * 0.55 * em;
}

/** d3-scale would do this too, but its colour and date support costs 11 kB of the page's 250. */
function ruler(axis: Axis, domain: Span, [start, end]: Span, spacing: number, isExact = false): Ruler {
  const { factor, unit } = conversion(axis.unit);
  const count = Math.max(4, Math.abs(end - start) / spacing);
  const straight = (value: number): number =>
    axis.log ? Math.log10(Math.max(value * factor, Number.MIN_VALUE)) : value * factor;
  const shown = (position: number): number => (axis.log ? 10 ** position : position);
  const [low, high] = [straight(domain[0]), straight(domain[1])];
  const [from, to] = axis.log ? [Math.floor(low), Math.ceil(high)] : isExact ? [low, high] : nice(low, high, count);
  const pixelOf = (position: number): number => start + ((end - start) * (position - from)) / (to - from || 1);
  const positions = axis.log ? range(from, to + 1) : ticks(from, to, count);
  return {
    place: (value) => pixelOf(straight(value)),
    valueAt: (pixel) => shown(from + ((pixel - start) / (end - start)) * (to - from)) / factor,
    ticks: positions.map((position) => ({
      at: pixelOf(position),
      text: axis.log && position < -3 ? `1e${position}` : String(Number(shown(position).toPrecision(9))),
    })),
    name: `${axis.label}${SYMBOLS[axis.name] ?? ""}`,
    unit,
    isLog: axis.log,
  };
}

function logDomain(values: number[]): Span {
  const [low = 1, high = 10] = extent(values.filter((value) => value > 0));
  return [low, Math.max(high, low * 10)];
}

function layOutLegend(entries: LegendEntry[], { width, em }: Canvas): Frame["legend"] {
  const start = 10 * em;
  let [x, y] = [start, 11 * em];
  return entries.map((entry) => {
    const room = textWidth(entry.label, em) + (SWATCH + 5) * em;
    if (x > start && x + room > width) [x, y] = [start, y + 17 * em];
    x += room + 10 * em;
    return { ...entry, x: x - room - 10 * em, y };
  });
}

export function visible(chart: Chart, samples: Sample[]): Sample[] {
  return samples.filter(({ x, y }) => x <= (chart.x_max ?? Infinity) && (!chart.y.log || y > 0));
}

export function frameOf(chart: Chart, canvas: Canvas, entries: LegendEntry[]): Frame {
  const { width, height, em } = canvas;
  const legend = layOutLegend(entries, canvas);
  const samples = chart.curves.flatMap((curve) => visible(chart, curve.samples));
  const [xs, ys] = [samples.map(({ x }) => x), samples.map(({ y }) => y)];
  const [top, bottom] = [(legend.at(-1)?.y ?? 0) + 34 * em, height - 38 * em];
  const yDomain: Span = chart.y.log ? logDomain(ys) : [0, (max(ys) ?? 0) * 1.04 || 1];
  const y = ruler(chart.y, yDomain, [bottom, top], 44 * em);
  const [left, right] = [
    Math.max(34 * em, (max(y.ticks, ({ text }) => textWidth(text, em)) ?? 0) + 16 * em),
    width - 20 * em,
  ];
  const [first = 0, last = 1] = chart.x_max === null ? extent(xs) : [0, chart.x_max];
  const x = ruler(chart.x, chart.x.log ? logDomain([1, ...xs]) : [first, last], [left, right], 85 * em, !chart.x.log);
  return { ...canvas, left, right, top, bottom, x, y, legend };
}
