// The close-up, and under it its legend, the timeline while paused, and the ways to a driver and to changing the road.
import type { JSX } from "preact";
import { useShortcuts } from "../../controls/shortcuts";
import { CloseUp } from "../../road/CloseUp";
import type { Permissions } from "../../road/gestures";
import { Legend } from "../../road/Legend";
import type { RoadActions } from "../../road/roadActions";
import { t } from "../../text";
import { RoadTools } from "./things/RoadTools";
import { Timeline } from "./Timeline";

const HANDS_ON: Permissions = { selects: true, drags: () => true };
export const ZOOM_STEP = 1.4;

export function CloseUpCard({ actions }: { actions: RoadActions }): JSX.Element {
  const { player, road } = actions;
  const following = road.following.value;
  const isPaused = !player.playing.value;
  const isChanging = road.isBeingChanged.value;
  const ask = (): void => {
    actions.askADriver();
    document.querySelector<HTMLElement>(".close-up")?.focus({ preventScroll: true });
  };
  useShortcuts({
    back: () => player.seek(player.step - 1),
    zoomIn: () => actions.zoom(ZOOM_STEP),
    zoomOut: () => actions.zoom(1 / ZOOM_STEP),
    followPlug: () => actions.follow({ target: following === "biggest_plug" ? "nothing" : "biggest_plug" }),
    add: () => actions.addInView("car"),
    select: ask,
    deselect: () => actions.select(undefined),
    brake: () => actions.editSelected("brake"),
    convert: () => actions.editSelected("convert"),
    remove: () => (actions.selected ? actions.editSelected("remove") : actions.things.removeSelected()),
  });
  return (
    <>
      <section class="card stage" aria-label={t.closeUp.name}>
        <CloseUp actions={actions} permissions={HANDS_ON} />
      </section>
      <div class={`stage-bar${isPaused ? " paused" : ""}${isChanging ? " changing" : ""}`}>
        {isChanging ? <RoadTools actions={actions} /> : <Legend scenario={road.scenario.value} />}
        {isPaused && <Timeline actions={actions} />}
        <div class="buttons">
          {!isChanging && following !== "biggest_plug" && <BackToPlug actions={actions} />}
          {!isChanging && <button onClick={ask}>{t.closeUp.ask}</button>}
          <button
            key="change"
            class={isChanging ? "primary" : undefined}
            onClick={() => actions.things.setChanging(!isChanging)}
          >
            {isChanging ? t.things.done : t.things.open}
          </button>
        </div>
      </div>
    </>
  );
}

function BackToPlug({ actions }: { actions: RoadActions }): JSX.Element | null {
  if (actions.road.inspection.value || actions.road.readout.value.trucks === 0) return null;
  return <button onClick={() => actions.follow({ target: "biggest_plug" })}>{t.closeUp.backToPlug}</button>;
}
