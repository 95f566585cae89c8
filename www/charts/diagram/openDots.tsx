// An open road on the diagram of its loop: the traffic before a bottleneck, and after it.
import { greatest, least } from "d3-array";
import type { JSX } from "preact";
import type { Metric, Sides, Traffic } from "../../engine/pkg/twolane";
import type { Road } from "../../play/road";
import { t } from "../../text";
import { TYPE_SIZE } from "../../theme/type";
import { type ChartGeometry, textWidth } from "../geometry";

export const SIDES = ["before", "after"] as const;
/** In ems. On a lower chart the names of the dots would cover those of the curves, so only the key below has them. */
const LOWEST_NAMED = 170;

/** Those of the selected thing, or else of the one that thins the traffic most. An exit does that without holding anybody up. */
export function sidesShown(road: Road): Sides | undefined {
  const { things } = road.scenario.value;
  const all = (road.readout.value.open?.sides ?? []).filter(({ before, after }) => before ?? after);
  const indexOf = ({ cause }: Sides): number => (cause.type === "thing" ? cause.index : -1);
  const bottlenecks = all.filter((sides) => things[indexOf(sides)]?.kind !== "exit");
  return (
    all.find((sides) => indexOf(sides) === road.selectedThing.value) ??
    greatest(bottlenecks, ({ before, after }) => (before?.density ?? 0) - (after?.density ?? 0))
  );
}

/** Only these are measured on a stretch. */
export function hasSides(metric: Metric): boolean {
  return metric === "flow" || metric === "speed";
}

export function SideMark({ side, x, y, size, colour }: MarkProps): JSX.Element {
  if (side === "after") return <circle cx={x} cy={y} r={size} fill={colour} />;
  return <rect x={x - 0.9 * size} y={y - 0.9 * size} width={1.8 * size} height={1.8 * size} fill={colour} />;
}

interface MarkProps {
  side: (typeof SIDES)[number];
  x: number;
  y: number;
  size: number;
  colour: string;
}

export function SideDots({
  sides,
  metric,
  geometry,
}: {
  sides: Sides;
  metric: Metric;
  geometry: ChartGeometry;
}): JSX.Element {
  const { em, colours, left, right, top } = geometry;
  const heightOf = ({ density, flow }: Traffic): number => (metric === "flow" ? flow : flow / density);
  const dots = SIDES.flatMap((side) => {
    const traffic = sides[side];
    if (!traffic || !Number.isFinite(heightOf(traffic))) return [];
    return [{ side, x: geometry.x.place(traffic.density), y: geometry.y.place(heightOf(traffic)) }];
  }).filter(({ x, y }) => x <= right + 1 && y >= top - 20 * em);
  const highest = least(dots, ({ y }) => y)?.side;
  return (
    <g class="side-dots" font-size={TYPE_SIZE * em} font-weight={700} fill={colours.ink}>
      <polyline
        points={dots.map(({ x, y }) => `${x},${y}`).join(" ")}
        stroke={colours.ink}
        stroke-width={em}
        stroke-dasharray="2 3"
      />
      {dots.map(({ side, x, y }) => {
        const text = t.ends.dot[side];
        const half = textWidth(text, em) / 2;
        // One name above and one below, so that they stay apart where the dots meet.
        const isAbove = side === highest && y - 18 * em > top;
        const below = side !== highest && y < top + 24 * em ? 34 : 21;
        const rise = isAbove ? 12 : y > geometry.bottom - 22 * em ? 26 : -below;
        return (
          <g>
            <circle cx={x} cy={y} r={10 * em} opacity={0.14} />
            <SideMark side={side} x={x} y={y} size={4.8 * em} colour={colours.ink} />
            {geometry.bottom - top >= LOWEST_NAMED * em && (
              <text
                x={Math.max(left + half, Math.min(right - half, x))}
                y={y - rise * em}
                text-anchor="middle"
                stroke={colours.paper}
                stroke-width={4 * em}
                stroke-linejoin="round"
                paint-order="stroke"
              >
                {text}
              </text>
            )}
          </g>
        );
      })}
    </g>
  );
}
