// The card that tells what a rule scores in a challenge, and where to go from there.
import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import { PageLink } from "../../../controls/PageLink";
import { challengeEffort, challenges } from "../../../engine/catalogue";
import type { Challenge, Judgement } from "../../../engine/pkg/twolane";
import type { RuleSettings } from "../../../state/drafts";
import { work } from "../../../state/work";
import { t } from "../../../text";
import { rate } from "../../../words/rules";
import { duration } from "../../../words/units";
import { Dare } from "./Dare";
import { Limits } from "./Limits";
import { scoreToBeat, toChallenge } from "./links";
import { keepsLimits, openChallenges, rivalryOf, scoreNumber, scoreText, statusOf } from "./scores";
import { Stars } from "./Stars";

const words = t.challenges;
/** The goals stand evenly, though the last two lie close, so that their numbers have room. */
const GOAL_PLACES = [0.34, 0.6, 0.86];

interface Scored {
  challenge: Challenge;
  /** None while the rule is being judged. */
  judgement: Judgement | undefined;
}

function Gauge({ challenge, judgement }: Scored): JSX.Element {
  const share = scaleLinear(challenge.goals, GOAL_PLACES);
  const filled = Math.max(0.02, Math.min(1, share(judgement?.score ?? 0)));
  return (
    <div class={judgement && !keepsLimits(judgement) ? "gauge void" : "gauge"}>
      <i class="bar" style={{ "--filled": filled }} />
      {challenge.goals.map((goal, index) => (
        <span style={{ left: `${100 * share(goal)}%` }}>
          {scoreNumber(challenge, goal)}
          <small aria-hidden="true">{"★".repeat(index + 1)}</small>
        </span>
      ))}
    </div>
  );
}

function Best({ challenge }: { challenge: Challenge }): JSX.Element {
  const best = work.best.get(challenge.name);
  const toBeat = scoreToBeat();
  return (
    <div class="best">
      {toBeat !== undefined && <p class="rivalry">{rivalryOf(challenge, toBeat)}</p>}
      <p>{best ? words.best(scoreText(challenge, best)) : words.noBest}</p>
      {best && <Dare challenge={challenge} score={best} />}
    </div>
  );
}

/** The next one that lacks a star, going round. */
function nextAfter(challenge: Challenge): Challenge | undefined {
  const others = openChallenges().filter((other) => other !== challenge);
  return others.find((other) => challenges.indexOf(other) > challenges.indexOf(challenge)) ?? others[0];
}

interface Props extends Scored {
  rule: RuleSettings;
  showFinale: () => void;
}

export function ChallengeResult({ challenge, judgement, rule, showFinale }: Props): JSX.Element {
  const next = nextAfter(challenge);
  const title = words.scores[challenge.score];
  const freakCutIns = challenge.limits.find(({ kind }) => kind === "cut_ins")?.bound;
  return (
    <section class="card middle-card challenge-result" aria-label={title}>
      <div class="card-bar">
        <h2>{title}</h2>
        <Stars count={judgement?.stars ?? 0} />
      </div>
      <p>
        <b class="reached">{judgement ? scoreText(challenge, judgement.score) : "–"}</b> <small>{words.yours}</small>
      </p>
      <Gauge challenge={challenge} judgement={judgement} />
      <p role="status">
        <b>{statusOf(challenge, judgement)}</b>
      </p>
      <Limits challenge={challenge} judgement={judgement} />
      <div class="advice">
        <details>
          <summary>{words.hint}</summary>
          {words.each[challenge.name].hint}
        </details>
        {Boolean(work.stars.get(challenge.name)) && (
          <details>
            <summary>{words.lastHint}</summary>
            {words.each[challenge.name].lastHint}
          </details>
        )}
        <details>
          <summary>{words.methodTitle}</summary>
          {words.method(challengeEffort.repeats, duration(challengeEffort.steps))}{" "}
          {freakCutIns && words.freak(rate(freakCutIns))}
        </details>
      </div>
      <Best challenge={challenge} />
      <div class="buttons">
        {openChallenges().length === 0 && <button onClick={showFinale}>{words.finale.button}</button>}
        {next && Boolean(judgement?.stars) && (
          <PageLink class="button" changes={toChallenge(next.name)}>
            {words.onward}
          </PageLink>
        )}
        <PageLink class="button" changes={{ ...toChallenge(null), ...rule, rules: "custom", task: "rank" }}>
          {words.rank}
        </PageLink>
      </div>
    </section>
  );
}
