// The running road: its sentence, pictures, numbers and controls.
import type { Settling } from "../../engine/pkg/twolane";
import { counted } from "./phrases";

const cars = (count: number): string => counted(count, "car");

export const road = {
  time: {
    group: "Time",
    play: "Play",
    pause: "Pause",
    reset: "Reset",
    step: "Step",
    back: "Back",
    newSeed: "New seed",
    speed: "Speed",
    times: (factor: number) => (factor === 1 ? "real time" : `${factor}× real time`),
    fastest: "fastest",
    timeline: "Timeline",
    rewind: "Rewind",
    formed: (time: string) => `Go to ${time}, when a plug formed`,
    dissolved: (time: string) => `Go to ${time}, when a plug dissolved`,
    left: (time: string) => `Go to ${time}, when a plug left the road`,
    eventKey: { formed: "plug formed", dissolved: "dissolved" },
    skipAhead: "Skip ahead",
  },

  readouts: {
    averages: "Averages over the later half of the time since the last change",
    average: "Recent average",
    now: "Right now",
    settling: {
      drifting: "still settling",
      too_few_runs: "this run only",
      settled: "settled",
    } satisfies Record<Settling, string>,
    lineGrows: "a line grows",
    settlingHelp: {
      drifting: "The road is still settling, so these will change.",
      too_few_runs: "These hold for this run. Plugs and jams can last so long that another seed may give others.",
      settled: "The road has settled. ± is how far luck typically moves a value.",
    } satisfies Record<Settling, string>,
    vehicles: "vehicles",
    time: "Time",
    trucks: "Trucks",
    oldestPlug: "Age of the oldest plug",
    meanLife: (ended: number) => `Mean life of ${counted(ended, "past plug")}`,
    longestLife: "Longest life of a plug",
  },

  closeUp: {
    name: "Close-up",
    canSelect: "Close-up. Arrow keys select a vehicle, and with Shift move it.",
    canPan: "Close-up. Arrow keys look back and ahead.",
    describe: (cars: number, trucks: number) =>
      `A stretch of a road with ${counted(cars, "car")} and ${counted(trucks, "truck")}.`,
    describeQueues: (plugs: number, queue: number) =>
      `${counted(plugs, "plug")}. ${queue > 0 ? `The longest queue has ${cars(queue)}.` : "There is no queue."}`,
    gap: (needs: string, has: string, isBehind: boolean) =>
      `needs ${needs} free ${isBehind ? "behind" : "ahead"}, has ${has}`,
    ownGap: (needs: string, has: string) => `wants ${needs} free ahead, has ${has}`,
    gapTaken: "no room alongside",
    legend: {
      truck: "truck",
      standing: "cars, from standing",
      fast: (speed: string) => `to ${speed}`,
      queue: "queue: slow on average",
      direction: "traffic moves →",
    },
    ask: "Ask a driver",
    backToPlug: "Back to the trucks",
  },

  ring: {
    title: "The whole road",
    caption: (length: string) => `A ${length.replace(/\scells$/, "-cell")} loop. Framed: the close-up.`,
    describe: "The whole road, drawn as a loop. Clicking it moves the close-up.",
    carsNow: "cars now",
    lost: (share: string) => `${share} lost to trucks`,
    without: (speed: string) => `${speed} without them`,
    crowd: "slowed by the crowd",
    group: "slowed by the group",
    dawdling: "slowed by dawdling",
    slowStart: "held by slow starts",
    bottleneck: "held by a bottleneck",
  },

  spaceTime: {
    title: "Where everyone was",
    caption: "The loop cut open, with time running down.",
    titleAndCaption: "Where everyone was: the loop cut open, time running down.",
    describe: "A space-time diagram: the loop cut open from left to right, with time running down.",
    position: (unit: string) => `place (${unit}) →`,
    fromTruck: (unit: string) => `from the truck (${unit})`,
    filling: "Each second adds a line here.",
    where: (time: string, place: string) => `At ${time}, ${place} along:`,
    vehicle: (isTruck: boolean, speed: string | undefined, isQueued: boolean) =>
      `${isTruck ? "a truck" : "a car"} ${speed ? `at ${speed}` : "standing still"}${isQueued && !isTruck ? ", in a queue" : ""}`,
    nobody: "empty road",
  },

  more: {
    tabs: { road: "Road", pictures: "Pictures", numbers: "Numbers" },
    tabsName: "Part of the panel",
    addCar: "Add a car",
    addTruck: "Add a truck",
    chart: "Chart",
    charts: {
      diagram: "Fundamental diagram",
      profile: "Density around a truck",
      waits: "Waiting times",
      growth: "Queues along the road",
    },
    yAxis: "Vertical axis",
    fullRange: "Up to a full road",
    shownLanes: "Lanes in the past",
    lanes: { all: "all lanes", left: "left lane", right: "right lane" },
    pointOfView: "Past seen from",
    viewpoints: { road: "the roadside", truck: "a truck" },
    zoomIn: "Zoom in",
    zoomOut: "Zoom out",
    followPlug: "Follow the biggest plug",
  },
};
