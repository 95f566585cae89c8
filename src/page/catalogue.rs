//! What the engine offers: its keys with their limits, its rule sets, metrics and figures.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Answer, send};
use crate::measure::metric::Metric;
use crate::model::HARD_BRAKING;
use crate::model::rules::Family;
use crate::scenario::keys::MOST_LANES;
use crate::scenario::link::COMPARED_ROADS;
use crate::scenario::written::{SYMMETRIC, Word, WordClass};
use crate::scenario::{KEYS, Key, Rules, Setting};
use crate::study::catalogue::{FIGURES, FigureName};
use crate::study::challenges::{CHALLENGES, Challenge, EFFORT, LimitKind, OPENING_STEPS};
use crate::study::chart::Effort;
use crate::study::loss_map;
use crate::units::{CELL_METRES, STEP_SECONDS, Unit};

#[derive(Serialize, Tsify)]
pub struct Catalogue {
    keys: &'static [Key],
    rule_sets: Vec<RuleSetEntry>,
    metrics: Vec<MetricEntry>,
    figures: Vec<FigureEntry>,
    fewest_roads: usize,
    most_roads: usize,
    most_lanes: usize,
    rule_words: Vec<WordEntry>,
    default_rule: &'static str,
    challenges: &'static [Challenge],
    challenge_effort: Effort,
    opening_steps: u64,
    telltale_words: &'static [Word],
    map_densities: &'static [f64],
    map_inflows: &'static [f64],
    hard_braking: u32,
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
struct WordEntry {
    name: Word,
    class: WordClass,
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
        most_lanes: MOST_LANES,
        rule_words: Word::ALL.iter().map(|&name| WordEntry { name, class: name.class() }).collect(),
        default_rule: SYMMETRIC,
        challenges: CHALLENGES,
        challenge_effort: EFFORT,
        opening_steps: OPENING_STEPS,
        telltale_words: LimitKind::Blind.barred_words(),
        map_densities: &loss_map::DENSITIES,
        map_inflows: &loss_map::INFLOWS,
        hard_braking: HARD_BRAKING,
        cell_metres: CELL_METRES,
        step_seconds: STEP_SECONDS,
    })
}
