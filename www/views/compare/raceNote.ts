// A few words for when the race of one car seems to contradict the long run.
import { cross, greatest } from "d3-array";
import { clearly_differ, type Sample } from "../../engine/pkg/twolane";
import { t } from "../../text";
import { roadLetter } from "../../words/charts";

type Amount = Pick<Sample, "y" | "error">;

export interface Entrant {
  /** How far the car has got on this road. */
  cells: number;
  /** The road's long run. */
  carSpeed: Amount;
  /** Left out where the verdict is not about it. */
  flow?: Amount;
}

/** As shares of the distance: a lead that can be seen on the track, and one that looks like a win. */
const VISIBLE_LEAD = 0.005;
const PLAIN_LEAD = 0.05;
/** A shorter lead changes hands from step to step. */
const FEWEST_CELLS_OF_LEAD = 5;

function exceeds(one: Amount, other: Amount): boolean {
  return one.y > other.y && clearly_differ(one.y - other.y, one.error ?? 0, other.error ?? 0);
}

export function raceNote(entrants: Entrant[]): string | undefined {
  const roads = entrants.map((entrant, index) => ({ ...entrant, letter: roadLetter(index) }));
  const pairs = cross(roads, roads, (ahead, behind) => ({ ahead, behind, lead: 1 - behind.cells / ahead.cells }));
  const widest = (candidates: typeof pairs): (typeof pairs)[number] | undefined =>
    greatest(candidates, ({ lead }) => lead);

  const isVisible = ({ ahead, behind, lead }: (typeof pairs)[number]): boolean =>
    lead > VISIBLE_LEAD && ahead.cells - behind.cells >= FEWEST_CELLS_OF_LEAD;
  const upset = widest(pairs.filter((it) => isVisible(it) && exceeds(it.behind.carSpeed, it.ahead.carSpeed)));
  if (upset) return t.race.luck(upset.behind.letter, upset.ahead.letter);

  const isEven = ({ ahead, behind }: (typeof pairs)[number]): boolean =>
    Math.abs(1 - behind.carSpeed.y / ahead.carSpeed.y) < PLAIN_LEAD / 2 || !exceeds(ahead.carSpeed, behind.carSpeed);
  const fluke = widest(pairs.filter((pair) => pair.lead > PLAIN_LEAD && isEven(pair)));
  if (fluke) return t.race.evenLuck(fluke.ahead.letter, fluke.behind.letter);

  // The lead is less than half of the usual one.
  const shortfall = ({ ahead, behind, lead }: (typeof pairs)[number]): number =>
    exceeds(ahead.carSpeed, behind.carSpeed) ? 1 - behind.carSpeed.y / ahead.carSpeed.y - 2 * lead : 0;
  const narrow = greatest(pairs, shortfall);
  if (narrow && shortfall(narrow) > PLAIN_LEAD) return t.race.closeLuck(narrow.ahead.letter, narrow.behind.letter);

  const carrying = roads.flatMap(({ flow, ...road }) => (flow ? { ...road, flow } : []));
  const fullest = greatest(carrying, ({ flow }) => flow.y);
  const isOutrun =
    fullest &&
    carrying.some(({ carSpeed, flow }) => exceeds(carSpeed, fullest.carSpeed) && exceeds(fullest.flow, flow));
  return isOutrun ? t.race.fuller(fullest.letter) : undefined;
}
