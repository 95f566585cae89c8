// How this browser likes to see the page. Not part of a link.
import { computed, effect, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { DARK, LIGHT } from "../theme/colours";
import { FONTS } from "../theme/type";
import { remembered } from "./storage";

function choice<Value extends string>(name: string, values: readonly [Value, ...Value[]]): Signal<Value> {
  return remembered(name, (stored) => values.find((value) => value === stored) ?? values[0]);
}

function matches(query: string): Signal<boolean> {
  const media = matchMedia(query);
  const state = signal(media.matches);
  media.addEventListener("change", () => (state.value = media.matches));
  return state;
}

export const theme = choice("theme", ["system", "light", "dark"]);
export const size = choice("size", ["normal", "projector"]);
// Not under "units": an earlier release stored its default there, as if it had been chosen.
export const chosenUnits = choice("unit-system", ["road", "model"]);
export type System = typeof chosenUnits.value;
/** A view that is about the model's own numbers sets this while it is on show. */
export const unitsOfView = signal<System | undefined>(undefined);
export const units = computed(() => unitsOfView.value ?? chosenUnits.value);
export const csvStyle = choice("csv", ["commas", "semicolons"]);

export const isPrinting = signal(false);

const systemIsDark = matches("(prefers-color-scheme: dark)");
export const prefersStillness = matches("(prefers-reduced-motion: reduce)");
export const isNarrow = matches("(max-width: 820px)");
const isDark = computed(
  () => !isPrinting.value && (theme.value === "system" ? systemIsDark.value : theme.value === "dark"),
);
export const colours = computed(() => (isDark.value ? DARK : LIGHT));

const PROJECTOR_BOLDNESS = 1.3;
/** The factor on type and lines. */
export const boldness = computed(() => (size.value === "projector" && !isNarrow.value ? PROJECTOR_BOLDNESS : 1));

/** Larger type leaves less room, so a projector is tight where a laptop is not. */
function lacks(side: "width" | "height", pixels: number): ReadonlySignal<boolean> {
  const normal = matches(`(max-${side}: ${pixels}px)`);
  const bold = matches(`(max-${side}: ${pixels * PROJECTOR_BOLDNESS}px)`);
  return computed(() => (boldness.value > 1 ? bold : normal).value);
}

/** Where a view must drop what matters least. */
export const isCompact = lacks("width", 1150);
const isShort = lacks("height", 680);

effect(() => {
  const root = document.documentElement;
  root.classList.toggle("compact", isCompact.value);
  root.classList.toggle("short", isShort.value);
  root.style.colorScheme = isDark.value ? "dark" : "light";
  root.style.fontFamily = FONTS;
  root.style.setProperty("--boldness", String(boldness.value));
  for (const [name, value] of Object.entries(colours.value)) root.style.setProperty(`--${name}`, String(value));
});
