// Where jobs are run: in a worker, or failing that in the page's own spare time.
import { engineModule } from "../engine/load";
import { t } from "../text";
import { type Order, type Reply, Runner } from "./runner";
import InlineWorker from "./worker?worker&inline";

/** Small enough to fit between two frames. */
const UPDATES_PER_SLICE_IN_PAGE = 400_000;

export interface Executor {
  send(order: Order): void;
  dismiss(): void;
}

/** Throws where workers are missing or forbidden. */
export function startWorker(hear: (reply: Reply) => void): Executor {
  const worker = new InlineWorker();
  worker.onmessage = ({ data }: MessageEvent<Reply>) => hear(data);
  worker.onerror = worker.onmessageerror = (event: Event) => {
    event.preventDefault();
    hear({ crashed: event instanceof ErrorEvent ? event.message : t.start.workerUnreachable });
  };
  worker.postMessage({ module: engineModule });
  return { send: (order) => worker.postMessage(order), dismiss: () => worker.terminate() };
}

export function workInPage(hear: (reply: Reply) => void): Executor {
  let isDismissed = false;
  const later = (work: () => void): void => {
    setTimeout(() => {
      if (!isDismissed) work();
    });
  };
  const runner = new Runner(hear, later, UPDATES_PER_SLICE_IN_PAGE);
  return { send: (order) => runner.take(order), dismiss: () => (isDismissed = true) };
}
