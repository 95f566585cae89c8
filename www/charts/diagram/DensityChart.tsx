// A chart against density. Dragging along it sets the density, and pointing at it explains the point.
import { least, min } from "d3-array";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Curve, Point } from "../../engine/pkg/twolane";
import { t } from "../../text";
import { heightOf } from "../drafts";
import type { Subject } from "../Drawing";
import { useDrawing } from "../useDrawing";
import { Peek } from "./Peek";

interface Props {
  subject: Subject;
  isStale: boolean;
  density: number;
  onDensity: (density: number) => void;
  /** For a road whose density is not what gets set: its name for the keys, and what a click at a density does. */
  meaning?: { keys: string; at(density: number): string | undefined } | undefined;
  onDrag?: (isDragging: boolean) => void;
}

/** Without a density it stands at that of the road, where the keys move it. */
interface Cursor {
  curve: number;
  density?: number;
}

const KEY_STRIDES: Partial<Record<string, number>> = {
  ArrowRight: 0.01,
  ArrowLeft: -0.01,
  PageUp: 0.1,
  PageDown: -0.1,
  Home: -1,
  End: 1,
};
const CURVE_STRIDES: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };
/** In pixels. A finger that has gone less far across may be about to scroll the page. */
const LEAST_DRAG = 6;
/** A curve to compare with is read only right on its line, and where the main one is clear of the pointer. */
const ON_A_LINE = 5;
const CLEAR_OF_A_LINE = 12;
/** About the height of the explanation. */
const ROOM_ABOVE = 200;

interface PeekPlace {
  side: "above" | "below" | "beside";
  style?: { top: string; height: string };
}

/** Above the chart stands the road. So where Explore has a card at its side, the explanation takes that one's place. */
function placeOfPeek(box: HTMLElement, em: number): PeekPlace {
  const chart = box.getBoundingClientRect();
  const card = box.closest(".chart-card")?.getBoundingClientRect();
  if (card && card.left > card.width)
    return { side: "beside", style: { top: `${card.top - chart.top}px`, height: `${card.height}px` } };
  return { side: chart.top < ROOM_ABOVE * em ? "below" : "above" };
}

export function DensityChart({ subject, isStale, density, onDensity, meaning, onDrag }: Props): JSX.Element {
  const { chart } = subject;
  const box = useRef<HTMLDivElement>(null);
  const { geometry, layers, pointOf, isInside } = useDrawing(subject, box);
  const { x, y, em, colours } = geometry;
  const [cursor, setCursor] = useState<Cursor>();
  const press = useRef<{ from: Point; isDragging: boolean }>(null);

  const lastOf = ({ samples }: Curve): number => samples.at(-1)?.x ?? 0;
  /** Road works leave less room, on any of the roads. */
  const allowed = (wanted: number): number => {
    const most = min(chart.curves, lastOf) ?? 1;
    return Math.max(0, Math.min(Math.round(1000 * wanted), Math.floor(1000 * most))) / 1000;
  };
  const curveNear = (point: Point, at: number, mainOnly: boolean): number => {
    const all = chart.curves.map((curve, index) => ({
      index,
      isMain: curve.role === "main",
      away: Math.abs(y.place(heightOf(chart, curve)(at)) - point.y),
    }));
    const main = least(
      all.filter(({ isMain }) => isMain),
      ({ away }) => away,
    );
    const other = mainOnly ? undefined : all.find(({ away }) => away < ON_A_LINE * em);
    return (other && main && main.away > CLEAR_OF_A_LINE * em ? other : main)?.index ?? 0;
  };

  const pointAt = (point: Point, sets: boolean): void => {
    const at = allowed(x.valueAt(sets ? point.x : Math.min(point.x, geometry.right)));
    setCursor({ curve: curveNear(point, at, sets), density: at });
    if (sets && at !== density) onDensity(at);
  };
  const startDrag = (): void => {
    if (press.current) press.current.isDragging = true;
    onDrag?.(true);
  };
  const down = (event: PointerEvent): void => {
    const point = pointOf(event);
    if (event.button !== 0 || !isInside(point)) return;
    if (event.isTrusted) box.current?.setPointerCapture(event.pointerId);
    press.current = { from: point, isDragging: false };
    if (event.pointerType === "touch") return;
    startDrag();
    pointAt(point, true);
  };
  const move = (event: PointerEvent): void => {
    const point = pointOf(event);
    if (press.current?.isDragging === false && Math.abs(point.x - press.current.from.x) >= LEAST_DRAG) startDrag();
    if (press.current?.isDragging) pointAt(point, true);
    else if (event.pointerType === "touch") return;
    else if (isInside(point)) pointAt(point, false);
    else setCursor(undefined);
  };
  const up = (event: PointerEvent): void => {
    if (!press.current) return;
    const isTap = !press.current.isDragging && event.type === "pointerup";
    if (isTap) pointAt(pointOf(event), true);
    // After a drag the road itself is the thing to see. After a tap the explanation stays.
    else if (event.pointerType === "touch") setCursor(undefined);
    press.current = null;
    onDrag?.(false);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const stride = KEY_STRIDES[event.key];
    const turn = CURVE_STRIDES[event.key];
    const count = chart.curves.length;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === "Escape" && cursor) setCursor(undefined);
    else if (stride ?? turn) setCursor({ curve: ((cursor?.curve ?? 0) + (turn ?? 0) + count) % count });
    else return;
    if (stride) onDensity(allowed(density + stride));
    event.preventDefault();
  };
  // A tap elsewhere does not take the focus in every browser.
  useEffect(() => {
    const dismiss = ({ target }: Event): void => {
      if (target instanceof Node && !box.current?.contains(target)) setCursor(undefined);
    };
    addEventListener("pointerdown", dismiss);
    return () => removeEventListener("pointerdown", dismiss);
  }, []);

  const curve = cursor && !isStale ? chart.curves[cursor.curve] : undefined;
  const shown = allowed(cursor?.density ?? density);
  const at = curve && { x: Math.min(geometry.right, x.place(shown)), y: y.place(heightOf(chart, curve)(shown)) };
  const place = at && box.current && placeOfPeek(box.current, em);
  const leaders = {
    above: `m0 ${-7 * em}V0`,
    below: `m0 ${7 * em}V${geometry.height}`,
    beside: `m${-7 * em} 0H${Math.min(geometry.left, (at?.x ?? 0) - 7 * em)}`,
  };
  return (
    <div
      ref={box}
      class={isStale ? "chart draggable stale" : "chart draggable"}
      role="application"
      aria-label={meaning?.keys ?? t.slopes.keys}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onPointerDown={down}
      onPointerMove={move}
      onPointerUp={up}
      onPointerCancel={up}
      onPointerLeave={({ pointerType }) => pointerType !== "touch" && setCursor(undefined)}
      onBlur={() => setCursor(undefined)}
    >
      {layers(
        place && (
          <g stroke={colours.ink} fill="none">
            <path d={`M${at.x} ${at.y}${leaders[place.side]}`} stroke-width={em} opacity={0.5} />
            {shown <= (chart.x_max ?? 1) && <circle cx={at.x} cy={at.y} r={7 * em} stroke-width={1.5 * em} />}
          </g>
        ),
      )}
      <div aria-live="polite">
        {place && (
          <div class={`peek ${place.side}`} style={place.style}>
            <Peek chart={chart} curve={curve} density={shown} hint={meaning?.at(shown)} />
          </div>
        )}
      </div>
    </div>
  );
}
