// The card beside the ring: a chart of choice, or the selected driver.
import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { ChartBox } from "../../charts/ChartBox";
import { Diagram } from "../../charts/Diagram";
import type { Chart } from "../../engine/types";
import { chartFiles } from "../../export/charts";
import { useOffer } from "../../export/offers";
import type { Road } from "../../play/road";
import type { Hands } from "../../road/hands";
import { isEmbedded } from "../../state/link";
import { Inspector } from "./Inspector";

const TABS = { diagram: "Fundamental diagram", profile: "Truck profile", waits: "Waiting times" };

function Distribution({ road, waits }: { road: Road; waits: boolean }): JSX.Element {
  const { trucks } = road.readout.value;
  const subject = {
    chart: JSON.parse(road.stage.distribution_chart(waits)) as Chart,
    markerEvery: waits ? 1 : undefined,
  };
  useOffer(chartFiles(subject.chart.title, subject, () => road.stage.distribution_csv(waits)));
  const note = waits
    ? "How long the first car behind a truck is held, until it changes lane."
    : "Mean density around one truck. Select a truck to choose which.";
  return (
    <>
      {trucks > 0 ? <ChartBox subject={subject} /> : <p class="chart empty">This needs a truck on the road.</p>}
      <p class="card-note">{note}</p>
    </>
  );
}

function Charts({ road }: { road: Road }): JSX.Element {
  const [tab, setTab] = useState<keyof typeof TABS>("diagram");
  const roads = useMemo(() => [road], [road]);
  return (
    <>
      <div class="tabs" role="group" aria-label="Chart">
        {(Object.keys(TABS) as (keyof typeof TABS)[]).map((name) => (
          <button aria-pressed={tab === name} onClick={() => setTab(name)}>
            {TABS[name]}
          </button>
        ))}
      </div>
      <div class="pane" hidden={tab !== "diagram"}>
        <Diagram roads={roads} />
      </div>
      {tab !== "diagram" && <Distribution road={road} waits={tab === "waits"} />}
    </>
  );
}

export function SideCard({ hands }: { hands: Hands }): JSX.Element {
  const hasSelection = useComputed(() => hands.road.explanation.value !== null).value;
  return (
    <section
      class={`card side-card${hasSelection ? " inspecting" : ""}`}
      aria-label={hasSelection ? "Selected vehicle" : "Charts"}
    >
      {hasSelection && <Inspector hands={hands} />}
      {/* Hidden, not removed, so that the points measured so far stay. */}
      {!isEmbedded.value && (
        <div class="pane" hidden={hasSelection}>
          <Charts road={hands.road} />
        </div>
      )}
    </section>
  );
}
