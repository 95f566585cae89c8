//! Standing jams: rows of two or more vehicles that stand bumper to bumper on one lane.
//!
//! The speed of their fronts is taken from the jams that are there before a step, whatever becomes of them in it.
//! Taking it from those that outlive the step would favour the fronts that stay where they are.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::histogram::Histogram;
use super::tally::{Count, Tally};
use crate::model::{Lane, RoadState, Vehicle};
use crate::scenario::{Stretch, Thing};

/// In steps.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct JamLifetimes {
    /// Seen from its first step to its last.
    pub whole: Histogram,
    /// It was there at the first look or at the last, so it lived at least this long.
    pub partial: Histogram,
}

impl JamLifetimes {
    pub fn add(&mut self, other: &Self) {
        self.whole.add(&other.whole);
        self.partial.add(&other.partial);
    }
}

/// It is kept small, since a long road has thousands.
#[derive(Clone, Copy)]
struct Jam {
    lane: u8,
    cells: Stretch,
    age: u32,
    is_seen_from_birth: bool,
    /// Its first driver has room, a working vehicle and no red light.
    can_drive_off: bool,
    /// Known a step later: the cells from its front back to the first in which somebody still stands,
    retreat: u32,
    /// and the longest of the new jams that share a cell with it.
    heir: Option<u32>,
}

#[derive(Clone, Default)]
pub(super) struct JamTracker {
    /// By lane, and then by the cell of the front.
    jams: Vec<Jam>,
    earlier: Vec<Jam>,
    has_looked: bool,
}

fn stands(lane: &Lane, index: usize) -> bool {
    lane.vehicle(index).speed == 0
}

fn stands_behind_another(lane: &Lane, index: usize) -> bool {
    stands(lane, index) && lane.gap(index) == 0 && stands(lane, lane.ahead_of(index))
}

/// The indices of a row of standing vehicles, from its front backwards.
fn row_behind(lane: &Lane, front: usize) -> impl Iterator<Item = usize> {
    let next =
        move |&index: &usize| Some(lane.behind(index)).filter(|&it| it != front && stands_behind_another(lane, it));
    std::iter::successors(Some(front), next)
}

/// A lane that stands all around is one row, and any vehicle will do as its front.
fn fronts(lane: &Lane) -> impl Iterator<Item = usize> {
    let is_closed_row = !lane.is_empty() && (0..lane.len()).all(|index| stands_behind_another(lane, index));
    let fronts = (0..lane.len()).filter(|&index| stands(lane, index) && !stands_behind_another(lane, index));
    fronts.chain(is_closed_row.then_some(0))
}

fn can_drive_off(road: &RoadState, lane: &Lane, front: usize) -> bool {
    let vehicle = lane.vehicle(front);
    let stops_it = |thing: &Thing| thing.is_red_at(road.step) && road.distance(vehicle.cell, thing.cells().from) == 1;
    road.gap(lane, front) > 0 && !vehicle.broken && !road.scenario.things.iter().any(stops_it)
}

/// Only the first jam of a lane can reach back across the seam.
fn jam_around(jams: &mut [Jam], vehicle: Vehicle) -> Option<&mut Jam> {
    let lane = vehicle.lane as u8;
    let first_from = |cell: u32| jams.partition_point(|jam| (jam.lane, jam.cells.to) < (lane, cell));
    let holds_it = |jam: &Jam| jam.lane == lane && jam.cells.contains(vehicle.cell);
    let found = [vehicle.cell, 0].into_iter().map(first_from).find(|&index| jams.get(index).is_some_and(holds_it))?;
    Some(&mut jams[found])
}

impl JamTracker {
    pub fn observe(&mut self, road: &RoadState, tally: &mut Tally, lifetimes: &mut JamLifetimes) {
        std::mem::swap(&mut self.jams, &mut self.earlier);
        self.jams.clear();
        for lane in road.lanes() {
            fronts(lane).for_each(|front| self.take_row(road, lane, front));
        }
        self.hand_on_ages(lifetimes);
        self.has_looked = true;
        for jam in &self.jams {
            tally.add(Count::Jams, 1u32);
            tally.add(Count::JamCells, road.course().cells_in(jam.cells));
        }
        for jam in self.earlier.iter().filter(|jam| jam.can_drive_off) {
            tally.add(Count::JamFronts, 1u32);
            tally.add(Count::JamRetreat, jam.retreat);
        }
    }

    /// A vehicle that stands alone is no jam, but may be what is left of one.
    fn take_row(&mut self, road: &RoadState, lane: &Lane, front: usize) {
        let first = lane.vehicle(front);
        let length = row_behind(lane, front).count() as u32;
        let heir = (length > 1).then_some(self.jams.len() as u32);
        self.jams.extend(heir.map(|_| Jam {
            lane: first.lane as u8,
            cells: Stretch { from: road.course().back(first.cell, length - 1), to: first.cell },
            age: 1,
            is_seen_from_birth: self.has_looked,
            can_drive_off: can_drive_off(road, lane, front),
            retreat: length,
            heir: None,
        }));
        for vehicle in row_behind(lane, front).map(|index| lane.vehicle(index)) {
            let Some(earlier) = jam_around(&mut self.earlier, vehicle) else { continue };
            earlier.retreat = earlier.retreat.min(road.distance(vehicle.cell, earlier.cells.to));
            if earlier.heir.is_none_or(|other| road.course().cells_in(self.jams[other as usize].cells) < length) {
                earlier.heir = heir;
            }
        }
    }

    /// Where jams merge, the oldest lives on.
    fn hand_on_ages(&mut self, lifetimes: &mut JamLifetimes) {
        self.earlier.sort_by_key(|jam| Reverse(jam.age));
        for jam in &self.earlier {
            match jam.heir.map(|heir| &mut self.jams[heir as usize]).filter(|heir| heir.age == 1) {
                Some(heir) => {
                    heir.age = jam.age.saturating_add(1);
                    heir.is_seen_from_birth = jam.is_seen_from_birth;
                }
                None if jam.is_seen_from_birth => lifetimes.whole.record(jam.age),
                None => lifetimes.partial.record(jam.age),
            }
        }
    }

    /// The ages of those that still stand.
    pub fn ongoing(&self) -> impl Iterator<Item = u32> + '_ {
        self.jams.iter().map(|jam| jam.age)
    }
}
