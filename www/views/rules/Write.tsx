// Writing one's own rule, with a running verdict against the two basic ones.
import { max } from "d3-array";
import type { JSX } from "preact";
import { Progress } from "../../charts/Progress";
import { Choice } from "../../controls/Choice";
import { Field } from "../../controls/Field";
import { Popover } from "../../controls/Popover";
import { AllSettings, Sliders } from "../../controls/SettingsBar";
import { Transport } from "../../controls/Transport";
import { ruleSets } from "../../engine/catalogue";
import { clearly_differ, type Rules, type Sample, type Scenario, written_out } from "../../engine/pkg/twolane";
import type { Road } from "../../play/road";
import { players } from "../../play/useLinkedPlayer";
import { type Draft, ruleOf } from "../../state/drafts";
import { change, link } from "../../state/link";
import { type Findings, useStudy } from "../../sweep/useStudy";
import { t } from "../../text";
import { isGain, rate } from "../../words/rules";
import { amountWithError, percent, speed } from "../../words/units";
import { type Entrant, entrantsOf, NEVER_LOOKS_BACK } from "./findings";
import { draftOf, type Editing, useDraft } from "./useDraft";
import { Workshop } from "./Workshop";

const words = t.workshop;
const RIVAL: Rules = "symmetric";
/** Where the rival loses less than this to trucks, there is little for a rule to win. */
const EASY_LOSS = 0.12;
const HARDER_ROAD = { density: "0.1", p: "0.25", trucks: "0.1", single_truck: "0", length: "1000" };

function StartFrom({ editing, road }: { editing: Editing; road: Scenario }): JSX.Element {
  const builtIn = ruleSets.flatMap(({ name }) => {
    const text = written_out({ ...road, rules: name });
    return text ? [[t.rules[name].name, draftOf(ruleOf(text))] as const] : [];
  });
  const drafts = new Map<string, Draft>([...builtIn, [words.bold, draftOf(NEVER_LOOKS_BACK)]]);
  if (editing.shelved) drafts.set(words.myDraft, editing.shelved);
  const options = Object.fromEntries([
    ["", words.startFrom],
    ...[...drafts.keys()].map((name) => [name, name] as const),
  ]);
  return (
    <Choice<string>
      label={words.startFrom}
      options={options}
      value=""
      onChange={(name) => editing.start(drafts.get(name) ?? editing)}
    />
  );
}

function verdictOf([own, rival]: Entrant[], { isStale }: Findings): string {
  if (isStale) return words.measuring;
  const mine = own?.values.car_speed;
  const theirs = rival?.values.car_speed;
  const cutIns = own?.values.cut_ins?.y;
  if (!mine || !theirs) return words.noCars;
  const lead = mine.y - theirs.y;
  const isClear = clearly_differ(lead, mine.error ?? 0, theirs.error ?? 0);
  const verdict = words.verdict(
    speed(mine.y),
    isClear ? percent(Math.abs(lead) / theirs.y) : undefined,
    lead > 0,
    t.rules[RIVAL].name,
  );
  if (own.stranded) return `${verdict} ${t.stranding.byYourRule(own.stranded)}`;
  return `${verdict} ${cutIns ? words.price(rate(cutIns)) : lead === 0 ? words.invitation : words.polite}`;
}

export function HarderRoad({ entrants }: { entrants: Entrant[] }): JSX.Element | null {
  const loss = entrants.find(({ rules }) => rules === RIVAL)?.values.speed_loss?.y;
  return loss === undefined || loss >= EASY_LOSS ? null : (
    <div class="buttons harder">
      <p class="hint">{words.easyRoad}</p>
      <button onClick={() => change(HARDER_ROAD)}>{words.harderRoad}</button>
    </div>
  );
}

function speedWithError({ y, error }: Sample): string {
  return error ? amountWithError("cells_per_step", y, error) : speed(y);
}

function lossText(loss: number): string {
  return isGain(loss) ? words.gained(percent(-loss)) : t.ring.lost(percent(loss));
}

function Score({ findings, entrants }: { findings: Findings; entrants: Entrant[] }): JSX.Element {
  const top = max(entrants, ({ values }) => values.car_speed?.y) ?? 1;
  return (
    <section class="card middle-card score" aria-label={words.score}>
      <div class="card-head">
        <h2>{words.score}</h2>
        <Progress findings={findings} />
        <p>{words.method}</p>
      </div>
      <ul class={findings.isStale ? "bars outdated" : "bars"}>
        {entrants.map(({ rules, values: { car_speed, speed_loss, cut_ins }, stranded }) => (
          <li class={rules === "custom" ? "own" : undefined}>
            <span>
              {t.rules[rules].name} {stranded > 0 && <em>({t.stranding.mark})</em>}
            </span>
            <b>{car_speed ? speedWithError(car_speed) : "–"}</b>
            <i class="bar" style={{ "--filled": (car_speed?.y ?? 0) / top }} />
            <small>{speed_loss && lossText(speed_loss.y)}</small>
            <small>{cut_ins && `${t.quantities.cut_ins}: ${cut_ins.y ? rate(cut_ins.y) : t.things.none}`}</small>
          </li>
        ))}
      </ul>
      <p class="hint">{t.ranking.cutIn}</p>
      <HarderRoad entrants={entrants} />
    </section>
  );
}

export function Write({ road }: { road: Road }): JSX.Element {
  const editing = useDraft("own");
  const { roads, scenario } = link.value;
  const findings = useStudy({ topic: { ranking: ["custom", RIVAL, "asymmetric"] }, roads });
  const entrants = entrantsOf(findings);
  const running = roads[0] ?? scenario;
  const setMotion = (motion: string): boolean => {
    editing.start({ left: editing.left, right: editing.right, running: { ...editing.running, motion } });
    return true;
  };
  const speeds = entrants
    .slice(0, 2)
    .map(({ rules, values }) => `${t.rules[rules].name}: ${speed(values.car_speed?.y ?? 0)}`);
  const summary = findings.isStale ? words.measuring : speeds.join(" · ");
  const tools = (
    <div class="buttons">
      <StartFrom editing={editing} road={running} />
      <Field setting="motion" scenario={running} onChange={setMotion} />
    </div>
  );
  return (
    <>
      <div class="story">
        <p class="sentence" aria-live="polite">
          {verdictOf(entrants, findings)}
        </p>
      </div>
      <Workshop road={road} editing={editing} tools={tools} summary={summary}>
        <Score findings={findings} entrants={entrants} />
      </Workshop>
      <section class="controls" aria-label={t.settings.title}>
        <Transport player={players.rules} />
        <Sliders />
        <Popover label={t.settings.more} upwards wide>
          <AllSettings under={[]} />
        </Popover>
      </section>
    </>
  );
}
