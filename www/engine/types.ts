// The shapes of the JSON that src/page/ sends and takes.

export type KeyKind =
  | { type: "fraction" }
  | { type: "whole"; min: number; max: number }
  | { type: "switch" }
  | { type: "choice"; names: string[] };

export interface Key {
  name: string;
  label: string;
  help: string;
  kind: KeyKind;
}

export interface RuleSet {
  name: string;
  title: string;
  group: string;
  drivers: string;
  options: string[];
}

export interface Quantity {
  name: string;
  label: string;
  unit: string;
}

export interface Figure {
  name: string;
  number: number | null;
  title: string;
  caption: string;
  chosen: string;
  settings: string;
}

export interface Vehicle {
  id: number;
  lane: number;
  cell: number;
  speed: number;
  truck: boolean;
}

export type HandEdit =
  | { brake: number }
  | { remove: number }
  | { convert: number }
  | { add: { lane: number; cell: number; truck: boolean } }
  | { move: { id: number; lane: number; cell: number } };

export type Follow = "nothing" | "biggest_plug" | { vehicle: number };

export type Reason = { holds: boolean } & ({ label: string; working: string } | { all: boolean; parts: Reason[] });

export interface Explanation {
  vehicle: Vehicle;
  changes_lane: boolean;
  sentence: string;
  reason: Reason | null;
  decides_later: boolean;
}

export type Walk = [subSteps: [title: string, effect: string][], done: number];

export interface Readout {
  scenario: string;
  step: number;
  remembered: [number, number];
  vehicles: number;
  trucks: number;
  density: number;
  edited: boolean;
  settled: boolean;
  averaged: number;
  means: Partial<Record<string, number>>;
  plugs: number;
  held_share: number;
  largest_platoon: number;
  oldest_plug: number;
  lifetimes: { ended: number; total: number; longest: number };
}

export interface Sample {
  x: number;
  y: number;
  error: number | null;
  settled: boolean;
}

export interface Curve {
  label: string;
  role: "main" | "cars" | "trucks" | "unfinished";
  scenario: string;
  samples: Sample[];
}

export type Axis = Quantity & { log: boolean };

export interface Chart {
  title: string;
  kind: "sweep" | "value" | "profile" | "waits" | "sketch";
  x: Axis;
  y: Axis;
  x_max: number | null;
  curves: Curve[];
}

export type StudyRequest =
  | { diagram: [scenario: string, metric: string] }
  | { overlay: [roads: string[], metric: string] }
  | { table: string[] }
  | { figure: [name: string, scenario: string] };
