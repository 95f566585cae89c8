//! All rule sets on one road, in the groups that their errors can tell apart.

use serde::Serialize;

use super::chart::{Aspect, Chart, ChartKind, CurveName, Dimension, Effort, Quantity, Sample};
use super::comparison::clearly_exceeds;
use super::effort::brisk_warmup;
use super::panel::shortened;
use super::trials::{Line, Stage, Trial, Trials};
use crate::measure::metric::Metric;
use crate::measure::settling::ENOUGH_RUNS;
use crate::run::Job;
use crate::scenario::{Rules, Scenario};

const COLUMNS: [Metric; 4] = [Metric::CarSpeed, Metric::SpeedLoss, Metric::LaneChanges, Metric::CutIns];
const OPEN_ROAD_COLUMNS: [Metric; 2] = [Metric::TripWithAllWaits, Metric::TripLoss];

const STEPS: u64 = 10_000;
/// The first round spends about this many vehicle updates, which one core does in half a second.
const FIRST_WORK: f64 = 6e7;

/// Values that differ by less than this are as good as the same: a share of the better one, or of the speed that is lost.
const TIE_IN_SPEED: f64 = 0.02;
const TIE_IN_RATES: f64 = 0.1;

/// Neighbours in a column's order, none of which clearly beats another.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct RankGroup {
    /// Positions of curves, the best first.
    pub members: Vec<usize>,
    /// There are several, and they are known to be close. Otherwise the runs are just too noisy to part them.
    pub is_tie: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Standings {
    /// The best first.
    pub groups: Vec<RankGroup>,
    /// Those, in any group, that are neither known to be close to the very best nor clearly behind it.
    pub undecided: Vec<usize>,
}

/// Those of `rule_sets` that are defined on this road. Its written rule is `Rules::Custom`.
pub fn ranking(road: &Scenario, rule_sets: &[Rules]) -> Trials {
    let road = shortened(road);
    // Without the written rule that they do not read, the others' jobs stay the same while it is edited.
    let Scenario { to_left, to_right, motion, .. } = Scenario::default();
    let unwritten = Scenario { to_left, to_right, motion, ..road.clone() };
    let warmup = brisk_warmup(&road, STEPS);
    let effort = Effort { warmup, steps: STEPS, repeats: if road.length > 2000 { 6 } else { 12 } };
    let line = |&rules: &Rules| {
        let scenario =
            Scenario { rules, ..if rules == Rules::Custom { &road } else { &unwritten }.clone() }.checked().ok()?;
        let trials = vec![Trial::new(scenario.real_density(), scenario, effort).with_twins_apart()];
        Some(Line { name: CurveName::Aspects { aspects: vec![Aspect::Rules] }, trials })
    };
    let step_of_each = Job { scenario: road.clone(), warmup: 1, steps: 1, probes: Vec::new() };
    // With one run for each rule set without trucks.
    let draft_steps =
        (FIRST_WORK / (step_of_each.cost() * ((ENOUGH_RUNS as usize + 1) * rule_sets.len()) as f64)) as u64;
    // A draft that takes half as long as the real runs is not worth throwing away.
    let draft_steps = (4 * draft_steps < warmup + STEPS).then_some(draft_steps.max(20));
    // The last adds runs without trucks, where the others have shown that more are needed.
    let stages = vec![Stage { draft_steps, ..Stage::full(ENOUGH_RUNS) }, Stage::full(12), Stage::full(12)];
    Trials::new(
        ChartKind::Value,
        Dimension::Density.into(),
        &[&COLUMNS[..], if road.is_open() { &OPEN_ROAD_COLUMNS } else { &[] }].concat(),
        rule_sets.iter().filter_map(line).collect(),
        stages,
    )
}

/// Of the curves of a column that have a value. Speed is better high, and all else low.
pub fn standings(column: &Chart) -> Standings {
    let is_speed = column.y.quantity == Quantity::Metric(Metric::CarSpeed);
    let margin = |best: &Sample| match column.y.quantity {
        Quantity::Metric(Metric::CarSpeed | Metric::TripWithAllWaits) => TIE_IN_SPEED * best.y,
        Quantity::Metric(Metric::SpeedLoss | Metric::TripLoss) => TIE_IN_SPEED,
        _ => TIE_IN_RATES * best.y,
    };
    // Long runs can prove a lead that is too small to be worth a group.
    let beats = |a: &Sample, b: &Sample| {
        (a.y - b.y).abs() > margin(a) / 2.0 && if is_speed { clearly_exceeds(a, b) } else { clearly_exceeds(b, a) }
    };
    let is_close = |best: &Sample, other: &Sample| {
        let noise = best.error.unwrap_or(0.0).hypot(other.error.unwrap_or(0.0));
        (best.y - other.y).abs() + noise <= margin(best)
    };
    let values = column.curves.iter().enumerate().filter_map(|(row, curve)| Some((row, curve.samples.first()?)));
    let mut order: Vec<(usize, &Sample)> = values.collect();
    order.sort_by(|(_, a), (_, b)| if is_speed { b.y.total_cmp(&a.y) } else { a.y.total_cmp(&b.y) });

    let mut groups: Vec<Vec<(usize, &Sample)>> = Vec::new();
    for &(row, value) in &order {
        match groups.last_mut().filter(|group| group.iter().all(|(_, member)| !beats(member, value))) {
            Some(group) => group.push((row, value)),
            None => groups.push(vec![(row, value)]),
        }
    }
    let group = |members: &Vec<(usize, &Sample)>| RankGroup {
        members: members.iter().map(|&(row, _)| row).collect(),
        is_tie: members.len() > 1 && members[1..].iter().all(|(_, other)| is_close(members[0].1, other)),
    };
    let undecided = order.iter().skip(1).filter(|(_, it)| !beats(order[0].1, it) && !is_close(order[0].1, it));
    Standings { groups: groups.iter().map(group).collect(), undecided: undecided.map(|&(row, _)| row).collect() }
}
