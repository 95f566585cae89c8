// The fundamental diagram of Explore and Compare: curves from the workers, with the running roads on top.
import { computed, signal } from "@preact/signals";
import { max } from "d3-array";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Choice } from "../controls/Choice";
import { Switch } from "../controls/Switch";
import type { Metric } from "../engine/pkg/twolane";
import { hasDetector } from "../engine/things";
import { useOffer } from "../export/offers";
import type { Road } from "../play/road";
import { change, link } from "../state/link";
import { useStudy } from "../sweep/useStudy";
import { t } from "../text";
import { distance } from "../words/units";
import { chartFiles } from "./chartFiles";
import { DensityChart } from "./diagram/DensityChart";
import { DotNote } from "./diagram/DotNote";
import { curveSettings, useLiveDots } from "./liveDots";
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
  return link.value.roads.some(({ density }) => density > shortRange());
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

export function Diagram({ roads }: { roads: Road[] }): JSX.Element {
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
  const xMax = heldRange ?? (wantsFullRange.value || needsFullRange() ? 1 : shortRange());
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
  const subject = chart && {
    chart,
    overlay,
    leastTop: isFlow ? highestMinute.value : 0,
    namesOnCurves: true,
    namesSlopes: isFlow && only !== undefined,
    markerEvery: only ? undefined : 3,
  };
  useOffer(subject && chartFiles(t.exports.diagram(t.quantities[shown]), subject, () => findings.csv()));

  const shortened =
    !findings.isStale && found?.curves.find((curve, index) => curve.scenario.length < (scenarios[index]?.length ?? 0));
  const caption = scenarios.some(hasDetector)
    ? t.detector.caption
    : only && shown === "flow"
      ? t.slopes.caption
      : t.diagram.captionOfRoads;
  const [road] = roads;
  return (
    <>
      <div class="card-head">
        <h2>
          {shown === "flow" ? t.diagram.title : t.quantities[shown]} <small>{t.diagram.term}</small>
        </h2>
        <Progress findings={findings} />
        <p>{shortened ? t.diagram.shortened(distance(shortened.scenario.length)) : caption}</p>
      </div>
      {subject ? (
        <DensityChart
          subject={subject}
          isStale={findings.isStale}
          density={link.value.scenario.density}
          onDensity={(density) => change({ density: density.toFixed(3) }, true)}
          onDrag={onDrag}
        />
      ) : (
        <p class="chart empty">{t.figures.computing}</p>
      )}
      {only && road && <DotNote road={road} chart={findings.isStale ? undefined : found} isDone={findings.isDone} />}
    </>
  );
}
