//! How much of the slowness on a road is the crowd's own, and would stay if the trucks left.
//!
//! In and just after a jam, speed is proportional to room. The vehicles that have lately stood show by what factor,
//! and so how fast everyone could go if all the room on the ring were shared out evenly.

use super::memory::{Memory, OpenSpeeds, usable_gap};
use crate::model::{PerVehicle, RoadState};

/// Steps over which the running means fade.
const MEMORY: f32 = 48.0;
/// Traffic that has not jammed makes a little better use of its room than traffic that leaves a jam.
const UNJAMMED_GAIN: f32 = 1.06;

#[derive(Clone, Copy, Default)]
pub(super) struct Crowd {
    steps: f32,
    mean_gap: f32,
    /// Running means: of the cars' speed, and of the summed speeds and gaps of those that lately stood.
    car_speed: f32,
    jam_speeds: f32,
    jam_gaps: f32,
}

impl Crowd {
    pub fn observe(&mut self, road: &RoadState, memories: &PerVehicle<Memory>) {
        let mut cars = 0;
        let mut car_speeds = 0;
        let mut jam_speeds = 0;
        let mut jam_gaps = 0;
        for lane in road.lanes() {
            for (index, vehicle) in lane.vehicles().enumerate() {
                let is_car = u32::from(!vehicle.is_truck());
                let has_stood = u32::from(memories[vehicle.id].has_stood());
                cars += is_car;
                car_speeds += is_car * vehicle.speed;
                jam_speeds += has_stood * vehicle.speed;
                jam_gaps += has_stood * usable_gap(&road.scenario, road.gap(lane, index));
            }
        }
        self.steps = (self.steps + 1.0).min(MEMORY);
        self.mean_gap = road.scenario.open_count() as f32 / road.vehicle_count().max(1) as f32 - 1.0;
        self.car_speed += (car_speeds as f32 / cars.max(1) as f32 - self.car_speed) / self.steps;
        self.jam_speeds += (jam_speeds as f32 - self.jam_speeds) / self.steps;
        self.jam_gaps += (jam_gaps as f32 - self.jam_gaps) / self.steps;
    }

    /// The speed that the cars could reach if they spread over the ring.
    pub fn reachable_speed(&self, open: OpenSpeeds) -> f32 {
        // The added cell makes a road without jams set no limit.
        let spread = UNJAMMED_GAIN * self.mean_gap * (self.jam_speeds + 1.0) / (self.jam_gaps + 0.001);
        spread.max(self.car_speed).min(open.car)
    }

    /// The share of the cars' slowness that spreading out would cure.
    pub fn curable_share(&self, open: OpenSpeeds) -> f32 {
        let reachable = self.reachable_speed(open);
        if reachable >= open.car { 1.0 } else { (reachable - self.car_speed) / (open.car - self.car_speed) }
    }
}
