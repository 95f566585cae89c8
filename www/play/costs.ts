// What the cars lose to each trouble. The engine runs the road without it beside the real one.
import type { Readout, Scenario } from "../engine/pkg/twolane";

/** As a share of the cars' speed. A smaller difference between two roads could be chance. */
export const LEAST_COST = 0.08;
/** A road that is compared with another with trucks on it needs more, as plugs come and go on both. */
export const LEAST_OBSTACLE_COST = 0.12;

/** Of the vehicles. With more of them standing, a road has jams. */
const JAMMED_SHARE = 0.02;

export function isJammed({ now }: Readout): boolean {
  return now.standing_share > JAMMED_SHARE;
}

/** The mean speed of a truck with open road ahead. */
export function truckPace({ vmax, truck_vmax, p }: Scenario): number {
  return Math.min(vmax, truck_vmax) - p;
}

/** Cars at this speed and loss would be slower than a free truck even without trucks. */
export function isTooFullForQueues(speed: number, loss: number, road: Scenario): boolean {
  return speed < (1 - loss) * truckPace(road);
}

export function lossAgainst(speed: number | null | undefined, without: number | null | undefined): number {
  return typeof speed === "number" && without ? Math.max(0, 1 - speed / without) : 0;
}

/** The share of their speed that cars are losing to trucks just now. */
export function lossNow({ now }: Readout): number {
  return lossAgainst(now.car_speed, now.speed_without_trucks);
}

/** The shares that they have lately lost. */
export function costs({
  now: { lately },
}: Readout): Record<"trucks" | "obstacles" | "limit" | "hill" | "ramp", number> {
  return {
    trucks: lossAgainst(lately?.cars, lately?.without_trucks),
    obstacles: lossAgainst(lately?.cars, lately?.without_obstacles),
    limit: lossAgainst(lately?.cars, lately?.without_limits),
    hill: lossAgainst(lately?.cars, lately?.without_hills),
    ramp: lossAgainst(lately?.cars, lately?.without_ramps),
  };
}
