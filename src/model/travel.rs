//! The cells moved in a step. They are the sum of the speeds after it, except lane by lane, where a vehicle can miss
//! its move, get two, or make it on another lane than the one it ends on.

use std::ops::{AddAssign, Sub};

use super::kernel::{Lane, SpeedTotals};
use super::roster::PerVehicle;
use super::vehicle::{Carryover, Vehicle};

/// On one lane.
#[derive(Clone, Copy, Default)]
pub struct Travel {
    pub cells: u32,
    /// The trucks' part of them, and the members'.
    pub truck_cells: u32,
    pub member_cells: u32,
}

impl From<Vehicle> for Travel {
    fn from(Vehicle { speed, kind, .. }: Vehicle) -> Self {
        let part = |is_of_kind: bool| speed * u32::from(is_of_kind);
        Self { cells: speed, truck_cells: part(kind.is_truck()), member_cells: part(kind.is_member()) }
    }
}

impl Travel {
    /// Of a lane on which everybody has moved once.
    pub fn by_speeds(totals: SpeedTotals, member_cells: u32) -> Self {
        Self { cells: totals.speed, truck_cells: totals.truck_speed, member_cells }
    }

    /// Of the vehicles that have taken their next move early.
    pub(super) fn in_advance(lane: &Lane, carryovers: &PerVehicle<Carryover>) -> Self {
        let mut travel = Self::default();
        if !carryovers.is_empty() {
            for vehicle in lane.vehicles().filter(|vehicle| carryovers[vehicle.id].has_advanced) {
                travel += vehicle.into();
            }
        }
        travel
    }
}

impl AddAssign for Travel {
    fn add_assign(&mut self, more: Self) {
        self.cells += more.cells;
        self.truck_cells += more.truck_cells;
        self.member_cells += more.member_cells;
    }
}

impl Sub for Travel {
    type Output = Self;

    fn sub(self, part: Self) -> Self {
        Self {
            cells: self.cells - part.cells,
            truck_cells: self.truck_cells - part.truck_cells,
            member_cells: self.member_cells - part.member_cells,
        }
    }
}
