// What this browser remembers between visits.
import { type Signal, signal } from "@preact/signals";

/** Storage can be forbidden, as in an embedded frame, or full. A value then lasts until the page closes. */
export function remembered<Value extends string>(name: string, read: (stored: string | null) => Value): Signal<Value> {
  const key = `twolane.${name}`;
  let value = read(null);
  try {
    value = read(localStorage.getItem(key));
  } catch {
    // As above.
  }
  const state = signal(value);
  state.subscribe((now) => {
    try {
      if (now !== value) localStorage.setItem(key, (value = now));
    } catch {
      // As above.
    }
  });
  return state;
}

/** Storage that something else has written to counts as empty. */
export function storedObject(text: string): object {
  try {
    return { ...(JSON.parse(text) as object) };
  } catch {
    return {};
  }
}
