// A finished lesson reopens at its result: the student's run is made again, so that the pictures match the words.
import { problemOf } from "../../engine/links";
import type { Player } from "../../play/player";
import { work } from "../../state/work";
import type { Counts } from "./counting/counts";
import type { Conclusion, Lesson } from "./lesson";
import type { PairTrials } from "./plug/pairTrials";
import { measuredOf, scenariosOf } from "./scenarios";

export interface EarlierResult extends Conclusion {
  prediction: number;
  seed: string;
}

export function earlierResultOf(lesson: Lesson): EarlierResult | undefined {
  const { prediction, answer, finding = "", seed = "" } = work.answers.get(lesson.name) ?? {};
  if (prediction === undefined || answer === undefined) return undefined;
  try {
    scenariosOf(lesson, { seed });
  } catch (error) {
    if (problemOf(error)) return undefined;
    throw error;
  }
  return { prediction, answer, finding, seed };
}

function runToEnd(lesson: Lesson, player: Player, trials?: PairTrials, counts?: Counts): Conclusion | undefined {
  if ("concludeFromCounts" in lesson) return counts && lesson.concludeFromCounts(counts.finishAll());
  if ("concludeFromPair" in lesson) {
    const widestClosed = trials?.tryUntilOpen();
    return widestClosed === undefined ? undefined : lesson.concludeFromPair(widestClosed);
  }
  player.advance(lesson.steps);
  player.refresh(1);
  return lesson.conclude(...measuredOf(player.roads.peek().map((road) => road.readout.peek())));
}

/** The finding comes out in today's language and units. Should the run end otherwise, the student's own stands. */
export function replay(
  earlier: EarlierResult,
  lesson: Lesson,
  player: Player,
  trials: PairTrials | undefined,
  counts: Counts | undefined,
): Conclusion {
  const again = runToEnd(lesson, player, trials, counts);
  return again?.answer === earlier.answer ? again : earlier;
}
