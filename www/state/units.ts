// Model units as road units: a cell is 7.5 m and a step is 1 s.
import { units } from "./preferences";

const CELL_KM = 0.0075;
const STEPS_PER_HOUR = 3600;

export type System = "model" | "road";

export interface Conversion {
  factor: number;
  unit: string;
  /** For beside a number, where room is tight. */
  short: string;
  digits: number;
}

const SHARE = { factor: 100, short: "%", digits: 0 };
const CONVERSIONS: Partial<Record<string, Record<System, Partial<Conversion>>>> = {
  "vehicles per step per lane": {
    model: { short: "per step" },
    road: { factor: STEPS_PER_HOUR, unit: "vehicles/h per lane", short: "vehicles/h", digits: 0 },
  },
  "cells per step": {
    model: { short: "cells/step", digits: 2 },
    road: { factor: CELL_KM * STEPS_PER_HOUR, unit: "km/h", short: "km/h", digits: 0 },
  },
  "vehicles per cell": {
    model: { short: "per cell" },
    road: { factor: 1 / CELL_KM, unit: "vehicles/km per lane", short: "vehicles/km", digits: 1 },
  },
  "per vehicle per step": {
    model: { short: "per step", digits: 4 },
    road: { factor: STEPS_PER_HOUR, unit: "per vehicle per hour", short: "per hour", digits: 1 },
  },
};

export function conversion(unit: string, system: System = units.value): Conversion {
  if (unit.startsWith("share")) return { ...SHARE, unit: unit.replace("share", "%") };
  return { factor: 1, unit, short: unit, digits: 3, ...CONVERSIONS[unit]?.[system] };
}

/** The number alone, in the chosen units. */
export function figureIn(
  unit: string,
  value: number | undefined,
  system: System = units.value,
  extraDigits = 0,
): string {
  const { factor, digits } = conversion(unit, system);
  return value === undefined ? "–" : (value * factor).toFixed(digits + extraDigits).replace(/^-(?=[0.]+$)/, "");
}
