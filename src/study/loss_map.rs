//! What trucks cost the cars, over a grid of truck fractions and of densities, or of arrivals on an open road.

use super::chart::{Aspect, Axis, ChartKind, CurveName, Effort};
use super::panel::{shortened, warmup_to_fill};
use super::trials::{Line, Stage, Trial, Trials};
use crate::measure::metric::Metric;
use crate::measure::settling::ENOUGH_RUNS;
use crate::scenario::Scenario;

/// All have a length that strides of 4 and 2 end on.
pub const DENSITIES: [f64; 13] = [0.02, 0.04, 0.06, 0.08, 0.1, 0.12, 0.14, 0.16, 0.18, 0.2, 0.24, 0.28, 0.32];
/// From 150 to 1,950 vehicles an hour.
pub const INFLOWS: [f64; 13] =
    [0.0417, 0.0833, 0.125, 0.1667, 0.2083, 0.25, 0.2917, 0.3333, 0.375, 0.4167, 0.4583, 0.5, 0.5417];
const TRUCKS: [f64; 9] = [0.01, 0.02, 0.03, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5];

fn at_density(road: &Scenario, density: f64) -> Option<Trial> {
    // Dense traffic settles and averages quickly.
    let steps = (6000.0 * (0.1 / density).min(1.0).powi(2)) as u64;
    let effort = Effort { warmup: steps, steps, repeats: ENOUGH_RUNS as usize };
    Some(Trial::new(density, road.with_density(density).checked().ok()?, effort))
}

fn at_inflow(road: &Scenario, inflow: f64) -> Option<Trial> {
    let effort = Effort { warmup: 1000 + warmup_to_fill(road), steps: 3000, repeats: ENOUGH_RUNS as usize };
    Some(Trial::new(inflow, Scenario { inflow: Some(inflow), ..road.clone() }.checked().ok()?, effort))
}

/// A line for each truck fraction, from coarse to fine. A ring loses speed, and an open road time, in its lines too.
pub fn loss_map(road: &Scenario) -> Trials {
    let road = shortened(&road.without_trucks());
    let line = |trucks: f64| {
        let road = Scenario { trucks, ..road.clone() };
        let trials = match road.is_open() {
            true => INFLOWS.map(|inflow| at_inflow(&road, inflow)),
            false => DENSITIES.map(|density| at_density(&road, density)),
        };
        Line {
            name: CurveName::Aspects { aspects: vec![Aspect::Trucks] },
            trials: trials.into_iter().flatten().collect(),
        }
    };
    let coarse = [4, 2].map(|stride| Stage { stride, ..Stage::full(1) });
    let stages = coarse.into_iter().chain((1..=ENOUGH_RUNS).map(Stage::full)).collect();
    let loss = if road.is_open() { Metric::TripLoss } else { Metric::SpeedLoss };
    Trials::new(ChartKind::Sweep, Axis::of_traffic_on(&road), &[loss], TRUCKS.map(line).into(), stages)
}
