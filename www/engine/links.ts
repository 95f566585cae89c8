// Links and scenarios as values. Only text from outside goes through the engine's forgiving reader.
import { isSetting } from "./catalogue";
import {
  change_link,
  type Changes,
  type LinkState,
  type Problem,
  type Scenario,
  scenario_of,
  type Setting,
} from "./pkg/twolane";

/** Typed values by setting. */
export type Typed = Partial<Record<Setting, string>>;

/** A link to a scenario. Throws if the engine refuses a change. */
export function linkTo(scenario: Scenario, changes: Changes = {}): LinkState {
  return change_link({ scenario, extras: {} }, changes);
}

/** The defaults, with these values on top. */
export function scenarioOf(settings: Typed): Scenario {
  return scenario_of(settings);
}

/** The settings behind a scope such as `road2`. */
export function scoped(link: LinkState, scope: string): Typed {
  const own = Object.entries(link.extras).flatMap(([key, value]) => {
    const setting = key.slice(scope.length + 1);
    return key.startsWith(`${scope}.`) && isSetting(setting) ? [[setting, value] as const] : [];
  });
  return Object.fromEntries(own);
}

/** The changes that make `settings` the only ones behind `scope`. */
export function replacingScope(link: LinkState, scope: string, settings: Typed = {}): Changes {
  const removed = Object.keys(scoped(link, scope)).map((key) => [key, null] as const);
  return Object.fromEntries(
    [...removed, ...Object.entries(settings)].map(([key, value]) => [`${scope}.${key}`, value]),
  );
}

/** Why the engine refused, if this error is its refusal. */
export function problemOf(error: unknown): Problem | undefined {
  return error instanceof RangeError && error.cause ? (error.cause as Problem) : undefined;
}

/** Why the engine refuses what this tries, if it does. */
export function refusalIn(attempt: () => unknown): Problem | undefined {
  try {
    attempt();
    return undefined;
  } catch (error) {
    const problem = problemOf(error);
    if (!problem) throw error;
    return problem;
  }
}

/** The same for a scenario with some changes. */
export function refusalOf(scenario: Scenario, changes: Changes = {}): Problem | undefined {
  return refusalIn(() => linkTo(scenario, changes));
}

export function isSame(a: Scenario | undefined, b: Scenario | undefined): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
