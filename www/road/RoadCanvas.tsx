// A canvas that the engine paints in the player's frames, with one device pixel per canvas pixel.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useSize } from "../controls/useSize";
import type { Readout } from "../engine/types";
import type { Player } from "../play/player";
import type { Road } from "../play/road";
import { boldness, isDark } from "../state/preferences";

interface Props {
  player: Player;
  road: Road;
  /** Tells whether it needs another frame. */
  paint: (context: CanvasRenderingContext2D, surface: string, progress: number, seconds: number) => boolean;
  isCalm?: boolean;
  /** The text alternative. */
  describe: (readout: Readout) => string;
}

export function RoadCanvas({ player, road, paint, isCalm = false, describe }: Props): JSX.Element {
  const ref = useRef<HTMLCanvasElement>(null);
  const { width, height } = useSize(ref);
  const latest = useRef({ width, height, paint });
  latest.current = { width, height, paint };
  useLayoutEffect(() => player.wake(), [width, height, paint, isDark.value, boldness.value]);

  useLayoutEffect(() => {
    const [canvas, context] = [ref.current, ref.current?.getContext("2d", { alpha: false })];
    if (!canvas || !context) throw new Error("This browser cannot draw on a canvas.");
    const picture = {
      canvas,
      isCalm,
      paint(progress: number, seconds: number): boolean {
        const { width, height, paint } = latest.current;
        if (width === 0 || height === 0) return false;
        const size = { width: Math.round(width * devicePixelRatio), height: Math.round(height * devicePixelRatio) };
        if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
        const surface = {
          width,
          height,
          pixel_ratio: devicePixelRatio,
          dark: isDark.peek(),
          boldness: boldness.peek(),
        };
        return paint(context, JSON.stringify(surface), progress, seconds);
      },
    };
    road.pictures.add(picture);
    const stopDescribing = road.readout.subscribe((readout) => canvas.setAttribute("aria-label", describe(readout)));
    return () => {
      road.pictures.delete(picture);
      stopDescribing();
    };
  }, [road]);

  return <canvas ref={ref} role="img" />;
}

export function describeJams({ plugs, largest_platoon }: Readout): string {
  const platoon = largest_platoon > 0 ? `The largest platoon has ${largest_platoon} cars.` : "There is no platoon.";
  return `${plugs} ${plugs === 1 ? "plug" : "plugs"}. ${platoon}`;
}
