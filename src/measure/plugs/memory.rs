//! What the marks remember of each vehicle, so that one step's luck does not move them.

use super::bottlenecks::Bottlenecks;
use crate::model::{Lane, PerVehicle, RoadState, Vehicle};
use crate::scenario::{DriverKind, Scenario, ThingKind};

/// Steps over which the running means fade.
const MEMORY: f32 = 16.0;
/// A vehicle has lately stood for this many steps after it did.
const LATELY: u8 = 30;

/// The top speed at which trucks hold cars up. Trucks as fast as cars do that only on hills.
pub(super) fn truck_pace(scenario: &Scenario) -> u32 {
    let top_speed = scenario.top_speed(DriverKind::Truck);
    let on_hills = scenario.things_of(ThingKind::Hill).filter_map(|hill| hill.speed_for(DriverKind::Truck));
    if top_speed < scenario.vmax { top_speed } else { on_hills.fold(top_speed, u32::min) }
}

/// The mean speeds on an open road.
#[derive(Clone, Copy)]
pub(super) struct OpenSpeeds {
    pub car: f32,
    pub truck: f32,
}

impl OpenSpeeds {
    pub fn of(scenario: &Scenario) -> Self {
        Self {
            car: scenario.free_speed(DriverKind::Car) as f32,
            truck: (f64::from(truck_pace(scenario)) - scenario.p) as f32,
        }
    }

    /// 0 at the cars' open speed, and 1 at the trucks'.
    pub fn slowness(&self, speed: f32) -> f32 {
        if self.car > self.truck { (self.car - speed) / (self.car - self.truck) } else { 0.0 }
    }
}

#[derive(Clone, Copy, Default)]
pub(super) struct Memory {
    /// A running mean. For a car it is of its slowness while it follows another, for a truck of its gap.
    pub mean: f32,
    /// For a truck: steps since a car drew ahead of it.
    pub since_passed: u16,
    /// For a truck: steps for which its queue still counts as left over from a pair that has opened.
    pub draining: u16,
    /// Counts down from its last stop.
    stop: u8,
    pub was_in_platoon: bool,
}

impl Memory {
    pub fn has_stood(&self) -> bool {
        self.stop > 0
    }
}

/// Beyond this a gap is just open road, and one long gap must not outweigh many short ones.
pub(super) fn usable_gap(scenario: &Scenario, gap: u32) -> u32 {
    gap.min(4 * scenario.vmax)
}

pub(super) fn remember(road: &RoadState, bottlenecks: &Bottlenecks, memories: &mut PerVehicle<Memory>) {
    let open = OpenSpeeds::of(&road.scenario);
    let vmax = road.scenario.vmax;
    for lane in road.lanes() {
        for (index, vehicle) in lane.vehicles().enumerate() {
            let memory = &mut memories[vehicle.id];
            let gap = road.gap(lane, index);
            let now = if vehicle.is_truck() {
                memory.since_passed = if was_passed(road, vehicle) { 0 } else { memory.since_passed.saturating_add(1) };
                memory.draining = memory.draining.saturating_sub(1);
                usable_gap(&road.scenario, gap) as f32
            } else if gap < vmax {
                open.slowness(vehicle.speed as f32)
            } else {
                0.0
            };
            // Under a limit or on a hill, vehicles are slow however much room they have, which says nothing of the crowd.
            let is_limited =
                road.scenario.top_speed_at(vehicle.cell, vehicle.kind) < road.scenario.top_speed(vehicle.kind);
            memory.stop = match vehicle.speed {
                _ if vehicle.broken || (is_limited && gap > 1) => 0,
                0 => LATELY,
                _ => memory.stop.saturating_sub(1),
            };
            // At a bottleneck a truck leads nobody, and a car's slowness is not held against the next truck.
            memory.mean =
                if bottlenecks.excuses(vehicle.id) { 0.0 } else { memory.mean + (now - memory.mean) / MEMORY };
        }
    }
}

/// Whether a car drew ahead of the truck in the last step.
fn was_passed(road: &RoadState, truck: Vehicle) -> bool {
    let mut other_lanes = road.lanes().iter().enumerate().filter(|&(side, _)| side != truck.lane);
    other_lanes.any(|(_, lane)| {
        let ahead = lane.around(lane.at_or_behind(truck.cell).map(|index| lane.ahead_of(index)), Lane::ahead_of);
        ahead
            .map(|vehicle| (road.distance(truck.cell, vehicle.cell), vehicle))
            .take_while(|&(distance, _)| (1..=road.scenario.vmax).contains(&distance))
            .any(|(distance, vehicle)| !vehicle.is_truck() && vehicle.speed >= truck.speed + distance)
    })
}
