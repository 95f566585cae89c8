// The space-time diagram of a road, which tells what lies under the pointer. A click moves the close-up there.
import type { JSX } from "preact";
import { useCallback, useRef, useState } from "preact/hooks";
import { Tooltip } from "../controls/Tooltip";
import { type Point, type SpaceTimeOptions, SpaceTimeView } from "../engine/pkg/twolane";
import type { Road } from "../play/road";
import { t } from "../text";
import { distance, duration, speed } from "../words/units";
import type { Lettering } from "./lettering";
import { repaints, repaintWhenRestored } from "./repaints";
import type { RoadActions } from "./roadActions";
import { RoadCanvas, useEngineObject } from "./RoadCanvas";
import { labelSpaceTime } from "./spaceTimeLabels";
import { paintSpaceTimeThings } from "./thingPainting";

const MARGINS = { left: 56, top: 5, right: 10, bottom: 21 };
const WHOLE_ROAD: SpaceTimeOptions = { lane: null, from_truck: false };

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
      {vehicle
        ? t.spaceTime.vehicle(
            vehicle.kind === "truck",
            vehicle.speed > 0 ? speed(vehicle.speed) : undefined,
            is_in_queue,
          )
        : t.spaceTime.nobody}
    </Tooltip>
  );
}

export function SpaceTime({
  actions,
  options = WHOLE_ROAD,
}: {
  actions: RoadActions;
  options?: SpaceTimeOptions;
}): JSX.Element {
  const { road } = actions;
  const view = useEngineObject(() => new SpaceTimeView(repaintWhenRestored(document.createElement("canvas"))));
  const epoch = useRef(0);
  const [pointer, setPointer] = useState<Point & { width: number }>();

  const paint = useCallback(
    (lettering: Lettering): boolean => {
      if (epoch.current !== road.epoch + repaints.peek()) view.forget();
      epoch.current = road.epoch + repaints.peek();
      const surface = lettering.surface(MARGINS);
      const notes = view.draw(road.engine, road.closeUp, lettering.context, surface, options);
      paintSpaceTimeThings(lettering, notes, road);
      labelSpaceTime(lettering, notes, road.scenario.peek().length, road.engine.step());
      return false;
    },
    [road, options.lane, options.from_truck],
  );

  return (
    <div
      class="space-time"
      onPointerMove={({ offsetX, offsetY, currentTarget }) => {
        setPointer({ x: offsetX, y: offsetY, width: currentTarget.clientWidth });
        actions.point(() => view.point_at(road.engine, road.closeUp, offsetX, offsetY));
      }}
      onPointerLeave={() => {
        setPointer(undefined);
        actions.stopPointing();
      }}
      onClick={({ offsetX, offsetY }) => {
        const seen = view.sighting(road.engine, offsetX, offsetY);
        if (seen) actions.lookAt(seen.cell);
      }}
    >
      <RoadCanvas
        actions={actions}
        isCalm
        describe={() => t.spaceTime.describe}
        paint={paint}
        state={() => [road.engine.revision(), road.inspection.peek()?.vehicle.id, road.closeUp.pointed()]}
      />
      {pointer && <Readout view={view} road={road} at={pointer} width={pointer.width} />}
    </div>
  );
}

/** For under a close-up, where no card's heading says what it is. */
export function CaptionedSpaceTime({ actions }: { actions: RoadActions }): JSX.Element {
  return (
    <figure class="pane past">
      <figcaption>{t.spaceTime.titleAndCaption}</figcaption>
      <SpaceTime actions={actions} />
    </figure>
  );
}
