//! All rule sets on one road, in the groups that their errors can tell apart.

use serde::Serialize;

use super::chart::{Aspect, Axis, Chart, ChartKind, CurveName, Effort, Quantity, Sample};
use super::comparison::clearly_exceeds;
use super::effort::brisk_warmup;
use super::panel::{shortened, warmup_to_fill};
use super::trials::{Line, Stage, Trial, Trials};
use crate::measure::metric::Metric;
use crate::measure::settling::ENOUGH_RUNS;
use crate::run::Job;
use crate::scenario::{Rules, Scenario};

const COLUMNS: [Metric; 4] = [Metric::CarSpeed, Metric::SpeedLoss, Metric::LaneChanges, Metric::CutIns];
const OPEN_ROAD_COLUMNS: [Metric; 3] = [Metric::TripLoss, Metric::LineGrowth, Metric::Outflow];

const STEPS: u64 = 10_000;
/// The first round spends about this many vehicle updates, which one core does in a quarter of a second.
const FIRST_WORK: f64 = 3e7;
const DRAFT_RUNS: u64 = 2;

/// Values that differ by less than this are as good as the same: a share of the better one, or of the speed that is lost.
const TIE_IN_SPEED: f64 = 0.02;
const TIE_IN_RATES: f64 = 0.1;
/// In vehicles per step: about that share of what a lane carries.
const TIE_IN_GROWTH: f64 = 0.01;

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

/// Those of `rule_sets` that are defined on this road, and can share it with its group. Its written rule is `Rules::Custom`.
pub fn ranking(road: &Scenario, rule_sets: &[Rules]) -> Trials {
    let road = shortened(road);
    // Without the written rule that they do not read, the others' jobs stay the same while it is edited.
    let Scenario { to_left, to_right, motion, .. } = Scenario::default();
    let group_reads_it = road.has_group() && road.group_rules == Some(Rules::Custom);
    let unwritten = if group_reads_it { road.clone() } else { Scenario { to_left, to_right, motion, ..road.clone() } };
    let warmup = brisk_warmup(&road, STEPS).max(warmup_to_fill(&road));
    let effort = Effort { warmup, steps: STEPS, repeats: if road.length > 2000 { 6 } else { 12 } };
    let line = |&rules: &Rules| {
        let scenario =
            Scenario { rules, ..if rules == Rules::Custom { &road } else { &unwritten }.clone() }.checked().ok()?;
        let trials =
            vec![Trial::new(scenario.inflow.unwrap_or(scenario.real_density()), scenario, effort).with_twins_apart()];
        Some(Line { name: CurveName::Aspects { aspects: vec![Aspect::Rules] }, trials })
    };
    let step_of_each = Job { scenario: road.clone(), warmup: 1, steps: 1, probes: Vec::new() };
    // With one run for each rule set without trucks.
    let draft_steps =
        (FIRST_WORK / (step_of_each.cost() * ((DRAFT_RUNS as usize + 1) * rule_sets.len()) as f64)) as u64;
    let draft_steps = draft_steps.max(warmup_to_fill(&road));
    // A draft that takes half as long as the real runs is not worth throwing away.
    let draft_steps = (4 * draft_steps < warmup + STEPS).then_some(draft_steps.max(20));
    let first = Stage { draft_steps, ..Stage::full(if draft_steps.is_some() { DRAFT_RUNS } else { ENOUGH_RUNS }) };
    // The last adds runs without trucks, where the others have shown that more are needed.
    let stages = vec![first, Stage::full(12), Stage::full(12)];
    let trip = if road.has_ramps() { Metric::TripWithAllWaits } else { Metric::TripWithWait };
    let more = [trip].into_iter().chain(OPEN_ROAD_COLUMNS).filter(|_| road.is_open());
    Trials::new(
        ChartKind::Value,
        Axis::of_traffic_on(&road),
        &COLUMNS.into_iter().chain(more).collect::<Vec<_>>(),
        rule_sets.iter().filter_map(line).collect(),
        stages,
    )
}

/// For each column. Where lines grow, a trip only tells how long they were watched. So in a column of trips, such rule
/// sets come after all others, in the order of that growth.
pub fn standings_of_all(columns: &[Chart]) -> Vec<Standings> {
    let growth = columns.iter().find(|column| column.y.quantity == Quantity::Metric(Metric::LineGrowth));
    let of_column = |column: &Chart| match (column.y.quantity, growth) {
        (Quantity::Metric(Metric::TripWithWait | Metric::TripWithAllWaits), Some(growth)) => {
            let steady = standings_among(column, |value| !value.overload.is_anywhere());
            let overloaded = standings_among(growth, |value| value.overload.is_anywhere());
            let undecided = if steady.groups.is_empty() { overloaded.undecided } else { steady.undecided };
            Standings { groups: [steady.groups, overloaded.groups].concat(), undecided }
        }
        _ => standings(column),
    };
    columns.iter().map(of_column).collect()
}

/// Of the curves of a column that have a value. Speed and outflow are better high, and all else low.
pub fn standings(column: &Chart) -> Standings {
    standings_among(column, |_| true)
}

fn standings_among(column: &Chart, takes_part: fn(&Sample) -> bool) -> Standings {
    let is_better_high = matches!(column.y.quantity, Quantity::Metric(Metric::CarSpeed | Metric::Outflow));
    let margin = |best: &Sample| match column.y.quantity {
        Quantity::Metric(Metric::CarSpeed | Metric::Outflow | Metric::TripWithWait | Metric::TripWithAllWaits) => {
            TIE_IN_SPEED * best.y
        }
        Quantity::Metric(Metric::LineGrowth) => TIE_IN_GROWTH,
        Quantity::Metric(Metric::SpeedLoss | Metric::TripLoss) => TIE_IN_SPEED,
        _ => TIE_IN_RATES * best.y,
    };
    // Long runs can prove a lead that is too small to be worth a group.
    let beats = |a: &Sample, b: &Sample| {
        (a.y - b.y).abs() > margin(a) / 2.0
            && if is_better_high { clearly_exceeds(a, b) } else { clearly_exceeds(b, a) }
    };
    let is_close = |best: &Sample, other: &Sample| {
        let noise = best.error.unwrap_or(0.0).hypot(other.error.unwrap_or(0.0));
        (best.y - other.y).abs() + noise <= margin(best)
    };
    let values = column.curves.iter().enumerate().filter_map(|(row, curve)| Some((row, curve.samples.first()?)));
    let mut order: Vec<(usize, &Sample)> = values.filter(|(_, value)| takes_part(value)).collect();
    order.sort_by(|(_, a), (_, b)| if is_better_high { b.y.total_cmp(&a.y) } else { a.y.total_cmp(&b.y) });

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
