// From a lesson to its roads, and from those to what it measures.
import { scenarioOf, type Typed } from "../../engine/links";
import type { Readout, Scenario } from "../../engine/pkg/twolane";
import type { Lesson, Measured } from "./lesson";

export function scenariosOf(lesson: Lesson, changes: Typed): Scenario[] {
  return lesson.roads.map((own) => scenarioOf({ ...lesson.settings, ...changes, ...own }));
}

/** Of the first road and the second. */
export function measuredOf(readouts: Readout[]): [first: Measured, second: Measured] {
  const of =
    (readout: Readout | undefined): Measured =>
    (metric) =>
      readout?.means[metric]?.mean ?? 0;
  return [of(readouts[0]), of(readouts[1])];
}
