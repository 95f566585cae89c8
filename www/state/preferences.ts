// How this browser likes to see the page. Not part of a link.
import { computed, effect, type Signal, signal } from "@preact/signals";

function remembered<Value extends string>(name: string, values: readonly [Value, ...Value[]]): Signal<Value> {
  const key = `twolane.${name}`;
  const preference = signal(values[0]);
  // Storage can be forbidden, as in an embedded frame. The choice then lasts until the page closes.
  try {
    const stored = localStorage.getItem(key);
    preference.value = values.find((value) => value === stored) ?? values[0];
  } catch {
    return preference;
  }
  preference.subscribe((value) => {
    try {
      localStorage.setItem(key, value);
    } catch {
      // As above, or the storage is full.
    }
  });
  return preference;
}

function matches(query: string): Signal<boolean> {
  const media = matchMedia(query);
  const state = signal(media.matches);
  media.addEventListener("change", () => (state.value = media.matches));
  return state;
}

export const theme = remembered("theme", ["system", "light", "dark"]);
export const size = remembered("size", ["normal", "projector"]);
export const units = remembered("units", ["model", "road"]);

const systemIsDark = matches("(prefers-color-scheme: dark)");
export const prefersStillness = matches("(prefers-reduced-motion: reduce)");
export const isNarrow = matches("(max-width: 820px)");
export const isDark = computed(() => (theme.value === "system" ? systemIsDark.value : theme.value === "dark"));
/** The factor on type and lines. */
export const boldness = computed(() => (size.value === "projector" && !isNarrow.value ? 1.3 : 1));

effect(() => {
  const root = document.documentElement;
  root.dataset.theme = isDark.value ? "dark" : "light";
  root.dataset.size = boldness.value > 1 ? "projector" : "normal";
  root.style.setProperty("--boldness", String(boldness.value));
});
