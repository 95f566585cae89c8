// One car from its arrival to the end of every road. On a loop among them it drives one lap.
import { max, min } from "d3-array";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { isOpen } from "../../engine/ends";
import type { Journey, Scenario } from "../../engine/pkg/twolane";
import type { Findings } from "../../sweep/useStudy";
import { t } from "../../text";
import { conversion, duration, formatted, withUnit } from "../../words/units";
import { longRun } from "./columns";
import { isOver, keepLapping } from "./laps";
import { raceNote } from "./raceNote";
import type { RaceProps } from "./racing";
import { type Track, Tracks } from "./Tracks";

const words = t.openRace;

/** In steps. */
interface UsualTrip {
  whole: number;
  error: number;
}

/** There is none where the line grows for ever. */
function usualTrip(findings: Findings, road: Scenario, index: number): UsualTrip | undefined {
  if (!isOpen(road)) {
    const speed = longRun(findings, "car_speed")[index];
    if (!speed?.y) return undefined;
    return { whole: road.length / speed.y, error: (road.length * (speed.error ?? 0)) / speed.y ** 2 };
  }
  const trip = longRun(findings, "trip_with_wait")[index];
  if (!trip || trip.overload?.at_start) return undefined;
  return { whole: trip.y, error: trip.error ?? 0 };
}

function amountOf({ leg, steps, cells, ahead }: Journey, track: number): string {
  const { factor, name, digits } = conversion("cells", track);
  return {
    not_yet_here: "–",
    in_line: words.inLine(formatted(ahead + 1, 0)),
    on_the_road: withUnit(formatted(cells * factor, digits), name),
    at_the_end: duration(steps),
    took_an_exit: words.exit,
  }[leg];
}

function captionOf(roads: Scenario[]): string {
  if (!roads.every(isOpen)) return words.withLoop;
  const [first] = roads;
  return roads.every(({ inflow, seed }) => inflow === first?.inflow && seed === first.seed) ? words.same : words.next;
}

/** Once all have finished, if the result goes against the long run. */
function luckNote(roads: Scenario[], journeys: Journey[], usual: (UsualTrip | undefined)[]): string | undefined {
  const bestTime = min(journeys, ({ steps }) => steps) ?? 0;
  const entrants = journeys.flatMap(({ leg, steps, cells }, index) => {
    const trip = usual[index];
    if (leg !== "at_the_end" || !trip || roads[index]?.length !== roads[0]?.length) return [];
    // About as far as it had got when the winner finished.
    return { cells: (cells * bestTime) / steps, carSpeed: { y: 1 / trip.whole, error: trip.error / trip.whole ** 2 } };
  });
  return entrants.length === roads.length ? raceNote(entrants) : undefined;
}

export function OpenRace({ roads, findings }: RaceProps): JSX.Element {
  // Before the first picture, so that it shows the new race.
  const stop = useMemo(() => keepLapping(roads), [roads]);
  useLayoutEffect(() => stop, [stop]);
  const scenarios = roads.map(({ scenario }) => scenario.value);
  // Each new readout is the cue to ask again.
  const byRoad = roads.map(({ engine, readout }) => (readout.value.step >= 0 ? engine.journey() : undefined));
  const journeys = byRoad.filter((journey) => journey !== undefined);
  const usual = scenarios.map((road, index) => usualTrip(findings, road, index));
  const longest = max(scenarios, ({ length }) => length) ?? 1;
  const bestTime = min(journeys, ({ leg, steps }) => (leg === "at_the_end" ? steps : undefined));
  const furthest = max(journeys, (journey) => (isOver(journey) ? undefined : journey.cells));

  const trackOf = (journey: Journey | undefined): Track => {
    if (!journey) return { car: undefined, amount: "–", isLeading: false };
    const { leg, steps, cells } = journey;
    return {
      car: cells / longest,
      amount: amountOf(journey, longest),
      isLeading: bestTime === undefined ? cells > 0 && cells === furthest : leg === "at_the_end" && steps === bestTime,
    };
  };
  const luck = luckNote(scenarios, journeys, usual);
  const isMeasured = findings.verdict !== null && !findings.isStale;
  const key = isMeasured && !usual.some(Boolean) ? words.growing : t.race.oneCar;
  const hasCars = journeys.length === roads.length && scenarios.every(({ inflow }) => inflow !== 0);
  return (
    <Tracks
      caption={hasCars ? captionOf(scenarios) : t.race.noCar}
      tracks={byRoad.map(trackOf)}
      note={luck ?? (hasCars ? key : "")}
      isLuck={luck !== undefined}
    />
  );
}
