import { expect, test } from "@playwright/test";
import { conclusion, measuredOf, roadsAtTheEnd, scenariosOf, t, TIMED_LESSONS, TRIES } from "./conclusions.js";

const SEEDS = process.env.LONG ? 100 : 2;
const STRIDE = 100;
/** A task that waits for a plug may wait long, so this only keeps the search from going on for ever. */
const MOST_STEPS = 200_000;

/** Moves the lesson's first slider. Gives the task's verdict each time that the roads are found settled. */
function* verdictsAfterTrying(lesson, roads, seed, value) {
  const scenarios = scenariosOf(lesson, { seed: String(seed), [lesson.controls[0]]: value });
  roads.forEach((road, position) => road.retune(scenarios[position]));
  const isSettling = () => roads.some((road) => road.readout().settling === "drifting");
  expect(isSettling()).toBe(true);
  const [shared] = scenariosOf({ ...lesson, roads: [{}] }, { [lesson.controls[0]]: value });
  for (let steps = 0; steps < MOST_STEPS; steps += STRIDE) {
    roads.forEach((road) => road.advance(STRIDE));
    if (!isSettling()) yield lesson.achievement(shared, ...measuredOf(roads.map((road) => road.readout())));
  }
}

for (const lesson of TIMED_LESSONS) {
  const { title } = t.lessons.each[lesson.name];
  test(`"${title}" holds on nearly all seeds`, () => {
    const answers = Array.from({ length: SEEDS }, (_, seed) => conclusion(lesson, seed + 1).answer);
    const agreeing = answers.filter((answer) => answer === lesson.usualAnswer).length;
    console.log(`${lesson.name}: ${agreeing} of ${SEEDS} seeds`);
    expect(agreeing).toBeGreaterThanOrEqual(0.95 * SEEDS);
  });

  test(`"${title}" notices when its task is done, and not before`, () => {
    const roads = roadsAtTheEnd(lesson, 3);
    const [failing, succeeding] = TRIES[lesson.name];
    const [first] = verdictsAfterTrying(lesson, roads, 3, failing);
    expect(first).toBe(false);
    let achieved;
    for (achieved of verdictsAfterTrying(lesson, roads, 3, succeeding)) if (achieved) break;
    expect(achieved).toContain("You did it");
  });
}
