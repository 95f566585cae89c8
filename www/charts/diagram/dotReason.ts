// Where a running road's dot lies against its curve, and the cause that the measurements bear out.
import { least, max } from "d3-array";
import type { Chart, Readout, Scenario } from "../../engine/pkg/twolane";
import { heightOf } from "../drafts";

export type Side = "on" | "above" | "below";
export type Cause =
  | "started"
  | "changed"
  | "breakdown"
  | "otherTrucks"
  | "light"
  | "plug"
  | "moreQueues"
  | "growingQueue"
  | "grownQueue"
  | "fillingBottleneck"
  | "fewerQueues"
  | "noJamYet"
  | "lastingJam"
  | "driven"
  | "draft"
  | "shortAverage"
  | "otherLength"
  | "otherRuns";

export type DotReason = { side: "on" } | { side: "above" | "below"; cause: Cause };

/** Shares of the curve's height, about a dot's radius. A dot leaves later than it arrives, so the words do not flicker. */
const ARRIVES_WITHIN = 0.02;
const LEAVES_BEYOND = 0.03;
/** In steps. */
const JUST_NOW = 40;
const LONG_AVERAGE = 3600;
/** Over fewer cycles of a light, it matters in which phase an average ends. */
const ENOUGH_CYCLES = 8;
const NEARLY_ALL_HELD = 0.85;
/** Of the vehicles. One small jam is enough to hold slow starters on the lower branch. */
const STANDING_IN_ONE_JAM = 0.01;

/** The dot averages the later half of the time since the last change. */
export function stepsAveraged({ averaged }: Readout): number {
  return Math.ceil(averaged / 2);
}

/** They are to blame if the same road without them, which runs beside it, is much nearer to its own curve. */
function areTrucksToBlame({ means, density }: Readout, chart: Chart, gap: number): boolean {
  const free = chart.curves.find(({ name }) => name.type === "if_no_trucks");
  if (!free || !means.car_speed || !means.speed_loss) return false;
  const twinFlow = (density * means.car_speed.mean) / (1 - means.speed_loss.mean);
  return Math.abs(twinFlow - heightOf(chart, free)(density)) < Math.abs(gap) / 2;
}

function truckCause({ now, settling }: Readout, isAbove: boolean): Cause {
  if (!isAbove) return now.main_platoon?.plug ? "plug" : "moreQueues";
  if (!now.main_platoon?.is_sealed) return "fewerQueues";
  if (now.held_share >= NEARLY_ALL_HELD) return "grownQueue";
  return settling === "drifting" ? "growingQueue" : "fewerQueues";
}

function causeOf(readout: Readout, scenario: Scenario, chart: Chart, gap: number, isDone: boolean): Cause {
  const { step, averaged, vehicles, trucks, edited, density, now } = readout;
  const isAbove = gap > 0;
  const [curve] = chart.curves;
  if (!isAbove && now.bottleneck?.cause.type === "breakdown") return "breakdown";
  if (averaged < JUST_NOW) return averaged === step && !edited ? "started" : "changed";
  const plannedTrucks = scenario.single_truck ? 1 : Math.round(scenario.trucks * vehicles);
  if (edited && (isAbove ? trucks < plannedTrucks : trucks > plannedTrucks)) return "otherTrucks";
  if (readout.drive) return "driven";
  const cycle = max(scenario.things, (it) => (it.kind === "light" && it.green * it.red > 0 ? it.green + it.red : 0));
  if (stepsAveraged(readout) < ENOUGH_CYCLES * (cycle ?? 0)) return "light";
  if (scenario.truck_vmax < scenario.vmax && trucks < vehicles && areTrucksToBlame(readout, chart, gap))
    return truckCause(readout, isAbove);
  if (isAbove && now.bottleneck?.cause.type === "thing" && readout.settling === "drifting") return "fillingBottleneck";
  if ((scenario.p0 ?? 0) > scenario.p && isAbove !== now.standing_share > STANDING_IN_ONE_JAM) {
    // Only a start that leads to the other state puts the curve there.
    if (isAbove !== (scenario.start === "uniform")) return isAbove ? "noJamYet" : "lastingJam";
  }
  if (!isDone && !least(curve?.samples ?? [], ({ x }) => Math.abs(x - density))?.settled) return "draft";
  if (stepsAveraged(readout) < LONG_AVERAGE) return "shortAverage";
  return curve?.scenario.length === scenario.length ? "otherRuns" : "otherLength";
}

/** Where a dot lies against the first curve of a diagram of flow. `before` is the side that was last told. */
export function sideOf(chart: Chart, density: number, flow: number, before?: Side): Side {
  const [curve] = chart.curves;
  if (!curve) return "on";
  const gap = flow - heightOf(chart, curve)(density);
  const leeway = (before === "on" ? LEAVES_BEYOND : ARRIVES_WITHIN) * (max(curve.samples, ({ y }) => y) ?? 0);
  return Math.abs(gap) <= leeway ? "on" : gap > 0 ? "above" : "below";
}

/** `chart` is the road's diagram of flow. `before` is the side that was last told. */
export function dotReason(
  readout: Readout,
  scenario: Scenario,
  chart: Chart,
  isDone: boolean,
  before?: Side,
): DotReason {
  const [curve] = chart.curves;
  const flow = readout.means.flow?.mean ?? 0;
  const side = sideOf(chart, readout.density, flow, before);
  if (!curve || side === "on") return { side: "on" };
  return { side, cause: causeOf(readout, scenario, chart, flow - heightOf(chart, curve)(readout.density), isDone) };
}
