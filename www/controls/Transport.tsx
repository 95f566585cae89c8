// Play, step, reset, speed and the timeline.
import type { JSX } from "preact";
import { fresh_seed } from "../engine/pkg/twolane";
import { type Player, SPEEDS } from "../play/player";
import type { Road } from "../play/road";
import { type Shortcut, useShortcuts } from "../shell/shortcuts";
import { change } from "../state/link";
import { Icon, IconButton } from "./Icon";

export function reseed(): void {
  change({ seed: String(fresh_seed()) });
}

export function PlayButton({ player }: { player: Player }): JSX.Element {
  const isPlaying = player.playing.value;
  return (
    <button class="primary play" onClick={() => player.setPlaying(!isPlaying)}>
      <Icon name={isPlaying ? "pause" : "play"} />
      {isPlaying ? "Pause" : "Play"}
    </button>
  );
}

function Speed({ player }: { player: Player }): JSX.Element {
  const speed = player.speed.value;
  const [position, last] = [SPEEDS.indexOf(speed), SPEEDS.length - 1];
  const words = speed === Infinity ? "fastest" : `${speed} steps/s`;
  return (
    <div class="inline-slider speed">
      <input
        type="range"
        aria-label="Speed"
        aria-valuetext={words}
        min={0}
        max={last}
        value={position}
        style={{ "--filled": position / last }}
        onInput={(event) => (player.speed.value = SPEEDS[event.currentTarget.valueAsNumber] ?? speed)}
      />
      <span aria-hidden="true">{words}</span>
    </div>
  );
}

function Timeline({ player, road }: { player: Player; road: Road }): JSX.Element {
  const { step, remembered } = road.readout.value;
  const [oldest, newest] = remembered;
  return (
    <div class="inline-slider timeline">
      <input
        type="range"
        aria-label="Timeline"
        min={oldest}
        max={newest}
        value={step}
        style={{ "--filled": (step - oldest) / (newest - oldest || 1) }}
        onPointerDown={() => player.setPlaying(false)}
        onInput={(event) => player.seek(event.currentTarget.valueAsNumber)}
      />
      <span aria-hidden="true">{step < newest ? `${newest - step} steps back` : "timeline"}</span>
    </div>
  );
}

/** `rewound` is the road that has a timeline, if one has. */
export function Transport({ player, rewound }: { player: Player; rewound?: Road }): JSX.Element {
  const back = (): void => player.seek(player.step - 1);
  const shortcuts: Partial<Record<Shortcut, () => void>> = {
    play: () => player.setPlaying(!player.playing.peek()),
    step: () => player.stepOnce(),
    reset: () => player.restart(),
    reseed,
  };
  useShortcuts(rewound ? { ...shortcuts, back } : shortcuts);
  return (
    <div class="transport" role="group" aria-label="Time">
      <div class="buttons">
        <PlayButton player={player} />
        {rewound && <IconButton icon="back" label="Back" onClick={back} />}
        <IconButton icon="step" label="Step" onClick={() => player.stepOnce()} />
        <IconButton icon="reset" label="Reset" onClick={() => player.restart()} />
        <IconButton icon="dice" label="New seed" onClick={reseed} />
      </div>
      <Speed player={player} />
      {rewound && <Timeline player={player} road={rewound} />}
    </div>
  );
}
