//! How far one watched vehicle has driven, and how much time it has lost on the way.

use serde::Serialize;

use crate::model::{PerVehicle, RoadState, Vehicle, VehicleId};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Trip {
    pub id: VehicleId,
    pub steps: u64,
    pub cells: u64,
    /// The steps that it would have saved at its top speed, under the limits and hills that it met.
    pub lost: f64,
}

/// The vehicles that were moved by hand after a step, each with the cell that it was taken from. Being dragged is
/// no part of a trip.
#[derive(Clone, Default)]
pub(super) struct Displacements(Vec<(VehicleId, u32)>);

impl Displacements {
    pub fn note_change(&mut self, before: &RoadState, after: &RoadState) {
        let mut cells: PerVehicle<Option<u32>> = PerVehicle::default();
        cells.follow(before.roster());
        before.all_vehicles().for_each(|vehicle| cells[vehicle.id] = Some(vehicle.cell));
        cells.follow(after.roster());
        let displaced = |vehicle: Vehicle| Some((vehicle.id, cells[vehicle.id].filter(|&cell| cell != vehicle.cell)?));
        self.0.extend(after.all_vehicles().filter_map(displaced));
    }

    /// The cell to which the step itself took a vehicle.
    fn arrival(&self, vehicle: Vehicle) -> u32 {
        self.0.iter().find(|(id, _)| *id == vehicle.id).map_or(vehicle.cell, |&(_, cell)| cell)
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.0[..])
    }
}

impl Trip {
    /// There is none for a vehicle that is not on the road.
    pub(super) fn starting(id: VehicleId, road: &RoadState) -> Option<Self> {
        road.find(id).map(|_| Self { id, ..Self::default() })
    }

    /// With the step from `before` to `now`. It starts afresh if its id has gone to another vehicle.
    pub(super) fn after(self, before: &RoadState, now: &RoadState, displacements: &Displacements) -> Option<Self> {
        let vehicle = now.find(self.id)?;
        let is_the_same = now.roster().still_has(before.roster().track(self.id));
        let Some(earlier) = before.find(self.id).filter(|_| is_the_same) else { return Self::starting(self.id, now) };
        // On the shortest rings a move can be more than a lap.
        let has_lapped = vehicle.speed >= before.course().lap();
        let moved =
            if has_lapped { vehicle.speed } else { before.distance(earlier.cell, displacements.arrival(vehicle)) };
        let top_speed = before.scenario.top_speed_at(earlier.cell, earlier.kind);
        Some(Self {
            steps: self.steps + 1,
            cells: self.cells + u64::from(moved),
            lost: self.lost + (1.0 - f64::from(moved) / f64::from(top_speed)),
            ..self
        })
    }
}
