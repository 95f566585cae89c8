// A drawing of what the words of a rule refer to.
import type { JSX } from "preact";
import { colours } from "../../state/preferences";
import { t } from "../../text";

const OTHER = 41;
const OWN = 77;
const CAR = 34;
const ME = 168;

export function Surroundings(): JSX.Element {
  const { road, paint, ink, ramp, truck, headlamp, tyre } = colours.value;
  const vehicle = (x: number, y: number, name: string, fill = ramp[2]): JSX.Element => (
    <>
      <rect x={x} y={y - 8} width={CAR} height={16} rx={fill === truck ? 2 : 6} fill={fill} />
      <text x={x + CAR / 2} y={y === OTHER ? 15 : 110}>
        {name}
      </text>
    </>
  );
  const gap = (from: number, to: number, y: number, name: string): JSX.Element => (
    <>
      <path d={`M${from} ${y + 3}v8m0-4H${to}m0-4v8`} stroke={headlamp} />
      <text x={(from + to) / 2} y={y + 1} fill={headlamp}>
        {name}
      </text>
    </>
  );
  return (
    <svg class="surroundings" viewBox="0 0 400 116" role="img" aria-label={t.workshop.surroundingsText} fill={ink}>
      <rect y={23} width={400} height={72} rx={4} fill={road} />
      <path d="M0 59H400" stroke={paint} stroke-width={2} stroke-dasharray="14 10" />
      <g class="words" translate={false}>
        {vehicle(16, OTHER, "v_back")}
        {gap(16 + CAR + 2, ME, OTHER, "gap_back")}
        {gap(ME + CAR, 348, OTHER, "gap_other")}
        {vehicle(350, OTHER, "v_other")}
        {vehicle(ME, OWN, "v", ramp[3])}
        {gap(ME + CAR + 2, 278, OWN, "gap")}
        {vehicle(280, OWN, "v_same", truck)}
      </g>
      <rect
        x={ME + 1}
        y={OTHER - 8}
        width={CAR - 2}
        height={16}
        rx={6}
        fill="none"
        stroke={headlamp}
        stroke-dasharray="3 3"
      />
      <text x={ME + CAR / 2} y={OWN + 4} fill={tyre}>
        {t.workshop.me}
      </text>
    </svg>
  );
}
