// The middle of the plug lesson: the distance between the trucks, and what the trials have shown.
import { range } from "d3-array";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { IconButton } from "../../../controls/Icon";
import { PlayButton } from "../../../controls/Transport";
import type { Player } from "../../../play/player";
import { t } from "../../../text";
import type { Conclusion, PairLesson } from "../lesson";
import { FARTHEST, type PairTrials } from "./pairTrials";

const TRIAL_SPEED = 6;
const words = t.lessons.pair;

export function PairControls({ trials }: { trials: PairTrials }): JSX.Element {
  const distance = trials.distance.value;
  const opens = trials.opens.value;
  const hint =
    trials.widestClosed === undefined && opens.has(distance) && words.hints[opens.get(distance) ? "open" : "closed"];
  const outcome = (at: number): keyof typeof words.outcomes =>
    opens.has(at) ? (opens.get(at) ? "open" : "closed") : "untried";
  return (
    <>
      <div class="buttons distance">
        <IconButton
          icon="minus"
          label={words.closer}
          disabled={distance === 0}
          onClick={() => trials.tryDistance(distance - 1)}
        />
        <IconButton
          icon="plus"
          label={words.farther}
          disabled={distance === FARTHEST}
          onClick={() => trials.tryDistance(distance + 1)}
        />
        <p role="status">
          <b>{words.apart(distance)}</b> {opens.has(distance) ? words.outcomes[outcome(distance)] : words.trying}
        </p>
      </div>
      <div class="trials" role="group" aria-label={words.tried}>
        {range(FARTHEST + 1).map((at) => (
          <button class={outcome(at)} aria-current={at === distance} onClick={() => trials.tryDistance(at)}>
            {at}
            <span class="unseen"> {words.outcomes[outcome(at)]}</span>
          </button>
        ))}
      </div>
      <p class={hint ? "nudge" : "hint"}>{hint || words.key}</p>
    </>
  );
}

interface Props {
  lesson: PairLesson;
  player: Player;
  trials: PairTrials;
  onConcluded: (conclusion: Conclusion) => void;
}

export function PairRun({ lesson, player, trials, onConcluded }: Props): JSX.Element {
  const { widestClosed } = trials;
  useLayoutEffect(() => {
    player.speed.value = TRIAL_SPEED;
    player.setPlaying(true);
  }, []);
  useLayoutEffect(() => {
    if (widestClosed === undefined) return;
    // The explanation is of the distance that opens.
    if (trials.distance.peek() !== widestClosed + 1) trials.tryDistance(widestClosed + 1);
    onConcluded(lesson.concludeFromPair(widestClosed));
  }, [widestClosed]);
  return (
    <>
      <p>{t.lessons.each.plug.watch}</p>
      <PairControls trials={trials} />
      <div class="buttons">
        <PlayButton player={player} />
        <button onClick={() => trials.tryUntilOpen()}>{t.lessons.skip}</button>
      </div>
    </>
  );
}
