// The close-up of a road, with its gestures.
import type { JSX } from "preact";
import { useCallback, useMemo } from "preact/hooks";
import type { CloseUpNotes, Readout, Tick } from "../engine/pkg/twolane";
import type { Road } from "../play/road";
import { prefersStillness } from "../state/preferences";
import { t } from "../text";
import { labelCloseUp } from "./closeUpLabels";
import { Gestures, type Permissions } from "./gestures";
import type { Lettering } from "./lettering";
import type { RoadActions } from "./roadActions";
import { RoadCanvas } from "./RoadCanvas";
import { SNAPSHOT_SECONDS, snapshotNumber } from "./snapshots";

const LOOK_ONLY: Permissions = { selects: false, drags: () => false };
const PAN_PIXELS = 120;
/** A time step so long that the camera arrives at once. */
const AT_ONCE_SECONDS = 10;
/** In steps per second. From here on, the streaks of the cars would merge into bars. */
const SPEED_OF_SNAPSHOTS = 200;

interface Props {
  actions: RoadActions;
  permissions?: Permissions | undefined;
  /** Writes on the picture in place of the usual labels. */
  annotate?: ((lettering: Lettering, notes: CloseUpNotes, road: Road) => void) | undefined;
  /** It takes no focus and no gestures. */
  isOnlyPicture?: boolean;
}

function describe({ vehicles, trucks, members, on_ramps, now }: Readout): string {
  return [
    t.closeUp.describe(vehicles - trucks, trucks),
    t.closeUp.describeQueues(now.plugs, now.largest_platoon),
    ...(members > 0 ? [t.openMarks.describe.members(members)] : []),
    ...(on_ramps > 0 ? [t.openMarks.describe.onRamps(on_ramps)] : []),
  ].join(" ");
}

export function CloseUp({
  actions,
  permissions = LOOK_ONLY,
  annotate = labelCloseUp,
  isOnlyPicture,
}: Props): JSX.Element {
  const { player, road } = actions;
  const gestures = useMemo(() => new Gestures(actions, permissions), [road]);
  gestures.permissions = permissions;

  const isSnapshot = (tick: Tick): boolean => tick.is_playing && player.speed.peek() >= SPEED_OF_SNAPSHOTS;
  const state = (tick: Tick): unknown[] | undefined => (isSnapshot(tick) ? snapshotNumber() : undefined);
  const paint = useCallback(
    (lettering: Lettering, tick: Tick): boolean => {
      const sinceLastPicture = isSnapshot(tick) ? SNAPSHOT_SECONDS : tick.seconds;
      const seconds = prefersStillness.peek() && !tick.is_playing ? AT_ONCE_SECONDS : sinceLastPicture;
      road.closeUp.is_snapshot = isSnapshot(tick);
      road.closeUp.is_still = prefersStillness.peek();
      const notes = road.closeUp.draw(road.engine, lettering.context, lettering.surface(), { ...tick, seconds });
      annotate(lettering, notes, road);
      return notes.is_moving;
    },
    [road, annotate],
  );

  if (isOnlyPicture) {
    return (
      <div class="close-up" aria-hidden="true">
        <RoadCanvas actions={actions} describe={describe} paint={paint} state={state} />
      </div>
    );
  }

  const onKeyDown = (event: KeyboardEvent): void => {
    const along = { ArrowLeft: -1, ArrowRight: 1, PageUp: -1, PageDown: 1 }[event.key] ?? 0;
    const across = { ArrowUp: 1, ArrowDown: -1 }[event.key] ?? 0;
    if (event.altKey || event.ctrlKey || event.metaKey || road.readout.peek().drive) return;
    if (along && (event.key.startsWith("Page") || !permissions.selects)) actions.pan(along * PAN_PIXELS);
    else if (event.shiftKey && (along || across)) actions.nudge(along, across);
    else if (along) actions.selectNeighbour(along);
    else if (event.key === "Enter" && permissions.selects) actions.selectNeighbour(0);
    else return;
    event.preventDefault();
  };

  return (
    <div
      class="close-up"
      role="application"
      aria-label={permissions.selects ? t.closeUp.canSelect : t.closeUp.canPan}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onPointerDown={gestures.down}
      onPointerMove={gestures.move}
      onPointerLeave={() => actions.stopPointing()}
      onPointerUp={gestures.up}
      onPointerCancel={gestures.up}
      onTouchStart={gestures.touchStart}
      onDblClick={gestures.doubleClick}
      onWheel={gestures.wheel}
    >
      <RoadCanvas
        actions={actions}
        describe={describe}
        paint={paint}
        state={state}
        spotAt={({ x, y }) => road.closeUp.spot_at(x, y)}
      />
    </div>
  );
}
