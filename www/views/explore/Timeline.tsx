// Stepping and rewinding a paused road, with the moments at which plugs formed and dissolved.
import type { JSX } from "preact";
import { IconButton } from "../../controls/Icon";
import { StepButton } from "../../controls/Transport";
import type { PlugEvent } from "../../engine/pkg/twolane";
import type { RoadActions } from "../../road/roadActions";
import { t } from "../../text";
import { duration } from "../../words/units";

const MOST_EVENTS = 12;
/** As a share of the timeline. Closer marks could not be clicked apart. */
const LEAST_SPACING = 0.045;

function Mark({ hasFormed }: { hasFormed: boolean }): JSX.Element {
  return (
    <svg class={hasFormed ? "mark formed" : "mark"} viewBox="-1 -1 12 11" aria-hidden="true">
      <path d="M5 0l5 9H0z" />
    </svg>
  );
}

export function Timeline({ actions }: { actions: RoadActions }): JSX.Element {
  const { player, road } = actions;
  const { step, oldest_step, newest_step } = road.readout.value;
  const share = (at: number): number => (at - oldest_step) / (newest_step - oldest_step || 1);
  const events: PlugEvent[] = [];
  for (const event of road.engine.plug_events(MOST_EVENTS).sort((a, b) => b.cars - a.cars)) {
    if (events.every((other) => Math.abs(share(other.step) - share(event.step)) >= LEAST_SPACING)) events.push(event);
  }
  const jumpTo = ({ step, truck }: PlugEvent): void => {
    player.seek(step);
    actions.follow({ target: "vehicle", id: truck }, true);
  };
  return (
    <div class="timeline">
      <small aria-hidden="true">{t.time.rewind}</small>
      <IconButton icon="back" label={t.time.back} onClick={() => player.seek(player.step - 1)} />
      <StepButton player={player} />
      <div class="track">
        <input
          type="range"
          aria-label={t.time.timeline}
          aria-valuetext={duration(step)}
          min={oldest_step}
          max={newest_step}
          value={step}
          style={{ "--filled": share(step) }}
          onInput={(event) => player.seek(event.currentTarget.valueAsNumber)}
        />
        {events
          .sort((a, b) => a.step - b.step)
          .map((event) => {
            const label = t.time[event.has_formed ? "formed" : event.has_left ? "left" : "dissolved"](
              duration(event.step),
            );
            return (
              <button
                class="event"
                style={{ "--at": share(event.step) }}
                aria-label={label}
                title={label}
                onClick={() => jumpTo(event)}
              >
                <Mark hasFormed={event.has_formed} />
              </button>
            );
          })}
      </div>
      {events.length > 0 && (
        <p class="event-key">
          <span>
            <Mark hasFormed /> {t.time.eventKey.formed}
          </span>
          <span>
            <Mark hasFormed={false} /> {t.time.eventKey.dissolved}
          </span>
        </p>
      )}
    </div>
  );
}
