import type { JSX } from "preact";
import { IconButton } from "../../controls/Icon";
import { Popover } from "../../controls/Popover";
import type { Hands } from "../../road/hands";
import { useShortcuts } from "../../shell/shortcuts";

const ZOOM_STEP = 1.4;

export function CameraTools({ hands }: { hands: Hands }): JSX.Element {
  const followsPlug = hands.road.following.value === "biggest_plug";
  const actions = {
    zoomIn: () => hands.zoom(ZOOM_STEP),
    zoomOut: () => hands.zoom(1 / ZOOM_STEP),
    followPlug: () => hands.follow(followsPlug ? "nothing" : "biggest_plug"),
    add: () => hands.addInView(false),
    deselect: () => hands.select(undefined),
    select: () => {
      hands.selectNeighbour(0);
      document.querySelector<HTMLElement>(".close-up")?.focus();
    },
  };
  useShortcuts({ ...actions, brake: hands.brake, convert: hands.convert, remove: hands.remove });
  return (
    <div class="camera-tools" role="group" aria-label="Camera and vehicles">
      <button onClick={actions.select} title="Or click any vehicle">
        Ask a driver
      </button>
      <Popover label="Add">
        <div class="buttons">
          <button onClick={actions.add}>Add a car</button>
          <button onClick={() => hands.addInView(true)}>Add a truck</button>
        </div>
        <p class="hint">It appears in the middle of the view. Drag any vehicle to move it.</p>
      </Popover>
      <button aria-pressed={followsPlug} onClick={actions.followPlug}>
        Follow plug
      </button>
      <IconButton icon="minus" label="Zoom out" onClick={actions.zoomOut} />
      <IconButton icon="plus" label="Zoom in" onClick={actions.zoomIn} />
    </div>
  );
}
