// Running roads on a diagram: a dot for each with its trail, and the points it has visited under this setting.
import { computed, effect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { changed } from "../engine/links";
import type { Readout, Sample } from "../engine/types";
import type { Road } from "../play/road";
import type { Subject } from "./Drawing";
import type { Frame } from "./frame";
import { type Look, seriesLook } from "./look";
import { Marker } from "./Plot";

const TRAIL_LENGTH = 30;
const MOST_POINTS = 200;

/** What one road has measured under one setting, whatever its density. */
class Visits {
  readonly points = new Map<number, Readout>();
  trail: Readout[] = [];

  note(readout: Readout): void {
    if (readout.averaged === 0 || readout.step === this.trail.at(-1)?.step) return;
    this.trail = [...this.trail.slice(-TRAIL_LENGTH), readout];
    const isBetter = readout.settled || !this.points.get(readout.density)?.settled;
    if (!isBetter) return;
    this.points.set(readout.density, readout);
    const fleeting = [...this.points.values()].find((point) => !point.settled) ?? readout;
    if (this.points.size > MOST_POINTS) this.points.delete(fleeting.density);
  }
}

function sampleOf(readout: Readout, metric: string): Sample[] {
  const y = readout.means[metric];
  return y === undefined ? [] : [{ x: readout.density, y, error: null, settled: readout.settled }];
}

interface Props {
  road: Road;
  visits: Visits;
  metric: string;
  frame: Frame;
  look: Look;
}

function LiveDot({ road, visits, metric, frame, look }: Props): JSX.Element {
  const { em, inks } = frame;
  const placed = (readouts: Readout[]): Sample[] =>
    readouts
      .flatMap((readout) => sampleOf(readout, metric))
      .map((sample) => ({ ...sample, x: frame.x.place(sample.x), y: Math.max(frame.top, frame.y.place(sample.y)) }))
      .filter(({ x }) => x <= frame.right + 1);
  const path = (samples: Sample[]): string => samples.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");
  const dots = (samples: Sample[], radius: number): JSX.Element[] =>
    samples.map(({ x, y, settled }) => (
      <Marker look={look} x={x} y={y} radius={radius * em} fill={settled ? look.colour : inks.paper} />
    ));
  const [now, visited] = [placed([road.readout.value]), placed([...visits.points.values()]).sort((a, b) => a.x - b.x)];
  return (
    <g>
      <polyline points={path(visited)} fill="none" stroke={look.colour} stroke-width={em} stroke-dasharray="1 3" />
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
      {now.map(({ x, y }) => (
        <circle cx={x} cy={y} r={10 * em} fill={look.colour} opacity={0.14} />
      ))}
      <g class="live">{dots(now, 4.8)}</g>
    </g>
  );
}

/** A scenario apart from its density, which is what a curve stands for. */
export function curveSetting(scenario: string): string {
  return changed(scenario, { density: "0" }).text;
}

/** New `settings`, one for each road, start new points. */
export function useLiveDots(roads: Road[], settings: string[], metric: string): NonNullable<Subject["overlay"]> {
  const visits = useMemo(() => roads.map(() => new Visits()), [roads, settings.join()]);
  useLayoutEffect(() => {
    // Through two signals, so that the scenario is parsed when it changes and not for every readout.
    const scenarios = roads.map((road) => computed(() => road.readout.value.scenario));
    const running = scenarios.map((scenario) => computed(() => curveSetting(scenario.value)));
    // A readout of the next setting can come before this component has heard of it.
    const note = (road: Road, index: number): void => {
      if (running[index]?.value === settings[index]) visits[index]?.note(road.readout.value);
    };
    return effect(() => roads.forEach(note));
  }, [visits]);
  return useMemo(() => {
    const lookOf = (index: number, inks: Frame["inks"]): Look => ({
      ...seriesLook(index, inks),
      ...(roads.length === 1 && { colour: inks.text }),
    });
    return {
      legend: (inks) =>
        roads.length === 1 ? [{ label: "this road", look: { ...lookOf(0, inks), hasLine: false } }] : [],
      draw: (frame) => (
        <>
          {roads.map((road, index) => (
            <LiveDot
              road={road}
              visits={visits[index] ?? new Visits()}
              metric={metric}
              frame={frame}
              look={lookOf(index, frame.inks)}
            />
          ))}
        </>
      ),
    };
  }, [visits, metric]);
}
