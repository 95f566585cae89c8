//! Which car stands for its road in Compare's race.

use crate::model::{Road, RoadState, VehicleId};

/// Only so many of the lowest ids are candidates.
const MOST_CANDIDATES: usize = 2000;
/// The trial covers the first half minute of watching, or less where that would take more than so many moves.
const TRIAL_STEPS: usize = 300;
const MOST_MOVES: usize = 200_000;

/// By id: how far a car strays from the distance that the road's cars drive on average, in a trial run from `start`.
/// It is the sum of squares over the steps, and infinite for an id that is no car.
pub fn strayings(start: &RoadState) -> Vec<f64> {
    let candidates = start.roster().id_bound().min(MOST_CANDIDATES);
    let mut strayings = vec![f64::INFINITY; candidates];
    for car in start.vehicles().filter(|vehicle| !vehicle.is_truck()) {
        strayings.get_mut(car.id.0 as usize).into_iter().for_each(|straying| *straying = 0.0);
    }
    let mut leads = vec![0.0; candidates];
    let mut road = Road::resume(start);
    for _ in 0..TRIAL_STEPS.min(MOST_MOVES / start.vehicle_count().max(1)) {
        road.step();
        let cars = || road.vehicles().filter(|vehicle| !vehicle.is_truck());
        let mean_speed = cars().map(|car| f64::from(car.speed)).sum::<f64>() / cars().count() as f64;
        for car in cars() {
            let VehicleId(id) = car.id;
            let Some(lead) = leads.get_mut(id as usize) else { continue };
            *lead += f64::from(car.speed) - mean_speed;
            strayings[id as usize] += *lead * *lead;
        }
    }
    strayings
}
