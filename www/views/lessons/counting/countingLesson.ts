// The lesson in which the student draws the fundamental diagram.
import { greatest } from "d3-array";
import { t } from "../../../text";
import { density } from "../../../words/units";
import type { Count, CountingLesson } from "../lesson";

const words = t.lessons.each.counting;
/** A last count below this share of the highest has clearly fallen. */
const FALLEN = 0.75;

function answerFor(last: Count, highest: Count): number {
  if (last === highest) return 0;
  return last.passed < FALLEN * highest.passed ? 2 : 1;
}

export const COUNTING: CountingLesson = {
  name: "counting",
  chapter: "jams",
  // On so short a loop the same cars come by several times, which makes one minute a fair sample.
  settings: { lanes: "1", p: "0.15", length: "80", start: "uniform", detector: "40" },
  roads: [{ density: "0.0375" }],
  readouts: [],
  usualAnswer: 2,
  // 5, 10, 20, 60 and 110 vehicles per km.
  densities: [0.0375, 0.075, 0.15, 0.45, 0.825],
  concludeFromCounts: (counts) => {
    const first = counts[0];
    const highest = greatest(counts, ({ passed }) => passed);
    const last = counts.at(-1);
    if (!first || !highest || !last) throw new Error("nothing was counted");
    const told = (count: Count): string => words.told(count.passed, density(count.density));
    return { answer: answerFor(last, highest), finding: words.finding(told(first), told(highest), told(last)) };
  },
};
