// Why input was refused.
import type { RoadFlaw, SceneFlaw, Wanted } from "../../engine/pkg/twolane";
import { counted } from "./phrases";

export const problems = {
  problems: {
    inField: (name: string, text: string, rule: string) => `${name} cannot be "${text}": it ${rule}.`,
    inLink: (name: string, text: string, rule: string) =>
      `${name} cannot be "${text}", as the link has it: it ${rule}.`,
    readAs: (values: string[]) => `Read as ${new Intl.ListFormat("en-GB").format(values)}.`,
    linkKey: (key: string) => `The key "${key}"`,
    expected: {
      range: (from: string, to: string, percentage: string | null) =>
        `must be from ${from} to ${to}${percentage ? ` (for a percentage, write ${percentage}%)` : ""}`,
      whole: (from: string, to: string) => `must be a whole number from ${from} to ${to}`,
      wholeFrom: (from: number) => `must be a whole number from ${from} up, of at most 19 digits`,
      oneReading: (small: number, large: number) => `could mean ${small} or ${large}, so write one of these`,
      choice: (names: string, nearest: string, shown: string) =>
        `must be one of ${names}. The nearest is ${nearest}${shown === nearest ? "" : ` (${shown})`}`,
      ruleSets: (fewest: number, most: number) => `must name ${fewest} to ${most} rule sets, with commas between them`,
      things: {
        closure: () => "must be LANE:FROM-TO in cells, as in 1:400-440, with commas between several",
        limit: (fastest: number) =>
          `must be SPEED:FROM-TO in cells, as in 2:400-500, with a speed from 1 to ${fastest}`,
        hill: (fastest: number) => `must be SPEED:FROM-TO in cells, as in 1:400-500, with a speed from 1 to ${fastest}`,
        light: (_: number, longest: number) =>
          `must be GREEN/RED:CELL, as in 30/30:400, with up to ${longest} steps each, and not both 0`,
        detector: () => "must be a cell, as in 400, with commas between several",
        ramp: () => "must be RATE:FROM-TO, as in 0.1:400-430, with a rate from 0 to 1 vehicle per step",
        exit: () => "must be SHARE:CELL, as in 0.2:700, with a share from 0 to 1",
      },
      switch: "must be 0 or 1",
      short_name: "must be a short name of letters, digits and hyphens",
      number: "must be a number",
      decimal_points: "must have decimal points, or else semicolons between its values",
      no_digit_groups: "must have no commas within a number, as they separate the values",
      rising_range: "must be a list of values, or a rising range such as 0.1:0.5:0.1 (from:to:step)",
      any_value: "must have at least one value",
      shorterList: (most: number) => `must have at most ${most} values`,
    },
    unknownKey: (key: string, nearest: string) =>
      `The link's key "${key}" is unknown, and was ignored. The nearest known key is "${nearest}".`,
    givenTwice: (name: string, first: string, second: string) =>
      `${name} is in the link twice, as ${first} and as ${second}. Keep one.`,
    density_replaced: "The link has both a density and a number of vehicles. The number holds.",
    tooManyRuns: (runs: number, most: number) =>
      `That takes ${runs} runs, and the limit is ${most}. Use fewer values or fewer repeats.`,
    linkTooLong: (bytes: number, most: number) => `This link is too long: ${bytes} bytes, and the limit is ${most} kB.`,
    newerVersion: (isScene: boolean, version: number, newest: number) =>
      `This ${isScene ? "scene" : "link"} has format version ${version}, but this twolane reads up to version ${newest}. Open it with a newer twolane.`,
    thingOffTheRing: (thing: string, length: string) =>
      `${thing} would not lie on the road, which is ${length} long. Move it, or lengthen the road.`,
    noSuchLane: (thing: string, lane: number, lanes: number) =>
      `${thing} would close lane ${lane + 1} from the right, but the road would have only ${lanes}. Move or remove it first.`,
    tooFewOpenCells: (vehicles: number, open: number) =>
      `${counted(vehicles, "vehicle does", "vehicles do")} not fit into the ${counted(open, "place that is", "places that are")} open. Use fewer vehicles, a longer road or shorter road works.`,
    tooManyThings: (things: number, most: number) =>
      `That makes ${things} things on the road, and the limit is ${most}.`,
    twoLanesOnly: (rules: string, lanes: number) =>
      `The rule set "${rules}" is defined for two lanes, not for ${lanes}.`,
    single_truck_shut_out: "The single truck stays in the right lane, so that lane cannot be closed all around.",
    needsOpenRoad: (thing: string) => `${thing} needs an open road: a loop has no way in or out.`,
    thingBackwards: (thing: string) => `${thing} would reach past the end of the open road. Move or shorten it first.`,
    rampsOverlap: (one: string, other: string) =>
      `${other} would lie over another: ${one}. Leave some road between them.`,
    noRoomToEnter: (closure: string | null, room: string) =>
      `${closure ?? "So short a road"} would leave no room to enter. An open road needs the first ${room} of every lane.`,
    figure_of_a_ring: "This figure is of a loop, so it takes no arrivals. Make your own figure for an open road.",
    single_truck_on_open_road:
      'A single truck has no meaning on an open road, which it would leave. Switch off "Single truck" under More first.',
    motionsDoNotMix: (road: string, group: string | undefined) =>
      `Drivers of "${road}" and ${group ? `a group of "${group}"` : "the group"} move in ways that cannot be mixed safely. Choose another rule set for one of them.`,
    cell_closed: "That place is closed by road works.",
    off_the_road: "That place is off the road.",
    cell_taken: "That place is taken by another vehicle.",
    vehicle_gone: "That vehicle is no longer on the road.",
    single_truck:
      'This road has exactly one truck, in the right lane. Switch off "Single truck" under More to change that.',
    sceneTooLarge: (megabytes: number, most: number) =>
      `This scene is too large: ${megabytes} MB, and the limit is ${most} MB.`,
    notAScene: (flaw: SceneFlaw) => `This file is not a twolane scene: ${sceneFlaw(flaw)}.`,
    impossibleRoad: (flaw: RoadFlaw) => `This road is impossible: ${roadFlaw(flaw)}.`,
  },
};

