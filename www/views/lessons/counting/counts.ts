// A minute's count of cars at each of the lesson's densities, with the student's guesses.
import { batch, signal } from "@preact/signals";
import type { EngineRoad, Minute, Scenario } from "../../../engine/pkg/twolane";
import { startOf } from "../../../engine/things";
import type { Player } from "../../../play/player";
import type { Road } from "../../../play/road";
import { work } from "../../../state/work";
import type { Count, CountingLesson } from "../lesson";

/** In steps. The detector's minutes begin at step 0, so the warm-up is a whole number of them. */
export const MINUTE = 60;
export const WARM_UP = 4 * MINUTE;
/** In steps per second. It is the same at every density, so that speeds can be compared by eye. */
const PACE = 4;

function passedIn(minute: Minute | undefined): number {
  return minute?.lanes[0]?.cars ?? 0;
}

/** The cars that have passed in the counted minute, so far. */
export function passedSoFar(engine: EngineRoad): number {
  const [detector] = engine.detectors();
  return passedIn(engine.step() < WARM_UP + MINUTE ? detector?.current : detector?.minutes[WARM_UP / MINUTE]);
}

export class Counts {
  readonly round = signal(0);
  /** When it is free, the road runs on at any density, and nothing is counted. */
  readonly phase = signal<"waiting" | "counting" | "counted" | "free">("waiting");
  readonly done = signal<Count[]>([]);
  /** In the first round the student counts along, and in the others guesses beforehand. */
  readonly ownCount = signal(0);
  readonly guess = signal(0);
  /** The words for having done the task. */
  readonly achieved = signal<string | undefined>(undefined);
  private readonly scenario: Scenario;

  constructor(
    private readonly player: Player,
    readonly road: Road,
    readonly lesson: CountingLesson,
  ) {
    this.scenario = road.scenario.peek();
    player.speed.value = PACE;
    this.prepare(0);
  }

  get isLastRound(): boolean {
    return this.round.value === this.lesson.densities.length - 1;
  }

  /** The share of the minute that has been counted. */
  get progress(): number {
    return (this.road.readout.value.step - WARM_UP) / MINUTE;
  }

  prepare(round: number): void {
    batch(() => {
      this.player.restart([{ ...this.scenario, density: this.lesson.densities[round] ?? 0 }]);
      this.player.advance(WARM_UP);
      this.player.limit = WARM_UP;
      for (const line of this.scenario.things) this.road.closeUp.look_at(startOf(line));
      this.round.value = round;
      this.phase.value = "waiting";
      this.guess.value = this.done.peek().at(-1)?.passed ?? 0;
      this.player.playing.value = false;
      this.player.refresh(1);
    });
  }

  start(): void {
    this.phase.value = "counting";
    this.player.limit = WARM_UP + MINUTE;
    this.player.setPlaying(true);
  }

  /** Runs what is left of the minute at once, and notes its count. */
  finish(): void {
    const { player, road } = this;
    if (this.phase.peek() === "counted") return;
    const isGuessed = this.phase.peek() === "counting" && this.round.peek() > 0;
    batch(() => {
      player.advance(WARM_UP + MINUTE - player.step);
      const { density, means } = road.engine.readout();
      const count = { density, speed: means.speed?.mean ?? 0, passed: passedSoFar(road.engine) };
      this.done.value = [...this.done.peek(), isGuessed ? { ...count, guess: this.guess.peek() } : count];
      this.phase.value = "counted";
      player.setPlaying(false);
    });
  }

  /** Every round, for a lesson that was finished before. */
  finishAll(): Count[] {
    this.lesson.densities.forEach((_, round) => {
      this.prepare(round);
      this.finish();
    });
    this.setFree();
    this.achieved.value = work.answers.get(this.lesson.name)?.achieved;
    return this.done.peek();
  }

  setFree(): void {
    this.player.limit = Infinity;
    this.phase.value = "free";
  }

  setDensity(density: number): void {
    this.player.match([{ ...this.scenario, density }], true);
  }
}
