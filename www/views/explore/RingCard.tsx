// The ring, with the cars' speed and what the trucks take of it in its middle. An open road has its trip there.
import { greatest } from "d3-array";
import type { JSX } from "preact";
import type { Road } from "../../play/road";
import { Output } from "../../road/Readouts";
import { Ring } from "../../road/Ring";
import type { RoadActions } from "../../road/roadActions";
import { t } from "../../text";
import { lineText } from "../../words/trips";
import { amount, conversion, distance, numberIn, speed } from "../../words/units";
import { GroupSpeeds } from "./GroupSpeeds";
import { LEAST_OBSTACLE_COST, lossNow } from "../../play/costs";
import { crowdCause } from "./story/blame";
import { groupCost } from "./story/group";
import { TripHub } from "./TripHub";

function Hub({ road }: { road: Road }): JSX.Element | null {
  const readout = road.readout.value;
  const { car_speed, speed_without_trucks } = readout.now;
  if (readout.open) return <TripHub road={road} open={readout.open} />;
  if (car_speed === null) return null;
  const crowd = crowdCause(readout, road.scenario.value);
  const cause = crowd === "crowd" && groupCost(readout, road.scenario.value) >= LEAST_OBSTACLE_COST ? "group" : crowd;
  return (
    <>
      <small>{t.ring.carsNow}</small>
      <b translate={false}>
        {numberIn("cells_per_step", car_speed)} <small>{t.units[conversion("cells_per_step").name].short}</small>
      </b>
      {cause && readout.step >= 10 ? (
        <span>{t.ring[cause]}</span>
      ) : (
        readout.trucks > 0 && (
          <>
            <span class="loss">{t.ring.lost(amount("share", lossNow(readout)))}</span>
            {speed_without_trucks !== null && speed_without_trucks > car_speed && (
              <small class="minor">{t.ring.without(speed(speed_without_trucks))}</small>
            )}
          </>
        )
      )}
    </>
  );
}

/** Of the ramp that keeps its vehicles longest. One that has let nobody in counts as that. */
function RampLine({ road }: { road: Road }): JSX.Element | null {
  const ramps = road.readout.value.open?.ramps ?? [];
  const worst = greatest(ramps, ({ wait, vehicles }) => wait ?? (vehicles > 0 ? Infinity : 0));
  return worst ? <p class="card-note ramp-line">{lineText(worst, t.ends.rampLine(ramps.length))}</p> : null;
}

export function RingCard({ actions }: { actions: RoadActions }): JSX.Element {
  const { road } = actions;
  const { inflow, length, group } = road.scenario.value;
  return (
    <section class={`card ring-card${inflow !== null || group > 0 ? " with-facts" : ""}`} aria-label={t.ring.title}>
      <div class="card-head">
        <h2>{t.ring.title}</h2>
        <p>{(inflow === null ? t.ring.caption : t.ends.wholeRoad)(distance(length))}</p>
      </div>
      <Ring actions={actions}>
        <Hub road={road} />
      </Ring>
      <RampLine road={road} />
      {group > 0 && <GroupSpeeds road={road} />}
      <p class="card-note">
        <span>
          <Output road={road} name="vehicles" /> {t.readouts.vehicles}
        </span>
        <span>
          {t.readouts.time} <Output road={road} name="step" /> {t.units[conversion("steps").name].short}
        </span>
      </p>
    </section>
  );
}
