// The fundamental diagram of Explore and Compare: curves from the workers, with the running roads on top.
import { computed, effect, signal } from "@preact/signals";
import { max } from "d3-array";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Choice } from "../controls/Choice";
import { Switch } from "../controls/Switch";
import { isOpen } from "../engine/ends";
import type { Metric } from "../engine/pkg/twolane";
import { hasDetector } from "../engine/things";
import { useOffer } from "../export/offers";
import type { Road } from "../play/road";
import { change, link } from "../state/link";
import { useStudy } from "../sweep/useStudy";
import { t } from "../text";
import { roadLetter } from "../words/charts";
import { distance, flow } from "../words/units";
import { chartFiles } from "./chartFiles";
import { arrivalsFor } from "./diagram/arrivals";
import { DensityChart } from "./diagram/DensityChart";
import { DotNote } from "./diagram/DotNote";
import { SIDES, sidesShown } from "./diagram/openDots";
import { OpenNote } from "./diagram/OpenNote";
import { slopesOf } from "./diagram/slopes";
import { curveSettings, dotDensity, useLiveDots } from "./liveDots";
import { Progress } from "./Progress";

const DIAGRAM_METRICS = ["flow", "speed", "lane_changes", "left_share"] as const satisfies Metric[];
/**
 * The diagram shows more than these densities only when asked, or when a road is beyond them.
 * Roads differ in light traffic. A single curve goes on until its fall is plain.
 */
const SHORT_RANGES = { oneRoad: 0.6, severalRoads: 0.4 };

const metric = signal<Metric>("flow");
const wantsFullRange = signal(false);

function shortRange(): number {
  return link.value.roads.length === 1 ? SHORT_RANGES.oneRoad : SHORT_RANGES.severalRoads;
}

function needsFullRange(): boolean {
  return link.value.roads.some((road) => !isOpen(road) && road.density > shortRange());
}

/** An open road finds its own densities. The axis grows for them, and stays so until another diagram is shown. */
function useOpenRoadsBeyondRange(roads: Road[], diagram: string): boolean {
  const [reachedOn, setReachedOn] = useState<string>();
  const isBeyond = (road: Road): boolean => {
    const sides = roads.length === 1 ? sidesShown(road) : undefined;
    const densities = sides ? SIDES.map((side) => sides[side]?.density ?? 0) : [dotDensity(road.readout.value)];
    return road.readout.value.open !== null && densities.some((density) => density > shortRange());
  };
  useEffect(
    () =>
      effect(() => {
        if (roads.some(isBeyond)) setReachedOn(diagram);
      }),
    [roads, diagram],
  );
  return reachedOn === diagram;
}

export function DiagramOptions(): JSX.Element {
  const options = Object.fromEntries(DIAGRAM_METRICS.map((name) => [name, t.quantities[name]])) as Record<
    Metric,
    string
  >;
  return (
    <>
      <Choice
        label={t.more.yAxis}
        showsLabel
        options={options}
        value={metric.value}
        onChange={(name) => (metric.value = name)}
      />
      <Switch
        label={t.more.fullRange}
        isOn={wantsFullRange.value || needsFullRange()}
        disabled={needsFullRange()}
        onChange={(isOn) => (wantsFullRange.value = isOn)}
      />
    </>
  );
}

