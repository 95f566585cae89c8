// Steps roads in lockstep with the clock, and asks for frames only while something moves.
import { batch, signal } from "@preact/signals";
import { sum } from "d3-array";
import { isSame } from "../engine/links";
import { EngineRoad, type Scenario } from "../engine/pkg/twolane";
import { isInSight } from "../state/frame";
import { crash, report } from "../state/messages";
import { prefersStillness } from "../state/preferences";
import { type Breathe, inSlices } from "../state/tasks";
import { Clock } from "./clock";
import { Road } from "./road";

/** In steps per second. */
export const SPEEDS = [0.25, 0.5, 1, 2, 4, 6, 10, 20, 60, 200, 1000, Infinity];
export const USUAL_SPEED = 6;
const STEPPING_BUDGET_MS = 3;
const MOST_STEPS_PER_FRAME = 20_000;
const SKIP_STRIDE = 32;
const UPDATES_PER_STRIDE = 200_000;
const SKIP_WHEN_SETTLED = 1000;
const LONGEST_SKIP_MS = 2000;
/** After a frame whose steps took this long, the next makes none, so that clicks get their turn. */
const HEAVY_STEPS_MS = 25;
/** Numbers that change faster cannot be read. Those of more than two roads need twice as long. */
const PUBLISH_INTERVAL_SECONDS = 0.2;
/** The pace at which a single step, or the last before a pause, glides to its end. */
const SETTLING_SPEED = 3;

export class Player {
  readonly roads = signal<Road[]>([]);
  readonly playing = signal(!prefersStillness.peek());
  readonly speed = signal(USUAL_SPEED);
  /** The player makes no step beyond this one. */
  limit = Infinity;
  private held = false;

  /** How far the pictures are from the last step to the present one. */
  private progress = 1;
  private sincePublished = 0;
  /** The first step after a slider's move is published at once, so that a drag leaves its points. */
  private isRetuned = false;
  private areStepsHeavy = false;
  private isOutOfBreath = false;
  private isShown = false;
  private request: number | undefined;
  private readonly clock = new Clock();
  private journey: AbortController | undefined;
  /** Brings back the scene that the roads began as, if they did. */
  private origin: (() => void) | undefined;

  /** Runs while its view is on the page. Returns the function that ends this. */
  show(): () => void {
    const stopClock = (): void => this.clock.stop();
    document.addEventListener("visibilitychange", stopClock);
    this.isShown = true;
    const stopWaking = isInSight.subscribe(() => this.wake());
    return () => {
      stopWaking();
      document.removeEventListener("visibilitychange", stopClock);
      this.isShown = false;
      this.journey?.abort();
      // The release of a held vehicle may come when its view is gone.
      this.hold(false);
    };
  }

  /** Makes the roads those of `scenarios`: in place if it can and may, or else all from step 0. */
  match(scenarios: Scenario[], inPlace: boolean): void {
    const roads = this.roads.peek();
    const isSameCount = roads.length === scenarios.length;
    const stale = roads.flatMap((road, index) => {
      const scenario = scenarios[index];
      return scenario && !isSame(road.scenario.peek(), scenario) ? [{ road, scenario }] : [];
    });
    if (isSameCount && stale.length === 0) return;
    this.journey?.abort();
    // Before their first step, roads should be those that their settings give.
    const haveBegun = this.step > 0 || roads.some((road) => road.readout.peek().edited);
    if (inPlace && isSameCount && stale.every(({ road, scenario }) => road.engine.continues_as(scenario))) {
      for (const { road, scenario } of stale) {
        if (haveBegun) road.engine.retune(scenario);
        else road.engine.restart(scenario);
      }
      this.isRetuned = true;
      this.refresh();
    } else {
      this.restart(scenarios);
    }
  }

  /** Stops time and the cameras while a vehicle is being dragged. */
  hold(held: boolean): void {
    this.held = held;
    for (const road of this.roads.peek()) road.closeUp.hold(held);
  }

  get isHeld(): boolean {
    return this.held;
  }

  restart(scenarios = this.roads.peek().map((road) => road.scenario.peek())): void {
    const old = this.roads.peek();
    this.journey?.abort();
    this.origin = undefined;
    const roads = scenarios.map((scenario, index) => {
      old[index]?.replace((engine) => engine.restart(scenario));
      return old[index] ?? new Road(new EngineRoad(scenario));
    });
    // Views let go of a surplus road at their next render, which is before this timer.
    for (const surplus of old.slice(roads.length)) setTimeout(() => surplus.free());
    if (roads.length !== old.length) this.roads.value = roads;
    this.refresh(1);
  }

  /** Starts the roads of `scenarios` as `load` makes them, now and on every reset. */
  open(scenarios: Scenario[], load: (roads: Road[]) => void): void {
    this.restart(scenarios);
    load(this.roads.peek());
    this.origin = () => this.open(scenarios, load);
    this.refresh(1);
  }

