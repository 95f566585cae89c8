//! A person at the wheel of one vehicle, and their lap times.

use serde::Serialize;

use crate::model::{Controls, Road, VehicleId};

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Drive {
    pub id: VehicleId,
    /// Of the lap under way.
    pub cells: u32,
    pub steps: u32,
    /// In steps.
    pub last_lap: Option<u32>,
    pub best_lap: Option<u32>,
    /// The last attempt to steer met a vehicle or a closed cell alongside.
    pub was_blocked: bool,
    /// In the last step.
    pub has_braked: bool,
    #[serde(skip)]
    pub controls: Controls,
}

impl Drive {
    pub fn new(id: VehicleId) -> Self {
        Self {
            id,
            cells: 0,
            steps: 0,
            last_lap: None,
            best_lap: None,
            was_blocked: false,
            has_braked: false,
            controls: Controls::default(),
        }
    }

    /// The brake stays as it is, and a turn of the wheel lasts one step.
    pub(super) fn step(&mut self, road: &mut Road) {
        let before = road.find(self.id);
        road.step_driven(self.id, self.controls);
        self.has_braked = self.controls.brakes;
        let Some((before, after)) = before.zip(road.find(self.id)) else { return };
        if let Some(lane) = self.controls.steers_to.take() {
            self.was_blocked = after.lane != lane;
        }
        self.cells += road.distance(before.cell, after.cell);
        self.steps += 1;
        if self.cells >= road.scenario.length {
            let lap = std::mem::take(&mut self.steps);
            self.last_lap = Some(lap);
            self.best_lap = Some(self.best_lap.map_or(lap, |best| best.min(lap)));
            self.cells -= road.scenario.length;
        }
    }
}
