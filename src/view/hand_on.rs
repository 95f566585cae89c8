//! Keeps hold of one vehicle while ids are reused, and finds who takes its place when it leaves an open road.

use crate::live::LiveRoad;
use crate::model::{Holder, RoadState, VehicleId};
use crate::scenario::DriverKind;

#[derive(Clone, Copy, Default)]
pub struct Hold {
    held: Option<Holder>,
    kind: DriverKind,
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
        *self = Self { held: Some(road.roster().holder(id)), kind: vehicle.kind };
        false
    }

    /// The vehicle to go on with: the same, or else the driven one or the rearmost of its kind. A ring hands nothing on.
    pub fn hand_on(&mut self, id: Option<VehicleId>, live: &LiveRoad) -> Option<VehicleId> {
        let road = &live.now().road;
        if !self.has_lost(id, road) {
            return id;
        }
        let moving = road.all_vehicles().filter(|vehicle| !vehicle.broken);
        let rearmost = || moving.min_by_key(|vehicle| (vehicle.kind != self.kind, vehicle.is_on_ramp(), vehicle.cell));
        let driven = live.readout().drive.map(|drive| drive.id);
        let next = driven.or_else(|| Some(rearmost()?.id)).filter(|_| road.scenario.is_open());
        *self = Self::of(next, road);
        next
    }
}
