// The space-time diagram of a road, which tells what lies under the pointer. A click moves the close-up there,
// and a drag lays a ruler.
import type { JSX } from "preact";
import { useCallback, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { useShortcuts } from "../controls/shortcuts";
import { Tooltip } from "../controls/Tooltip";
import { isOpen } from "../engine/ends";
import { type Point, type SpaceTimeOptions, SpaceTimeView, type Vehicle } from "../engine/pkg/twolane";
import type { Road } from "../play/road";
import { t } from "../text";
import { distance, duration, speed } from "../words/units";
import type { Lettering } from "./lettering";
import { repaints, repaintWhenRestored } from "./repaints";
import type { RoadActions } from "./roadActions";
import { RoadCanvas, useEngineObject } from "./RoadCanvas";
import { RulerGestures } from "./ruler/rulerGestures";
import { paintRuler, rulerWords } from "./ruler/rulerPainting";
import { type Ruler, slopeOf } from "./ruler/slope";
import { labelSpaceTime, spaceTimeCaptions } from "./spaceTimeLabels";
import { paintSpaceTimeThings } from "./thingPainting";

const MARGINS = { left: 56, top: 5, right: 10, bottom: 21 };
const WHOLE_ROAD: SpaceTimeOptions = { lane: null, from_truck: false };

function vehicleText(vehicle: Vehicle, isQueued: boolean): string {
  const pace = vehicle.speed > 0 ? speed(vehicle.speed) : undefined;
  if (vehicle.kind === "member") return t.openMarks.memberCar(pace, isQueued);
  return t.spaceTime.vehicle(vehicle.kind === "truck", pace, isQueued);
}

function Readout({
  view,
  road,
  at,
  width,
}: {
  view: SpaceTimeView;
  road: Road;
  at: Point;
  width: number;
}): JSX.Element | null {
  // The picture scrolls under a pointer that rests.
  const seen = road.readout.value.step >= 0 ? view.sighting(road.engine, at.x, at.y) : undefined;
  if (!seen) return null;
  const { step, cell, vehicle, is_in_queue } = seen;
  return (
    <Tooltip at={at} width={width}>
      <b>{t.spaceTime.where(duration(step), distance(cell))}</b>
      {vehicle ? vehicleText(vehicle, is_in_queue) : t.spaceTime.nobody}
      <small>{t.ruler.invitation}</small>
    </Tooltip>
  );
}

interface Props {
  actions: RoadActions;
  options?: SpaceTimeOptions;
  /** If not, the keys reach it by their shortcut alone. */
  isTabStop?: boolean;
  /** For the ruler to say beside a reading that goes backwards. */
  comparison?: string | undefined;
}

export function SpaceTime({ actions, options = WHOLE_ROAD, isTabStop = true, comparison }: Props): JSX.Element {
  const { road, player } = actions;
  const box = useRef<HTMLDivElement>(null);
  const gestures = useMemo(() => new RulerGestures(player), [road]);
  useLayoutEffect(() => gestures.release, [gestures]);
  const isFromTruck = useRef(false);
  const wordsOn = (ruler: Ruler): string[] =>
    rulerWords(slopeOf(ruler, road.scenario.peek().length), isFromTruck.current, comparison);
  const [isCalledUp, setCalledUp] = useState(false);
  useLayoutEffect(() => {
    if (isCalledUp) box.current?.focus();
  }, [isCalledUp]);
  useShortcuts({
    ruler: () => {
      setCalledUp(true);
      if (!gestures.ruler.peek()) gestures.layUpright();
    },
  });
  const view = useEngineObject(() => new SpaceTimeView(repaintWhenRestored(document.createElement("canvas"))));
  const epoch = useRef(0);
  const [pointer, setPointer] = useState<Point & { width: number }>();

  const paint = useCallback(
    (lettering: Lettering): boolean => {
      const isNewPast = epoch.current !== road.epoch + repaints.peek();
      if (isNewPast) view.forget();
      epoch.current = road.epoch + repaints.peek();
      const surface = lettering.surface(MARGINS);
      const notes = view.draw(road.engine, road.closeUp, lettering.context, surface, options);
      paintSpaceTimeThings(lettering, notes, road);
      gestures.follow(notes, isNewPast);
      isFromTruck.current = notes.layout.first_cell < 0;
      const ruler = gestures.ruler.peek();
      // The ruler's label takes the place of the others.
      const labelled = ruler ? { ...notes, truck: null, jam: null } : notes;
      labelSpaceTime(lettering, labelled, road.scenario.peek().length, road.engine.step());
      if (ruler) paintRuler(lettering, notes.layout, ruler, wordsOn(ruler));
      return false;
    },
    [road, options.lane, options.from_truck, comparison],
  );

  const ruler = gestures.ruler.value;
  const takesKeys = isTabStop || isCalledUp || ruler !== undefined;
  return (
    <div
      class="space-time"
      ref={box}
      {...(takesKeys && { role: "application", "aria-label": t.ruler.name, tabIndex: 0 })}
      onKeyDown={gestures.keyDown}
      onBlur={() => setCalledUp(false)}
      onPointerDown={gestures.down}
      onPointerUp={gestures.release}
      onPointerCancel={gestures.release}
      onTouchMove={gestures.claim}
      onContextMenu={gestures.claim}
      onPointerMove={(event) => {
        const { offsetX, offsetY, currentTarget } = event;
        gestures.move(event);
        if (gestures.isDragging.peek()) {
          actions.stopPointing();
          return;
        }
        setPointer({ x: offsetX, y: offsetY, width: currentTarget.clientWidth });
        actions.point(() => view.point_at(road.engine, road.closeUp, offsetX, offsetY));
      }}
      onPointerLeave={() => {
        setPointer(undefined);
        actions.stopPointing();
      }}
      onClick={({ offsetX, offsetY }) => {
        if (gestures.wasDrag) return;
        gestures.lay(undefined);
        const seen = view.sighting(road.engine, offsetX, offsetY);
        if (seen) actions.lookAt(seen.cell);
      }}
    >
      <RoadCanvas
        actions={actions}
        isCalm
        describe={() => (isOpen(road.scenario.value) ? t.openMarks.describe.spaceTime : t.spaceTime.describe)}
        paint={paint}
        state={() => [
          road.engine.revision(),
          road.inspection.peek()?.vehicle.id,
          road.closeUp.pointed(),
          gestures.ruler.peek(),
        ]}
      />
      {pointer && !ruler && <Readout view={view} road={road} at={pointer} width={pointer.width} />}
      <p class="unseen" aria-live="polite">
        {ruler && !gestures.isDragging.value && wordsOn(ruler).join(", ")}
      </p>
    </div>
  );
}

/** For under a close-up, where no card's heading says what it is. */
export function CaptionedSpaceTime({ actions }: { actions: RoadActions }): JSX.Element {
  return (
    <figure class="pane past">
      <figcaption>{spaceTimeCaptions(actions.road.scenario.value).titleAndCaption}</figcaption>
      <SpaceTime actions={actions} />
    </figure>
  );
}
