// What "Change the road" opens: the things that can be put on the road, and the list of those that are.
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Choice } from "../../../controls/Choice";
import { thingKinds } from "../../../engine/catalogue";
import type { Point, Thing, ThingKind } from "../../../engine/pkg/twolane";
import { newThing } from "../../../engine/things";
import type { RoadActions } from "../../../road/roadActions";
import { limitFigure, SIGN_BOX, signShapes } from "../../../road/signs";
import { link } from "../../../state/link";
import { colours } from "../../../state/preferences";
import { t } from "../../../text";
import { LIGHT } from "../../../theme/colours";
import { thingName } from "../../../words/things";

/** A press that strays further is a drag. */
const TAP_PIXELS = 8;

export function Sign({ thing }: { thing: Thing }): JSX.Element {
  return (
    <svg class="sign" viewBox={`0 0 ${SIGN_BOX} ${SIGN_BOX}`} aria-hidden="true">
      {signShapes(thing.kind, colours.value).map(({ path, colour }) => (
        <path d={path} fill={colour} />
      ))}
      {thing.kind === "limit" && (
        <text x={12} y={15.6} font-size={10} font-weight={700} text-anchor="middle" fill={LIGHT.ink}>
          {limitFigure(thing.speed)}
        </text>
      )}
    </svg>
  );
}

function NewThing({ kind, actions: { things } }: { kind: ThingKind; actions: RoadActions }): JSX.Element {
  const sample = newThing(kind, { lane: 0, cell: 0 }, link.value.scenario);
  const press = useRef<Point & { isDrag: boolean }>(null);
  const wasDragged = useRef(false);
  const [carried, setCarried] = useState<Point>();
  const down = (event: PointerEvent): void => {
    if (event.isTrusted && event.currentTarget instanceof Element)
      event.currentTarget.setPointerCapture(event.pointerId);
    press.current = { x: event.clientX, y: event.clientY, isDrag: false };
    wasDragged.current = false;
  };
  const move = ({ clientX: x, clientY: y }: PointerEvent): void => {
    if (!press.current) return;
    press.current.isDrag ||= Math.hypot(x - press.current.x, y - press.current.y) > TAP_PIXELS;
    if (press.current.isDrag) setCarried({ x, y });
  };
  const up = ({ clientX: x, clientY: y, type }: PointerEvent): void => {
    wasDragged.current = press.current?.isDrag ?? false;
    press.current = null;
    const spot = wasDragged.current && type === "pointerup" ? things.spotAt({ x, y }) : undefined;
    if (spot) things.add(kind, spot);
    setCarried(undefined);
  };
  // A drag ends in a click too. One made by a key has a count of 0.
  const click = ({ detail }: MouseEvent): void => {
    if (detail === 0 || !wasDragged.current) things.add(kind);
  };
  return (
    <button
      class="new-thing"
      title={t.things.add}
      onPointerDown={down}
      onPointerMove={move}
      onPointerUp={up}
      onPointerCancel={up}
      onClick={click}
    >
      <Sign thing={sample} />
      {t.things.names[kind]}
      {carried && (
        <span class="carried" style={{ left: `${carried.x}px`, top: `${carried.y}px` }}>
          <Sign thing={sample} />
        </span>
      )}
    </button>
  );
}

export function RoadTools({ actions }: { actions: RoadActions }): JSX.Element {
  const { things } = link.value.scenario;
  const listed: Record<string, string> = Object.fromEntries([
    ["none", t.things.choose(things.length)],
    ...things.map((thing, index) => [`thing ${index}`, thingName(thing)] as const),
  ]);
  const selected = actions.road.selectedThing.value;
  return (
    <div class="road-tools" role="group" aria-label={t.things.open}>
      {thingKinds.map((kind) => (
        <NewThing key={kind} kind={kind} actions={actions} />
      ))}
      {things.length > 0 && (
        <Choice<string>
          label={t.things.list}
          options={listed}
          value={selected === undefined ? "none" : `thing ${selected}`}
          onChange={(name) =>
            actions.things.select(name === "none" ? undefined : Object.keys(listed).indexOf(name) - 1, true)
          }
        />
      )}
    </div>
  );
}
