import { expect, test } from "@playwright/test";
import { overlap, placeOfName, ringAround } from "../../www/road/plates.ts";

test("two names stay on the picture, and cover no ring and not each other, wherever their points are", () => {
  const area = { x: 50, y: 0, width: 366, height: 170 };
  const points = [60, 150, 225, 240, 320, 410].flatMap((x) => [5, 60, 68, 85, 165].map((y) => ({ x, y })));
  const faults = points.flatMap((jam) =>
    points.filter((truck) => {
      const rings = [jam, truck].map((point) => ringAround(point, 1));
      const first = placeOfName({ width: 188, height: 18 }, jam, area, rings, 1);
      const second = placeOfName({ width: 114, height: 18 }, truck, area, [...rings, first], 1);
      const isAstray = (name) =>
        Math.abs(name.x - 233) + name.width / 2 > 183 || rings.some((ring) => overlap(name, ring));
      return overlap(first, second) || [first, second].some(isAstray);
    }),
  );
  expect(faults).toEqual([]);
});
