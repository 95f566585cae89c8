// Play, reset and speed.
import type { JSX } from "preact";
import { fresh_seed } from "../engine/pkg/twolane";
import { type Player, SPEEDS } from "../play/player";
import { change } from "../state/link";
import { t } from "../text";
import { Icon, IconButton } from "./Icon";
import { useShortcuts } from "./shortcuts";

export function reseed(): void {
  change({ seed: String(fresh_seed()) });
}

export function PlayButton({ player }: { player: Player }): JSX.Element {
  const isPlaying = player.playing.value;
  return (
    <button class="primary play" onClick={() => player.setPlaying(!isPlaying)}>
      <Icon name={isPlaying ? "pause" : "play"} />
      {isPlaying ? t.time.pause : t.time.play}
    </button>
  );
}

export function StepButton({ player }: { player: Player }): JSX.Element {
  return <IconButton icon="step" label={t.time.step} onClick={() => player.stepOnce()} />;
}

function Speed({ player }: { player: Player }): JSX.Element {
  const speed = player.speed.value;
  const position = SPEEDS.indexOf(speed);
  const last = SPEEDS.length - 1;
  const words = speed === Infinity ? t.time.fastest : t.time.times(speed);
  return (
    <div class="speed">
      <input
        type="range"
        aria-label={t.time.speed}
        aria-valuetext={words}
        min={0}
        max={last}
        value={position}
        style={{ "--filled": position / last }}
        onInput={(event) => (player.speed.value = SPEEDS[event.currentTarget.valueAsNumber] ?? speed)}
      />
      <small aria-hidden="true">{words}</small>
    </div>
  );
}

export function Transport({ player }: { player: Player }): JSX.Element {
  useShortcuts({
    play: () => player.setPlaying(!player.playing.peek()),
    step: () => player.stepOnce(),
    reset: () => player.reset(),
    reseed,
  });
  return (
    <div class="transport" role="group" aria-label={t.time.group}>
      <PlayButton player={player} />
      <button onClick={() => player.reset()}>{t.time.reset}</button>
      <Speed player={player} />
    </div>
  );
}
