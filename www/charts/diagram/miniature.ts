// A road made so short that all of it can be seen at once.
import { cross, least, range, sum } from "d3-array";
import { wrapped } from "../../engine/course";
import { EngineRoad, type Scenario } from "../../engine/pkg/twolane";
import { cellCount, placed, startOf } from "../../engine/things";

/** In cells. */
export const MINIATURE_LENGTH = 40;
export const WARM_UP_STEPS = 150;
const TRIED_SEEDS = 4;

function openCells({ lanes, length, things }: Scenario): number {
  const isClosed = (lane: number, cell: number): boolean =>
    things.some(
      (thing) =>
        thing.kind === "closure" &&
        thing.lane === lane &&
        wrapped(cell - startOf(thing), length) < cellCount(thing, length),
    );
  return sum(range(lanes), (lane) => range(length).filter((cell) => !isClosed(lane, cell)).length);
}

/** Its things keep their share of the loop, with the first in the middle. Any density above 0 has a vehicle. */
export function miniature(road: Scenario, density: number): Scenario {
  const length = Math.min(road.length, MINIATURE_LENGTH);
  const scale = length / road.length;
  const obstacles = road.things.filter(({ kind }) => kind !== "detector");
  const origin = obstacles[0] ? startOf(obstacles[0]) : 0;
  const things = obstacles.map((thing) => {
    const cells = cellCount(thing, road.length);
    // What leaves a way past must still do so.
    const most = cells < road.length ? length - 1 : length;
    return placed(thing, length / 2 + scale * (startOf(thing) - origin), Math.min(most, Math.round(scale * cells)), {
      ...road,
      length,
    });
  });
  const empty = { ...road, length, things };
  const wanted = Math.max(Math.sign(density), Math.round(density * length * road.lanes));
  const vehicles = Math.min(wanted, openCells(empty));
  return {
    ...empty,
    vehicles,
    density: vehicles / (length * road.lanes),
    single_truck: road.single_truck && openCells({ ...empty, lanes: 1 }) > 0,
  };
}

function speedOf(scenario: Scenario): number {
  const road = new EngineRoad(scenario);
  road.advance(WARM_UP_STEPS);
  const speed = road.readout().means.speed?.mean ?? 0;
  road.free();
  return speed;
}

/** The variant of a miniature that comes closest to the long road's `speed`. Its own share of trucks may be too few for a plug. */
export function typical(small: Scenario, speed: number): Scenario {
  const { trucks, lanes, single_truck } = small;
  const vehicles = small.vehicles ?? 0;
  if (trucks === 0 || trucks === 1 || single_truck || vehicles <= lanes) return small;
  const shares = new Set([trucks, Math.max(trucks, lanes / vehicles)]);
  const variants = cross(shares, range(TRIED_SEEDS), (trucks, seed) => ({ ...small, trucks, seed: String(seed) }));
  return least(variants, (variant) => Math.abs(speedOf(variant) - speed)) ?? small;
}
