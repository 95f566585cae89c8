//! A step in which one vehicle obeys a person instead of the rule set.

use super::edit::HandEdit;
use super::road::Road;
use super::vehicle::VehicleId;

/// The speed that a foot on the brake takes off in a step.
const BRAKING: u32 = 2;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Controls {
    pub brakes: bool,
    /// The lane to move to, which is ignored unless it is the next one and the cell alongside is free.
    pub steers_to: Option<usize>,
}

impl Road {
    /// The vehicle still speeds up, keeps its distance and dawdles like any other, so it cannot crash.
    pub fn step_driven(&mut self, id: VehicleId, controls: Controls) {
        let Some(vehicle) = self.find(id) else { return self.step() };
        let to_lane = controls.steers_to.filter(|lane| lane.abs_diff(vehicle.lane) == 1);
        if let Some(Ok(steered)) = to_lane.map(|lane| self.edited(HandEdit::Move { id, lane, cell: vehicle.cell })) {
            *self = Self::resume(&steered);
        }
        let top_speed = self.scenario.top_speed(vehicle.truck);
        // This lowers its speed too, before any follower can count on the old one.
        self.set_top_speed(id, if controls.brakes { vehicle.speed.saturating_sub(BRAKING) } else { top_speed });
        self.step_holding(Some(id));
        self.set_top_speed(id, top_speed);
    }
}
