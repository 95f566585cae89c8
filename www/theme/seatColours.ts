// What only the driver's seat shows: the sky, and the inside of the vehicle. In the dark theme it is dusk.
import type { SeatPalette } from "../engine/pkg/twolane";
import { type Colours, DARK } from "./colours";

const DAY: SeatPalette = {
  sky: "#79b4e8",
  haze: "#e4eef0",
  cloud: "#ffffff",
  ridge: "#8fb0a6",
  trunk: "#6d5a46",
  cabin: "#1b2129",
  trim: "#3a434f",
  is_night: false,
};

const DUSK: SeatPalette = {
  sky: "#0d1630",
  haze: "#4b4a68",
  cloud: "#77708f",
  ridge: "#1a2538",
  trunk: "#1c1d1c",
  cabin: "#0b0e13",
  trim: "#2a313b",
  is_night: true,
};

export function seatColours(colours: Colours): SeatPalette {
  return colours === DARK ? DUSK : DAY;
}
