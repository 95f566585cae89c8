// One challenge: its task, its road under the rule being written, and the stars that the rule earns.
import { range } from "d3-array";
import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { PageLink } from "../../controls/PageLink";
import { Transport } from "../../controls/Transport";
import { challengeEffort, challenges, freakCutIns } from "../../engine/catalogue";
import {
  type Breach,
  type Challenge,
  type ChallengeName,
  type Changes,
  fresh_seed,
  type Judgement,
} from "../../engine/pkg/twolane";
import type { Road } from "../../play/road";
import { players } from "../../play/useLinkedPlayer";
import { Verdict } from "../../controls/Icon";
import { ruleOf, type RuleSettings } from "../../state/drafts";
import { changedLink, link } from "../../state/link";
import { prefersStillness } from "../../state/preferences";
import { awardStars, work } from "../../state/work";
import { type Findings, useStudy } from "../../sweep/useStudy";
import { t } from "../../text";
import { rate } from "../../words/rules";
import { duration, flow, numberIn, resolutionOf, speed } from "../../words/units";
import { entrantsOf } from "./findings";
import { draftOf, useDraft, useRestoredDraft } from "./useDraft";
import { Workshop } from "./Workshop";

const words = t.challenges;
const UNWRITTEN: Changes = { "challenge.to_left": null, "challenge.to_right": null };

export function toChallenge(name: ChallengeName | null): Changes {
  return { ...(name !== link.value.challenge && UNWRITTEN), challenge: name, task: null };
}

export function Stars({
  of,
  count = (of && work.stars.get(of)) ?? 0,
}: {
  of?: ChallengeName;
  count?: number;
}): JSX.Element {
  return (
    <span class="stars" role="img" aria-label={words.stars(count)}>
      {range(3).map((star) => (
        <svg viewBox="-11 -11 22 22" class={star < count ? "earned" : undefined}>
          <path d="M0-9.5 2.9-3.3 9.5-2.6 4.6 2.1 5.9 8.8 0 5.5-5.9 8.8-4.6 2.1-9.5-2.6-2.9-3.3z" />
        </svg>
      ))}
    </span>
  );
}

function Gauge({ goals, reached }: { goals: number[]; reached: number | undefined }): JSX.Element {
  const [first = 0, , last = 1] = goals;
  const share = scaleLinear([first, last], [0.38, 0.86]);
  const filled = Math.max(0.02, Math.min(1, share(reached ?? 0)));
  return (
    <div class="gauge">
      <i class="bar" style={{ "--filled": filled }} />
      {goals.map((goal, index) => (
        <span style={{ left: `${100 * share(goal)}%` }}>
          {numberIn("vehicles_per_step_per_lane", goal)}
          <small aria-hidden="true">{"★".repeat(index + 1)}</small>
        </span>
      ))}
    </div>
  );
}

/** The flow reached and what the next star lacks, rounded so that they add up to its goal as shown. */
function standingOf({ goals }: Challenge, { sure_flow }: Judgement): { reached: number; missing: number } {
  const step = resolutionOf("vehicles_per_step_per_lane");
  const shown = (value: number): number => Math.round(value / step) * step;
  const goal = shown(goals.find((goal) => goal > sure_flow) ?? Infinity);
  const reached = Math.min(shown(sure_flow), goal - step);
  return { reached, missing: goal - reached };
}

function statusOf(challenge: Challenge, { judgement, isStale }: Findings): string {
  if (!judgement || isStale) return words.judging;
  if (judgement.breaches.length > 0) return words.breach;
  const { missing } = standingOf(challenge, judgement);
  return missing === Infinity ? words.won : words.next(flow(missing), judgement.stars);
}

interface JuryProps {
  challenge: Challenge;
  rule: RuleSettings;
  findings: Findings;
}

