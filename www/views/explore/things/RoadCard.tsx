// What holds for the whole road while it is being changed: its ends, its lanes, the ban, and who drives on it.
import { range } from "d3-array";
import type { JSX } from "preact";
import { Choice } from "../../../controls/Choice";
import { EndsChoice } from "../../../controls/EndsChoice";
import { GroupFields } from "../../../controls/GroupFields";
import { PageLink } from "../../../controls/PageLink";
import { Switch } from "../../../controls/Switch";
import { mostLanes } from "../../../engine/catalogue";
import { groupKindOf } from "../../../engine/groups";
import type { RoadActions } from "../../../road/roadActions";
import { CaptionedSpaceTime } from "../../../road/SpaceTime";
import { change, link } from "../../../state/link";
import { t } from "../../../text";
import { speed } from "../../../words/units";
import { Amount } from "./Amount";

export function RoadCard({ actions }: { actions: RoadActions }): JSX.Element {
  const { scenario } = link.value;
  const { lanes, truck_ban, things, group_vmax, vmax } = scenario;
  const widths = Object.fromEntries(range(1, mostLanes + 1).map((count) => [count, t.curves.lanes(count)]));
  const kind = groupKindOf(scenario);
  const setBan = (isOn: boolean): void => {
    // Its effect is on the trucks, so that is where to look.
    if (change({ truck_ban: isOn ? "1" : "0" }) && things.length === 0) actions.follow({ target: "biggest_plug" });
  };
  return (
    <section
      class={`card middle-card inspector thing-card road-card${kind === "alike" ? " alike" : ""}`}
      aria-label={t.things.wholeRoad}
    >
      <div class="card-bar">
        <h2>{t.things.wholeRoad}</h2>
        <Switch label={t.things.ban} help={t.settings.truck_ban.help} isOn={truck_ban} onChange={setBan} />
      </div>
      <div class="amounts">
        <EndsChoice scenario={scenario} road={actions.road} onChange={change} />
        <Choice
          label={t.settings.lanes.label}
          showsLabel
          options={widths}
          value={String(lanes)}
          onChange={(count) => change({ lanes: count })}
        />
        <GroupFields scenario={scenario} onChange={change} />
        {kind === "slow" && vmax > 2 && (
          <Amount
            label={t.settings.group_vmax.label}
            value={group_vmax ?? vmax}
            from={1}
            to={vmax - 1}
            text={speed}
            onChange={(top) => change({ group_vmax: String(top) }, true)}
          />
        )}
        {kind === "written" && (
          <p class="hint">
            <PageLink changes={{ view: "rules", task: null, challenge: null }}>{t.group.write}</PageLink>{" "}
            {t.group.thenChoose}
          </p>
        )}
      </div>
      <CaptionedSpaceTime actions={actions} />
    </section>
  );
}
