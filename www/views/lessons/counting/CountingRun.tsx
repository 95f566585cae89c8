// The middle of the counting lesson: guess, count for a minute, and go on to a fuller road.
import type { JSX } from "preact";
import { useId, useLayoutEffect } from "preact/hooks";
import { PlayButton } from "../../../controls/Transport";
import type { Player } from "../../../play/player";
import { prefersStillness } from "../../../state/preferences";
import { t } from "../../../text";
import { density, flow, speed } from "../../../words/units";
import type { Conclusion } from "../lesson";
import { type Counts, MINUTE } from "./counts";

const words = t.lessons.each.counting;

function Guess({ counts }: { counts: Counts }): JSX.Element {
  const id = useId();
  const guess = counts.guess.value;
  return (
    <div class="sliders">
      <div class="slider">
        <label for={id}>{words.guess}</label>
        <b aria-hidden="true">{words.perMinute(guess)}</b>
        <input
          id={id}
          type="range"
          min={0}
          max={MINUTE}
          value={guess}
          disabled={counts.phase.value !== "waiting"}
          aria-valuetext={words.perMinute(guess)}
          style={{ "--filled": guess / MINUTE }}
          onInput={(event) => (counts.guess.value = event.currentTarget.valueAsNumber)}
        />
      </div>
    </div>
  );
}

function sentenceOf({ round, phase, done, ownCount, road }: Counts): string {
  const here = road.readout.value.density;
  const last = done.value.at(-1);
  if (!last) return words.firstRound(density(here));
  if (phase.value !== "counted") return words.nextRound(density(here), Math.round(here / last.density));
  const result = words.result(last.passed, speed(last.speed), flow(last.passed / MINUTE));
  return round.value === 0 && ownCount.value > 0 ? `${words.ownCount(ownCount.value)} ${result}` : result;
}

interface Props {
  counts: Counts;
  player: Player;
  onConcluded: (conclusion: Conclusion) => void;
}

export function CountingRun({ counts, player, onConcluded }: Props): JSX.Element {
  const { progress, isLastRound, ownCount } = counts;
  const round = counts.round.value;
  const phase = counts.phase.value;
  useLayoutEffect(() => {
    if (progress >= 1) counts.finish();
  }, [progress >= 1]);

  const conclude = (): void => {
    counts.setFree();
    player.setPlaying(!prefersStillness.peek());
    onConcluded(counts.lesson.concludeFromCounts(counts.done.peek()));
  };
  // One button leads through all phases, so that it keeps the focus.
  const onwards = {
    waiting: { label: words.start, run: () => counts.start() },
    counting: { label: words.skip, run: () => counts.finish() },
    counted: isLastRound
      ? { label: words.showCurve, run: conclude }
      : { label: words.next, run: () => counts.prepare(round + 1) },
    free: undefined,
  }[phase];
  return (
    <>
      <p class="round" role="status">
        <b>{words.round(round + 1, counts.lesson.densities.length)}</b> {sentenceOf(counts)}
      </p>
      {round === 0 ? (
        <button
          class="tally"
          aria-disabled={phase !== "counting"}
          onClick={() => phase === "counting" && (ownCount.value += 1)}
        >
          {words.tally} <b>{ownCount}</b>
        </button>
      ) : (
        <Guess counts={counts} />
      )}
      <progress value={progress} aria-label={t.lessons.runProgress} />
      <div class="buttons">
        <button class={phase === "counting" ? undefined : "primary"} onClick={onwards?.run}>
          {onwards?.label}
        </button>
        {phase === "counting" && <PlayButton player={player} />}
      </div>
    </>
  );
}
