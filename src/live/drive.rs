//! A person at the wheel of one vehicle, and their lap times. On an open road a lap is a trip from end to end.

use serde::Serialize;

use crate::model::{Controls, Road, VehicleId, Way};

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

    /// The brake stays as it is, and a turn of the wheel lasts one step. Whoever leaves an open road takes over the car
    /// nearest to its start, and the drive ends if there is none.
    pub(super) fn step(mut self, road: &mut Road) -> Option<Self> {
        let before = road.find(self.id)?;
        road.step_driven(self.id, self.controls);
        self.has_braked = self.controls.brakes;
        if let Some(departure) = road.turnover().departures.iter().find(|it| it.vehicle.id == self.id) {
            if let Some(trip) = departure.trip.filter(|_| departure.way == Way::End) {
                self.note_lap(trip as u32);
            }
            let next = road.rearmost_car()?;
            return Some(Self { last_lap: self.last_lap, best_lap: self.best_lap, ..Self::new(next.id) });
        }
        let after = road.find(self.id)?;
        if let Some(lane) = self.controls.steers_to.take() {
            self.was_blocked = after.lane != lane;
        }
        self.cells += road.distance(before.cell, after.cell);
        self.steps += 1;
        if self.cells >= road.scenario.length && !road.scenario.is_open() {
            let lap = std::mem::take(&mut self.steps);
            self.note_lap(lap);
            self.cells -= road.scenario.length;
        }
        Some(self)
    }

    fn note_lap(&mut self, steps: u32) {
        self.last_lap = Some(steps);
        self.best_lap = Some(self.best_lap.map_or(steps, |best| best.min(steps)));
    }
}
