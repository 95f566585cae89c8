// Keys that work anywhere on the page. The help lists them from this table.
import { useEffect, useRef } from "preact/hooks";

export const SHORTCUTS = {
  play: { keys: [" "], does: "Play or pause" },
  step: { keys: ["."], does: "One step on" },
  back: { keys: [","], does: "One step back" },
  reset: { keys: ["r"], does: "Reset" },
  reseed: { keys: ["n"], does: "New seed" },
  zoomIn: { keys: ["+", "="], does: "Zoom in" },
  zoomOut: { keys: ["-"], does: "Zoom out" },
  followPlug: { keys: ["f"], does: "Follow the biggest plug" },
  select: { keys: ["v"], does: "Select a vehicle" },
  deselect: { keys: ["Escape"], does: "Clear the selection" },
  brake: { keys: ["b"], does: "Brake the selected vehicle" },
  convert: { keys: ["t"], does: "Make it a truck, or a car" },
  remove: { keys: ["Delete", "Backspace"], does: "Remove it" },
  add: { keys: ["a"], does: "Add a car" },
  help: { keys: ["?"], does: "This help" },
};

export type Shortcut = keyof typeof SHORTCUTS;

/** Fields keep all their keys, and buttons keep the space bar. */
function isTaken({ target, key, ctrlKey, metaKey, altKey, defaultPrevented }: KeyboardEvent): boolean {
  const owners = `input[type=text], select, dialog${key === " " ? ", button, input[type=checkbox]" : ""}`;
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
      const name = (Object.keys(SHORTCUTS) as Shortcut[]).find((name) => SHORTCUTS[name].keys.includes(pressed));
      const action = name && latest.current[name];
      if (!action || isTaken(event)) return;
      event.preventDefault();
      action();
    };
    addEventListener("keydown", listen);
    return () => removeEventListener("keydown", listen);
  }, []);
}
