// What a point of the diagram means: a small road at its density, and the reason for its flow in words.
import { least } from "d3-array";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Chart, Curve } from "../../engine/pkg/twolane";
import { t } from "../../text";
import { describeSample, fullCurveName } from "../../words/charts";
import { percent } from "../../words/units";
import { withoutTrucks } from "../CurveLabels";
import { heightOf } from "../drafts";
import { miniature, typical } from "./miniature";
import { Product } from "./Product";
import { isMostlyTrucks, slopesOf } from "./slopes";
import { SmallRoad } from "./SmallRoad";

/** A smaller loss may be the curves' noise. */
const LEAST_LOSS = 0.03;

interface Props {
  chart: Chart;
  curve: Curve;
  density: number;
  /** What a click there does, where that is not plain. */
  hint?: string | undefined;
}

export function Peek({ chart, curve, density, hint }: Props): JSX.Element {
  const value = heightOf(chart, curve)(density);
  const free = curve.role === "main" ? withoutTrucks(chart)?.(density) : undefined;
  const loss = free ? 1 - value / free : 0;
  const settled = least(curve.samples, ({ x }) => Math.abs(x - density))?.settled ?? false;
  const stretch = chart.y.quantity === "flow" && t.slopes.stretches[slopesOf(chart, curve).stretchAt(density)];
  const reason = stretch && stretch(t.slopes.kind(isMostlyTrucks(curve)));
  const small = miniature(curve.scenario, density);
  const speed = chart.y.quantity === "flow" ? value / density : chart.y.quantity === "speed" ? value : undefined;
  const sample = useMemo(() => (speed ? typical(small, speed) : small), [JSON.stringify(small)]);
  return (
    <>
      <p>
        {reason ? (
          <>
            <b>{reason.title}</b> {reason.why}
          </>
        ) : (
          describeSample(chart, curve, { x: density, y: value, error: null, settled: true })
        )}
      </p>
      <SmallRoad scenario={sample} />
      {reason && <Product density={density} flow={value} />}
      <p class="source">
        {t.slopes[settled ? "longRun" : "draft"](fullCurveName(curve))}{" "}
        {loss >= LEAST_LOSS && t.diagram.lostAt(percent(loss))}
      </p>
      {hint && <p class="source">{hint}</p>}
    </>
  );
}
