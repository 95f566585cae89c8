import { expect, test } from "@playwright/test";
import { linkedLesson, scenariosOf } from "./conclusions.js";
import { EngineRoad } from "./pageEngine.js";

const { MINUTE, passedSoFar, WARM_UP } = await import("../../www/views/lessons/counting/counts.ts");

test("numbers in links lead to the lessons that they always did", () => {
  const names =
    "phantom-jam platoon plug five-percent one-truck keep-right anticipation ban third-lane bottleneck counting open-road ramp self-driving weaving";
  expect(names.split(" ").map((_, index) => linkedLesson(String(index + 1)).name)).toEqual(names.split(" "));
  expect([linkedLesson("0"), linkedLesson("16")]).toEqual([undefined, undefined]);
});

test("on every seed the counts rise and fall, and on average they are how many times how fast", () => {
  const lesson = linkedLesson("counting");
  const excess = lesson.densities.map(() => 0);
  for (let seed = 1; seed <= 100; seed++) {
    const counts = lesson.densities.map((density) => {
      const road = new EngineRoad({ ...scenariosOf(lesson, { seed: String(seed) })[0], density });
      road.advance(WARM_UP + MINUTE);
      const count = { density, speed: road.readout().means.speed.mean, passed: passedSoFar(road) };
      road.free();
      return count;
    });
    expect(lesson.concludeFromCounts(counts).answer).toBe(lesson.usualAnswer);
    counts.forEach(({ density, speed, passed }, round) => (excess[round] += (passed - MINUTE * density * speed) / 100));
  }
  for (const cars of excess) expect(Math.abs(cars)).toBeLessThan(1);
});
