// Chooses what to say: first what the user just did, then what the close-up shows, then the whole road.
import type { Readout, Scenario, InView, Vehicle } from "../../../engine/pkg/twolane";
import { braking, type Deed, deedBetween, outcomeOf } from "./deeds";
import { hardlyAnybody } from "./openRoad";
import type { Situation, Told } from "./situation";
import { inView, onWholeRoad, SHORT_QUEUE } from "./traffic";

/** In steps. */
const SETTING_OFF = 10;
const TO_GET_THROUGH = 24;
const JUST_DONE = 75;
const DISSOLVING = 120;
const TO_GAIN_SPEED = 60;
const CELEBRATING = 400;
/** In cells per step. A smaller gain could be chance. */
const LEAST_GAIN = 0.35;

function isSealed({ now: { main_platoon: platoon } }: Readout): boolean {
  return platoon !== null && platoon.is_sealed && platoon.cars >= SHORT_QUEUE;
}

function isHoldUp(readout: Readout): boolean {
  return isSealed(readout) || Boolean(readout.now.main_platoon?.plug);
}

/** Reads a road's readouts in their order, and so can tell when a hold-up ends and who ended it. */
export class Story {
  private last: { readout: Readout; scenario: Scenario } | undefined;
  /** The last step in which a plug let nobody through. */
  private sealedAt = -Infinity;
  /** Its front truck, as it was then. */
  private sealedBy: Vehicle | undefined;
  /** The user changed the road during a hold-up, in which the cars had this speed. */
  private attempt: { step: number; speed: number; isByHand: boolean; hasPaidOff?: boolean } | undefined;
  /** The last step in which the road was open after a hand had changed it. */
  private openedAt = -Infinity;
  private deed: Deed | undefined;

  private remember(readout: Readout, scenario: Scenario): void {
    const { step, averaged, now } = readout;
    const last = this.last?.readout ?? readout;
    const isRewound = step < last.step;
    if (isRewound) {
      this.sealedAt = -Infinity;
      this.openedAt = -Infinity;
      this.attempt = undefined;
    }
    // Every change to a road restarts its averages.
    const wasChanged =
      !isRewound && (step - averaged > last.step - last.averaged || readout.settings !== last.settings);
    if (wasChanged) this.deed = deedBetween(this.last?.scenario ?? scenario, scenario);
    if (isRewound || averaged > JUST_DONE) this.deed = undefined;
    const speed = this.attempt?.speed ?? (isHoldUp(last) ? last.now.car_speed : null);
    const isByHand = readout.settings === last.settings;
    // Once a hand has freed the cars, what a slider adds to their speed is neither's doing alone.
    const isBlurred = !isByHand && this.attempt?.isByHand && !isHoldUp(last);
    // A plug leaves an open road by itself, so a gain there proves nothing.
    if (readout.open || isBlurred) this.attempt = undefined;
    else if (wasChanged && speed !== null && !readout.drive && !last.open) this.attempt = { step, speed, isByHand };
    const since = step - (this.attempt?.step ?? step);
    if (since > CELEBRATING || (since > TO_GET_THROUGH && isSealed(readout))) this.attempt = undefined;
    if (this.attempt?.isByHand && !now.main_platoon?.plug) this.openedAt = step;
    if (isSealed(readout) && now.main_platoon?.plug) {
      this.sealedAt = step;
      this.sealedBy = now.main_platoon.truck;
    }
    this.last = { readout, scenario };
  }

  private success(readout: Readout): Situation | undefined {
    const speed = readout.now.car_speed ?? 0;
    const gain = speed - (this.attempt?.speed ?? speed);
    // A gain that hovers about the threshold must not make the sentence come and go.
    const leastGain = this.attempt?.hasPaidOff ? LEAST_GAIN / 3 : LEAST_GAIN;
    if (!this.attempt || isSealed(readout) || gain < leastGain || this.deed?.type === "thing") return undefined;
    this.attempt.hasPaidOff = true;
    const hasQueue = (readout.now.main_platoon?.cars ?? 0) >= SHORT_QUEUE;
    return { name: this.attempt.isByHand ? "freed" : "cured", speed, gain, hasQueue };
  }

  /** A plug that is broken up before its queue is long has cost little so far, so there is no gain to tell of. */
  private partialSuccess({ step, now }: Readout, sight: InView): Situation | undefined {
    if (!this.attempt?.isByHand || now.is_crowded || sight.bottleneck) return undefined;
    const hasOpened = Math.abs(this.sealedAt - this.attempt.step) <= TO_GET_THROUGH;
    const isTime = step - this.attempt.step >= TO_GAIN_SPEED;
    const isQueueAtOneTruck = sight.platoon && !sight.platoon.is_sealed && !sight.platoon.plug?.partner;
    return hasOpened && isTime && isQueueAtOneTruck ? { name: "unplugged" } : undefined;
  }

  private opening(readout: Readout, sight: InView): Situation | undefined {
    const { main_platoon, is_crowded } = readout.now;
    const hasOpened = !main_platoon?.plug && (!isSealed(readout) || this.attempt !== undefined);
    const isNews = readout.step - this.sealedAt < DISSOLVING && !is_crowded && !sight.bottleneck;
    // On an open road it may have left instead, and its id have gone to a newcomer.
    const truck = sight.platoon?.truck;
    const isInView = truck && (!readout.open || (truck.id === this.sealedBy?.id && truck.cell >= this.sealedBy.cell));
    return hasOpened && isNews && isInView ? { name: "dissolving" } : undefined;
  }

  tell(readout: Readout, scenario: Scenario, sight: InView): Told {
    this.remember(readout, scenario);
    const situation = this.choose(readout, scenario, sight);
    const isOpen = readout.open !== null;
    const isAgain = situation.name === "plug" && readout.step - this.openedAt < JUST_DONE;
    return isAgain ? { ...situation, name: "plugAgain", isOpen } : { ...situation, isOpen };
  }

  private choose(readout: Readout, scenario: Scenario, sight: InView): Situation {
    if (readout.vehicles === 0 && !readout.open) return { name: "empty" };
    if (readout.step < SETTING_OFF && scenario.start !== "uniform" && scenario.density > 0 && !readout.edited)
      return { name: "starting", trucks: readout.trucks };
    return (
      braking(readout, scenario, sight) ??
      this.success(readout) ??
      (this.deed && outcomeOf(this.deed, readout, scenario, sight)) ??
      hardlyAnybody(readout, scenario) ??
      this.partialSuccess(readout, sight) ??
      this.opening(readout, sight) ??
      inView(readout, scenario, sight) ??
      onWholeRoad(readout, scenario, sight)
    );
  }
}
