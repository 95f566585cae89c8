// Values of the model in the units on show: those of a driver, or the model's own.
import { cellMetres, stepSeconds } from "../engine/catalogue";
import type { DecimalMark, Unit } from "../engine/pkg/twolane";
import { type System, units } from "../state/preferences";
import { t } from "../text";

export type UnitName = keyof typeof t.units;

export interface Conversion {
  factor: number;
  name: UnitName;
  /** Decimals that are worth showing. */
  digits: number;
}

const KILOMETRES = cellMetres / 1000;
const PER_HOUR = 3600 / stepSeconds;
const same = (name: UnitName, digits: number): Conversion => ({ factor: 1, name, digits });

const CONVERSIONS: Record<Unit, Partial<Record<"road", Conversion>> & { model: Conversion }> = {
  count: { model: same("none", 1) },
  share: { model: { factor: 100, name: "percent", digits: 0 } },
  cells: { model: same("cells", 0), road: { factor: cellMetres, name: "metres", digits: 0 } },
  cells_squared: { model: same("cellsSquared", 1) },
  steps: { model: same("steps", 0), road: { factor: stepSeconds, name: "seconds", digits: 0 } },
  cells_per_step: { model: same("cellsPerStep", 2), road: { factor: KILOMETRES * PER_HOUR, name: "kmh", digits: 0 } },
  vehicles_per_cell: { model: same("perCell", 3), road: { factor: 1 / KILOMETRES, name: "perKm", digits: 1 } },
  vehicles_per_step_per_lane: {
    model: same("vehiclesPerStep", 3),
    road: { factor: PER_HOUR, name: "vehiclesPerHour", digits: 0 },
  },
  vehicles_per_step: {
    model: same("allLanesPerStep", 3),
    road: { factor: PER_HOUR, name: "allLanesPerHour", digits: 0 },
  },
  per_vehicle_per_step: { model: same("eachPerStep", 4), road: { factor: PER_HOUR, name: "eachPerHour", digits: 1 } },
  per_step: { model: same("perStep", 3), road: { factor: 1 / stepSeconds, name: "perSecond", digits: 3 } },
};

/** `scale` is a typical value, by which long distances become kilometres. */
export function conversion(unit: Unit, scale = 0, system: System = units.value): Conversion {
  if (unit === "cells" && system === "road" && Math.abs(scale) * KILOMETRES >= 1) {
    return { factor: KILOMETRES, name: "kilometres", digits: 1 };
  }
  return CONVERSIONS[unit][system] ?? CONVERSIONS[unit].model;
}

const formats = new Map<string, Intl.NumberFormat>();

export function formatted(value: number, fewestDigits: number, mostDigits = fewestDigits): string {
  const key = `${t.locale} ${fewestDigits} ${mostDigits}`;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(t.locale, { minimumFractionDigits: fewestDigits, maximumFractionDigits: mostDigits });
  formats.set(key, format);
  // What rounds to nothing has no sign.
  return format.format(Math.abs(value) < 0.5 * 10 ** -mostDigits ? 0 : value).replace("-", "−");
}

export function decimalMark(): DecimalMark {
  return formatted(0, 1).includes(",") ? "," : ".";
}

export function withUnit(number: string, name: UnitName): string {
  if (number === "1" && name in t.singularUnits) return t.singularUnits[name as keyof typeof t.singularUnits];
  return name === "none" ? number : `${number}\u00a0${t.units[name].short}`;
}

/** The number alone, always with the same decimals. */
export function numberIn(unit: Unit, value: number | null | undefined, extraDigits = 0): string {
  const { factor, digits } = conversion(unit);
  return typeof value === "number" ? formatted(value * factor, digits + extraDigits) : "–";
}

/** What the last digit on show is worth, in the model's units. */
export function resolutionOf(unit: Unit, extraDigits = 0): number {
  const { factor, digits } = conversion(unit);
  return 10 ** -(digits + extraDigits) / factor;
}

/** An error is rounded up, so that it never reads as none. */
export function errorIn(unit: Unit, error: number, extraDigits = 0): string {
  const resolution = resolutionOf(unit, extraDigits);
  return numberIn(unit, Math.ceil(error / resolution - 1e-9) * resolution, extraDigits);
}

/** With one more decimal than usual, as in "123.8 ± 1.3 km/h". */
export function amountWithError(unit: Unit, value: number, error: number | null): string {
  const spread = error === null ? "" : ` ± ${errorIn(unit, error, 1)}`;
  return withUnit(numberIn(unit, value, 1) + spread, conversion(unit).name);
}

/** For running text, as in "81 km/h". */
export function amount(unit: Unit, value: number, extraDigits = 0): string {
  const { factor, name, digits } = conversion(unit, value);
  return withUnit(formatted(value * factor, 0, digits + extraDigits), name);
}

export const speed = (cellsPerStep: number): string => amount("cells_per_step", cellsPerStep);
export const distance = (cells: number): string => amount("cells", cells);
export const duration = (steps: number, extraDigits = 0): string => amount("steps", steps, extraDigits);
export const density = (perCell: number): string => amount("vehicles_per_cell", perCell);
export const percent = (share: number): string => amount("share", share, Math.abs(share) < 0.1 ? 1 : 0);
export const flow = (perStep: number): string => amount("vehicles_per_step_per_lane", perStep);
