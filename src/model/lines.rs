//! The lines that wait outside an open road. A line is only a count, so it can grow for ever.
//!
//! Who arrives depends on the seed, the step and the line alone, and what kind they are on their place in the order of
//! arrival. So roads that share a seed get the same arrivals, however fast they let them in.

use super::random::{Dice, Purpose};
use super::vehicle::RAMP;
use crate::scenario::{DriverKind, Scenario};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Line {
    pub waiting: u64,
    /// So far. It is the first waiting vehicle's place in the order of arrival.
    pub entered: u64,
    /// The steps done when the last one had entered, or 0.
    pub last_entry: u64,
}

/// Everybody who has ever come to a road or gone from it, by hand too.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Ledger {
    pub arrived: u64,
    pub left: u64,
}

/// Lanes draw under their own numbers, and ramps under those from `RAMP` on.
pub(super) fn happens(dice: Dice, line: usize, probability: f64) -> bool {
    dice.happens(line as u32, probability)
}

pub(super) fn arrival_dice(seed: u64, step: u64) -> Dice {
    Dice::new(seed, step, Purpose::Placement).again()
}

/// Of the vehicle that is the `place`th to arrive at a line, from 0.
pub(super) fn kind_of(scenario: &Scenario, line: usize, place: u64) -> DriverKind {
    let for_trucks = arrival_dice(scenario.seed, place).again();
    if happens(for_trucks, line, scenario.trucks) {
        DriverKind::Truck
    } else if scenario.has_group() && happens(for_trucks.again(), line, scenario.group) {
        DriverKind::Member
    } else {
        DriverKind::Car
    }
}

/// One for each lane from the right, and then one for each ramp.
pub(super) fn line_count(scenario: &Scenario) -> usize {
    if scenario.is_open() { scenario.lanes as usize + scenario.ramps().count() } else { 0 }
}

/// The number under which the line at this position draws.
pub(super) fn number_of(scenario: &Scenario, position: usize) -> usize {
    position.checked_sub(scenario.lanes as usize).map_or(position, |ramp| RAMP + ramp)
}

/// The lines of a road whose settings change. Those who waited for a lane that is gone wait for the leftmost, and a
/// ramp keeps its line when it is moved.
pub(super) fn carried_over(lines: &[Line], old: &Scenario, new: &Scenario) -> Vec<Line> {
    let mut carried = vec![Line::default(); line_count(new)];
    if lines.is_empty() || carried.is_empty() {
        return carried;
    }
    let (of_lanes, of_ramps) = lines.split_at(old.lanes as usize);
    let (for_lanes, for_ramps) = carried.split_at_mut(new.lanes as usize);
    for (side, line) in of_lanes.iter().enumerate() {
        match for_lanes.get_mut(side) {
            Some(kept) => *kept = *line,
            None => for_lanes[new.lanes as usize - 1].waiting += line.waiting,
        }
    }
    let are_as_many = for_ramps.len() == of_ramps.len();
    for (position, (line, ramp)) in for_ramps.iter_mut().zip(new.ramps()).enumerate() {
        let former = old.ramps().position(|it| it.cells == ramp.cells).filter(|_| !are_as_many);
        *line = former.or(are_as_many.then_some(position)).map_or(*line, |former| of_ramps[former]);
    }
    carried
}
