// All of Explore that the first screen has no room for.
import { sum } from "d3-array";
import type { JSX } from "preact";
import { DiagramOptions } from "../../charts/Diagram";
import { Choice } from "../../controls/Choice";
import { Popover } from "../../controls/Popover";
import { AllSettings } from "../../controls/SettingsBar";
import { StepField } from "../../controls/StepField";
import { Switch } from "../../controls/Switch";
import { Tabs } from "../../controls/Tabs";
import type { Metric, Readout, Scenario, ThingKind } from "../../engine/pkg/twolane";
import { runTo } from "../../play/moment";
import { averagesOf, NumberList, type Shown } from "../../road/Readouts";
import type { RoadActions } from "../../road/roadActions";
import { report } from "../../state/messages";
import { t } from "../../text";
import { ZOOM_STEP } from "./CloseUpCard";
import { chartOn, chartShown, lanesShown, viewpoint } from "./options";

const AVERAGED: Metric[] = [
  "speed_loss",
  "car_speed",
  "speed_without_trucks",
  "truck_speed",
  "flow",
  "flow_left",
  "flow_right",
  "standing_share",
  "left_share",
  "right_share",
  "truck_left_share",
  "lane_changes",
];

const OF_THE_GROUP: Metric[] = ["group_speed", "others_speed"];
const OF_AN_OPEN_ROAD: Metric[] = [
  "trip_time",
  "trip_time_without_trucks",
  "line_time",
  "real_density",
  "outflow",
  "waiting",
];

/** Those that mean something on this road, the rarer ones first. */
function averagedOn({ inflow, group, things }: Scenario): Metric[] {
  const has = (kind: ThingKind): boolean => things.some((thing) => thing.kind === kind);
  const lists: (Metric[] | false)[] = [
    inflow !== null && OF_AN_OPEN_ROAD,
    has("ramp") && ["ramp_flow", "ramp_line_time"],
    has("exit") && ["exit_flow"],
    group > 0 && OF_THE_GROUP,
    AVERAGED,
  ];
  return lists.flatMap((list) => list || []);
}

function outsideTheRoad({ open, ramp_lines, on_ramps }: Readout): Shown[] {
  const counts = {
    start: open?.start.vehicles,
    ...(ramp_lines.length > 0 && { ramps: sum(ramp_lines), onRamps: on_ramps }),
  };
  return Object.entries(open ? counts : {}).map(([name, value]) => ({
    name,
    label: t.ends.numbers[name as keyof typeof counts],
    unit: "count",
    value: value as number,
  }));
}

function Pictures({ actions }: { actions: RoadActions }): JSX.Element {
  const words = t.more;
  const scenario = actions.road.scenario.value;
  const onLoop = Object.fromEntries(Object.entries(words.charts).filter(([name]) => name !== "growth"));
  return (
    <>
      <div class="fields">
        <Choice
          label={words.chart}
          showsLabel
          options={(scenario.inflow === null ? onLoop : words.charts) as typeof words.charts}
          value={chartOn(scenario)}
          onChange={(name) => (chartShown.value = name)}
        />
        <DiagramOptions />
        <Choice
          label={words.shownLanes}
          showsLabel
          options={words.lanes}
          value={lanesShown.value}
          onChange={(name) => (lanesShown.value = name)}
        />
        <Choice
          label={words.pointOfView}
          showsLabel
          options={words.viewpoints}
          value={viewpoint.value}
          onChange={(name) => (viewpoint.value = name)}
        />
        <Switch
          label={words.followPlug}
          isOn={actions.road.following.value === "biggest_plug"}
          onChange={(isOn) => actions.follow({ target: isOn ? "biggest_plug" : "nothing" })}
        />
      </div>
      <div class="buttons">
        <button onClick={() => actions.zoom(ZOOM_STEP)}>{words.zoomIn}</button>
        <button onClick={() => actions.zoom(1 / ZOOM_STEP)}>{words.zoomOut}</button>
      </div>
    </>
  );
}

function Numbers({ actions: { road, player } }: { actions: RoadActions }): JSX.Element {
  const readout = road.readout.value;
  const { now, lifetimes, settling } = readout;
  const moment: Shown[] = [
    { name: "density", label: t.quantities.density, unit: "vehicles_per_cell", value: readout.density },
    { name: "trucks", label: t.readouts.trucks, unit: "count", value: readout.trucks },
    ...outsideTheRoad(readout),
    { name: "plugs", label: t.quantities.plugs, unit: "count", value: now.plugs },
    {
      name: "held_share",
      label: t.quantities.held_share,
      unit: "share",
      value: now.is_crowded ? null : now.held_share,
    },
    { name: "largest_platoon", label: t.quantities.largest_platoon, unit: "count", value: now.largest_platoon },
    { name: "oldest_plug", label: t.readouts.oldestPlug, unit: "steps", value: now.oldest_plug || null },
    {
      name: "mean_life",
      label: t.readouts.meanLife(lifetimes.ended),
      unit: "steps",
      value: lifetimes.ended ? lifetimes.total / lifetimes.ended : null,
    },
    { name: "longest_life", label: t.readouts.longestLife, unit: "steps", value: lifetimes.longest || null },
  ];
  return (
    <>
      <div class="fields">
        <StepField label={t.moment.runTo} onSubmit={(step) => void runTo(player, step).catch(report)} />
      </div>
      <h2>{t.readouts.now}</h2>
      <NumberList items={moment} />
      <h2>{t.readouts.averages}</h2>
      <NumberList items={averagesOf(readout, averagedOn(road.scenario.value), true)} />
      <div class="buttons">
        <p class="hint">{t.readouts.settlingHelp[settling]}</p>
        {settling === "drifting" && <button onClick={() => player.skipAhead()}>{t.time.skipAhead}</button>}
      </div>
    </>
  );
}

export function More({ actions }: { actions: RoadActions }): JSX.Element {
  const road = (
    <AllSettings>
      <button onClick={() => actions.addInView("car")}>{t.more.addCar}</button>
      <button onClick={() => actions.addInView("truck")}>{t.more.addTruck}</button>
    </AllSettings>
  );
  return (
    <Popover label={t.settings.more} upwards wide>
      <Tabs parts={{ road, pictures: <Pictures actions={actions} />, numbers: <Numbers actions={actions} /> }} />
    </Popover>
  );
}
