//! What the engine offers: its keys with their limits, its rule sets, metrics and figures.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Answer, send};
use crate::measure::metric::Metric;
use crate::model::rules::Family;
use crate::scenario::keys::MOST_LANES;
use crate::scenario::link::COMPARED_ROADS;
use crate::scenario::{KEYS, Key, LONGEST_PHASE, MOST_THINGS, Rules, Setting};
use crate::study::catalogue::{FIGURES, FigureName};
use crate::units::{CELL_METRES, STEP_SECONDS, Unit};

#[derive(Serialize, Tsify)]
pub struct Catalogue {
    keys: &'static [Key],
    rule_sets: Vec<RuleSetEntry>,
    metrics: Vec<MetricEntry>,
    figures: Vec<FigureEntry>,
    fewest_roads: usize,
    most_roads: usize,
    fewest_lanes: usize,
    most_lanes: usize,
    most_things: usize,
    /// Of a light's green or red, in steps.
    longest_phase: u32,
    cell_metres: f64,
    step_seconds: f64,
}

#[derive(Serialize, Tsify)]
struct RuleSetEntry {
    name: Rules,
    family: Family,
    options: &'static [Setting],
}

#[derive(Serialize, Tsify)]
struct MetricEntry {
    name: Metric,
    unit: Unit,
}

#[derive(Serialize, Tsify)]
struct FigureEntry {
    name: FigureName,
    number: Option<u8>,
    parameters: Vec<Setting>,
}

#[wasm_bindgen]
pub fn catalogue() -> Answer<Ts<Catalogue>> {
    let rule_set = |&name: &Rules| RuleSetEntry { name, family: name.about().family, options: name.about().options };
    let figures = FIGURES.iter().map(|it| FigureEntry { name: it.id, number: it.number, parameters: it.parameters() });
    send(&Catalogue {
        keys: KEYS,
        rule_sets: Rules::ALL.iter().map(rule_set).collect(),
        metrics: Metric::ALL.iter().map(|&name| MetricEntry { name, unit: name.unit() }).collect(),
        figures: figures.collect(),
        fewest_roads: *COMPARED_ROADS.start(),
        most_roads: *COMPARED_ROADS.end(),
        fewest_lanes: 1,
        most_lanes: MOST_LANES,
        most_things: MOST_THINGS,
        longest_phase: LONGEST_PHASE,
        cell_metres: CELL_METRES,
        step_seconds: STEP_SECONDS,
    })
}
