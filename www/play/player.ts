// Steps roads in lockstep with the clock, and asks for frames only while something moves.
import { batch, signal } from "@preact/signals";
import { crash, report } from "../state/messages";
import { prefersStillness } from "../state/preferences";
import { Clock } from "./clock";
import { Road } from "./road";

/** In steps per second. */
export const SPEEDS = [0.25, 0.5, 1, 2, 4, 6, 10, 20, 60, 200, 1000, Infinity];
export const USUAL_SPEED = 6;
const STEPPING_BUDGET_MS = 3;
const MOST_STEPS_PER_FRAME = 20_000;
/** Numbers that change faster cannot be read. */
const PUBLISH_INTERVAL_SECONDS = 0.16;
/** The pace at which a single step, or the last before a pause, glides to its end. */
const SETTLING_SPEED = 3;

export class Player {
  readonly roads = signal<Road[]>([]);
  readonly playing = signal(!prefersStillness.peek());
  readonly speed = signal(USUAL_SPEED);
  /** The player makes no step beyond this one. */
  limit = Infinity;
  /** Stops time while a vehicle is being dragged. */
  held = false;

  /** How far the pictures are from the last step to the present one. */
  private progress = 1;
  private sincePublished = 0;
  /** The first step after a slider's move is published at once, so that a drag leaves its points. */
  private isRetuned = false;
  private isShown = false;
  private request: number | undefined;
  private readonly clock = new Clock();

  /** Runs while its view is on the page. Returns the function that ends this. */
  show(): () => void {
    const stopClock = (): void => this.clock.stop();
    document.addEventListener("visibilitychange", stopClock);
    this.isShown = true;
    this.wake();
    return () => {
      document.removeEventListener("visibilitychange", stopClock);
      this.isShown = false;
    };
  }

  /** Makes the roads those of `scenarios`: in place if it can and may, or else all from step 0. */
  match(scenarios: string[], inPlace: boolean): void {
    const roads = this.roads.peek();
    const isSameCount = roads.length === scenarios.length;
    const stale = roads.filter((road, index) => road.readout.peek().scenario !== scenarios[index]);
    if (isSameCount && stale.length === 0) return;
    const scenarioOf = (road: Road): string => scenarios[roads.indexOf(road)] ?? "";
    if (inPlace && isSameCount && stale.every((road) => road.stage.continues_as(scenarioOf(road)))) {
      for (const road of stale) road.stage.retune(scenarioOf(road));
      this.isRetuned = true;
      this.refresh();
    } else {
      this.restart(scenarios);
    }
  }

  restart(scenarios = this.roads.peek().map((road) => road.readout.peek().scenario)): void {
    const old = this.roads.peek();
    const roads = scenarios.map((scenario, index) => {
      old[index]?.stage.restart(scenario);
      return old[index] ?? new Road(scenario);
    });
    // Views let go of a surplus road at their next render, which is before this timer.
    for (const surplus of old.slice(roads.length)) setTimeout(() => surplus.stage.free());
    if (roads.length !== old.length) this.roads.value = roads;
    this.refresh(1);
  }

  setPlaying(playing: boolean): void {
    this.playing.value = playing;
    // Playing starts from a whole step, so any sub-step on show is put away.
    if (playing) this.advance(0);
    this.refresh();
  }

  stepOnce(): void {
    this.playing.value = false;
    this.advance(1);
    this.refresh(0);
  }

  seek(step: number): void {
    this.playing.value = false;
    for (const road of this.roads.peek()) road.stage.seek(Math.max(0, step));
    this.refresh(1);
  }

  advance(steps: number): void {
    for (const road of this.roads.peek()) road.stage.advance(steps);
  }

  get step(): number {
    return this.roads.peek()[0]?.stage.step() ?? 0;
  }

  /** Shows what was done to the roads. A `progress` of 0 glides there, and 1 jumps. */
  refresh(progress = this.progress): void {
    this.progress = prefersStillness.peek() && !this.playing.peek() ? 1 : progress;
    this.publish();
    this.wake();
  }

  wake(): void {
    this.request ??= requestAnimationFrame((timestamp) => {
      this.request = undefined;
      try {
        if (this.isShown && !crash.peek() && this.frame(this.clock.secondsUntil(timestamp))) this.wake();
        else this.clock.stop();
      } catch (error) {
        report(error);
      }
    });
  }

  private publish(): void {
    this.sincePublished = 0;
    batch(() => this.roads.peek().forEach((road) => road.publish()));
  }

  /** Tells whether another frame is needed. */
  private frame(seconds: number): boolean {
    const isRunning = this.playing.peek() && !this.held;
    if (isRunning) {
      this.run(seconds);
      this.sincePublished += seconds;
      if (this.sincePublished >= PUBLISH_INTERVAL_SECONDS) this.publish();
    } else {
      this.progress = Math.min(1, this.progress + seconds * SETTLING_SPEED);
    }
    // New numbers cost a layout, so calm pictures leave that frame to them.
    const isBusy = isRunning && this.sincePublished === 0 && seconds > 0 && seconds < PUBLISH_INTERVAL_SECONDS / 2;
    const pictures = this.roads
      .peek()
      .flatMap((road) => [...road.pictures].filter(({ isCalm }) => !(isCalm && isBusy)));
    const wishes = pictures.map((picture) => picture.paint(this.progress, seconds));
    return isRunning || this.progress < 1 || wishes.includes(true);
  }

  /** Steps that do not fit into the frame are dropped, so that a slow machine never falls ever further behind. */
  private run(seconds: number): void {
    const speed = this.speed.peek();
    const owed = speed === Infinity ? Infinity : this.progress + seconds * speed;
    const due = Math.min(Math.floor(owed), MOST_STEPS_PER_FRAME, this.limit - this.step);
    const deadline = performance.now() + STEPPING_BUDGET_MS;
    let done = 0;
    while (done < due && (done === 0 || performance.now() < deadline)) {
      const steps = Math.min(due - done, 1 + (done >> 2));
      this.advance(steps);
      done += steps;
    }
    this.progress = Math.min(1, owed - done);
    if (done > 0 && this.isRetuned) [this.isRetuned, this.sincePublished] = [false, Infinity];
  }
}
