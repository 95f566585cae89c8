// The traffic as it is: first what the close-up shows, and else what costs the cars most on the whole road.
import type { Bottleneck, Platoon, Readout, Scenario, InView } from "../../../engine/pkg/twolane";
import { costs, isJammed, LEAST_COST, LEAST_OBSTACLE_COST, lossNow } from "../../../play/costs";
import { causeOf, habitToBlame, hasSlowTrucks, obstructions } from "./blame";
import { freeSpeed, groupCost, groupSpeeds, helpedByGroup, isSlowGroup, slowedByGroup } from "./group";
import { growingAtRamp, growingAtStart, isJammedBeyond } from "./openRoad";
import type { Situation } from "./situation";

/** In cars. */
export const SHORT_QUEUE = 4;
const LONG_QUEUE = 12;
/** In steps. */
const OPENING = 60;
/** In cells per step. */
const CRAWLING = 1.5;
/** Two costs can be the same but for chance, as a hill's and the trucks' are. So this share of the other will do. */
const MAIN_COST = 0.8;
const LEAST_TOLD_LOSS = 0.02;
/** Cars with less of their open speed than this are not near full speed. */
const FREE_SHARE = 0.85;
/** In vehicles per cell. Cars that crawl with so much room do so behind somebody. */
const ROOMY = 0.25;

export function queueAt(queue: Bottleneck, scenario: Scenario, { bottleneck }: InView): Situation | undefined {
  const cause = causeOf(queue, scenario);
  return cause && { name: "bottleneck", cause, vehicles: queue.vehicles, isInView: bottleneck?.front === queue.front };
}

function queueFacts(
  { cars }: Platoon,
  readout: Readout,
  { lanes }: Scenario,
): { cars: number; loss: number | undefined; lanes: number } {
  const loss = lossNow(readout);
  return { cars, loss: loss >= LEAST_TOLD_LOSS ? loss : undefined, lanes };
}

function canPass({ lanes, rules }: Scenario): boolean {
  return lanes > 1 && rules !== "none";
}

function behindTruck(platoon: Platoon, readout: Readout, scenario: Scenario): Situation | undefined {
  const facts = queueFacts(platoon, readout, scenario);
  const isPair = platoon.plug?.kind === "two_trucks";
  // The other sentences ask for a drag or a click, and a driver has both hands on the wheel.
  if (readout.drive) return platoon.cars < SHORT_QUEUE ? undefined : { name: "driving", ...facts };
  if (!canPass(scenario)) return { name: "oneLane", ...facts };
  if (isPair && scenario.truck_ban) return { name: "bannedPlug" };
  if (platoon.plug) return { name: !isPair ? "jamPlug" : platoon.is_sealed ? "plug" : "leakyPlug", ...facts };
  if (isOpening(readout, scenario) || platoon.cars < SHORT_QUEUE) return undefined;
  const { cars, trucks } = platoon;
  if (cars >= LONG_QUEUE) return { name: "longQueue", cars, trucks };
  return platoon.is_sealed || lossNow(readout) >= LEAST_COST ? { name: "queue", cars, trucks } : undefined;
}

function isOpening(readout: Readout, scenario: Scenario): boolean {
  const isPlain = obstructions(readout, scenario).length === 0 && !scenario.truck_ban && !readout.now.is_crowded;
  return (
    isPlain && readout.step < OPENING && scenario.lanes > 1 && readout.trucks > 1 && hasSlowTrucks(readout, scenario)
  );
}

/** Some of a jam stands at every thing, so a queue alone proves nothing against a limit, a hill or a ramp, or on a full road. */
function isToBlame(queue: Bottleneck, readout: Readout, scenario: Scenario): boolean {
  const cost = costs(readout);
  const cause = causeOf(queue, scenario);
  if (isJammedBeyond(queue, readout)) return false;
  if (cause === "limit" || cause === "hill" || cause === "ramp")
    return cost[cause] >= Math.max(LEAST_OBSTACLE_COST, MAIN_COST * cost.trucks);
  return cost.obstacles >= LEAST_OBSTACLE_COST || !readout.now.is_crowded;
}

export function inView(readout: Readout, scenario: Scenario, sight: InView): Situation | undefined {
  const { bottleneck, platoon } = sight;
  const { trucks, obstacles } = costs(readout);
  const atThing =
    bottleneck && isToBlame(bottleneck, readout, scenario) ? queueAt(bottleneck, scenario, sight) : undefined;
  // Cars that would only wait longer at a bottleneck lose nothing behind a truck.
  const doTrucksMatter =
    obstacles < LEAST_OBSTACLE_COST ? trucks >= LEAST_COST || platoon?.is_sealed : trucks >= MAIN_COST * obstacles;
  // Nor do cars that would be as slow behind a slow group.
  const areTrucksSlowest =
    !isSlowGroup(scenario) || trucks >= Math.max(LEAST_OBSTACLE_COST, MAIN_COST * groupCost(readout, scenario));
  const isOutdoneByLine = !platoon?.plug && (growingAtRamp(readout, scenario) ?? growingAtStart(readout, scenario));
  const atTruck =
    platoon && doTrucksMatter && areTrucksSlowest && !isOutdoneByLine
      ? behindTruck(platoon, readout, scenario)
      : undefined;
  return atThing ?? atTruck;
}

