// What a point of a loop's diagram means for an open road, whose density follows from its arrivals.
import { greatest } from "d3-array";
import type { Chart } from "../../engine/pkg/twolane";
import { heightOf, lineOf } from "../drafts";

export interface Arrivals {
  inflow: number;
  /** No arrivals make an open road so full. It takes a bottleneck. */
  isPastTheTop: boolean;
}

/** As many as the first curve carries at this density, or at its top. Only a diagram of flow or speed tells. */
export function arrivalsFor(chart: Chart, density: number): Arrivals | undefined {
  const [curve] = chart.curves;
  const { quantity } = chart.y;
  if (!curve || (quantity !== "flow" && quantity !== "speed")) return undefined;
  const height = heightOf(chart, curve);
  const flowAt = (x: number): number => height(x) * (quantity === "speed" ? x : 1);
  const top = greatest(lineOf(chart, curve), ({ x }) => flowAt(x))?.x ?? 0;
  return { inflow: Number(Math.min(1, flowAt(Math.min(density, top))).toFixed(3)), isPastTheTop: density > top };
}
