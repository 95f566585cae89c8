// What this browser remembers between visits. Storage can be forbidden, as in a sandboxed frame, or full.
import { type Signal, signal } from "@preact/signals";

export function storedText(name: string): string | null {
  try {
    return localStorage.getItem(`twolane.${name}`);
  } catch {
    return null;
  }
}

/** Throws if the browser refuses. `null` removes the text. */
export function storeText(name: string, text: string | null): void {
  if (text === null) localStorage.removeItem(`twolane.${name}`);
  else localStorage.setItem(`twolane.${name}`, text);
}

/** A preference. Open tabs keep their own, so that a projector's window may differ from the laptop's. */
export function remembered<Value extends string>(name: string, read: (stored: string | null) => Value): Signal<Value> {
  let value = read(storedText(name));
  const state = signal(value);
  state.subscribe((now) => {
    try {
      if (now !== value) storeText(name, (value = now));
    } catch {
      // It then lasts until the page closes.
    }
  });
  return state;
}
