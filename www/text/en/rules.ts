// Writing, ranking and judging rules. The words of the rule language itself are the same in every language.
import type { Comparison, RuleFlaw, Word, WrittenMotion } from "../../engine/pkg/twolane";
import { quotedList } from "./phrases";

export const rules = {
  editor: {
    empty: "Type a rule, such as gap < hope and gap_other > gap.",
    sameAsLeft: "the same as to the left",
    suggestions: "Suggestions",
    use: (word: string) => `Use ${word}`,
    keepsRunning: "The last good rule keeps running.",
    idle: "The road is a row of cells. Room is in empty cells, and speed in cells a second.",
    inLink: (name: string, character: number, flaw: string) => `${name}, at character ${character}: ${flaw}`,
    flaw(flaw: RuleFlaw, found: string): string {
      switch (flaw.type) {
        case "too_long":
          return `A rule may have at most ${flaw.most} characters.`;
        case "too_deep":
          return `A rule may be at most ${flaw.most} levels deep.`;
        case "unknown_word":
          return `"${found}" is not a known word. The nearest is ${flaw.nearest}.`;
        case "not_whole":
          return found.length < 19 ? `"${found}" must be a whole number.` : `A number may be at most ${flaw.most}.`;
        case "bad_call":
          return flaw.function === "chance"
            ? "chance takes a number from 0 to 1, as in chance(0.3)."
            : `${flaw.function} takes two or more numbers, as in ${flaw.function}(v, 3).`;
        default:
          return {
            empty: "The rule is empty. For a driver who never changes lane, write false.",
            stray: `"${found}" has no meaning in a rule.`,
            unfinished: `Something must follow "${found}".`,
            missing_value: `A number or a condition is missing before "${found}".`,
            missing_join: `A sign, "and" or "or" is missing before "${found}".`,
            unclosed: "This bracket is never closed.",
            unopened: "This bracket was never opened.",
            two_comparisons: 'Two comparisons need an "and" between them.',
            no_truth: `"${found}" is a number. Compare it with another, as in gap < 3.`,
            no_number: `"${found}" is a condition, but a number is needed here.`,
          }[flaw.type];
      }
    },
    help: {
      v: "my speed",
      hope: "the speed I want next",
      gap: "the room ahead of me",
      v_same: "the speed of the vehicle ahead of me",
      gap_other: "the room ahead in the other lane",
      v_other: "the speed of the vehicle ahead in the other lane",
      gap_back: "the room behind in the other lane",
      v_back: "the speed of the vehicle behind in the other lane",
      vmax: "the cars' top speed",
      lane: "the lane I am in",
      step: "the seconds since the start",
      truck: "I am a truck",
      truck_ahead: "the next vehicle in my lane is a truck, however far",
      even_step: "the clock shows an even second",
      true: "always",
      false: "never",
      chance: "now and then, at random",
      min: "the smaller of two numbers",
      max: "the larger of two numbers",
      not: "the opposite of the condition after it",
      and: "both conditions must hold",
      or: "one of the conditions is enough",
    } satisfies Record<Word, string>,
    /** Follows `help` where there is room. */
    moreHelp: {
      v: "It counts cells per second: at 3, I cover 3 cells in the next second.",
      hope: "That is one more than now, up to my top speed. I need as many empty cells for it, so gap < hope means that I am held back.",
      gap: "It counts the empty cells up to the next vehicle in my lane.",
      v_same: "With v_same < v, I am catching up.",
      gap_other: "It counts the empty cells that I would have ahead after changing lane.",
      v_other: "With v_other > v_same, that lane is faster.",
      gap_back: "It counts the empty cells that I would leave to the driver in my mirror.",
      v_back: "With gap_back >= v_back, that driver can keep their speed.",
      vmax: "With gap_back >= vmax, even the fastest car has room behind me.",
      lane: "0 is the right lane, and 1 the next to its left.",
      even_step: "So I try only every other second.",
      chance: "chance(0.3) holds 3 times in 10.",
      min: "min(v, 3) is my speed, but at most 3.",
      max: "max(v, 3) is my speed, but at least 3.",
      not: "not truck means that I am a car.",
    } as Partial<Record<Word, string>>,
  },
  conditions: {
    /** By their text. The editor offers them in this order. */
    known: {
      "gap < hope": "I am held back",
      "gap_other > gap": "There is more room ahead there",
      "gap_other >= v": "I can keep my speed there",
      "gap_other >= hope": "I can speed up there",
      "gap_back >= vmax": "There is room behind for any car",
      "gap_back >= v_back": "The driver behind has room at their speed",
      "not truck": "I am a car",
      truck: "I am a truck",
      truck_ahead: "A truck is ahead of me",
      "v_other > v_same": "The other lane is faster",
    } as Partial<Record<string, string>>,
    /** Numbers, as parts of a sentence. */
    numbers: {
      v: "my speed",
      hope: "the speed I want",
      gap: "my gap",
      v_same: "the speed ahead",
      gap_other: "the gap there",
      v_other: "the speed there",
      gap_back: "the gap behind",
      v_back: "the speed behind",
      vmax: "the top speed",
      lane: "my lane",
      step: "the time",
    } as Partial<Record<string, string>>,
    comparisons: {
      "<": "is below",
      "<=": "is at most",
      "==": "is",
      "!=": "is not",
      ">=": "is at least",
      ">": "is above",
    } satisfies Record<Comparison, string>,
    chance: (share: string) => `By chance, ${share} of the time`,
    not: "Not so:",
    all: "All of these:",
    any: "At least one of these:",
    add: "Add a condition…",
    lower: (condition: string) => `Lower the number in ${condition}`,
    raise: (condition: string) => `Raise the number in ${condition}`,
    sides: (left: string, right: string) => `now ${left} against ${right}`,
    asks: (toLeft: boolean) => `My rule for a move to the ${toLeft ? "left" : "right"}:`,
  },
  workshop: {
    tasks: "Tasks",
    write: "Write",
    rank: "Rank",
    challenges: "Challenges",
    startFrom: "Start from…",
    myDraft: "My last draft",
    bold: "Never look back (example)",
    either: "I change lane when…",
    left: "I move left when…",
    right: "I move right when…",
    split: "Own rule for moving right",
    asText: "The same, as text",
    undo: "Undo",
    redo: "Redo",
    allWords: "All words",
    edit: "Edit it",
    surroundings: "What a driver sees",
    surroundingsText: "A driver between the vehicles ahead in both lanes and the one behind in the other lane.",
    me: "me",
    score: "Is it any good?",
    method: "Cars' speed over hours. ± is how far luck typically moves it.",
    gained: (share: string) => `${share} faster than without trucks`,
    measuring: "Trying your rule in the long run…",
    noCars: "There are no cars on this road to try a rule with. Raise the density, or lower the truck fraction.",
    verdict: (speed: string, change: string | undefined, isFaster: boolean, rival: string) =>
      `With the rule below, cars average ${speed}: ${change ? `${change} ${isFaster ? "more" : "less"} than with` : "no clear difference from"} "${rival}".`,
    sameVerdict: (speed: string, rival: string) =>
      `With the rule below, cars average ${speed}, exactly as with "${rival}".`,
    price: (cutIns: string) => `The price is cut-ins: ${cutIns} for each driver.`,
    polite: "Nobody cuts in.",
    invitation: "Switch a condition off, or add one. Can you do better?",
    easyRoad: "With passing, trucks cost little here.",
    harderRoad: "Try a harder one",
    fullRoad: "On so full a road, jams set the pace.",
    fullRoadAdvice: "The road is too full for lane changes to help much. Try a lower density.",
    emptierRoad: "Try an emptier one",
  },
  ranking: {
    title: "All rule sets on this road",
    method: "Averages over hours. ± is how far luck typically moves them. Within a tier, none is clearly better.",
    early: "A first ranking, from short runs. The order may still change.",
    cutIn: (speed: string) => `A cut-in makes the driver behind brake by ${speed} or more.`,
    group: "Tier",
    tie: "about equal",
    tooNoisy: "too noisy to tell",
    sort: (column: string) => `Rank by: ${column}`,
    measuring: "Trying all rule sets on this road…",
    soFar: (name: string, speed: string) => `Still measuring. So far "${name}" leads, at about ${speed}.`,
    winner: (name: string, speed: string, change: string, isGain: boolean) =>
      `"${name}" copes best: its cars average ${speed}, ${isGain ? `${change} more than without trucks` : `and lose ${change} of their speed to trucks`}.`,
    winners: (names: string[], speed: string) =>
      `${names.length > 3 ? `${names.length} rule sets` : quotedList(names)} tie for first place, at about ${speed}.`,
    leader: (name: string, speed: string) => `"${name}" leads, at about ${speed}.`,
    undecided: (names: string[]) =>
      `For ${names.length > 2 ? `${names.length} others` : quotedList(names)} the runs are too noisy to tell.`,
    yours: (group: number, groups: number) => `Your rule is in tier ${group} of ${groups}.`,
    boldness: "The price of boldness",
    boldnessCaption: "Higher is faster. Further right, more drivers are cut off.",
    point: (name: string, speed: string, cutIns: string) => `${name}: ${speed}, cut-ins ${cutIns}.`,
    map: (name: string) => `Where trucks hurt: ${name}`,
    mapCaption: "Per cent of the cars' speed lost. Click a square to open that road. Ringed: the nearest to yours.",
    mapName: "Map of the loss to trucks. Arrow keys read it, and Enter opens that road.",
    square: (density: string, trucks: string) => `${density}, ${trucks} trucks`,
    loses: (loss: string) => `Cars lose ${loss} of their speed.`,
    gains: (gain: string) => `Cars are ${gain} faster than without trucks.`,
    mapGains: "Below 0, cars are faster than without trucks.",
    file: "Ranking",
    mapFile: "Map of the loss",
  },
  motions: {
    parallel: "all at once",
    anticipating: "looking ahead",
    sequential: "following closely",
  } satisfies Record<WrittenMotion, string>,
};
