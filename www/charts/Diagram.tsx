// The fundamental diagram of Explore and Compare: curves from the workers, with the running roads on top.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Choice } from "../controls/Choice";
import { metrics, named } from "../engine/catalogue";
import { changed } from "../engine/links";
import type { Chart } from "../engine/types";
import { chartFiles } from "../export/charts";
import { useOffer } from "../export/offers";
import type { Road } from "../play/road";
import { change, link } from "../state/link";
import { type Findings, useStudy } from "../sweep/useStudy";
import { ChartBox } from "./ChartBox";
import { curveSetting, useLiveDots } from "./liveDots";

const DIAGRAM_METRICS = { flow: "Flow", speed: "Speed", lane_changes: "Lane changes", left_share: "Lane share" };
/** Trucks matter below this density, so the diagram shows more only when asked or when a road is beyond it. */
const LIGHT_TRAFFIC = 0.4;

/** For example "4096 cells", or "500 and 1000 cells". */
export function ringLengths(chart: Chart | undefined): string {
  const lengths = new Set(chart?.curves.map((curve) => changed(curve.scenario, {}).values.length));
  return `${[...lengths].join(" and ") || "…"} cells`;
}

export function Progress({ findings }: { findings: Findings }): JSX.Element | null {
  const { isDone, isStale, progress } = findings;
  return isDone && !isStale ? null : (
    <progress value={isStale ? 0 : progress} aria-label="Progress of the computation" />
  );
}

export function Diagram({ roads }: { roads: Road[] }): JSX.Element {
  const [metric, setMetric] = useState<keyof typeof DIAGRAM_METRICS>("flow");
  const scenarios = link.value.roads;
  const settings = scenarios.map(({ text }) => curveSetting(text));
  const [only = ""] = settings;
  const findings = useStudy(settings.length === 1 ? { diagram: [only, metric] } : { overlay: [settings, metric] });
  const [wantsAll, setWantsAll] = useState(false);
  const needsAll = scenarios.some(({ values }) => Number(values.density) > LIGHT_TRAFFIC);
  const xMax = wantsAll || needsAll ? 1 : LIGHT_TRAFFIC;
  const [found] = findings.charts;
  const chart = useMemo(() => found && { ...found, x_max: xMax }, [found, xMax]);
  const lengths = useMemo(() => ringLengths(found), [found?.curves.map((curve) => curve.scenario).join()]);
  const overlay = useLiveDots(roads, settings, found?.y.name ?? metric);
  const subject = chart && { chart, overlay, markerEvery: roads.length > 1 ? 3 : undefined };
  useOffer(subject && chartFiles(`${named(metrics, metric).label} diagram`, subject, () => findings.csv()));

  const setDensity = (density: number): void => void change({ density: Math.min(1, Math.max(0, density)).toFixed(3) });
  return (
    <>
      <div class="card-bar">
        <Choice label="Y axis" options={DIAGRAM_METRICS} value={metric} onChange={setMetric} />
        <label class="check">
          <input
            type="checkbox"
            checked={xMax === 1}
            disabled={needsAll}
            onChange={(event) => setWantsAll(event.currentTarget.checked)}
          />
          Up to a full road
        </label>
      </div>
      {subject ? (
        <ChartBox
          subject={subject}
          isStale={findings.isStale}
          action={{ hint: "sets the density", run: ({ x }) => setDensity(x) }}
        />
      ) : (
        <div class="chart" />
      )}
      <p class="card-note">
        <span>For a ring of {lengths}. Pale or hollow: unsettled.</span>
        <Progress findings={findings} />
      </p>
    </>
  );
}
