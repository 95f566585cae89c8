// The cars' speed, or on an open road their trip, against the cut-ins, a point for each rule set.
import { extent, max, sort } from "d3-array";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { geometryWithin, textWidth } from "../../charts/geometry";
import { Axes } from "../../charts/Plot";
import { useSize } from "../../controls/useSize";
import { unitOf } from "../../engine/catalogue";
import { refusalOf } from "../../engine/links";
import type { Axis, Metric, Rules, Scenario } from "../../engine/pkg/twolane";
import { boldness, colours } from "../../state/preferences";
import { useStudy } from "../../sweep/useStudy";
import { t } from "../../text";
import { TYPE_SIZE } from "../../theme/type";
import { rate } from "../../words/rules";
import { amount } from "../../words/units";
import { type Entrant, entrantsOf, NEVER_LOOKS_BACK } from "./findings";
import { yardstickOf } from "./yardstick";

const words = t.ranking;
const LINE_HEIGHT = TYPE_SIZE + 1;

function axisOf(quantity: Metric): Axis {
  return { quantity, unit: unitOf(quantity), log: false };
}

/** Heights for labels that are sorted from the top: each near its wish, all apart and between the bounds. */
function spread(wishes: number[], spacing: number, top: number, bottom: number): number[] {
  let last = top - spacing;
  const pushedDown = wishes.map((wish) => (last = Math.max(wish, last + spacing)));
  return pushedDown.map((y, index) => Math.min(y, bottom - (wishes.length - 1 - index) * spacing));
}

interface Props {
  road: Scenario;
  entrants: Entrant[];
  chosen: Rules;
  /** The ranking comes first. */
  isWaiting: boolean;
}

export function Boldness({ road, entrants, chosen, isWaiting }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const sheet = { ...useSize(box), em: boldness.value, colours: colours.value };
  // Nearly all built-in drivers look back, so one who does not shows what they give up.
  const boldRoad: Scenario = {
    ...road,
    rules: "custom",
    to_left: NEVER_LOOKS_BACK.to_left,
    to_right: null,
    motion: "parallel",
  };
  const isBoldPossible = !refusalOf(boldRoad);
  const bold = useStudy(
    { topic: { ranking: ["custom"] }, roads: [boldRoad] },
    { allCores: true, isPatient: true, isCancelled: isWaiting || !isBoldPossible },
  );
  const all = [
    ...entrants.map((entrant) => ({ ...entrant, name: t.rules[entrant.rules].name })),
    ...(bold.isStale ? [] : entrantsOf(bold)).map((entrant) => ({
      ...entrant,
      name: t.workshop.bold,
      rules: undefined,
    })),
  ];
  const doAllGrow = entrants.length > 0 && entrants.every(({ isOverloaded }) => isOverloaded);
  const metric = doAllGrow ? "line_growth" : yardstickOf(entrants);
  const shown = all.filter(({ isOverloaded }) => doAllGrow || !isOverloaded);
  const points = shown
    .flatMap(({ name, rules, values: { cut_ins, [metric]: value } }) =>
      cut_ins && value ? [{ name, rules, x: cut_ins.y, y: value.y, error: value.error ?? 0 }] : [],
    )
    .sort((a, b) => b.y - a.y);
  const [lowest = 0, highest = 1] = extent(points, ({ y }) => y);
  const widest = max(points, ({ x }) => x) || 0.001;
  const geometry = geometryWithin(
    { x: axisOf("cut_ins"), y: axisOf(metric) },
    { x: [-0.03 * widest, 1.06 * widest], y: [0.98 * lowest, 1.01 * highest + 0.01] },
    sheet,
  );
  const { x, y, em, top, bottom, left, right } = geometry;
  const { ink, faint, series, edge, paper } = sheet.colours;
  const isNamed = ({ rules, y }: (typeof points)[number]): boolean =>
    bottom - top > points.length * LINE_HEIGHT * em ||
    [chosen, "custom", undefined].includes(rules) ||
    y === highest ||
    y === lowest;
  const named = points.filter(isNamed);
  const heights = spread(
    named.map((point) => y.place(point.y)),
    LINE_HEIGHT * em,
    top,
    bottom - 6 * em,
  );
  const description = points
    .map((point) => words.point(point.name, amount(unitOf(metric), point.y), rate(point.x)))
    .join(" ");
  const colourOf = (rules: Rules | undefined): string => (rules === "custom" ? series[1] : rules ? series[0] : faint);
  return (
    <section class="card boldness-card" aria-label={words.boldness}>
      <div class="card-head">
        <h2>{words.boldness}</h2>
        <p>
          {(metric === "car_speed" ? words : t.openRules).boldnessCaption}{" "}
          {shown.length < all.length && t.openRules.boldnessLeavesOut}
        </p>
      </div>
      <div ref={box} class={isWaiting ? "chart stale" : "chart"}>
        {points.length > 0 && sheet.width > 0 && (
          <svg
            viewBox={`0 0 ${sheet.width} ${sheet.height}`}
            role="img"
            aria-label={description}
            font-size={TYPE_SIZE * em}
          >
            <Axes geometry={geometry} />
            {named.map(({ name, rules, ...point }, row) => {
              const from = x.place(point.x);
              const height = heights[row] ?? 0;
              const isRight = from > (left + right) / 2;
              const away = (isRight ? -30 : 30) * em;
              const start = Math.min(from + away, right - (isRight ? 0 : textWidth(name, em)));
              return (
                <g fill={rules === "custom" || rules === chosen ? ink : faint}>
                  <path
                    d={`M${from} ${y.place(point.y)}L${start - away / 10} ${height}`}
                    stroke={edge}
                    stroke-width={0.7}
                  />
                  <text
                    x={start}
                    y={height + 4 * em}
                    text-anchor={isRight ? "end" : "start"}
                    font-weight={rules === chosen ? 700 : 400}
                  >
                    {name}
                  </text>
                </g>
              );
            })}
            {sort(points, ({ rules }) => rules === "custom").map(({ rules, error, ...point }) => (
              <g stroke={colourOf(rules)} stroke-width={1.4 * em}>
                <path
                  d={`M${x.place(point.x)} ${Math.min(bottom, y.place(point.y - error))}V${Math.max(top, y.place(point.y + error))}`}
                />
                <circle
                  cx={x.place(point.x)}
                  cy={y.place(point.y)}
                  r={(rules === "custom" ? 5 : 3.2) * em}
                  fill={rules ? colourOf(rules) : paper}
                />
              </g>
            ))}
          </svg>
        )}
      </div>
    </section>
  );
}
