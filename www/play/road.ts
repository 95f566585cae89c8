// One road of the engine, with its numbers as signals and the pictures that show it.
import { batch, type Signal, signal } from "@preact/signals";
import {
  CloseUpView,
  EngineRoad,
  type Follow,
  type Inspection,
  type Readout,
  type Scenario,
  type Tick,
} from "../engine/pkg/twolane";

export interface Picture {
  canvas: HTMLCanvasElement;
  /** It changes by about a pixel per frame, so nobody sees it sit one out. */
  isCalm: boolean;
  /** Tells whether it needs another frame. */
  paint(tick: Tick): boolean;
}

export class Road {
  readonly engine: EngineRoad;
  /** Its camera and its selection. */
  readonly closeUp = new CloseUpView();
  readonly readout: Signal<Readout>;
  readonly scenario: Signal<Scenario>;
  readonly following = signal<Follow["target"]>("biggest_plug");
  /** Of the selected vehicle. */
  readonly inspection = signal<Inspection | undefined>(undefined);
  readonly pictures = new Set<Picture>();
  /** Counts the times that its whole past was replaced. */
  epoch = 0;

  constructor(scenario: Scenario) {
    this.engine = new EngineRoad(scenario);
    this.readout = signal(this.engine.readout());
    this.scenario = signal(this.engine.scenario());
  }

  /** Lets `become` make it another road, on which nothing is selected and the camera starts afresh. */
  replace(become: (engine: EngineRoad) => void): void {
    become(this.engine);
    this.epoch += 1;
    this.closeUp.select(this.engine, undefined);
    this.closeUp.follow({ target: "biggest_plug" }, true);
  }

  /** Brings the signals up to date with the engine. */
  publish(isPlaying: boolean): void {
    batch(() => {
      const readout = this.engine.readout();
      if (readout.settings !== this.readout.peek().settings) this.scenario.value = this.engine.scenario();
      this.readout.value = readout;
      this.inspection.value = this.closeUp.inspect(this.engine, isPlaying);
      this.following.value = this.closeUp.following().target;
    });
  }

  free(): void {
    this.closeUp.free();
    this.engine.free();
  }
}
