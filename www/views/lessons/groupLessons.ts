// The lessons in which some of the cars drive differently.
import { groupSettings, WEAVING_RULE } from "../../engine/groups";
import { t } from "../../text";
import { percent, speed } from "../../words/units";
import { gain } from "./judging";
import type { TimedLesson } from "./lesson";

const words = t.lessons.each;

/** Where this share of the vehicles stands, there are jams. */
const JAMMED = 0.02;
/** Of their speed. Cars that lose less to trucks are not held by plugs for long. */
const SMALL_LOSS = 0.1;
/** Of a speed. A smaller difference can be the luck of one run. */
const CLEAR = 0.02;

export const SELF_DRIVING: TimedLesson = {
  name: "self-driving",
  chapter: "drivers",
  figure: "self-driving",
  settings: { density: "0.16", p: "0.3", length: "600", ...groupSettings("selfDriving", []), group: "1" },
  roads: [{ group: "0" }, {}, { trucks: "0.1" }],
  readouts: ["car_speed", "standing_share", "speed_loss"],
  usualAnswer: 1,
  steps: 2000,
  conclude: (human, automatic, amongTrucks) => ({
    answer: automatic("standing_share") >= JAMMED ? 0 : amongTrucks("speed_loss") >= SMALL_LOSS ? 1 : 2,
    finding: words["self-driving"].finding(
      speed(human("car_speed")),
      percent(human("standing_share")),
      speed(automatic("car_speed")),
      percent(automatic("standing_share")),
      speed(amongTrucks("car_speed")),
    ),
  }),
  controls: ["group"],
  achievement: ({ group }, _, mixed) =>
    group > 0 && mixed("standing_share") >= JAMMED && words["self-driving"].achieved(percent(group)),
};

export const WEAVING: TimedLesson = {
  name: "weaving",
  chapter: "drivers",
  figure: "weaving",
  settings: { density: "0.2", p: "0.2", length: "1000", group: "0.1", group_to_left: WEAVING_RULE },
  roads: [{ group: "0" }, {}, { group: "1" }],
  readouts: ["car_speed", "flow"],
  usualAnswer: 1,
  steps: 3000,
  followsAMember: true,
  endsWith: "gains",
  conclude: (none, some, all) => ({
    answer: some("group_speed") < (1 + CLEAR) * none("car_speed") ? 0 : gain("car_speed", none, all) < -CLEAR ? 1 : 2,
    finding: words.weaving.finding(
      speed(none("car_speed")),
      speed(some("group_speed")),
      speed(some("others_speed")),
      speed(all("car_speed")),
    ),
  }),
  controls: ["group"],
  achievement: ({ group }, none, some) =>
    some("others_speed") > 0 &&
    some("group_speed") > some("others_speed") &&
    some("group_speed") < none("car_speed") &&
    words.weaving.achieved(percent(group)),
};
