//! How much of the slowness on a road is the crowd's own, and would stay if the trucks left.
//!
//! In and just after a jam, speed is proportional to room. The vehicles that have lately stood show by what factor,
//! and so how fast everyone could go if all the room on the ring were shared out evenly. An open road has room
//! without end beyond its last cell, so it is crowded only by a jam that is slower than any truck's queue.

use super::memory::OpenSpeeds;
use crate::model::{RoadState, Vehicle};

/// Steps over which the running means fade.
const MEMORY: f32 = 48.0;
/// Traffic that has not jammed makes a little better use of its room than traffic that leaves a jam.
const UNJAMMED_GAIN: f32 = 1.06;
/// Cars with less than this share of the trucks' speed are in such a jam.
const JAMMED: f32 = 0.8;

/// The sums of one look at the road.
#[derive(Default)]
pub(super) struct Census {
    cars: u32,
    car_speeds: u32,
    jam_speeds: u32,
    jam_gaps: u32,
}

impl Census {
    #[inline]
    pub fn count(&mut self, vehicle: &Vehicle, usable_gap: u32, has_lately_stood: bool) {
        let is_car = u32::from(!vehicle.is_truck());
        self.cars += is_car;
        self.car_speeds += is_car * vehicle.speed;
        self.jam_speeds += u32::from(has_lately_stood) * vehicle.speed;
        self.jam_gaps += u32::from(has_lately_stood) * usable_gap;
    }
}

#[derive(Clone, Copy, Default)]
pub(super) struct Crowd {
    looks: f32,
    is_open: bool,
    mean_gap: f32,
    /// Running means: of the cars' speed, and of the summed speeds and gaps of those that lately stood.
    car_speed: f32,
    jam_speeds: f32,
    jam_gaps: f32,
}

impl Crowd {
    pub fn observe(&mut self, road: &RoadState, census: Census, interval: u8) {
        let Census { cars, car_speeds, jam_speeds, jam_gaps } = census;
        self.looks = (self.looks + 1.0).min(MEMORY / f32::from(interval));
        self.is_open = road.scenario.is_open();
        self.mean_gap = road.scenario.open_count() as f32 / road.vehicle_count().max(1) as f32 - 1.0;
        self.car_speed += (car_speeds as f32 / cars.max(1) as f32 - self.car_speed) / self.looks;
        self.jam_speeds += (jam_speeds as f32 - self.jam_speeds) / self.looks;
        self.jam_gaps += (jam_gaps as f32 - self.jam_gaps) / self.looks;
    }

    /// The speed that the cars could reach if they spread over the ring.
    pub fn reachable_speed(&self, open: OpenSpeeds) -> f32 {
        if self.is_open && self.car_speed >= JAMMED * open.truck {
            return open.car;
        }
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
