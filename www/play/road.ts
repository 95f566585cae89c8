// One road of the engine, with its numbers as signals and the pictures that show it.
import { batch, type Signal, signal } from "@preact/signals";
import {
  CloseUpView,
  type DetectorReading,
  type EngineRoad,
  type Follow,
  type Inspection,
  type Point,
  type Readout,
  type Scenario,
  type Spot,
  type Tick,
  type Viewpoint,
} from "../engine/pkg/twolane";
import { hasDetector, startOf } from "../engine/things";

export interface Picture {
  canvas: HTMLCanvasElement;
  /** It changes by about a pixel per frame, so nobody sees it sit one out. */
  isCalm: boolean;
  /** Tells whether it needs another frame. */
  paint(tick: Tick): boolean;
  /** For a picture that things can be put on. */
  spotAt?: ((point: Point) => Spot) | undefined;
}

export class Road {
  /** Its camera and its selection. */
  readonly closeUp = new CloseUpView();
  readonly readout: Signal<Readout>;
  readonly scenario: Signal<Scenario>;
  readonly following = signal<Follow["target"]>("biggest_plug");
  /** Of the selected vehicle. */
  readonly inspection = signal<Inspection | undefined>(undefined);
  /** The position of the selected one among the scenario's things. */
  readonly selectedThing = signal<number | undefined>(undefined);
  /** While the road is being changed, the pointer takes things before vehicles. */
  readonly isBeingChanged = signal(false);
  readonly detectors = signal<DetectorReading[]>([]);
  readonly pictures = new Set<Picture>();
  /** Counts the times that its whole past was replaced. */
  epoch = 0;

  constructor(readonly engine: EngineRoad) {
    this.readout = signal(this.engine.readout());
    this.scenario = signal(this.engine.scenario());
    this.aim();
  }

  /** At whatever obstructs the road, or else at its trucks. */
  private aim(): void {
    const obstacle = this.engine.scenario().things.find(({ kind }) => kind !== "detector");
    if (obstacle) this.closeUp.look_at(startOf(obstacle));
    else this.closeUp.follow({ target: "biggest_plug" }, true);
    this.following.value = this.closeUp.following().target;
  }

  /** Lets `become` make it another road, on which nothing is selected and the camera starts afresh. */
  replace(become: (engine: EngineRoad) => void): void {
    become(this.engine);
    this.epoch += 1;
    this.closeUp.stop_pointing();
    this.closeUp.select(this.engine, undefined);
    this.selectedThing.value = undefined;
    this.aim();
  }

  /** Takes a camera and a selection, from a link or a scene. */
  view(viewpoint: Viewpoint): void {
    this.closeUp.take_viewpoint(this.engine, viewpoint);
    const { select } = viewpoint;
    if (select !== null && this.engine.vehicle(select)?.kind === "truck") this.engine.profile_truck(select);
  }

  /** Brings the signals up to date with the engine. */
  publish(isPlaying: boolean): void {
    batch(() => {
      const readout = this.engine.readout();
      if (readout.settings !== this.readout.peek().settings) this.scenario.value = this.engine.scenario();
      this.readout.value = readout;
      const { things } = this.scenario.peek();
      if (!things[this.selectedThing.peek() ?? -1]) this.selectedThing.value = undefined;
      if (hasDetector(this.scenario.peek()) || this.detectors.peek().length > 0)
        this.detectors.value = this.engine.detectors();
      this.inspection.value = this.closeUp.inspect(this.engine, isPlaying);
      this.following.value = this.closeUp.following().target;
    });
  }

  free(): void {
    this.closeUp.free();
    this.engine.free();
  }
}
