// What a lesson is made of.
import type { Typed } from "../../engine/links";
import type { FigureName, Metric, Scenario } from "../../engine/pkg/twolane";
import type { SliderSetting } from "../../controls/Slider";
import type { t } from "../../text";

export type LessonName = keyof typeof t.lessons.each;
/** A road's running averages, in model units. One that has no meaning there is 0. */
export type Measured = (metric: Metric) => number;

export interface Conclusion {
  /** The position of the option that the numbers bear out. */
  answer: number;
  /** What was measured, in words. */
  finding: string;
}

interface Common {
  name: LessonName;
  chapter: keyof typeof t.lessons.chapters;
  /** It shows the same over a range of settings, and with errors. */
  figure?: FigureName;
  /** Shared by its roads. The seed comes from the link. */
  settings: Typed;
  /** What each road has of its own. */
  roads: Typed[];
  readouts: Metric[];
  /** The option that nearly every seed bears out. */
  usualAnswer: number;
}

/** Runs for a number of steps, then reads the averages. */
export interface TimedLesson extends Common {
  name: Exclude<LessonName, "plug" | "counting">;
  steps: number;
  /** The steps that are not watched, where the roads differ only once their queues have formed. */
  headStart?: number;
  /** The student is told to watch the space-time diagram, so it stays on the smallest screen. */
  needsThePast?: boolean;
  /** The ruler sets the speed of a real jam beside its reading. */
  comparesWithRealJam?: boolean;
  /** On a laptop, if the close-up must show a long queue, or can do with less than usual. */
  cellsInView?: number;
  /** All close-ups ride along with one car, a member on the second road. Seeking out jams would favour the road with fewest. */
  followsAMember?: boolean;
  /** What its explanation and task speak of, and which then takes the place of the past. */
  endsWith?: "diagram" | "gains";
  conclude(first: Measured, second: Measured, third: Measured): Conclusion;
  /** The sliders for "Try it", and the words for having done it, once the shared scenario and the averages say so. */
  controls: SliderSetting[];
  achievement(scenario: Scenario, first: Measured, second: Measured, third: Measured): string | false;
  /** The words for having gone past the task's goal. */
  overshoot?(first: Measured, second: Measured, third: Measured): string | undefined;
}

/** The student tries distances between two trucks. */
export interface PairLesson extends Common {
  name: "plug";
  concludeFromPair(widestClosed: number): Conclusion;
}

/** One minute at one density. `passed` and `guess` are cars in that minute. */
export interface Count {
  density: number;
  speed: number;
  passed: number;
  guess?: number;
}

/** The student counts cars past a line, at one density after another. */
export interface CountingLesson extends Common {
  name: "counting";
  densities: number[];
  concludeFromCounts(counts: Count[]): Conclusion;
}

export type Lesson = TimedLesson | PairLesson | CountingLesson;
