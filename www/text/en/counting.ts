// The lesson in which the student draws the fundamental diagram.
import { counted } from "./phrases";

export const counting = {
  title: "Counting cars",
  setting:
    "One lane, no trucks. You stand by the road and count the cars that pass a line. Then the road gets fuller, and you count again.",
  roads: ["One lane"],
  question: "The road fills up, until it is nearly bumper to bumper. How many cars pass in a minute?",
  options: ["More and more.", "More at first, then it stays the same.", "More at first, then fewer."],
  watch:
    "Count for a minute at each density, and guess before you count. Fill in the table, and mark each flow on the diagram.",
  predict: "Make a prediction, and then count.",
  round: (number: number, all: number) => `Round ${number} of ${all}.`,
  firstRound: (density: string) =>
    `The road is nearly empty: ${density}. Start the minute, which runs at four times real speed, and tap for each car that crosses the line.`,
  nextRound: (density: string, times: number) =>
    `Now there are about ${times === 2 ? "twice" : `${times} times`} as many cars: ${density}. How many will pass in a minute? Guess with the slider, or on the diagram.`,
  ownCount: (cars: number) => `You counted ${cars}.`,
  result: (cars: number, speed: string, flow: string) =>
    `At about ${speed}, ${counted(cars, "car")} passed in the minute. An hour like it makes a flow of ${flow}: a point on your diagram.`,
  tally: "A car passed",
  guess: "Your guess",
  perMinute: (cars: number) => `${counted(cars, "car")} a minute`,
  start: "Start the minute",
  skip: "Skip to its end",
  next: "Add cars",
  showCurve: "Show the curve",
  line: "count here",
  soFar: (cars: number) => `${cars} passed`,
  diagram: "Your diagram",
  key: "Dots: one minute each, so they scatter. Curve: averages over hours.",
  product: "estimate",
  passed: "passed",
  inAMinute: "in a minute",
  flow: "counted",
  told: (cars: number, density: string) => `${cars} at ${density}`,
  finding: (first: string, highest: string, last: string) =>
    `Cars past the line in a minute: ${first}, then up to ${highest}, and in the end ${last}.`,
  why: "How many × how fast gives an estimate of the flow, and a single minute's count scatters around it. While there is room, more cars hardly slow each other, so the flow rises. Past the top, gaps shrink and speed falls faster than the number grows, so the flow falls. This curve is called the fundamental diagram.",
  tryThis: "Drag along the curve to the density at which the most get through.",
  achieved: (density: string, speed: string) =>
    `You did it: at ${density} the cars are close together and still fast, at ${speed}.`,
};
