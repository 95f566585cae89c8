// What the lessons share in turning averages into answers.
import type { Metric } from "../../engine/pkg/twolane";
import { t } from "../../text";
import { percent } from "../../words/units";
import type { Measured } from "./lesson";

/** The position of the range that `value` falls into, given the bounds between the ranges. */
export function rangeOf(value: number, ...bounds: number[]): number {
  return bounds.filter((bound) => value >= bound).length;
}

/** By what share a metric is higher on the second road than on the first. */
export function gain(metric: Metric, first: Measured, second: Measured): number {
  return second(metric) / first(metric) - 1;
}

export function moreOrLess(share: number): string {
  return t.lessons[share < 0 ? "less" : "more"](percent(Math.abs(share)));
}
