// Every road from end to end, one above the other, with its queues.
import { sum } from "d3-array";
import type { JSX } from "preact";
import { useCallback, useMemo } from "preact/hooks";
import { isOpen } from "../../engine/ends";
import { type Readout, StripView, type Tick } from "../../engine/pkg/twolane";
import { isJammed } from "../../play/costs";
import type { Player } from "../../play/player";
import type { Road } from "../../play/road";
import { waitingText } from "../../road/endLabels";
import type { Lettering } from "../../road/lettering";
import { RoadActions } from "../../road/roadActions";
import { RoadCanvas, useEngineObject } from "../../road/RoadCanvas";
import { paintSign } from "../../road/signs";
import { litOf } from "../../road/thingPainting";
import { t } from "../../text";
import { roadLetter } from "../../words/charts";
import { distance } from "../../words/units";
import { SHORT_QUEUE } from "../explore/story/traffic";

const SIGN_SIZE = 15;

/** It is rounded, as the close-up beside it counts anew in every step. */
function queueText(readout: Readout): string {
  const { now } = readout;
  const longest = Math.max(now.largest_platoon, now.bottleneck?.vehicles ?? 0);
  if (longest >= SHORT_QUEUE) return t.wholeRoads.queue(longest > 12 ? 5 * Math.round(longest / 5) : longest);
  return isJammed(readout) ? t.wholeRoads.jams : t.wholeRoads.noQueue;
}

/** A click moves the road's close-up there. */
function Strip({ player, road, index }: { player: Player; road: Road; index: number }): JSX.Element {
  const actions = useMemo(() => new RoadActions(player, road), [road]);
  const view = useEngineObject(() => new StripView());
  const paint = useCallback(
    (lettering: Lettering, tick: Tick): boolean => {
      const size = SIGN_SIZE * lettering.em;
      const notes = view.draw(road.engine, road.closeUp, lettering.context, lettering.surface(), tick);
      for (const mark of notes.things)
        paintSign(lettering, mark.thing, litOf(mark, road), { x: Math.max(size / 2, mark.place.x), y: size / 2 }, size);
      return false;
    },
    [road],
  );
  const state = ({ is_playing, progress }: Tick): unknown[] | undefined =>
    is_playing ? [road.engine.revision(), ...view.pose(road.engine, road.closeUp, progress)] : undefined;
  const describe = (): string => t.wholeRoads.describe(roadLetter(index), distance(road.scenario.value.length));
  return (
    <div class="strip" onClick={({ offsetX }) => actions.lookAt(view.cell_at(offsetX))}>
      <RoadCanvas actions={actions} isCalm describe={describe} paint={paint} state={state} />
    </div>
  );
}

function LongestQueue({ road }: { road: Road }): JSX.Element {
  const readout = road.readout.value;
  const lines = [...readout.start_lines, ...readout.ramp_lines];
  return (
    <span class="amount">
      {queueText(readout)}
      {lines.length > 0 && <small>{waitingText(sum(lines))}</small>}
    </span>
  );
}

export function WholeRoads({ player, roads }: { player: Player; roads: Road[] }): JSX.Element {
  const open = roads.filter(({ scenario }) => isOpen(scenario.value)).length;
  const caption = open === 0 ? t.wholeRoads.caption : t.openRace[open === roads.length ? "caption" : "captionWithLoop"];
  return (
    <figure class="whole-roads">
      <figcaption>
        <b>{t.wholeRoads.title}</b> {caption}
      </figcaption>
      <ol>
        {roads.map((road, index) => (
          <li key={index}>
            <b aria-hidden="true">{roadLetter(index)}</b>
            <Strip player={player} road={road} index={index} />
            <LongestQueue road={road} />
          </li>
        ))}
      </ol>
      <p class="note">{t.wholeRoads.key}</p>
    </figure>
  );
}
