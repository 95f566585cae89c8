// What a lesson is made of.
import type { ReadoutName } from "../../road/Readouts";

/** A road's running averages by metric name, in model units. */
export type Measured = Partial<Record<string, number>>;

export interface Conclusion {
  /** The position of the option that the numbers bear out. */
  answer: number;
  /** What was measured, in words. */
  finding: string;
}

interface Common {
  name: string;
  title: string;
  setting: string;
  /** Shared by its roads. The seed comes from the link. */
  scenario: string;
  roads: { label: string; changes?: Record<string, string> }[];
  readouts: ReadoutName[];
  question: string;
  options: string[];
  /** The option that nearly every seed bears out, and the reason for it. */
  usualAnswer: number;
  why: string;
  /** What to look for while it runs. */
  watch: string;
}

/** Runs for a number of steps, then reads the averages. */
export interface TimedLesson extends Common {
  steps: number;
  conclude(first: Measured, second: Measured): Conclusion;
  /** Offered afterwards, with the sliders that it needs. */
  tryThis: string;
  controls: string[];
}

/** The student tries distances between two trucks. */
export interface PairLesson extends Common {
  concludeFromPair(widestClosed: number): Conclusion;
}

export type Lesson = TimedLesson | PairLesson;

const KMH_PER_CELL_PER_STEP = 27;

export function kmh(speed = 0): string {
  return `${Math.round(speed * KMH_PER_CELL_PER_STEP)} km/h`;
}

export function percent(share = 0): string {
  return `${(100 * share).toFixed(Math.abs(share) < 0.1 && share !== 0 ? 1 : 0)} %`;
}

/** The position of the range that `value` falls into, given the bounds between the ranges. */
export function rangeOf(value: number, ...bounds: number[]): number {
  return bounds.filter((bound) => value >= bound).length;
}

/** By what share a metric is higher on the second road than on the first. */
export function gain(metric: string, first: Measured, second: Measured): number {
  return (second[metric] ?? 0) / (first[metric] ?? 1) - 1;
}

export function moreOrLess(share: number): string {
  return `${percent(Math.abs(share))} ${share < 0 ? "less" : "more"}`;
}
