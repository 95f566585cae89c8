// The engine's refusals in words that name the control.
import { isSetting, keyOf } from "../engine/catalogue";
import type { Expected, Problem } from "../engine/pkg/twolane";
import type { System } from "../state/preferences";
import { t } from "../text";
import { choiceText, settingText } from "./settings";
import { isThingNumber } from "./thingNumbers";
import { placeText, thingName } from "./things";

function expectation(key: string, expected: Expected, system: System): string {
  const words = t.problems.expected;
  const kind = isSetting(key) && keyOf(key).kind;
  const isNumber = ["number", "fraction", "whole"].includes(expected.type) && kind && key !== "seed";
  if (isNumber) {
    const range = kind.type === "whole" ? [kind.min, kind.max] : [0, 1];
    const [from = "", to = ""] = range.map((end) => settingText(key, end, system));
    const mustBeWhole = kind.type === "whole" && (system === "model" || keyOf(key).unit === "count");
    const asPercentage = expected.type === "fraction" && system === "model" ? expected.percentage : null;
    return mustBeWhole ? words.whole(from, to) : words.range(from, to, asPercentage);
  }
  switch (expected.type) {
    case "whole":
      return expected.max > Number.MAX_SAFE_INTEGER
        ? words.wholeFrom(expected.min)
        : words.whole(String(expected.min), String(expected.max));
    case "one_reading":
      return words.oneReading(expected.small, expected.large);
    case "choice": {
      const shown = isSetting(key) ? choiceText(key, expected.nearest) : expected.nearest;
      return words.choice(expected.names.join(", "), expected.nearest, shown);
    }
    case "rule_sets":
      return words.ruleSets(expected.fewest, expected.most);
    case "things":
      return words.things[expected.kind](expected.highest_speed, expected.longest_phase);
    case "shorter_list":
      return words.shorterList(expected.most);
    case "decimal_points":
    case "no_digit_groups":
    case "rising_range":
    case "any_value":
    case "switch":
    case "short_name":
      return words[expected.type];
    default:
      return words.number;
  }
}

function nameOf(key: string): string {
  const effort = (["warmup", "steps", "repeats"] as const).find((name) => key === name || key === `own.${name}`);
  if (effort) return t.quantities[effort];
  if (isThingNumber(key)) return t.thingNumbers[key];
  if (key === "step") return t.moment.step;
  if (key.endsWith("_values")) return t.ownFigure.values;
  return isSetting(key) ? t.settings[key].label : t.problems.linkKey(key);
}

/** `typed` is what stood in a field, in the units on show. Without it, the value came from a link or a file. */
export function problemText(problem: Problem, typed?: { text: string; system: System }): string {
  const words = t.problems;
  switch (problem.type) {
    case "bad_value": {
      const name = nameOf(problem.key);
      const rule = expectation(problem.key, problem.expected, typed?.system ?? "model");
      return typed ? words.inField(name, typed.text.slice(0, 40), rule) : words.inLink(name, problem.value, rule);
    }
    case "bad_rule":
      return t.editor.inLink(nameOf(problem.key), problem.from + 1, t.editor.flaw(problem.flaw, problem.found));
    case "thing_off_the_ring":
      return words.thingOffTheRing(thingName(problem.thing), placeText(problem.length));
    case "no_such_lane":
      return words.noSuchLane(
        thingName(problem.thing),
        "lane" in problem.thing ? problem.thing.lane : 0,
        problem.lanes,
      );
    case "too_few_open_cells":
      return words.tooFewOpenCells(problem.vehicles, problem.open_cells);
    case "too_many_things":
      return words.tooManyThings(problem.things, problem.most);
    case "two_lanes_only":
      return words.twoLanesOnly(t.rules[problem.rules].name, problem.lanes);
    case "needs_open_road":
      return words.needsOpenRoad(thingName(problem.thing));
    case "thing_backwards":
      return words.thingBackwards(thingName(problem.thing));
    case "ramps_overlap":
      return words.rampsOverlap(thingName(problem.one), thingName(problem.other));
    case "no_room_to_enter":
      return words.noRoomToEnter(problem.closure && thingName(problem.closure), placeText(problem.cells));
    case "motions_do_not_mix":
      return words.motionsDoNotMix(
        t.rules[problem.road].name,
        problem.group === "custom" ? undefined : t.rules[problem.group].name,
      );
    case "unknown_key":
      return words.unknownKey(problem.key, problem.nearest);
    case "given_twice":
      return words.givenTwice(nameOf(problem.key), problem.first, problem.second);
    case "too_many_rows":
      return words.tooManyRuns(problem.rows, problem.most);
    case "link_too_long":
      return words.linkTooLong(problem.bytes, problem.most_kilobytes);
    case "newer_version":
      return words.newerVersion(problem.is_scene, problem.version, problem.newest);
    case "scene_too_large":
      return words.sceneTooLarge(problem.megabytes, problem.most_megabytes);
    case "not_a_scene":
      return words.notAScene(problem.flaw);
    case "impossible_road":
      return words.impossibleRoad(problem.flaw);
    default:
      return words[problem.type];
  }
}
