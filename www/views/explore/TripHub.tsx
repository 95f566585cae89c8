// The headline of an open road: how long its trip takes, what trucks add to that, and the wait before it begins.
import type { JSX } from "preact";
import type { OpenReadout } from "../../engine/pkg/twolane";
import type { Road } from "../../play/road";
import { t } from "../../text";
import { clockTime, lineText } from "../../words/trips";
import { distance, speed } from "../../words/units";

export function TripHub({ road, open: { trip, start } }: { road: Road; open: OpenReadout }): JSX.Element {
  const { trucks, now } = road.readout.value;
  const scenario = road.scenario.value;
  const words = t.ends.trip;
  const time = trip && clockTime(trip.steps);
  const lost = clockTime(trip?.lost_to_trucks ?? 0).text;
  return (
    <>
      <small title={trip ? words.help[trip.is_timed ? "timed" : "pace"] : undefined}>
        {words[trip?.is_timed ? "timed" : "pace"](distance(scenario.length))}
      </small>
      <b translate={false}>
        {time?.number ?? "–"} <small>{time?.unit}</small>
      </b>
      {!trip ? (
        <span>{now.car_speed === null ? words.noCar : words.standing}</span>
      ) : trucks > 0 || scenario.trucks > 0 ? (
        <span class="loss">
          <span class="long">{words.lost(lost)}</span>
          <span class="brief">{words.lostInShort(lost)}</span>
        </span>
      ) : (
        <span>{words.atSpeed(speed(scenario.length / trip.steps))}</span>
      )}
      <span class="wait">{lineText(start, words.line)}</span>
    </>
  );
}
