// The lessons on an open road. Their roads start with traffic on them, so that there is something to see at once.
import { t } from "../../text";
import { duration, flow, percent } from "../../words/units";
import { gain, rangeOf } from "./judging";
import type { Measured, TimedLesson } from "./lesson";

const words = t.lessons.each;

/** Shares of the vehicles that stand. Between the two, small jams come and go at the ramp. */
const JAMMED = 0.1;
const FLOWING = 0.02;
/** In steps. */
const LONG_WAIT = 60;
const TEN_MINUTES = 600;

function hasNoJam(road: Measured): boolean {
  return road("standing_share") < FLOWING && road("line_time") < 1;
}

export const OPEN_ROAD: TimedLesson = {
  name: "open-road",
  chapter: "roads",
  figure: "open-road",
  settings: { inflow: "0.35", p: "0.25", trucks: "0.15", length: "600", density: "0.07", start: "uniform" },
  roads: [{ trucks: "0" }, {}],
  readouts: ["car_speed", "held_share", "trip_with_wait"],
  usualAnswer: 2,
  steps: 3000,
  headStart: TEN_MINUTES,
  conclude: (free, mixed) => ({
    answer: rangeOf(gain("trip_with_wait", free, mixed), 0.05, 0.2),
    finding: words["open-road"].finding(
      duration(free("trip_with_wait")),
      duration(mixed("trip_with_wait")),
      percent(gain("trip_with_wait", free, mixed)),
      percent(mixed("held_share")),
    ),
  }),
  controls: ["inflow"],
  achievement: ({ inflow }, free, mixed) =>
    mixed("trip_with_wait") > 0 &&
    gain("trip_with_wait", free, mixed) < 0.1 &&
    words["open-road"].achieved(flow(inflow ?? 0)),
};

export const RAMP: TimedLesson = {
  name: "ramp",
  chapter: "roads",
  figure: "ramp",
  settings: { inflow: "0.44", ramp: "0.25:280-310", p: "0.25", length: "400", density: "0.09", start: "uniform" },
  roads: [{}, { meter: "10" }],
  readouts: ["car_speed", "trip_with_wait", "ramp_line_time"],
  usualAnswer: 2,
  steps: 1800,
  headStart: TEN_MINUTES,
  needsThePast: true,
  cellsInView: 54,
  conclude: (free, metered) => ({
    answer:
      metered("standing_share") >= JAMMED || free("standing_share") < JAMMED
        ? 0
        : 1 + rangeOf(metered("ramp_line_time"), LONG_WAIT),
    finding: words.ramp.finding(
      duration(free("trip_with_wait")),
      duration(metered("trip_with_wait")),
      duration(free("ramp_line_time")),
      duration(metered("ramp_line_time")),
    ),
  }),
  controls: ["inflow"],
  achievement: ({ inflow }, free) => free("trip_time") > 0 && hasNoJam(free) && words.ramp.achieved(flow(inflow ?? 0)),
};
