// A figure of one's own: its form, its chart and table, and the link and the command that give it again.
import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { ChartBox, type Pick } from "../../charts/ChartBox";
import { chartFiles } from "../../charts/chartFiles";
import { Choice } from "../../controls/Choice";
import { change_link, type Chart, own_figure_form, read_link } from "../../engine/pkg/twolane";
import { csvFile } from "../../export/files";
import { useOffer } from "../../export/offers";
import { addressOf } from "../../state/address";
import { changedLink, explore, framing, goTo, link } from "../../state/link";
import { unitsOfView } from "../../state/preferences";
import { t } from "../../text";
import { quantityName } from "../../words/settings";
import { EXAMPLES } from "./ownChoices";
import { OwnForm } from "./OwnForm";
import { distinctCurves, remarksOn } from "./ownRemarks";
import { OwnTable } from "./OwnTable";
import { useFigure } from "./useFigure";

const words = t.ownFigure;

function openExample(name: string): void {
  const example = read_link(EXAMPLES[name as keyof typeof EXAMPLES]);
  goTo(change_link(example, { view: "figures", figure: "own", ...framing() }));
}

function openInExplore({ curve, sample }: Pick): void {
  const { scenario } = curve.points[curve.samples.indexOf(sample)] ?? curve;
  explore(scenario);
}

function plotted(chart: Chart, showsErrors: boolean, log: boolean): Chart {
  const quantity = showsErrors ? "standard_error" : chart.y.quantity;
  const curves = distinctCurves(chart).map((curve) => ({
    ...curve,
    quantity,
    samples: showsErrors ? curve.samples.map((it) => ({ ...it, y: it.error ?? NaN, error: null })) : curve.samples,
  }));
  return { ...chart, x: { ...chart.x, log }, y: { ...chart.y, quantity, log }, curves };
}

function titleOf({ x, y }: Chart, showsErrors: boolean): string {
  const measured = quantityName(y.quantity);
  return words.chartTitle(
    showsErrors ? words.errorOf(t.inSentence(measured)) : measured,
    t.inSentence(quantityName(x.quantity)),
  );
}

function Copyable({ label, text }: { label: string; text: string }): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      <input type="text" readOnly value={text} onFocus={(event) => event.currentTarget.select()} />
    </label>
  );
}

export function OwnFigure(): JSX.Element {
  useLayoutEffect(() => {
    unitsOfView.value = "model";
    return () => (unitsOfView.value = undefined);
  }, []);
  const { scenario, extras, text } = link.value;
  // Both calls check the whole sweep, and each batch of results draws this again.
  const [form, runs] = useMemo(
    () => [
      own_figure_form({ scenario, extras }),
      changedLink({ "own.errors": null, "own.log": null, lang: null }).text,
    ],
    [text],
  );
  const showsErrors = "own.errors" in extras;
  const isLog = "own.log" in extras;
  const [findings, status] = useFigure({ topic: { own_figure: runs }, roads: [scenario] });
  const [found] = findings.charts;
  const chart = useMemo(() => found && plotted(found, showsErrors, isLog), [found, showsErrors, isLog]);
  const subject = chart?.curves.some(({ samples }) => samples.length > 0) ? { chart, markerEvery: 1 } : undefined;
  const title = found ? titleOf(found, showsErrors) : t.figures.computing;
  const remarks = remarksOn(form.remarks, findings.isStale ? undefined : found);
  useOffer(subject && chartFiles(title, subject, () => findings.csv()));
  useOffer(subject && { title: words.eachRepeat, files: { csv: () => csvFile([findings.repeatsCsv()]) } });
  return (
    <article class="figure own-figure">
      <div class="lead">
        <h2>{words.title}</h2>
        <p class="caption">{words.caption}</p>
        <Choice<string>
          label={words.examples}
          options={{ "": words.examples, ...words.each }}
          value=""
          onChange={openExample}
        />
      </div>
      <OwnForm form={form} />
      <div class="panels">
        <figure class="card">
          <figcaption class="card-bar">
            <h3>{title}</h3>
          </figcaption>
          {remarks.length > 0 && <p class="remark">{remarks.join(" ")}</p>}
          {subject ? (
            <ChartBox
              subject={subject}
              isStale={findings.isStale}
              action={{ hint: t.figures.opens, run: openInExplore }}
            />
          ) : (
            <p class="chart empty">{found && words.nothing}</p>
          )}
        </figure>
      </div>
      {status(`${showsErrors ? words.plottedError : words.bands} ${words.error} ${words.key}`)}
      <div class="again">
        <Copyable label={words.link} text={addressOf(text)} />
        <Copyable label={words.command} text={form.command} />
      </div>
      {subject && found && <OwnTable chart={found} />}
    </article>
  );
}
