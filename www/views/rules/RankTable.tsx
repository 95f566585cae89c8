import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { Progress } from "../../charts/Progress";
import { hardBraking, unitOf } from "../../engine/catalogue";
import { isOverloaded } from "../../engine/ends";
import type { Metric, Rules, Sample } from "../../engine/pkg/twolane";
import { link } from "../../state/link";
import type { Findings } from "../../sweep/useStudy";
import { t } from "../../text";
import { conversion, distance, errorIn, numberIn, speed } from "../../words/units";
import { type Entrant, isEarly, standingsBy } from "./findings";
import { roadText } from "./RoadSettings";
import { isTrip, yardstickOf } from "./yardstick";

const words = t.ranking;

function columnsFor(entrants: Entrant[]): Metric[] {
  const yardstick = yardstickOf(entrants);
  const loss = isTrip(yardstick) ? "trip_loss" : "speed_loss";
  return [yardstick, entrants.some((it) => it.isOverloaded) ? "line_growth" : loss, "lane_changes", "cut_ins"];
}

function Value({ metric, sample }: { metric: Metric; sample: Sample | undefined }): JSX.Element {
  const unit = unitOf(metric);
  const extraDigits = Number(metric !== "lane_changes" && metric !== "line_growth");
  if (isTrip(metric) && isOverloaded(sample))
    return (
      <td title={t.openRules.overloaded}>
        {t.openVerdict.grows} <small />
      </td>
    );
  if (!sample || sample.y === 0 || (metric === "line_growth" && !isOverloaded(sample)))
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
  const [wantedOrder, setOrder] = useState<Metric>();
  const columns = columnsFor(entrants);
  const order = columns.find((metric) => metric === wantedOrder) ?? yardstickOf(entrants);
  const { groups } = standingsBy(order, findings);
  const unplaced = [...entrants.keys()].filter((row) => !groups.some(({ members }) => members.includes(row)));
  const { scenario } = findings.charts[0]?.curves[0] ?? {};
  const isShortened = scenario && !findings.isStale && scenario.length < link.value.scenario.length;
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
      <p class="hint ranked-road">{roadText(link.value.scenario)}</p>
      <table class={findings.isStale ? "outdated" : undefined}>
        <thead>
          <tr>
            <th scope="col" class="group">
              {words.group}
            </th>
            <th scope="col">{t.settings.rules.label}</th>
            {columns.map((metric) => (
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
                  {columns.map((metric) => (
                    <Value metric={metric} sample={values[metric]} />
                  ))}
                </tr>
              ))}
          </tbody>
        ))}
      </table>
      <p class="hint">{words.cutIn(speed(hardBraking))}</p>
      {children}
    </section>
  );
}
