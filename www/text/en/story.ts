// The live sentence. A `loss` is a whole sentence with a space before it, or empty.
import { counted } from "./phrases";

const roughly = (amount: string, isRounded: boolean): string => (isRounded ? `some ${amount}` : amount);
const about = (amount: string, isRounded: boolean): string => (isRounded ? `about ${amount}` : amount);
const dragOne = (lanes: number): string => `Drag one truck into ${lanes > 2 ? "another's" : "the other's"} lane.`;
const costing =
  (subject: string, then: string) =>
  (share: string, isRounded: boolean): string =>
    `${subject} the cars ${roughly(share, isRounded)} of their speed. ${then}`;

export const story = {
  story: {
    cars: (count: number, isRounded: boolean) => about(counted(count, "car"), isRounded),
    vehicles: (count: number, isRounded: boolean) => about(counted(count, "vehicle"), isRounded),
    loss: (share: string, isRounded: boolean) => `Cars lose ${roughly(share, isRounded)} of their speed.`,
    empty: () => "The road is empty. Raise the density to add vehicles.",
    starting: (hasTrucks: boolean) =>
      `The vehicles set off from a standstill.${hasTrucks ? " Watch the orange trucks." : ""}`,
    onlyTrucks: () => "There are only trucks, so no car is held up. Lower the truck fraction to add cars.",
    free: () => "With no slow trucks, the cars flow freely. Add a few with the truck fraction.",
    harmless: () => "Nothing on this road costs the cars much just now. Raise the density: when does that change?",
    jams: () => "Jams come and go with no truck to blame: dawdling is enough. Lower the density to see them vanish.",
    full: (speed: string, hasTrucks: boolean, isRounded: boolean) =>
      `The road is simply full: the crowd${hasTrucks ? ", not the trucks," : ""} holds the cars to ${roughly(speed, isRounded)}. Try a lower density.`,
    dawdling: () =>
      "Drivers dawdle so much that whoever stops hardly gets going again. Try a lower braking probability.",
    slowStart: () => 'Whoever stops is slow to start again, so a jam lasts. Try a lower "Slow to start", under More.',
    mostlyCrowd: () => "The crowd slows the cars, and the trucks add little. Try a lower density.",
    severalCauses: () =>
      "Trucks, things on the road and the crowd all slow the cars, and none stands out. Try taking one away.",
    closing: () =>
      "On this loop of road, cars are catching up with slow orange trucks. Watch what happens when trucks draw level.",
    passing: () => "The trucks cost the cars little just now. Raise the density: when does that change?",
    queue: () => "Cars are queuing behind a truck. Click one to ask why it does not pass.",
    longQueue: (cars: string) => `A queue of ${cars} is held up by a truck. Click a car to ask what holds it back.`,
    driving: (cars: string, loss: string) => `Trucks hold up ${cars} here.${loss} Can you do better at the wheel?`,
    oneLane: (cars: string, loss: string) =>
      `Nobody can change lane, so a truck holds up ${cars}.${loss} Try removing the truck: click it.`,
    plug: (cars: string, loss: string, lanes: number) =>
      `${lanes > 2 ? "Trucks block every lane" : "Two trucks block both lanes"} and hold up ${cars}.${loss} Can you free them? ${dragOne(lanes)}`,
    leakyPlug: (cars: string, loss: string, lanes: number) =>
      `Only a trickle gets between ${lanes > 2 ? "the" : "two"} trucks, with ${cars} queuing.${loss} ${dragOne(lanes)}`,
    jamPlug: (cars: string, loss: string, lanes: number) =>
      `Behind a truck ${lanes > 2 ? "all" : "both"} lanes have jammed, with ${cars}.${loss} Would another rule set help?`,
    bannedPlug: () => "A banned truck moves right only into a gap, and this one has found none so far. Drag it there.",
    plugElsewhere: (cars: string) =>
      `Elsewhere, trucks block the road and hold up ${cars}. Click them on the ring to look closer.`,
    queueElsewhere: (cars: string) =>
      `Elsewhere, a truck holds up ${cars}. Click the queue on the ring to look closer.`,
    bottleneck: {
      closure: (vehicles: string) => `The road works are a bottleneck, with ${vehicles} queuing for them.`,
      limit: (vehicles: string) => `The speed limit is a bottleneck, with ${vehicles} queuing for it.`,
      hill: (vehicles: string) => `Trucks crawl up the hill, with ${vehicles} queuing before it.`,
      light: (vehicles: string) => `The light holds up ${vehicles}.`,
      ramp: (vehicles: string) => `The on-ramp is a bottleneck, with ${vehicles} queuing before it.`,
      breakdown: (vehicles: string) => `A vehicle has broken down, with ${vehicles} queuing behind it.`,
      braking: (vehicles: string) => `Your braking has made a jam of ${vehicles}.`,
    },
    toTry: {
      closure: "Does a higher density get more through?",
      limit: "How high must it be for the queue to go?",
      hill: "Would a truck ban help?",
      light: "How long a green does it take to clear them?",
      ramp: "Would a meter help? Click the ramp.",
      breakdown: "Click it to release it.",
      braking: "Does it last once you have driven on?",
    },
    lookThere: "Click the queue on the ring to look closer.",
    slowedBy: {
      trucks: costing("Trucks cost", "Would another rule set help?"),
      closure: costing("The road works cost", "Try making them shorter."),
      limit: costing("The speed limit costs", "Try raising it."),
      hill: costing("Trucks crawling up the hill cost", "Try making it less steep."),
      light: costing("The light costs", "Try a longer green."),
      ramp: costing("The traffic from the ramp costs", "Would a meter help? Click the ramp."),
      breakdown: costing("A breakdown costs", "Click the vehicle to release it."),
      obstacles: costing("The things on the road cost", "Which one matters most?"),
    },
    placed: {
      closure: "Your road works close a lane. Does a queue form before them?",
      limit: "Nobody may drive faster than your limit on its stretch. Does a queue form before it?",
      hill: "Only trucks slow down on your hill. Does a queue form behind them?",
      light: "Your light stops every lane while it is red. Watch who has to wait.",
      ramp: "Vehicles come up your ramp and look for a gap. Does a queue form before it?",
    },
    braking: () => "You are braking. Watch what the drivers behind you do.",
    banned: () => "The ban keeps trucks on the right lane, so they cannot form a plug. Watch the cars' speed.",
    otherLanes: (vehicles: string, lanes: number) =>
      `The road now has ${counted(lanes, "lane")} for the same ${vehicles}. Watch the cars' speed.`,
    stranded: (vehicles: string) =>
      `For ten minutes, ${vehicles} on this road could not move while others got through. Would another rule set help?`,
    dissolving: () => "The plug has opened, and cars are leaving the queue. Watch them pick up speed.",
    freed: (speed: string, gain: string, isRounded: boolean, hasQueue: boolean) =>
      `You freed the cars: ${hasQueue ? "they are filing past, and" : "they"} average ${roughly(speed, isRounded)}, a gain of ${gain}. Can they do it alone? Pick the rule set "Look ahead", then Reset.`,
    cured: (speed: string, gain: string, isRounded: boolean) =>
      `Your change freed the cars: they average ${roughly(speed, isRounded)}, a gain of ${gain}. Does it still work at a higher density?`,
  },
};
