// Whom a way of driving helps and harms, in one sentence. What its numbers leave out follows in a second.
import { isOverloaded } from "../../engine/ends";
import type { Chart, Payoff, SpeedChange } from "../../engine/pkg/twolane";
import type { Findings } from "../../sweep/useStudy";
import { t } from "../../text";
import { percent } from "../../words/units";

const words = t.uptake;

function changeText({ effect, change }: SpeedChange, isLargest = false): string {
  return words.effects[effect](percent(Math.abs(change)), isLargest);
}

function resultText({ kind, some, all, others }: Payoff): string {
  if (kind === "no_difference" || kind === "too_noisy") return words.plain[kind];
  const changes = { some: changeText(some), all: changeText(all), others: changeText(others, true) };
  return words.result(words.kinds[kind], percent(some.share), changes);
}

function omissionText(speeds: Chart | undefined): string {
  const samples = speeds?.curves.flatMap((curve) => curve.samples) ?? [];
  if (samples.some(({ stranded }) => stranded)) return words.stranded;
  return samples.some(isOverloaded) ? words.overloaded : "";
}

export function payoffText({ payoff, charts, isStale, isDone }: Findings): string {
  if (isStale) return words.measuring;
  if (!payoff) return isDone ? words.noCars : words.measuring;
  // More runs may yet show something.
  if (payoff.kind === "too_noisy" && !isDone) return words.measuring;
  return `${resultText(payoff)} ${omissionText(charts[0])}`.trimEnd();
}
