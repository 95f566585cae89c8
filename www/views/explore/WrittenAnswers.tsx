// A driver goes through a written rule, condition by condition.
import type { JSX } from "preact";
import { Verdict } from "../../controls/Icon";
import type { Condition } from "../../engine/pkg/twolane";
import { t } from "../../text";
import { conditionText, isGroup } from "../../words/rules";
import { formatted } from "../../words/units";

function Conditions({ parts }: { parts: Condition[] }): JSX.Element {
  return (
    <ul class="answers">
      {parts.map((condition) => {
        const [left, right] = condition.outcome?.sides?.map((side) => formatted(side, 0)) ?? [];
        return (
          <li>
            <Verdict holds={condition.outcome?.holds === true} isSpoken />
            <div>
              <b>{conditionText(condition)}</b>
              {isGroup(condition) ? (
                <Conditions parts={condition.parts} />
              ) : (
                <small>
                  <code translate={false}>{condition.text}</code> {left && right && t.conditions.sides(left, right)}
                </small>
              )}
            </div>
          </li>
        );
      })}
    </ul>
  );
}

export function WrittenAnswers({ rule, toLeft }: { rule: Condition; toLeft: boolean }): JSX.Element {
  return (
    <>
      <p class="hint">{t.conditions.asks(toLeft)}</p>
      <Conditions parts={rule.form.type === "all" ? rule.parts : [rule]} />
    </>
  );
}
