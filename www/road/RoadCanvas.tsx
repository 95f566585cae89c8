// A canvas that is painted in the player's frames, with one device pixel per canvas pixel.
import { effect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useSize } from "../controls/useSize";
import type { Point, Readout, Spot, Tick } from "../engine/pkg/twolane";
import { canvasPixelRatio } from "../state/frame";
import { Explained } from "../state/messages";
import { boldness, colours, isPrinting, units } from "../state/preferences";
import { t } from "../text";
import { Lettering } from "./lettering";
import { repaints, repaintWhenRestored } from "./repaints";
import type { RoadActions } from "./roadActions";

interface Props {
  actions: RoadActions;
  /** Tells whether it needs another frame. */
  paint: (lettering: Lettering, tick: Tick) => boolean;
  /** For a picture that seldom changes: while there is a state, it is painted only when that does, or its size or look. */
  state?: (tick: Tick) => unknown[] | undefined;
  isCalm?: boolean;
  spotAt?: (point: Point) => Spot;
  /** The text alternative. */
  describe: (readout: Readout) => string;
}

export function RoadCanvas({
  actions: { player, road },
  paint,
  state,
  isCalm = false,
  spotAt,
  describe,
}: Props): JSX.Element {
  const ref = useRef<HTMLCanvasElement>(null);
  const { width, height } = useSize(ref);
  const latest = useRef({ width, height, paint, state, painted: "" });
  const lettering = useRef<Lettering>(null);
  useLayoutEffect(() => {
    latest.current = { width, height, paint, state, painted: "" };
    lettering.current = null;
    // No frame comes before the page is printed.
    if (isPrinting.peek()) player.paintAtOnce();
    else player.wake();
  }, [width, height, paint, colours.value, boldness.value, units.value, t.locale, repaints.value]);

  useLayoutEffect(() => {
    const canvas = ref.current;
    const context = ref.current?.getContext("2d", { alpha: false });
    if (!canvas || !context) throw new Explained(t.start.noCanvas);
    const picture = {
      canvas: repaintWhenRestored(canvas),
      isCalm,
      spotAt,
      paint(tick: Tick): boolean {
        const { width, height, paint, state, painted } = latest.current;
        const shown = state?.(tick);
        latest.current.painted = JSON.stringify([shown, canvasPixelRatio()]);
        if (width === 0 || height === 0 || (shown && painted === latest.current.painted)) return false;
        const size = { width: Math.round(width * canvasPixelRatio()), height: Math.round(height * canvasPixelRatio()) };
        if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
        if (lettering.current?.pixelRatio !== canvasPixelRatio())
          lettering.current = new Lettering(context, width, height, boldness.peek(), colours.peek());
        lettering.current.clear();
        return paint(lettering.current, tick);
      },
    };
    road.pictures.add(picture);
    const stopDescribing = effect(() => {
      const description = describe(road.readout.value);
      if (canvas.getAttribute("aria-label") !== description) canvas.setAttribute("aria-label", description);
    });
    return () => {
      road.pictures.delete(picture);
      stopDescribing();
    };
  }, [road]);

  return <canvas ref={ref} role="img" />;
}

/** An engine object that lives as long as the component does. */
export function useEngineObject<Owned extends { free(): void }>(make: () => Owned): Owned {
  const owned = useRef<Owned>(null);
  owned.current ??= make();
  useLayoutEffect(() => () => owned.current?.free(), []);
  return owned.current;
}
