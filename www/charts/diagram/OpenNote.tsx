// Under the diagram of an open road: what its dots are made of, and how they lie to the curve of its loop.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Chart, Scenario, Sides } from "../../engine/pkg/twolane";
import type { Road } from "../../play/road";
import { t } from "../../text";
import { type Side, sideOf } from "./dotReason";
import { SideMark, SIDES, sidesShown } from "./openDots";
import { productText } from "./Product";

function SidesNote({ sides, scenario }: { sides: Sides; scenario: Scenario }): JSX.Element {
  const { cause } = sides;
  const words = t.ends.dot;
  const kind = cause.type === "thing" ? scenario.things[cause.index]?.kind : "breakdown";
  return (
    <div class="dot-note">
      {SIDES.map((side) => {
        const traffic = sides[side];
        return (
          <p class="side" key={side}>
            <svg viewBox="-6 -6 12 12" aria-hidden="true">
              <SideMark side={side} x={0} y={0} size={5.5} colour="currentColor" />
            </svg>
            <b>{words[side]}:</b> {traffic ? productText(traffic.density, traffic.flow) : words.noRoom}
          </p>
        );
      })}
      <p>{kind && kind !== "detector" && words.measured[kind]}</p>
    </div>
  );
}

/** `chart` is the diagram of the road's loop, once there is one. */
export function OpenNote({ road, chart }: { road: Road; chart: Chart | undefined }): JSX.Element {
  const { means, settling, open, step } = road.readout.value;
  const scenario = road.scenario.value;
  const told = useRef<Side | undefined>(undefined);
  const sides = sidesShown(road);
  if (sides) return <SidesNote sides={sides} scenario={scenario} />;
  const words = t.ends.dot;
  const density = means.real_density?.mean ?? 0;
  const flow = means.flow?.mean ?? 0;
  told.current = chart?.y.quantity === "flow" ? sideOf(chart, density, flow, told.current) : undefined;
  const isFilling = scenario.density === 0 && step < scenario.length / scenario.vmax;
  const remark = open?.start.is_growing ? words.overloaded : isFilling ? words.filling : words.followsArrivals;
  return (
    <div class="dot-note" title={`${t.readouts.averages}. ${t.readouts.settlingHelp[settling]}`}>
      <p>
        <span class={settling === "settled" ? "dot-key settled" : "dot-key"} />
        <b>{t.dot.name}</b> {productText(density, flow)}
      </p>
      <p>{chart ? `${told.current ? words.sides[told.current] : ""} ${remark}` : words.measuring}</p>
    </div>
  );
}
