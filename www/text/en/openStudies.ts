// Compare and Rules on an open road, and with a group.
import { list, quotedList } from "./phrases";

const compared = (change: string | undefined, isMore: boolean, rival: string): string =>
  `${change ? `${change} ${isMore ? "more" : "less"} than with` : "no clear difference from"} "${rival}"`;

export const openStudies = {
  openVerdict: {
    soFar: (best: string, low: string, worst: string, high: string) =>
      `Still measuring the long run. So far a trip takes ${low} on ${best}, and ${high} on ${worst}.`,
    trip: (best: string, low: string, worst: string, high: string) =>
      `In the long run a car's trip, with its wait in line, takes ${low} on ${best}, and ${high} on ${worst}.`,
    sameTrip: (time: string) =>
      `In the long run a car's trip, with its wait in line, takes about ${time} on each road: the difference is within the noise.`,
    startGrows: (roads: string[]) => `On ${list(roads)} more arrive than get in, so the line grows without end.`,
    steadyTrip: (road: string, time: string) => `On ${road} a car's trip takes ${time}, with its wait.`,
    allGrow: "More arrive than any of these roads takes, so the lines grow without end.",
    outflow: (best: string, high: string, worst: string, low: string) =>
      `At its end ${best} lets out ${high} per lane, and ${worst} ${low}.`,
    sameOutflow: (flow: string) => `Each lets out about ${flow} per lane: the difference is within the noise.`,
    rampGrows: (letters: string[]) => `At a ramp of ${list(letters)}, the line grows without end.`,
    rampWait: (most: string, high: string, least: string, low: string) =>
      `At a ramp, drivers wait ${high} on ${most}, and ${low} on ${least}.`,
    sameLoss: (loss: string) => `About ${loss} of that time is lost to trucks on each.`,
    lossOn: (road: string, loss: string) => `On ${road}, ${loss} of that time is lost to trucks.`,
    loss: (most: string, high: string, least: string, low: string) =>
      `Of that time, ${high} is lost to trucks on ${most}, and ${low} on ${least}.`,
    grows: "grows",
  },
  openRace: {
    same: "the same car, from its arrival to the end",
    next: "the next car to arrive, until it is at the end",
    withLoop: "one car, from end to end or for one lap",
    inLine: (place: string) => `${place} in line`,
    exit: "exit",
    growing: "The lines grow, so each race takes longer than the last.",
    caption: "from its start to its end",
    captionWithLoop: "with loops laid straight",
  },
  openRules: {
    noCars: "No cars come to this road to try a rule with. Raise the arrivals, or lower the truck fraction.",
    noneGetThrough: "Under your rule, no car gets to the end of the road.",
    method: "A car's trip with the waits outside, over hours. Shorter is better.",
    verdict: (time: string, change: string | undefined, isMore: boolean, rival: string) =>
      `Your cars' trip takes ${time}, waits included: ${compared(change, isMore, rival)}.`,
    tripAlone: (time: string) => `Your cars' trip takes ${time}, waits included.`,
    speedAlone: (speed: string) => `Your cars average ${speed}.`,
    growsAlone: (growth: string) => `Under your rule the lines outside grow by ${growth}.`,
    onlyYoursGrows: (growth: string, rival: string) =>
      `Under your rule the lines outside grow by ${growth}, while "${rival}" lets everybody in.`,
    onlyRivalGrows: (time: string, rival: string) =>
      `Your rule lets everybody in, for a trip of ${time}. With "${rival}" the lines outside grow without end.`,
    bothGrow: (growth: string, change: string | undefined, isMore: boolean, rival: string) =>
      `More arrive than get in. Under your rule the lines grow by ${growth}: ${compared(change, isMore, rival)}.`,
    priceWithGroup: (cutIns: string) => `Cut-ins, with those of the group: ${cutIns} for each driver.`,
    growsBy: (growth: string) => `lines grow by ${growth}`,
    lost: (share: string) => `${share} of it lost to trucks`,
    gained: (share: string) => `${share} shorter than without trucks`,
    withGroup: (group: string) => `The numbers include the group: ${group}.`,
    withoutGroup: "The group cannot share a road with your rule's way of following, and is left out here.",
    leftOut: (names: string[]) =>
      `Left out: ${quotedList(names)}, whose drivers follow in a way that cannot be mixed with the group's.`,
    soFar: (name: string, time: string) => `Still measuring. So far "${name}" leads, with a trip of about ${time}.`,
    winner: (name: string, time: string, loss: string | undefined) =>
      `"${name}" copes best: a car's trip takes ${time}, waits included${loss ? `, and ${loss} of that is lost to trucks` : ""}.`,
    winners: (names: string[], time: string) =>
      `${names.length > 3 ? `${names.length} rule sets` : quotedList(names)} tie for first place, with a trip of about ${time}, waits included.`,
    leader: (name: string, time: string) => `"${name}" leads, with a trip of about ${time}, waits included.`,
    allGrow: (names: string[], growth: string) =>
      `No rule set lets everybody in. The lines grow least under ${names.length > 3 ? `${names.length} of them` : quotedList(names)}, by about ${growth}.`,
    someGrow: (names: string[]) =>
      `Under ${names.length > 2 ? `${names.length} rule sets` : quotedList(names)} the lines outside grow without end.`,
    boldnessCaption: "Lower is better. Further right, more drivers are cut off.",
    boldnessLeavesOut: "Not shown: those whose lines grow.",
    mapCaption: "Per cent of the cars' time lost. A click opens that road. Ringed: the nearest to yours.",
    mapGains: "Below 0, trips are shorter than without trucks.",
    mapOverload: "∞ Lines grow.",
    loses: (loss: string) => `${loss} of a car's trip and wait is lost to trucks.`,
    gains: (gain: string) => `Without trucks, a car's trip and wait is ${gain} longer.`,
    overloaded: "More arrive than get in, so the lines grow without end.",
  },
};
