// Who is faster and who is slower than on a road without weavers. Three jams look too much alike to tell.
import type { JSX } from "preact";
import type { Estimate } from "../../engine/pkg/twolane";
import type { Road } from "../../play/road";
import { t } from "../../text";
import { amountWithError, percent, speed } from "../../words/units";

/** In cells per step, either way. The scale stands still unless a bar needs more. */
const USUAL_REACH = 0.3;

interface Gain {
  label: string;
  difference: number;
  /** Known once both roads have settled. */
  error: number | null;
}

function gainOver(usual: Estimate | undefined, label: string, own: Estimate | undefined): Gain[] {
  if (typeof own?.mean !== "number" || typeof usual?.mean !== "number") return [];
  const error = own.error && usual.error ? Math.hypot(own.error, usual.error) : null;
  return Number.isFinite(own.mean) ? [{ label, difference: own.mean - usual.mean, error }] : [];
}

function Bar({ gain: { label, difference, error }, reach }: { gain: Gain; reach: number }): JSX.Element {
  const span = (from: number, to: number): Record<"left" | "width", string> => ({
    left: `${50 + (50 * Math.min(from, to)) / reach}%`,
    width: `${(50 * Math.abs(to - from)) / reach}%`,
  });
  return (
    <div>
      <dt>{label}</dt>
      <dd class="track" aria-hidden="true">
        <i class={difference < 0 ? "slower" : "faster"} style={span(0, difference)} />
        {error !== null && <i class="error" style={span(difference - error, difference + error)} />}
      </dd>
      <dd translate={false}>
        {difference > 0 && "+"}
        {amountWithError("cells_per_step", difference, error)}
      </dd>
    </div>
  );
}

/** Of the roads on which nobody, some and everybody weave. */
export function WeavingGains({ roads }: { roads: Road[] }): JSX.Element {
  const [none, some, all] = roads.map((road) => road.readout.value.means);
  const words = t.lessons.each.weaving.gains;
  const usual = none?.car_speed;
  const gains = [
    ...gainOver(usual, words.weavers(percent(roads[1]?.scenario.value.group ?? 0)), some?.group_speed),
    ...gainOver(usual, words.others, some?.others_speed),
    ...gainOver(usual, words.all, all?.car_speed),
  ];
  const reach = Math.max(USUAL_REACH, ...gains.map(({ difference, error }) => Math.abs(difference) + (error ?? 0)));
  return (
    <section class="card weaving-gains" aria-label={words.title}>
      <div class="card-head">
        <h3>{words.title}</h3>
        <p>{words.key(speed(usual?.mean ?? 0))}</p>
      </div>
      <dl>
        {gains.map((gain) => (
          <Bar gain={gain} reach={reach} />
        ))}
      </dl>
    </section>
  );
}
