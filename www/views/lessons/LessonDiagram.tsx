// The fundamental diagram of a lesson whose roads differ only in density, with a named dot for each.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { DensityChart } from "../../charts/diagram/DensityChart";
import type { ChartGeometry } from "../../charts/geometry";
import { curveSettings } from "../../charts/liveDots";
import type { Road } from "../../play/road";
import { change } from "../../state/link";
import { useStudy } from "../../sweep/useStudy";
import { t } from "../../text";

/** The rise stays wide enough to drag along. A fuller road widens the axis. */
const USUAL_RANGE = 0.4;
/** Room for the dots' names above the curve, in vehicles per step. */
const LEAST_TOP = 0.35;

interface DotProps {
  road: Road;
  name: string;
  isNamedAbove: boolean;
  geometry: ChartGeometry;
}

function Dot({ road, name, isNamedAbove, geometry }: DotProps): JSX.Element {
  const { x, y, left, right, top, bottom, em, colours } = geometry;
  const { density, means } = road.readout.value;
  const at = { x: x.place(density), y: Math.max(top, y.place(means.flow?.mean ?? 0)) };
  const along = (at.x - left) / (right - left);
  return (
    <g fill={colours.ink}>
      <circle cx={at.x} cy={at.y} r={5.5 * em} stroke={colours.paper} stroke-width={1.5 * em} />
      <text
        x={at.x + (along < 0.2 ? 8 * em : 0)}
        y={isNamedAbove ? at.y - 10 * em : Math.min(bottom - 4 * em, at.y + 20 * em)}
        text-anchor={along < 0.2 ? "start" : along > 0.85 ? "end" : "middle"}
        font-size={12 * em}
        font-weight={600}
      >
        {name}
      </text>
    </g>
  );
}

interface Props {
  roads: Road[];
  names: string[];
  /** Until then its curve is measured out of sight. */
  isShown: boolean;
}

/** Dragging along it sets the density of the last road. */
export function LessonDiagram({ roads, names, isShown }: Props): JSX.Element | null {
  const scenarios = roads.map((road) => road.scenario.value);
  const density = scenarios.at(-1)?.density ?? 0;
  const findings = useStudy({ topic: { diagram: "flow" }, roads: scenarios.slice(0, 1).map(curveSettings) });
  const [found] = findings.charts;
  const range = density > USUAL_RANGE ? 1 : USUAL_RANGE;
  const chart = useMemo(() => found && { ...found, x_max: range, curves: found.curves.slice(0, 1) }, [found, range]);
  if (!isShown) return null;

  const isRough = chart?.curves.some(({ samples }) => samples.some(({ x, settled }) => x <= range && !settled));
  const overlay = (geometry: ChartGeometry): JSX.Element => (
    <>
      {roads.map((road, index) => (
        <Dot road={road} name={names[index] ?? ""} isNamedAbove={index === 0} geometry={geometry} />
      ))}
    </>
  );
  return (
    <section class="card lesson-diagram" aria-label={t.lessons.diagram.title}>
      <div class="card-head">
        <h3>{t.lessons.diagram.title}</h3>
        <p>{isRough && !findings.isDone ? t.lessons.diagram.rough : t.lessons.diagram.key}</p>
      </div>
      {chart ? (
        <DensityChart
          subject={{ chart, overlay, hasNoLegend: true, leastTop: LEAST_TOP }}
          isStale={false}
          density={density}
          onDensity={(wanted) => change({ "lesson.density": Math.min(wanted, range).toFixed(3) }, true)}
        />
      ) : (
        <p class="chart empty">{t.figures.computing}</p>
      )}
    </section>
  );
}
