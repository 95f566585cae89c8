// The times of an open road: its trip, and the waits in its lines.
import { stepSeconds } from "../engine/catalogue";
import type { LineReading } from "../engine/pkg/twolane";
import { units } from "../state/preferences";
import { t } from "../text";
import { duration, formatted } from "./units";

/** As a stopwatch shows it, "4:52", or else in steps. `text` is for a sentence. */
export function clockTime(steps: number): { number: string; unit: string; text: string } {
  if (units.value === "model") return { number: formatted(steps, 0), unit: t.units.steps.short, text: duration(steps) };
  const seconds = Math.round(steps * stepSeconds);
  const minutes = Math.floor(seconds / 60);
  const hasHours = minutes >= 60;
  const parts = hasHours ? [Math.floor(minutes / 60), minutes % 60, seconds % 60] : [minutes, seconds % 60];
  const number = parts.map((part, index) => String(part).padStart(index === 0 ? 1 : 2, "0")).join(":");
  return { number, unit: t.ends.clock[hasHours ? "hours" : "minutes"], text: number };
}

export interface LineWords {
  timed: (time: string) => string;
  counted: (vehicles: string) => string;
  none: string;
}

/** Its wait, or its length for as long as too few have got in to tell that. */
export function lineText({ vehicles, wait, is_growing }: LineReading, words: LineWords): string {
  if (wait === null ? vehicles === 0 : wait < 0.5) return words.none;
  const text = wait === null ? words.counted(formatted(vehicles, 0)) : words.timed(clockTime(wait).text);
  return is_growing ? t.ends.growing(text) : text;
}
