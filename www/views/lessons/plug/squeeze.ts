// The moment that decides a trial: the car is as far forward as it gets, and pulls over now or never.
import { CloseUpView, type EngineRoad, set_up_truck_pair } from "../../../engine/pkg/twolane";

export const FRONT_TRUCK = 0;
export const REAR_TRUCK = 1;
export const FIRST_CAR = 2;
/** A distance counts as closed once no car has passed for this long, about twice what a pass takes. */
export const TRIAL_STEPS = 22;

/** Empty cells: those that the car has and needs behind it in the new lane, and those up to the front truck. */
export interface Squeeze {
  behind: number;
  needed: number;
  ahead: number;
}

/** Leaves the road at that moment. Gives nothing if the car never gets ahead of the rear truck. */
export function runToSqueeze(engine: EngineRoad, distance: number): Squeeze | undefined {
  set_up_truck_pair(engine, distance, 1);
  const view = new CloseUpView();
  view.select(engine, FIRST_CAR);
  const isPullingOver = (): boolean =>
    engine.vehicle(FIRST_CAR)?.lane === engine.vehicle(FRONT_TRUCK)?.lane &&
    view.inspect(engine, false)?.explanation?.changes_lane === true;
  while (engine.step() < TRIAL_STEPS && !isPullingOver()) engine.advance(1);
  const test = view.inspect(engine, false)?.explanation?.deciding_gap;
  view.free();

  const { length } = engine.scenario();
  const [front = 0, car = 0] = [FRONT_TRUCK, FIRST_CAR].map((id) => engine.vehicle(id)?.cell);
  const ahead = ((front - car + length) % length) - 1;
  const isBetweenTrucks = ahead + 1 < distance;
  return isBetweenTrucks && test?.reading === "gap_back"
    ? { behind: test.available, needed: test.needed, ahead }
    : undefined;
}

export type Term = "behind" | "car" | "ahead" | "truck";

/** The cells from the rear truck to the front one, in their order. */
export function termsOf({ behind, ahead }: Squeeze): { term: Term; cells: number }[] {
  return [
    { term: "behind", cells: behind },
    { term: "car", cells: 1 },
    { term: "ahead", cells: ahead },
    { term: "truck", cells: 1 },
  ];
}
