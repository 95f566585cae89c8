// One road of the engine, with its numbers as signals and the canvases that show it.
import { batch, type Signal, signal } from "@preact/signals";
import { changed } from "../engine/links";
import { Stage } from "../engine/pkg/twolane";
import type { Explanation, Follow, HandEdit, Readout, Vehicle, Walk } from "../engine/types";

export interface Picture {
  canvas: HTMLCanvasElement;
  /** It changes by about a pixel per frame, so nobody sees it sit one out. */
  isCalm: boolean;
  /** Tells whether it needs another frame. */
  paint(progress: number, seconds: number): boolean;
}

function parseReadout(json: string): [Readout, Follow] {
  const [readout, follow] = JSON.parse(json) as [Omit<Readout, "means"> & { means: [string, number][] }, Follow];
  return [{ ...readout, means: Object.fromEntries(readout.means) }, follow];
}

export class Road {
  readonly stage: Stage;
  readonly readout: Signal<Readout>;
  readonly following = signal<Follow>("biggest_plug");
  /** Of the selected vehicle. */
  readonly explanation = signal<Explanation | null>(null);
  readonly walk = signal<Walk | null>(null);
  readonly pictures = new Set<Picture>();

  constructor(scenario: string) {
    this.stage = new Stage(scenario);
    this.readout = signal(parseReadout(this.stage.readout())[0]);
  }

  /** Brings the signals up to date with the engine. */
  publish(): void {
    batch(() => {
      const [readout, follow] = parseReadout(this.stage.readout());
      this.readout.value = readout;
      if (JSON.stringify(follow) !== JSON.stringify(this.following.peek())) this.following.value = follow;
      this.explanation.value = JSON.parse(this.stage.explanation()) as Explanation | null;
      this.walk.value = JSON.parse(this.stage.sub_steps()) as Walk | null;
    });
  }

  get ringLength(): number {
    return Number(changed(this.readout.peek().scenario, {}).values.length);
  }

  get selected(): Vehicle | undefined {
    return this.explanation.peek()?.vehicle;
  }

  vehicle(id: number): Vehicle | null {
    return JSON.parse(this.stage.vehicle(id)) as Vehicle | null;
  }

  follow(target: Follow): void {
    this.stage.follow(JSON.stringify(target));
  }

  /** Throws if the engine refuses. */
  edit(edit: HandEdit): void {
    this.stage.edit(JSON.stringify(edit));
  }
}
