// The race of one car on all of Compare's roads.
import { effect } from "@preact/signals";
import { max, range } from "d3-array";
import type { Road } from "../../play/road";

/** The search for a car that is on all roads ends at this id. */
const MOST_CANDIDATES = 2000;

/** The step of the last change to any of the roads. */
function lastChange(roads: Road[]): number {
  return max(roads, ({ readout }) => readout.value.step - readout.value.averaged) ?? 0;
}

/** Changes whenever the race must begin again. */
export function raceKey(roads: Road[]): string {
  return [lastChange(roads), ...roads.flatMap(({ epoch, readout }) => [epoch, readout.value.settings])].join();
}

/** The first that is a car on every road. How it will fare plays no part. */
function chooseCar(roads: Road[]): number | undefined {
  return range(MOST_CANDIDATES).find((id) => roads.every(({ engine }) => engine.vehicle(id)?.kind === "car"));
}

/** A change starts a new race, as it starts new averages. Returns the function that ends this. */
export function keepRacing(roads: Road[], started: { key: string }): () => void {
  return effect(() => {
    const key = raceKey(roads);
    if (key === started.key) return;
    started.key = key;
    const since = Math.max(lastChange(roads), ...roads.map(({ readout }) => readout.peek().oldest_step));
    const id = chooseCar(roads);
    for (const { engine } of roads) engine.watch_since(id, since);
  });
}
