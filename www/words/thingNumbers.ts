// Things of which a study varies a number, in words.
import { fixed_numbers, type Scenario, type ThingNumber } from "../engine/pkg/twolane";
import { t } from "../text";
import { amount } from "./units";

export function isThingNumber(name: string): name is ThingNumber {
  return name in t.thingNumbers;
}

/** The roads without the things that are varied, and the numbers of those that are the same wherever they stand. */
export function withoutVariedThings(roads: Scenario[], varied: string[]): { rest: Scenario[]; fixed: string[] } {
  const parts = roads.map((road) => fixed_numbers(road, varied.filter(isThingNumber)));
  const all = parts.flatMap(({ numbers }) => numbers);
  const shared = all.filter((one) => all.every((other) => other.number !== one.number || other.value === one.value));
  const fixed = shared.map(({ number, unit, value }) => `${t.thingNumbers[number]}: ${amount(unit, value)}`);
  return { rest: parts.map(({ rest }) => rest), fixed: [...new Set(fixed)] };
}
