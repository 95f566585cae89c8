import type { JSX } from "preact";
import type { Road } from "../../play/road";
import { t } from "../../text";
import { groupName } from "../../words/groups";
import { speed } from "../../words/units";

/** The members' mean speed beside that of the other cars. */
export function GroupSpeeds({ road }: { road: Road }): JSX.Element {
  const { group_speed, others_speed } = road.readout.value.means;
  const speeds = [
    { who: groupName(road.scenario.value), short: t.group.inShort.members, mean: group_speed?.mean },
    { who: t.group.others, short: t.group.inShort.others, mean: others_speed?.mean },
  ];
  return (
    <p class="card-note group-speeds" title={t.readouts.averages}>
      {speeds.map(({ who, short, mean }) => (
        <span>
          <span class="long">{who}</span>
          <span class="brief">{short}</span> <b translate={false}>{mean === undefined ? "–" : speed(mean)}</b>
        </span>
      ))}
    </p>
  );
}
