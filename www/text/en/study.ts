// The ruler on the space-time diagram, and the numbers of things that a study can vary.
import type { ThingNumber } from "../../engine/pkg/twolane";

export const study = {
  ruler: {
    name: "Ruler. The arrow keys lay it and move one end, or with Shift all of it. Escape removes it.",
    invitation: "Drag along a line to read its speed.",
    level: "Drag up or down for a speed",
    forwards: (speed: string) => `${speed} forwards`,
    backwards: (speed: string) => `${speed} backwards`,
    still: (speed: string) => speed,
    span: (distance: string, time: string) => `${distance} in ${time}`,
    fromTruck: "as seen from the truck",
    realJam: "a real jam: about 20 km/h",
  },
  thingNumbers: {
    closure_length: "Length of the road works",
    closure_start: "Start of the road works",
    closure_lane: "Lane of the road works",
    limit_speed: "Speed of the limit",
    limit_length: "Length of the limit",
    limit_start: "Start of the limit",
    hill_speed: "Speed of trucks on the hill",
    hill_length: "Length of the hill",
    hill_start: "Start of the hill",
    light_cycle: "Cycle of the light",
    light_green_share: "Share of green",
    light_green: "Time of green",
    light_red: "Time of red",
    light_cell: "Place of the light",
    detector_cell: "Place of the detector",
    ramp_rate: "Arrivals at the ramp",
    ramp_length: "Length of the ramp",
    ramp_start: "Start of the ramp",
    exit_share: "Share that takes the exit",
    exit_cell: "Place of the exit",
  } satisfies Record<ThingNumber, string>,
};
