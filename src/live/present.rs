//! The present moment of a road in numbers, smoothed over a few steps so that they can be read.

use crate::measure::metric::Metric;
use crate::measure::tally::{Count, Tally};

/// Steps over which the values fade.
const MEMORY: f64 = 5.0;

/// Not finite where there is nothing to measure.
#[derive(Clone, Copy)]
pub struct Present {
    pub car_speed: f64,
    pub speed_without_trucks: f64,
    pub standing_share: f64,
    /// Of the last step alone.
    pub stranded: u32,
}

impl Present {
    pub fn of(step: &Tally) -> Self {
        let [car_speed, speed_without_trucks, standing_share] =
            [Metric::CarSpeed, Metric::SpeedWithoutTrucks, Metric::StandingShare].map(|metric| metric.of(step));
        Self { car_speed, speed_without_trucks, standing_share, stranded: step[Count::Stranded] as u32 }
    }

    pub fn after(&self, step: &Tally) -> Self {
        let (new, blend) =
            (Self::of(step), |old: f64, new: f64| if old.is_finite() { old + (new - old) / MEMORY } else { new });
        Self {
            car_speed: blend(self.car_speed, new.car_speed),
            speed_without_trucks: blend(self.speed_without_trucks, new.speed_without_trucks),
            standing_share: blend(self.standing_share, new.standing_share),
            stranded: new.stranded,
        }
    }
}

impl Default for Present {
    fn default() -> Self {
        Self::of(&Tally::default())
    }
}
