// The whole road as a ring. Pointing at it moves the close-up there.
import type { ComponentChildren, JSX } from "preact";
import { useCallback } from "preact/hooks";
import { RingView, type Tick } from "../engine/pkg/twolane";
import { t } from "../text";
import type { Lettering } from "./lettering";
import type { RoadActions } from "./roadActions";
import { RoadCanvas, useEngineObject } from "./RoadCanvas";

const MARGIN = 7;

/** An arrow in the free corner at the top right, the way that the traffic goes. */
function drawDirection(lettering: Lettering): void {
  const { width, height, em, colours } = lettering;
  const radius = Math.min(width, height) / 2 + 3 * em;
  const at = (angle: number, out = 0): { x: number; y: number } => ({
    x: width / 2 + (radius + out * em) * Math.cos(angle),
    y: height / 2 + (radius + out * em) * Math.sin(angle),
  });
  const [tip, barb] = [-0.66, -0.66 - (6 * em) / radius];
  lettering.line(
    [-0.94, -0.87, -0.8, -0.73, tip].map((angle) => at(angle)),
    colours.faint,
    1.2,
  );
  lettering.line([at(barb, 3.5), at(tip), at(barb, -3.5)], colours.faint, 1.2);
}

/** `children` stand in its middle. */
export function Ring({ actions, children }: { actions: RoadActions; children: ComponentChildren }): JSX.Element {
  const { road } = actions;
  const view = useEngineObject(() => new RingView());
  const paint = useCallback(
    (lettering: Lettering, tick: Tick): boolean => {
      const surface = lettering.surface({ left: MARGIN, top: MARGIN, right: MARGIN, bottom: MARGIN });
      view.draw(road.engine, road.closeUp, lettering.context, surface, tick);
      drawDirection(lettering);
      return false;
    },
    [road],
  );
  const lookThere = (event: MouseEvent): void => {
    if (event.type === "click" || event.buttons === 1) actions.lookAt(view.cell_at(event.offsetX, event.offsetY));
  };
  return (
    <div class="ring" onClick={lookThere} onMouseMove={lookThere}>
      <RoadCanvas actions={actions} isCalm describe={() => t.ring.describe} paint={paint} />
      <div class="hub">{children}</div>
    </div>
  );
}
