// Links and scenarios, as read by the engine's one parser.
import { read_link } from "./pkg/twolane";

type Pairs = [string, string][];
type Texts = Partial<Record<string, string>>;

export interface Settings {
  /** The scenario in its clean form. */
  text: string;
  values: Texts;
}

export interface Link {
  text: string;
  settings: Settings;
  /** One road, or those of Compare. */
  roads: Settings[];
  figure: { name: string; settings: Settings };
  extras: Texts;
  notices: string[];
}

/** Typed values by key. `null` removes a page key. */
export type Changes = Record<string, string | null>;

export function linkFromJson(json: string): Link {
  interface Listed {
    text: string;
    values: Pairs;
  }
  type Sent = Pick<Link, "text" | "notices"> & {
    settings: Listed;
    roads: Listed[];
    figure: [string, Listed];
    extras: Pairs;
  };
  const { text, notices, settings, roads, figure, extras } = JSON.parse(json) as Sent;
  const keyed = ({ text, values }: Listed): Settings => ({ text, values: Object.fromEntries(values) });
  return {
    text,
    notices,
    settings: keyed(settings),
    roads: roads.map(keyed),
    figure: { name: figure[0], settings: keyed(figure[1]) },
    extras: Object.fromEntries(extras),
  };
}

/** Throws an error that names the cause. */
export function readLink(text: string, changes: Changes = {}): Link {
  return linkFromJson(read_link(text, JSON.stringify(Object.entries(changes))));
}

export function changed(scenario: string, changes: Changes): Settings {
  return readLink(scenario, changes).settings;
}

/** The settings behind a scope such as `road2`, by their plain keys. */
export function scoped(link: Link, scope: string): Record<string, string> {
  const own = Object.entries(link.extras).filter(([key]) => key.startsWith(`${scope}.`));
  return Object.fromEntries(own.map(([key, value]) => [key.slice(scope.length + 1), value ?? ""]));
}

/** The changes that make `settings` the only ones behind `scope`. */
export function replacingScope(link: Link, scope: string, settings: Record<string, string> = {}): Changes {
  const removed = Object.keys(scoped(link, scope)).map((key): [string, null] => [key, null]);
  return Object.fromEntries(
    [...removed, ...Object.entries(settings)].map(([key, value]) => [`${scope}.${key}`, value]),
  );
}
