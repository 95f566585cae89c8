//! Whether a measurement has settled: whether its mean and error can be taken for those of the setting.

use serde::Serialize;

use super::estimate::jackknife_error;
use super::metric::Metric;
use super::tally::{Count, Tally};
use crate::model::rules::Motion;
use crate::scenario::{DriverKind, Scenario};

/// From this many runs on, their spread is a fair measure of the error, whatever state each is stuck in.
pub const ENOUGH_RUNS: u64 = 5;
/// Jams shuffle the trucks. Once they have cost a truck this many cells, the order it started in is forgotten.
const SHUFFLING_CELLS: f64 = 1500.0;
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
        } else if runs < ENOUGH_RUNS && has_slow_states(scenario, &Tally::total(blocks), runs) {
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
    let (early, late) = blocks.split_at(blocks.len() / 2);
    let [before, after] = [early, late].map(|half| Metric::Flow.of(&Tally::total(half)));
    let noise =
        jackknife_error(Metric::Flow, early).unwrap_or(0.0).hypot(jackknife_error(Metric::Flow, late).unwrap_or(0.0));
    let drift = (after - before).abs();
    let cycle_share = cycle as f64 / Tally::total(early).get(Count::Steps).max(1.0);
    cycle_share > 1.0 / FEWEST_CYCLES || (drift > (0.01 + cycle_share / 2.0) * after && drift > 3.0 * noise)
}

/// A run that is stuck in one state looks perfectly steady, so this goes by what is known to make such states.
pub fn has_slow_states(scenario: &Scenario, total: &Tally, runs: u64) -> bool {
    let steps = total[Count::Steps] / u128::from(runs.max(1));
    let (vehicles, trucks) = (total.per(Count::Vehicles, Count::Steps), total.per(Count::Trucks, Count::Steps));
    let density = total.per(Count::Vehicles, Count::Cells);
    if density == 0.0 || density == 1.0 {
        return false;
    }
    let (car_top, truck_top) = (f64::from(scenario.vmax), f64::from(scenario.top_speed(DriverKind::Truck)));
    let is_mixed = trucks > 0.0 && trucks < vehicles && truck_top < car_top;
    let is_quiet = scenario.p < LEAST_NOISE;

    // Trucks with open road keep their distances for ages, and with them their plugs, or their lack of any.
    let cells_lost = (truck_top - scenario.p - Metric::TruckSpeed.of(total)) * steps as f64;
    let trucks_keep_order = is_mixed && (trucks > 1.0 || is_quiet) && cells_lost < SHUFFLING_CELLS;
    // Near capacity, it matters for good how the vehicles happen to be shared between the lanes.
    let fullness = density * (1.0 + if trucks < vehicles { car_top } else { truck_top });
    let lanes_lock = is_quiet && (0.8..1.5).contains(&fullness);

    // Slow starters keep a jam alive at densities where even traffic would never make one.
    let restart = 1.0 - scenario.standing_p();
    let jam_can_last = density > 0.5 * restart / (car_top + restart);
    let follows_closely = !matches!(scenario.motion_in_force(), Motion::Parallel | Motion::LaneByLane);
    let can_flow = follows_closely || density * (1.0 + if is_mixed { truck_top } else { car_top }) <= 1.0;
    let has_two_flows = scenario.standing_p() > scenario.p && jam_can_last && can_flow;

    let is_at_onset = ONSET.contains(&(1.0 - Metric::CarSpeed.of(total) / (car_top - scenario.p)));
    let is_too_short = steps < if is_at_onset { STEPS_AT_ONSET } else { FEWEST_STEPS };

    is_too_short || has_two_flows || (scenario.lanes > 1 && (trucks_keep_order || lanes_lock))
}
