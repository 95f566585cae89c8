// Words along the foot of the fundamental diagram: why it rises, where its top is, and why it falls.
import { least, range } from "d3-array";
import type { JSX } from "preact";
import type { Chart } from "../../engine/pkg/twolane";
import { t } from "../../text";
import { type ChartGeometry, textWidth } from "../geometry";
import { looksOf } from "../look";
import { isMostlyTrucks, slopesOf } from "./slopes";

export const SLOPE_LABELS_HEIGHT = 32;
const LINE = 13;
const GAP = 6;
const SHORTEST_BAR = 6;
/** `textWidth` is generous, and these words have narrow letters. */
const TIGHTNESS = 0.94;

interface Label {
  lines: string[];
  middle: number;
}

export function SlopeLabels({ chart, geometry }: { chart: Chart; geometry: ChartGeometry }): JSX.Element | null {
  const { x, y, left, right, bottom, em, colours } = geometry;
  const [curve] = chart.curves;
  if (!curve) return null;
  const { topFrom, topTo, end, flowAt, stretchAt } = slopesOf(chart, curve);
  if (topFrom === 0) return null;

  const place = (density: number): number => Math.min(right, x.place(density));
  const halfWidth = (...lines: string[]): number =>
    Math.max(...lines.map((line) => TIGHTNESS * textWidth(line, em))) / 2;
  const baseline = ({ lines }: Label, index: number): number => bottom - (5 + (lines.length - 1 - index) * LINE) * em;
  const isUnderCurve = (label: Label): boolean =>
    label.lines.every((line, index) =>
      [-1, 1].every((side) => {
        const edge = label.middle + side * halfWidth(line);
        return y.place(flowAt(x.valueAt(edge))) <= baseline(label, index) - 0.7 * LINE * em;
      }),
    );
  /** The first wording that fits between two places, as near to their middle as the curve allows. */
  const fitted = (wordings: string[][], from: number, to: number): Label | undefined =>
    wordings
      .map((lines) => {
        const middles = range(from + halfWidth(...lines), to - halfWidth(...lines) + 1, 2);
        const labels = middles.map((middle) => ({ lines, middle })).filter(isUnderCurve);
        return least(labels, ({ middle }) => Math.abs(middle - (from + to) / 2));
      })
      .find(Boolean);

  const words = t.slopes.short;
  const kind = t.slopes.kind(isMostlyTrucks(curve));
  const aroundTheTop = (leastHalf: number): [number, number] => {
    const middle = (place(topFrom) + place(topTo)) / 2;
    const half = Math.max(middle - place(topFrom), leastHalf);
    return [Math.max(left, middle - half), Math.min(right, middle + half)];
  };
  const [topStart, topEnd] = aroundTheTop(halfWidth(...words.top) + 0.5);
  const [barStart, barEnd] = aroundTheTop((SHORTEST_BAR * em) / 2);
  // A bar over the words spans the top, and a stem leads to its curve, so that it is not taken for the top of another.
  const roof = bottom - SLOPE_LABELS_HEIGHT * em;
  const peak = y.place(Math.max(flowAt(topFrom), flowAt((topFrom + topTo) / 2), flowAt(topTo)));
  const ownColour = looksOf(chart.curves, colours)[0]?.colour;
  const last = Math.min(end, x.valueAt(right));
  const labels = [
    stretchAt(topFrom / 4) === "few" ? fitted(words.few(kind), left, topStart - GAP * em) : undefined,
    fitted([words.top], topStart, topEnd),
    ["many", "standing"].includes(stretchAt(last))
      ? fitted(words.many(kind), topEnd + GAP * em, place(last))
      : undefined,
  ];
  return (
    <g class="slope-labels" fill={colours.faint} font-style="italic" text-anchor="middle">
      {peak < roof && (
        <g stroke={ownColour} stroke-width={em}>
          <path d={`M${barStart} ${roof}H${barEnd}`} />
          <path d={`M${(barStart + barEnd) / 2} ${roof}V${peak}`} stroke-dasharray={`${em} ${3 * em}`} />
        </g>
      )}
      {labels.map(
        (label) =>
          label && (
            <text fill={label.lines === words.top ? ownColour : undefined}>
              {label.lines.map((line, index) => (
                <tspan x={label.middle} y={baseline(label, index)}>
                  {index > 0 && " "}
                  {line}
                </tspan>
              ))}
            </text>
          ),
      )}
    </g>
  );
}
