// The student's diagram: at first only their counts, and in the end the long-run curve through them.
import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { DensityChart } from "../../../charts/diagram/DensityChart";
import { slopesOf } from "../../../charts/diagram/slopes";
import type { ChartGeometry } from "../../../charts/geometry";
import { curveSettings } from "../../../charts/liveDots";
import { useDrawing } from "../../../charts/useDrawing";
import type { Chart } from "../../../engine/pkg/twolane";
import { isPrinting } from "../../../state/preferences";
import { useStudy } from "../../../sweep/useStudy";
import { t } from "../../../text";
import * as units from "../../../words/units";
import { note } from "../answers";
import { type Counts, MINUTE } from "./counts";

const words = t.lessons.each.counting;
const EMPTY_AXES: Chart = {
  heading: "against_density",
  kind: "sweep",
  x: { quantity: "density", unit: "vehicles_per_cell", log: false },
  y: { quantity: "flow", unit: "vehicles_per_step_per_lane", log: false },
  x_max: 1,
  curves: [],
};
/** In vehicles per step: room for the highest guess, so that the axis gives nothing away. */
const HIGHEST_FLOW = 1;
/** The task is done by coming to rest at this share of the highest flow, and not by sweeping past. */
const NEAR_ENOUGH = 0.93;
const RESTING_MS = 500;

function Marks({ counts, geometry }: { counts: Counts; geometry: ChartGeometry }): JSX.Element {
  const { x, y, top, bottom, right, em, colours } = geometry;
  const phase = counts.phase.value;
  const here = x.place(counts.road.scenario.value.density);
  const isGuessing = counts.round.value > 0 && (phase === "waiting" || phase === "counting");
  const heightOf = (passed: number): number => y.place(passed / MINUTE);
  const guess = (at: number, passed: number, colour: string): JSX.Element => (
    <circle cx={at} cy={heightOf(passed)} r={5 * em} fill={colours.paper} stroke={colour} stroke-width={1.5 * em} />
  );
  const label = (text: string, at: number, passed: number, colour: string): JSX.Element => {
    const side = at > 0.75 * right ? -1 : 1;
    return (
      <text
        x={at + side * 10 * em}
        y={heightOf(passed) + 4 * em}
        text-anchor={side > 0 ? "start" : "end"}
        font-size={12 * em}
        font-weight={600}
        fill={colour}
      >
        {text}
      </text>
    );
  };
  const last = counts.done.value.at(-1);
  return (
    <g>
      {phase !== "counted" && (
        <path d={`M${here} ${top}V${bottom}`} stroke={colours.focus} stroke-width={1.5 * em} stroke-dasharray="4 4" />
      )}
      {counts.done.value.map((count) => {
        const at = x.place(count.density);
        return (
          <g>
            {count.guess !== undefined && phase !== "free" && (
              <>
                <path
                  d={`M${at} ${heightOf(count.guess)}V${heightOf(count.passed)}`}
                  stroke={colours.edge}
                  stroke-width={em}
                />
                {guess(at, count.guess, colours.edge)}
              </>
            )}
            <circle class="counted" cx={at} cy={heightOf(count.passed)} r={5 * em} fill={colours.ink} />
          </g>
        );
      })}
      {phase === "counted" && last && label(words.perMinute(last.passed), here, last.passed, colours.ink)}
      {isGuessing && guess(here, counts.guess.value, colours.focus)}
      {isGuessing && label(words.guess, here, counts.guess.value, colours.focus)}
    </g>
  );
}

/** The pointer moves the guess, as its slider does. */
function Sketchpad({ counts }: { counts: Counts }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const { geometry, layers, pointOf, isInside } = useDrawing({ chart: EMPTY_AXES, leastTop: HIGHEST_FLOW }, box);
  const takesGuess = counts.round.value > 0 && counts.phase.value === "waiting";
  const point = (event: MouseEvent): void => {
    const at = pointOf(event);
    if (!takesGuess || !isInside(at)) return;
    counts.guess.value = Math.max(0, Math.min(MINUTE, Math.round(MINUTE * geometry.y.valueAt(at.y))));
  };
  return (
    <div
      ref={box}
      class={takesGuess ? "chart clickable" : "chart"}
      onClick={point}
      onPointerMove={(event) => event.buttons === 1 && event.pointerType !== "touch" && point(event)}
    >
      {layers(!isPrinting.value && <Marks counts={counts} geometry={geometry} />)}
    </div>
  );
}

export function CountingChart({ counts }: { counts: Counts }): JSX.Element {
  const scenario = counts.road.scenario.value;
  // The curve is measured while the student counts.
  const [found] = useStudy({ topic: { diagram: "flow" }, roads: [curveSettings(scenario)] }).charts;
  const chart = useMemo(() => found && { ...found, curves: found.curves.slice(0, 1) }, [found]);
  const [curve] = chart?.curves ?? [];
  const isFree = counts.phase.value === "free";
  const { density } = scenario;
  useEffect(() => {
    if (!isFree || !chart || !curve || counts.achieved.peek()) return;
    const { flowAt, highestFlow } = slopesOf(chart, curve);
    if (flowAt(density) < NEAR_ENOUGH * highestFlow) return;
    const timer = setTimeout(() => {
      const achieved = words.achieved(units.density(density), units.speed(flowAt(density) / density));
      counts.achieved.value = achieved;
      note(counts.lesson.name, { achieved });
    }, RESTING_MS);
    return () => clearTimeout(timer);
  }, [density, isFree, chart]);
  if (!chart || !isFree || isPrinting.value) return <Sketchpad counts={counts} />;

  return (
    <DensityChart
      subject={{
        chart,
        // The counted dots stay where they are as the curve appears.
        leastTop: HIGHEST_FLOW,
        namesSlopes: true,
        hasNoLegend: true,
        overlay: (geometry) => <Marks counts={counts} geometry={geometry} />,
      }}
      isStale={false}
      density={density}
      onDensity={(wanted) => counts.setDensity(wanted)}
    />
  );
}
