// A road's numbers. Averages and values of the moment are never in one list.
import type { JSX } from "preact";
import { unitOf } from "../engine/catalogue";
import type { Metric, Readout, Unit } from "../engine/pkg/twolane";
import type { Road } from "../play/road";
import { t } from "../text";
import { readoutName } from "../words/settings";
import { conversion, errorIn, formatted, numberIn } from "../words/units";

export interface Shown {
  name: string;
  label: string;
  unit: Unit;
  value: number | null | undefined;
  error?: number | null | undefined;
}

export function NumberList({ items }: { items: Shown[] }): JSX.Element {
  return (
    <dl class="readouts">
      {items.map(({ name, label, unit, value, error }) => (
        <div key={name} class={`${name} ${conversion(unit).name}`}>
          <dt>{label}</dt>
          <dd>
            <b translate={false}>
              {unit === "count" && Number.isInteger(value) ? formatted(value ?? 0, 0) : numberIn(unit, value)}
            </b>
            <small>
              {typeof error === "number" && ` ± ${errorIn(unit, error)}`} {t.units[conversion(unit).name].short}
            </small>
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function averagesOf({ means, now }: Readout, metrics: Metric[], withErrors = false): Shown[] {
  // On a crowded road nobody can say whom the trucks hold, and the engine counts none.
  const known = (name: Metric): Readout["means"][Metric] =>
    name === "held_share" && now.is_crowded ? undefined : means[name];
  return metrics.map((name) => ({
    name,
    label: readoutName(name),
    unit: unitOf(name),
    value: known(name)?.mean,
    error: withErrors ? known(name)?.error : undefined,
  }));
}

/** The first line says what the numbers are, and how far they can be trusted. */
export function Averages({ road, metrics }: { road: Road; metrics: Metric[] }): JSX.Element {
  const readout = road.readout.value;
  const { open } = readout;
  // The flow can be steady while the waits are not.
  const hasGrowingLine = open && [open.start, ...open.ramps].some((line) => line.is_growing);
  const settling = hasGrowingLine ? "drifting" : readout.settling;
  return (
    <div class="averages">
      <p class={settling} title={t.readouts.settlingHelp[settling]}>
        {t.readouts.average} <span>{hasGrowingLine ? t.readouts.lineGrows : t.readouts.settling[settling]}</span>
      </p>
      <NumberList items={averagesOf(readout, metrics)} />
    </div>
  );
}

type OutputName = "step" | "vehicles" | "flow";

/** Part of the page's public surface, for programs. It is in the model's units, whatever the page shows. */
export function Output({ road, name }: { road: Road; name: OutputName }): JSX.Element {
  const { step, vehicles, means } = road.readout.value;
  return (
    <output name={name} aria-label={name} aria-live="off" translate={false}>
      {{ step, vehicles, flow: (means.flow?.mean ?? 0).toFixed(3) }[name]}
    </output>
  );
}

export function UnseenOutputs({
  road,
  names = ["step", "vehicles", "flow"],
}: {
  road: Road;
  names?: OutputName[];
}): JSX.Element {
  return (
    <span class="unseen">
      {names.map((name) => (
        <Output key={name} road={road} name={name} />
      ))}
    </span>
  );
}
