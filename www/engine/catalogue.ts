// What the engine offers: its settings with their limits, its rule sets, metrics and figures.
import { catalogue, type Key, type Metric, type Setting, type ThingKind, type Unit } from "./pkg/twolane";

export const {
  keys,
  rule_sets: ruleSets,
  metrics,
  figures,
  fewest_roads: fewestRoads,
  most_roads: mostRoads,
  most_lanes: mostLanes,
  rule_words: ruleWords,
  default_rule: defaultRule,
  challenges,
  challenge_effort: challengeEffort,
  opening_steps: openingSteps,
  telltale_words: telltaleWords,
  map_densities: mapDensities,
  map_inflows: mapInflows,
  hard_braking: hardBraking,
  cell_metres: cellMetres,
  step_seconds: stepSeconds,
} = catalogue();

/** For names that the engine itself gave, which its lists always have. */
function listed<Item>(item: Item | undefined): Item {
  if (item === undefined) throw new TypeError();
  return item;
}

export function named<Item extends { name: string }>(items: Item[], name: Item["name"]): Item {
  return listed(items.find((candidate) => candidate.name === name));
}

export function keyOf(setting: Setting): Key {
  return listed(keys.find((key) => key.setting === setting));
}

export function isSetting(name: string): name is Setting {
  return keys.some(({ setting }) => setting === name);
}

/** A setting with one value, as opposed to a list of things. */
export type ValueSetting = Exclude<Setting, ThingKind>;

export function hasOneValue(setting: Setting): setting is ValueSetting {
  return keyOf(setting).kind.type !== "things";
}

export const thingKinds = keys.flatMap(({ kind }) => (kind.type === "things" ? [kind.kind] : []));

export function unitOf(metric: Metric): Unit {
  return named(metrics, metric).unit;
}
