// From a lesson to its roads, and from those to what it measures.
import { range } from "d3-array";
import { scenarioOf, type Typed } from "../../engine/links";
import type { EngineRoad, Readout, Scenario } from "../../engine/pkg/twolane";
import type { Player } from "../../play/player";
import type { Road } from "../../play/road";
import { isNarrow } from "../../state/preferences";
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
      if (road.following.peek() !== "nothing") continue;
      // A ramp's line is at its start, and its jam begins at its end. A phone has room for the line alone.
      const ramp = road.engine.scenario().things.find((thing) => thing.kind === "ramp");
      road.closeUp.look_at(
        (ramp && !isNarrow.peek() ? (ramp.cells.from + ramp.cells.to) / 2 : road.closeUp.centre()) -
          CELLS_FOR_THE_QUEUE,
      );
    }
  });
}

/** Marks the first member of the second road on all roads, which start alike, and rides along with it. */
export function followAMember(roads: Road[]): void {
  const [, mixed] = roads;
  const ids = range(mixed?.readout.peek().vehicles ?? 0);
  const id = ids.find((id) => mixed?.engine.vehicle(id)?.kind === "member");
  if (id === undefined) return;
  for (const { closeUp, engine } of roads) {
    closeUp.select(engine, id);
    closeUp.follow({ target: "vehicle", id }, true);
  }
}

export function measuredOf(readouts: Readout[]): [first: Measured, second: Measured, third: Measured] {
  const of =
    (readout: Readout | undefined): Measured =>
    (metric) =>
      readout?.means[metric]?.mean ?? 0;
  return [of(readouts[0]), of(readouts[1]), of(readouts[2])];
}
