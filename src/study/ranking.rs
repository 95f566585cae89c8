//! All rule sets on one road, and the places that their errors leave open to each.

use serde::Serialize;

use super::chart::{Aspect, Chart, ChartKind, CurveName, Dimension, Effort, Quantity, Sample};
use super::comparison::clearly_exceeds;
use super::panel::shortened;
use super::trials::{Line, Stage, Trial, Trials};
use crate::measure::metric::Metric;
use crate::measure::settling::ENOUGH_RUNS;
use crate::run::Job;
use crate::scenario::{Rules, Scenario};

const COLUMNS: [Metric; 4] = [Metric::CarSpeed, Metric::SpeedLoss, Metric::LaneChanges, Metric::CutIns];

/// The first round spends about this many vehicle updates, which one core does in under a second.
const FIRST_WORK: f64 = 1e8;

/// The best and the worst place that a rule set may have, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Places {
    pub best: usize,
    pub worst: usize,
}

/// Those of `rule_sets` that are defined on this road. Its written rule is `Rules::Custom`.
pub fn ranking(road: &Scenario, rule_sets: &[Rules]) -> Trials {
    let road = shortened(road);
    // Without the written rule that they do not read, the others' jobs stay the same while it is edited.
    let Scenario { to_left, to_right, motion, .. } = Scenario::default();
    let unwritten = Scenario { to_left, to_right, motion, ..road.clone() };
    let effort = Effort { warmup: 10_000, steps: 10_000, repeats: if road.length > 2000 { 6 } else { 12 } };
    let line = |&rules: &Rules| {
        let scenario =
            Scenario { rules, ..if rules == Rules::Custom { &road } else { &unwritten }.clone() }.checked().ok()?;
        let trials = vec![Trial::new(scenario.real_density(), scenario, effort)];
        Some(Line { name: CurveName::Aspects { aspects: vec![Aspect::Rules] }, trials })
    };
    let step_of_each =
        Job { scenario: road.clone(), warmup: 1, steps: 1, probes: Metric::SpeedLoss.probe().into_iter().collect() };
    let draft_steps = FIRST_WORK / (step_of_each.cost() * (ENOUGH_RUNS as usize * rule_sets.len()) as f64);
    let draft = Stage { draft_steps: Some((draft_steps as u64).max(20)), ..Stage::full(ENOUGH_RUNS) };
    let stages = vec![draft, Stage::full(6), Stage::full(12)];
    Trials::new(
        ChartKind::Value,
        Dimension::Density.into(),
        &COLUMNS,
        rule_sets.iter().filter_map(line).collect(),
        stages,
    )
}

/// For each curve of a column that has a value. Speed is better high, and all else low.
pub fn places(column: &Chart) -> Vec<Option<Places>> {
    let values = || column.curves.iter().filter_map(|curve| curve.samples.first());
    let is_speed = column.y.quantity == Quantity::Metric(Metric::CarSpeed);
    let beats = |a: &Sample, b: &Sample| if is_speed { clearly_exceeds(a, b) } else { clearly_exceeds(b, a) };
    let places_of = |own: &Sample| Places {
        best: 1 + values().filter(|other| beats(other, own)).count(),
        worst: values().filter(|other| !beats(own, other)).count(),
    };
    column.curves.iter().map(|curve| curve.samples.first().map(places_of)).collect()
}
