// The middle of the plug lesson: the distance between the trucks, and what the trials have shown.
import { range } from "d3-array";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { IconButton } from "../../controls/Icon";
import { PlayButton } from "../../controls/Transport";
import type { Player } from "../../play/player";
import type { Conclusion, PairLesson } from "./lesson";
import { FARTHEST, type PairTrials } from "./pairTrials";

const TRIAL_SPEED = 7;

export function PairControls({ trials }: { trials: PairTrials }): JSX.Element {
  const [distance, opens] = [trials.distance.value, trials.opens.value];
  const outcome = (at: number): string => (opens.has(at) ? (opens.get(at) ? "open" : "closed") : "untried");
  return (
    <>
      <div class="buttons distance">
        <IconButton
          icon="minus"
          label="Closer"
          disabled={distance === 0}
          onClick={() => trials.tryDistance(distance - 1)}
        />
        <IconButton
          icon="plus"
          label="Farther apart"
          disabled={distance === FARTHEST}
          onClick={() => trials.tryDistance(distance + 1)}
        />
        <p role="status">
          <b>{distance} cells apart:</b> {outcome(distance).replace("untried", "trying…")}
        </p>
      </div>
      <ol class="trials" aria-label="Distances tried">
        {range(FARTHEST + 1).map((at) => (
          <li class={outcome(at)}>
            {at}
            <span class="unseen"> {outcome(at)}</span>
          </li>
        ))}
      </ol>
      <p class="hint">Filled: closed. Outlined: open.</p>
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
    if (widestClosed !== undefined) onConcluded(lesson.concludeFromPair(widestClosed));
  }, [widestClosed]);
  return (
    <>
      <p>{lesson.watch}</p>
      <PairControls trials={trials} />
      <div class="buttons">
        <PlayButton player={player} />
      </div>
    </>
  );
}
