import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ChartBox, type Pick } from "../../charts/ChartBox";
import { Progress } from "../../charts/Diagram";
import { Field } from "../../controls/settings";
import { figures, named } from "../../engine/catalogue";
import { readLink, replacingScope, scoped } from "../../engine/links";
import type { Chart, Figure } from "../../engine/types";
import { chartFiles } from "../../export/charts";
import { csvFile } from "../../export/files";
import { useOffer } from "../../export/offers";
import { Contents } from "../../shell/Contents";
import { change, goTo, link } from "../../state/link";
import { type Findings, useStudy } from "../../sweep/useStudy";

function openInExplore({ kind }: Chart, { curve, sample }: Pick): void {
  const changes = { embed: link.peek().extras.embed ?? null, ...(kind === "sweep" && { density: String(sample.x) }) };
  goTo({ ...readLink(curve.scenario, changes), arrived: true });
}

function Panel({ figure, findings, position }: { figure: Figure; findings: Findings; position: number }): JSX.Element {
  const chart = findings.charts[position];
  const subject = chart && { chart, markerEvery: chart.kind === "profile" ? undefined : 1 };
  useOffer(subject && chartFiles(`${figure.title}: ${chart.title}`, subject, () => findings.csv(position)));
  return (
    <figure class="card">
      <figcaption class="card-bar">
        <h3>{chart?.title ?? "Computing…"}</h3>
      </figcaption>
      {subject ? (
        <ChartBox
          subject={subject}
          isStale={findings.isStale}
          action={
            chart.kind === "sketch"
              ? undefined
              : { hint: "opens it in Explore", run: (pick) => openInExplore(chart, pick) }
          }
        />
      ) : (
        <div class="chart" />
      )}
    </figure>
  );
}

function FigurePage({ figure }: { figure: Figure }): JSX.Element {
  const { settings } = link.value.figure;
  const [cancelled, setCancelled] = useState<string>();
  const isCancelled = cancelled === settings.text;
  const findings = useStudy({ figure: [figure.name, settings.text] }, { allCores: true, isCancelled });
  useOffer({ title: figure.title, files: { csv: () => csvFile([findings.csv()]) } });
  const changedKeys = Object.keys(scoped(link.value, "figure"));
  const parameters = [...new Set([...new URLSearchParams(figure.settings).keys(), ...changedKeys])];
  const [isDone, isSketch] = [findings.isDone && !findings.isStale, findings.charts[0]?.kind === "sketch"];

  return (
    <article class="figure">
      <div class="lead">
        <p class="kicker">
          {figure.number ? `Figure ${figure.number} of Knospe et al. (1999), recomputed` : "Beyond the paper"}
        </p>
        <h2>{figure.title}</h2>
        <p class="caption">{figure.caption}</p>
      </div>
      <div class={isSketch ? "panels sketches" : "panels"}>
        {Array.from({ length: findings.charts.length || 1 }, (_, position) => (
          <Panel key={position} figure={figure} findings={findings} position={position} />
        ))}
      </div>
      <div class="status">
        <span role="status">{isDone ? "Finished." : isCancelled ? "Cancelled." : "Refining…"}</span>
        <Progress findings={findings} />
        {!isDone && (
          <button onClick={() => setCancelled(isCancelled ? undefined : settings.text)}>
            {isCancelled ? "Resume" : "Cancel"}
          </button>
        )}
        <p class="hint">
          {!isSketch && "Bands are one standard error. Hollow points have not settled. Click a point to watch it. "}
          {figure.chosen && `Our choice where the paper is silent: ${figure.chosen}.`}
          {changedKeys.length > 0 && " The caption describes the original parameters."}
        </p>
      </div>
      <div class="parameters" role="group" aria-label="Parameters">
        {parameters.map((name) => (
          <Field
            key={name}
            name={name}
            value={settings.values[name]}
            onChange={(text) => change({ [`figure.${name}`]: text })}
          />
        ))}
        {changedKeys.length > 0 && (
          <button onClick={() => change(replacingScope(link.peek(), "figure"))}>Restore</button>
        )}
      </div>
    </article>
  );
}

export function Figures(): JSX.Element {
  const figure = named(figures, link.value.figure.name);
  return (
    <main class="book">
      <Contents
        label="Figure"
        items={figures}
        current={figure.name}
        changesFor={(name) => ({ figure: name, ...replacingScope(link.peek(), "figure") })}
      />
      <FigurePage key={figure.name} figure={figure} />
    </main>
  );
}
