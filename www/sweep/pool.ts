// Shares jobs among workers, remembers their reports, and replaces a worker that fails.
import { Explained, notices } from "../state/messages";
import { t } from "../text";
import { Cache } from "./cache";
import { type Executor, startWorker, workInPage } from "./executors";
import type { Reply } from "./runner";

const CORES = Math.min(navigator.hardwareConcurrency || 2, 8);
/** A worker holds several jobs, so that it need not wait for a busy page. Towards the end it holds fewer, so that all finish together. */
const JOBS_PER_WORKER = { fewest: 2, most: 8 };
/** A worker that is killed says nothing, so a busy one that is silent this long counts as lost. */
const LONGEST_SILENCE_MS = 4000;
const MOST_FAILURES_IN_A_ROW = 4;
/** Room for about ten finished diagrams. */
const CACHED_CHARACTERS = 6_000_000;

export interface Batch {
  jobs: string[];
  /** Leaves a core to the road if false. */
  allCores: boolean;
  signal: AbortSignal;
  onReport(position: number, report: string): void;
}

interface Task {
  id: number;
  position: number;
  job: string;
  batch: Batch;
  finish(report: string): void;
  fail(error: Error): void;
}

interface PoolWorker {
  executor: Executor;
  tasks: Task[];
  watchdog?: number;
}

const cache = new Cache(CACHED_CHARACTERS);
const workers: PoolWorker[] = [];
let waiting: Task[] = [];
let nextId = 0;
let failuresInARow = 0;
let hasWorkers = true;
let areWorkersForbidden = false;

/** Resolves when every job is reported, or at once when the batch is aborted. */
export function runBatch(batch: Batch): Promise<void> {
  if (batch.signal.aborted) return Promise.resolve();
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
      if (known === undefined) waiting.push({ id: nextId++, position, job, batch, finish, fail });
      else finish(known);
    });
    // Batches take turns, so that a short one is not kept waiting by a long one.
    waiting.sort((a, b) => a.position - b.position);
    dispatch();
  });
}

function cancel(batch: Batch): void {
  waiting = waiting.filter((task) => task.batch !== batch);
  for (const worker of workers) {
    worker.executor.send({ cancel: worker.tasks.filter((task) => task.batch === batch).map((task) => task.id) });
    worker.tasks = worker.tasks.filter((task) => task.batch !== batch);
    if (worker.tasks.length === 0) watch(worker);
  }
  dispatch();
}

function giveUpOnWorkers(): void {
  hasWorkers = false;
  notices.value = [t.start.noWorkers, ...(areWorkersForbidden ? [t.start.blocked("worker-src blob:")] : [])];
}

addEventListener("securitypolicyviolation", ({ effectiveDirective }) => {
  if (effectiveDirective !== "worker-src" || areWorkersForbidden) return;
  areWorkersForbidden = true;
  giveUpOnWorkers();
});

function startPoolWorker(): PoolWorker {
  const listen = (reply: Reply): void => hear(worker, reply);
  let executor: Executor | undefined;
  try {
    if (hasWorkers) executor = startWorker(listen);
  } catch {
    giveUpOnWorkers();
  }
  const worker: PoolWorker = { executor: executor ?? workInPage(listen), tasks: [] };
  return worker;
}

function dispatch(): void {
  for (let task = waiting[0]; task; task = waiting[0]) {
    const wanted = hasWorkers ? Math.max(1, task.batch.allCores ? CORES : CORES - 1) : 1;
    if (workers.length < wanted) {
      workers.push(startPoolWorker());
      continue;
    }
    const worker = workers
      .slice(0, wanted)
      .reduce((best, other) => (other.tasks.length < best.tasks.length ? other : best));
    const share = Math.min(waiting.length / wanted, JOBS_PER_WORKER.most);
    if (worker.tasks.length >= Math.max(share, JOBS_PER_WORKER.fewest)) return;
    waiting.shift();
    worker.tasks.push(task);
    worker.executor.send({ id: task.id, job: task.job });
    if (worker.tasks.length === 1) watch(worker);
  }
}

function watch(worker: PoolWorker): void {
  clearTimeout(worker.watchdog);
  if (worker.tasks.length === 0 || !hasWorkers) return;
  worker.watchdog = window.setTimeout(() => replace(worker, t.start.workerSilent), LONGEST_SILENCE_MS);
}

function hear(worker: PoolWorker, reply: Reply): void {
  if (!workers.includes(worker)) return;
  if (reply === "alive") {
    watch(worker);
  } else if ("crashed" in reply) {
    replace(worker, reply.crashed);
  } else {
    const task = worker.tasks.find(({ id }) => id === reply.id);
    worker.tasks = worker.tasks.filter((other) => other !== task);
    failuresInARow = 0;
    watch(worker);
    if (task) cache.set(task.job, reply.report);
    task?.finish(reply.report);
    dispatch();
  }
}

function replace(worker: PoolWorker, cause: string): void {
  clearTimeout(worker.watchdog);
  worker.executor.dismiss();
  workers.splice(workers.indexOf(worker), 1);
  waiting.unshift(...worker.tasks);
  failuresInARow += 1;
  if (failuresInARow >= 2 * MOST_FAILURES_IN_A_ROW + CORES) {
    for (const task of waiting.splice(0)) task.fail(new Explained(t.start.workersFailed(cause)));
  } else if (hasWorkers && failuresInARow >= MOST_FAILURES_IN_A_ROW) {
    giveUpOnWorkers();
  }
  dispatch();
}
