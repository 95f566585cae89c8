// A road made so short that all of it can be seen at once.
import { range, sum } from "d3-array";
import { wrapped } from "../../engine/course";
import type { Scenario } from "../../engine/pkg/twolane";
import { cellCount, placed, startOf } from "../../engine/things";

/** In cells. */
export const MINIATURE_LENGTH = 40;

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
