//! Whether a measurement has settled: whether its mean and error can be taken for those of the setting.

use serde::Serialize;

use super::estimate::jackknife_error;
use super::metric::Metric;
use super::stranding::lastingly_stranded;
use super::tally::{Count, Tally};
use crate::model::rules::Motion;
use crate::scenario::{DriverKind, Scenario};

/// From this many runs on, their spread is a fair measure of the error, whatever state each is stuck in.
pub const ENOUGH_RUNS: u64 = 5;
/// In each run. Fewer can be luck, or one lane drifting past another.
const FEWEST_SHUFFLES: f64 = 3.0;
/// Of each vehicle in each run, before the lanes that they started in count as forgotten.
const FEWEST_LANE_CHANGES: f64 = 1.0;
/// The times that an open road's traffic must have been replaced, in each run.
const FEWEST_RENEWALS: f64 = 8.0;
/// Where this share of the vehicles stands, jams set the pace, and no truck leads a queue for long.
const JAMMED: f64 = 0.4;
/// With less dawdling than this, the lanes can lock into a pattern.
const LEAST_NOISE: f64 = 0.05;
/// At the onset of jams, where cars lack this share of their speed, one jam can last for thousands of steps.
const ONSET: std::ops::Range<f64> = 0.01..0.2;
const STEPS_AT_ONSET: u128 = 8000;
/// Blocks of fewer steps than an eighth of this are too alike to show the noise.
const FEWEST_STEPS: u128 = 200;
/// A light makes the flow rise and fall, so each half of a run must span this many of its cycles.
const FEWEST_CYCLES: f64 = 4.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum Settling {
    /// The flow is still changing.
    Drifting,
    /// It is steady, but perhaps in one of several states that outlast a run. Other seeds may differ.
    TooFewRuns,
    Settled,
}

impl Settling {
    /// From the consecutive `blocks` of `runs` runs, added block by block.
    pub fn of(scenario: &Scenario, blocks: &[Tally], runs: u64) -> Self {
        if is_drifting(blocks, scenario.longest_cycle() * runs) {
            Self::Drifting
        } else if runs < ENOUGH_RUNS && needs_more_runs(scenario, &Tally::total(blocks), runs) {
            Self::TooFewRuns
        } else {
            Self::Settled
        }
    }
}

/// Whether the flow differs between the halves of a run, by more than 1 % and more than its noise.
/// A light's `cycle`, in the steps of the blocks, allows for more: a half can end in any part of it.
pub fn is_drifting(blocks: &[Tally], cycle: u64) -> bool {
    if blocks.len() < 4 {
        return true;
    }
    // On an open road, a queue can grow for hours at a steady flow.
    let is_open = blocks[0][Count::OpenSteps] > 0;
    drifts(Metric::Flow, blocks, cycle) || (is_open && drifts(Metric::RealDensity, blocks, cycle))
}

fn drifts(metric: Metric, blocks: &[Tally], cycle: u64) -> bool {
    let (early, late) = blocks.split_at(blocks.len() / 2);
    let [before, after] = [early, late].map(|half| metric.of(&Tally::total(half)));
    let noise = jackknife_error(metric, early).unwrap_or(0.0).hypot(jackknife_error(metric, late).unwrap_or(0.0));
    let drift = (after - before).abs();
    let cycle_share = cycle as f64 / Tally::total(early).get(Count::Steps).max(1.0);
    cycle_share > 1.0 / FEWEST_CYCLES || (drift > (0.01 + cycle_share / 2.0) * after && drift > 3.0 * noise)
}

