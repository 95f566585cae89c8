// What the page has to tell its user.
import { signal } from "@preact/signals";

/** Input that was refused. The page goes on as before. */
export const problem = signal<string | undefined>(undefined);
export const notice = signal<string | undefined>(undefined);
/** The engine has stopped for good. */
export const crash = signal<string | undefined>(undefined);

export function report(error: unknown): void {
  const text = error instanceof Error ? error.message : String(error);
  // A Rust panic arrives as a trap, and leaves the engine's memory in an unknown state.
  if (error instanceof WebAssembly.RuntimeError) crash.value ??= text;
  else problem.value = text;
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
