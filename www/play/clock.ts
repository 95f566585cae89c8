/** A longer wait for a frame means that the tab was hidden or stalled, and is not made up for. */
const LONGEST_FRAME_SECONDS = 0.25;

/** Turns the timestamps of animation frames into the time between them. */
export class Clock {
  private last: number | undefined;

  secondsUntil(timestamp: number): number {
    const seconds = (timestamp - (this.last ?? timestamp)) / 1000;
    this.last = timestamp;
    return seconds > 1 ? 0 : Math.max(0, Math.min(seconds, LONGEST_FRAME_SECONDS));
  }

  stop(): void {
    this.last = undefined;
  }
}
