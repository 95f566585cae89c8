// What if only some drive like me?
import type { Effect, PayoffKind } from "../../engine/pkg/twolane";

export const uptake = {
  uptake: {
    task: "Only some",
    title: "What if only some drive like this?",
    caption: "Averages over hours. Bands show how far luck typically moves them. Click a point to watch that road.",
    file: (way: string) => `What if only some drive like this: ${way}`,
    drivers: "Who drives how",
    some: "Some cars",
    rest: "The rest",
    roadsGroup: "This road's group",
    notes:
      "Trucks always drive like the rest. Gains and losses are against the level line, where nobody drives like this.",
    replacesGroup: "The road's own group is left out here.",
    members: "those who do",
    others: "the other cars",
    measuring: "Trying it with a few drivers, then with more and more…",
    noCars: "This takes at least two cars that move. Change the traffic, or lower the truck fraction.",
    doNotMix: (some: string, rest: string) =>
      `"${some}" cannot share a road with "${rest}": they follow the vehicle ahead in ways that are not safe together. Choose other drivers on one side.`,
    nothingToShow: "There is nothing to measure with these drivers.",
    plain: {
      no_difference: "Driving like this makes no difference worth the name, to those who do or to the others.",
      too_noisy: "On this road the runs differ too much by luck to tell whom driving like this helps or harms.",
    },
    kinds: {
      helps_all: "helps those who do, and the others too",
      helps_its_drivers: "helps those who do",
      helps_its_drivers_at_others_cost: "helps those who do, at the others' cost",
      helps_others: "helps only the others",
      pays_while_rare: "pays only while it is rare",
      pays_when_common: "pays only once it is common",
      harms: "does harm",
      keeps_cars_outside: "keeps more cars waiting outside, which these speeds leave out",
    } satisfies Record<Exclude<PayoffKind, "no_difference" | "too_noisy">, string>,
    effects: {
      gain: (change, isLargest) => `are ${isLargest ? "up to " : ""}${change} faster`,
      loss: (change, isLargest) => `are ${isLargest ? "up to " : ""}${change} slower`,
      negligible: () => "are about as fast",
      unclear: () => "show no change beyond the noise",
    } as Record<Effect, (change: string, isLargest: boolean) => string>,
    result: (kind: string, share: string, { some, all, others }: Record<"some" | "all" | "others", string>) =>
      `Driving like this ${kind}: if ${share} do, they ${some}; if all do, they ${all}; in between, the others ${others}.`,
    stranded: "Some vehicles never get through, though.",
    overloaded: "More arrive than get in, so a line grows outside.",
  },
};
