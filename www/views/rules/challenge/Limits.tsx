// A challenge's limits, how the rule does against each, and why a broken one counts.
import type { JSX } from "preact";
import { Verdict } from "../../../controls/Icon";
import { openingSteps } from "../../../engine/catalogue";
import type { Challenge, Check, Judgement, Limit, LimitKind } from "../../../engine/pkg/twolane";
import { t } from "../../../text";
import { rate } from "../../../words/rules";
import { amount, duration, speed } from "../../../words/units";

const words = t.challenges;

function finerRate(value: number, extraDigits: number): string {
  return amount("per_vehicle_per_step", value, extraDigits);
}

const FORMATS: Partial<Record<LimitKind, (value: number, extraDigits: number) => string>> = {
  cut_ins: rate,
  few_cut_ins: finerRate,
  lane_changes: finerRate,
  left_share: (value, extraDigits) => amount("share", value, 1 + extraDigits),
  truck_speed: (value, extraDigits) => (extraDigits ? amount("cells_per_step", value, extraDigits) : speed(value)),
  waiting: (value, extraDigits) => amount("steps", value, 1 + extraDigits),
  others_loss: (value, extraDigits) => amount("share", Math.abs(value), 1 + extraDigits),
};

function findingOf({ limit: { kind, bound }, holds, value, is_of_opening, words: used }: Check): string {
  if (used.length > 0) return words.reads(used.join(", "));
  const format = FORMATS[kind];
  if (!format || value === null || (kind === "cut_ins" && value === 0)) return "";
  // A value that breaks its limit must not read the same as it.
  const shown = format(value, !holds && format(value, 0) === format(bound, 0) ? 2 : 0);
  if (is_of_opening) return words.inOpening(shown, duration(openingSteps));
  if (kind === "others_loss") return words.others(shown, value < 0);
  return kind === "cut_ins" && holds ? `${words.measured(shown)} ${words.letOff}` : words.measured(shown);
}

function Row({ limit: { kind, bound }, check }: { limit: Limit; check: Check | undefined }): JSX.Element {
  const why = check?.holds === false && (check.is_of_opening ? words.whyOpening : words.why[kind]);
  return (
    <li>
      {check && <Verdict holds={check.holds} isSpoken />}
      <span>
        {words.limits[kind](FORMATS[kind]?.(bound, 0) ?? "")}. {check && findingOf(check)}{" "}
        {why && <span class="hint">{why}</span>}
      </span>
    </li>
  );
}

export function Limits({
  challenge,
  judgement,
}: {
  challenge: Challenge;
  judgement: Judgement | undefined;
}): JSX.Element {
  const isOwn = ({ limit }: Check): boolean => challenge.limits.some(({ kind }) => kind === limit.kind);
  // Those of every challenge are only worth a line when they are broken.
  const checks = judgement?.checks.filter((check) => isOwn(check) || !check.holds);
  return (
    <ul class="answers">
      {checks?.map((check) => <Row limit={check.limit} check={check} />) ??
        challenge.limits.map((limit) => <Row limit={limit} check={undefined} />)}
    </ul>
  );
}
