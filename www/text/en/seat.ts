// The view from the driver's seat.
const vehicle = (isTruck: boolean): string => (isTruck ? "truck" : "car");

export const seat = {
  seat: {
    title: "The driver's seat",
    take: "Driver's seat",
    riding: "You are riding along",
    leave: "Leave the seat",
    caption: "Red: braking. Yellow: waiting to change lane.",
    stills: "At this speed it shows two pictures a second.",
    film: "Save a film",
    notThere: (time: string) => `This vehicle was not yet on the road at ${time}. Start the film later.`,
    wish: "You want",
    lost: "Lost so far",
    during: (time: string) => `in ${time}`,
    brokenDown: "broken down",
    beside: (isTruck: boolean) => `${vehicle(isTruck)} beside you`,
    describe: {
      own: (isTruck: boolean, speed: string, lane: string) =>
        `The view from a ${vehicle(isTruck)} at ${speed} in the ${lane}.`,
      ahead: (isTruck: boolean, gap: string) => `Ahead is a ${vehicle(isTruck)}, with ${gap} free.`,
      nobodyAhead: "No vehicle is in sight in its lane.",
      behind: (isTruck: boolean, gap: string) => `In the mirror is a ${vehicle(isTruck)}, with ${gap} free.`,
      beside: (isTruck: boolean, isLeft: boolean) => `A ${vehicle(isTruck)} is on its ${isLeft ? "left" : "right"}.`,
      thingAhead: (thing: string, distance: string) => `In ${distance}: ${thing}.`,
      thingHere: (thing: string) => `Here: ${thing}.`,
      light: (isRed: boolean): string => (isRed ? "a red light" : "a green light"),
      lost: (wish: string, lost: string, time: string) => `Its driver wants ${wish}, and has lost ${lost} in ${time}.`,
    },
  },
};
