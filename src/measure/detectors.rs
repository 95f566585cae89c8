//! What detectors count: vehicles and their speeds, by lane and kind.

use serde::{Deserialize, Serialize};

use crate::model::{Road, Vehicle};
use crate::scenario::DriverKind;
use crate::scenario::keys::MOST_LANES;

/// Vehicles that have passed, and the sum of their speeds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Passed {
    pub vehicles: u64,
    speeds: u64,
}

impl Passed {
    fn and(self, other: Self) -> Self {
        Self { vehicles: self.vehicles + other.vehicles, speeds: self.speeds + other.speeds }
    }

    pub fn mean_speed(self) -> Option<f64> {
        (self.vehicles > 0).then(|| self.speeds as f64 / self.vehicles as f64)
    }
}

/// Of one detector, over some steps.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Counts {
    pub steps: u64,
    /// Each by kind.
    by_lane: [[Passed; DriverKind::SIZES.len()]; MOST_LANES],
}

impl Counts {
    /// Adds the step that `road` has just made, for the detector at this position among the scenario's.
    pub fn observe(&mut self, road: &Road, detector: usize) {
        self.steps += 1;
        for passage in road.passages().iter().filter(|passage| passage.detector == detector) {
            let Vehicle { lane, kind, speed, .. } = passage.vehicle;
            let passed = &mut self.by_lane[lane][usize::from(kind.is_truck())];
            *passed = passed.and(Passed { vehicles: 1, speeds: speed.into() });
        }
    }

    pub fn add(&mut self, other: &Self) {
        self.steps += other.steps;
        let both = self.by_lane.as_flattened_mut().iter_mut().zip(other.by_lane.as_flattened());
        both.for_each(|(own, more)| *own = own.and(*more));
    }

    pub fn of_kind(&self, lane: usize, kind: DriverKind) -> Passed {
        self.by_lane[lane][usize::from(kind.is_truck())]
    }

    pub fn on_lane(&self, lane: usize) -> Passed {
        self.by_lane[lane].into_iter().fold(Passed::default(), Passed::and)
    }

    pub fn total(&self) -> Passed {
        self.by_lane.as_flattened().iter().copied().fold(Passed::default(), Passed::and)
    }

    /// Vehicles per step and lane.
    pub fn flow(&self, lanes: u32) -> f64 {
        self.total().vehicles as f64 / (self.steps.max(1) as f64 * f64::from(lanes))
    }

    /// Flow over mean speed, as on a motorway. Standing vehicles pass no detector, so it is too low in a jam.
    pub fn density(&self, lanes: u32) -> Option<f64> {
        self.total().mean_speed().map(|speed| self.flow(lanes) / speed)
    }
}
