// The conditions of a written rule in a driver's words, and the figures of a ranking.
import type { Condition, Form, Word } from "../engine/pkg/twolane";
import { t } from "../text";
import { amount, conversion, distance, formatted, percent, speed, withUnit } from "./units";

const words = t.conditions;

/** How a plain number reads beside these words. */
const AMOUNTS: Partial<Record<string, (value: number) => string>> = {
  ...Object.fromEntries(["v", "hope", "v_same", "v_other", "v_back", "vmax"].map((word) => [word, speed])),
  ...Object.fromEntries(["gap", "gap_other", "gap_back"].map((word) => [word, distance])),
};

export function capitalised(text: string): string {
  return text.replace(/^./, (first) => first.toUpperCase());
}

/** All that there is to say about a word of the language. */
export function wordMeaning(word: Word): string {
  return `${t.editor.help[word]}. ${t.editor.moreHelp[word] ?? ""}`.trim();
}

/** The right side of a comparison, as the rule has it. */
export function rightSide({ right, margin }: Extract<Form, { type: "compare" }>): string {
  if (right === "") return String(margin);
  return margin === 0 ? right : `${right} ${margin < 0 ? "-" : "+"} ${Math.abs(margin)}`;
}

function spoken(number: string): string {
  return number.replace(/[a-z_]+/g, (word) => words.numbers[word] ?? word).replaceAll("-", "−");
}

/** For a group of conditions, the line above them. */
export function conditionText({ text, form }: Pick<Condition, "text" | "form">): string {
  const known = words.known[text];
  if (known) return known;
  if (form.type === "word") return capitalised(t.editor.help[form.word]);
  if (form.type === "chance") return words.chance(percent(form.share));
  if (form.type !== "compare") return words[form.type];
  const inUnits = form.right === "" ? AMOUNTS[form.left]?.(form.margin) : undefined;
  return capitalised(
    `${spoken(form.left)} ${words.comparisons[form.comparison]} ${inUnits ?? spoken(rightSide(form))}`,
  );
}

/** Whether its parts are shown one by one. */
export function isGroup({ text, parts }: Condition): boolean {
  return parts.length > 0 && !(text in words.known);
}

/** Whether a loss to trucks is negative by more than rounds away: they can keep a crowd from jamming. */
export function isGain(loss: number): boolean {
  return loss <= -0.0005;
}

/** Lane changes or cut-ins, with the digits that it takes for a few not to read as none. */
export function rate(perStep: number): string {
  const { factor, name, digits } = conversion("per_vehicle_per_step");
  const needed = -Math.floor(Math.log10(perStep * factor || 1));
  return needed > digits
    ? withUnit(formatted(perStep * factor, needed), name)
    : amount("per_vehicle_per_step", perStep);
}
