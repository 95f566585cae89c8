// The lessons.
import { counting } from "./counting";
import { counted } from "./phrases";

export const lessons = {
  lessons: {
    list: "Lesson",
    unknown: (wanted: string, names: string) => `There is no lesson "${wanted}". The lessons are ${names}.`,
    count: (number: number, all: number) => `Lesson ${number} of ${all}`,
    done: "finished",
    predict: "Make a prediction, and the road starts.",
    predicted: (option: string) => `You predict: ${option}`,
    right: (option: string) => `You were right: ${option}`,
    wrong: (option: string) => `Not quite. The answer is: ${option}`,
    unusual: (option: string) => `This run was unusual. Most give: ${option} Try another seed.`,
    hurrying: (time: string) => `Fast-forwarding to ${time}, to get good averages…`,
    runProgress: "Progress of the run",
    skip: "Skip to the result",
    tryIt: "Try it.",
    stillSettling: "The road is still settling after your change.",
    notYet: "Not yet. Try another value, or give this one more time.",
    next: "Next lesson",
    onToCompare: "On to Compare",
    less: (share: string) => `${share} less`,
    more: (share: string) => `${share} more`,
    pair: {
      closer: "Closer",
      farther: "Farther apart",
      apart: (cells: number) => `${counted(cells, "cell")} apart:`,
      outcomes: { open: "open", closed: "closed", untried: "untried" },
      trying: "trying…",
      tried: "Distances to try",
      key: "Click a number to try it. Once tried, it is crossed out if the road stays closed, and green if it opens.",
      hint: "Still closed. The car needs more than its 5 cells behind: it also keeps its distance from the front truck. Try farther.",
    },
    each: {
      "phantom-jam": {
        title: "A little dawdling",
        setting:
          "One lane, no trucks, no accident. The cars start evenly spaced at full speed. On the second road, drivers dawdle: now and then they brake a little for no reason.",
        roads: ["Perfect drivers", "Drivers who dawdle"],
        question: "What does a little dawdling do?",
        options: ["Everyone is a little slower, but nobody stops.", "Some cars come to a full stop."],
        watch: "Watch the second road's past, below its cars. Where bands of slow cars appear, which way do they lean?",
        finding: (perfect: string, human: string, before: string, after: string) =>
          `With perfect drivers ${perfect} of the cars stood still, on average. With dawdling it was ${human}. The mean speed went from ${before} to ${after}.`,
        why: "One driver dawdles. The next must brake, and may dawdle too. The dip deepens until someone stands. Cars leave the jam at its front and join it at its back, so the jam creeps backwards.",
        tryThis: "Lower the density until the jams vanish, though drivers still dawdle.",
        achieved: (density: string) => `You did it: at ${density} there is room to dawdle, and nobody stops.`,
      },
      counting,
      platoon: {
        title: "One truck, one lane",
        setting: "A quiet road with one lane. Cars can do 135 km/h. One truck can do 81 km/h. Nobody can pass.",
        roads: ["One lane, one truck"],
        question: "In the long run, how fast are the cars?",
        options: ["As slow as the truck.", "Halfway between truck and car.", "Nearly as fast as ever."],
        watch: "The close-up rides along with the truck. Watch the cars catch up with it, one by one.",
        finding: (car: string, truck: string, held: string) =>
          `The cars averaged ${car} and the truck ${truck}. On average ${held} of the cars were held up behind it.`,
        why: "A fast car always reaches the truck in the end, and then it is stuck. Traffic researchers call the queue a platoon. The road ahead of it is empty and of no use to anyone.",
        tryThis: "Add cars until the truck costs them less than 5 % of their speed.",
        achieved: (density: string) =>
          `You did it: at ${density} the crowd is as slow as the truck, which no longer matters.`,
      },
      plug: {
        title: "Two trucks, two lanes",
        setting:
          "Now there is a truck in each lane, and nobody dawdles. The model's road is made of cells, each with room for one vehicle. To change lane, a car needs 5 empty cells behind it in the new lane.",
        roads: ["Two trucks, with cars behind"],
        question: "How far apart must the trucks be before a car gets through?",
        options: ["2 to 4 cells: little more than a car needs.", "5 to 7 cells.", "8 cells or more."],
        watch:
          "Find the smallest distance at which a car gets through. The numbered cells count it. Drag the front truck, or pick a number.",
        finding: (closed: number, metres: string) =>
          `At ${counted(closed, "cell")} no car got through. At ${counted(closed + 1, "cell")}, or ${metres}, the road opened.`,
        why: "The car follows the front truck with 3 empty cells between them. To pull over it needs 5 empty cells behind. Add its own cell and the front truck's, and you have the distance. So trucks need not be side by side to close the road. Such a pair is called a plug.",
      },
      "five-percent": {
        title: "One truck in twenty",
        setting:
          "Two busy lanes, and cars may pass on either side. On the second road, one vehicle in twenty is a truck.",
        roads: ["Cars only", "With trucks"],
        question: "How much speed do the cars lose?",
        options: ["About 5 %, like the share of trucks.", "Between 10 and 20 %.", "More than 20 %."],
        watch: "Watch the second road's close-up. What builds up behind the trucks?",
        finding: (alone: string, mixed: string, change: string, trucks: string) =>
          `Alone, the cars averaged ${alone}. Among trucks they averaged ${mixed}, which is ${change}. The trucks did ${trucks}.`,
        why: "Sooner or later two trucks drive near each other and form a plug. Both have open road ahead, so neither has a reason to change lane. The plug lasts, and the cars pile up behind it.",
        tryThis: "How few trucks does it take? Make the cars lose a tenth of their speed with 2 % trucks or fewer.",
        achieved: (trucks: string, loss: string) =>
          `You did it: just ${trucks} trucks cost the cars ${loss} of their speed.`,
      },
      "one-truck": {
        title: "A single truck",
        setting:
          "Two busy lanes and a single truck among 240 vehicles. It never leaves the right lane, and there is no other to pair up with.",
        roads: ["Cars only", "One truck"],
        question: "How much traffic does the whole road lose?",
        options: ["Under 1 %: it is one vehicle in 240.", "A few per cent.", "More than 10 %."],
        watch: "The second close-up rides along with the truck. Watch the upper lane, beside its queue.",
        finding: (change: string, before: string, after: string) =>
          `With the truck the road carried ${change}. On average the cars slowed from ${before} to ${after}.`,
        why: "Slow cars leave the queue for the left lane and make the cars there brake. Soon the left lane is jammed too, and has no holes left. The truck and that jam together are a plug.",
        tryThis: "Lower the density until the truck costs the cars less than 2 % of their speed.",
        achieved: (density: string) =>
          `You did it: at ${density} the left lane has holes enough, and the truck costs next to nothing.`,
      },
      "keep-right": {
        title: "Keeping right",
        setting: "Both roads have 5 % trucks. On the second, everyone returns to the right lane as soon as they can.",
        roads: ["Pass on either side", "Keep right"],
        question: "Which road carries more traffic?",
        options: ["The first: it uses both lanes fully.", "They are about the same.", "The second."],
        watch: "Which lane are the trucks in, on each road? The right lane is the lower one.",
        finding: (change: string, right: string, any: string) =>
          `Keeping right carried ${change}. On average it had ${right} of its trucks on the left, against ${any}.`,
        why: "A plug of two trucks needs one of them on the left. When trucks keep right, such plugs are rare and short-lived, and the left lane stays open for passing.",
        tryThis: "Raise the density until the two roads carry the same, within 2 %.",
        achieved: (density: string) => `You did it: at ${density} jams set the pace, whichever lane the trucks are in.`,
      },
      anticipation: {
        title: "Smaller gaps",
        setting:
          "Both roads have 5 % trucks. On the second, drivers count on the vehicle ahead moving on. They accept any gap that is safe at the present speeds.",
        roads: ["Pass on either side", "Look ahead"],
        question: "What do the smaller gaps do to the cars' speed?",
        options: ["It drops: cutting in causes jams.", "It stays about the same.", "It rises a lot."],
        watch: "Watch both close-ups. On which road do cars get out of the queue behind a truck?",
        finding: (bold: string, cautious: string, boldLoss: string, cautiousLoss: string) =>
          `The cars averaged ${bold} when looking ahead, and ${cautious} otherwise. On average they lost ${boldLoss} of their speed to trucks, against ${cautiousLoss}.`,
        why: "A plug is wide only because drivers want a wide gap. For drivers who look ahead (the model calls it anticipation), a little room between two trucks is enough, and cars stream through. The trucks are as slow as before, but they no longer rule the road.",
        tryThis: "Add trucks until even drivers who look ahead lose a quarter of their speed.",
        achieved: (trucks: string) => `You did it: with ${trucks} trucks there are too many to weave between.`,
      },
      ban: {
        title: "A truck ban",
        setting:
          "Both roads are quite full, and one vehicle in ten is a truck. On the second, trucks may not overtake, and move right when they can.",
        roads: ["No ban", "Truck ban"],
        question: "What does the ban do to the speeds?",
        options: [
          "Cars gain little or nothing.",
          "Cars gain, and trucks pay for it.",
          "Cars gain, and trucks lose nothing.",
        ],
        watch: "Watch the second close-up. Where do the trucks go, and what becomes of the upper lane?",
        finding: (carsBefore: string, carsAfter: string, trucksBefore: string, trucksAfter: string) =>
          `With the ban the cars averaged ${carsAfter}, against ${carsBefore} without. The trucks averaged ${trucksAfter}, against ${trucksBefore}.`,
        why: "With no truck on the left, that lane runs faster. But all the trucks now share the right lane with many cars, and on so full a road that lane jams.",
        tryThis: "Find a density at which the cars gain a quarter, and the trucks lose less than 1 %.",
        achieved: (density: string) =>
          `You did it: at ${density} the right lane has room for all the trucks, and nobody pays.`,
      },
      "third-lane": {
        title: "A third lane",
        setting:
          "One vehicle in ten is a truck. The second road has a third lane, and new traffic has filled it: every lane is as full as on the first.",
        roads: ["Two lanes", "Three lanes"],
        question: "On three lanes, how much speed do the cars lose to trucks?",
        options: ["Under 5 %: they can always get past.", "Between 5 and 20 %.", "More than 20 %."],
        watch: "Watch the second close-up. Can trucks close three lanes?",
        finding: (wide: string, narrow: string, speed: string) =>
          `On three lanes the cars lost ${wide} of their speed to trucks, and averaged ${speed}. On two lanes they lost ${narrow}.`,
        why: "A plug now takes three trucks, or a jam in the lanes that they leave. That is rarer. But one plug is enough to gather the cars, and trucks that meet stay together.",
        tryThis: "Find a density at which the third lane at least halves a loss of 10 % or more.",
        achieved: (density: string) =>
          `You did it: at ${density} three lanes are seldom closed at once. A new lane helps for as long as it is not filled.`,
      },
      bottleneck: {
        title: "Road works",
        setting:
          "There are no trucks. On both roads, road works close a stretch of the left lane. The second road has twice as many cars.",
        roads: ["First road", "Second road"],
        question: "How much traffic does the second road carry?",
        options: ["Much more.", "About the same.", "Much less."],
        watch:
          "Watch the past of both roads. The red lines mark the road works. How do the roads differ before them, and after?",
        finding: (first: string, second: string, fast: string, slow: string) =>
          `Per lane, the first road carried ${first}, and the second ${second}. The cars averaged ${fast} on the first, and ${slow} on the second.`,
        why: "Everyone must pass the one open lane, and it already carries all it can. Further cars only make the queue longer. That is why a road with a bottleneck has a fundamental diagram with a flat top.",
        tryThis: "Find the edge of the flat top: lower the second road's density until it carries a fifth less.",
        achieved: (density: string) =>
          `You did it: at ${density} the open lane has room to spare, and the flow depends on the cars again.`,
      },
    },
  },
};
