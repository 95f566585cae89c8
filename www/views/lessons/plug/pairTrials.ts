// The experiment of the plug lesson: each distance between the two trucks is tried on the engine.
import { signal } from "@preact/signals";
import { cars_past_pair, set_up_truck_pair } from "../../../engine/pkg/twolane";
import type { Player } from "../../../play/player";
import type { Road } from "../../../play/road";
import type { Permissions } from "../../../road/gestures";
import { FRONT_TRUCK, REAR_TRUCK, TRIAL_STEPS } from "./squeeze";

const FIRST_DISTANCE = 3;
const CARS = 5;
export const FARTHEST = 16;
/** Enough for both trucks at their farthest, also on a phone. */
export const CELLS_IN_VIEW = 24;
/** By now all cars have left an open road, so its trial is shown again. */
const REPLAY_STEPS = 32;

export class PairTrials {
  readonly distance = signal(FIRST_DISTANCE);
  /** By distance: whether a car got through. */
  readonly opens = signal(new Map<number, boolean>());

  readonly permissions: Permissions = {
    selects: false,
    drags: (id) => id === FRONT_TRUCK || id === REAR_TRUCK,
    onDropped: () => {
      const [front = 0, rear = 0] = [FRONT_TRUCK, REAR_TRUCK].map((id) => this.road.engine.vehicle(id)?.cell);
      const apart = Math.abs(front - rear);
      this.tryDistance(Math.min(apart, this.road.scenario.peek().length - apart));
    },
  };

  constructor(
    private readonly player: Player,
    readonly road: Road,
  ) {
    road.closeUp.fewest_cells = CELLS_IN_VIEW;
    this.tryDistance(FIRST_DISTANCE);
  }

  /** Every trial starts with the cars queued behind the trucks. */
  tryDistance(wanted: number): void {
    this.distance.value = Math.max(0, Math.min(FARTHEST, wanted));
    this.road.replace((engine) => set_up_truck_pair(engine, this.distance.peek(), CARS));
    this.road.closeUp.follow({ target: "vehicle", id: FRONT_TRUCK }, true);
    this.player.refresh(1);
  }

  /** Notes the present trial's outcome, once there is one. */
  observe(): void {
    const hasOpened = cars_past_pair(this.road.engine) > 0;
    const isOver = hasOpened || this.player.step >= TRIAL_STEPS;
    // While a truck is being dragged, the road is not at the distance on trial.
    if (!isOver || this.player.isHeld) return;
    const distance = this.distance.peek();
    if (!this.opens.peek().has(distance)) this.opens.value = new Map(this.opens.peek()).set(distance, hasOpened);
    if (hasOpened && this.player.step >= REPLAY_STEPS) this.tryDistance(distance);
  }

  /** Makes the trials at once, up to the first distance that opens. Gives the widest that stayed closed. */
  tryUntilOpen(): number | undefined {
    for (let distance = 0; distance <= FARTHEST && this.widestClosed === undefined; distance++) {
      this.tryDistance(distance);
      this.player.advance(TRIAL_STEPS);
      this.observe();
    }
    this.tryDistance((this.widestClosed ?? FARTHEST) + 1);
    return this.widestClosed;
  }

  /** The distance that was seen closed while the next one was seen open. */
  get widestClosed(): number | undefined {
    const opens = this.opens.value;
    return [...opens.keys()].find((distance) => opens.get(distance) === false && opens.get(distance + 1));
  }
}
