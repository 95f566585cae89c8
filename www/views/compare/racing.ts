// The race of one car on all of Compare's roads.
import { effect } from "@preact/signals";
import { least, max, range, sum } from "d3-array";
import type { Player } from "../../play/player";
import type { Road } from "../../play/road";
import type { Findings } from "../../sweep/useStudy";

export interface RaceProps {
  player: Player;
  roads: Road[];
  findings: Findings;
}

/** The key of the race under way. It outlasts the view, as the roads do. */
export const started = { key: "" };

/** The step of the last change to any of the roads. */
function lastChange(roads: Road[]): number {
  return max(roads, ({ readout }) => readout.value.step - readout.value.averaged) ?? 0;
}

/** Changes whenever the race must begin again. */
export function raceKey(roads: Road[]): string {
  return [lastChange(roads), ...roads.flatMap(({ epoch, readout }) => [epoch, readout.value.settings])].join();
}

/** The earliest step from which a race can be shown. */
export function raceStart(roads: Road[]): number {
  return Math.max(lastChange(roads), ...roads.map(({ readout }) => readout.peek().oldest_step));
}

/** The car that keeps closest to the average of every road. Which road wins plays no part. */
function chooseCar(roads: Road[], since: number): number | undefined {
  const byRoad = roads.map(({ engine }) => engine.strayings(since));
  const straying = (id: number): number => sum(byRoad, (strayings) => strayings[id] ?? Infinity);
  const candidates = range(byRoad[0]?.length ?? 0).filter((id) => Number.isFinite(straying(id)));
  return least(candidates, straying);
}

/** A change starts a new race, as it starts new averages. Returns the function that ends this. */
export function keepRacing(roads: Road[]): () => void {
  return effect(() => {
    const key = raceKey(roads);
    if (key === started.key) return;
    started.key = key;
    const since = raceStart(roads);
    const id = chooseCar(roads, since);
    for (const { engine } of roads) engine.watch_since(id, since);
  });
}