/// A run that is stuck in one state looks perfectly steady, so its own errors cannot tell.
pub fn needs_more_runs(scenario: &Scenario, total: &Tally, runs: u64) -> bool {
    let density = total.per(Count::Vehicles, Count::Cells);
    if density == 0.0 || density == 1.0 {
        return false;
    }
    let runs = runs.max(1);
    let is_some = |kind: Count| 0 < total[kind] && total[kind] < total[Count::Vehicles];
    let is_mixed = is_some(Count::Trucks);
    // How many are caught is decided early, and for good.
    let strands = lastingly_stranded(total) > 0;
    if scenario.is_open() {
        return strands || !has_renewed_its_traffic(scenario, total, runs);
    }
    // Nothing tells when the members have forgotten their order, and slow ones lead queues as trucks do.
    let has_slow_members =
        is_some(Count::Members) && scenario.free_speed(DriverKind::Member) != scenario.free_speed(DriverKind::Car);
    strands
        || has_slow_members
        || (is_mixed && !has_forgotten_its_start(scenario, total, runs))
        || has_lasting_jams(scenario, total, runs)
}

/// An open road forgets its start as its vehicles leave. Only slow starters can keep a jam for longer than that.
fn has_renewed_its_traffic(scenario: &Scenario, total: &Tally, runs: u64) -> bool {
    let left_per_run = (total.get(Count::LeftAtEnd) + total.get(Count::LeftAtExits)) / runs as f64;
    let is_long_enough = total[Count::Steps] / u128::from(runs) >= FEWEST_STEPS;
    let is_renewed = left_per_run >= FEWEST_RENEWALS * total.per(Count::Vehicles, Count::Steps);
    is_long_enough && is_renewed && scenario.standing_p() <= scenario.p
}

/// Mixed traffic must show that it no longer matters where its trucks began. Whatever keeps it from that, be it a
/// rule, a ban or a thing on the road, need not be known here.
fn has_forgotten_its_start(scenario: &Scenario, total: &Tally, runs: u64) -> bool {
    let per_run = |count: Count| total.get(count) / runs as f64;
    let lanes_mix = per_run(Count::LaneChanges) >= FEWEST_LANE_CHANGES * total.per(Count::Vehicles, Count::Steps);
    // A lone truck has no order to forget, but without noise the cars can circle it in a pattern.
    let is_lone = total[Count::Trucks] == total[Count::Steps] && scenario.p >= LEAST_NOISE;
    let trucks_mix = is_lone || per_run(Count::Shuffles) >= FEWEST_SHUFFLES;
    lanes_mix && (trucks_mix || Metric::StandingShare.of(total) >= JAMMED)
}

/// Even traffic of one kind can keep a jam, or the lack of one, for longer than a run.
fn has_lasting_jams(scenario: &Scenario, total: &Tally, runs: u64) -> bool {
    let steps = total[Count::Steps] / u128::from(runs);
    let density = total.per(Count::Vehicles, Count::Cells);
    let top_speed = |is_truck: bool| f64::from(scenario.top_speed(DriverKind::truck_if(is_truck)));
    let fastest = top_speed(total[Count::Trucks] == total[Count::Vehicles]);
    let slowest = top_speed(total[Count::Trucks] > 0);

    // Near capacity, it matters for good how the vehicles happen to be shared between the lanes.
    let lanes_lock =
        scenario.lanes > 1 && scenario.p < LEAST_NOISE && (0.8..1.5).contains(&(density * (1.0 + fastest)));

    // Slow starters keep a jam alive at densities where even traffic would never make one.
    let restart = 1.0 - scenario.standing_p();
    let jam_can_last = density > 0.5 * restart / (fastest + restart);
    let follows_closely = !matches!(scenario.motion_in_force(), Motion::Parallel | Motion::LaneByLane);
    let can_flow = follows_closely || density * (1.0 + slowest) <= 1.0;
    let has_two_flows = scenario.standing_p() > scenario.p && jam_can_last && can_flow;

    let is_at_onset = ONSET.contains(&(1.0 - Metric::CarSpeed.of(total) / scenario.free_speed(DriverKind::Car)));
    let is_too_short = steps < if is_at_onset { STEPS_AT_ONSET } else { FEWEST_STEPS };

    is_too_short || has_two_flows || lanes_lock
}
