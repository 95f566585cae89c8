// The live sentence. A `loss` is a whole sentence with a space before it, or empty.
import { counted } from "./phrases";

const roughly = (amount: string, isRounded: boolean): string => (isRounded ? `some ${amount}` : amount);
const about = (amount: string, isRounded: boolean): string => (isRounded ? `about ${amount}` : amount);
const dragOne = (lanes: number): string => `Drag one truck into ${lanes > 2 ? "another's" : "the other's"} lane.`;
const slowOnes = (trucks: number): string => (trucks === 1 ? "a truck" : "trucks");
const passing =
  (raised: string) =>
  (canPass: boolean): string =>
    `${canPass ? "The cars get past the trucks by themselves, and lose little" : "The trucks cost the cars little"} just now. Raise the ${raised}: when does that change?`;
const costing =
  (subject: string, then: string) =>
  (share: string, isRounded: boolean): string =>
    `${subject} the cars ${roughly(share, isRounded)} of their speed. ${then}`;

const TO_TRY = {
  closure: "Does a higher density get more through?",
  limit: "How high must it be for the queue to go?",
  hill: "Would a truck ban help?",
  light: "How long a green does it take to clear them?",
  ramp: "Click the ramp to set its meter.",
  breakdown: "Click it to release it.",
  braking: "Does it last once you have driven on?",
};

