// The experiment of the plug lesson: each distance between the two trucks is tried on the engine.
import { signal } from "@preact/signals";
import type { Player } from "../../play/player";
import type { Road } from "../../play/road";
import type { Permissions } from "../../road/gestures";

const [FRONT_TRUCK, REAR_TRUCK] = [0, 1];
const FIRST_DISTANCE = 3;
export const FARTHEST = 16;
/** A distance counts as closed once no car has passed for this long, about twice what a pass takes. */
const TRIAL_STEPS = 22;

export class PairTrials {
  readonly distance = signal(FIRST_DISTANCE);
  /** By distance: whether a car got through. */
  readonly opens = signal(new Map<number, boolean>());

  readonly permissions: Permissions = {
    selects: false,
    drags: (id) => id === FRONT_TRUCK || id === REAR_TRUCK,
    onDropped: () => {
      const [front = 0, rear = 0] = [FRONT_TRUCK, REAR_TRUCK].map((id) => this.road.vehicle(id)?.cell);
      const apart = Math.abs(front - rear);
      this.tryDistance(Math.min(apart, this.road.ringLength - apart));
    },
  };

  constructor(
    private readonly player: Player,
    private readonly road: Road,
  ) {
    this.tryDistance(FIRST_DISTANCE);
  }

  /** Every trial starts with the cars queued behind the trucks. */
  tryDistance(wanted: number): void {
    this.distance.value = Math.max(0, Math.min(FARTHEST, wanted));
    this.road.stage.set_up_truck_pair(this.distance.peek());
    this.player.refresh(1);
  }

  /** Notes the present trial's outcome, once there is one. */
  observe(): void {
    const hasOpened = this.road.stage.cars_past_pair() > 0;
    const isOver = hasOpened || this.player.step >= TRIAL_STEPS;
    // While a truck is being dragged, the road is not at the distance on trial.
    if (!isOver || this.player.held || this.opens.peek().has(this.distance.peek())) return;
    this.opens.value = new Map(this.opens.peek()).set(this.distance.peek(), hasOpened);
  }

  /** The distance that was seen closed while the next one was seen open. */
  get widestClosed(): number | undefined {
    const opens = this.opens.value;
    return [...opens.keys()].find((distance) => opens.get(distance) === false && opens.get(distance + 1));
  }
}
