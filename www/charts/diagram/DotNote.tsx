// Under the diagram: what the running road's dot is made of, and why it lies where it does.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Chart } from "../../engine/pkg/twolane";
import type { Road } from "../../play/road";
import { t } from "../../text";
import { duration } from "../../words/units";
import { type DotReason, dotReason, stepsAveraged } from "./dotReason";
import { productText } from "./Product";

interface Props {
  road: Road;
  /** The diagram of the road's present settings, once there is one. */
  chart: Chart | undefined;
  isDone: boolean;
}

/** A duration that counted every step could not be read. */
function roughly(steps: number): number {
  const stride = 10 ** Math.floor(Math.log10(Math.max(1, steps)));
  return stride * Math.round(steps / stride);
}

export function DotNote({ road, chart, isDone }: Props): JSX.Element {
  const readout = road.readout.value;
  const told = useRef<DotReason | undefined>(undefined);
  told.current =
    chart?.y.quantity === "flow"
      ? dotReason(readout, road.scenario.value, chart, isDone, told.current?.side)
      : undefined;
  const reason = told.current;
  const words = t.dot;
  return (
    <div class="dot-note" title={`${t.readouts.averages}. ${t.readouts.settlingHelp[readout.settling]}`}>
      <p>
        <span class={readout.settling === "settled" ? "dot-key settled" : "dot-key"} />
        <b>{words.name}</b> {productText(readout.density, readout.means.flow?.mean ?? 0)}
      </p>
      <p>
        {!reason
          ? !chart && words.measuring
          : reason.side === "on"
            ? words.on
            : `${words[reason.side]} ${words.causes[reason.cause](duration(roughly(stepsAveraged(readout))))}`}
      </p>
    </div>
  );
}
