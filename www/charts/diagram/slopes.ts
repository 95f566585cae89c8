// The parts of a curve of flow against density. They are read off the curve itself, so they hold for any settings.
import { max, ticks } from "d3-array";
import type { Chart, Curve } from "../../engine/pkg/twolane";
import { heightOf } from "../drafts";

/** Flows within this share of the highest make the top. */
const NEAR_THE_TOP = 0.97;
/** A top that is this wide, in density and as a ratio of its ends, is flat. A rounded one is neither. */
const FLAT = { width: 0.1, ratio: 1.8 };
/** Shares of the vehicles' mean top speed. */
const FAST = 0.7;
const SLOW = 0.4;
/** In cells per step: it rounds to 0 km/h. */
const STANDING = 0.018;
const DENSITIES = ticks(0, 1, 500);

export type Stretch = "empty" | "standing" | "few" | "rising" | "top" | "flatTop" | "falling" | "many";

export interface Slopes {
  flowAt: (density: number) => number;
  highestFlow: number;
  /** The densities between which the flow is highest, and the last that the road has room for. */
  topFrom: number;
  topTo: number;
  end: number;
  stretchAt: (density: number) => Stretch;
}

export function slopesOf(chart: Chart, curve: Curve): Slopes {
  const flowAt = heightOf(chart, curve);
  const end = curve.samples.at(-1)?.x ?? 0;
  const densities = DENSITIES.filter((density) => density <= end);
  const highestFlow = max(densities, flowAt) ?? 0;
  const isHigh = (density: number): boolean => flowAt(density) >= NEAR_THE_TOP * highestFlow;
  const top = densities.filter(isHigh);
  const topFrom = top[0] ?? 0;
  const topTo = top.at(-1) ?? 0;
  const { things, vmax, truck_vmax, trucks, single_truck } = curve.scenario;
  const topSpeed = vmax - (single_truck ? 0 : trucks) * Math.max(0, vmax - truck_vmax);
  const isFlat =
    things.some(({ kind }) => kind !== "detector") && topTo - topFrom > FLAT.width && topTo > FLAT.ratio * topFrom;

  const stretchAt = (density: number): Stretch => {
    if (density === 0) return "empty";
    const speed = flowAt(density) / density;
    if (speed < STANDING) return "standing";
    if (density < topFrom) return speed >= FAST * topSpeed && density < 0.5 * end ? "few" : "rising";
    // A dip between two high points belongs to the top only if it is as shallow as noise.
    const isOnTop = density <= topTo && flowAt(density) >= NEAR_THE_TOP ** 3 * highestFlow;
    if (isOnTop) return isFlat ? "flatTop" : "top";
    return speed <= SLOW * topSpeed && density > 0.2 * end ? "many" : "falling";
  };
  return { flowAt, highestFlow, topFrom, topTo, end, stretchAt };
}

/** Whether to speak of vehicles rather than cars. */
export function isMostlyTrucks({ scenario }: Curve): boolean {
  return !scenario.single_truck && scenario.trucks > 0.5;
}
