//! The present moment of a road in numbers, smoothed so that they can be read.

use serde::Serialize;

use crate::measure::metric::Metric;
use crate::measure::tally::{Count, Tally};

/// Steps over which the values fade: those that are shown, and those that a blame rests on.
const MEMORY: f64 = 5.0;
const LONG_MEMORY: f64 = 40.0;

/// The cars' mean speed on a road and on its counterparts.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Speeds {
    pub cars: f64,
    pub without_trucks: f64,
    /// Without things and breakdowns.
    pub without_obstacles: f64,
    pub without_limits: f64,
    pub without_hills: f64,
    pub without_ramps: f64,
    pub without_group: f64,
    /// On the road itself: of the cars outside the group, or of all where there is none.
    pub others: f64,
}

pub(super) fn blend(old: f64, new: f64, memory: f64) -> f64 {
    if old.is_finite() { old + (new - old) / memory } else { new }
}

impl Speeds {
    fn of(step: &Tally) -> Self {
        let cars = step.get(Count::Vehicles) - step.get(Count::Trucks);
        // An open road can be without the vehicles that a speed is of, for a moment.
        let finite_or_own = |speed: f64| if speed.is_finite() { speed } else { Metric::CarSpeed.of(step) };
        Self {
            cars: Metric::CarSpeed.of(step),
            without_trucks: finite_or_own(Metric::SpeedWithoutTrucks.of(step)),
            without_obstacles: step.get(Count::ClearedCarSpeed) / cars,
            without_limits: step.get(Count::UnlimitedCarSpeed) / cars,
            without_hills: step.get(Count::LevelCarSpeed) / cars,
            without_ramps: step.get(Count::RamplessCarSpeed) / cars,
            without_group: step.get(Count::AlikeCarSpeed) / cars,
            others: finite_or_own(Metric::OthersSpeed.of(step)),
        }
    }

    fn towards(self, new: Self, memory: f64) -> Self {
        Self {
            cars: blend(self.cars, new.cars, memory),
            without_trucks: blend(self.without_trucks, new.without_trucks, memory),
            without_obstacles: blend(self.without_obstacles, new.without_obstacles, memory),
            without_limits: blend(self.without_limits, new.without_limits, memory),
            without_hills: blend(self.without_hills, new.without_hills, memory),
            without_ramps: blend(self.without_ramps, new.without_ramps, memory),
            without_group: blend(self.without_group, new.without_group, memory),
            others: blend(self.others, new.others, memory),
        }
    }
}

/// Not finite where there is nothing to measure.
#[derive(Clone, Copy)]
pub struct Present {
    pub speeds: Speeds,
    pub lately: Speeds,
    pub standing_share: f64,
    /// Of the last step alone.
    pub stranded: u32,
    /// Since the last change.
    steps: f64,
}

impl Present {
    pub fn of(step: &Tally) -> Self {
        let speeds = Speeds::of(step);
        let standing_share = Metric::StandingShare.of(step);
        Self { speeds, lately: speeds, standing_share, stranded: step[Count::Stranded] as u32, steps: 0.0 }
    }

    pub fn after(&self, step: &Tally) -> Self {
        let new = Self::of(step);
        Self {
            speeds: self.speeds.towards(new.speeds, MEMORY),
            lately: self.lately.towards(new.speeds, (MEMORY + self.steps / 2.0).min(LONG_MEMORY)),
            standing_share: blend(self.standing_share, new.standing_share, MEMORY),
            stranded: new.stranded,
            steps: self.steps + 1.0,
        }
    }
}

impl Default for Present {
    fn default() -> Self {
        Self::of(&Tally::default())
    }
}
