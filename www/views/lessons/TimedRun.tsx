// The middle of a timed lesson: watch for a while, then hurry to the end and read the averages.
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { PlayButton } from "../../controls/Transport";
import { type Player, USUAL_SPEED } from "../../play/player";
import type { Conclusion, TimedLesson } from "./lesson";

const WATCHED_STEPS = 200;
const WATCHING_SPEED = 10;
const HURRY_SECONDS = 5;

interface Props {
  lesson: TimedLesson;
  player: Player;
  onConcluded: (conclusion: Conclusion) => void;
}

export function TimedRun({ lesson, player, onConcluded }: Props): JSX.Element {
  const [first, second] = player.roads.value.map((road) => road.readout.value);
  const step = first?.step ?? 0;
  const [isHurrying, isOver] = [step >= WATCHED_STEPS, step >= lesson.steps];

  useLayoutEffect(() => {
    player.limit = lesson.steps;
    player.setPlaying(true);
    return () => {
      player.limit = Infinity;
      player.speed.value = USUAL_SPEED;
    };
  }, []);
  useLayoutEffect(
    () => void (player.speed.value = isHurrying ? lesson.steps / HURRY_SECONDS : WATCHING_SPEED),
    [isHurrying],
  );
  useLayoutEffect(() => {
    if (isOver) onConcluded(lesson.conclude(first?.means ?? {}, second?.means ?? {}));
  }, [isOver]);

  const skip = (): void => {
    player.advance(lesson.steps - player.step);
    player.refresh(1);
  };
  const progress = isHurrying
    ? 0.75 + (0.25 * (step - WATCHED_STEPS)) / (lesson.steps - WATCHED_STEPS)
    : (0.75 * step) / WATCHED_STEPS;
  return (
    <>
      <p>{isHurrying ? `Fast-forwarding to step ${lesson.steps}, to get good averages…` : lesson.watch}</p>
      <progress value={progress} aria-label="Progress of the run" />
      <div class="buttons">
        <PlayButton player={player} />
        <button onClick={skip}>Skip to the result</button>
      </div>
    </>
  );
}
