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
import { chartShown } from "./options";

function SettlingNote({ road }: { road: Road }): JSX.Element {
  const { settling } = road.readout.value;
  return (
    <p class="card-note" title={t.readouts.settlingHelp[settling]}>
      {t.readouts.settling[settling]}
    </p>
  );
}

function DistributionChart({ road, kind }: { road: Road; kind: Distribution }): JSX.Element {
  const { trucks } = road.readout.value;
  const subject = { chart: distribution_chart(road.engine, kind), markerEvery: kind === "waits" ? 1 : undefined };
  useOffer(chartFiles(chartTitle(subject.chart), subject, () => distribution_csv(road.engine, kind)));
  return (
    <>
      <div class="card-head">
        <h2>{t.diagram[kind].title}</h2>
        <p class="wrapping">{t.diagram[kind].caption}</p>
      </div>
      {trucks > 0 ? <ChartBox subject={subject} /> : <p class="chart empty">{t.diagram.needsTruck}</p>}
      <SettlingNote road={road} />
    </>
  );
}

export function ChartCard({ road }: { road: Road }): JSX.Element {
  const roads = useMemo(() => [road], [road]);
  const shown = chartShown.value;
  return (
    <section class="card chart-card" aria-label={t.more.charts[shown]}>
      {/* Hidden, not removed, so that the points measured so far stay. */}
      <div class="pane" hidden={shown !== "diagram"}>
        <Diagram roads={roads} />
      </div>
      {shown !== "diagram" && <DistributionChart road={road} kind={shown} />}
    </section>
  );
}
