// An undo history of whole values. A rule has two texts, tick boxes and a motion, which must go back together.
import { useMemo } from "preact/hooks";

/** Letters that follow each other within this time are undone together. */
const TYPING_PAUSE_MS = 700;
const MOST_STEPS = 500;

export interface Undo {
  canUndo: boolean;
  canRedo: boolean;
  undo: () => void;
  redo: () => void;
  /** Announces the user's next change. A run of changes of one `kind` is one step. */
  willChange: (kind?: string) => void;
}

class History<Value> {
  readonly past: Value[] = [];
  readonly future: Value[] = [];
  private hasBegun = false;
  private continuesStep = false;
  private last: { kind: string | undefined; time: number } | undefined;

  constructor(private present: Value) {}

  willChange(kind?: string): void {
    const time = performance.now();
    this.continuesStep = kind !== undefined && kind === this.last?.kind && time - this.last.time < TYPING_PAUSE_MS;
    this.last = { kind, time };
    this.hasBegun = true;
  }

  /** What arrives before the user's first change, such as a stored draft, is where the history starts. */
  record(value: Value): void {
    if (JSON.stringify(value) === JSON.stringify(this.present)) return;
    if (this.hasBegun && !this.continuesStep) this.past.push(this.present);
    if (this.past.length > MOST_STEPS) this.past.shift();
    this.future.length = 0;
    this.present = value;
    this.continuesStep = false;
  }

  move(from: Value[], to: Value[], restore: (value: Value) => void): void {
    const value = from.pop();
    if (value === undefined) return;
    to.push(this.present);
    this.present = value;
    this.last = undefined;
    restore(value);
  }
}

export function useUndo<Value>(value: Value, restore: (value: Value) => void): Undo {
  const history = useMemo(() => new History(value), []);
  history.record(value);
  const { past, future } = history;
  return {
    canUndo: past.length > 0,
    canRedo: future.length > 0,
    undo: () => history.move(past, future, restore),
    redo: () => history.move(future, past, restore),
    willChange: (kind) => history.willChange(kind),
  };
}

/** Acts on Ctrl+Z, Ctrl+Shift+Z and Ctrl+Y, or the same with ⌘. */
export function undoByKey(event: KeyboardEvent, { undo, redo }: Undo): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented) return;
  // On a keyboard without Latin letters, the key's place counts.
  const letter = (/^[a-z]$/i.test(event.key) ? event.key : event.code.replace("Key", "")).toLowerCase();
  if (letter === "z" && !event.shiftKey) undo();
  else if (letter === "z" || (letter === "y" && event.ctrlKey)) redo();
  else return;
  event.preventDefault();
}
