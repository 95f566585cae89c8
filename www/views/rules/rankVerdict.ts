// What a ranking shows, in a sentence or two.
import type { Scenario } from "../../engine/pkg/twolane";
import type { Findings } from "../../sweep/useStudy";
import { t } from "../../text";
import { isGain } from "../../words/rules";
import { duration, percent, speed } from "../../words/units";
import { type Entrant, entrantsOf, isEarly, standingsBy } from "./findings";
import { growthText, isTrip, lossOf, noCarsText, yardstickOf } from "./yardstick";

const words = t.ranking;
const LEAST_LOSS = 0.005;

/** Of the one rule set that is clearly ahead. */
function winnerText(best: Entrant, value: string, isOfTrips: boolean): string {
  const { name } = t.rules[best.rules];
  const loss = lossOf(best) ?? 0;
  if (isOfTrips) return t.openRules.winner(name, value, loss >= LEAST_LOSS ? percent(loss) : undefined);
  return words.winner(name, value, percent(Math.abs(loss)), isGain(loss));
}

export function rankVerdict(findings: Findings, road: Scenario): string {
  if (findings.isStale) return words.measuring;
  const entrants = entrantsOf(findings);
  const yardstick = yardstickOf(entrants);
  const { groups, undecided } = standingsBy(yardstick, findings);
  const namesOf = (rows: number[]): string[] =>
    rows.flatMap((row) => (entrants[row] ? t.rules[entrants[row].rules].name : []));
  const first = groups[0]?.members ?? [];
  const best = entrants[first[0] ?? -1];
  if (!best?.values.car_speed) return noCarsText(road);
  const name = t.rules[best.rules].name;
  const isOfTrips = isTrip(yardstick);
  const say = isOfTrips ? t.openRules : words;
  const value = (isOfTrips ? duration : speed)(best.values[yardstick]?.y ?? 0);
  const stranding = entrants.filter(({ stranded }) => stranded > 0).map(({ rules }) => t.rules[rules].name);
  const warning = stranding.length > 0 ? t.stranding.underRules(stranding) : "";
  if (isEarly(findings)) return best.isOverloaded ? words.measuring : `${say.soFar(name, value)} ${warning}`;

  const tied = first.filter((row) => !undecided.includes(row));
  const growing = entrants.filter(({ isOverloaded }) => isOverloaded).map(({ rules }) => t.rules[rules].name);
  const ownGroup = groups.findIndex(({ members }) => members.some((row) => entrants[row]?.rules === "custom"));
  const leadText = (): string => {
    if (best.isOverloaded) return t.openRules.allGrow(namesOf(tied), growthText(best));
    if (tied.length > 1) return say.winners(namesOf(tied), value);
    return undecided.length > 0 ? say.leader(name, value) : winnerText(best, value, isOfTrips);
  };
  return [
    leadText(),
    undecided.length > 0 && words.undecided(namesOf(undecided)),
    growing.length > 0 && !best.isOverloaded && t.openRules.someGrow(growing),
    ownGroup >= 0 && words.yours(ownGroup + 1, groups.length),
    warning,
  ]
    .filter(Boolean)
    .join(" ");
}