function Jury({ challenge, rule, findings }: JuryProps): JSX.Element {
  const { name, goals, bans_cut_ins, is_blind, most_lane_changes, least_truck_speed } = challenge;
  const [judgement, values] = findings.isStale ? [] : [findings.judgement, entrantsOf(findings)[0]?.values];
  const limits: { breach: Breach; bound: number | null; value?: number | undefined; format: typeof rate }[] = [
    { breach: "cut_ins", bound: bans_cut_ins ? 0 : null, value: values?.cut_ins?.y || undefined, format: rate },
    { breach: "asks_for_trucks", bound: is_blind ? 0 : null, format: rate },
    { breach: "lane_changes", bound: most_lane_changes, value: values?.lane_changes?.y, format: rate },
    { breach: "stranded_trucks", bound: least_truck_speed, value: values?.truck_speed?.y, format: speed },
    // It holds for every challenge, and is only worth a line when it is broken.
    { breach: "stranded_vehicles", bound: judgement?.breaches.includes("stranded_vehicles") ? 0 : null, format: rate },
  ];
  const next = challenges[challenges.indexOf(challenge) + 1];
  return (
    <section class="card middle-card jury" aria-label={words.goal}>
      <div class="card-bar">
        <h2>{words.goal}</h2>
        <Stars count={judgement?.stars ?? 0} />
      </div>
      <p>
        <b class="reached">{judgement ? flow(standingOf(challenge, judgement).reached) : "–"}</b>{" "}
        <small>{words.yours}</small>
      </p>
      <Gauge goals={goals} reached={judgement?.sure_flow} />
      <p role="status">
        <b>{statusOf(challenge, findings)}</b>
      </p>
      <ul class="answers">
        {limits.map(({ breach, bound, value, format }) => {
          const holds = !judgement?.breaches.includes(breach);
          return (
            bound !== null && (
              <li>
                {judgement && <Verdict holds={holds} isSpoken />}
                <span>
                  {words.limits[breach](format(bound))}. {value !== undefined && words.measured(format(value))}{" "}
                  {value !== undefined && holds && breach === "cut_ins" && words.letOff}
                </span>
              </li>
            )
          );
        })}
      </ul>
      <details>
        <summary>{words.hint}</summary>
        {words.each[name].hint}
      </details>
      <div class="buttons">
        {next && Boolean(judgement?.stars) && (
          <PageLink class="button" changes={toChallenge(next.name)}>
            {words.onward}
          </PageLink>
        )}
        <PageLink class="button" changes={{ ...toChallenge(null), ...rule, rules: "custom", task: "rank" }}>
          {words.rank}
        </PageLink>
      </div>
      <p class="hint">
        {words.method(challengeEffort.repeats, duration(challengeEffort.steps))}{" "}
        {bans_cut_ins && words.freak(rate(freakCutIns))}
      </p>
    </section>
  );
}

export function ChallengePage({ challenge, road }: { challenge: Challenge; road: Road }): JSX.Element {
  const { name } = challenge;
  useRestoredDraft(name);
  useEffect(() => players.rules.setPlaying(!prefersStillness.peek()), []);
  const editing = useDraft(name);
  const seed = useMemo(() => String(fresh_seed()), [JSON.stringify(editing.running)]);
  const roads = link.value.roads.map((entry) => ({ ...entry, seed }));
  const findings = useStudy({ topic: { challenge: name }, roads }, { allCores: true });
  const stars = findings.judgement?.stars ?? 0;
  useEffect(() => awardStars(name, stars), [stars]);
  const restart = (): void => changedLink(UNWRITTEN).roads.forEach((start) => editing.start(draftOf(ruleOf(start))));
  const tools = (
    <div class="buttons">
      <Transport player={players.rules} />
      <button onClick={restart}>{words.restart}</button>
    </div>
  );
  return (
    <>
      <div class="story">
        <p class="sentence">
          <b>{words.each[name].title}.</b> {words.each[name].task}
        </p>
      </div>
      <Workshop road={road} editing={editing} tools={tools} summary={statusOf(challenge, findings)}>
        <Jury challenge={challenge} rule={editing.running} findings={findings} />
      </Workshop>
    </>
  );
}
