// How curves look. They differ in dash and marker as well as colour.
import type { Curve } from "../engine/types";

export const FONTS = "Inter, -apple-system, Segoe UI, Roboto, Arial, sans-serif";

export interface Inks {
  paper: string;
  text: string;
  faint: string;
  grid: string;
  cars: string;
  trucks: string;
  series: [string, string, string, string];
}

export const LIGHT: Inks = {
  paper: "#ffffff",
  text: "#1d232b",
  faint: "#5b6470",
  grid: "#e9ebee",
  cars: "#1f9499",
  trucks: "#ec6a08",
  series: ["#37398f", "#c2307c", "#2f86d1", "#4d7a1d"],
};

export const DARK: Inks = {
  paper: "#1a1f26",
  text: "#e9ecf0",
  faint: "#a3adb9",
  grid: "#2b323c",
  cars: "#3fb0b4",
  trucks: "#ff8f2e",
  series: ["#c4c0ff", "#ff80bd", "#62b3f5", "#a5d266"],
};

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

export function seriesLook(index: number, inks: Inks): Look {
  const [colour = inks.text, dash = "", marker = ""] = [inks.series, DASHES, MARKERS].map((list) => list[index % 4]);
  return { colour, dash, marker, thickness: 2.2, hasLine: true };
}

export function looksOf(curves: Curve[], inks: Inks): Look[] {
  let series = -1;
  return curves.map(({ role }) => {
    if (role === "main") return seriesLook(++series, inks);
    if (role === "unfinished")
      return { ...seriesLook(series, inks), marker: "M-1.2-1.2l2.4 2.4m0-2.4l-2.4 2.4", hasLine: false };
    return { colour: inks[role], dash: role === "cars" ? "" : "5 3", marker: "", thickness: 1.4, hasLine: true };
  });
}
