import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { Progress } from "../../charts/Progress";
import { unitOf } from "../../engine/catalogue";
import type { Metric, Rules, Sample } from "../../engine/pkg/twolane";
import { link } from "../../state/link";
import type { Findings } from "../../sweep/useStudy";
import { t } from "../../text";
import { placesText } from "../../words/rules";
import { conversion, distance, errorIn, numberIn } from "../../words/units";
import type { Entrant } from "./findings";

const words = t.ranking;
const COLUMNS: Metric[] = ["car_speed", "speed_loss", "lane_changes", "cut_ins"];

function Value({ metric, sample }: { metric: Metric; sample: Sample | undefined }): JSX.Element {
  const [unit, extraDigits] = [unitOf(metric), Number(metric !== "lane_changes")];
  if (!sample || sample.y === 0)
    return (
      <td>
        {sample ? 0 : "–"} <small />
      </td>
    );
  // A few cut-ins must not read as none.
  const shown = metric === "cut_ins" ? errorIn(unit, sample.y, extraDigits) : numberIn(unit, sample.y, extraDigits);
  return (
    <td>
      {shown} <small>{sample.error !== null && `± ${errorIn(unit, sample.error, extraDigits)}`}</small>
    </td>
  );
}

interface Props {
  findings: Findings;
  entrants: Entrant[];
  chosen: Rules;
  onChoose: (rules: Rules) => void;
  children: ComponentChildren;
}

export function RankTable({ findings, entrants, chosen, onChoose, children }: Props): JSX.Element {
  const [order, setOrder] = useState<Metric>("car_speed");
  const merit = ({ values }: Entrant): number => (values[order]?.y ?? 0) * (order === "car_speed" ? 1 : -1);
  const { scenario, samples } = findings.charts[0]?.curves[0] ?? {};
  const isShortened = scenario && !findings.isStale && scenario.length < link.value.scenario.length;
  const isEarly = !findings.isDone && !samples?.[0]?.settled;
  return (
    <section class="card rank-card" aria-label={words.title}>
      <div class="card-head">
        <h2>{words.title}</h2>
        <Progress findings={findings} />
        <p>
          {findings.isStale && scenario ? t.compare.outdated : isEarly ? words.early : words.method}{" "}
          {isShortened && t.diagram.shortened(distance(scenario.length))}
        </p>
      </div>
      <table class={findings.isStale ? "outdated" : undefined}>
        <thead>
          <tr>
            <th scope="col">{words.place}</th>
            <th scope="col">{t.settings.rules.label}</th>
            {COLUMNS.map((metric) => (
              <th
                scope="col"
                aria-sort={metric !== order ? undefined : metric === "car_speed" ? "descending" : "ascending"}
              >
                <button title={words.sort(t.quantities[metric])} onClick={() => setOrder(metric)}>
                  {t.quantities[metric]}
                  <small>{t.units[conversion(unitOf(metric)).name].short}</small>
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...entrants]
            .sort((a, b) => merit(b) - merit(a))
            .map(({ rules, values, places: { [order]: places } }) => (
              <tr key={rules} class={rules === "custom" ? "own" : undefined}>
                <td>
                  {places ? placesText(places) : "–"} <small>{places && places.best < places.worst && words.tie}</small>
                </td>
                <th scope="row">
                  <button
                    aria-pressed={rules === chosen}
                    title={t.rules[rules].drivers}
                    onClick={() => onChoose(rules)}
                  >
                    {t.rules[rules].name}
                  </button>
                </th>
                {COLUMNS.map((metric) => (
                  <Value metric={metric} sample={values[metric]} />
                ))}
              </tr>
            ))}
        </tbody>
      </table>
      <p class="hint">{words.cutIn}</p>
      {children}
    </section>
  );
}
