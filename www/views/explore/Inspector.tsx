// The selected vehicle: its driver's answers, a step in slow motion, and what can be done to it.
import type { JSX } from "preact";
import { IconButton } from "../../controls/Icon";
import { useShortcuts } from "../../controls/shortcuts";
import { isOnRamp } from "../../engine/course";
import { groupKindOf } from "../../engine/groups";
import type { Inspection } from "../../engine/pkg/twolane";
import type { RoadActions } from "../../road/roadActions";
import { t } from "../../text";
import { groupAssumptions, groupName } from "../../words/groups";
import { capitalised } from "../../words/rules";
import { speed } from "../../words/units";
import { Answers } from "./Answers";
import { isSeated, SeatMap, takeTheSeat } from "./SeatCard";
import { startDriving, Wheel } from "./Wheel";
import { SubSteps } from "./SubSteps";

const words = t.driver;

function Driver({ actions, inspection }: { actions: RoadActions; inspection: Inspection }): JSX.Element {
  const { road, player } = actions;
  const { vehicle, explanation, sub_steps, sub_steps_done: done } = inspection;
  const scenario = road.scenario.value;
  const isMember = vehicle.kind === "member";
  const isFollowed = road.following.value === "vehicle";
  // The speedometer then has the speed, and is quicker with it.
  const isRiding = isSeated.value && !explanation && done === 0;
  const title = isMember
    ? t.group.title(t.group.member[groupKindOf(scenario)], speed(vehicle.speed))
    : words.title(vehicle.kind === "truck", speed(vehicle.speed));
  const walkTo = (next: number): void => {
    player.setPlaying(false);
    road.closeUp.walk(road.engine, next);
    player.refresh(next > done ? 0 : 1);
  };
  const finishStep = (): void => {
    player.advance(1);
    player.refresh(1);
  };
  useShortcuts({ drive: () => startDriving(actions, vehicle.id) });
  return (
    <>
      <div class="card-bar">
        <h2>{isRiding ? t.seat.riding : title}</h2>
        <IconButton icon="left" label={words.behind} onClick={() => actions.selectNeighbour(-1)} />
        <IconButton icon="right" label={words.ahead} onClick={() => actions.selectNeighbour(1)} />
        <IconButton icon="close" label={words.clear} onClick={() => actions.select(undefined)} />
      </div>
      {isRiding && <SeatMap actions={actions} />}
      <div class="reasons" tabIndex={0} role="group" aria-label={words.reasons} aria-live="polite">
        {done > 0 ? (
          <SubSteps inspection={inspection} scenario={scenario} />
        ) : explanation ? (
          <Answers explanation={explanation} isOnRamp={isOnRamp(vehicle, scenario)} />
        ) : (
          <div class="buttons">
            <p>{words.pauseToAsk}</p>
            <button onClick={() => player.setPlaying(false)}>{words.pause}</button>
          </div>
        )}
        {isMember && done === 0 && (
          <p class="hint">
            <b>{capitalised(groupName(scenario))}:</b> {groupAssumptions(scenario)}
          </p>
        )}
      </div>
      {done > 0 ? (
        <div class="buttons">
          <button class="primary" onClick={done === sub_steps.length ? finishStep : () => walkTo(done + 1)}>
            {done === sub_steps.length ? words.finish : words.next}
          </button>
          <button onClick={() => walkTo(done - 1)}>{words.previous}</button>
        </div>
      ) : (
        <div class="buttons">
          {!isSeated.value && (
            <button class="primary" onClick={() => takeTheSeat(actions)}>
              {t.seat.take}
            </button>
          )}
          <button class="primary" onClick={() => startDriving(actions, vehicle.id)}>
            {t.drive.start}
          </button>
          <button onClick={() => walkTo(1)}>{words.slowMotion}</button>
          <button onClick={() => actions.editSelected("brake")}>{words.stop}</button>
          <button onClick={() => actions.editSelected(vehicle.broken ? "release" : "break_down")}>
            {vehicle.broken ? words.release : words.breakDown}
          </button>
          <button onClick={() => actions.editSelected("convert")}>
            {vehicle.kind === "truck" ? words.makeCar : words.makeTruck}
          </button>
          <button onClick={() => actions.editSelected("remove")}>{words.remove}</button>
          {!isFollowed && (
            <button onClick={() => actions.follow({ target: "vehicle", id: vehicle.id })}>{words.follow}</button>
          )}
        </div>
      )}
    </>
  );
}

export function Inspector({ actions }: { actions: RoadActions }): JSX.Element | null {
  const inspection = actions.road.inspection.value;
  const readout = actions.road.readout.value;
  if (!inspection) return null;
  return (
    <section class="card middle-card inspector" aria-label={words.region}>
      {readout.drive ? (
        <Wheel actions={actions} vehicle={inspection.vehicle} drive={readout.drive} />
      ) : (
        <Driver actions={actions} inspection={inspection} />
      )}
    </section>
  );
}
