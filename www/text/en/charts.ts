// Charts, and the comparison of roads.
import type { Start } from "../../engine/pkg/twolane";
import { counted } from "./phrases";

export const charts = {
  diagram: {
    title: "Traffic carried",
    term: "fundamental diagram",
    captionOfRoads: "Curves: averages over hours. Dots: these runs, lately.",
    captionOfDrafts: "Pale curves: still being measured. Dots: these runs, lately.",
    stillRising: (roads: string[]) =>
      `Curves: over hours. Dots: lately. On a fuller road, ${roads.join(" and ")} would fall too.`,
    shortened: (length: string) => `Curves are for a loop of ${length}.`,
    lost: "lost to trucks",
    lostAt: (share: string) => `Trucks cost ${share} here.`,
    profile: {
      title: "Around a truck",
      caption: "Mean density around the selected truck, or the one with the longest queue.",
    },
    waits: { title: "Waiting times", caption: "How long the first car behind a truck is held until it changes lane." },
    needsTruck: "This needs a truck on the road.",
  },

  chart: {
    name: (action: string | undefined) => `Chart. Arrow keys read its points.${action ? ` Enter ${action}.` : ""}`,
    click: (action: string) => `A click ${action}.`,
    carries: (density: string, flow: string) => `At ${density}, each lane carries ${flow}.`,
    reads: (x: string, across: string, y: string, up: string) => `${y}: ${up}. ${x}: ${across}.`,
    unsettled: "This has not settled.",
    peak: (curve: string, value: string, place: string) => `${curve}: highest ${value} at ${place}.`,
    summary: (y: string, x: string, peaks: string[]) =>
      `${y} against ${x.toLowerCase()}. ${peaks.join(" ") || "No values yet."}`,
    truckHere: "truck →",
    sketchKey: (cell: string) => `One box is a cell of ${cell}. Trucks are orange. Traffic moves →`,
  },
  curves: {
    trucks: (share: string) => `${share} trucks`,
    oneTruck: "one truck",
    noTrucks: "no trucks",
    allTrucks: "only trucks",
    if_no_trucks: "if there were no trucks",
    if_all_trucks: "if all were trucks",
    if_nobody_did: "if nobody did",
    lanes: (count: number) =>
      `${["one", "two", "three", "four"][count - 1] ?? count} ${count === 1 ? "lane" : "lanes"}`,
    braking: (p: string, isSymbol: boolean) => (isSymbol ? `p = ${p}` : `${p} braking`),
    start: { random: "random start", uniform: "even start", jam: "start as a jam" } satisfies Record<Start, string>,
    noRamp: "no ramp",
    noMeter: "ramp, no meter",
    meter: (time: string) => `ramp, one car in ${time}`,
    waits: "waits",
    unfinished: "unfinished",
    trucksLane: "the truck's lane",
    otherLane: "the other lane",
  },
  findings: {
    opening: (behind: number, ahead: number) =>
      `${behind} behind + 1 alongside + ${ahead} ahead = ${counted(behind + 1 + ahead, "empty cell")}`,
    plug: (width: number) => `still a plug ${counted(width, "cell")} apart; at ${width + 1} it opens`,
    no_change: "Here this car keeps its lane, however large the hole.",
    no_passing: "Here no car passes, however far apart the trucks are.",
    no_plug: "Here a car gets through at every distance.",
  },
  headings: {
    againstDensity: (quantity: string) => `${quantity} against density`,
    flowAt: (braking: string) => `Flow at ${braking}`,
    inset: (braking: string) => `The paper's inset: flow at ${braking}`,
    laneUse: (trucks: string) => `Use of the lanes with ${trucks}`,
    plain: {
      one_lane_of_cars: "One lane, no trucks",
      left_lane_use: "Use of the left lane",
      waits: "Waiting times",
      mean_wait: "Mean wait",
      hole: "The hole for a lane change",
      widest_plug: "The widest plug",
      around_a_truck: "Density around a truck",
      along_the_road: "Queues along the road",
      trip_and_waits: "The trip and the waits",
      behind_a_truck: "Waits behind a truck",
    },
  },

  compare: {
    road: (letter: string) => `Road ${letter}`,
    rulesOf: (letter: string) => `Rule set of road ${letter}`,
    vary: "Own settings",
    varyHint: (letter: string) => `What you change here holds for road ${letter} alone.`,
    release: "Follow the shared setting again",
    removeChip: "(remove)",
    remove: (letter: string) => `Remove road ${letter}`,
    add: "Add a road",
    longRun: "In the long run",
    roadColumn: "Road",
    method: "Averages over hours. ± is how far luck typically moves them.",
    early: "First values, from few or short runs. They may change a lot.",
    outdated: "These are for the last settings.",
    measuring: "Measuring the long run…",
    soFar: (best: string, high: string, worst: string, low: string) =>
      `Still measuring the long run. So far ${best} carries ${high} per lane, and ${worst} ${low}.`,
    sameFlow: "In the long run these roads carry the same traffic: the difference is within the noise.",
    moreFlow: (best: string, gain: string | undefined, worst: string) =>
      `In the long run, ${best} carries ${gain ? `${gain} ` : ""}more traffic per lane than ${worst}.`,
    tie: (other: string) => `Its lead over ${other} is within the noise.`,
    sameLoss: (loss: string) => `Trucks cost the cars about ${loss} of their speed on each.`,
    loss: (most: string, high: string, least: string, low: string) =>
      `Trucks cost the cars ${high} of their speed on ${most}, and ${low} on ${least}.`,
    lossOn: (road: string, loss: string) => `Trucks cost the cars ${loss} of their speed on ${road}.`,
    gain: (road: string, gain: string) => `On ${road} the cars are ${gain} faster with trucks than without.`,
    lossDespite: (most: string, high: string, least: string, low: string) =>
      `But ${most} also loses most to trucks: ${high} of the cars' speed, against ${low} on ${least}.`,
  },
};
