//! The speed that cars lose to trucks, over a grid of densities and truck fractions.

use super::chart::{Aspect, ChartKind, CurveName, Dimension, Effort};
use super::panel::shortened;
use super::trials::{Line, Stage, Trial, Trials};
use crate::measure::metric::Metric;
use crate::measure::settling::ENOUGH_RUNS;
use crate::scenario::Scenario;

/// Both have a length that strides of 4 and 2 end on.
pub const DENSITIES: [f64; 13] = [0.02, 0.04, 0.06, 0.08, 0.1, 0.12, 0.14, 0.16, 0.18, 0.2, 0.24, 0.28, 0.32];
const TRUCKS: [f64; 9] = [0.01, 0.02, 0.03, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5];

/// A line for each truck fraction, from coarse to fine. An open road gets the map of its ring.
pub fn loss_map(road: &Scenario) -> Trials {
    let road = shortened(&road.as_ring().without_trucks());
    let line = |trucks: f64| {
        let trial = |density: f64| {
            // Dense traffic settles and averages quickly.
            let steps = (6000.0 * (0.1 / density).min(1.0).powi(2)) as u64;
            let effort = Effort { warmup: steps, steps, repeats: ENOUGH_RUNS as usize };
            Some(Trial::new(density, Scenario { trucks, ..road.with_density(density) }.checked().ok()?, effort))
        };
        let name = CurveName::Aspects { aspects: vec![Aspect::Trucks] };
        Line { name, trials: DENSITIES.into_iter().filter_map(trial).collect() }
    };
    let coarse = [4, 2].map(|stride| Stage { stride, ..Stage::full(1) });
    let stages = coarse.into_iter().chain((1..=ENOUGH_RUNS).map(Stage::full)).collect();
    Trials::new(ChartKind::Sweep, Dimension::Density.into(), &[Metric::SpeedLoss], TRUCKS.map(line).into(), stages)
}
