// The whole road as a ring, or an open one as a horseshoe. Pointing at it moves the close-up there, or a thing.
import type { ComponentChildren, JSX } from "preact";
import { useCallback, useRef } from "preact/hooks";
import { useSize } from "../controls/useSize";
import { isOpen } from "../engine/ends";
import { type Readout, RingView, type Scenario, type Spot, type Tick } from "../engine/pkg/twolane";
import type { Grasp } from "../engine/things";
import { t } from "../text";
import { describeLines, labelRingEnds } from "./endLabels";
import type { Lettering } from "./lettering";
import type { RoadActions } from "./roadActions";
import { RoadCanvas, useEngineObject } from "./RoadCanvas";
import { paintRingThings } from "./thingPainting";

const MARGINS = { left: 4, top: 4, right: 4, bottom: 4 };
const SMALL_DIAMETER = 200;

/** An arrow in the free corner at the top right, the way that the traffic goes. */
function drawDirection(lettering: Lettering): void {
  const { width, height, em, colours } = lettering;
  const radius = Math.min(width, height) / 2 + 5 * em;
  const at = (angle: number, out = 0): { x: number; y: number } => ({
    x: width / 2 + (radius + out * em) * Math.cos(angle),
    y: height / 2 + (radius + out * em) * Math.sin(angle),
  });
  const tip = -0.66;
  const barb = -0.66 - (6 * em) / radius;
  lettering.line(
    [-0.94, -0.87, -0.8, -0.73, tip].map((angle) => at(angle)),
    colours.faint,
    1.2,
  );
  lettering.line([at(barb, 3.5), at(tip), at(barb, -3.5)], colours.faint, 1.2);
}

function describe(readout: Readout, scenario: Scenario): string {
  if (!isOpen(scenario)) return t.ring.describe;
  return [t.openMarks.describe.wholeRoad, ...describeLines(readout, scenario)].join(" ");
}

/** `children` stand in its middle. */
export function Ring({ actions, children }: { actions: RoadActions; children: ComponentChildren }): JSX.Element {
  const { road } = actions;
  const view = useEngineObject(() => new RingView());
  const paint = useCallback(
    (lettering: Lettering, tick: Tick): boolean => {
      const surface = lettering.surface(MARGINS);
      const notes = view.draw(road.engine, road.closeUp, lettering.context, surface, tick);
      paintRingThings(lettering, notes, road);
      if (notes.ends) labelRingEnds(lettering, notes, notes.ends, road);
      drawDirection(lettering);
      return false;
    },
    [road],
  );
  // On a long road most frames move nothing that an eye could see, and the workers can use the time.
  const state = ({ is_playing, progress }: Tick): unknown[] | undefined =>
    is_playing
      ? [
          road.engine.revision(),
          road.selectedThing.peek(),
          road.closeUp.pointed(),
          ...view.pose(road.engine, road.closeUp, progress),
        ]
      : undefined;
  const box = useRef<HTMLDivElement>(null);
  const diameter = Math.min(...Object.values(useSize(box)));
  const press = useRef<{ grasp: Grasp | undefined }>(null);
  const spotOf = ({ offsetX, offsetY }: MouseEvent): Spot => view.spot_at(offsetX, offsetY);
  const down = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    if (event.isTrusted && event.target instanceof Element) event.target.setPointerCapture(event.pointerId);
    press.current = { grasp: actions.things.draggableAt(spotOf(event)) };
    if (press.current.grasp) actions.things.select(press.current.grasp.index, true);
  };
  const move = (event: PointerEvent): void => {
    const grasp = press.current?.grasp;
    const spot = spotOf(event);
    if (!press.current) actions.point(() => view.point_at(road.engine, road.closeUp, event.offsetX, event.offsetY));
    if (grasp) actions.things.drag(grasp, spot);
    if (grasp || (press.current && event.pointerType === "mouse")) actions.lookAt(spot.cell);
  };
  const up = (event: PointerEvent): void => {
    if (press.current && !press.current.grasp && event.type === "pointerup") actions.lookAt(spotOf(event).cell);
    press.current = null;
  };
  // A finger that holds no thing may scroll the page.
  const touchStart = (event: TouchEvent): void => {
    if (press.current?.grasp && event.cancelable) event.preventDefault();
  };
  return (
    <div
      ref={box}
      class="ring"
      onPointerDown={down}
      onPointerMove={move}
      onPointerLeave={() => actions.stopPointing()}
      onPointerUp={up}
      onPointerCancel={up}
      onTouchStart={touchStart}
    >
      <RoadCanvas
        actions={actions}
        isCalm
        describe={(readout) => describe(readout, road.scenario.value)}
        paint={paint}
        state={state}
        spotAt={({ x, y }) => view.spot_at(x, y)}
      />
      <div class={diameter > SMALL_DIAMETER ? "hub" : "hub small"} style={{ "--diameter": `${diameter}px` }}>
        {children}
      </div>
    </div>
  );
}
