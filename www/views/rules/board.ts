// A rule as switches. Unlike its text, they remember the conditions that are switched off.
import { type Condition, read_rule } from "../../engine/pkg/twolane";
import { isGroup, rightSide } from "../../words/rules";

export interface Toggle {
  condition: Condition;
  isOn: boolean;
  parts: Toggle[];
}

const CHANCE_STRIDE = 0.1;

function toggleOf(condition: Condition): Toggle {
  return { condition, isOn: true, parts: isGroup(condition) ? condition.parts.map(toggleOf) : [] };
}

/** What a valid rule requires, all at once. */
export function boardOf(text: string): Toggle[] {
  const { outline } = read_rule(text);
  if (!outline || outline.text === "true") return [];
  return (outline.form.type === "all" ? outline.parts : [outline]).map(toggleOf);
}

function takesPart({ isOn, parts }: Toggle): boolean {
  return isOn && (parts.length === 0 || parts.some(takesPart));
}

function joined(toggles: Toggle[], joiner: "and" | "or", isNested: boolean): string {
  const on = toggles.filter(takesPart);
  const text = on.map((toggle) => partText(toggle, isNested || on.length > 1)).join(` ${joiner} `);
  return isNested && on.length > 1 ? `(${text})` : text;
}

function partText({ condition: { text, form }, parts }: Toggle, isNested: boolean): string {
  if (parts.length === 0) return text;
  const inner = joined(parts, form.type === "any" ? "or" : "and", isNested || form.type === "not");
  return form.type === "not" ? `not ${inner}` : inner;
}

export function textOf(board: Toggle[]): string {
  return joined(board, "and", false) || "true";
}

/** With its number one stride up or down, if it has one. */
export function stepped(toggle: Toggle, strides: number): Toggle | undefined {
  const { form } = toggle.condition;
  if (form.type === "chance") {
    return boardOf(`chance(${(form.share + strides * CHANCE_STRIDE).toFixed(6)})`)[0];
  }
  if (form.type !== "compare") return undefined;
  return boardOf(`${form.left} ${form.comparison} ${rightSide({ ...form, margin: form.margin + strides })}`)[0];
}
