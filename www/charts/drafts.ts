// The bends between draft values are mostly the luck of single runs, so their line shows only their trend.
import { sum } from "d3-array";
import { scaleLinear } from "d3-scale";
import type { Chart, Curve, Sample } from "../engine/pkg/twolane";
import { visible } from "./geometry";

/** In vehicles per cell: a little more than the distance between points in light traffic. */
const REACH = 0.018;

/** A straight line fitted to the samples around one, at its place. */
function trendAt(samples: Sample[], { x, y }: Sample): number {
  const weight = (other: Sample): number => Math.exp(-(((other.x - x) / REACH) ** 2) / 2);
  const moment = (power: number, factor: (other: Sample) => number = () => 1): number =>
    sum(samples, (other) => weight(other) * (other.x - x) ** power * factor(other));
  const determinant = moment(0) * moment(2) - moment(1) ** 2;
  const height = (other: Sample): number => other.y;
  return determinant > 1e-12 ? (moment(2) * moment(0, height) - moment(1) * moment(1, height)) / determinant : y;
}

/** Where a curve's line runs. Settled values stay where they are. */
export function lineOf(chart: Chart, { role, samples }: Curve): Sample[] {
  const shown = visible(chart, samples);
  if (chart.kind !== "sweep" || role !== "main" || chart.y.log) return shown;
  return shown.map((sample) =>
    sample.settled || sample.x === 0 ? sample : { ...sample, y: Math.max(0, trendAt(shown, sample)) },
  );
}

/** The height of a curve's line at any x, on the axes or beyond them. */
export function heightOf(chart: Chart, curve: Curve): (x: number) => number {
  const line = lineOf({ ...chart, x_max: null }, curve);
  return scaleLinear(
    line.map(({ x }) => x),
    line.map(({ y }) => y),
  ).clamp(true);
}
