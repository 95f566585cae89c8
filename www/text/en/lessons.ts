// The lessons.
import { counting } from "./counting";
import { groupLessons } from "./groupLessons";
import { openRoadLessons } from "./openRoadLessons";
import { counted } from "./phrases";

export const lessons = {
  lessons: {
    list: "Lesson",
    chapters: { jams: "Jams", trucks: "Trucks", cures: "Cures", roads: "Real roads", drivers: "Other drivers" },
    seeFigure: "See the figure.",
    unknown: (wanted: string, names: string) => `There is no lesson "${wanted}". The lessons are ${names}.`,
    count: (number: number, all: number) => `Lesson ${number} of ${all}`,
    done: "finished",
    predict: "Make a prediction, and the road starts.",
    predicted: (option: string) => `You predict: ${option}`,
    right: (option: string) => `You were right: ${option}`,
    wrong: (option: string) => `Not quite. The answer is: ${option}`,
    unusual: (option: string) => `This run was unusual. Most give: ${option} Press "Another run".`,
    newSeed: "Another run",
    newSeedHelp: "The same lesson with other luck: the vehicles start elsewhere, and dawdle at other moments.",
    diagram: {
      title: "The fundamental diagram",
      rough: "The curve is still a first estimate from short runs, and will change.",
      key: "The curve is the long-run average. Drag along it to move the second road.",
    },
    headStart: (time: string) => `The first ${time} are skipped, so that queues have had time to form.`,
    hurrying: (time: string) =>
      `Fast-forwarding to ${time}, for good averages. Meanwhile you see two snapshots a second.`,
    runProgress: "Progress of the run",
    skip: "Skip to the result",
    tryIt: "Try it.",
    stillSettling: "The road is still settling after your change.",
    notYet: "Not yet. Try another value, or give this one more time.",
    next: "Next lesson",
    onToCompare: "On to Compare",
    less: (share: string) => `about ${share} less`,
    more: (share: string) => `about ${share} more`,
    pair: {
      closer: "Closer",
      farther: "Farther apart",
      apart: (cells: number) => `Front truck ${counted(cells, "cell")} ahead:`,
      outcomes: { open: "open", closed: "closed", untried: "untried" },
      trying: "trying…",
      tried: "Distances to try",
      key: "Click a number to try it. Once tried, it is crossed out if the road stays closed, and green if it opens.",
      hints: {
        closed: "Closed. Try the trucks farther apart.",
        open: "Open. Is that the smallest distance? Try them closer.",
      },
      ruleTitle: "What a lane change needs",
      rule: (needed: number) =>
        `This car may pull over, as the ${counted(needed, "marked cell")} behind it in the new lane are empty.`,
      stillTitle: "Snapshot: the car's best chance",
      terms: {
        behind: "empty behind",
        car: "the car",
        ahead: "kept free ahead",
        truck: "the truck",
        distance: "cells ahead",
      },
      notBetween: "The car cannot even get ahead of the rear truck, so it has nowhere to pull over.",
      tooFew: (needed: number, has: number, missing: number) =>
        `To pull over, the car needs ${counted(needed, "empty cell")} behind it. It has ${has}, which is ${missing} too few.`,
      enough: (needed: number, has: number) =>
        `To pull over, the car needs ${counted(needed, "empty cell")} behind it. It has ${has}, and gets through.`,
    },
    each: {
      "phantom-jam": {
        title: "A little dawdling",
        setting:
          "A loop with one lane, no trucks and no accident. The cars start evenly spaced at full speed. On the second road, drivers dawdle: now and then they brake a little for no reason.",
        roads: ["Perfect drivers", "Drivers who dawdle"],
        question: "What does a little dawdling do?",
        options: ["Everyone is a little slower, but nobody stops.", "Some cars come to a full stop."],
        watch:
          "The picture under each road adds a line for each second, and stays plain while all are fast. Where bands of slow cars appear, which way do they lean?",
        finding: (perfect: string, human: string, before: string, after: string) =>
          `With perfect drivers ${perfect} of the cars stood still, on average. With dawdling it was ${human}. The mean speed went from ${before} to ${after}.`,
        jamSpeed: (speed: string) =>
          `The front of each jam moved backwards at ${speed}. Real ones do about 20\u00a0km/h (Sugiyama et al., 2008).`,
        why: "One driver dawdles, the next brakes harder, and soon someone stands. Cars leave a jam at its front and join at its back, so its band slants. Drag along one. It reads slower, as many cars stop twice.",
        tryThis:
          "Lower the density until the jams vanish. Drivers must still dawdle: keep the braking probability at 10 % or more.",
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
          `The cars averaged about ${car}, and the truck about ${truck}. On average ${held} of the cars were held up behind it.`,
        why: "On a loop a fast car always reaches the truck in the end, and then it is stuck. Traffic researchers call the queue a platoon. In light traffic, the road ahead of the truck is empty and of no use to anyone.",
        tryThis: "Add cars until the truck costs them less than 5 % of their speed.",
        achieved: (density: string) =>
          `You did it: at ${density} the crowd is as slow as the truck, which no longer matters.`,
      },
      plug: {
        title: "Two trucks, two lanes",
        setting:
          "Now there is a truck in each lane, and nobody dawdles. The model's road is made of cells, each with room for one vehicle. A car keeps a second of road free ahead. To change lane, it needs 5 empty cells behind it in the new lane.",
        roads: ["The road, live"],
        question: "How far apart must the trucks be before a car gets through?",
        options: ["About 3 cells: little more than a car needs.", "About 6 cells.", "About 10 cells."],
        watch:
          "Find the smallest distance at which a car gets through. Drag the front truck, or pick a number. The snapshot shows what the car lacks.",
        finding: (closed: number, metres: string) =>
          `At ${counted(closed, "cell")} no car got through. At ${counted(closed + 1, "cell")}, or ${metres}, the road opened.`,
        why: "The snapshot adds it up: the empty cells that the car needs behind, its own cell, the gap that it keeps to the front truck, and that truck's cell. So two trucks need not be side by side to close the road. A pair that closes it is called a plug.",
      },
      "five-percent": {
        title: "One truck in twenty",
        setting:
          "Two busy lanes. Cars may pass on either side, and drivers dawdle a lot. On the second road, one vehicle in twenty is a truck.",
        roads: ["Cars only", "With trucks"],
        question: "How much speed do the cars lose?",
        options: ["About 5 %, like the share of trucks.", "Between 10 and 20 %.", "More than 20 %."],
        watch: "The second close-up seeks out a long queue. What is at its head: one truck, or two?",
        finding: (alone: string, mixed: string, change: string, trucks: string) =>
          `Alone, the cars averaged ${alone}. Among trucks they averaged ${mixed}, which is ${change}. The trucks did ${trucks}.`,
        why: "Even at one truck, cars must queue to file past. And sooner or later two trucks meet and form a plug. Both have open road ahead, so neither changes lane, and cars pile up until the two drift apart.",
        tryThis: "How few trucks does it take? Make the cars lose a tenth of their speed with 2 % trucks or fewer.",
        achieved: (trucks: string, loss: string) =>
          `You did it: just ${trucks} trucks cost the cars ${loss} of their speed.`,
      },
      "one-truck": {
        title: "A single truck",
        setting:
          "Two busy lanes, and drivers who dawdle only a little. One of the 240 vehicles is a truck. It never leaves the right lane, and has no other to pair up with.",
        roads: ["Cars only", "One truck"],
        question: "How much traffic does the whole road lose?",
        options: ["Under 1 %: it is one vehicle in 240.", "A few per cent.", "More than 10 %."],
        watch:
          "The second close-up rides along with the truck. What happens in the left lane, the upper one, when a car pulls out of the queue?",
        finding: (change: string, before: string, after: string) =>
          `With the truck the road carried ${change}. On average the cars slowed from ${before} to ${after}.`,
        why: "Two busy lanes must merge into one to pass the truck. Slow cars pull out and make the fast ones brake, so jams form in both lanes, well behind it. One truck is no plug, as cars do get past. But first they must queue, in waves of stop and go.",
        tryThis: "Lower the density until the truck costs the cars less than 2 % of their speed.",
        achieved: (density: string) =>
          `You did it: at ${density} the left lane has gaps enough, and the truck costs next to nothing.`,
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
        why: "A plug needs a truck on the left. When trucks keep right, plugs are rare and short-lived. Cars still queue behind single trucks, and the close-up seeks out such a queue. But they get past, and lose far less speed.",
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
        watch: "Each close-up seeks out a long queue. On which road do cars pull out into smaller gaps?",
        finding: (bold: string, cautious: string, boldLoss: string, cautiousLoss: string) =>
          `The cars averaged ${bold} when looking ahead, and ${cautious} otherwise. Against the same drivers on a road without trucks, that is a loss of ${boldLoss} when looking ahead, and ${cautiousLoss} otherwise.`,
        why: "A plug is wide only because drivers want a wide gap. For drivers who look ahead (the model calls it anticipation), a little room between two trucks is enough. Queues still form, and the close-up seeks one out, but far fewer cars are held up.",
        tryThis: "Add trucks until even drivers who look ahead lose a quarter of their speed.",
        achieved: (trucks: string) => `You did it: with ${trucks} trucks there are too many to weave between.`,
      },
      ban: {
        title: "A truck ban",
        setting:
          "Both roads are quite full, and one vehicle in four is a truck. On the second, trucks may not overtake: they all keep to the right lane, the lower one.",
        roads: ["No ban", "Truck ban"],
        question: "What does the ban do to the speeds?",
        options: [
          "Cars gain little or nothing.",
          "Cars gain, and trucks pay for it.",
          "Cars gain, and trucks lose nothing.",
        ],
        watch: "Watch the upper lane of each road. Who sets its pace? And how much room do the trucks have?",
        finding: (carsBefore: string, carsAfter: string, trucksBefore: string, trucksAfter: string) =>
          `With the ban the cars averaged ${carsAfter}, against ${carsBefore} without. The trucks averaged ${trucksAfter}, against ${trucksBefore}.`,
        why: "With no truck on the left, there are no plugs, and that lane runs faster. But all the trucks now share one lane with some of the cars, and on so full a road it jams now and then.",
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
        why: "A plug now takes three trucks, one in each lane. That takes longer to come about. But trucks that meet stay together for long, and one plug is enough to gather the cars.",
        tryThis:
          "Lower the density until the third lane halves the cars' loss. On two lanes they must still lose 10 %.",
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
          "In the picture under each road, two red lines mark the road works. How do the roads differ before them, and after?",
        finding: (first: string, second: string, fast: string, slow: string) =>
          `Per lane, the first road carried ${first}, and the second ${second}. The cars averaged ${fast} on the first, and ${slow} on the second.`,
        why: "Everyone must pass the one open lane, and it already carries all it can. Further cars only make the queue longer. So the diagram has a flat top, and both roads lie on it.",
        tryThis:
          "Take the second road just off the flat top: lower its density until it carries 10 to 33 % less than the first.",
        achieved: (density: string, change: string) =>
          `You did it: at ${density} it carries ${change}. The open lane has room to spare, and the flow depends on the cars again.`,
        overshot: (change: string) => `Too far: it carries ${change}. Raise the density a little.`,
      },
      ...openRoadLessons,
      ...groupLessons,
    },
  },
};
