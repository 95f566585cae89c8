//! Which lamps of the vehicles in a picture are lit.

use super::afterglow::Afterglow;
use super::camera::Tick;
use super::glide::{Pose, across};
use crate::model::{RoadState, VehicleId};

/// The brightness of each, from 0 to 1.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Lamps {
    pub brake: f64,
    /// On the side of the lane that the driver wants and cannot have, and on both sides after a breakdown.
    pub left: f64,
    pub right: f64,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Lamp {
    Brake,
    Left,
    Right,
}

#[derive(Default)]
pub struct LampSwitch {
    afterglow: Afterglow<(VehicleId, Lamp)>,
}

impl LampSwitch {
    /// `road` is the one on which their drivers are about to decide.
    pub fn light<'a>(&mut self, shown: impl Iterator<Item = (Pose, &'a mut Lamps)>, road: &RoadState, tick: Tick) {
        self.afterglow.start_frame(tick);
        let shown: Vec<_> = shown.collect();
        let vehicles: Vec<_> = shown.iter().map(|(pose, _)| pose.vehicle).collect();
        // They answer in the order in which they are asked.
        let mut stuck = road.stuck_drivers(vehicles).peekable();
        for (pose, lamps) in shown {
            let vehicle = pose.vehicle;
            let wanted = stuck.next_if(|driver| driver.id == vehicle.id).map(|driver| across(driver.to_lane));
            let mut brightness = |lamp: Lamp, is_on: bool| self.afterglow.brightness((vehicle.id, lamp), is_on);
            *lamps = Lamps {
                brake: brightness(Lamp::Brake, pose.is_braking && !vehicle.broken),
                left: brightness(Lamp::Left, vehicle.broken || wanted.is_some_and(|lane| lane > across(vehicle.lane))),
                right: brightness(
                    Lamp::Right,
                    vehicle.broken || wanted.is_some_and(|lane| lane < across(vehicle.lane)),
                ),
            };
        }
    }
}
