// Compare's roads as link keys: `compare` lists their rule sets, and `road2.trucks` overrides a setting.
import { mostRoads } from "../../engine/catalogue";
import { replacingScope, scoped, type Typed } from "../../engine/links";
import type { Changes, Rules } from "../../engine/pkg/twolane";
import { change, type Link, link } from "../../state/link";

export interface Entry {
  rules: Rules;
  overrides: Typed;
}

export function entriesOf(current: Link): Entry[] {
  return current.roads.map(({ rules }, index) => {
    const overrides = Object.entries(scoped(current, `road${index + 1}`)).filter(([key]) => key !== "rules");
    return { rules, overrides: Object.fromEntries(overrides) };
  });
}

export function setEntries(entries: Entry[], shared: Typed = {}): boolean {
  const changes: Changes = { ...shared, compare: entries.map(({ rules }) => rules).join() };
  for (let index = 0; index < mostRoads; index++) {
    Object.assign(changes, replacingScope(link.peek(), `road${index + 1}`, entries[index]?.overrides));
  }
  return change(changes);
}

export function setEntry(index: number, changes: Partial<Entry>, shared?: Typed): boolean {
  return setEntries(
    entriesOf(link.peek()).map((entry, other) => (other === index ? { ...entry, ...changes } : entry)),
    shared,
  );
}
