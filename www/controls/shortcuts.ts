// Keys that work anywhere on the page. The help lists them from this table.
import { useEffect, useRef } from "preact/hooks";

export const SHORTCUTS = {
  play: [" "],
  step: ["."],
  back: [","],
  reset: ["r"],
  reseed: ["n"],
  zoomIn: ["+", "="],
  zoomOut: ["-"],
  followPlug: ["f"],
  select: ["v"],
  drive: ["d"],
  deselect: ["Escape"],
  brake: ["b"],
  convert: ["t"],
  remove: ["Delete", "Backspace"],
  add: ["a"],
  ruler: ["m"],
  help: ["?"],
};

export type Shortcut = keyof typeof SHORTCUTS;

/** Fields keep all their keys, and buttons keep the space bar. */
function isTaken({ target, key, ctrlKey, metaKey, altKey, defaultPrevented }: KeyboardEvent): boolean {
  const owners = `input[type=text], textarea, [contenteditable], select, dialog${key === " " ? ", button, summary, input[type=checkbox]" : ""}`;
  return (
    ctrlKey || metaKey || altKey || defaultPrevented || (target instanceof Element && target.closest(owners) !== null)
  );
}

export function useShortcuts(actions: Partial<Record<Shortcut, () => void>>): void {
  const latest = useRef(actions);
  latest.current = actions;
  useEffect(() => {
    const listen = (event: KeyboardEvent): void => {
      const pressed = event.key.length === 1 ? event.key.toLowerCase() : event.key;
      const name = (Object.keys(SHORTCUTS) as Shortcut[]).find((name) => SHORTCUTS[name].includes(pressed));
      const action = name && latest.current[name];
      if (!action || isTaken(event)) return;
      event.preventDefault();
      action();
    };
    addEventListener("keydown", listen);
    return () => removeEventListener("keydown", listen);
  }, []);
}