  /** Back to where the roads began, under their present settings. */
  reset(): void {
    const scenarios = this.roads.peek().map((road) => road.scenario.peek());
    batch(() => {
      if (this.origin) this.origin();
      else this.restart();
      this.match(scenarios, true);
    });
  }

  /** Goes to a step and pauses there. Tells whether it arrived. */
  async runTo(step: number, label: string): Promise<boolean> {
    this.seek(step);
    const start = this.step;
    const journey = (this.journey = new AbortController());
    const vehicles = sum(this.roads.peek(), (road) => road.readout.peek().vehicles);
    const stride = Math.ceil(UPDATES_PER_STRIDE / (vehicles + UPDATES_PER_STRIDE / SKIP_STRIDE));
    const travel = async (breathe: Breathe): Promise<void> => {
      while (this.step < step) {
        this.advance(Math.min(stride, step - this.step));
        await breathe((this.step - start) / (step - start));
      }
    };
    await inSlices(label, travel, journey);
    this.refresh(1);
    return !journey.signal.aborted;
  }

  setPlaying(playing: boolean): void {
    if (playing) this.journey?.abort();
    this.playing.value = playing;
    this.refresh();
  }

  stepOnce(): void {
    this.playing.value = false;
    this.advance(1);
    this.refresh(0);
  }

  seek(step: number): void {
    this.journey?.abort();
    this.playing.value = false;
    for (const road of this.roads.peek()) road.engine.seek(Math.max(0, step));
    this.refresh(1);
  }

  advance(steps: number): void {
    for (const road of this.roads.peek()) road.engine.advance(steps);
  }

  /** Goes on at once, for as long as a road takes to settle, or for a good while if all have. */
  skipAhead(): void {
    const deadline = performance.now() + LONGEST_SKIP_MS;
    const isSettling = (road: Road): boolean => road.engine.readout().settling === "drifting";
    const end = this.step + (this.roads.peek().some(isSettling) ? 0 : SKIP_WHEN_SETTLED);
    do this.advance(SKIP_STRIDE);
    while ((this.step < end || this.roads.peek().some(isSettling)) && performance.now() < deadline);
    this.refresh(1);
  }

  get step(): number {
    return this.roads.peek()[0]?.engine.step() ?? 0;
  }

  /** Shows what was done to the roads. A `progress` of 0 glides there, and 1 jumps. */
  refresh(progress = this.progress): void {
    this.progress = prefersStillness.peek() && !this.playing.peek() ? 1 : progress;
    // The picture of what was done must not wait for a long step.
    this.isOutOfBreath = this.areStepsHeavy;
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

  paintAtOnce(): void {
    this.frame(0);
  }

  /** In seconds. */
  private get publishInterval(): number {
    return PUBLISH_INTERVAL_SECONDS * (this.roads.peek().length > 2 ? 2 : 1);
  }

  private publish(): void {
    this.sincePublished = 0;
    batch(() => this.roads.peek().forEach((road) => road.publish(this.playing.peek())));
  }

  /** Tells whether another frame is needed. */
  private frame(seconds: number): boolean {
    const isRunning = this.playing.peek() && !this.held && isInSight.peek();
    if (isRunning) {
      const started = performance.now();
      const hasStepped = !this.isOutOfBreath && this.run(seconds);
      this.isOutOfBreath = performance.now() - started > HEAVY_STEPS_MS;
      if (hasStepped) this.areStepsHeavy = this.isOutOfBreath;
      if (this.isOutOfBreath) return true;
      this.sincePublished += seconds;
      if (this.sincePublished >= this.publishInterval) this.publish();
    } else {
      this.progress = Math.min(1, this.progress + seconds * SETTLING_SPEED);
    }
    // New numbers cost a layout, so calm pictures leave that frame to them.
    const isBusy = isRunning && this.sincePublished === 0 && seconds > 0 && seconds < PUBLISH_INTERVAL_SECONDS / 2;
    const pictures = this.roads
      .peek()
      .flatMap((road) => [...road.pictures].filter(({ isCalm }) => !(isCalm && isBusy)))
      // Calm pictures frame what a close-up shows, so its camera must have moved first.
      .sort((one, other) => Number(one.isCalm) - Number(other.isCalm));
    const wishes = pictures.map((picture) =>
      picture.paint({ progress: this.progress, seconds, is_playing: isRunning }),
    );
    return isRunning || this.progress < 1 || wishes.includes(true);
  }

  /** Steps that do not fit into the frame are dropped, so that a slow machine never falls ever further behind. Tells whether it made any. */
  private run(seconds: number): boolean {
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
    if (done > 0 && this.isRetuned) {
      this.isRetuned = false;
      this.sincePublished = Infinity;
    }
    return done > 0;
  }
}
