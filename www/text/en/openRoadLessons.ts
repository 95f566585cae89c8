// The lessons on an open road.

export const openRoadLessons = {
  "open-road": {
    title: "No loop",
    setting:
      "On a loop, every car must meet a truck in the end. These two roads are open: vehicles enter on the left, drive 4.5\u00a0km and leave. Both get the same arrivals, but on the second, 15 % of them are trucks.",
    roads: ["Cars only", "With trucks"],
    question: "Do trucks still plug the road?",
    options: [
      "Hardly. The trip takes under 5\u00a0% longer.",
      "Now and then. It takes 5 to 20\u00a0% longer.",
      "Yes. It takes more than 20\u00a0% longer.",
    ],
    watch: "The second close-up seeks out a long queue. What is at its head? Does it last until the road ends?",
    finding: (alone: string, mixed: string, longer: string, held: string) =>
      `Counting any wait to enter, a car's trip took ${alone} without trucks and ${mixed} among them, which is about ${longer} longer. On average, trucks held up ${held} of the cars.`,
    why: "Plugs need no loop. Trucks enter in both lanes, and two that come close stay together for kilometres. Every car that catches up joins their queue, so queues grow on the way. The end of the road frees those cars, but new plugs keep forming behind them.",
    tryThis: "Lower the arrivals until the trucks make the trip less than a tenth longer.",
    achieved: (arrivals: string) =>
      `You did it: at ${arrivals} per lane, trucks seldom meet, and few cars catch up with a pair before the road ends.`,
  },
  ramp: {
    title: "An on-ramp",
    setting:
      "Two busy open roads without trucks, each with an on-ramp. A car comes to the ramp every 4\u00a0s, on average. The second has a ramp meter: a light that lets only one car in every 10\u00a0s.",
    roads: ["No meter", "With a meter"],
    question: "Without a meter, the road jams. What does the meter do?",
    options: [
      "Little. The two roads run much alike.",
      "The jam goes, and nobody waits long.",
      "The jam goes, but the ramp's drivers wait long.",
    ],
    watch: "In the picture under the first road, where do slow cars appear, and which way do they spread?",
    finding: (jammed: string, flowing: string, waitBefore: string, waitAfter: string) =>
      `Counting any wait to enter, the main road's trip took ${jammed} without the meter, and ${flowing} with it. But drivers who came to the ramp lately face a wait of ${waitAfter}, against ${waitBefore}. It keeps growing.`,
    why: "Road and ramp together bring more cars than two lanes can carry. Those who merge make others brake, so the jam starts there and grows backwards. The meter holds the surplus back. That moves the wait to a line at the ramp, where fewer drivers must share it.",
    tryThis: "Lower the arrivals on the main road until the first road flows without a meter.",
    achieved: (arrivals: string) =>
      `You did it: at ${arrivals} per lane there is room for the ramp's cars. Now the meter makes them wait for nothing.`,
  },
};
