//! Keeps hold of one vehicle while ids are reused, and finds who takes its place when it leaves an open road.

use crate::live::LiveRoad;
use crate::model::{Holder, RoadState, VehicleId};

#[derive(Clone, Copy, Default)]
pub struct Hold {
    held: Option<Holder>,
    is_truck: bool,
}

impl Hold {
    pub fn of(id: Option<VehicleId>, road: &RoadState) -> Self {
        let mut hold = Self::default();
        hold.has_lost(id, road);
        hold
    }

    /// Whether `id` is gone or means another vehicle than when it was first asked for, in either direction of time.
    pub fn has_lost(&mut self, id: Option<VehicleId>, road: &RoadState) -> bool {
        let Some(id) = id else {
            self.held = None;
            return false;
        };
        if let Some(held) = self.held.filter(|held| held.id == id) {
            return !road.roster().knows(held);
        }
        let Some(vehicle) = road.find(id) else { return true };
        *self = Self { held: Some(road.roster().holder(id)), is_truck: vehicle.is_truck() };
        false
    }

    /// The vehicle to go on with: the same, or else the driven one or the rearmost of its kind. A ring hands nothing on.
    pub fn hand_on(&mut self, id: Option<VehicleId>, live: &LiveRoad) -> Option<VehicleId> {
        let road = &live.now().road;
        if !self.has_lost(id, road) {
            return id;
        }
        let truck = || road.trucks().min_by_key(|truck| truck.cell);
        let rearmost = || truck().filter(|_| self.is_truck).or_else(|| road.rearmost_car()).or_else(truck);
        let driven = live.readout().drive.map(|drive| drive.id);
        let next = driven.or_else(|| Some(rearmost()?.id)).filter(|_| road.scenario.is_open());
        *self = Self::of(next, road);
        next
    }
}
