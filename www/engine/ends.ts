// Cutting a loop open, and closing it again, with as much traffic as there was.
import type { Typed } from "./links";
import type { Readout, Sample, Scenario } from "./pkg/twolane";

/** In vehicles per step and lane, for a loop that is not running or on which nothing moves. */
const USUAL_INFLOW = 0.3;
/** For an open road that is not running, and would start empty. */
const USUAL_DENSITY = 0.1;

export function isOpen({ inflow }: Scenario): boolean {
  return inflow !== null;
}

/** Whether the lines of some measured road grow for ever. */
export function isOverloaded(sample: Sample | undefined): boolean {
  return sample?.overload?.at_start === true || sample?.overload?.at_ramps === true;
}

/** As many arrive as the loop carried. An open road has no single truck, so that becomes a share. */
export function opened(loop: Scenario, running?: Readout): Typed {
  const flow = Number(running?.means.flow?.mean.toFixed(3));
  const vehicles = Math.max(1, Math.round(loop.density * loop.lanes * loop.length));
  return {
    inflow: String(flow || USUAL_INFLOW),
    ...(loop.single_truck && { single_truck: "0", trucks: (1 / vehicles).toPrecision(2) }),
  };
}

/** The shortest density that gives so many vehicles. */
function densityFor(vehicles: number, cells: number): string {
  let digits = 3;
  while (Math.round(Number((vehicles / cells).toFixed(digits)) * cells) !== vehicles) digits += 1;
  return (vehicles / cells).toFixed(digits);
}

/** The vehicles on the road stay on the loop. Ramps and exits go. */
export function closed({ lanes, length, density }: Scenario, running?: Readout): Typed {
  const cells = lanes * length;
  const vehicles = running ? running.vehicles + running.on_ramps : Math.round((density || USUAL_DENSITY) * cells);
  return { inflow: "", meter: "0", ramp: "", exit: "", density: densityFor(Math.min(vehicles, cells), cells) };
}
