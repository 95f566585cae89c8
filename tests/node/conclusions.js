// Lessons, run on the page's engine without the page.
import { EngineRoad } from "./pageEngine.js";

export const { LESSONS, linkedLesson } = await import("../../www/views/lessons/course.ts");
export const { begin, measuredOf, scenariosOf } = await import("../../www/views/lessons/scenarios.ts");
export const { t } = await import("../../www/text/index.ts");

export const TIMED_LESSONS = LESSONS.filter(({ steps }) => steps);

export function roadsAtTheStart(lesson, seed) {
  const roads = scenariosOf(lesson, { seed: String(seed) }).map((scenario) => new EngineRoad(scenario));
  roads.forEach((road) => begin(road, road.scenario()));
  return roads;
}

export function roadsAtTheEnd(lesson, seed) {
  const roads = roadsAtTheStart(lesson, seed);
  roads.forEach((road) => road.advance(lesson.steps));
  return roads;
}

export function conclusion(lesson, seed) {
  const roads = roadsAtTheEnd(lesson, seed);
  const readouts = roads.map((road) => road.readout());
  roads.forEach((road) => road.free());
  return lesson.conclude(...measuredOf(readouts));
}

/** A value of each lesson's first slider that fails its task, and one that does it. */
export const TRIES = {
  "phantom-jam": ["0.2", "0.05"],
  platoon: ["0.08", "0.4"],
  "five-percent": ["0", "0.02"],
  "one-truck": ["0.11", "0.02"],
  "keep-right": ["0.105", "0.4"],
  anticipation: ["0.01", "0.5"],
  ban: ["0.2", "0.1"],
  "third-lane": ["0.15", "0.06"],
  bottleneck: ["0.2", "0.04"],
  "open-road": ["0.3", "0.05"],
  ramp: ["0.42", "0.3"],
  "self-driving": ["0.95", "0.4"],
  weaving: ["0.2", "0.8"],
};
