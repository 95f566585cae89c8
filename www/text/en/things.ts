// Changing the road: lanes, the ban, and things.
import type { ThingKind } from "../../engine/pkg/twolane";
import { counted } from "./phrases";

const LANES = [["only"], ["right", "left"], ["right", "middle", "left"], ["right", "second", "third", "left"]];

export const things = {
  things: {
    open: "Change the road",
    wholeRoad: "Road and drivers",
    done: "Done",
    ban: "Truck ban",
    names: {
      closure: "Road works",
      limit: "Limit",
      hill: "Hill",
      light: "Light",
      detector: "Detector",
      ramp: "On-ramp",
      exit: "Exit",
    } satisfies Record<ThingKind, string>,
    add: "Drag it onto the close-up or the whole road, or click to put it in view",
    invitation:
      "Drag road works, a limit, a hill or a light onto the road. Or cut the loop open, or change its drivers.",
    list: "Things on the road",
    choose: (count: number) => `${count} on the road…`,
    at: (name: string, place: string) => `${name} at ${place}`,
    along: (what: string, length: string, start: string) => `${what} for ${length} from ${start}`,
    phases: (green: string, red: string) => `${green} green and ${red} red`,
    lane: (lane: number, lanes: number) => `${LANES[lanes - 1]?.[lane] ?? `number ${lane}`} lane`,
    labels: {
      closure: "road works",
      limit: (speed: string) => `limit of ${speed}`,
      hill: (speed: string) => `hill: trucks do ${speed}`,
      light: "light",
      detector: "detector",
      ramp: "on-ramp",
      exit: "exit",
    },
    effects: {
      closure: "A stretch of one lane is closed. Drag it to move it, and its ends to stretch it.",
      limit: "Nobody drives faster on this stretch. Drag it to move it, and its ends to stretch it.",
      hill: "Trucks slow down on this stretch, and cars do not. Drag it to move it, and its ends to stretch it.",
      light: "It stops every lane while it is red. Drag it to move it.",
      detector: "It counts what passes. Each minute is a cross on the diagram.",
      ramp: "Vehicles join here, as soon as they find a gap. Drag it to move it, and its ends to stretch it.",
      exit: "Some of the vehicles in the right lane leave here. Drag it to move it.",
    } satisfies Record<ThingKind, string>,
    region: "Selected thing",
    place: "Place",
    length: "Length",
    closedLane: "Closed lane",
    speed: { limit: "Speed limit", hill: "Speed of trucks" },
    green: "Green",
    red: "Red",
    remove: "Remove",
    clear: "Clear the selection",
    none: "none",
    openRoad: "clear road",
    banned: (isBanned: boolean): string => (isBanned ? "truck ban" : "no ban"),
  },

  detector: {
    counts: "Vehicles in each minute",
    speeds: (unit: string) => `Their speed (${unit})`,
    minutes: "minute",
    waiting: "The first minute is being counted.",
    lastMinute: (lane: string, cars: number, trucks: number) =>
      `${lane}: ${counted(cars, "car")}, ${counted(trucks, "truck")}`,
    describe: (title: string, latest: string[]) => `${title}, by lane. In the last minute: ${latest.join(", ")}.`,
    caption: "Crosses: minutes at a detector. Dot: this run.",
    file: "Detector minutes",
  },
};
