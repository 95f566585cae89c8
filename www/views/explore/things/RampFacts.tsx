import type { JSX } from "preact";
import type { Road } from "../../../play/road";
import { t } from "../../../text";
import { lineText } from "../../../words/trips";

/** The line at one of a road's ramps, by its position among the things. */
export function RampFacts({ road, index }: { road: Road; index: number }): JSX.Element {
  const position = road.scenario.value.things.slice(0, index).filter(({ kind }) => kind === "ramp").length;
  const line = road.readout.value.open?.ramps[position];
  return <p class="ramp-facts">{line && lineText(line, t.ends.rampLine(1))}</p>;
}
