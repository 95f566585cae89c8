// How the written rule does against the basic one, in a sentence or two.
import { clearly_differ, type Rules, type Sample, type Scenario } from "../../engine/pkg/twolane";
import { t } from "../../text";
import { rate } from "../../words/rules";
import { duration, percent, speed } from "../../words/units";
import type { Entrant } from "./findings";
import { growthText, isTooFull, isTrip, noCarsText, yardstickOf } from "./yardstick";

export const RIVAL: Rules = "symmetric";
const words = t.workshop;

/** The difference as a share if it is clear, whether it is upwards, and the rival's name. */
function against(mine: Sample, theirs: Sample): [string | undefined, boolean, string] {
  const lead = mine.y - theirs.y;
  const isClear = clearly_differ(lead, mine.error ?? 0, theirs.error ?? 0);
  return [isClear ? percent(Math.abs(lead) / theirs.y) : undefined, lead > 0, t.rules[RIVAL].name];
}

/** Where a line grows, the time of a trip only tells how long it was watched. */
function overloadText(own: Entrant, rival: Entrant | undefined, trip: Sample): string {
  const words = t.openRules;
  const mine = own.values.line_growth;
  const theirs = rival?.values.line_growth;
  if (!own.isOverloaded) return words.onlyRivalGrows(duration(trip.y), t.rules[RIVAL].name);
  if (!mine || !theirs) return words.growsAlone(growthText(own));
  if (!rival.isOverloaded) return words.onlyYoursGrows(growthText(own), t.rules[RIVAL].name);
  return words.bothGrow(growthText(own), ...against(mine, theirs));
}

export function writeVerdict(entrants: Entrant[], road: Scenario): string {
  const own = entrants.find(({ rules }) => rules === "custom");
  const rival = entrants.find(({ rules }) => rules === RIVAL);
  const yardstick = yardstickOf(entrants);
  const mine = own?.values[yardstick];
  const theirs = rival?.values[yardstick];
  if (!own || !mine) return own?.values.car_speed ? t.openRules.noneGetThrough : noCarsText(road);
  const isTheSame = mine.y === theirs?.y;
  const resultText = (): string => {
    if (own.isOverloaded || rival?.isOverloaded) return overloadText(own, rival, mine);
    if (!isTrip(yardstick) && isTheSame) return words.sameVerdict(speed(mine.y), t.rules[RIVAL].name);
    if (!isTrip(yardstick))
      return theirs ? words.verdict(speed(mine.y), ...against(mine, theirs)) : t.openRules.speedAlone(speed(mine.y));
    const time = duration(mine.y);
    return theirs ? t.openRules.verdict(time, ...against(mine, theirs)) : t.openRules.tripAlone(time);
  };
  if (own.stranded) return `${resultText()} ${t.stranding.byYourRule(own.stranded)}`;
  const cutIns = own.values.cut_ins?.y;
  const invitation = isTooFull(rival, road) ? words.fullRoadAdvice : words.invitation;
  // A group's drivers cut in too, whatever the rule.
  const price = road.group > 0 ? t.openRules.priceWithGroup : words.price;
  return `${resultText()} ${isTheSame ? invitation : cutIns ? price(rate(cutIns)) : words.polite}`;
}
