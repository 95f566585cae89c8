// What is happening on a road, as one of a few situations. The catalogue has a sentence for each.
import type { Readout, Scenario } from "../../engine/pkg/twolane";

export type Situation =
  | {
      name:
        | "empty"
        | "onlyTrucks"
        | "free"
        | "jams"
        | "mostlyCrowd"
        | "dawdling"
        | "slowStart"
        | "bannedPlug"
        | "closing"
        | "passing"
        | "queue"
        | "dissolving";
    }
  | { name: "starting"; hasTrucks: boolean }
  | { name: "full"; speed: number; hasTrucks: boolean }
  | {
      name: "longQueue" | "oneLane" | "plug" | "leakyPlug" | "jamPlug" | "plugElsewhere";
      cars: number;
      loss: number;
      lanes: number;
    }
  | { name: "bottleneck"; cause: "closure" | "limit" | "hill" | "light" | "breakdown"; vehicles: number }
  | { name: "freed" | "cured"; speed: number; gain: number; hasQueue: boolean };

/** In steps. */
const SETTING_OFF = 10;
const OPENING = 60;
const TO_GET_THROUGH = 24;
const DISSOLVING = 120;
const CELEBRATING = 400;
/** In cars. */
const SHORT_QUEUE = 4;
const LONG_QUEUE = 12;
/** In cells per step. A smaller gain could be chance. */
const LEAST_GAIN = 0.35;
const CRAWLING = 1.5;
const LEAST_QUEUED_SHARE = 0.03;
const SMALL_LOSS = 0.06;
/** Cars with less of their open speed than this do not flow freely. */
const FREE_SHARE = 0.85;
const JAMMED_SHARE = 0.02;

/** The share of their speed that cars are losing to trucks just now. */
export function lossNow({ now: { car_speed, speed_without_trucks } }: Readout): number {
  return car_speed !== null && speed_without_trucks ? Math.max(0, 1 - car_speed / speed_without_trucks) : 0;
}

/** The habit to blame if cars crawl, for no truck's sake, on a road that still has plenty of room. */
export function habitToBlame({ p, p0, density }: Scenario): "dawdling" | "slowStart" | undefined {
  if (Math.max(p, p0 ?? 0) <= 0.5 || density >= 0.25) return undefined;
  return (p0 ?? 0) > p ? "slowStart" : "dawdling";
}

function isSealed({ now: { main_platoon: platoon } }: Readout): boolean {
  return platoon !== null && platoon.is_sealed && platoon.cars >= SHORT_QUEUE;
}

function isHoldUp(readout: Readout): boolean {
  return isSealed(readout) || Boolean(readout.now.main_platoon?.plug);
}

/** A thing or a breakdown, if its queue is the road's main trouble. */
export function bottleneckOf(
  { now: { bottleneck, main_platoon }, vehicles: all }: Readout,
  { things }: Scenario,
): Situation | undefined {
  if (!bottleneck || bottleneck.vehicles < Math.max(SHORT_QUEUE, main_platoon?.cars ?? 0, LEAST_QUEUED_SHARE * all))
    return undefined;
  const cause = bottleneck.cause.type === "thing" ? things[bottleneck.cause.index]?.kind : bottleneck.cause.type;
  return cause && cause !== "detector" ? { name: "bottleneck", cause, vehicles: bottleneck.vehicles } : undefined;
}

/** Reads a road's readouts in their order, and so can tell when a hold-up ends and who ended it. */
export class Story {
  private last: Readout | undefined;
  /** The last step in which a plug let nobody through. */
  private sealedAt = -Infinity;
  /** The user changed the road during a hold-up, in which the cars had this speed. */
  private attempt: { step: number; speed: number; isByHand: boolean } | undefined;