export const story = {
  story: {
    cars: (count: number, isRounded: boolean) => about(counted(count, "car"), isRounded),
    vehicles: (count: number, isRounded: boolean) => about(counted(count, "vehicle"), isRounded),
    loss: (share: string, isRounded: boolean) => `Cars lose ${roughly(share, isRounded)} of their speed.`,
    empty: () => "The road is empty. Raise the density to add vehicles.",
    starting: (trucks: number) =>
      `The vehicles set off from a standstill.${trucks > 0 ? ` Watch the orange ${trucks === 1 ? "truck" : "trucks"}.` : ""}`,
    onlyTrucks: () => "There are only trucks, so no car is held up. Lower the truck fraction to add cars.",
    free: () => "With no slow trucks, most cars are near full speed. Add a few with the truck fraction.",
    harmless: () => "Nothing on this road costs the cars much just now. Raise the density: when does that change?",
    jams: () => "Jams come and go with no truck to blame: dawdling is enough. Lower the density to see them vanish.",
    full: (speed: string, hasTrucks: boolean, isRounded: boolean) =>
      `The road is too full for more speed: the crowd${hasTrucks ? ", not the trucks," : ""} holds the cars to ${roughly(speed, isRounded)}. Try a lower density.`,
    dawdling: () =>
      "Drivers dawdle so much that whoever stops hardly gets going again. Try a lower braking probability.",
    slowStart: () => 'Whoever stops is slow to start again, so a jam lasts. Try a lower "Slow to start", under More.',
    mostlyCrowd: () =>
      "The road is so full that the cars would be hardly any faster without the trucks. Try a lower density.",
    severalCauses: () =>
      "Trucks, things on the road and the crowd all slow the cars, and none stands out. Try taking one away.",
    closing: () =>
      "On this loop of road, cars are catching up with slow orange trucks. Watch what happens when two trucks come close.",
    passing: passing("density"),
    queue: (trucks: number) => `Cars are queuing behind ${slowOnes(trucks)}. Click a car to ask why it does not pass.`,
    longQueue: (trucks: number, cars: string) =>
      `A queue of ${cars} is held up by ${slowOnes(trucks)}. Click a car to ask what holds it back.`,
    driving: (cars: string, loss: string) => `Trucks hold up ${cars} here.${loss} Can you do better at the wheel?`,
    oneLane: (cars: string, loss: string) =>
      `Nobody can change lane, so a truck holds up ${cars}.${loss} Try removing the truck: click it.`,
    plug: (cars: string, loss: string, lanes: number) =>
      `${lanes > 2 ? "Trucks block every lane" : "Two trucks block both lanes"} and hold up ${cars}.${loss} Can you free them? ${dragOne(lanes)}`,
    plugAgain: (cars: string, loss: string) =>
      `Trucks have formed a plug again, and hold up ${cars}.${loss} Drag one well ahead of the other, into its lane.`,
    leakyPlug: (cars: string, loss: string, lanes: number) =>
      `Only a trickle gets between ${lanes > 2 ? "the" : "two"} trucks, with ${cars} queuing.${loss} ${dragOne(lanes)}`,
    jamPlug: (cars: string, loss: string, lanes: number) =>
      `Cars merge to pass a truck, so ${lanes > 2 ? "all" : "both"} lanes back up: a queue of ${cars}.${loss} Would another rule set help?`,
    bannedPlug: () => "A banned truck moves right only into a gap, and this one has found none so far. Drag it there.",
    plugElsewhere: (cars: string) =>
      `Trucks out of view block the road and hold up ${cars}. Click them on the ring to look closer.`,
    queueElsewhere: (cars: string) =>
      `A queue of ${cars} has its head out of view. Click it on the ring to see the truck that leads it.`,
    bottleneck: {
      closure: (vehicles: string) => `The road works are a bottleneck, with ${vehicles} queuing for them.`,
      limit: (vehicles: string) => `The speed limit is a bottleneck, with ${vehicles} queuing for it.`,
      hill: (vehicles: string) => `Trucks crawl up the hill, with ${vehicles} queuing before it.`,
      light: (vehicles: string) => `The light holds up ${vehicles}.`,
      ramp: (vehicles: string) => `The on-ramp is a bottleneck, with ${vehicles} queuing to get past it.`,
      breakdown: (vehicles: string) => `A vehicle has broken down, with ${vehicles} queuing behind it.`,
      braking: (vehicles: string) => `Your braking has made a jam of ${vehicles}.`,
    },
    toTry: TO_TRY,
    lookThere: "Click the queue on the ring to look closer.",
    slowedBy: {
      trucks: costing("Trucks cost", "Would another rule set help?"),
      closure: costing("The road works cost", "Try making them shorter."),
      limit: costing("The speed limit costs", "Try raising it."),
      hill: costing("Trucks crawling up the hill cost", "Try making it less steep."),
      light: costing("The light costs", "Try a longer green."),
      ramp: costing("The traffic from the ramp costs", "Click the ramp to set its meter."),
      breakdown: costing("A breakdown costs", "Click the vehicle to release it."),
      obstacles: costing("The things on the road cost", "Which one matters most?"),
    },
    placed: {
      closure: "Your road works close a lane. Does a queue form before them?",
      limit: "Nobody may drive faster than your limit on its stretch. Does a queue form before it?",
      hill: "Only trucks slow down on your hill. Does a queue form behind them?",
      light: "Your light stops every lane while it is red. Watch who has to wait.",
      ramp: "Vehicles come up your ramp and look for a gap. Does a queue form before it?",
      exit: "Some of the vehicles in the right lane leave at your exit. Watch the road after it.",
    },
    opened: () => "The road now has two ends: vehicles arrive at one and leave at the other. Try adding an on-ramp.",
    closed: () => "The ends are joined, so the same vehicles go round and round. Watch the cars' speed.",
    filling: () => "The road starts empty, and fills as vehicles arrive. Watch the first ones come in.",
    emptying: () => "Nobody arrives any more, so only those who were here are left. Raise the arrivals.",
    noCar: () => "No car is on the road just now. Raise the arrivals to see more.",
    metered: (time: string) => `The meter lets one vehicle onto a ramp every ${time} at most. Watch who has to wait.`,
    line: {
      arrivals: (vehicles: string) =>
        `More arrive than the road takes in, so a line of ${vehicles} is growing at its start. Try fewer arrivals.`,
      trucks: (vehicles: string) =>
        `Trucks keep the road from taking in all who arrive: a line of ${vehicles} is growing at its start. Try fewer trucks.`,
      ramp: (vehicles: string) =>
        `More come to the ramp than get onto the road, so a line of ${vehicles} is growing there. Click the ramp to send fewer.`,
      meter: (vehicles: string) =>
        `The meter lets in fewer than come, so a line of ${vehicles} is growing at the ramp. Does the road gain what they lose?`,
    },
    grouped: (members: string, share: string) => `Now ${share} of the cars are ${members}. Watch their speed.`,
    slowedByGroup: (members: string, share: string, isRounded: boolean, isEverybody: boolean) =>
      isEverybody
        ? `With only ${members}, the cars are ${roughly(share, isRounded)} slower than with none. Try a smaller share.`
        : `The ${members} cost the other cars ${roughly(share, isRounded)} of their speed. Try a smaller share.`,
    helpedByGroup: (members: string, share: string, isRounded: boolean) =>
      `With the ${members}, the cars are ${roughly(share, isRounded)} faster than without. How small a share will do?`,
    groupSpeeds: (members: string, theirs: string, others: string) =>
      `The ${members} average ${theirs}, and the other cars ${others}. What happens in heavier traffic?`,
    severalWithGroup: () => "The slower group and the rest of the traffic both slow the cars, and neither stands out.",
    braking: () => "You are braking. Watch what the drivers behind you do.",
    banned: () => "The ban keeps trucks on the right lane, so they cannot form a plug. Watch the cars' speed.",
    otherLanes: (vehicles: string, lanes: number) =>
      `The road now has ${counted(lanes, "lane")} for the same ${vehicles}. Watch the cars' speed.`,
    stranded: (vehicles: string) =>
      `For ten minutes, ${vehicles} on this road could not move while others got through. Would another rule set help?`,
    dissolving: () =>
      "The plug has opened, and cars can get past. They must take turns, so the queue stays for a while.",
    unplugged: () =>
      'You broke up the plug, and cars get past again. They still queue at single trucks. Try the rule set "Look ahead", then Reset.',
    freed: (speed: string, gain: string, isRounded: boolean, hasQueue: boolean) =>
      `You freed the cars: ${hasQueue ? "they are filing past, and" : "they"} average ${roughly(speed, isRounded)}, a gain of ${gain}. Can they do it alone? Pick the rule set "Look ahead", then Reset.`,
    cured: (speed: string, gain: string, isRounded: boolean) =>
      `Your change freed the cars: they average ${roughly(speed, isRounded)}, a gain of ${gain}. Does it still work at a higher density?`,
  },

  /** In place of those above. */
  storyOnOpenRoad: {
    empty: () => "The road is empty. Raise the arrivals to add vehicles.",
    free: () => "With no slow truck on the road, most cars are near full speed. Try a higher truck fraction.",
    harmless: () => "Nothing on this road costs the cars much just now. Raise the arrivals: when does that change?",
    jams: () => "Jams come and go with no truck to blame: dawdling is enough. Lower the arrivals to see them vanish.",
    full: (speed: string, hasTrucks: boolean, isRounded: boolean) =>
      `The road is too full for more speed: the crowd${hasTrucks ? ", not the trucks," : ""} holds the cars to ${roughly(speed, isRounded)}. Try fewer arrivals.`,
    mostlyCrowd: () =>
      "The road is so full that the cars would be hardly any faster without the trucks. Try fewer arrivals.",
    closing: () => "Cars are catching up with slow orange trucks. Watch what happens when two trucks come close.",
    passing: passing("arrivals"),
    plugElsewhere: (cars: string) =>
      `Trucks out of view block the road and hold up ${cars}. Click them on the whole road to look closer.`,
    queueElsewhere: (cars: string) =>
      `A queue of ${cars} has its head out of view. Click it on the whole road to see the truck that leads it.`,
    lookThere: "Click the queue on the whole road to look closer.",
    toTry: { ...TO_TRY, closure: "Do more arrivals get more through?" },
    otherLanes: (_vehicles: string, lanes: number) =>
      `The road now has ${counted(lanes, "lane")}, with the same arrivals for each. Watch the time of the trip.`,
  },
};
