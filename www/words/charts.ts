// Charts in words: their titles, their curves' names, and their values for tooltips and screen readers.
import { greatest } from "d3-array";
import { isSetting } from "../engine/catalogue";
import { isOverloaded } from "../engine/ends";
import type { Aspect, Axis, Chart, Curve, Finding, Sample, Scenario } from "../engine/pkg/twolane";
import { units } from "../state/preferences";
import { t } from "../text";
import { differenceTexts } from "./roadNames";
import { capitalised } from "./rules";
import { quantityName, settingOf, settingText, trucksText } from "./settings";
import { thingsText } from "./things";
import { conversion, density, formatted, withUnit } from "./units";

export function roadLetter(index: number): string {
  return String.fromCharCode("A".charCodeAt(0) + index);
}

function rampText({ things, meter }: Scenario): string {
  if (!things.some(({ kind }) => kind === "ramp")) return t.curves.noRamp;
  return meter > 0 ? t.curves.meter(settingText("meter", meter)) : t.curves.noMeter;
}

function tell({ scenario, quantity }: Curve, aspects: Aspect[]): string {
  const words: Record<Aspect, () => string> = {
    rules: () => t.inSentence(t.rules[scenario.rules].name),
    lanes: () => t.curves.lanes(scenario.lanes),
    trucks: () => trucksText(scenario),
    density: () => density(scenario.density),
    p: () => t.curves.braking(settingText("p", scenario.p), units.value === "model"),
    start: () => t.curves.start[scenario.start],
    ban: () => t.things.banned(scenario.truck_ban),
    things: () => thingsText(scenario),
    inflow: () => settingText("inflow", scenario.inflow),
    ramp: () => rampText(scenario),
    quantity: () => t.inSentence(quantityName(quantity)),
  };
  return aspects.map((aspect) => words[aspect]()).join(", ");
}

function findingText(finding: Finding): string {
  if (finding.outcome === "opening") return t.findings.opening(finding.behind, finding.ahead);
  return finding.outcome === "plug" ? t.findings.plug(finding.width) : t.findings[finding.outcome];
}

export function curveName(curve: Curve): string {
  const { name } = curve;
  switch (name.type) {
    case "aspects":
      return name.aspects.length > 0 ? tell(curve, name.aspects) : t.curves.waits;
    case "road":
      return roadLetter(name.index);
    case "value": {
      if (name.of === "rules" || name.of === "lanes") return tell(curve, [name.of]);
      const value = isSetting(name.of) ? settingOf(curve.scenario, name.of) : formatted(Number(name.value), 0, 6);
      return `${t.inSentence(quantityName(name.of))}: ${value}`;
    }
    case "lane":
      return name.is_the_trucks ? t.curves.trucksLane : t.curves.otherLane;
    case "drivers":
      return name.are_members ? t.uptake.members : t.uptake.others;
    case "vehicles":
      return name.are_trucks ? t.curves.allTrucks : t.curves.noTrucks;
    case "finding":
      return findingText(name.finding);
    default:
      return t.curves[name.type];
  }
}

/** With a compared road's rule set and own settings. */
export function fullCurveName(curve: Curve): string {
  const { name, scenario } = curve;
  if (name.type !== "road") return curveName(curve);
  const own = differenceTexts(scenario, name.differences);
  return `${roadLetter(name.index)} (${[t.inSentence(t.rules[scenario.rules].name), ...own].join(", ")})`;
}

export function chartTitle({ heading, y, curves: [first] }: Chart): string {
  const told = (...aspects: Aspect[]): string => (first ? tell(first, aspects) : "");
  const words = t.headings;
  const titles = {
    quantity: quantityName(y.quantity),
    against_density: words.againstDensity(quantityName(y.quantity)),
    flow_at_p: words.flowAt(told("p")),
    inset: words.inset(told("p")),
    lanes: told("lanes"),
    trucks_density_and_p: told("trucks", "density", "p"),
    lane_use: words.laneUse(told("trucks")),
  };
  return capitalised({ ...words.plain, ...titles }[heading]);
}

/** To three significant digits. */
function value(axis: Axis, model: number, error?: number | null): string {
  const { factor, name } = conversion(axis.unit, model);
  const digits = Math.max(0, Math.min(8, 2 - Math.floor(Math.log10(Math.abs(model * factor) || 100))));
  const spread = error ? ` ± ${formatted(Math.max(error * factor, 10 ** -digits), digits)}` : "";
  return withUnit(`${formatted(model * factor, spread ? digits : 0, digits)}${spread}`, name);
}

export function describeSample({ x, y }: Chart, curve: Curve, sample: Sample): string {
  const across = value(x, sample.x);
  const up = value(y, sample.y, sample.error);
  const sentence =
    curve.quantity === "flow" && x.quantity === "density"
      ? t.chart.carries(across, up)
      : t.chart.reads(quantityName(x.quantity), across, quantityName(curve.quantity), up);
  return `${sentence} ${doubtsAbout(sample)}`.trimEnd();
}

/** What a value alone does not tell, or nothing. */
export function doubtsAbout(sample: Sample): string {
  const { settled, stranded } = sample;
  return [
    !settled && t.chart.unsettled,
    stranded && t.stranding.here(stranded),
    isOverloaded(sample) && t.openRules.overloaded,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Empty unless some of the charts' runs strand vehicles. */
export function strandedPoints(charts: Chart[]): string {
  const samples = charts.flatMap(({ curves }) => curves.flatMap((curve) => curve.samples));
  const affected = samples.filter(({ stranded }) => stranded).length;
  return affected > 0 ? t.stranding.atPoints(affected, samples.length) : "";
}

/** Empty unless the lines outside some of the charts' roads keep growing. */
export function overloadedPoints(charts: Chart[]): string {
  const samples = charts.flatMap(({ curves }) => curves.flatMap((curve) => curve.samples));
  const growing = samples.filter(isOverloaded).length;
  return growing > 0 ? t.ownFigure.remarks.growingLines(growing, samples.length) : "";
}

export function describeChart(chart: Chart): string {
  const last = chart.curves.at(-1);
  if (chart.kind === "sketch") return `${chartTitle(chart)}: ${last ? curveName(last) : ""}.`;
  const peaks = chart.curves.flatMap((curve) => {
    const peak = greatest(curve.samples, ({ y }) => y);
    return peak ? [t.chart.peak(fullCurveName(curve), value(chart.y, peak.y), value(chart.x, peak.x))] : [];
  });
  return t.chart.summary(quantityName(chart.y.quantity), quantityName(chart.x.quantity), peaks);
}
