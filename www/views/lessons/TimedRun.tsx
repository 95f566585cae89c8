// The middle of a timed lesson: watch for a while, then hurry to the end and read the averages.
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { PlayButton } from "../../controls/Transport";
import { type Player, USUAL_SPEED } from "../../play/player";
import { t } from "../../text";
import { duration } from "../../words/units";
import type { Conclusion, TimedLesson } from "./lesson";
import { measuredOf } from "./scenarios";

const WATCHED_STEPS = 200;
const WATCHING_SPEED = 10;
const HURRY_SECONDS = 5;

interface Props {
  lesson: TimedLesson;
  player: Player;
  onConcluded: (conclusion: Conclusion) => void;
}

export function TimedRun({ lesson, player, onConcluded }: Props): JSX.Element {
  const readouts = player.roads.value.map((road) => road.readout.value);
  const step = readouts[0]?.step ?? 0;
  const { headStart = 0 } = lesson;
  const watched = Math.max(0, step - headStart);
  const isHurrying = watched >= WATCHED_STEPS;
  const isOver = step >= lesson.steps;

  useLayoutEffect(() => {
    player.limit = lesson.steps;
    if (player.step < headStart) player.advance(headStart - player.step);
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
    if (isOver) onConcluded(lesson.conclude(...measuredOf(readouts)));
  }, [isOver]);

  const skip = (): void => {
    player.advance(lesson.steps - player.step);
    player.refresh(1);
  };
  const progress = isHurrying
    ? 0.75 + (0.25 * (watched - WATCHED_STEPS)) / (lesson.steps - headStart - WATCHED_STEPS)
    : (0.75 * watched) / WATCHED_STEPS;
  return (
    <>
      <p>{isHurrying ? t.lessons.hurrying(duration(lesson.steps)) : t.lessons.each[lesson.name].watch}</p>
      {headStart > 0 && !isHurrying && <p class="hint">{t.lessons.headStart(duration(headStart))}</p>}
      <progress value={progress} aria-label={t.lessons.runProgress} />
      <div class="buttons">
        <PlayButton player={player} />
        <button onClick={skip}>{t.lessons.skip}</button>
      </div>
    </>
  );
}
