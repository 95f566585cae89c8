// Driving the selected vehicle by keys or touch, against the clock.
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { Icon, IconButton } from "../../controls/Icon";
import { isOnRamp } from "../../engine/course";
import type { Drive, Vehicle } from "../../engine/pkg/twolane";
import { NumberList } from "../../road/Readouts";
import type { RoadActions } from "../../road/roadActions";
import { t } from "../../text";
import { isSeated, SeatMap } from "./SeatCard";

const STEERING: Partial<Record<string, number>> = { ArrowLeft: 1, ArrowRight: -1 };
const BRAKE_KEY = "ArrowDown";

export function startDriving({ road, player }: RoadActions, id: number): void {
  road.engine.take_the_wheel(id);
  road.closeUp.follow({ target: "vehicle", id }, false);
  isSeated.value = true;
  player.setPlaying(true);
}

export function Wheel({
  actions,
  vehicle,
  drive,
}: {
  actions: RoadActions;
  vehicle: Vehicle;
  drive: Drive;
}): JSX.Element {
  const { road, player } = actions;
  const { length, lanes } = road.scenario.value;
  const { means, now, open } = road.readout.value;
  const brake = (isPressed: boolean): void => road.engine.set_brake(isPressed);
  const steer = (across: number): void => {
    // On an open road the wheel may have gone to another car since this was drawn.
    const from = road.engine.vehicle(road.engine.readout().drive?.id ?? drive.id)?.lane ?? 0;
    const count = road.scenario.peek().lanes;
    // A ramp lies to the right of the first lane.
    const lane = (from < count ? from : -1) + across;
    if (lane >= 0 && lane < count) road.engine.steer_to(lane);
  };

  useLayoutEffect(() => {
    const stopper = new AbortController();
    const onKey = (event: KeyboardEvent): void => {
      const across = STEERING[event.key];
      const isDown = event.type === "keydown";
      if (event.target instanceof Element && event.target.closest("input, textarea, select")) return;
      if (event.key === BRAKE_KEY) brake(isDown);
      else if (across && isDown) steer(across);
      else return;
      event.preventDefault();
    };
    for (const type of ["keydown", "keyup"] as const) addEventListener(type, onKey, stopper);
    addEventListener("blur", () => brake(false), stopper);
    return () => {
      stopper.abort();
      road.engine.take_the_wheel(undefined);
      player.refresh();
    };
  }, []);

  const freeSpeed = means.speed_without_trucks?.mean ?? now.speed_without_trucks;
  const words = open ? { ...t.drive, ...t.ends.drive } : t.drive;
  const isMerging = isOnRamp(vehicle, { lanes });
  const advice = isMerging
    ? t.ends.drive.onRamp
    : drive.is_timed
      ? words.keys
      : `${words.keys} ${t.ends.drive.untimed}`;
  const freeTrip = open?.trip && open.trip.steps - open.trip.lost_to_trucks;
  const laps = [
    { name: "lap", label: words.thisLap, value: drive.is_timed ? drive.steps : null },
    { name: "last-lap", label: words.lastLap, value: drive.last_lap },
    { name: "best-lap", label: words.bestLap, value: drive.best_lap },
    {
      name: "free-lap",
      label: t.drive.freeLap,
      value: freeSpeed && vehicle.kind !== "truck" ? (freeTrip ?? length / freeSpeed) : null,
    },
  ];
  const pedalKey = (event: KeyboardEvent): void => {
    if (event.key === " " || event.key === "Enter") brake(event.type === "keydown");
  };
  return (
    <>
      <div class="card-bar">
        <h2>{t.drive.title}</h2>
        <IconButton icon="close" label={t.drive.end} onClick={() => actions.select(undefined)} />
      </div>
      <SeatMap actions={actions} />
      <div class="wheel">
        <div class="pedals">
          <button aria-disabled={vehicle.lane === lanes - 1} onClick={() => steer(1)}>
            <Icon name="left" /> {t.drive.left}
          </button>
          <button
            class="brake"
            onPointerDown={() => brake(true)}
            onPointerUp={() => brake(false)}
            onPointerLeave={() => brake(false)}
            onPointerCancel={() => brake(false)}
            onKeyDown={pedalKey}
            onKeyUp={pedalKey}
            onContextMenu={(event) => event.preventDefault()}
          >
            {t.drive.brake}
          </button>
          <button aria-disabled={vehicle.lane === 0 || isMerging} onClick={() => steer(-1)}>
            {t.drive.right} <Icon name="right" />
          </button>
        </div>
        <p class="hint" role="status">
          {drive.was_blocked ? t.drive.blocked : advice}
        </p>
        <progress value={drive.cells / length} aria-label={words.lapProgress} />
        <NumberList items={laps.map((lap) => ({ ...lap, unit: "steps" }))} />
      </div>
    </>
  );
}
