// Compare at a glance: every road whole, and one car raced on all of them.
export const race = {
  race: {
    region: "All roads at a glance",
    title: "The race",
    caption: (time: string) => `the same car on every road, after ${time}`,
    captionOfLate: (time: string) => `the same car on every road, in the last ${time}`,
    noCar: "No car is on all of these roads.",
    oneCar: "One car can be lucky. The table has the long run.",
    luck: (faster: string, slower: string) =>
      `One car's luck: in the long run, cars are faster on ${faster} than on ${slower}.`,
    evenLuck: (one: string, other: string) =>
      `One car's luck: in the long run, cars are about as fast on ${one} as on ${other}.`,
    closeLuck: (faster: string, slower: string) => `In the long run, ${faster} pulls much further ahead of ${slower}.`,
    fuller: (road: string) => `${road} carries the most traffic, but its cars are not the fastest.`,
  },

  wholeRoads: {
    title: "Each road whole",
    caption: "the loop laid straight",
    queue: (count: number) => `queue ≈ ${count}`,
    jams: "stop and go",
    noQueue: "no long queue",
    key: "Yellow: queues. Framed: the close-up. Ringed: the racing car.",
    describe: (road: string, length: string) => `All ${length} of road ${road}.`,
  },
};
