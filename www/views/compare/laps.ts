// The race where a road is open: from the line to the end, again and again.
import { effect } from "@preact/signals";
import { max, min, range } from "d3-array";
import type { Journey } from "../../engine/pkg/twolane";
import type { Road } from "../../play/road";
import { raceKey, raceStart, started } from "./racing";

/** In steps. The result stays for long enough to be read. */
const PAUSE = 40;
/** The search for an arrival that is a car on every road ends here. */
const MOST_SKIPPED = 200;

export function isOver({ leg }: Journey): boolean {
  return leg === "at_the_end" || leg === "took_an_exit";
}

/** Takes the next arrival that is a car on every road. The lanes take turns by chance, and the winner plays no part. */
function startLap(roads: Road[], since: number): void {
  const lane = since % (min(roads, ({ scenario }) => scenario.peek().lanes) ?? 1);
  const trucks = new Set(roads.flatMap(({ engine }) => [...engine.trucks_to_come(since, lane, MOST_SKIPPED)]));
  const skipped = range(MOST_SKIPPED).find((place) => !trucks.has(place));
  for (const { engine } of roads) {
    if (skipped === undefined) engine.watch_since(undefined, since);
    else engine.follow_arrival(since, lane, skipped);
  }
}

/** It follows from the last lap alone, so a rewind leads to the same laps again. */
function nextStart(roads: Road[]): number {
  const journeys = roads.flatMap(({ engine }) => engine.journey() ?? []);
  return journeys.every(isOver) ? (max(journeys, ({ leg_since }) => leg_since) ?? Infinity) + PAUSE : Infinity;
}

/** Returns the function that ends this. */
export function keepLapping(roads: Road[]): () => void {
  return effect(() => {
    // The race of loops may have seen the change first.
    const key = `laps ${raceKey(roads)}`;
    if (key !== started.key) startLap(roads, raceStart(roads));
    started.key = key;
    const now = min(roads, ({ readout }) => readout.value.step) ?? 0;
    for (let since = nextStart(roads); since <= now; since = nextStart(roads))
      startLap(roads, Math.max(since, raceStart(roads)));
  });
}
