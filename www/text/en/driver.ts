// What a driver says, and driving.
import type { Part, Question, Relation, Topic } from "../../engine/pkg/twolane";

const side = (isLeft: boolean): string => (isLeft ? "left" : "right");

/** What a driver has and needs, as amounts. `isNone` is for a value of 0, and `isBeside` for a vehicle alongside. */
export interface Facts {
  has: string;
  bound: string;
  needs: string;
  isNone: boolean;
  isBeside: boolean;
}
type Reply = Record<"yes" | "no", (facts: Facts) => string>;

const CLOSED = "That lane is closed here.";
const BESIDE = "A vehicle is right beside me.";
const slowInSight = {
  yes: (): string => "A slow vehicle is in sight.",
  no: (): string => "No slow vehicle is in sight.",
};
const allClear = { yes: slowInSight.no, no: slowInSight.yes };

export const driver = {
  driver: {
    region: "Selected vehicle",
    title: (isTruck: boolean, speed: string) => `${isTruck ? "Truck" : "Car"} at ${speed}`,
    behind: "Select the vehicle behind",
    ahead: "Select the vehicle ahead",
    clear: "Clear the selection",
    reasons: "The driver's answers",
    pauseToAsk: "A driver's reasons change every second.",
    pause: "Pause and ask",
    oneLane: "I cannot pass: the road has only one lane.",
    changes: (toLeft: boolean) => `I am about to move to the ${side(toLeft)}.`,
    stuck: (toLeft: boolean) => `I want to move to the ${side(toLeft)}, but I cannot.`,
    content: "I am staying in my lane.",
    decidesLater: "I decide after others have moved, so the close-up shows that moment.",
    yes: "Yes.",
    no: "No.",
    questions: {
      want: "Do I want to change?",
      better: "Is it better there?",
      safe: "Is it safe?",
      allowed: "May I, just now?",
    } satisfies Record<Question, string>,
    unasked: {
      want: "I return to the right whenever I can.",
      better: "I do not ask for more.",
      safe: "Nobody is beside me.",
      allowed: "",
    } satisfies Record<Question, string>,
    answers: {
      hindered: {
        yes: ({ has, isNone }) =>
          isNone ? "I am right behind another vehicle." : `With only ${has} free ahead, I am held back.`,
        no: ({ has, isNone }) =>
          isNone ? "The vehicle ahead is fast enough." : `I have ${has} free ahead, which is enough.`,
      },
      slower_leader: {
        yes: ({ has }) => `I am closing in on a vehicle at ${has}.`,
        no: () => "The vehicle ahead is no slower than I am.",
      },
      more_room: {
        yes: ({ has, bound }) => `The other lane has ${has} free ahead, and mine ${bound}.`,
        no: ({ has, needs, isBeside }) =>
          isBeside ? BESIDE : `To beat my lane it needs ${needs} free ahead, and it has ${has}.`,
      },
      enough_room: {
        yes: ({ has }) => `It has ${has} free ahead, enough for my speed.`,
        no: ({ has, needs, isBeside }) => (isBeside ? BESIDE : `I would need ${needs} free ahead, and it has ${has}.`),
      },
      faster_other: {
        yes: ({ has }) => `The vehicle ahead there does ${has}, faster than I do.`,
        no: () => "That lane is no faster.",
      },
      alongside_free: { yes: () => "Nobody is beside me.", no: () => BESIDE },
      room_behind: {
        yes: ({ has, needs }) => `There is ${has} free behind me there, and ${needs} will do.`,
        no: ({ has, needs }) => `I would cut someone off: I need ${needs} free behind me there, and have ${has}.`,
      },
      may_leave: { yes: () => "", no: () => "I have to stay in this lane." },
      written_rule: { yes: () => "", no: () => "" },
      ban_sends_right: { yes: () => "The truck ban sends me to the right.", no: () => "" },
      keeps_right: { yes: () => "I belong on the right lane.", no: () => "" },
      obstacle: { yes: () => "My lane is blocked, and I have to get round.", no: () => "" },
      ramp_ends: { yes: () => "The ramp ends, so I have to join the road.", no: () => "" },
      way_round: { yes: () => "", no: () => "That lane is blocked just ahead." },
      alongside_open: { yes: () => "", no: () => CLOSED },
      not_banned: { yes: () => "", no: () => "Trucks may not overtake on this road." },
      not_broken: { yes: () => "", no: () => "I have broken down." },
      uncontested: { yes: () => "", no: () => "A driver on the far side wants the same place, so we both stay." },
      luck: { yes: () => "", no: () => "By chance I let this one go by." },
      even_step: { yes: () => "", no: () => "Moves to the left wait for an even second." },
      odd_step: { yes: () => "", no: () => "Moves to the right wait for an odd second." },
      in_sight: slowInSight,
      other_in_sight: slowInSight,
      not_faster: slowInSight,
      other_not_faster: slowInSight,
      clear: allClear,
      other_clear: allClear,
      pulling_away: allClear,
      other_pulling_away: allClear,
    } satisfies Record<Topic, Reply> as Record<Topic, Reply>,
    closures: {
      ahead: "My lane is closed ahead.",
      alongside: CLOSED,
      behind: ({ has, needs }: Facts) =>
        `The road works have only just ended: I need ${needs} free behind me there, and have ${has}.`,
    },
    passedOver: (isToss: boolean) =>
      `The other side would do too${isToss ? ", and has as much room. I tossed a coin" : ", but has less room ahead"}.`,
    broken: "I have broken down, and stay here until you release me.",
    working: "Exact working",
    workingUnits: "In the model's units: gaps in cells, speeds in cells per step.",
    met: "Met: ",
    unmet: "Not met: ",
    allOf: "all of",
    oneOf: "one of",
    subjects: {
      hindered: "gap ahead",
      in_sight: "gap ahead",
      clear: "gap ahead",
      more_room: "gap in the other lane",
      enough_room: "gap in the other lane",
      other_in_sight: "gap in the other lane",
      other_clear: "gap in the other lane",
      room_behind: "gap behind in the other lane",
      slower_leader: "speed ahead",
      not_faster: "speed ahead",
      pulling_away: "speed ahead",
      faster_other: "speed in the other lane",
      other_not_faster: "speed in the other lane",
      other_pulling_away: "speed in the other lane",
      luck: "random draw",
      written_rule: "the written rule holds",
      ban_sends_right: "the ban sends it right",
      keeps_right: "it belongs on the right",
      obstacle: "its lane is blocked",
      ramp_ends: "it is on a ramp",
      way_round: "the other lane is not blocked",
      alongside_open: "the cell alongside is open",
      not_banned: "no ban holds it",
      not_broken: "it has not broken down",
      uncontested: "nobody else chooses that cell",
      alongside_free: "the cell alongside is empty",
      may_leave: "it may leave its lane",
      even_step: "the step is even",
      odd_step: "the step is odd",
    } satisfies Record<Topic, string>,
    relations: { below: "<", at_most: "≤", at_least: "≥", above: ">" } satisfies Record<Relation, string>,
    test: (subject: string, relation: string, bound: string, value: string) =>
      `${subject} ${relation} ${bound}? It is ${value}.`,
    noGap: "none, with a vehicle alongside",
    slowMotion: "Slow motion",
    next: "Next",
    previous: "Previous",
    finish: "Finish the second",
    parts: {
      change_lanes: "Change lanes",
      accelerate: "Speed up",
      brake: "Brake",
      dawdle: "Dawdle",
      move: "Move",
      earlier_vehicles: "Earlier vehicles",
      later_vehicles: "Later vehicles",
      enter: "Enter",
    } satisfies Record<Part, string>,
    ofLane: (part: string, isLeft: boolean) => `${part} (${side(isLeft)} lane)`,
    effects: {
      notItsTurn: "This is not its turn.",
      lane: (hasChanged: boolean, toLeft: boolean) =>
        hasChanged ? `It moves to the ${side(toLeft)}.` : "It stays in its lane.",
      accelerate: (from: string, to: string) =>
        from === to ? `It is at its top speed of ${to}.` : `It speeds up from ${from} to ${to}.`,
      brake: (from: string, to: string) =>
        from === to ? `It has room for ${to}.` : `It lacks room, and brakes from ${from} to ${to}.`,
      dawdle: (from: string, to: string) =>
        from === to ? `Chance leaves it at ${to}.` : `By chance it slows from ${from} to ${to}.`,
      move: (distance: string) => `It moves ${distance}.`,
      earlier_vehicles: (count: number) =>
        `It waits for its turn: ${count === 1 ? "one vehicle moves first" : `${count} move first, one by one, from front to back`}.`,
      later_vehicles: (count: number) =>
        count === 1 ? "The other one takes its turn." : `The other ${count} take their turns.`,
      enter: (count: number) => `${count === 1 ? "One vehicle enters" : `${count || "No"} vehicles enter`} the road.`,
    },
    stop: "Stop it",
    breakDown: "Break down",
    release: "Release",
    makeTruck: "Make a truck",
    makeCar: "Make a car",
    remove: "Remove",
    follow: "Follow",
  },

  drive: {
    start: "Drive",
    title: "You are driving",
    end: "Let go of the wheel",
    left: "Left",
    right: "Right",
    brake: "Hold to brake",
    keys: "← and → steer, and ↓ brakes. You speed up by yourself, and cannot crash.",
    blocked: "A vehicle was beside you. Try again when there is a space.",
    thisLap: "This lap",
    lapProgress: "Progress of the lap",
    lastLap: "Last lap",
    bestLap: "Best lap",
    freeLap: "Without trucks",
  },
};
