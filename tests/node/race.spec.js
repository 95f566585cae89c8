import { expect, test } from "@playwright/test";
import "./pageEngine.js";

const { raceNote } = await import("../../www/views/compare/raceNote.ts");

const road = (cells, speed, flow = speed / 10) => ({
  cells,
  carSpeed: { y: speed, error: 0.02 },
  flow: { y: flow, error: 0.002 },
});

test("a race that agrees with the long run needs no note", () => {
  expect(raceNote([road(700, 3.4), road(950, 4.7), road(949, 4.72)])).toBeUndefined();
  expect(raceNote([road(47, 0.9), road(46, 0.94)])).toBeUndefined();
  expect(raceNote([road(0, 3.4), road(0, 4.7)])).toBeUndefined();
});

test("a lead that the long run reverses, lacks or far exceeds is called luck", () => {
  expect(raceNote([road(900, 3.4), road(890, 4.7)])).toMatch(/luck: .* faster on B than on A\.$/);
  expect(raceNote([road(700, 4.7), road(950, 4.72)])).toMatch(/luck: .* about as fast on B as on A\.$/);
  expect(raceNote([road(760, 3.1), road(810, 4.6)])).toMatch(/B pulls much further ahead of A\.$/);
});

test("a road that wins the verdict by being fuller is not expected to win the race", () => {
  expect(raceNote([road(950, 4.7, 0.2), road(600, 3, 0.45)])).toMatch(/^B carries the most traffic, but/);
});
