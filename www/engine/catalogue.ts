// What the engine offers. The page keeps no list, limit or default of its own.
import { describe } from "./pkg/twolane";
import type { Figure, Key, Quantity, RuleSet } from "./types";

export const [keys, ruleSets, metrics, figures, [fewestRoads, mostRoads]] = JSON.parse(describe()) as [
  Key[],
  RuleSet[],
  Quantity[],
  Figure[],
  [number, number],
];

export function named<Item extends { name: string }>(items: Item[], name: string | undefined): Item {
  const item = items.find((candidate) => candidate.name === name);
  if (!item) throw new Error(`The engine knows nothing named "${name ?? ""}".`);
  return item;
}
