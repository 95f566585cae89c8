// One car on every road, on tracks that share their start and their scale.
import { max } from "d3-array";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { seriesLook } from "../../charts/look";
import type { Metric, Sample } from "../../engine/pkg/twolane";
import type { Player } from "../../play/player";
import type { Road } from "../../play/road";
import { colours } from "../../state/preferences";
import type { Findings } from "../../sweep/useStudy";
import { t } from "../../text";
import { roadLetter } from "../../words/charts";
import { conversion, duration, formatted, withUnit } from "../../words/units";
import { raceNote } from "./raceNote";
import { keepRacing, raceKey } from "./racing";

/** In cells. Once a car is further, the scale shrinks to keep it on the track. */
const SHORTEST_TRACK = 300;
/** A note stays long enough to be read. */
const NOTE_MS = 2000;
/** It outlasts the view, as the roads do. */
const started = { key: "" };

/** A value for each road, once the long run has a verdict. */
function longRun({ charts, verdict, isStale }: Findings, metric: Metric): (Sample | undefined)[] {
  const column = verdict && !isStale ? charts.find(({ y }) => y.quantity === metric) : undefined;
  return column?.curves.map(({ samples }) => samples[0]) ?? [];
}

function CarIcon(): JSX.Element {
  return (
    <svg class="racer" viewBox="0 0 26 13" aria-hidden="true">
      <rect width="26" height="13" rx="5" />
      <path d="M5 2.5h3v8H5zM15.5 2h3.5q2 4.5 0 9h-3.5z" />
    </svg>
  );
}

export function Race({ player, roads, findings }: { player: Player; roads: Road[]; findings: Findings }): JSX.Element {
  // Before the first picture, so that it shows the new race.
  const stop = useMemo(() => keepRacing(roads, started), [roads]);
  useLayoutEffect(() => stop, [stop]);
  const key = raceKey(roads);
  const trips = roads.map(({ engine }) => engine.trip());
  const steps = trips[0]?.steps ?? 0;
  const carSpeeds = longRun(findings, "car_speed");
  const flows = longRun(findings, "flow");
  const usual = carSpeeds.map((sample) => sample && sample.y * steps);
  const longest = max(trips, (trip) => trip?.cells) ?? 0;
  const track = Math.max(SHORTEST_TRACK, longest, ...usual.map((cells) => cells ?? 0));
  const { factor, name, digits } = conversion("cells", track);
  const entrants = trips.flatMap((trip, index) => {
    const carSpeed = carSpeeds[index];
    const flow = flows[index];
    return trip && carSpeed && flow ? [{ cells: trip.cells, carSpeed, flow }] : [];
  });
  const hasLongRun = entrants.length === roads.length;
  const moment = player.playing.value ? Math.floor(performance.now() / NOTE_MS) : steps;
  const note = useMemo(() => (hasLongRun ? raceNote(entrants) : undefined), [key, hasLongRun, moment, t.locale]);
  const caption = steps === roads[0]?.readout.value.step ? t.race.caption : t.race.captionOfLate;
  return (
    <figure class={track === SHORTEST_TRACK ? "race starting" : "race"}>
      <figcaption>
        <b>{t.race.title}</b> {trips.every(Boolean) ? caption(duration(steps)) : t.race.noCar}
      </figcaption>
      <ol key={key} style={{ "--interval": `${player.publishInterval}s` }}>
        {trips.map((trip, index) => (
          <li
            class={trip?.cells === longest && steps > 0 ? "leading" : undefined}
            style={{ "--series": seriesLook(index, colours.value).colour }}
          >
            <b>
              <span class="unseen">{t.compare.road(roadLetter(index))}</span>
              <span aria-hidden="true">{roadLetter(index)}</span>
            </b>
            <div class="course" aria-hidden="true">
              {trip && (
                <i class="trail" style={{ "--at": trip.cells / track }}>
                  <CarIcon />
                </i>
              )}
              {hasLongRun && <i class="usual" style={{ "--at": (usual[index] ?? 0) / track }} />}
            </div>
            <span class="amount">{trip ? withUnit(formatted(trip.cells * factor, digits), name) : "–"}</span>
          </li>
        ))}
      </ol>
      <p class={note ? "note luck" : "note"}>{note ?? (hasLongRun ? t.race.longRunKey : t.race.early)}</p>
    </figure>
  );
}
