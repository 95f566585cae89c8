//! When the marks look at the road. A watched road is looked at in every step, and a long run in every few.

use crate::model::{PerVehicle, RoadState, Vehicle};
use crate::scenario::Scenario;

/// It divides the steps that seal a platoon, that a mark waits for and that a stop counts for, so all keep their meaning.
const SAMPLING_INTERVAL: u8 = 6;

/// What is known of a vehicle since the last look.
#[derive(Clone, Copy, Default)]
struct Trace {
    cell: Option<u32>,
    /// A stop can be over in one step, so it is watched for in all of them.
    has_stood: bool,
}

#[derive(Clone)]
pub(super) struct Looks {
    /// Steps from one to the next.
    pub interval: u8,
    steps_to_skip: u8,
    /// Empty while every step is looked at, as the speeds then tell all.
    traces: PerVehicle<Trace>,
}

impl Default for Looks {
    fn default() -> Self {
        Self { interval: 1, steps_to_skip: 0, traces: PerVehicle::default() }
    }
}

impl Looks {
    /// On a very short road, too much would happen in between.
    pub fn sampling(scenario: &Scenario) -> Self {
        let is_long = scenario.length >= 4 * scenario.vmax * u32::from(SAMPLING_INTERVAL);
        Self { interval: if is_long { SAMPLING_INTERVAL } else { 1 }, ..Self::default() }
    }

    /// Counts a step, and tells whether it is looked at.
    pub fn is_due(&mut self, road: &RoadState) -> bool {
        self.steps_to_skip = self.steps_to_skip.checked_sub(1).unwrap_or(self.interval - 1);
        if self.interval > 1 {
            self.traces.follow(road.roster());
            for lane in road.lanes() {
                lane.vehicles().for_each(|vehicle| self.traces[vehicle.id].has_stood |= vehicle.speed == 0);
            }
        }
        self.is_fresh()
    }

    /// Whether the last step was looked at.
    pub fn is_fresh(&self) -> bool {
        self.steps_to_skip == self.interval - 1
    }

    /// The cells that a vehicle has moved since the last look.
    #[inline]
    pub fn travel(&self, road: &RoadState, vehicle: &Vehicle) -> u32 {
        let before = self.traces.get(vehicle.id).and_then(|trace| trace.cell);
        before.map_or(vehicle.speed * u32::from(self.interval), |cell| road.distance(cell, vehicle.cell))
    }

    /// Since the last look.
    #[inline]
    pub fn has_stood(&self, vehicle: &Vehicle) -> bool {
        self.traces.get(vehicle.id).map_or(vehicle.speed == 0, |trace| trace.has_stood)
    }

    pub fn finish(&mut self, road: &RoadState) {
        if self.interval > 1 {
            road.all_vehicles().for_each(|it| self.traces[it.id] = Trace { cell: Some(it.cell), has_stood: false });
        }
    }
}
