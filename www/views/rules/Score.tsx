// The written rule's score beside those of the two basic rule sets.
import { max } from "d3-array";
import type { JSX } from "preact";
import { Progress } from "../../charts/Progress";
import { hardBraking, unitOf } from "../../engine/catalogue";
import { isOpen } from "../../engine/ends";
import type { Typed } from "../../engine/links";
import type { Metric } from "../../engine/pkg/twolane";
import { change, link } from "../../state/link";
import type { Findings } from "../../sweep/useStudy";
import { t } from "../../text";
import { groupText } from "../../words/roadNames";
import { isGain, rate } from "../../words/rules";
import { amount, amountWithError, percent, speed } from "../../words/units";
import type { Entrant } from "./findings";
import { RIVAL } from "./writeVerdict";
import { growthText, isTooFull, isTrip, lossOf, yardstickOf } from "./yardstick";

const words = t.workshop;
/** Where the rival loses less than this to trucks, there is little for a rule to win. */
const EASY_LOSS = 0.12;
const HARDER_ROAD = { p: "0.25", trucks: "0.1", single_truck: "0", length: "1000" };

export function HarderRoad({ entrants }: { entrants: Entrant[] }): JSX.Element | null {
  const rival = entrants.find(({ rules }) => rules === RIVAL);
  const loss = rival?.isOverloaded === false ? lossOf(rival) : undefined;
  const isOpenRoad = isOpen(link.value.scenario);
  const traffic: Typed = isOpenRoad ? { inflow: "0.3" } : { density: "0.1" };
  const isFull = isTooFull(rival, link.value.scenario);
  return loss === undefined || loss >= EASY_LOSS ? null : (
    <div class="buttons harder">
      <p class="hint">{isFull ? words.fullRoad : words.easyRoad}</p>
      <button onClick={() => change({ ...HARDER_ROAD, ...traffic })}>
        {isFull ? words.emptierRoad : words.harderRoad}
      </button>
    </div>
  );
}

function valueText(entrant: Entrant, yardstick: Metric, withError: boolean): string {
  if (entrant.isOverloaded) return t.openRules.growsBy(growthText(entrant));
  const sample = entrant.values[yardstick];
  if (!sample) return "–";
  const unit = unitOf(yardstick);
  return withError && sample.error ? amountWithError(unit, sample.y, sample.error) : amount(unit, sample.y);
}

function lossText(entrant: Entrant): string {
  const loss = lossOf(entrant);
  if (loss === undefined || entrant.isOverloaded) return "";
  const { gained, lost } = entrant.values.trip_loss ? t.openRules : { gained: words.gained, lost: t.ring.lost };
  return isGain(loss) ? gained(percent(-loss)) : lost(percent(loss));
}

/** One line, for where the card is out of sight. */
export function scoreSummary(entrants: Entrant[]): string {
  const line = (entrant: Entrant): string =>
    `${t.rules[entrant.rules].name}: ${valueText(entrant, yardstickOf(entrants), false)}`;
  return entrants.slice(0, 2).map(line).join(" · ");
}

function groupNote(): string {
  const { scenario, roads } = link.value;
  if (scenario.group === 0) return "";
  return roads[0]?.group === 0 ? t.openRules.withoutGroup : t.openRules.withGroup(groupText(scenario));
}

export function Score({ findings, entrants }: { findings: Findings; entrants: Entrant[] }): JSX.Element {
  const yardstick = yardstickOf(entrants);
  const top = max(entrants, ({ values, isOverloaded }) => (isOverloaded ? undefined : values[yardstick]?.y)) ?? 1;
  const filled = ({ values, isOverloaded }: Entrant): number => (isOverloaded ? 1 : (values[yardstick]?.y ?? 0) / top);
  return (
    <section class="card middle-card score" aria-label={words.score}>
      <div class="card-head">
        <h2>{words.score}</h2>
        <Progress findings={findings} />
        <p>
          {(isTrip(yardstick) ? t.openRules : words).method} {groupNote()}
        </p>
      </div>
      <ul class={findings.isStale ? "bars outdated" : "bars"}>
        {entrants.map((entrant) => {
          const { rules, values, stranded } = entrant;
          const cutIns = values.cut_ins?.y;
          return (
            <li class={rules === "custom" ? "own" : undefined}>
              <span>
                {t.rules[rules].name} {stranded > 0 && <em>({t.stranding.mark})</em>}
              </span>
              <b>{valueText(entrant, yardstick, true)}</b>
              <i class="bar" style={{ "--filled": filled(entrant) }} />
              <small>{lossText(entrant)}</small>
              <small>
                {cutIns !== undefined && `${t.quantities.cut_ins}: ${cutIns ? rate(cutIns) : t.things.none}`}
              </small>
            </li>
          );
        })}
      </ul>
      <p class="hint">{t.ranking.cutIn(speed(hardBraking))}</p>
      <HarderRoad entrants={entrants} />
    </section>
  );
}
