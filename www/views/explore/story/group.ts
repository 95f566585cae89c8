// What a group does to the other cars. The engine runs the road without it beside the real one.
import { groupKindOf } from "../../../engine/groups";
import type { Readout, Scenario } from "../../../engine/pkg/twolane";
import { LEAST_OBSTACLE_COST, lossAgainst } from "../../../play/costs";
import { hasSlowTrucks } from "./blame";
import type { Situation } from "./situation";

/** Whether its members would be slower than the others on a road of their own. */
export function isSlowGroup({ group, group_vmax, group_p, vmax, p }: Scenario): boolean {
  return group > 0 && ((group_vmax ?? vmax) < vmax || (group_p ?? p) > p);
}

/** The mean speed of the cars, each on a road of its own. */
export function freeSpeed({ group, group_vmax, group_p, vmax, p }: Scenario): number {
  return (1 - group) * (vmax - p) + group * (Math.min(vmax, group_vmax ?? vmax) - (group_p ?? p));
}

/** The share of their speed that the other cars lose to it. Plugs come and go by chance, and hide what a rule alone does. */
export function groupCost(readout: Readout, scenario: Scenario): number {
  const { lately } = readout.now;
  const canBeTold = isSlowGroup(scenario) || !hasSlowTrucks(readout, scenario);
  return canBeTold ? lossAgainst(lately?.others, lately?.without_group) : 0;
}

export function slowedByGroup(readout: Readout, scenario: Scenario): Situation {
  const share = groupCost(readout, scenario);
  return { name: "slowedByGroup", group: groupKindOf(scenario), share, isEverybody: scenario.group === 1 };
}

export function helpedByGroup(readout: Readout, scenario: Scenario): Situation | undefined {
  const { lately } = readout.now;
  const share = lately && lately.without_group > 0 ? lately.cars / lately.without_group - 1 : 0;
  const isHelped = share >= LEAST_OBSTACLE_COST && !hasSlowTrucks(readout, scenario) && !isSlowGroup(scenario);
  return isHelped ? { name: "helpedByGroup", group: groupKindOf(scenario), share } : undefined;
}

export function groupSpeeds(
  { means: { group_speed, others_speed } }: Readout,
  scenario: Scenario,
): Situation | undefined {
  if (!group_speed || !others_speed) return undefined;
  return { name: "groupSpeeds", group: groupKindOf(scenario), members: group_speed.mean, others: others_speed.mean };
}
