import { expect, test } from "@playwright/test";
import "./pageEngine.js";

const { clearOfSlipRoads, draggedTo, graspAt, newThing } = await import("../../www/engine/things.ts");

const LOOP = { length: 100, vmax: 5, truck_vmax: 3, inflow: null, things: [] };
const OPEN = { ...LOOP, inflow: 0.3 };
const spot = (cell, slip = null) => ({ lane: 0, cell, is_on_road: true, slip, cells_per_pixel: 0.025 });

function dragged(thing, from, to, road) {
  const { cells, cell } = draggedTo(graspAt(spot(from), { ...road, things: [thing] }), spot(to), road);
  return cells ? [cells.from, cells.to] : cell;
}

test("a thing crosses the seam of a loop, and stops at the ends of an open road", () => {
  const limit = { kind: "limit", speed: 2, cells: { from: 70, to: 89 } };
  expect([LOOP, OPEN].map((road) => dragged(limit, 80, 99, road))).toEqual([
    [89, 8],
    [80, 99],
  ]);
  expect([LOOP, OPEN].map((road) => dragged(limit, 80, 2, road))).toEqual([
    [92, 11],
    [0, 19],
  ]);
  expect([LOOP, OPEN].map((road) => dragged(limit, 89, 3, road))).toEqual([
    [70, 3],
    [70, 70],
  ]);
  expect(dragged(limit, 70, 0, OPEN)).toEqual([0, 89]);
  expect(dragged({ kind: "exit", share: 0.2, cell: 95 }, 95, 1, OPEN)).toBe(1);
  expect(newThing("ramp", spot(99), OPEN).cells).toEqual({ from: 80, to: 99 });
});

test("road works leave room to enter an open road", () => {
  const works = { kind: "closure", lane: 0, cells: { from: 20, to: 39 } };
  expect([dragged(works, 30, 0, OPEN), dragged(works, 20, 0, OPEN)]).toEqual([
    [6, 25],
    [6, 39],
  ]);
});

test("a slip road is taken whole by its curve, and before a shorter thing beside it", () => {
  const things = [
    { kind: "detector", cell: 50 },
    { kind: "ramp", rate: 0.1, cells: { from: 40, to: 60 } },
  ];
  const held = (at) => graspAt(at, { ...OPEN, things });
  expect([spot(33, 1), spot(50, 1), spot(60, 1), spot(50)].map(held)).toMatchObject([
    { index: 1, part: "whole" },
    { index: 1, part: "whole" },
    { index: 1, part: "end" },
    { index: 0 },
  ]);
  expect(held(spot(33))).toBeUndefined();
});

test("a ramp or an exit that is added by a click keeps clear of the others", () => {
  const road = { ...OPEN, length: 400, things: [{ kind: "ramp", rate: 0.1, cells: { from: 200, to: 224 } }] };
  expect([200, 240, 300].map((cell) => clearOfSlipRoads("exit", cell, road))).toEqual([160, 255, 300]);
  expect(clearOfSlipRoads("light", 200, road)).toBe(200);
});
