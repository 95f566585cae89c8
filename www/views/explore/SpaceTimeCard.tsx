import type { JSX } from "preact";
import type { RoadActions } from "../../road/roadActions";
import { SpaceTime } from "../../road/SpaceTime";
import { spaceTimeCaptions, spaceTimeKey } from "../../road/spaceTimeLabels";
import { colours } from "../../state/preferences";
import { t } from "../../text";
import { lanesShown, viewpoint } from "./options";

export function SpaceTimeCard({ actions }: { actions: RoadActions }): JSX.Element {
  const { lanes } = actions.road.scenario.value;
  const lane = lanes > 1 ? { all: null, right: 0, left: lanes - 1 }[lanesShown.value] : null;
  return (
    <section class="card middle-card" aria-label={t.spaceTime.title}>
      <div class="card-head">
        <h2>
          {t.spaceTime.title} {lane !== null && <small>{t.more.lanes[lanesShown.value]}</small>}
        </h2>
        <p>{spaceTimeCaptions(actions.road.scenario.value).caption}</p>
      </div>
      <SpaceTime actions={actions} options={{ lane, from_truck: viewpoint.value === "truck" }} isTabStop={false} />
      <ul class="card-note legend">
        {spaceTimeKey(colours.value, actions.road.scenario.value.group > 0).map(({ words, ...style }) => (
          <li>
            <i class="swatch" style={style} />
            {words}
          </li>
        ))}
      </ul>
    </section>
  );
}
