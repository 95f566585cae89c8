// The fundamental diagram of Explore and Compare: curves from the workers, with the running roads on top.
import { computed, signal } from "@preact/signals";
import { max } from "d3-array";
import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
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
import { ChartBox } from "./ChartBox";
import { chartFiles } from "./chartFiles";
import { curveSettings, useLiveDots } from "./liveDots";
import { Progress } from "./Progress";

const DIAGRAM_METRICS = ["flow", "speed", "lane_changes", "left_share"] as const satisfies Metric[];
/** Trucks matter below this density, so the diagram shows more only when asked or when a road is beyond it. */
const LIGHT_TRAFFIC = 0.4;

const metric = signal<Metric>("flow");
const wantsFullRange = signal(false);

function needsFullRange(): boolean {
  return link.value.roads.some(({ density }) => density > LIGHT_TRAFFIC);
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

/** `children` stand at its foot. */
export function Diagram({ roads, children }: { roads: Road[]; children?: ComponentChildren }): JSX.Element {
  const [shown, scenarios] = [metric.value, link.value.roads];
  const settings = scenarios.map(curveSettings);
  const only = settings.length === 1 ? settings[0] : undefined;
  const findings = useStudy(
    { topic: only ? { diagram: shown } : { overlay: shown }, roads: settings },
    { allCores: true },
  );
  const xMax = wantsFullRange.value || needsFullRange() ? 1 : LIGHT_TRAFFIC;
  const [found] = findings.charts;
  const chart = useMemo(() => found && { ...found, x_max: xMax }, [found, xMax]);
  const overlay = useLiveDots(roads, settings, DIAGRAM_METRICS.find((name) => name === found?.y.quantity) ?? shown);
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
  const leastTop = found?.y.quantity === "flow" ? highestMinute.value : 0;
  const subject = chart && { chart, overlay, leastTop, namesOnCurves: true, markerEvery: only ? undefined : 3 };
  useOffer(subject && chartFiles(t.exports.diagram(t.quantities[shown]), subject, () => findings.csv()));

  const shortened =
    !findings.isStale && found?.curves.find((curve, index) => curve.scenario.length < (scenarios[index]?.length ?? 0));
  const caption = scenarios.some(hasDetector)
    ? t.detector.caption
    : only
      ? t.diagram.caption
      : t.diagram.captionOfRoads;
  const setDensity = (density: number): void => void change({ density: Math.min(1, Math.max(0, density)).toFixed(3) });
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
        <ChartBox
          subject={subject}
          isStale={findings.isStale}
          action={{ hint: t.diagram.sets, run: ({ x }) => setDensity(x) }}
        />
      ) : (
        <p class="chart empty">{t.figures.computing}</p>
      )}
      {children}
    </>
  );
}
