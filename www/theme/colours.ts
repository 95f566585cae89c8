// Every colour of the page. Style sheets, charts and the engine's canvases all get theirs from here.
// One speed ramp serves every picture and both themes. It runs through lightness, so it reads without colour vision.
// Orange is for trucks alone.
import type { Palette } from "../engine/pkg/twolane";

export interface Colours extends Palette {
  page: string;
  faint: string;
  line: string;
  edge: string;
  wash: string;
  grid: string;
  /** The trucks' colour, dark or light enough for type. */
  accent: string;
  focus: string;
  good: string;
  bad: string;
  shadow: string;
  /** The plate under the count of a line. */
  waiting: string;
  /** In a written rule. */
  word: string;
  figure: string;
  /** A curve of cars alone, and the main curves in their order. */
  cars: string;
  series: [string, string, string, string];
}

/** What is seen on the asphalt, which is dark in either theme. */
const ON_ASPHALT = {
  ramp: ["#a468f0", "#6aa2fb", "#6fdde4", "#f0fdf8"] satisfies Palette["ramp"],
  glass: "#1b2430",
  tyre: "#14171c",
  brake: "#ff3b3b",
  indicator: "#ffd53d",
  headlamp: "#fffbe6",
  spotlight: "#d4ff4f",
  earth: "#8a7458",
};

export const LIGHT: Colours = {
  ...ON_ASPHALT,
  page: "#f5f4f0",
  paper: "#ffffff",
  ink: "#1d232b",
  faint: "#565f6b",
  line: "#dcdcd8",
  edge: "#8b929b",
  wash: "#ebeae5",
  grid: "#e9ebee",
  accent: "#b84c00",
  focus: "#2563d9",
  good: "#14713d",
  bad: "#b3261e",
  shadow: "#1419232e",
  waiting: "#e6d6ff",
  road: "#383e47",
  past: "#d5dae1",
  kerb: "#c4c2b6",
  paint: "#eceee9",
  rail: "#8d959c",
  verge: "#cfdfb8",
  field: "#dde6bf",
  tree: "#79a26f",
  crown: "#9bbd87",
  truck: "#ec6a08",
  cab: "#ffa552",
  queue: "#eeb018",
  plug: "#c85400",
  signal: "#d11a3a",
  word: "#37398f",
  figure: "#b3246f",
  go: "#1fb25a",
  cars: "#147d82",
  series: ["#37398f", "#c2307c", "#1f72ba", "#4d7a1d"],
};

export const DARK: Colours = {
  ...ON_ASPHALT,
  page: "#11151a",
  paper: "#1a1f26",
  ink: "#e9ecf0",
  faint: "#a3adb9",
  line: "#313943",
  edge: "#717c89",
  wash: "#2a313a",
  grid: "#2b323c",
  accent: "#ff9c47",
  focus: "#8ab4ff",
  good: "#6fd696",
  bad: "#ff9b93",
  shadow: "#00000099",
  waiting: "#4d3380",
  road: "#313842",
  past: "#262c34",
  kerb: "#4a5058",
  paint: "#aab2ba",
  rail: "#66707b",
  verge: "#1b2a25",
  field: "#213129",
  tree: "#274436",
  crown: "#335643",
  truck: "#ff8a24",
  cab: "#ffb870",
  queue: "#e8b52e",
  plug: "#ff8a24",
  signal: "#ff5470",
  word: "#c4c0ff",
  figure: "#ff80bd",
  go: "#3ddc84",
  cars: "#3fb0b4",
  series: ["#c4c0ff", "#ff80bd", "#62b3f5", "#a5d266"],
};
