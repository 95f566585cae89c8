// The lessons. Every number in a finding is measured as the lesson runs.
import { t } from "../../text";
import { density, distance, flow, percent, speed } from "../../words/units";
import { COUNTING } from "./counting/countingLesson";
import { SELF_DRIVING, WEAVING } from "./groupLessons";
import { gain, moreOrLess, rangeOf } from "./judging";
import type { Lesson, LessonName, Measured } from "./lesson";
import { OPEN_ROAD, RAMP } from "./openRoadLessons";
import type { Scenario } from "../../engine/pkg/twolane";

const words = t.lessons.each;

/** While an old queue drains, the flow is low for another reason. */
function runsFreely({ vmax }: Scenario, measured: Measured): boolean {
  return measured("car_speed") >= 0.9 * vmax;
}

/** The shares of its flow that the road with road works is to lose, at least and at most. */
const BELOW_THE_FLAT_TOP = [1 / 10, 1 / 3] as const;
/** In steps. */
const HALF_AN_HOUR = 1800;
const BUSY_WITH_TRUCKS = { density: "0.1", p: "0.4", trucks: "0.05", length: "2000" };
const MANY_TRUCKS = { p: "0.25", trucks: "0.1", length: "1000" };

export const LESSONS: Lesson[] = [
  {
    name: "phantom-jam",
    chapter: "jams",
    settings: { lanes: "1", density: "0.16", p: "0.3", length: "400", start: "uniform" },
    roads: [{ p: "0" }, {}],
    readouts: ["car_speed", "standing_share"],
    usualAnswer: 1,
    steps: 1200,
    needsThePast: true,
    comparesWithRealJam: true,
    conclude: (perfect, human) => ({
      answer: rangeOf(human("standing_share"), 0.02),
      finding: [
        words["phantom-jam"].finding(
          percent(perfect("standing_share")),
          percent(human("standing_share")),
          speed(perfect("car_speed")),
          speed(human("car_speed")),
        ),
        ...(human("jam_speed") > 0 ? [words["phantom-jam"].jamSpeed(speed(human("jam_speed")))] : []),
      ].join(" "),
    }),
    controls: ["density", "p"],
    achievement: (road, _, human) =>
      road.p >= 0.1 &&
      human("flow") > 0 &&
      human("standing_share") < 0.0005 &&
      words["phantom-jam"].achieved(density(road.density)),
  },
  COUNTING,
  {
    name: "platoon",
    chapter: "trucks",
    settings: { lanes: "1", density: "0.04", p: "0.1", length: "400", single_truck: "1" },
    roads: [{}],
    readouts: ["car_speed", "truck_speed", "speed_loss"],
    usualAnswer: 0,
    steps: 1200,
    cellsInView: 48,
    conclude: (road) => ({
      answer: rangeOf(road("car_speed") - road("truck_speed"), 0.4, 1.5),
      finding: words.platoon.finding(speed(road("car_speed")), speed(road("truck_speed")), percent(road("held_share"))),
    }),
    controls: ["density"],
    achievement: (road, measured) =>
      road.density > 0.04 &&
      measured("car_speed") > 0 &&
      measured("speed_loss") < 0.05 &&
      words.platoon.achieved(density(road.density)),
  },
  {
    name: "plug",
    chapter: "trucks",
    settings: { p: "0", length: "200" },
    roads: [{}],
    readouts: [],
    usualAnswer: 2,
    concludeFromPair: (closed) => ({
      answer: rangeOf(closed + 1, 5, 8),
      finding: words.plug.finding(closed, distance(closed + 1)),
    }),
  },
  {
    name: "five-percent",
    chapter: "trucks",
    settings: BUSY_WITH_TRUCKS,
    roads: [{ trucks: "0" }, {}],
    readouts: ["car_speed", "speed_loss", "held_share"],
    usualAnswer: 2,
    steps: 10_000,
    headStart: HALF_AN_HOUR,
    conclude: (free, mixed) => ({
      answer: rangeOf(mixed("speed_loss"), 0.1, 0.2),
      finding: words["five-percent"].finding(
        speed(free("car_speed")),
        speed(mixed("car_speed")),
        moreOrLess(gain("car_speed", free, mixed)),
        speed(mixed("truck_speed")),
      ),
    }),
    controls: ["trucks"],
    achievement: ({ trucks }, _, mixed) =>
      trucks <= 0.02 &&
      mixed("speed_loss") >= 0.1 &&
      words["five-percent"].achieved(percent(trucks), percent(mixed("speed_loss"))),
  },
  {
    name: "one-truck",
    chapter: "trucks",
    settings: { density: "0.12", p: "0.125", length: "1000" },
    roads: [{}, { single_truck: "1" }],
    readouts: ["flow", "car_speed", "speed_loss"],
    usualAnswer: 2,
    steps: 4000,
    cellsInView: 48,
    conclude: (free, one) => ({
      answer: rangeOf(-gain("flow", free, one), 0.01, 0.1),
      finding: words["one-truck"].finding(
        moreOrLess(gain("flow", free, one)),
        speed(free("car_speed")),
        speed(one("car_speed")),
      ),
    }),
    controls: ["density"],
    achievement: (road, _, one) =>
      road.density < 0.12 &&
      one("car_speed") > 0 &&
      one("speed_loss") < 0.02 &&
      words["one-truck"].achieved(density(road.density)),
  },
  {
    name: "keep-right",
    chapter: "cures",
    settings: BUSY_WITH_TRUCKS,
    roads: [{}, { rules: "asymmetric" }],
    readouts: ["flow", "truck_left_share", "speed_loss"],
    usualAnswer: 2,
    steps: 10_000,
    headStart: HALF_AN_HOUR,
    conclude: (any, right) => ({
      answer: rangeOf(gain("flow", any, right), -0.05, 0.05),
      finding: words["keep-right"].finding(
        moreOrLess(gain("flow", any, right)),
        percent(right("truck_left_share")),
        percent(any("truck_left_share")),
      ),
    }),
    controls: ["density"],
    achievement: (road, any, right) =>
      road.density > 0.1 &&
      right("standing_share") >= 0.1 &&
      Math.abs(gain("flow", any, right)) <= 0.02 &&
      words["keep-right"].achieved(density(road.density)),
  },
  {
    name: "anticipation",
    chapter: "cures",
    settings: BUSY_WITH_TRUCKS,
    roads: [{}, { rules: "anticipation" }],
    readouts: ["car_speed", "speed_loss", "held_share"],
    usualAnswer: 2,
    steps: 10_000,
    headStart: HALF_AN_HOUR,
    conclude: (cautious, bold) => ({
      answer: rangeOf(gain("car_speed", cautious, bold), -0.05, 0.15),
      finding: words.anticipation.finding(
        speed(bold("car_speed")),
        speed(cautious("car_speed")),
        percent(bold("speed_loss")),
        percent(cautious("speed_loss")),
      ),
    }),
    controls: ["trucks"],
    achievement: ({ trucks }, _, bold) => bold("speed_loss") >= 0.25 && words.anticipation.achieved(percent(trucks)),
  },
  {
    name: "ban",
    chapter: "cures",
    // With fewer trucks, cars fill the long gaps between them and queue to get out again, ban or no ban.
    settings: { ...MANY_TRUCKS, trucks: "0.25", density: "0.16" },
    roads: [{}, { truck_ban: "1" }],
    readouts: ["car_speed", "truck_speed", "truck_left_share"],
    usualAnswer: 1,
    steps: 3000,
    conclude: (free, banned) => ({
      answer: gain("car_speed", free, banned) < 0.05 ? 0 : 1 + rangeOf(gain("truck_speed", free, banned), -0.01),
      finding: words.ban.finding(
        speed(free("car_speed")),
        speed(banned("car_speed")),
        speed(free("truck_speed")),
        speed(banned("truck_speed")),
      ),
    }),
    controls: ["density"],
    achievement: (road, free, banned) =>
      gain("car_speed", free, banned) >= 0.25 &&
      gain("truck_speed", free, banned) > -0.01 &&
      words.ban.achieved(density(road.density)),
  },
  {
    name: "third-lane",
    chapter: "cures",
    settings: { ...MANY_TRUCKS, density: "0.12" },
    roads: [{}, { lanes: "3" }],
    readouts: ["car_speed", "speed_loss", "held_share"],
    usualAnswer: 2,
    steps: 3000,
    headStart: HALF_AN_HOUR,
    conclude: (two, three) => ({
      answer: rangeOf(three("speed_loss"), 0.05, 0.2),
      finding: words["third-lane"].finding(
        percent(three("speed_loss")),
        percent(two("speed_loss")),
        speed(three("car_speed")),
      ),
    }),
    controls: ["density"],
    achievement: (road, two, three) =>
      road.density < 0.12 &&
      two("speed_loss") >= 0.1 &&
      three("speed_loss") <= two("speed_loss") / 2 &&
      words["third-lane"].achieved(density(road.density)),
  },
  {
    name: "bottleneck",
    chapter: "roads",
    settings: { density: "0.3", p: "0.25", length: "1000", closure: "1:700-740" },
    roads: [{ density: "0.15" }, {}],
    readouts: ["flow", "car_speed", "standing_share"],
    usualAnswer: 1,
    steps: 3000,
    headStart: HALF_AN_HOUR,
    needsThePast: true,
    endsWith: "diagram",
    conclude: (few, many) => ({
      answer: rangeOf(-gain("flow", few, many), -0.15, 0.15),
      finding: words.bottleneck.finding(
        flow(few("flow")),
        flow(many("flow")),
        speed(few("car_speed")),
        speed(many("car_speed")),
      ),
    }),
    controls: ["density"],
    achievement: (road, few, fewer) =>
      runsFreely(road, fewer) &&
      rangeOf(-gain("flow", few, fewer), ...BELOW_THE_FLAT_TOP) === 1 &&
      words.bottleneck.achieved(density(road.density), moreOrLess(gain("flow", few, fewer))),
    overshoot: (few, fewer) =>
      fewer("standing_share") < 0.1 && -gain("flow", few, fewer) >= BELOW_THE_FLAT_TOP[1]
        ? words.bottleneck.overshot(moreOrLess(gain("flow", few, fewer)))
        : undefined,
  },
  OPEN_ROAD,
  RAMP,
  SELF_DRIVING,
  WEAVING,
];

/** A number in a link counts through this list, which only ever grows at its end, wherever a lesson stands in the course. */
const BY_LINK_NUMBER: LessonName[] = [
  "phantom-jam",
  "platoon",
  "plug",
  "five-percent",
  "one-truck",
  "keep-right",
  "anticipation",
  "ban",
  "third-lane",
  "bottleneck",
  "counting",
  "open-road",
  "ramp",
  "self-driving",
  "weaving",
];

/** By its name, or by its number in links. */
export function linkedLesson(wanted: string): Lesson | undefined {
  return LESSONS.find(({ name }) => wanted === name || wanted === String(BY_LINK_NUMBER.indexOf(name) + 1));
}
