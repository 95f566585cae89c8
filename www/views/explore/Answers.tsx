// A driver's questions before a lane change, each with a plain answer. The exact working unfolds on request.
import type { JSX } from "preact";
import { Verdict } from "../../controls/Icon";
import type { Answer, ClosuresInView, Explanation, Reason, Working } from "../../engine/pkg/twolane";
import { t } from "../../text";
import { distance, formatted, speed } from "../../words/units";
import { WrittenAnswers } from "./WrittenAnswers";

const words = t.driver;

function reply({ question, is_yes, because }: Answer, closures: ClosuresInView): string {
  if (!because) return words.unasked[question];
  const { topic, reading, value, bound, relation } = because;
  const shown = (amount: number): string => (reading === "speed" ? speed : distance)(Math.max(0, amount));
  const needs = shown(relation === "above" ? bound + 1 : bound);
  const facts = { has: shown(value), bound: shown(bound), needs, isNone: value === 0, isBeside: value < 0 };
  // The rules take a closed cell for a standing vehicle. The driver knows better.
  if (closures.alongside && facts.isBeside) return words.closures.alongside;
  if (closures.ahead && question === "want" && is_yes && reading !== "yes_no") return words.closures.ahead;
  if (closures.other_behind && reading === "gap_back" && !is_yes) return words.closures.behind(facts);
  return words.answers[topic][is_yes ? "yes" : "no"](facts);
}

function testText({ topic, reading, value, relation, bound }: Working): string {
  if (reading === "yes_no") return words.subjects[topic];
  const shown = (amount: number): string => formatted(amount, 0, 3);
  return words.test(
    words.subjects[topic],
    words.relations[relation],
    shown(bound),
    value < 0 ? words.noGap : shown(value),
  );
}

function Reasons({ parts }: { parts: Reason[] }): JSX.Element {
  return (
    <ul class="criteria">
      {parts.map((reason) => (
        <li>
          <Verdict holds={reason.holds} isSpoken />
          {"parts" in reason ? (
            <div>
              <small>{reason.all ? words.allOf : words.oneOf}</small>
              <Reasons parts={reason.parts} />
            </div>
          ) : (
            <span>{testText(reason)}</span>
          )}
        </li>
      ))}
    </ul>
  );
}

export function Answers({ explanation, isOnRamp }: { explanation: Explanation; isOnRamp: boolean }): JSX.Element {
  const { vehicle, answers, reasons, changes_lane, decides_later, to_lane, closures, passed_over, written } =
    explanation;
  if (vehicle.broken) return <p class="sentence">{words.broken}</p>;
  if (answers.length === 0) return <p class="sentence">{words.oneLane}</p>;
  const isPinned = answers.some(({ because }) => because?.topic === "may_leave");
  // A written rule speaks for itself, and leaves only the obstacles that no rule can overrule.
  const asked = answers.filter(({ question, because, is_yes }) =>
    written ? question !== "want" && !is_yes : because !== null || !isPinned,
  );
  const wants = written ? written.outcome?.holds : asked[0]?.question === "want" && asked[0].is_yes;
  const toLeft = (to_lane ?? 0) > vehicle.lane;
  const merging = t.ends.merging;
  const questions = isOnRamp ? { ...words.questions, want: merging.want, better: merging.better } : words.questions;
  const onRoad = changes_lane ? words.changes(toLeft) : wants ? words.stuck(toLeft) : words.content;
  return (
    <>
      <p class="sentence">{isOnRamp ? merging[changes_lane ? "joins" : "stuck"] : onRoad}</p>
      {written && <WrittenAnswers rule={written} toLeft={toLeft} />}
      <ul class="answers" hidden={asked.length === 0}>
        {asked.map((answer) => (
          <li>
            <Verdict holds={answer.is_yes} />
            <span>
              <b>
                {questions[answer.question]} {answer.is_yes ? words.yes : words.no}
              </b>{" "}
              {isOnRamp && answer.because?.topic === "uncontested"
                ? merging.rival
                : reply(answer, isOnRamp ? { ...closures, ahead: false } : closures)}
            </span>
          </li>
        ))}
      </ul>
      {passed_over && <p class="hint">{words.passedOver(passed_over.gap === passed_over.chosen_gap)}</p>}
      {decides_later && <p class="hint">{words.decidesLater}</p>}
      <details hidden={written !== null}>
        <summary>{words.working}</summary>
        <Reasons parts={reasons} />
        <p class="hint">{words.workingUnits}</p>
      </details>
    </>
  );
}