function sceneFlaw(flaw: SceneFlaw): string {
  switch (flaw.type) {
    case "empty":
      return "it is empty";
    case "no_object":
      return "it is not a JSON object";
    case "unreadable":
      return flaw.detail;
    case "no_header":
      return `it lacks "format": "${flaw.format}" or its "version"`;
    case "too_many_roads":
      return "it holds too many roads";
    case "road_count":
      return `its link shows ${counted(flaw.in_link, "road")}, but it holds ${flaw.in_file}`;
    case "bad_field": {
      const of = (name: string, number: number | null): string => (number ? ` of ${name} number ${number}` : "");
      return `"${flaw.field}"${of("vehicle", flaw.vehicle)}${of("road", flaw.road)} must be ${wanted(flaw.wanted)}`;
    }
  }
}

function wanted(it: Wanted): string {
  if (it.type === "whole") return `a whole number from 0 to ${it.most}`;
  if (it.type === "lines") return `a list of ${counted(it.entries, "entry", "entries")}, one for each lane and ramp`;
  if (it.type === "column")
    return it.entries === null ? "a list" : `a list of ${counted(it.entries, "entry", "entries")}, as "id" is`;
  return it.type === "text" ? "a text" : "a list of roads";
}

function roadFlaw(flaw: RoadFlaw): string {
  switch (flaw.type) {
    case "overfull":
      return `${flaw.vehicles} vehicles in ${flaw.cells} cells`;
    case "off_the_road":
      return `vehicle ${flaw.id} is off the road, in lane ${flaw.lane} and cell ${flaw.cell}`;
    case "too_fast":
      return `vehicle ${flaw.id} has speed ${flaw.speed}, above its top speed of ${flaw.top}`;
    case "shared_id":
      return `two vehicles have the id ${flaw.id}`;
    case "large_id":
      return `the id ${flaw.id} is not below the number of cells`;
    case "closed_cell":
      return `vehicle ${flaw.id} is in lane ${flaw.lane} and cell ${flaw.cell}, which is closed`;
    case "shared_cell":
      return `two vehicles are in lane ${flaw.lane} and cell ${flaw.cell}`;
    case "single_truck":
      return "a single truck must be the only one";
  }
}
