// A road's numbers.
import type { JSX } from "preact";
import { metrics, named } from "../engine/catalogue";
import type { Readout } from "../engine/types";
import type { Road } from "../play/road";
import { conversion, figureIn, type System } from "../state/units";

interface Shown {
  label: string;
  value: string | number;
  unit?: string;
  explanation?: string;
}

type Reader = (readout: Readout, system?: System) => Shown;

const AVERAGED = "Averaged over the later half of the time since the last change";

function mean(name: string, label?: string): Reader {
  const metric = named(metrics, name);
  return ({ means }, system) => ({
    label: label ?? metric.label.toLowerCase(),
    value: figureIn(metric.unit, means[name], system),
    unit: conversion(metric.unit, system).short,
    explanation: `${metric.label}, in ${conversion(metric.unit, system).unit}. ${AVERAGED}.`,
  });
}

const READOUTS = {
  step: ({ step }) => ({ label: "step", value: step }),
  vehicles: ({ vehicles }) => ({ label: "vehicles", value: vehicles }),
  flow: mean("flow", "flow per lane"),
  carSpeed: mean("car_speed", "car speed"),
  truckSpeed: mean("truck_speed", "truck speed"),
  standing: mean("standing_share"),
  laneChanges: mean("lane_changes", "lane changes per vehicle"),
  leftShare: mean("left_share", "vehicles on the left"),
  rightShare: mean("right_share", "vehicles on the right"),
  truckLeftShare: mean("truck_left_share", "trucks on the left"),
  flowLeft: mean("flow_left"),
  flowRight: mean("flow_right"),
  density: ({ density }) => ({
    label: "density",
    value: figureIn("vehicles per cell", density),
    unit: conversion("vehicles per cell").short,
  }),
  trucks: ({ trucks }) => ({ label: "trucks", value: trucks }),
  plugs: ({ plugs }) => ({ label: "plugs", value: plugs, explanation: "Places where trucks close the road, now." }),
  held: ({ held_share }) => ({
    label: "cars held up",
    value: figureIn("share", held_share),
    unit: "%",
    explanation: "The share of cars in a platoon, now.",
  }),
  platoon: ({ largest_platoon }) => ({ label: "largest platoon", value: largest_platoon, unit: "cars" }),
  oldestPlug: ({ oldest_plug }) => ({ label: "oldest plug now", value: oldest_plug || "–", unit: "steps" }),
  meanLife: ({ lifetimes: { ended, total } }) => ({
    label: `mean plug life (${ended} ended)`,
    value: ended ? Math.round(total / ended) : "–",
    unit: "steps",
  }),
  longestLife: ({ lifetimes: { longest } }) => ({ label: "longest plug life", value: longest || "–", unit: "steps" }),
} satisfies Record<string, Reader>;

export type ReadoutName = keyof typeof READOUTS;
const READERS: Record<ReadoutName, Reader> = READOUTS;
/** These are part of the page's public surface. */
const OUTPUTS: ReadoutName[] = ["step", "vehicles", "flow"];

export function Readouts({ road, names, system }: { road: Road; names: ReadoutName[]; system?: System }): JSX.Element {
  const readout = road.readout.value;
  // A list with one of the outputs has them all, for programs and screen readers.
  const unseen = names.includes("step") ? OUTPUTS.filter((name) => !names.includes(name)) : [];
  return (
    <dl class="readouts">
      {[...names, ...unseen].map((name) => {
        const { label, value, unit, explanation } = READERS[name](readout, system);
        return (
          <div
            key={name}
            class={unseen.includes(name) ? "unseen" : name}
            title={explanation}
            style={{ "--digits": String(value).length }}
          >
            <dt>{label}</dt>
            <dd>
              {OUTPUTS.includes(name) ? (
                <output name={name} aria-label={name} aria-live="off">
                  {value}
                </output>
              ) : (
                <b>{value}</b>
              )}
              {unit && <small> {unit}</small>}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
