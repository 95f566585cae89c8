// The sign of each thing, as shapes in a box of 24. Canvases and buttons draw the same ones.
import type { Point, Thing, ThingKind } from "../engine/pkg/twolane";
import { type Colours, LIGHT } from "../theme/colours";
import { FONTS } from "../theme/type";
import { conversion } from "../words/units";
import type { Lettering } from "./lettering";

export const SIGN_BOX = 24;

const disc = (x: number, y: number, radius: number): string =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

export function limitFigure(speed: number): string {
  return String(Math.round(speed * conversion("cells_per_step").factor));
}

/** A light that changes too quickly to be shown doing so has both its lamps lit. */
export type Lit = "red" | "green" | "both";

/** Like real signs, they are white and black in either theme. */
export function signShapes(
  kind: ThingKind,
  { signal, go, ink, edge }: Colours,
  lit: Lit = "red",
): { path: string; colour: string }[] {
  const white = LIGHT.paper;
  const black = LIGHT.ink;
  const unlit = LIGHT.faint;
  const shapes: Record<ThingKind, [string, string][]> = {
    closure: [
      ["M10 2h4l5 18h3v2.5H2V20h3z", signal],
      ["M8.3 8h7.4l1.3 5H7z", white],
    ],
    limit: [
      [disc(12, 12, 11.5), signal],
      [disc(12, 12, 8.8), white],
    ],
    hill: [
      ["M12 0l12 23H0z", signal],
      ["M12 5.5l7.8 15H4.2z", white],
      ["M6 19.5h12l-2.6-5.5z", black],
    ],
    light: [
      ["M5 0h14v24H5z", edge],
      ["M6 1h12v22H6z", black],
      [disc(12, 6.8, 4.3), lit === "green" ? unlit : signal],
      [disc(12, 17.2, 4.3), lit === "red" ? unlit : go],
    ],
    detector: [
      ["M2 4h20v16H2z", ink],
      ["M3.5 5.5h17v13h-17z", white],
      ["M6 17v-5h3v5zM10.5 17V8h3v9zM15 17v-7h3v7z", black],
    ],
    ramp: [
      ["M12 0l12 23H0z", signal],
      ["M12 5.5l7.8 15H4.2z", white],
      ["M10.3 10h2.4v3.2l4 5-1.7 1.3-2.3-2.9v3h-2.4z", black],
    ],
    exit: [
      ["M2 3h20v18H2z", go],
      ["M6.5 17.5l6.8-6.8-2.5-2.5 7.7-1.2-1.2 7.7-2.4-2.4-6.8 6.8z", white],
    ],
  };
  return shapes[kind].map(([path, colour]) => ({ path, colour }));
}

export function paintSign(
  { context, colours }: Lettering,
  thing: Thing | { kind: "light" },
  lit: Lit,
  { x, y }: Point,
  size: number,
): void {
  context.save();
  context.translate(x - size / 2, y - size / 2);
  context.scale(size / SIGN_BOX, size / SIGN_BOX);
  for (const { path, colour } of signShapes(thing.kind, colours, lit)) {
    context.fillStyle = colour;
    context.fill(new Path2D(path));
  }
  if (thing.kind === "limit") {
    Object.assign(context, { fillStyle: LIGHT.ink, font: `700 11px ${FONTS}`, textAlign: "center" });
    context.fillText(limitFigure(thing.speed), 12, 12.6, 15);
  }
  context.restore();
}
