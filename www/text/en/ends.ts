// The open road in Explore: its switch, its trip, its lines, its dots and its chart.

export const ends = {
  ends: {
    label: "Road type",
    options: { loop: "loop", open: "open road" },
    wholeRoad: (length: string) => `An open road of ${length}. Framed: the close-up.`,
    /** What these settings mean on an open road. */
    atStart: { density: "Density at the start", vehicles: "Vehicles at the start" },
    likeOthers: "the same",
    clock: { minutes: "min", hours: "h" },
    trip: {
      timed: (length: string) => `the ${length} take`,
      pace: (length: string) => `${length} at this pace`,
      help: {
        timed: "The mean time of the cars that have lately gone the whole way",
        pace: "From the cars' present speed, until some have gone the whole way since the last change",
      },
      lost: (time: string) => `${time} of that lost to trucks`,
      lostInShort: (time: string) => `trucks: ${time} of it`,
      atSpeed: (speed: string) => `at ${speed}`,
      noCar: "no car on the road",
      standing: "the cars stand still",
      line: {
        timed: (time: string) => `+ ${time} in line`,
        counted: (vehicles: string) => `+ a line of ${vehicles}`,
        none: "",
      },
    },
    rampLine: (ramps: number) => {
      const where = ramps > 1 ? "Worst ramp:" : "At the ramp:";
      return {
        timed: (time: string) => `${where} ${time} in line`,
        counted: (vehicles: string) => `${where} a line of ${vehicles}`,
        none: `No line at the ${ramps > 1 ? "ramps" : "ramp"}`,
      };
    },
    growing: (line: string) => `${line}, growing`,
    rate: "Traffic",
    share: "Share that leaves",
    meter: (ramps: number): string => (ramps > 1 ? "Meter, on all ramps" : "Meter"),
    metered: (time: string) => `one every ${time}`,
    numbers: { start: "In line at the start", ramps: "In line at the ramps", onRamps: "On the ramps" },
    dot: {
      caption: "Curves: this road as a loop. Drag to set arrivals.",
      captionOfRoads: "Curves: these roads as loops. Dots: these runs.",
      keys: "Chart. Left and right arrows set the arrivals. Up and down choose the curve to read.",
      before: "before",
      after: "after",
      noRoom: "too little road to measure",
      measured: {
        closure: "Recent averages, before and after the road works.",
        limit: "Recent averages, before and after the speed limit.",
        hill: "Recent averages, before and after the hill.",
        light: "Recent averages, before and after the light.",
        ramp: "Recent averages, before and after the on-ramp.",
        exit: "Recent averages, before and after the exit.",
        breakdown: "Recent averages, before and after the breakdown.",
      },
      measuring: "The curve of its loop is being measured.",
      sides: { on: "On the loop's curve.", above: "Above the loop's curve.", below: "Below the loop's curve." },
      filling: "The road is still filling.",
      overloaded: "It takes in no more: the rest wait in line.",
      followsArrivals: "Here the arrivals decide how full the road gets.",
      sets: (flow: string) => `A click sets the arrivals to ${flow}.`,
      pastTheTop: (flow: string) =>
        `An open road gets this full only before a bottleneck. A click sets the arrivals to the top, ${flow}.`,
    },
    growth: {
      title: "Queues along the road",
      caption: "How platoons grow: the mean queue behind a truck, since the last change.",
      none: "No car has queued behind a truck since the last change.",
      show: "Queues",
      back: "Diagram",
    },
    drive: {
      thisLap: "This trip",
      lapProgress: "Progress of the trip",
      lastLap: "Last trip",
      bestLap: "Best trip",
      onRamp: "Steer left to join the road before the ramp ends.",
      untimed: "Only a trip from the start is timed. At the end you take over a car there.",
    },
    merging: {
      joins: "I am about to join the road.",
      stuck: "I want to join the road, but I find no gap.",
      want: "Do I want to join?",
      better: "Is there room ahead?",
      hasJoined: (hasJoined: boolean): string => (hasJoined ? "It joins the road." : "It stays on the ramp."),
      rival: "A driver in the next lane wants the same place, so we both stay.",
    },
  },
};
