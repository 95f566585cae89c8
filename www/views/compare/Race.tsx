// One car on every loop, for as long as the roads run.
import { max } from "d3-array";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { t } from "../../text";
import { conversion, duration, formatted, withUnit } from "../../words/units";
import { longRun } from "./columns";
import { raceNote } from "./raceNote";
import { keepRacing, raceKey, type RaceProps } from "./racing";
import { Tracks } from "./Tracks";

/** In cells. Once a car is further, the scale shrinks to keep it on the track. */
const SHORTEST_TRACK = 300;
/** A note stays long enough to be read. */
const NOTE_MS = 2000;

export function Race({ player, roads, findings }: RaceProps): JSX.Element {
  // Before the first picture, so that it shows the new race.
  const stop = useMemo(() => keepRacing(roads), [roads]);
  useLayoutEffect(() => stop, [stop]);
  const key = raceKey(roads);
  const trips = roads.map(({ engine }) => engine.trip());
  const steps = trips[0]?.steps ?? 0;
  const carSpeeds = longRun(findings, "car_speed");
  const flows = longRun(findings, "flow");
  const longest = max(trips, (trip) => trip?.cells) ?? 0;
  const track = Math.max(SHORTEST_TRACK, longest);
  const { factor, name, digits: usualDigits } = conversion("cells", track);
  // Early on, rounding would make a lead of a few metres look like a quarter of the way.
  const digits = usualDigits + Number(name === "kilometres" && longest * factor < 2);
  const entrants = trips.flatMap((trip, index) => {
    const carSpeed = carSpeeds[index];
    const flow = flows[index];
    return trip && carSpeed && flow ? [{ cells: trip.cells, carSpeed, flow }] : [];
  });
  const hasLongRun = entrants.length === roads.length;
  const moment = player.playing.value ? Math.floor(performance.now() / NOTE_MS) : steps;
  const note = useMemo(() => (hasLongRun ? raceNote(entrants) : undefined), [key, hasLongRun, moment, t.locale]);
  const caption = steps === roads[0]?.readout.value.step ? t.race.caption : t.race.captionOfLate;
  const tracks = trips.map((trip) => ({
    car: trip && trip.cells / track,
    amount: trip ? withUnit(formatted(trip.cells * factor, digits), name) : "–",
    isLeading: trip?.cells === longest && steps > 0,
  }));
  return (
    <Tracks
      caption={trips.every(Boolean) ? caption(duration(steps)) : t.race.noCar}
      tracks={tracks}
      note={note ?? t.race.oneCar}
      isLuck={note !== undefined}
    />
  );
}
