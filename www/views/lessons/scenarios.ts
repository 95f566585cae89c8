// From a lesson to its roads, and from those to what it measures.
import { scenarioOf, type Typed } from "../../engine/links";
import type { EngineRoad, Readout, Scenario } from "../../engine/pkg/twolane";
import type { Player } from "../../play/player";
import type { Lesson, Measured } from "./lesson";

/** A close-up that rests on road works looks this far before them, where the queue and its label are. */
const CELLS_FOR_THE_QUEUE = 3;

export function scenariosOf(lesson: Lesson, changes: Typed): Scenario[] {
  return lesson.roads.map((own) => scenarioOf({ ...lesson.settings, ...changes, ...own }));
}

/** Starts a road of a lesson. A ban comes into force as it starts, so that no truck begins on the left. */
export function begin(engine: EngineRoad, scenario: Scenario): void {
  engine.restart({ ...scenario, truck_ban: false });
  engine.retune(scenario);
}

export function startRoads(player: Player, scenarios: Scenario[]): void {
  player.open(scenarios, (roads) => {
    for (const road of roads) {
      road.replace((engine) => begin(engine, engine.scenario()));
      if (road.following.peek() === "nothing") road.closeUp.look_at(road.closeUp.centre() - CELLS_FOR_THE_QUEUE);
    }
  });
}

/** Of the first road and the second. */
export function measuredOf(readouts: Readout[]): [first: Measured, second: Measured] {
  const of =
    (readout: Readout | undefined): Measured =>
    (metric) =>
      readout?.means[metric]?.mean ?? 0;
  return [of(readouts[0]), of(readouts[1])];
}
