// Works through a queue of jobs in short slices, so that a cancellation is heard at once.
import { Run } from "../engine/pkg/twolane";

export type Order = { id: number; job: string } | { cancel: number[] };
/** Without a report it is a sign of life. */
export type Reply = { id: number; report: string } | { crashed: string } | "alive";

const SIGN_OF_LIFE_MS = 500;

export class Runner {
  private queue: { id: number; job: string; run?: Run }[] = [];
  private isScheduled = false;
  private lastReply = 0;

  constructor(
    private readonly reply: (reply: Reply) => void,
    private readonly later: (work: () => void) => void,
    private readonly updatesPerSlice: number,
  ) {}

  take(order: Order): void {
    if ("cancel" in order) {
      for (const task of this.queue) if (order.cancel.includes(task.id)) task.run?.free();
      this.queue = this.queue.filter((task) => !order.cancel.includes(task.id));
    } else {
      this.queue.push(order);
      this.schedule();
    }
  }

  private schedule(): void {
    if (this.isScheduled || this.queue.length === 0) return;
    this.isScheduled = true;
    this.later(() => {
      try {
        this.slice();
      } catch (error) {
        this.reply({ crashed: String(error) });
        return;
      }
      this.isScheduled = false;
      this.schedule();
    });
  }

  private slice(): void {
    const task = this.queue[0];
    if (!task) return;
    task.run ??= new Run(task.job);
    const report = task.run.advance(this.updatesPerSlice);
    if (report === undefined && performance.now() < this.lastReply + SIGN_OF_LIFE_MS) return;
    this.lastReply = performance.now();
    if (report !== undefined) this.queue.shift()?.run?.free();
    this.reply(report === undefined ? "alive" : { id: task.id, report });
  }
}
