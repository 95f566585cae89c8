// What the fundamental diagram says of its curve and its dot, against roads whose state is known.
import { expect, test } from "@playwright/test";
import { EngineRoad } from "./pageEngine.js";

const { read_link, Run, Study } = await import("../../www/engine/pkg/twolane.js");
const { dotReason } = await import("../../www/charts/diagram/dotReason.ts");
const { miniature, typical, WARM_UP_STEPS } = await import("../../www/charts/diagram/miniature.ts");
const { slopesOf } = await import("../../www/charts/diagram/slopes.ts");

const scenario = (text) => read_link(text).scenario;
/** Enough for every density, with first runs of full length. */
const ROUNDS = 5;

function diagramOf(road) {
  const study = new Study({ topic: { diagram: "flow" }, roads: [road] });
  for (let round = 0; round < ROUNDS; round++)
    study.next_round().forEach((job, position) => study.record(position, new Run(job).advance(2 ** 31)));
  return study.results().charts[0];
}

function stretchesOf(text) {
  const chart = diagramOf(scenario(text));
  const { stretchAt, end } = slopesOf(chart, chart.curves[0]);
  return [...new Set(Array.from({ length: 101 }, (_, at) => stretchAt((end * at) / 100)))];
}

test("without dawdling the top is at the known density", () => {
  const chart = diagramOf(scenario("lanes=1&p=0&length=120"));
  const { topFrom, topTo } = slopesOf(chart, chart.curves[0]);
  // The flow is the lesser of 5ρ and 1 − ρ, and 97 % of its 5/6 is reached at these.
  expect([topFrom, topTo]).toEqual([expect.closeTo(0.162, 2), expect.closeTo(0.192, 2)]);
});

test("the words follow the curve", () => {
  expect(stretchesOf("lanes=1&p=0.15&length=100")).toEqual(["empty", "few", "top", "falling", "many", "standing"]);
  expect(stretchesOf("lanes=1&p=0.15&length=100&limit=1:0-99")).not.toContain("few");
  expect(stretchesOf("lanes=1&p=0.15&length=100&single_truck=1")).toContain("rising");
  expect(stretchesOf("lanes=1&p=0.25&length=100&vmax=1")).not.toContain("flatTop");
  expect(stretchesOf("p=0.25&length=200&closure=1:100-110")).toContain("flatTop");
  expect(stretchesOf("lanes=1&p=1&length=100")).toEqual(["empty", "standing"]);
});

test("a miniature is a road, whatever stands on it", () => {
  for (const text of [
    "length=10",
    "lanes=4&trucks=0.3&truck_ban=1",
    "length=1000&closure=1:990-10,0:300-700&light=30/30:5&detector=7&hill=1:0-999",
    "length=1000&single_truck=1&closure=0:0-600,0:602-999",
  ])
    for (const density of [0, 0.001, 0.3, 1]) {
      const small = miniature(scenario(text), density);
      const { vehicles } = new EngineRoad(small).readout();
      expect(vehicles > 0).toBe(density > 0);
      if (small.things.length === 0 && density > 0.1) expect(vehicles / (small.length * small.lanes)).toBe(density);
    }
});

test("the small road beside a point of the curve is about as fast as that point says", () => {
  const road = scenario("p=0.15&trucks=0.1&length=400&start=uniform&seed=24233");
  for (const [density, speed] of [
    [0.03, 4.6],
    [0.1, 3.1],
    [0.12, 3],
    [0.15, 2.85],
  ]) {
    const sample = new EngineRoad(typical(miniature(road, density), speed));
    sample.advance(WARM_UP_STEPS + 30);
    const { lately } = sample.readout().now;
    expect(Math.abs(lately.cars / speed - 1), String(density)).toBeLessThan(0.15);
  }
});

function watch(text) {
  const road = new EngineRoad(scenario(text));
  const chart = diagramOf(road.scenario());
  const after = (steps) => {
    road.advance(steps);
    return Object.values(dotReason(road.readout(), road.scenario(), chart, true)).join(" ");
  };
  return { road, after };
}

test("the dot's place is put down to what was done to the road", () => {
  const { road, after } = watch("lanes=1&p=0.1&density=0.05&length=200");
  expect([after(2), after(300)]).toEqual(["below started", "on"]);
  road.retune({ ...road.scenario(), density: 0.5 });
  expect(after(0)).toMatch(/changed$/);
  road.retune({ ...road.scenario(), density: 0.1 });
  expect(after(600)).toBe("on");
  const id = [...Array(100).keys()].find((id) => road.vehicle(id));
  road.edit({ type: "break_down", id });
  expect(after(100)).toBe("below breakdown");
  road.edit({ type: "release", id });
  road.edit({ type: "convert", id });
  expect(after(300)).toBe("below otherTrucks");
});

test("and to trucks, road works, a light or slow starts, where they are the cause", () => {
  const trucks = watch("lanes=1&p=0.1&density=0.05&length=1000&single_truck=1&start=uniform");
  expect([trucks.after(150), trucks.after(1500)]).toEqual(["above growingQueue", "on"]);
  const works = watch("p=0.25&density=0.2&length=200&closure=1:100-120");
  expect(works.after(45)).toBe("above fillingBottleneck");
  const light = watch("lanes=1&p=0.1&density=0.2&length=100&light=60/60:50");
  expect([light.after(55), light.after(65)]).toEqual(["above light", "below light"]);
  const slow = watch("lanes=1&p=0&p0=0.75&density=0.12&length=200&start=uniform");
  expect(slow.after(100)).toBe("on");
  slow.road.edit({ type: "break_down", id: 3 });
  slow.after(30);
  slow.road.edit({ type: "release", id: 3 });
  expect(slow.after(200)).toBe("below lastingJam");
});
