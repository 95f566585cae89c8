// The fundamental diagram, or another chart of the running road in its place.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { ChartBox } from "../../charts/ChartBox";
import { chartFiles } from "../../charts/chartFiles";
import { Diagram } from "../../charts/Diagram";
import { type Distribution, distribution_chart, distribution_csv } from "../../engine/pkg/twolane";
import { useOffer } from "../../export/offers";
import type { Road } from "../../play/road";
import { t } from "../../text";
import { chartTitle } from "../../words/charts";
import { chartOn, chartShown } from "./options";

function SettlingNote({ road }: { road: Road }): JSX.Element {
  const { settling } = road.readout.value;
  return (
    <p class="card-note" title={t.readouts.settlingHelp[settling]}>
      {t.readouts.settling[settling]}
    </p>
  );
}

/** The chart of platoons is the open road's own, so it is one click from the diagram. */
function ChartSwitch({ to }: { to: "growth" | "diagram" }): JSX.Element {
  return (
    <button class="chart-switch" onClick={() => (chartShown.value = to)}>
      {t.ends.growth[to === "growth" ? "show" : "back"]}
    </button>
  );
}

function DistributionChart({ road, kind }: { road: Road; kind: Distribution }): JSX.Element {
  const { trucks, open } = road.readout.value;
  const words = kind === "growth" ? t.ends.growth : t.diagram[kind];
  const subject = { chart: distribution_chart(road.engine, kind), markerEvery: kind === "profile" ? undefined : 1 };
  // Trucks come and go on an open road, and what they did stays on the chart.
  const hasValues = open ? subject.chart.curves.some(({ samples }) => samples.length > 0) : trucks > 0;
  const lack = kind === "growth" && road.scenario.value.trucks > 0 ? t.ends.growth.none : t.diagram.needsTruck;
  useOffer(chartFiles(chartTitle(subject.chart), subject, () => distribution_csv(road.engine, kind)));
  return (
    <>
      <div class="card-head">
        <h2>{words.title}</h2>
        {kind === "growth" && <ChartSwitch to="diagram" />}
        <p class="wrapping">{words.caption}</p>
      </div>
      {hasValues || (trucks > 0 && kind !== "growth") ? (
        <ChartBox subject={subject} />
      ) : (
        <p class="chart empty">{lack}</p>
      )}
      <SettlingNote road={road} />
    </>
  );
}

export function ChartCard({ road }: { road: Road }): JSX.Element {
  const roads = useMemo(() => [road], [road]);
  const scenario = road.scenario.value;
  const shown = chartOn(scenario);
  return (
    <section
      class={`card chart-card${scenario.inflow === null ? "" : " with-switch"}`}
      aria-label={t.more.charts[shown]}
    >
      {/* Hidden, not removed, so that the points measured so far stay. */}
      <div class="pane" hidden={shown !== "diagram"}>
        <Diagram roads={roads}>{scenario.inflow !== null && <ChartSwitch to="growth" />}</Diagram>
      </div>
      {shown !== "diagram" && <DistributionChart road={road} kind={shown} />}
    </section>
  );
}
