// The experiment of the plug lesson: each distance between the two trucks is tried on the engine.
import { signal } from "@preact/signals";
import { cars_past_pair, type CloseUpNotes, set_up_truck_pair } from "../../engine/pkg/twolane";
import type { Player } from "../../play/player";
import type { Road } from "../../play/road";
import type { Permissions } from "../../road/gestures";
import type { Lettering } from "../../road/lettering";

const FRONT_TRUCK = 0;
const REAR_TRUCK = 1;
const FIRST_DISTANCE = 3;
const CARS = 5;
export const FARTHEST = 16;
/** Enough for both trucks at their farthest, also on a phone. */
const CELLS_IN_VIEW = 24;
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
      const [front = 0, rear = 0] = [FRONT_TRUCK, REAR_TRUCK].map((id) => this.road.engine.vehicle(id)?.cell);
      const apart = Math.abs(front - rear);
      this.tryDistance(Math.min(apart, this.road.scenario.peek().length - apart));
    },
  };

  /** Rules both lanes into cells that move with the trucks, and numbers those from the rear truck to the front one. */
  readonly numberCells = (lettering: Lettering, { lanes, cell_width: cell }: CloseUpNotes): void => {
    const { em, colours } = lettering;
    const [front, rear] = [FRONT_TRUCK, REAR_TRUCK].map((id) => this.road.closeUp.point_of(id)?.x);
    if (front === undefined || rear === undefined) return;
    for (let x = (front + cell / 2) % cell; x < lanes.width; x += cell) {
      lettering.fill({ ...lanes, x: x - 0.5, width: 1 }, colours.rail);
    }
    for (let number = 1; number <= Math.round(Math.abs(front - rear) / cell); number++) {
      const x = Math.min(front, rear) + number * cell;
      lettering.fill({ x: x - cell / 2 + 1, y: lanes.y - 21 * em, width: cell - 2, height: 18 * em }, colours.ink);
      lettering.text(String(number), { x, y: lanes.y - 11.5 * em }, colours.paper);
    }
  };

  constructor(
    private readonly player: Player,
    private readonly road: Road,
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
    if (!isOver || this.player.isHeld || this.opens.peek().has(this.distance.peek())) return;
    this.opens.value = new Map(this.opens.peek()).set(this.distance.peek(), hasOpened);
  }

  /** Makes the trials at once, up to the first distance that opens. Gives the widest that stayed closed. */
  tryUntilOpen(): number | undefined {
    for (let distance = 0; distance <= FARTHEST && this.widestClosed === undefined; distance++) {
      this.tryDistance(distance);
      this.player.advance(TRIAL_STEPS);
      this.observe();
    }
    this.tryDistance(this.distance.peek());
    return this.widestClosed;
  }

  /** The distance that was seen closed while the next one was seen open. */
  get widestClosed(): number | undefined {
    const opens = this.opens.value;
    return [...opens.keys()].find((distance) => opens.get(distance) === false && opens.get(distance + 1));
  }
}
