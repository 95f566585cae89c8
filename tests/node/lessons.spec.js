import { expect, test } from "@playwright/test";
import {
  conclusion,
  linkedLesson,
  measuredOf,
  roadsAtTheEnd,
  roadsAtTheStart,
  scenariosOf,
  t,
  TIMED_LESSONS,
  TRIES,
} from "./conclusions.js";

const { runToSqueeze, termsOf } = await import("../../www/views/lessons/plug/squeeze.ts");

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

test("the road with the ban never has a truck on the left, and seldom the longer queue", () => {
  let looks = 0;
  let longer = 0;
  for (let seed = 1; seed <= 3 * SEEDS; seed++) {
    const roads = roadsAtTheStart(linkedLesson("ban"), seed);
    for (let step = 0; step < 200; step += 10) {
      roads.forEach((road) => road.advance(10));
      const [free, banned] = roads.map((road) => road.readout());
      expect(banned.means.truck_left_share.mean).toBe(0);
      expect(banned.now.main_platoon?.plug?.kind).not.toBe("two_trucks");
      looks += 1;
      if (banned.now.largest_platoon > free.now.largest_platoon) longer += 1;
    }
    roads.forEach((road) => road.free());
  }
  console.log(`ban: the longer queue at ${longer} of ${looks} looks`);
  expect(longer / looks).toBeLessThan(0.15);
});

test("the plug's sum is its distance, and has room enough behind from ten cells on", () => {
  const [road] = roadsAtTheStart(linkedLesson("plug"), 1);
  const sumAt = (distance) => termsOf(runToSqueeze(road, distance)).map(({ cells }) => cells);
  expect(sumAt(10)).toEqual([5, 1, 3, 1]);
  for (let distance = 0; distance <= 4; distance++) expect(runToSqueeze(road, distance)).toBeUndefined();
  for (let distance = 5; distance <= 16; distance++) {
    const { behind, needed } = runToSqueeze(road, distance);
    expect([distance, behind >= needed]).toEqual([distance, distance >= 10]);
    expect(sumAt(distance).reduce((sum, cells) => sum + cells)).toBe(distance);
  }
});

test("the road works' task takes neither an almost empty road nor one that is still on the flat top", () => {
  const lesson = linkedLesson("bottleneck");
  for (const density of ["0.008", "0.03", "0.1"]) {
    const roads = roadsAtTheEnd(lesson, 3);
    let verdicts = 0;
    for (const achieved of verdictsAfterTrying(lesson, roads, 3, density)) {
      expect([density, achieved]).toEqual([density, false]);
      if (++verdicts === 4) break;
    }
    const overshoot = lesson.overshoot(...measuredOf(roads.map((road) => road.readout())));
    expect([density, overshoot?.startsWith("Too far") ?? false]).toEqual([density, density < 0.04]);
  }
});

/** On how many of some seeds a lesson's roads show something at one of the looks while the student watches. */
function expectSeenOnNearlyAllSeeds(name, isSeen) {
  const seeds = Math.max(SEEDS, 10);
  let seen = 0;
  for (let seed = 1; seed <= seeds; seed++) {
    const roads = roadsAtTheStart(linkedLesson(name), seed);
    for (let step = 0; step < 200; step += 10) {
      roads.forEach((road) => road.advance(10));
      if (!isSeen(...roads)) continue;
      seen += 1;
      break;
    }
    roads.forEach((road) => road.free());
  }
  console.log(`${name}: seen on ${seen} of ${seeds} seeds`);
  expect(seen).toBeGreaterThanOrEqual(0.9 * seeds);
}

const hasPlug = (road) => road.readout().now.main_platoon?.plug?.kind === "two_trucks";

function standingCells(road) {
  const ids = Array.from({ length: 2 * road.readout().vehicles }, (_, id) => id);
  return ids.flatMap((id) => (road.vehicle(id)?.speed === 0 ? [road.vehicle(id).cell] : []));
}

test("a plug forms on the open road while it is watched", () => {
  expectSeenOnNearlyAllSeeds("open-road", (_, mixed) => hasPlug(mixed));
});

test("while the ramp is watched, cars stop beside it on the first road, and a line stands at the meter", () => {
  expectSeenOnNearlyAllSeeds("ramp", (free, metered) => {
    const { from, to } = free.scenario().things[0].cells;
    const stopped = standingCells(free).filter((cell) => cell >= from && cell <= to);
    return stopped.length >= 4 && metered.readout().open.ramps[0].vehicles >= 5;
  });
});

test("while they are watched, humans jam, and self-driving cars queue only behind trucks", () => {
  expectSeenOnNearlyAllSeeds(
    "self-driving",
    (human, automatic, amongTrucks) =>
      standingCells(human).length >= 20 && standingCells(automatic).length === 0 && hasPlug(amongTrucks),
  );
});

test("numbers in links keep their lessons", () => {
  const names = ["2", "10", "11", "12", "13", "14", "15"].map((number) => linkedLesson(number).name);
  expect(names).toEqual(["platoon", "bottleneck", "counting", "open-road", "ramp", "self-driving", "weaving"]);
});
