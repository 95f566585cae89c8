// What a figure of one's own does not show by itself: idle settings, shared runs, equal curves, stranded vehicles.
import { groups } from "d3-array";
import type { Chart, Curve, Remark } from "../../engine/pkg/twolane";
import { t } from "../../text";
import { curveName, strandedPoints, overloadedPoints } from "../../words/charts";

const words = t.ownFigure.remarks;

function remarkText(remark: Remark): string {
  switch (remark.type) {
    case "unread":
      return words.unread(
        t.settings[remark.setting].label,
        remark.readers.map((rules) => t.rules[rules].name),
      );
    case "needs":
      return words.needs(t.settings[remark.setting].label, t.settings[remark.needed].label);
    case "overruled_by_group_rules":
      return words.overruled(t.settings[remark.setting].label);
    case "group_alike":
      return words.groupAlike;
    case "start_is_forgotten":
      return words.startIsForgotten;
    case "shared_seeds":
      return words.sharedSeeds(remark.shared, remark.repeats);
    case "first_thing_only":
      return words.firstThingOnly(t.thingNumbers[remark.number], remark.things);
    case "nested_repeats":
      return words.nestedRepeats;
  }
}

/** The curves that have values, with those together whose every run gave the same. */
function alikeCurves({ curves }: Chart): Curve[][] {
  const values = ({ samples, points }: Curve): string =>
    JSON.stringify([samples.map(({ x }) => x), points.map(({ repeats }) => repeats)]);
  const drawn = curves.filter(({ samples }) => samples.length > 0);
  return groups(drawn, values).map(([, alike]) => alike);
}

/** One of each set of curves that would hide one another. */
export function distinctCurves(chart: Chart): Curve[] {
  const hidden = alikeCurves(chart).flatMap((alike) => alike.slice(1));
  const shown = chart.curves.filter((curve) => !hidden.includes(curve));
  // If its variable makes no difference at all, the one curve is not named by a value of it.
  const isNameless = shown.length === 1 && hidden.length > 0;
  return isNameless ? shown.map((curve) => ({ ...curve, name: { type: "aspects", aspects: ["rules"] } })) : shown;
}

/** The time spent outside an open road is never hidden. */
function onLines(chart: Chart): string[] {
  return [chart.y.quantity.startsWith("trip_time") ? words.tripWithoutWait : "", overloadedPoints([chart])];
}

export function remarksOn(remarks: Remark[], chart: Chart | undefined): string[] {
  const coinciding = chart ? alikeCurves(chart).filter((alike) => alike.length > 1) : [];
  return [
    ...remarks.map(remarkText),
    ...(chart ? onLines(chart) : []),
    ...coinciding.map((alike) => words.sameCurve(alike.map(curveName))),
    strandedPoints(chart ? [chart] : []),
  ].filter(Boolean);
}