function byObstacles(readout: Readout, scenario: Scenario, sight: InView): Situation {
  const { bottleneck } = readout.now;
  const isLong = bottleneck && bottleneck.vehicles >= LONG_QUEUE && isToBlame(bottleneck, readout, scenario);
  const queue = isLong ? queueAt(bottleneck, scenario, sight) : undefined;
  const cost = costs(readout);
  const [only = "breakdown", other] = obstructions(readout, scenario);
  const main = (["limit", "hill", "ramp"] as const).find((kind) => cost[kind] >= MAIN_COST * cost.obstacles);
  return queue ?? { name: "slowedBy", cause: main ?? (other ? "obstacles" : only), share: cost[main ?? "obstacles"] };
}

function byTrucks(readout: Readout, scenario: Scenario, sight: InView): Situation {
  const platoon = readout.now.main_platoon;
  const isElsewhere = platoon && platoon.truck.id !== sight.platoon?.truck.id;
  // A driver has no picture of the whole road to click on.
  if (!isElsewhere || readout.drive || (platoon.cars < LONG_QUEUE && !platoon.plug))
    return { name: "slowedBy", cause: "trucks", share: lossNow(readout) };
  const name = platoon.plug?.kind === "two_trucks" ? "plugElsewhere" : "queueElsewhere";
  return { name, ...queueFacts(platoon, readout, scenario) };
}

/** Neither the trucks nor the obstacles cost much. */
function byTheCrowd(readout: Readout, scenario: Scenario): Situation {
  const { now, density } = readout;
  const speed = now.car_speed ?? 0;
  const hasTrucks = hasSlowTrucks(readout, scenario);
  const hasJams = isJammed(readout);
  const isSlow = (now.lately?.cars ?? 0) < FREE_SHARE * freeSpeed(scenario);
  const hasObstructions = obstructions(readout, scenario).length > 0;
  const helped = helpedByGroup(readout, scenario);
  if (helped) return helped;
  const unhindered: Situation = hasTrucks ? { name: "passing", canPass: canPass(scenario) } : { name: "free" };
  if (!isSlow && (hasObstructions || !hasJams))
    return groupSpeeds(readout, scenario) ?? (hasObstructions ? { name: "harmless" } : unhindered);
  const isHemmedIn = density * (1 + scenario.vmax) > 1;
  if (isSlowGroup(scenario) && (!now.is_crowded || density < ROOMY)) return { name: "severalWithGroup" };
  if (hasTrucks && hasObstructions && !now.is_crowded) return { name: "severalCauses" };
  const habit = habitToBlame(readout, scenario);
  if (habit && (now.is_crowded || (hasJams && habit === "slowStart"))) return { name: habit };
  if (!hasTrucks && hasJams && scenario.p > 0 && speed > CRAWLING) return { name: "jams" };
  if (now.is_crowded || (isHemmedIn && !hasJams)) return { name: "full", speed, hasTrucks };
  return { name: hasTrucks ? "mostlyCrowd" : "jams" };
}

export function onWholeRoad(readout: Readout, scenario: Scenario, sight: InView): Situation {
  const { trucks, obstacles } = costs(readout);
  if (readout.now.stranded > 0) return { name: "stranded", vehicles: readout.now.stranded };
  const atRamp = growingAtRamp(readout, scenario);
  if (atRamp) return atRamp;
  const group = groupCost(readout, scenario);
  if (obstacles >= Math.max(LEAST_OBSTACLE_COST, trucks, group)) return byObstacles(readout, scenario, sight);
  const atStart = growingAtStart(readout, scenario);
  if (atStart) return atStart;
  if (group >= Math.max(LEAST_OBSTACLE_COST, trucks)) return slowedByGroup(readout, scenario);
  if (readout.vehicles === readout.trucks) return { name: "onlyTrucks" };
  if (isOpening(readout, scenario) && !readout.now.main_platoon?.plug) return { name: "closing" };
  // Queues come and go behind a slow group on the road without trucks too.
  if (trucks >= (isSlowGroup(scenario) ? LEAST_OBSTACLE_COST : LEAST_COST) && hasSlowTrucks(readout, scenario))
    return byTrucks(readout, scenario, sight);
  return byTheCrowd(readout, scenario);
}
