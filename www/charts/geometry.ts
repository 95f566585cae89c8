// The geometry of a chart: its scales, its legend's layout, and the words on its axes.
import { extent, max, min } from "d3-array";
import { scaleLinear, scaleLog } from "d3-scale";
import type { Axis, Chart, Sample } from "../engine/pkg/twolane";
import { units } from "../state/preferences";
import { t } from "../text";
import type { Colours } from "../theme/colours";
import { TYPE_SIZE } from "../theme/type";
import { quantityName } from "../words/settings";
import { conversion, formatted } from "../words/units";
import type { Look } from "./look";

export interface Sheet {
  width: number;
  height: number;
  /** The factor on type and lines. */
  em: number;
  colours: Colours;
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

export interface ChartGeometry extends Sheet {
  left: number;
  right: number;
  top: number;
  bottom: number;
  x: Ruler;
  y: Ruler;
  legend: (LegendEntry & { x: number; y: number })[];
}

type Span = [from: number, to: number];

export const SWATCH = 22;

/** SVG cannot wrap or measure text, so widths are estimated, generously. */
export function textWidth(text: string, em: number): number {
  return text.length * TYPE_SIZE * 0.54 * em;
}

function ruler(axis: Axis, domain: Span, pixels: Span, spacing: number, isExact = false): Ruler {
  const { factor, name } = conversion(axis.unit, domain[1] - domain[0]);
  const count = Math.max(3, Math.abs(pixels[1] - pixels[0]) / spacing);
  const scale = (axis.log ? scaleLog : scaleLinear)(
    domain.map((end) => end * factor),
    pixels,
  );
  if (axis.log || !isExact) scale.nice(count);
  const [low = 1, high = 1] = scale.domain();
  const labelledDigits = high / low <= 100 && count > 4 ? "125" : "1";
  const isLabelled = (tick: number): boolean => !axis.log || labelledDigits.includes(tick.toExponential(0).charAt(0));
  const symbol = units.value === "model" ? t.symbols[axis.quantity] : undefined;
  return {
    place: (value) => scale(axis.log ? Math.max(value * factor, Number.MIN_VALUE) : value * factor),
    valueAt: (pixel) => scale.invert(pixel) / factor,
    ticks: (axis.log ? scale.ticks() : scale.ticks(count)).filter(isLabelled).map((tick) => ({
      at: scale(tick),
      text: axis.log && tick < 0.0001 ? tick.toExponential(0) : formatted(tick, 0, 6),
    })),
    name: [quantityName(axis.quantity), symbol].join(" ").trim(),
    unit: t.units[name].long,
    isLog: axis.log,
  };
}

function logDomain(values: number[]): Span {
  const [low = 1, high = 10] = extent(values.filter((value) => value > 0));
  return [low, Math.max(high, low * 10)];
}

/** Just around the values and their errors, but wide enough for noise not to look like a finding. */
function closeDomain(samples: Sample[]): Span {
  const [low = 0, high = 0] = extent(samples.flatMap(({ y, error }) => [y - (error ?? 0), y + (error ?? 0)]));
  const margin = Math.max(0.06 * (high - low), 0.05 * high - (high - low) / 2);
  return [Math.max(0, low - margin), high + margin || 1];
}

function layOutLegend(entries: LegendEntry[], { width, em }: Sheet): ChartGeometry["legend"] {
  const start = 10 * em;
  let x = start;
  let y = 11 * em;
  return entries.map((entry) => {
    const room = textWidth(entry.label, em) + (SWATCH + 5) * em;
    if (x > start && x + room > width) [x, y] = [start, y + 17 * em];
    x += room + 10 * em;
    return { ...entry, x: x - room - 10 * em, y };
  });
}

/** A whole number of vehicles can put the last point just beyond the axis. */
export function visible(chart: Chart, samples: Sample[]): Sample[] {
  const isOnAxes = ({ x, y }: Sample): boolean => (chart.y.log ? y > 0 : !Number.isNaN(y)) && (!chart.x.log || x > 0);
  return samples.filter((sample) => sample.x <= 1.002 * (chart.x_max ?? Infinity) && isOnAxes(sample));
}

export function geometryWithin(
  axes: Pick<Chart, "x" | "y">,
  domains: Record<"x" | "y", Span>,
  sheet: Sheet,
  entries: LegendEntry[] = [],
): ChartGeometry {
  const { width, height, em } = sheet;
  const legend = layOutLegend(entries, sheet);
  const top = (legend.at(-1)?.y ?? -8 * em) + 34 * em;
  const bottom = height - 38 * em;
  const y = ruler(axes.y, domains.y, [bottom, top], 44 * em);
  const left = Math.max(34 * em, (max(y.ticks, ({ text }) => textWidth(text, em)) ?? 0) + 16 * em);
  const right = width - (axes.x.log ? 24 : 16) * em;
  return { ...sheet, left, right, top, bottom, x: ruler(axes.x, domains.x, [left, right], 70 * em, true), y, legend };
}

export function geometryOf(chart: Chart, sheet: Sheet, entries: LegendEntry[], leastTop = 0): ChartGeometry {
  const samples = chart.curves.flatMap((curve) => visible(chart, curve.samples));
  const xs = samples.map(({ x }) => x);
  const ys = samples.map(({ y }) => y);
  const isOwn = chart.kind === "own";
  const lowest = isOwn ? Math.min(0, min(ys) ?? 0) : 0;
  const fromLowest: Span = [lowest, Math.max(max(ys) ?? 0, leastTop) * 1.04 || 1];
  const isClose = chart.kind === "uptake" || (chart.kind === "varied" && chart.curves[0]?.quantity === "group_speed");
  const y = chart.y.log ? logDomain(ys) : isClose ? closeDomain(samples) : fromLowest;
  const [first = 0, last = 1] = chart.x_max === null ? extent(xs) : [0, chart.x_max];
  const x: Span = chart.x.log ? logDomain(isOwn ? xs : [1, ...xs]) : first < last ? [first, last] : [0, 2 * last || 1];
  return geometryWithin(chart, { x, y }, sheet, entries);
}
