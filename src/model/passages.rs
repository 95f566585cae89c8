//! Who moves into or past a detector, or an exit. It is noted move by move, as lane by lane a step can hold none or two.

use super::kernel::Lane;
use super::vehicle::Vehicle;
use crate::scenario::Scenario;

/// An event of the last step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Passage {
    /// Its position among the cells that are watched.
    pub detector: usize,
    /// As the move left it.
    pub vehicle: Vehicle,
}

#[derive(Clone, Default)]
pub(super) struct Passages {
    pub seen: Vec<Passage>,
    /// Those within one move of a watched cell, as they were before it, with the cells they have to go.
    approaching: Vec<(Passage, u32)>,
}

impl Passages {
    pub fn new(scenario: &Scenario) -> Self {
        let in_one_move = scenario.detectors().count() * scenario.vmax as usize;
        // Forward lane changes give each lane a second move.
        let moves = 2 * scenario.lanes as usize;
        Self { seen: Vec::with_capacity(moves * in_one_move), approaching: Vec::with_capacity(in_one_move) }
    }

    pub fn before_move(&mut self, scenario: &Scenario, watched: impl Iterator<Item = u32>, lane: &Lane) {
        let course = scenario.course();
        for (detector, cell) in watched.enumerate() {
            let last_cell = course.back(cell, 1);
            let to_go = |vehicle: Vehicle| (Passage { detector, vehicle }, course.gap(vehicle.cell, cell) + 1);
            let behind = lane.around(lane.at_or_behind(last_cell), Lane::behind).map(to_go);
            self.approaching.extend(behind.take_while(|&(_, cells)| cells <= scenario.vmax));
        }
    }

    pub fn after_move(&mut self, scenario: &Scenario, lane: &Lane) {
        let course = scenario.course();
        for (Passage { detector, vehicle: before }, to_go) in self.approaching.drain(..) {
            let farthest = lane.at_or_behind(course.forward(before.cell, scenario.vmax));
            let now = lane.around(farthest, Lane::behind).find(|vehicle| vehicle.id == before.id);
            let has_passed = |now: &Vehicle| course.distance(before.cell, now.cell) >= to_go;
            self.seen.extend(now.filter(has_passed).map(|vehicle| Passage { detector, vehicle }));
        }
    }

    /// For a vehicle that has come from before the start of an open road.
    pub fn note_entry(&mut self, watched: impl Iterator<Item = u32>, vehicle: Vehicle) {
        let passed = watched.enumerate().filter(|&(_, cell)| cell <= vehicle.cell);
        self.seen.extend(passed.map(|(detector, _)| Passage { detector, vehicle }));
    }
}
