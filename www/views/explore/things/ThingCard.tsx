// The selected thing, with a slider for each of its settings.
import { range } from "d3-array";
import type { JSX } from "preact";
import { Choice } from "../../../controls/Choice";
import { IconButton } from "../../../controls/Icon";
import type { Thing } from "../../../engine/pkg/twolane";
import { cellCount, placed, startOf } from "../../../engine/things";
import type { RoadActions } from "../../../road/roadActions";
import { CaptionedSpaceTime } from "../../../road/SpaceTime";
import { change } from "../../../state/link";
import { t } from "../../../text";
import { placeText } from "../../../words/things";
import { amount, duration, percent, speed } from "../../../words/units";
import { Amount } from "./Amount";
import { DetectorCharts } from "./DetectorCharts";
import { RampFacts } from "./RampFacts";
import { Sign } from "./RoadTools";

/** In steps. A link may ask for more. */
const LONGEST_SLID_PHASE = 120;
const LONGEST_SLID_METER = 30;
/** Sliders move by whole numbers: hundredths of a share, and 200ths of a vehicle per step, up to half of one. */
const SHARE_NOTCHES = 100;
const RATE_NOTCHES = 200;
const words = t.things;

export function ThingCard({ actions, index }: { actions: RoadActions; index: number }): JSX.Element | null {
  const { things, length, lanes, vmax, truck_vmax, meter } = actions.road.scenario.value;
  const thing = things[index];
  if (!thing) return null;
  const start = startOf(thing);
  const cells = cellCount(thing, length);
  const set = (next: Thing): boolean => actions.things.replace(index, next);
  const moveTo = (cell: number): boolean => {
    actions.lookAt(cell);
    return set(placed(thing, cell, cells, actions.road.scenario.value));
  };
  return (
    <section class="card middle-card inspector thing-card" aria-label={words.region}>
      <div class="card-bar">
        <Sign thing={thing} />
        <h2>{t.settings[thing.kind].label}</h2>
        <button onClick={() => actions.things.removeSelected()}>{words.remove}</button>
        <IconButton icon="close" label={words.clear} onClick={() => actions.things.select(undefined)} />
      </div>
      <p class="hint">{words.effects[thing.kind]}</p>
      <div class="amounts">
        <Amount label={words.place} value={start} from={0} to={length - 1} text={placeText} onChange={moveTo} />
        {"cells" in thing && (
          <Amount
            label={words.length}
            value={cells}
            from={1}
            to={length}
            text={placeText}
            onChange={(cells) => set(placed(thing, start, cells, actions.road.scenario.value))}
          />
        )}
        {"speed" in thing && (
          <Amount
            label={words.speed[thing.kind]}
            value={thing.speed}
            from={1}
            to={thing.kind === "hill" ? Math.min(vmax, truck_vmax) : vmax}
            text={speed}
            onChange={(speed) => set({ ...thing, speed })}
          />
        )}
        {thing.kind === "light" &&
          (["green", "red"] as const).map((phase) => (
            <Amount
              label={words[phase]}
              value={thing[phase]}
              from={thing[phase === "red" ? "green" : "red"] > 0 ? 0 : 1}
              to={LONGEST_SLID_PHASE}
              text={duration}
              onChange={(steps) => set({ ...thing, [phase]: steps })}
            />
          ))}
        {thing.kind === "ramp" && (
          <>
            <Amount
              label={t.ends.rate}
              value={thing.rate * RATE_NOTCHES}
              from={0}
              to={RATE_NOTCHES / 2}
              text={(notches) => amount("vehicles_per_step", notches / RATE_NOTCHES)}
              onChange={(notches) => set({ ...thing, rate: notches / RATE_NOTCHES })}
            />
            <Amount
              label={t.ends.meter(things.filter(({ kind }) => kind === "ramp").length)}
              value={Math.max(1, meter)}
              from={1}
              to={LONGEST_SLID_METER}
              text={(steps) => (steps > 1 ? t.ends.metered(duration(steps)) : t.common.off)}
              onChange={(steps) => change({ meter: String(steps > 1 ? steps : 0) }, true)}
            />
          </>
        )}
        {thing.kind === "exit" && (
          <Amount
            label={t.ends.share}
            value={thing.share * SHARE_NOTCHES}
            from={0}
            to={SHARE_NOTCHES}
            text={(notches) => percent(notches / SHARE_NOTCHES)}
            onChange={(notches) => set({ ...thing, share: notches / SHARE_NOTCHES })}
          />
        )}
        {thing.kind === "closure" && (
          <Choice
            label={words.closedLane}
            showsLabel
            options={Object.fromEntries(range(lanes).map((lane) => [lane, words.lane(lane, lanes)]))}
            value={String(thing.lane)}
            onChange={(lane) => set({ ...thing, lane: Number(lane) })}
          />
        )}
      </div>
      {thing.kind === "ramp" && <RampFacts road={actions.road} index={index} />}
      {thing.kind === "detector" ? (
        <DetectorCharts road={actions.road} index={index} />
      ) : (
        <CaptionedSpaceTime actions={actions} />
      )}
    </section>
  );
}
