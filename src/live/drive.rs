//! A person at the wheel of one vehicle, and their lap times. On an open road a lap is a trip from end to end.

use serde::Serialize;

use crate::model::{Controls, Road, RoadState, VehicleId, Way};

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Drive {
    pub id: VehicleId,
    /// Of the lap under way.
    pub cells: u32,
    pub steps: u32,
    /// On an open road, only a trip from its start counts.
    pub is_timed: bool,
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
    /// A lap begins where the wheel is taken, and a trip where the vehicle entered.
    pub(super) fn of(id: VehicleId, road: &RoadState) -> Option<Self> {
        let vehicle = road.find(id)?;
        let is_open = road.scenario.is_open();
        let trip_start = road.trip_start(id).filter(|_| is_open);
        Some(Self {
            id,
            cells: if is_open { vehicle.cell } else { 0 },
            steps: trip_start.map_or(0, |start| (road.step - start) as u32),
            is_timed: !is_open || trip_start.is_some(),
            last_lap: None,
            best_lap: None,
            was_blocked: false,
            has_braked: false,
            controls: Controls::default(),
        })
    }

    /// Laps and trips cannot be compared, so the times go when the road is opened or closed.
    pub(super) fn after_change(self, was_open: bool, road: &RoadState) -> Option<Self> {
        let afresh = Self { controls: self.controls, ..Self::of(self.id, road)? };
        Some(match (was_open, road.scenario.is_open()) {
            (false, false) => self,
            (true, true) => afresh.with_times_of(self),
            _ => afresh,
        })
    }

    fn with_times_of(self, Self { last_lap, best_lap, .. }: Self) -> Self {
        Self { last_lap, best_lap, ..self }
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
            return Some(Self::of(road.rearmost_car()?.id, road)?.with_times_of(self));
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
