// What the shapes and colours of the close-up mean.
import { range } from "d3-array";
import type { ComponentChildren, JSX } from "preact";
import type { Scenario } from "../engine/pkg/twolane";
import { colours } from "../state/preferences";
import { t } from "../text";
import { groupName } from "../words/groups";
import { speed } from "../words/units";

/** A piece of asphalt, on which the colours read as they do in the pictures. */
function Sample({ width, children }: { width: number; children: ComponentChildren }): JSX.Element {
  return (
    <svg viewBox={`0 0 ${width} 16`} aria-hidden="true" style={{ width: `${width / 14}rem` }}>
      <rect width={width} height={16} rx={4} fill={colours.value.road} />
      {children}
    </svg>
  );
}

function CarWithLamps({ colour, lamps }: { colour: string; lamps: [number, number][] }): JSX.Element {
  return (
    <Sample width={26}>
      <rect x={6} y={4.5} width={15} height={7.5} rx={3} fill={colours.value.ramp[2]} />
      {lamps.map(([x, y]) => (
        <circle cx={x} cy={y} r={2.2} fill={colour} />
      ))}
    </Sample>
  );
}

interface Props {
  scenario: Scenario;
  showsTruck?: boolean;
  showsQueue?: boolean;
}

export function Legend({ scenario, showsTruck = true, showsQueue = true }: Props): JSX.Element {
  const { vmax, lanes, group, things } = scenario;
  const { truck, cab, ramp, queue, brake, indicator } = colours.value;
  const words = t.closeUp.legend;
  return (
    <ul class="legend">
      <li hidden={!showsTruck}>
        <Sample width={26}>
          <rect x={4} y={3} width={12} height={10} fill={truck} />
          <rect x={17} y={3.5} width={5} height={9} rx={1.5} fill={cab} />
        </Sample>
        {words.truck}
      </li>
      <li>
        {words.standing}
        <Sample width={62}>
          {range(ramp.length).map((place) => (
            <rect x={4 + 14 * place} y={4.5} width={12} height={7} rx={3} fill={ramp[place]} />
          ))}
        </Sample>
        {words.fast(speed(vmax))}
      </li>
      <li hidden={group === 0}>
        <Sample width={26}>
          <path d="M22 8Q15 12.4 4.5 13L7.5 8 4.5 3Q15 3.6 22 8z" fill={ramp[2]} />
        </Sample>
        {groupName(scenario)}
      </li>
      <li hidden={lanes === 1 && !things.some(({ kind }) => kind === "ramp")}>
        <CarWithLamps
          colour={indicator}
          lamps={[
            [8, 4.5],
            [19, 4.5],
          ]}
        />
        {t.marks.lamps.indicator}
      </li>
      <li class="braking">
        <CarWithLamps
          colour={brake}
          lamps={[
            [6, 5.8],
            [6, 10.7],
          ]}
        />
        {t.marks.lamps.brake}
      </li>
      <li class="minor" hidden={!showsQueue}>
        <svg viewBox="0 0 20 5" aria-hidden="true" style={{ width: "1.4rem" }}>
          <rect width={20} height={5} rx={2.5} fill={queue} />
        </svg>
        {words.queue}
      </li>
      <li class="minor">{words.direction}</li>
    </ul>
  );
}
