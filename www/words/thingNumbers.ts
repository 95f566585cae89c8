// Things of which a study varies a number, in words.
import { fixed_numbers, type Scenario, type ThingNumber } from "../engine/pkg/twolane";
import { t } from "../text";
import { amount } from "./units";

export function isThingNumber(name: string): name is ThingNumber {
  return name in t.thingNumbers;
}

/** The road without the things that are varied, and the numbers of those that stay as they are. */
export function withoutVariedThings(road: Scenario, varied: string[]): { rest: Scenario; fixed: string[] } {
  const { rest, numbers } = fixed_numbers(road, varied.filter(isThingNumber));
  const fixed = numbers.map(({ number, unit, value }) => `${t.thingNumbers[number]}: ${amount(unit, value)}`);
  return { rest, fixed };
}
