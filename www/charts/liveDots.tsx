// Running roads on a diagram: a dot for each with its trail, and the points it has visited under this setting.
import { computed, effect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { isSame } from "../engine/links";
import { as_loop, type Chart, type Metric, type Readout, type Sample, type Scenario } from "../engine/pkg/twolane";
import type { Road } from "../play/road";
import { hasSides, SideDots, sidesShown } from "./diagram/openDots";
import type { Subject } from "./Drawing";
import { heightOf } from "./drafts";
import type { ChartGeometry } from "./geometry";
import { type Look, seriesLook } from "./look";
import { Marker } from "./Plot";

const TRAIL_LENGTH = 30;
const MOST_POINTS = 200;

/** A curve stands for a scenario as a loop, apart from its density, and from detectors, which change nothing. */
export function curveSettings(scenario: Scenario): Scenario {
  const loop = as_loop(scenario);
  return { ...loop, density: 0, vehicles: null, things: loop.things.filter(({ kind }) => kind !== "detector") };
}

/** That of an open road comes and goes, so it is averaged as the flow is. */
export function dotDensity({ means, density }: Readout): number {
  return means.real_density?.mean ?? density;
}

/** What tells one visited point from another. */
function placeOf({ open, settings, density }: Readout): string | number {
  return open ? settings : density;
}

/** Each minute of a road's detectors as a cross, the way that motorway data is plotted. */
function DetectorMinutes({
  road,
  metric,
  geometry,
  look,
}: Omit<Props, "visits" | "longRun" | "isAlone">): JSX.Element | null {
  if (metric !== "flow" && metric !== "speed") return null;
  const arm = 2.6 * geometry.em;
  const crosses = road.detectors.value
    .flatMap(({ minutes }) => minutes)
    .flatMap((minute) => {
      if (minute.density === null) return [];
      const x = geometry.x.place(minute.density);
      const y = geometry.y.place(minute[metric] ?? 0);
      return x <= geometry.right && y >= geometry.top ? [`M${x - arm} ${y}h${2 * arm}m${-arm} ${-arm}v${2 * arm}`] : [];
    });
  return (
    <path class="minutes" d={crosses.join("")} stroke={look.colour} stroke-width={1.2 * geometry.em} opacity={0.75} />
  );
}

function isSteady(readout: Readout | undefined): boolean {
  return readout !== undefined && readout.settling !== "drifting";
}

/** What one road has measured under one setting, whatever its density. */
class Visits {
  readonly points = new Map<string | number, Readout>();
  trail: Readout[] = [];

  note(readout: Readout): void {
    if (readout.averaged === 0 || readout.step === this.trail.at(-1)?.step) return;
    // A line from one density to the next would zigzag across the chart. The points tell that way.
    const here = this.trail.filter((earlier) => placeOf(earlier) === placeOf(readout));
    this.trail = [...here.slice(-TRAIL_LENGTH), readout];
    const isBetter = isSteady(readout) || !isSteady(this.points.get(placeOf(readout)));
    if (!isBetter) return;
    this.points.set(placeOf(readout), readout);
    const fleeting = [...this.points.values()].find((point) => !isSteady(point)) ?? readout;
    if (this.points.size > MOST_POINTS) this.points.delete(placeOf(fleeting));
  }
}

function sampleOf(readout: Readout, metric: Metric): Sample[] {
  const y = readout.means[metric]?.mean;
  return y === undefined ? [] : [{ x: dotDensity(readout), y, error: null, settled: readout.settling === "settled" }];
}

interface Props {
  road: Road;
  visits: Visits;
  metric: Metric;
  geometry: ChartGeometry;
  look: Look;
  /** Only then is there room for both sides of a bottleneck. */
  isAlone: boolean;
  /** The height of its curve, once there is one. */
  longRun: ((density: number) => number) | undefined;
}

function LiveDot({ road, visits, metric, geometry, look, longRun, isAlone }: Props): JSX.Element {
  const { em, colours } = geometry;
  const placed = (readouts: Readout[]): Sample[] =>
    readouts
      .flatMap((readout) => sampleOf(readout, metric))
      .map((sample) => ({
        ...sample,
        x: geometry.x.place(sample.x),
        y: Math.max(geometry.top, geometry.y.place(sample.y)),
      }))
      .filter(({ x }) => x <= geometry.right + 1);
  const isOnTheChart = ({ y }: Sample): boolean => y > geometry.top;
  const path = (samples: Sample[]): string => samples.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");
  const dots = (samples: Sample[], radius: number): JSX.Element[] =>
    samples.map(({ x, y, settled }) => (
      <Marker look={look} x={x} y={y} radius={radius * em} fill={settled ? look.colour : colours.paper} />
    ));
  const sides = isAlone && hasSides(metric) ? sidesShown(road) : undefined;
  if (sides) {
    return (
      <g>
        <DetectorMinutes road={road} metric={metric} geometry={geometry} look={look} />
        <SideDots sides={sides} metric={metric} geometry={geometry} />
      </g>
    );
  }
  const now = placed([road.readout.value]);
  const visited = placed([...visits.points.values()]).filter(isOnTheChart);
  return (
    <g>
      <DetectorMinutes road={road} metric={metric} geometry={geometry} look={look} />
      <g class="visited">{dots(visited, 2.2)}</g>
      <polyline
        points={path(placed(visits.trail))}
        fill="none"
        stroke={look.colour}
        stroke-width={3 * em}
        stroke-linecap="round"
        stroke-linejoin="round"
        opacity={0.25}
      />
      {longRun &&
        now.map(({ x, y }) => (
          <path
            d={`M${x} ${y}V${geometry.y.place(longRun(dotDensity(road.readout.value)))}`}
            stroke={look.colour}
            stroke-width={1.2 * em}
          />
        ))}
      {now.map(({ x, y }) => (
        <circle cx={x} cy={y} r={10 * em} fill={look.colour} opacity={0.14} />
      ))}
      <g class="live">{dots(now.filter(isOnTheChart), 4.8)}</g>
      {/* An arrow, since a dot at the edge would claim the edge's value. */}
      {now
        .filter((sample) => !isOnTheChart(sample))
        .map(({ x, y }) => (
          <path d={`M${x} ${y - 6 * em}l${5 * em} ${9 * em}h${-10 * em}z`} fill={look.colour} />
        ))}
    </g>
  );
}

/** New `settings`, one for each road and without its density, start new points. Each dot is tied to its curve in `chart`. */
export function useLiveDots(
  roads: Road[],
  settings: Scenario[],
  metric: Metric,
  chart: Chart | undefined,
): NonNullable<Subject["overlay"]> {
  // A curve has none of an open road's own settings, and of those only the arrivals move a road along its points.
  const ends = roads.map(
    ({ scenario: { value } }) =>
      value.inflow !== null && [value.meter, value.things.filter(({ kind }) => kind !== "detector")],
  );
  const visits = useMemo(() => roads.map(() => new Visits()), [roads, JSON.stringify([settings, ends])]);
  useLayoutEffect(() => {
    // A readout of the next setting can come before this component has heard of it.
    const isRunning = roads.map((road, index) =>
      computed(() => isSame(curveSettings(road.scenario.value), settings[index])),
    );
    return effect(() =>
      roads.forEach((road, index) => {
        if (isRunning[index]?.value) visits[index]?.note(road.readout.value);
      }),
    );
  }, [visits]);
  const heights = useMemo(() => chart?.curves.map((curve) => heightOf(chart, curve)), [chart]);
  return (geometry) => (
    <>
      {roads.map((road, index) => (
        <LiveDot
          road={road}
          visits={visits[index] ?? new Visits()}
          metric={metric}
          geometry={geometry}
          isAlone={roads.length === 1}
          longRun={heights?.[index]}
          look={{ ...seriesLook(index, geometry.colours), ...(roads.length === 1 && { colour: geometry.colours.ink }) }}
        />
      ))}
    </>
  );
}
