// Long work on the page's own thread, in slices, with its progress on show and a way to cancel it.
import { signal } from "@preact/signals";

const SLICE_MS = 30;
/** Work that is done within this time needs no progress bar. */
const FIRST_SLICE_MS = 100;

export interface Task {
  label: string;
  /** From 0 to 1. */
  progress: number;
  cancel(): void;
}

/** To be awaited between the pieces of a task, with the share that is done. */
export type Breathe = (progress: number) => Promise<void>;

export const tasks = signal<Task[]>([]);

/** Gives the work's result, or nothing if it was cancelled. */
export async function inSlices<Result>(
  label: string,
  work: (breathe: Breathe) => Promise<Result>,
  stopper = new AbortController(),
): Promise<Result | undefined> {
  const task: Task = { label, progress: 0, cancel: () => stopper.abort() };
  let due = performance.now() + FIRST_SLICE_MS;
  const breathe: Breathe = async (progress) => {
    if (performance.now() >= due) {
      task.progress = progress;
      tasks.value = [...new Set([...tasks.peek(), task])];
      await new Promise((resolve) => setTimeout(resolve));
      due = performance.now() + SLICE_MS;
    }
    if (stopper.signal.aborted) throw new Error(label);
  };
  try {
    return await work(breathe);
  } catch (error) {
    if (stopper.signal.aborted) return undefined;
    throw error;
  } finally {
    tasks.value = tasks.peek().filter((other) => other !== task);
  }
}
