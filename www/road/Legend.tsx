// What the shapes and colours of the close-up mean.
import { range } from "d3-array";
import type { JSX } from "preact";
import { colours } from "../state/preferences";
import { t } from "../text";
import { speed } from "../words/units";

export function Legend({ vmax }: { vmax: number }): JSX.Element {
  const { truck, cab, ramp, platoon } = colours.value;
  const words = t.closeUp.legend;
  return (
    <ul class="legend">
      <li>
        <svg viewBox="0 0 22 12" aria-hidden="true" style={{ width: "1.6rem" }}>
          <rect width={15} height={12} fill={truck} />
          <rect x={16} y={1} width={6} height={10} rx={2} fill={cab} />
        </svg>
        {words.truck}
      </li>
      <li>
        {words.standing}
        <svg viewBox="0 0 62 8" aria-hidden="true" style={{ width: "4.4rem" }}>
          {range(ramp.length).map((place) => (
            <rect x={16 * place} width={14} height={8} rx={3} fill={ramp[place]} />
          ))}
        </svg>
        {words.fast(speed(vmax))}
      </li>
      <li class="minor">
        <svg viewBox="0 0 18 12" aria-hidden="true" style={{ width: "1.3rem" }}>
          <rect width={18} height={12} rx={2} fill={platoon} />
        </svg>
        {words.queue}
      </li>
      <li class="minor">{words.direction}</li>
    </ul>
  );
}
