// The lessons in which some of the cars drive differently.

export const groupLessons = {
  "self-driving": {
    title: "Self-driving cars",
    setting:
      "Three busy loops. A self-driving car never dawdles and follows closely, but changes lane as carefully as a human. On the third loop, one vehicle in ten is a truck, with a human driver.",
    roads: ["Human drivers", "Self-driving cars", "Self-driving cars, with trucks"],
    question: "What do self-driving cars cure?",
    options: [
      "Nothing: jams still come out of nowhere.",
      "Jams out of nowhere, but not plugs.",
      "Both: they never jam, and get past trucks.",
    ],
    watch:
      "Each close-up seeks out trouble. Where do cars come to a stop for no reason? Where do they queue behind trucks?",
    finding: (human: string, standing: string, automatic: string, stillStanding: string, amongTrucks: string) =>
      `Human drivers averaged ${human}, with ${standing} of them standing. Self-driving cars did ${automatic}, with ${stillStanding} standing. Among trucks they did ${amongTrucks}.`,
    why: "Jams out of nowhere, or phantom jams, grow from dawdling: without it there are none. But at a plug the cars lack room, however steadily they drive. So they queue at about the trucks' pace, and brake whenever those dawdle.",
    tryThis: "Hand some of the cars back to humans, until the second road has jams again.",
    achieved: (share: string) => `You did it: with ${share} self-driving cars, the humans dawdle enough to start jams.`,
  },
  weaving: {
    title: "Weaving",
    setting:
      "Three crowded loops without trucks. A weaver who is held back takes any lane with more room ahead, and never looks behind. On the second road, one car in ten weaves.",
    roads: ["Nobody weaves", "Some weave", "Everybody weaves"],
    question: "Who gains from weaving?",
    options: [
      "Nobody, not even the weavers.",
      "A few weavers gain, but if all weave, all lose.",
      "Weavers gain, and it costs nothing if all do it.",
    ],
    watch:
      "Each close-up rides along with the same car, which weaves on the second and third road. When it cuts in, what must the driver behind do?",
    finding: (none: string, weavers: string, others: string, all: string) =>
      `Without weavers the cars averaged ${none}. Where one in ten wove, the weavers made ${weavers} and the others ${others}. Where all did, they made ${all}.`,
    why: "A weaver takes room that another driver was about to use. That driver must brake, and so must those behind. The gain goes to one, and the larger loss is spread over many. So on this road it pays each to weave, and costs all.",
    tryThis: "Let more cars weave on the second road, until even they are slower than the cars on the first.",
    achieved: (share: string) =>
      `You did it: when ${share} weave, they still beat their neighbours, but would be faster if nobody did.`,
    gains: {
      title: "Who gains?",
      key: (usual: string) => `Against the first road's ${usual}. ± is the usual effect of luck.`,
      weavers: (share: string) => `Second road: the ${share} who weave`,
      others: "Second road: the other cars",
      all: "Third road: everybody",
    },
  },
};
