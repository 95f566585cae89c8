// Shares jobs among workers, remembers their reports, and replaces a worker that fails.
import { notice } from "../state/messages";
import { Cache } from "./cache";
import { type Executor, startWorker, workInPage } from "./executors";
import type { Reply } from "./runner";

const CORES = Math.min(navigator.hardwareConcurrency || 2, 8);
/** A worker holds a few jobs, so that it need not wait for a busy page. */
const JOBS_PER_WORKER = 3;
/** A worker that is killed says nothing, so a busy one that is silent this long counts as lost. */
const LONGEST_SILENCE_MS = 4000;
const MOST_FAILURES_IN_A_ROW = 4;
/** Room for about ten finished diagrams. */
const CACHED_CHARACTERS = 4_000_000;

export interface Batch {
  jobs: string[];
  /** Leaves a core to the road if false. */
  allCores: boolean;
  signal: AbortSignal;
  onReport(position: number, report: string): void;
}

interface Task {
  id: number;
  job: string;
  batch: Batch;
  finish(report: string): void;
  fail(error: Error): void;
}

interface Seat {
  executor: Executor;
  tasks: Task[];
  watchdog?: number;
}

const cache = new Cache(CACHED_CHARACTERS);
const seats: Seat[] = [];
let waiting: Task[] = [];
let nextId = 0;
let failuresInARow = 0;
let hasWorkers = true;

/** Resolves when every job is reported, or at once when the batch is aborted. */
export function runBatch(batch: Batch): Promise<void> {
  return new Promise((resolve, fail) => {
    let open = batch.jobs.length;
    const abort = (): void => {
      cancel(batch);
      resolve();
    };
    batch.signal.addEventListener("abort", abort);
    batch.jobs.forEach((job, position) => {
      const finish = (report: string): void => {
        batch.onReport(position, report);
        if (--open > 0) return;
        batch.signal.removeEventListener("abort", abort);
        resolve();
      };
      const known = cache.get(job);
      if (known === undefined) waiting.push({ id: nextId++, job, batch, finish, fail });
      else finish(known);
    });
    dispatch();
  });
}

function cancel(batch: Batch): void {
  waiting = waiting.filter((task) => task.batch !== batch);
  for (const seat of seats) {
    seat.executor.send({ cancel: seat.tasks.filter((task) => task.batch === batch).map((task) => task.id) });
    seat.tasks = seat.tasks.filter((task) => task.batch !== batch);
    if (seat.tasks.length === 0) watch(seat);
  }
  dispatch();
}

function giveUpOnWorkers(): void {
  hasWorkers = false;
  notice.value = "Background workers do not run in this browser, so curves take longer.";
}

function takeSeat(): Seat {
  const listen = (reply: Reply): void => hear(seat, reply);
  let executor: Executor | undefined;
  try {
    if (hasWorkers) executor = startWorker(listen);
  } catch {
    giveUpOnWorkers();
  }
  const seat: Seat = { executor: executor ?? workInPage(listen), tasks: [] };
  return seat;
}

function dispatch(): void {
  for (let task = waiting[0]; task; task = waiting[0]) {
    const wanted = hasWorkers ? Math.max(1, task.batch.allCores ? CORES : CORES - 1) : 1;
    if (seats.length < wanted) {
      seats.push(takeSeat());
      continue;
    }
    const seat = seats
      .slice(0, wanted)
      .reduce((best, other) => (other.tasks.length < best.tasks.length ? other : best));
    if (seat.tasks.length >= JOBS_PER_WORKER) return;
    waiting.shift();
    seat.tasks.push(task);
    seat.executor.send({ id: task.id, job: task.job });
    if (seat.tasks.length === 1) watch(seat);
  }
}

function watch(seat: Seat): void {
  clearTimeout(seat.watchdog);
  if (seat.tasks.length === 0 || !hasWorkers) return;
  seat.watchdog = window.setTimeout(() => replace(seat, "it stopped answering"), LONGEST_SILENCE_MS);
}

function hear(seat: Seat, reply: Reply): void {
  if (!seats.includes(seat)) return;
  if (reply === "alive") {
    watch(seat);
  } else if ("crashed" in reply) {
    replace(seat, reply.crashed);
  } else {
    const task = seat.tasks.find(({ id }) => id === reply.id);
    seat.tasks = seat.tasks.filter((other) => other !== task);
    failuresInARow = 0;
    watch(seat);
    if (task) cache.set(task.job, reply.report);
    task?.finish(reply.report);
    dispatch();
  }
}

function replace(seat: Seat, cause: string): void {
  clearTimeout(seat.watchdog);
  seat.executor.dismiss();
  seats.splice(seats.indexOf(seat), 1);
  waiting.unshift(...seat.tasks);
  failuresInARow += 1;
  if (failuresInARow >= 2 * MOST_FAILURES_IN_A_ROW + CORES) {
    for (const task of waiting.splice(0)) task.fail(new Error(`The curves could not be computed: ${cause}`));
  } else if (hasWorkers && failuresInARow >= MOST_FAILURES_IN_A_ROW) {
    giveUpOnWorkers();
  }
  dispatch();
}
