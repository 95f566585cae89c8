// What a ranking shows, in a sentence or two.
import type { Findings } from "../../sweep/useStudy";
import { t } from "../../text";
import { isGain } from "../../words/rules";
import { percent, speed } from "../../words/units";
import { entrantsOf, isEarly, standingsBy } from "./findings";

const words = t.ranking;

export function rankVerdict(findings: Findings): string {
  if (findings.isStale) return words.measuring;
  const entrants = entrantsOf(findings);
  const { groups, undecided } = standingsBy("car_speed", findings);
  const namesOf = (rows: number[]): string[] =>
    rows.flatMap((row) => (entrants[row] ? t.rules[entrants[row].rules].name : []));
  const first = groups[0]?.members ?? [];
  const best = entrants[first[0] ?? -1];
  if (!best?.values.car_speed) return t.workshop.noCars;
  const name = t.rules[best.rules].name;
  const fastest = speed(best.values.car_speed.y);
  const stranding = entrants.filter(({ stranded }) => stranded > 0).map(({ rules }) => t.rules[rules].name);
  const warning = stranding.length > 0 ? t.stranding.underRules(stranding) : "";
  if (isEarly(findings)) return `${words.soFar(name, fastest)} ${warning}`;

  const tied = first.filter((row) => !undecided.includes(row));
  const loss = best.values.speed_loss?.y ?? 0;
  const ownGroup = groups.findIndex(({ members }) => members.some((row) => entrants[row]?.rules === "custom"));
  return [
    tied.length > 1 && words.winners(namesOf(tied), fastest),
    tied.length === 1 &&
      (undecided.length > 0
        ? words.leader(name, fastest)
        : words.winner(name, fastest, percent(Math.abs(loss)), isGain(loss))),
    undecided.length > 0 && words.undecided(namesOf(undecided)),
    ownGroup >= 0 && words.yours(ownGroup + 1, groups.length),
    warning,
  ]
    .filter(Boolean)
    .join(" ");
}
