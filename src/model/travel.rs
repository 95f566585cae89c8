//! The cells moved in a step. They are the sum of the speeds after it, except lane by lane, where a vehicle can miss
//! its move, get two, or make it on another lane than the one it ends on.

use std::ops::{AddAssign, Sub};

use super::kernel::{Lane, SpeedTotals};
use super::roster::PerVehicle;
use super::vehicle::Carryover;

/// On one lane.
#[derive(Clone, Copy, Default)]
pub struct Travel {
    pub cells: u32,
    /// The trucks' part of them.
    pub truck_cells: u32,
}

impl From<SpeedTotals> for Travel {
    fn from(totals: SpeedTotals) -> Self {
        Self { cells: totals.speed, truck_cells: totals.truck_speed }
    }
}

impl Travel {
    /// Of the vehicles that have taken their next move early.
    pub(super) fn in_advance(lane: &Lane, carryovers: &PerVehicle<Carryover>) -> Self {
        let mut travel = Self::default();
        if !carryovers.is_empty() {
            for vehicle in lane.vehicles().filter(|vehicle| carryovers[vehicle.id].has_advanced) {
                travel +=
                    Self { cells: vehicle.speed, truck_cells: if vehicle.is_truck() { vehicle.speed } else { 0 } };
            }
        }
        travel
    }
}

impl AddAssign for Travel {
    fn add_assign(&mut self, more: Self) {
        self.cells += more.cells;
        self.truck_cells += more.truck_cells;
    }
}

impl Sub for Travel {
    type Output = Self;

    fn sub(self, part: Self) -> Self {
        Self { cells: self.cells - part.cells, truck_cells: self.truck_cells - part.truck_cells }
    }
}