/** `children` stand beside its title. */
export function Diagram({ roads, children }: { roads: Road[]; children?: ComponentChildren }): JSX.Element {
  const shown = metric.value;
  const scenarios = link.value.roads;
  const settings = scenarios.map(curveSettings);
  const only = settings.length === 1 ? settings[0] : undefined;
  const findings = useStudy(
    { topic: only ? { diagram: shown } : { overlay: shown }, roads: settings },
    { allCores: true },
  );
  // The axis must not slide away under a drag.
  const [heldRange, holdRange] = useState<number>();
  const isBeyond = useOpenRoadsBeyondRange(roads, JSON.stringify([settings, scenarios.map(isOpen)]));
  const xMax = heldRange ?? (isBeyond || wantsFullRange.value || needsFullRange() ? 1 : shortRange());
  const onDrag = (isDragging: boolean): void => {
    if (!isDragging && xMax === 1) wantsFullRange.value = true;
    holdRange(isDragging ? xMax : undefined);
  };
  const [found] = findings.charts;
  const chart = useMemo(() => found && { ...found, x_max: xMax }, [found, xMax]);
  const overlay = useLiveDots(
    roads,
    settings,
    DIAGRAM_METRICS.find((name) => name === found?.y.quantity) ?? shown,
    findings.isStale ? undefined : found,
  );
  const highestMinute = useMemo(
    () =>
      computed(
        () =>
          max(
            roads.flatMap((road) => road.detectors.value.flatMap(({ minutes }) => minutes)),
            ({ flow }) => flow,
          ) ?? 0,
      ),
    [roads],
  );
  const isFlow = found?.y.quantity === "flow";
  // After a long limit, an open road is faster than its loop ever is.
  const fastestSide = found?.y.quantity === "speed" ? (scenarios.find(isOpen)?.vmax ?? 0) : 0;
  const subject = chart && {
    chart,
    overlay,
    leastTop: isFlow ? highestMinute.value : fastestSide,
    namesOnCurves: true,
    namesSlopes: isFlow && only !== undefined,
  };
  useOffer(subject && chartFiles(t.exports.diagram(t.quantities[shown]), subject, () => findings.csv()));

  const shortened =
    !findings.isStale && found?.curves.find((curve, index) => curve.scenario.length < (scenarios[index]?.length ?? 0));
  const stillRising = useMemo(
    () =>
      chart && isFlow && !findings.isStale
        ? chart.curves.flatMap((curve, road) => {
            const { topTo, end } = slopesOf(chart, curve);
            return xMax <= topTo && topTo < end ? roadLetter(road) : [];
          })
        : [],
    [chart, findings.isStale],
  );
  const firstDensity = useMemo(() => link.value.scenario.density, [JSON.stringify(settings)]);
  const caption = (): string => {
    if (shortened) return t.diagram.shortened(distance(shortened.scenario.length));
    if (scenarios.some(isOpen)) return t.ends.dot[only ? "caption" : "captionOfRoads"];
    if (scenarios.some(hasDetector)) return t.detector.caption;
    if (only && shown === "flow")
      return link.value.scenario.density === firstDensity ? t.slopes.caption : t.slopes.captionWithTrail;
    if (!findings.isDone) return t.diagram.captionOfDrafts;
    return stillRising.length > 0 ? t.diagram.stillRising(stillRising) : t.diagram.captionOfRoads;
  };
  const [road] = roads;
  const setsArrivals = isOpen(link.value.scenario);
  const [pointed, setPointed] = useState<number>();
  const setDensity = (density: number): void => {
    if (!setsArrivals) return void change({ density: density.toFixed(3) }, true);
    const arrivals = chart && arrivalsFor(chart, density);
    setPointed(density);
    if (arrivals && arrivals.inflow !== link.peek().scenario.inflow) change({ inflow: String(arrivals.inflow) }, true);
  };
  const clickAt = (density: number): string | undefined => {
    const arrivals = chart && arrivalsFor(chart, density);
    return arrivals && t.ends.dot[arrivals.isPastTheTop ? "pastTheTop" : "sets"](flow(arrivals.inflow));
  };
  const current = findings.isStale ? undefined : found;
  return (
    <>
      <div class="card-head">
        <h2>
          {shown === "flow" ? t.diagram.title : t.quantities[shown]} <small>{t.diagram.term}</small>
        </h2>
        <Progress findings={findings} />
        {children}
        <p>{caption()}</p>
      </div>
      {subject ? (
        <DensityChart
          subject={subject}
          isStale={findings.isStale}
          density={setsArrivals && road ? (pointed ?? dotDensity(road.readout.peek())) : link.value.scenario.density}
          onDensity={setDensity}
          meaning={setsArrivals ? { keys: t.ends.dot.keys, at: clickAt } : undefined}
          onDrag={onDrag}
        />
      ) : (
        <p class="chart empty">{t.figures.computing}</p>
      )}
      {only &&
        road &&
        (setsArrivals ? (
          <OpenNote road={road} chart={current} />
        ) : (
          <DotNote road={road} chart={current} isDone={findings.isDone} />
        ))}
    </>
  );
}
