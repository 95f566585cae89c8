// Flow as how many times how fast. The factors are rounded, so their product is only about the flow.
import type { JSX } from "preact";
import { t } from "../../text";
import * as units from "../../words/units";

/** In cells per step. Rounding a lower speed to whole km/h would throw the product off. */
const SLOW = 1.5;

export function factorSpeed(speed: number): string {
  return units.amount("cells_per_step", speed, speed < SLOW ? 1 : 0);
}

export function productText(density: number, flow: number): string {
  if (density === 0) return units.flow(flow);
  return `${units.density(density)} × ${factorSpeed(flow / density)} ≈ ${units.flow(flow)}`;
}

/** With the name of each term under it. */
export function Product({ density, flow }: { density: number; flow: number }): JSX.Element {
  const term = (value: string, name: string): JSX.Element => (
    <span>
      <b>{value}</b> <small>{name}</small>{" "}
    </span>
  );
  return (
    <p class="product">
      {term(units.density(density), t.slopes.howMany)}
      <span>× </span>
      {term(density > 0 ? factorSpeed(flow / density) : "–", t.slopes.howFast)}
      <span>≈ </span>
      {term(units.flow(flow), t.slopes.flow)}
    </p>
  );
}
