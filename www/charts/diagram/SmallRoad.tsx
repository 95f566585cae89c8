// A short loop that the engine runs, seen whole from the roadside.
import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import type { CloseUpNotes, Scenario } from "../../engine/pkg/twolane";
import { Player } from "../../play/player";
import type { Road } from "../../play/road";
import { CloseUp } from "../../road/CloseUp";
import { LabelRow, type Lettering } from "../../road/lettering";
import { RoadActions } from "../../road/roadActions";
import { lineOfWords, paintCloseUpThings } from "../../road/thingPainting";
import { t } from "../../text";
import { distance } from "../../words/units";
import { WARM_UP_STEPS } from "./miniature";

/** In steps per second: slow enough to follow a fast car across. */
const PACE = 2;
/** The camera stops at the whole loop. */
const FAR_OUT = 0.01;

function annotate(lettering: Lettering, notes: CloseUpNotes, road: Road): void {
  const row = new LabelRow(0, lettering.width);
  paintCloseUpThings(lettering, notes, road, row);
  const text = t.slopes.smallRoad(distance(road.scenario.peek().length));
  const { ink, paper } = lettering.colours;
  const x = row.claim(0, lettering.tagSize(text).width);
  if (x !== undefined) lettering.tag(text, { x, y: lineOfWords(lettering, notes) }, ink, paper);
}

export function SmallRoad({ scenario }: { scenario: Scenario }): JSX.Element | null {
  const player = useMemo(() => new Player(), []);
  useLayoutEffect(() => {
    player.speed.value = PACE;
    const hide = player.show();
    return () => {
      hide();
      player.restart([]);
    };
  }, []);
  useLayoutEffect(() => {
    player.restart([scenario]);
    player.advance(WARM_UP_STEPS);
    for (const { closeUp } of player.roads.peek()) {
      closeUp.look_at((scenario.length - 1) / 2);
      closeUp.zoom(FAR_OUT);
    }
    player.refresh(1);
  }, [JSON.stringify(scenario)]);
  const [road] = player.roads.value;
  const actions = useMemo(() => road && new RoadActions(player, road), [road]);
  return (
    <div class="small-road" style={{ "--lanes": scenario.lanes }}>
      {actions && <CloseUp actions={actions} annotate={annotate} isOnlyPicture />}
    </div>
  );
}
