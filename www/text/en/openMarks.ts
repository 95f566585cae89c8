// What the pictures say of an open road and of the group.
export const openMarks = {
  start: "start",
  end: "end",
  waiting: (count: string) => `${count} waiting`,
  describe: {
    wholeRoad: "The whole open road, drawn as a horseshoe from its start to its end. Clicking it moves the close-up.",
    spaceTime: "A space-time diagram: the open road from its start on the left to its end, with time running down.",
    atStart: (count: string) => `Waiting at the start: ${count}.`,
    atRamp: (ramp: string, count: string) => `${ramp}, waiting: ${count}.`,
    onRamps: (count: number) => `Vehicles on the on-ramps: ${count}.`,
    members: (count: number) => `Cars of the group, drawn as arrowheads: ${count}.`,
  },
  spaceTime: {
    caption: "From start to end, with time running down.",
    titleAndCaption: "Where everyone was: from start to end, time running down.",
  },
  seat: {
    onRamp: (isTruck: boolean, speed: string) =>
      `The view from a ${isTruck ? "truck" : "car"} at ${speed} on an on-ramp.`,
    rampEnds: (distance: string) => `The on-ramp ends in ${distance}.`,
    roadEnds: (distance: string) => `The road ends in ${distance}.`,
    isMember: "It belongs to the group.",
  },
  member: "the group",
  memberCar: (speed: string | undefined, isQueued: boolean) =>
    `a car of the group ${speed ? `at ${speed}` : "standing still"}${isQueued ? ", in a queue" : ""}`,
};
