// Every colour of the page. Style sheets, charts and the engine's canvases all get theirs from here.
// The speed ramp runs through lightness, so it reads without colour vision. Orange is for trucks alone.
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
  /** In a written rule. */
  word: string;
  figure: string;
  /** A green light. */
  go: string;
  /** A curve of cars alone, and the main curves in their order. */
  cars: string;
  series: [string, string, string, string];
}

export const LIGHT: Colours = {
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
  road: "#dfe2e7",
  kerb: "#aab1ba",
  paint: "#ffffff",
  glass: "#eaf4fa",
  truck: "#ec6a08",
  cab: "#a84300",
  platoon: "#f9e4b9",
  plug: "#f7cf8e",
  signal: "#d11a3a",
  word: "#37398f",
  figure: "#b3246f",
  go: "#1fb25a",
  ramp: ["#1b1246", "#37398f", "#2a74ad", "#2fa6ab"],
  cars: "#147d82",
  series: ["#37398f", "#c2307c", "#1f72ba", "#4d7a1d"],
};

export const DARK: Colours = {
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
  road: "#2b323c",
  kerb: "#5b6673",
  paint: "#77828f",
  glass: "#161b22",
  truck: "#ff8f2e",
  cab: "#ffc48a",
  platoon: "#43392a",
  plug: "#654a27",
  signal: "#ff5470",
  word: "#c4c0ff",
  figure: "#ff80bd",
  go: "#3ddc84",
  ramp: ["#fbf3ff", "#bdb8f7", "#68a5e0", "#2a9296"],
  cars: "#3fb0b4",
  series: ["#c4c0ff", "#ff80bd", "#62b3f5", "#a5d266"],
};