  private remember(readout: Readout): void {
    const { step, averaged, now } = readout;
    const last = this.last ?? readout;
    if (step < last.step) [this.sealedAt, this.attempt] = [-Infinity, undefined];
    // Every change to a road restarts its averages.
    const wasChanged = step >= last.step && step - averaged > last.step - last.averaged;
    const speed = this.attempt?.speed ?? (isHoldUp(last) ? last.now.car_speed : null);
    if (wasChanged && speed !== null && !readout.drive)
      this.attempt = {
        step,
        speed,
        isByHand: readout.settings === last.settings || (!isHoldUp(last) && this.attempt?.isByHand === true),
      };
    const since = step - (this.attempt?.step ?? step);
    if (since > CELEBRATING || (since > TO_GET_THROUGH && isSealed(readout))) this.attempt = undefined;
    if (isSealed(readout) && now.main_platoon?.plug) this.sealedAt = step;
    this.last = readout;
  }

  /** `isFollowing` says that the close-up goes with the traffic, and does not stand at one place. */
  tell(readout: Readout, scenario: Scenario, isFollowing: boolean): Situation {
    this.remember(readout);
    const { step, vehicles, trucks, now } = readout;
    const [platoon, speed, loss] = [now.main_platoon, now.car_speed ?? 0, lossNow(readout)];
    const hasSlowTrucks = trucks > 0 && scenario.truck_vmax < scenario.vmax;
    if (vehicles === 0) return { name: "empty" };
    if (step < SETTING_OFF && scenario.start !== "uniform" && !readout.edited)
      return { name: "starting", hasTrucks: trucks > 0 };
    const bottleneck = bottleneckOf(readout, scenario);
    if (bottleneck) return bottleneck;
    if (vehicles === trucks) return { name: "onlyTrucks" };

    const gain = speed - (this.attempt?.speed ?? speed);
    if (!isSealed(readout) && gain >= LEAST_GAIN)
      return {
        name: this.attempt?.isByHand ? "freed" : "cured",
        speed,
        gain,
        hasQueue: (platoon?.cars ?? 0) >= SHORT_QUEUE,
      };
    const hasJams = now.standing_share > JAMMED_SHARE;
    const habit = habitToBlame(scenario);
    if (!hasSlowTrucks && hasJams && habit === "slowStart") return { name: habit };
    if (!hasSlowTrucks && hasJams && scenario.p > 0 && speed > CRAWLING) return { name: "jams" };
    if (now.is_crowded && habit) return { name: habit };
    if (now.is_crowded) return { name: "full", speed, hasTrucks: hasSlowTrucks };
    const isPair = platoon?.plug?.kind === "two_trucks";
    const hasOpened = !platoon?.plug && (!isSealed(readout) || this.attempt !== undefined);
    if (hasOpened && step - this.sealedAt < DISSOLVING) return { name: "dissolving" };
    const isHemmedIn = readout.density * (1 + scenario.vmax) > 1;
    if (!hasSlowTrucks && !hasJams && isHemmedIn && speed < FREE_SHARE * (scenario.vmax - scenario.p))
      return { name: "full", speed, hasTrucks: false };
    if (!hasSlowTrucks) return { name: hasJams ? "jams" : "free" };

    const [cars, { lanes }] = [platoon?.cars ?? 0, scenario];
    if (scenario.lanes === 1 && cars > 0) return { name: "oneLane", cars, loss, lanes };
    if (isPair && scenario.truck_ban && scenario.rules !== "none") return { name: "bannedPlug" };
    if (isPair && !isFollowing) return { name: "plugElsewhere", cars, loss, lanes };
    if (platoon?.plug)
      return { name: !isPair ? "jamPlug" : platoon.is_sealed ? "plug" : "leakyPlug", cars, loss, lanes };
    if (trucks > 1 && scenario.lanes > 1 && step < OPENING) return { name: "closing" };
    const isHarmless = cars < LONG_QUEUE && !isSealed(readout) && loss < SMALL_LOSS;
    if (cars >= SHORT_QUEUE && !isHarmless)
      return cars >= LONG_QUEUE ? { name: "longQueue", cars, loss, lanes } : { name: "queue" };
    if (hasJams) return { name: "mostlyCrowd" };
    return { name: "passing" };
  }
}
