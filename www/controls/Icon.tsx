import type { JSX } from "preact";
import { t } from "../text";

const PATHS = {
  play: "M5 3l8 5-8 5z",
  pause: "M5 3v10M11 3v10",
  step: "M3 4l6 4-6 4zM12.5 4v8",
  back: "M13 4l-6 4 6 4zM3.5 4v8",
  plus: "M3 8h10M8 3v10",
  minus: "M3 8h10",
  close: "M4 4l8 8M12 4l-8 8",
  tick: "M3 8.5l3.5 3.5L13 4.5",
  undo: "M6 3L3 6l3 3M3 6h6.5a3.5 3.5 0 010 7H7",
  redo: "M10 3l3 3-3 3M13 6H6.5a3.5 3.5 0 000 7H9",
  up: "M3 10l5-5 5 5",
  down: "M3 6l5 5 5-5",
  left: "M10 3L5 8l5 5",
  right: "M6 3l5 5-5 5",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface Props {
  icon: IconName;
  label: string;
  disabled?: boolean;
  onClick: () => void;
}

export function IconButton({ icon, label, disabled, onClick }: Props): JSX.Element {
  return (
    <button class="square" title={label} disabled={disabled} onClick={onClick}>
      <Icon name={icon} />
      <span class="unseen">{label}</span>
    </button>
  );
}

/** A tick or a cross. `isSpoken` is for where no word beside it says the same. */
export function Verdict({ holds, isSpoken }: { holds: boolean; isSpoken?: boolean }): JSX.Element {
  return (
    <span class={holds ? "verdict met" : "verdict unmet"}>
      <Icon name={holds ? "tick" : "close"} />
      {isSpoken && <span class="unseen">{holds ? t.driver.met : t.driver.unmet}</span>}
    </span>
  );
}
