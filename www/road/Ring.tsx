// The whole ring with its space-time diagram. Pointing at it moves the close-up there.
import type { JSX } from "preact";
import type { Player } from "../play/player";
import type { Road } from "../play/road";
import { describeJams, RoadCanvas } from "./RoadCanvas";

interface Props {
  player: Player;
  road: Road;
  /** The only lane that the diagram shows. */
  lane?: number | undefined;
  inTruckFrame?: boolean;
  hasCloseUp: boolean;
}

export function Ring({ player, road, lane, inTruckFrame = false, hasCloseUp }: Props): JSX.Element {
  const options = JSON.stringify({ lane, truck_frame: inTruckFrame, window: hasCloseUp });
  const lookThere = (event: MouseEvent): void => {
    if (!hasCloseUp || (event.type !== "click" && event.buttons !== 1)) return;
    road.stage.look_at_ring(event.offsetX);
    player.refresh();
  };
  return (
    <div class={`ring${hasCloseUp ? " pointable" : ""}`} onClick={lookThere} onMouseMove={lookThere}>
      <RoadCanvas
        player={player}
        road={road}
        isCalm={hasCloseUp}
        describe={(readout) => `The whole ring, and its past as a space-time diagram. ${describeJams(readout)}`}
        paint={(context, surface, progress) => {
          road.stage.draw_ring(context, surface, options, progress);
          return false;
        }}
      />
    </div>
  );
}
