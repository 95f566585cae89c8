//! What the marks remember of each vehicle, so that one step's luck does not move them.

use std::hint::select_unpredictable;

use super::bottlenecks::Bottlenecks;
use super::crowd::Census;
use super::looks::Looks;
use crate::model::{PerVehicle, RoadState, Vehicle};
use crate::scenario::{DriverKind, Scenario, ThingKind};

/// Steps over which the running means fade.
const MEMORY: f32 = 16.0;
/// A vehicle has lately stood for this many steps after it did.
const LATELY: u8 = 30;
/// Above every speed.
const WITH_OPEN_ROAD: usize = 16;
/// A mean that faded towards 0 would end among the subnormal numbers, with which processors are slow.
const NEXT_TO_NONE: f32 = 1e-20;

/// The top speed at which trucks hold cars up. Trucks as fast as cars do that only on hills.
pub(super) fn truck_pace(scenario: &Scenario) -> u32 {
    let top_speed = scenario.top_speed(DriverKind::Truck);
    let on_hills = scenario.things_of(ThingKind::Hill).filter_map(|hill| hill.speed_for(DriverKind::Truck));
    if top_speed < scenario.vmax { top_speed } else { on_hills.fold(top_speed, u32::min) }
}

/// The mean speeds with a free road ahead.
#[derive(Clone, Copy)]
pub(super) struct OpenSpeeds {
    pub car: f32,
    pub truck: f32,
}

impl OpenSpeeds {
    /// The cars' is the mean of the group's and the others'.
    pub fn of(scenario: &Scenario) -> Self {
        let [others, members] = [DriverKind::Car, DriverKind::Member].map(|kind| Self::of_kind(scenario, kind));
        Self { car: others.car + scenario.group as f32 * (members.car - others.car), ..others }
    }

    fn of_kind(scenario: &Scenario, kind: DriverKind) -> Self {
        Self { car: scenario.free_speed(kind) as f32, truck: (f64::from(truck_pace(scenario)) - scenario.p) as f32 }
    }

    /// 0 at the cars' open speed, and 1 at the trucks'.
    fn slowness(&self, speed: f32) -> f32 {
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

/// Takes in one look at the road, and counts on the way what the crowd's measure needs.
pub(super) fn remember(
    road: &RoadState,
    looks: &Looks,
    bottlenecks: &Bottlenecks,
    memories: &mut PerVehicle<Memory>,
) -> Census {
    let scenario = &road.scenario;
    // By speed, and last for a car with open road.
    let slowness: [[f32; WITH_OPEN_ROAD + 1]; 2] = [DriverKind::Car, DriverKind::Member].map(|kind| {
        let open = OpenSpeeds::of_kind(scenario, kind);
        let mut table = [NEXT_TO_NONE; WITH_OPEN_ROAD + 1];
        (0..=scenario.vmax as usize).for_each(|speed| table[speed] = open.slowness(speed as f32));
        table
    });
    let vmax = scenario.vmax;
    let interval = looks.interval;
    let is_open = scenario.is_open();
    let weight = 1.0 - (1.0 - 1.0 / MEMORY).powi(looks.interval.into());
    let has_limits = scenario.things.iter().any(|thing| thing.speed_for(DriverKind::Truck).is_some());
    let mut census = Census::default();
    for lane in road.lanes() {
        for (index, vehicle) in lane.vehicles().enumerate() {
            let memory = &mut memories[vehicle.id];
            let gap = road.gap(lane, index);
            // Beyond this a gap is just open road, and one long gap must not outweigh many short ones.
            let usable_gap = gap.min(4 * vmax);
            let now = if vehicle.is_truck() {
                let quiet_for = memory.since_passed.saturating_add(interval.into());
                memory.since_passed = if was_passed(road, looks, vehicle) { 0 } else { quiet_for };
                memory.draining = memory.draining.saturating_sub(interval.into());
                usable_gap as f32
            } else {
                // Here and below, a branch would be a coin toss to the processor.
                let entry = select_unpredictable(gap < vmax, vehicle.speed as usize, WITH_OPEN_ROAD);
                slowness[usize::from(vehicle.kind.is_member())][entry]
            };
            memory.stop = memory.stop.saturating_sub(interval).max(LATELY * u8::from(looks.has_stood(&vehicle)));
            // Under a limit or on a hill, vehicles are slow however much room they have, which says nothing of the crowd.
            let is_limited = || scenario.top_speed_at(vehicle.cell, vehicle.kind) < scenario.top_speed(vehicle.kind);
            if vehicle.broken || (has_limits && gap > 1 && is_limited()) {
                memory.stop = 0;
            }
            // At a bottleneck a truck leads nobody, and a car's slowness is not held against the next truck.
            let is_excused = bottlenecks.excuses(vehicle.id);
            memory.mean = if is_excused { 0.0 } else { memory.mean + (now - memory.mean) * weight };
            // On an open road, the queue at a thing takes no room from those who are past it.
            if !(is_excused && is_open) {
                census.count(&vehicle, usable_gap, memory.stop > 0);
            }
        }
    }
    census
}

/// Whether a car has drawn ahead of the truck since the last look.
fn was_passed(road: &RoadState, looks: &Looks, truck: Vehicle) -> bool {
    let travel = looks.travel(road, &truck);
    let reach = (road.scenario.vmax * u32::from(looks.interval)).saturating_sub(travel);
    // It takes more than a step to pass and to pull in again.
    let mut lanes = road.lanes().iter().enumerate().filter(|&(side, _)| side != truck.lane || looks.interval > 1);
    lanes.any(|(_, lane)| {
        let Some(mut index) = lane.at_or_behind(truck.cell) else { return false };
        for _ in 0..lane.len() {
            index = lane.ahead_of(index);
            let vehicle = lane.vehicle(index);
            let distance = road.distance(truck.cell, vehicle.cell);
            if !(1..=reach).contains(&distance) {
                break;
            } else if !vehicle.is_truck() && looks.travel(road, &vehicle) >= travel + distance {
                return true;
            }
        }
        false
    })
}
