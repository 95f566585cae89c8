//! What detectors count: vehicles and their speeds, by lane and kind.

use serde::{Deserialize, Serialize};

use super::estimate::{Errors, Estimate, jackknife_error_of};
use super::tally::{Count, Tally};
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

/// For each detector of a scenario, its counts in each block of a run.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct DetectorBlocks(Vec<Vec<Counts>>);

impl DetectorBlocks {
    pub fn observe(&mut self, road: &Road, block: usize) {
        self.0.resize(road.scenario.detectors().count(), Vec::new());
        for (detector, blocks) in self.0.iter_mut().enumerate() {
            blocks.resize(block + 1, Counts::default());
            blocks[block].observe(road, detector);
        }
    }

    pub fn of(&self, detector: usize) -> &[Counts] {
        &self.0[detector]
    }
}

/// What can be read from one detector.
#[derive(Clone, Copy)]
pub enum Reading {
    Flow,
    Speed,
    Density,
    /// In all runs together.
    Counted {
        lane: usize,
        kind: DriverKind,
    },
    SpeedOf {
        lane: usize,
        kind: DriverKind,
    },
}

impl Reading {
    fn tally(self, counts: &Counts) -> Tally {
        let passed = match self {
            Self::Flow | Self::Speed | Self::Density => counts.total(),
            Self::Counted { lane, kind } | Self::SpeedOf { lane, kind } => counts.of_kind(lane, kind),
        };
        let mut tally = Tally::default();
        tally.add(Count::Steps, counts.steps);
        tally.add(Count::Passed, passed.vehicles);
        tally.add(Count::Speed, passed.speeds);
        tally
    }

    /// From the blocks of each run, with its error found as that of a metric is.
    pub fn estimate(self, runs: &[&[Counts]], lanes: u32, errors: Errors) -> Option<Estimate> {
        let runs: Vec<Vec<Tally>> =
            runs.iter().map(|run| run.iter().map(|block| self.tally(block)).collect()).collect();
        let totals: Vec<Tally> = runs.iter().map(Tally::total).collect();
        let across_runs = |block: usize| Tally::total(runs.iter().map(|run| &run[block]));
        let blocks: Vec<Tally> = (0..runs.first()?.len()).map(across_runs).collect();
        let all_steps = Tally::total(&totals).get(Count::Steps);
        let value = |tally: &Tally| {
            let flow = tally.get(Count::Passed) / (tally.get(Count::Steps) * f64::from(lanes));
            let speed = tally.per(Count::Speed, Count::Passed);
            match self {
                Self::Flow => flow,
                Self::Speed | Self::SpeedOf { .. } => speed,
                Self::Density => flow / speed,
                Self::Counted { .. } => tally.get(Count::Passed) * (all_steps / tally.get(Count::Steps)),
            }
        };
        let estimate = Estimate::of_value(value, &blocks, &totals)?;
        let is_between_runs = errors == Errors::BetweenRuns && totals.len() > 1;
        Some(if is_between_runs {
            Estimate { error: jackknife_error_of(value, &totals), ..estimate }
        } else {
            estimate
        })
    }
}
