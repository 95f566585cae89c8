//! A step in which one vehicle obeys a person instead of the rule set.

use super::edit::HandEdit;
use super::road::Road;
use super::vehicle::{Vehicle, VehicleId};

/// The speed that a foot on the brake takes off in a step.
const BRAKING: u32 = 2;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Controls {
    pub brakes: bool,
    /// The lane to move to, which is ignored unless it is the next one and the cell alongside is free and open.
    pub steers_to: Option<usize>,
}

impl Road {
    /// The vehicle still speeds up, keeps its distance, obeys limits and lights and dawdles like any other, so it
    /// cannot crash.
    pub fn step_driven(&mut self, id: VehicleId, controls: Controls) {
        let Some(mut vehicle) = self.find(id).filter(|vehicle| !vehicle.broken) else { return self.step() };
        if let Some(lane) = controls.steers_to.filter(|&lane| vehicle.is_next_to(lane))
            && let Ok(steered) = self.edited(HandEdit::Move { id, lane, cell: vehicle.cell })
        {
            *self = Self::resume(&steered);
            vehicle.lane = lane;
        }
        if controls.brakes {
            // Its speed drops too, before any follower can count on the old one.
            let speed = vehicle.speed.saturating_sub(BRAKING);
            self.set_speeds(
                Vehicle { speed, ..vehicle },
                speed.min(self.scenario.top_speed_at(vehicle.cell, vehicle.kind)),
            );
        }
        self.step_holding(Some(id));
        if let Some(moved) = self.find(id) {
            self.set_speeds(moved, self.scenario.top_speed_at(moved.cell, moved.kind));
        }
    }
}
