import type { JSX } from "preact";
import { ChartBox, type Pick } from "../../charts/ChartBox";
import { chartFiles } from "../../charts/chartFiles";
import { Contents } from "../../controls/Contents";
import { Field } from "../../controls/Field";
import { figures, hasOneValue, isSetting, named, ruleSets } from "../../engine/catalogue";
import { replacingScope, scoped } from "../../engine/links";
import type { Chart, FigureEntry, Setting } from "../../engine/pkg/twolane";
import { csvFile } from "../../export/files";
import { useOffer } from "../../export/offers";
import { myRule } from "../../state/drafts";
import { change, explore, link } from "../../state/link";
import type { Findings } from "../../sweep/useStudy";
import { t } from "../../text";
import { chartTitle, overloadedPoints, strandedPoints } from "../../words/charts";
import { OwnFigure } from "./OwnFigure";
import { useFigure } from "./useFigure";

const words = t.figures;

function openInExplore({ kind }: Chart, { curve, sample }: Pick): void {
  const { scenario } = curve.points[curve.samples.indexOf(sample)] ?? curve;
  explore(scenario, kind === "sweep" ? { density: sample.x.toFixed(7) } : {});
}

function Panel({ title, findings, position }: { title: string; findings: Findings; position: number }): JSX.Element {
  const chart = findings.charts[position];
  const subject = chart && { chart, markerEvery: chart.kind === "profile" ? undefined : 1 };
  useOffer(subject && chartFiles(`${title}: ${chartTitle(chart)}`, subject, () => findings.csv(position)));
  return (
    <figure class="card">
      <figcaption class="card-bar">
        <h3>{chart ? chartTitle(chart) : words.computing}</h3>
      </figcaption>
      {subject ? (
        <ChartBox
          subject={subject}
          isStale={findings.isStale}
          action={
            chart.kind === "sketch" ? undefined : { hint: words.opens, run: (pick) => openInExplore(chart, pick) }
          }
        />
      ) : (
        <div class="chart" />
      )}
    </figure>
  );
}

function FigurePage({ figure }: { figure: FigureEntry }): JSX.Element {
  const { figure_scenario: shared } = link.value;
  const { title, caption, chosen } = words.each[figure.name];
  const [findings, status] = useFigure({ topic: { figure: figure.name }, roads: [shared] });
  useOffer({ title, files: { csv: () => csvFile([findings.csv()]) } });
  const changedKeys = Object.keys(scoped(link.value, "figure")).filter(isSetting);
  const parameters = [
    ...new Set<Setting>(["rules", ...figure.parameters, ...changedKeys, ...named(ruleSets, shared.rules).options]),
  ].filter(hasOneValue);
  const set = (name: Setting, text: string, isDrag: boolean): boolean => {
    const settings = { [name]: text, ...(text === "custom" && !shared.to_left && myRule(link.peek().scenario)) };
    return change(Object.fromEntries(Object.entries(settings).map(([key, value]) => [`figure.${key}`, value])), isDrag);
  };
  const isSketch = findings.charts[0]?.kind === "sketch";

  return (
    <article class="figure">
      <div class="lead">
        <p class="kicker">{figure.number ? words.from(figure.number) : words.beyond}</p>
        <h2>{title}</h2>
        <p class="caption">{caption}</p>
      </div>
      <div class={isSketch ? "panels sketches" : "panels"}>
        {Array.from({ length: findings.charts.length || 1 }, (_, position) => (
          <Panel key={position} title={title} findings={findings} position={position} />
        ))}
      </div>
      {status(
        <>
          {!isSketch && words.key} {chosen && words.chosen(chosen)} {changedKeys.length > 0 && words.changed}{" "}
          {strandedPoints(findings.charts)} {overloadedPoints(findings.charts)}
        </>,
      )}
      <div class="parameters" role="group" aria-label={words.parameters}>
        {parameters.map((name) => (
          <Field key={name} setting={name} scenario={shared} onChange={(text, isDrag) => set(name, text, isDrag)} />
        ))}
        {changedKeys.length > 0 && (
          <button onClick={() => change(replacingScope(link.peek(), "figure"))}>{words.restore}</button>
        )}
      </div>
    </article>
  );
}

export function Figures(): JSX.Element {
  const figure = named(figures, link.value.figure);
  const isOwn = link.value.extras.figure === "own";
  const own = { name: "own", number: null, title: t.ownFigure.title };
  return (
    <main class="book">
      <Contents
        label={words.list}
        items={[own, ...figures.map(({ name, number }) => ({ name, number, title: words.each[name].title }))]}
        current={isOwn ? own.name : figure.name}
        changesFor={(name) => ({ figure: name, ...replacingScope(link.peek(), "figure") })}
      />
      {isOwn ? <OwnFigure /> : <FigurePage key={figure.name} figure={figure} />}
    </main>
  );
}
