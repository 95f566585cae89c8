// Charts in words, for tooltips and for people who cannot see them.
import { greatest } from "d3-array";
import type { Axis, Chart, Sample } from "../engine/types";
import { conversion } from "../state/units";

function amount(axis: Axis, value: number, digits = 3): string {
  const shown = value * conversion(axis.unit).factor;
  return Math.abs(shown) >= 10 ** digits ? shown.toFixed(0) : String(Number(shown.toPrecision(digits)));
}

export function describeSample({ x, y }: Chart, sample: Sample): string {
  const error = sample.error ? ` ± ${amount(y, sample.error, 1)}` : "";
  return `${amount(y, sample.y)}${error} at ${amount(x, sample.x)}${sample.settled ? "" : ", not settled"}`;
}

export function describeChart(chart: Chart): string {
  if (chart.kind === "sketch") return `${chart.title}: ${chart.curves.at(-1)?.label ?? ""}.`;
  const peaks = chart.curves.flatMap(({ label, samples }) => {
    const peak = greatest(samples, ({ y }) => y);
    return peak ? [`${label}: highest ${amount(chart.y, peak.y)} at ${amount(chart.x, peak.x)}.`] : [];
  });
  const [y, x] = [chart.y, chart.x].map(({ label, unit }) => `${label} (${conversion(unit).unit})`);
  return `${y ?? ""} against ${x ?? ""}. ${peaks.join(" ") || "No values yet."}`;
}
