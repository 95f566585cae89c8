// How curves look. They differ in dash and marker as well as colour.
import type { Curve } from "../engine/pkg/twolane";
import type { Colours } from "../theme/colours";

const DASHES = ["", "9 4", "2.5 3.5", "10 3.5 2.5 3.5"];
/** A circle, a square, a triangle and a diamond, of radius about 1. */
const MARKERS = [
  "M-1 0a1 1 0 1 0 2 0a1 1 0 1 0-2 0",
  "M-.9-.9h1.8v1.8h-1.8z",
  "M0-1.25l1.15 2h-2.3z",
  "M0-1.3l1.2 1.3l-1.2 1.3l-1.2-1.3z",
];

export interface Look {
  colour: string;
  dash: string;
  marker: string;
  thickness: number;
  hasLine: boolean;
}

export function seriesLook(index: number, colours: Colours): Look {
  // After every four dashes and markers shift against the colours, so that no two curves look alike.
  const [colour = colours.ink, dash = "", marker = ""] = [colours.series, DASHES, MARKERS].map(
    (list, shift) => list[(index + Math.sign(shift) * Math.floor(index / 4)) % 4],
  );
  return { colour, dash, marker, thickness: 2.2, hasLine: true };
}

export function looksOf(curves: Curve[], colours: Colours): Look[] {
  let series = -1;
  return curves.map(({ role }) => {
    if (role === "main") return seriesLook(++series, colours);
    if (role === "unfinished")
      return { ...seriesLook(series, colours), marker: "M-1.2-1.2l2.4 2.4m0-2.4l-2.4 2.4", hasLine: false };
    return {
      colour: role === "cars" ? colours.cars : colours.truck,
      dash: role === "cars" ? "" : "5 3",
      marker: "",
      thickness: 1.4,
      hasLine: true,
    };
  });
}
