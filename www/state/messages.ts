// What the page has to tell its user.
import { signal } from "@preact/signals";
import { problemOf } from "../engine/links";
import type { Problem } from "../engine/pkg/twolane";
import { t } from "../text";
import type { System } from "./preferences";

/** Input that was refused, or words about a fault. The page goes on as before. */
export const problem = signal<Refusal | string | undefined>(undefined);
/** Words, and keys of a link that were ignored. */
export const notices = signal<(Problem | string)[]>([]);
/** The engine has stopped for good. */
export const crash = signal<string | undefined>(undefined);

export interface Refusal {
  cause: Problem;
  /** What stood in a field, and in which units, if the value came from one. */
  typed?: { text: string; system: System };
}

/** An error that the page foresaw, with a message in the user's words. */
export class Explained extends Error {}

export function report(error: unknown): void {
  const text = error instanceof Error ? error.message : String(error);
  const cause = problemOf(error);
  // A Rust panic arrives as a trap, and leaves the engine's memory in an unknown state.
  if (error instanceof WebAssembly.RuntimeError) crash.value ??= text;
  else if (cause) problem.value = { cause };
  else if (error instanceof Explained) problem.value = text;
  else {
    // The console keeps the stack, and fails any browser test that gets here.
    console.error(error);
    problem.value = t.crash.unforeseen(text);
  }
}

/** Says that the last refusal was of this text in a field. */
export function blameField(text: string, system: System): void {
  const refusal = problem.peek();
  if (typeof refusal === "object") problem.value = { ...refusal, typed: { text, system } };
}

/** Runs an action that the engine may refuse, and shows why if it does. */
export function attempt(action: () => void): boolean {
  try {
    action();
    problem.value = undefined;
    return true;
  } catch (error) {
    report(error);
    return false;
  }
}
