import type { ComponentChildren, JSX } from "preact";
import type { Point } from "../engine/pkg/twolane";

interface Props {
  at: Point;
  /** Of the box that it must stay in. */
  width: number;
  children: ComponentChildren;
}

/** Beside a point, on the side that has more room. */
export function Tooltip({ at: { x, y }, width, children }: Props): JSX.Element {
  const across = x > width / 2 ? { right: `${Math.max(0, width - x - 40)}px` } : { left: `${Math.max(0, x - 40)}px` };
  return (
    <p class={y < 80 ? "tooltip below" : "tooltip"} style={{ top: `${y}px`, ...across }}>
      {children}
    </p>
  );
}
