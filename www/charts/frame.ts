// The geometry of a chart: its scales, its legend's layout, and the words on its axes.
import { extent, max } from "d3-array";
import { type ScaleContinuousNumeric, scaleLinear, scaleLog } from "d3-scale";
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

export const TYPE_SIZE = 12;
export const SWATCH = 22;
const SYMBOLS: Partial<Record<string, string>> = { density: " ρ", flow: " J" };

/** SVG cannot wrap or measure text, so widths are estimated, generously. */
export function textWidth(text: string, em: number): number {
  return text.length * TYPE_SIZE * 0.55 * em;
}

function ruler(axis: Axis, domain: number[], range: number[], spacing: number, isExact = false): Ruler {
  const { factor, unit } = conversion(axis.unit);
  const count = Math.max(2, Math.abs((range[1] ?? 0) - (range[0] ?? 0)) / spacing);
  const scale: ScaleContinuousNumeric<number, number> = axis.log ? scaleLog() : scaleLinear();
  scale.domain(domain.map((value) => value * factor)).range(range);
  if (!isExact) scale.nice(count);
  const isPower = (value: number): boolean => Math.abs(Math.log10(value) - Math.round(Math.log10(value))) < 1e-9;
  const values = axis.log ? scale.ticks(10).filter(isPower) : scale.ticks(count);
  const text = axis.log
    ? (value: number): string => String(Number(value.toPrecision(1)))
    : scale.tickFormat(count, "~f");
  return {
    place: (value) => scale(axis.log ? Math.max(value * factor, Number.MIN_VALUE) : value * factor),
    valueAt: (pixel) => scale.invert(pixel) / factor,
    ticks: values.map((value) => ({ at: scale(value), text: text(value) })),
    name: `${axis.label}${SYMBOLS[axis.name] ?? ""}`,
    unit,
  };
}

function logDomain(values: number[]): number[] {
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
  const yDomain = chart.y.log ? logDomain(ys) : [0, (max(ys) ?? 0) * 1.04 || 1];
  const y = ruler(chart.y, yDomain, [bottom, top], 44 * em);
  const [left, right] = [
    Math.max(34 * em, (max(y.ticks, ({ text }) => textWidth(text, em)) ?? 0) + 16 * em),
    width - 16 * em,
  ];
  const [first = 0, last = 1] = chart.x_max === null ? extent(xs) : [0, chart.x_max];
  const x = ruler(chart.x, chart.x.log ? logDomain([1, ...xs]) : [first, last], [left, right], 85 * em, !chart.x.log);
  return { ...canvas, left, right, top, bottom, x, y, legend };
}
