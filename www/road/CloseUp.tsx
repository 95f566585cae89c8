// The close-up of a road, with its gestures.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { prefersStillness } from "../state/preferences";
import { Gestures, type Permissions } from "./gestures";
import type { Hands } from "./hands";
import { describeJams, RoadCanvas } from "./RoadCanvas";

const LOOK_ONLY: Permissions = { selects: false, drags: () => false };
const PAN_PIXELS = 120;
/** A time step so long that the camera arrives at once. */
const AT_ONCE_SECONDS = 10;

export function CloseUp({
  hands,
  permissions = LOOK_ONLY,
}: {
  hands: Hands;
  permissions?: Permissions | undefined;
}): JSX.Element {
  const { player, road } = hands;
  const gestures = useMemo(() => new Gestures(hands, permissions), [road]);
  gestures.permissions = permissions;

  const onKeyDown = (event: KeyboardEvent): void => {
    const along = { ArrowLeft: -1, ArrowRight: 1, PageUp: -1, PageDown: 1 }[event.key];
    const lane = { ArrowUp: 1, ArrowDown: 0 }[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (along && (event.key.startsWith("Page") || !permissions.selects)) hands.pan(along * PAN_PIXELS);
    else if (event.shiftKey && (along ?? lane) !== undefined) hands.nudge(along ?? 0, lane);
    else if (along) hands.selectNeighbour(along);
    else if (event.key === "Enter" && permissions.selects) hands.selectNeighbour(0);
    else return;
    event.preventDefault();
  };

  return (
    <div
      class="close-up"
      role="application"
      aria-label={
        permissions.selects
          ? "Close-up. Arrow keys select a vehicle, and with Shift move it."
          : "Close-up. Arrow keys pan."
      }
      tabIndex={0}
      onKeyDown={onKeyDown}
      onPointerDown={gestures.down}
      onPointerMove={gestures.move}
      onPointerUp={gestures.up}
      onPointerCancel={gestures.up}
      onDblClick={gestures.doubleClick}
      onWheel={gestures.wheel}
    >
      <RoadCanvas
        player={player}
        road={road}
        describe={(readout) =>
          `A stretch of a road with ${readout.vehicles - readout.trucks} cars and ${readout.trucks} trucks. ${describeJams(readout)}`
        }
        paint={(context, surface, progress, seconds) => {
          const isStill = prefersStillness.peek() && !player.playing.peek();
          return road.stage.draw_close_up(context, surface, progress, isStill ? AT_ONCE_SECONDS : seconds);
        }}
      />
    </div>
  );
}
