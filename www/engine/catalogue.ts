// What the engine offers: its settings with their limits, its rule sets, metrics and figures.
import { catalogue, type Key, type Metric, type Setting, type Unit } from "./pkg/twolane";

export const {
  keys,
  rule_sets: ruleSets,
  metrics,
  figures,
  fewest_roads: fewestRoads,
  most_roads: mostRoads,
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

export function unitOf(metric: Metric): Unit {
  return named(metrics, metric).unit;
}
