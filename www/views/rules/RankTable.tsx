import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { Progress } from "../../charts/Progress";
import { unitOf } from "../../engine/catalogue";
import type { Metric, Rules, Sample } from "../../engine/pkg/twolane";
import { link } from "../../state/link";
import type { Findings } from "../../sweep/useStudy";
import { t } from "../../text";
import { sharedSettings } from "../../words/settings";
import { conversion, distance, errorIn, numberIn } from "../../words/units";
import { type Entrant, isEarly, standingsBy } from "./findings";

const words = t.ranking;
const COLUMNS: Metric[] = ["car_speed", "speed_loss", "lane_changes", "cut_ins"];
/** By the rows and the sliders, or of no matter to the result. */
const TOLD_ELSEWHERE = ["rules", "to_left", "to_right", "motion", "density", "p", "trucks", "seed", "start"];

function Value({ metric, sample }: { metric: Metric; sample: Sample | undefined }): JSX.Element {
  const unit = unitOf(metric);
  const extraDigits = Number(metric !== "lane_changes");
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
  const { groups } = standingsBy(order, findings);
  const unplaced = [...entrants.keys()].filter((row) => !groups.some(({ members }) => members.includes(row)));
  const { scenario } = findings.charts[0]?.curves[0] ?? {};
  const isShortened = scenario && !findings.isStale && scenario.length < link.value.scenario.length;
  const road = sharedSettings([link.value.scenario], TOLD_ELSEWHERE);
  return (
    <section class="card rank-card" aria-label={words.title}>
      <div class="card-head">
        <h2>{words.title}</h2>
        <Progress findings={findings} />
        <p>
          {findings.isStale && scenario ? t.compare.outdated : isEarly(findings) ? words.early : words.method}{" "}
          {isShortened && t.diagram.shortened(distance(scenario.length))}
        </p>
      </div>
      <p class="hint ranked-road">{road}</p>
      <table class={findings.isStale ? "outdated" : undefined}>
        <thead>
          <tr>
            <th scope="col" class="group">
              {words.group}
            </th>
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
        {[...groups, { members: unplaced, is_tie: false }].map(({ members, is_tie }, position) => (
          <tbody key={position}>
            {members
              .flatMap((row) => entrants[row] ?? [])
              .map(({ rules, values, stranded }, inGroup) => (
                <tr key={rules} class={rules === "custom" ? "own" : undefined}>
                  {inGroup === 0 && (
                    <td class="group" rowSpan={members.length}>
                      {position < groups.length ? position + 1 : "–"}{" "}
                      {position < groups.length && members.length > 1 && (
                        <small>{is_tie ? words.tie : words.tooNoisy}</small>
                      )}
                    </td>
                  )}
                  <th scope="row">
                    <button
                      aria-pressed={rules === chosen}
                      title={t.rules[rules].drivers}
                      onClick={() => onChoose(rules)}
                    >
                      {t.rules[rules].name}
                    </button>
                    {stranded > 0 && <small title={t.stranding.here(stranded)}>{t.stranding.mark}</small>}
                  </th>
                  {COLUMNS.map((metric) => (
                    <Value metric={metric} sample={values[metric]} />
                  ))}
                </tr>
              ))}
          </tbody>
        ))}
      </table>
      <p class="hint">{words.cutIn}</p>
      {children}
    </section>
  );
}
