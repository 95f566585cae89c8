// The view through the selected vehicle's windscreen.
import type { JSX } from "preact";
import { useCallback } from "preact/hooks";
import { SeatView, type Tick } from "../engine/pkg/twolane";
import type { Lettering } from "../road/lettering";
import type { RoadActions } from "../road/roadActions";
import { RoadCanvas, useEngineObject } from "../road/RoadCanvas";
import { snapshotNumber } from "../road/snapshots";
import { prefersStillness } from "../state/preferences";
import { describeSeat } from "./describeSeat";
import { paintSeat } from "./paintSeat";

/** In steps per second. Any faster, and a passing truck or a light could flash more than three times a second. */
export const FASTEST_SMOOTH_SPEED = 6;

export function Windscreen({ actions }: { actions: RoadActions }): JSX.Element {
  const { player, road } = actions;
  const view = useEngineObject(() => new SeatView());
  const showsStills = (tick: Tick): boolean => tick.is_playing && player.speed.peek() > FASTEST_SMOOTH_SPEED;
  const paint = useCallback(
    (lettering: Lettering, tick: Tick): boolean => {
      const speed = player.speed.peek();
      paintSeat(lettering, view, road, {
        tick: showsStills(tick) ? { ...tick, progress: 1, is_playing: false } : tick,
        steps_per_second: speed > FASTEST_SMOOTH_SPEED ? 0 : speed,
        is_calm: prefersStillness.peek() && tick.is_playing,
        is_driven: road.readout.peek().drive !== null,
      });
      return false;
    },
    [road],
  );
  const describe = (): string => {
    const id = road.inspection.value?.vehicle.id;
    const outlook = id === undefined ? undefined : road.engine.outlook(id);
    return outlook ? describeSeat(outlook, road.scenario.peek().lanes) : "";
  };
  return (
    <div class="windscreen">
      <RoadCanvas
        actions={actions}
        describe={describe}
        paint={paint}
        state={(tick) => (showsStills(tick) ? snapshotNumber() : undefined)}
      />
    </div>
  );
}
