// The fundamental diagram explaining itself: its slopes, and the running road's dot.

export const diagramWords = {
  slopes: {
    caption: "Flow = how many × how fast. Point, or drag along it.",
    captionWithTrail: "Flow = how many × how fast. Small dots: your trail.",
    keys: "Chart. Left and right arrows set the density. Up and down choose the curve to read.",
    kind: (areTrucks: boolean): string => (areTrucks ? "trucks" : "cars"),
    /** In lines, under the curve. Later wordings are for a narrow chart. */
    short: {
      few: (kind: string) => [
        [`few ${kind},`, "but fast"],
        ["few,", "fast"],
      ],
      top: ["most", "flow"],
      many: (kind: string) => [
        [`many ${kind},`, "but slow"],
        ["many,", "slow"],
      ],
    },
    stretches: {
      empty: () => ({ title: "An empty road.", why: "With nobody on it, nobody gets through." }),
      few: (kind: string) => ({
        title: `Few ${kind}, but fast.`,
        why: "There is room for more, so more can get through.",
      }),
      rising: (kind: string) => ({
        title: "Held back, but still rising.",
        why: `The ${kind} are below full speed, yet more of them add up to more flow.`,
      }),
      top: () => ({ title: "The most that gets through.", why: "Any fuller, and the loss of speed cancels the gain." }),
      flatTop: (kind: string) => ({
        title: "The most that gets through.",
        why: `The bottleneck lets no more pass. Further ${kind} only queue.`,
      }),
      falling: (kind: string) => ({
        title: `More ${kind}, but slower.`,
        why: "They brake for each other so much that fewer get through.",
      }),
      many: (kind: string) => ({
        title: `Many ${kind}, but slow.`,
        why: "Small gaps allow so little speed that fewer get through.",
      }),
      standing: () => ({ title: "A standstill.", why: "However many there are, next to nobody gets through." }),
    },
    smallRoad: (length: string) => `a ${length} sample at about this density`,
    howMany: "how many",
    howFast: "how fast",
    flow: "flow",
    longRun: (curve: string) => `Long-run average: ${curve}.`,
    draft: (curve: string) => `First estimate: ${curve}.`,
  },
  dot: {
    name: "Your road, lately:",
    measuring: "Its long-run curve is being measured.",
    on: "On its curve, which is the average over hours.",
    above: "Above its long-run curve:",
    below: "Below its long-run curve:",
    causes: {
      started: () => "the run has only just begun.",
      changed: () => "traffic is still adjusting to the change.",
      breakdown: () => "a breakdown is in the way, and the curve has none.",
      otherTrucks: () => "you changed the number of trucks.",
      driven: () => "this run has you at the wheel.",
      light: () => "the light lets traffic go in bursts.",
      plug: () => "a plug is holding the cars. The curve also counts the times without one.",
      moreQueues: () => "trucks have held up more cars than usual.",
      growingQueue: () => "the queue behind the trucks is still growing.",
      fillingBottleneck: () => "it takes a while until everybody has met the bottleneck.",
      grownQueue: () => "the dot still counts the time when the queue was shorter.",
      fewerQueues: () => "trucks have held up fewer cars than usual.",
      noJamYet: () => "it has no jam now, and jams here last.",
      lastingJam: () => "a jam has formed, and slow starts keep it.",
      draft: () => "the curve is still a first estimate.",
      shortAverage: (time: string) => `the dot averages only about ${time}, and the curve hours.`,
      otherLength: () => "the curve is for a shorter loop.",
      otherRuns: () => "runs differ, and the curve is from others.",
    },
  },
};
