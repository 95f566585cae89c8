//! Finds the queues: each runs from a truck with open road ahead back to where the open road begins again.

use super::memory::{Memory, truck_pace};
use super::register::Register;
use crate::model::{Lane, PerVehicle, RoadState, Vehicle};
use crate::scenario::DriverKind;

/// A truck has open road while its mean gap is this many cells above its top speed.
const OPEN_ROAD: f32 = 2.0;
/// A queue is worth its length while it is this dense with slow cars, as a share of a row bumper to bumper at the
/// trucks' speed.
const THINNEST: f32 = 0.2;
/// In widths of a plug.
const OWN_ROAD: f32 = 1.0;
/// A car that was in a queue counts for this much more, so that the tail does not flutter.
const LOYALTY: f32 = 0.25;

/// A truck and the vehicles behind it, on all lanes.
pub(super) struct Queue<'a> {
    pub truck: Vehicle,
    /// Nearest first. The last is a car.
    pub followers: &'a [Vehicle],
    /// Where they begin in the line.
    pub first_place: usize,
    pub extent: u32,
    /// False for a marked plug that has lost its open road. It keeps its queue until its mark goes.
    pub has_open_road: bool,
}

fn leads(road: &RoadState, memories: &PerVehicle<Memory>, truck: &Vehicle) -> bool {
    let top_speed = |kind: DriverKind| road.scenario.top_speed_at(truck.cell, kind);
    top_speed(truck.kind) < top_speed(DriverKind::Car)
        && memories[truck.id].mean >= top_speed(truck.kind) as f32 + OPEN_ROAD
}

/// Adds a lane to a line of falling cells. Of two vehicles abreast, the one that was in the line comes first.
fn merge(line: &mut Vec<Vehicle>, lane: &Lane) {
    let mut unmoved = line.len();
    line.resize(unmoved + lane.len(), Vehicle::default());
    let mut free = line.len();
    for vehicle in lane.vehicles() {
        while unmoved > 0 && line[unmoved - 1].cell < vehicle.cell {
            unmoved -= 1;
            free -= 1;
            line[free] = line[unmoved];
        }
        free -= 1;
        line[free] = vehicle;
    }
}

/// Puts all vehicles into `line` against the driving direction. On a ring it starts at the leading truck with the
/// longest empty road ahead, which can be in no other's queue.
pub(super) fn line_up(road: &RoadState, memories: &PerVehicle<Memory>, line: &mut Vec<Vehicle>) {
    road.lanes().iter().for_each(|lane| merge(line, lane));
    if road.scenario.is_open() {
        return;
    }
    let emptiness = |index: usize| {
        let ahead = line[..index].iter().rev().chain(line[index + 1..].iter().rev()).take(7);
        ahead.map(|vehicle| road.distance(line[index].cell, vehicle.cell)).sum::<u32>()
    };
    let mut first = (0, 0);
    for (index, vehicle) in line.iter().enumerate() {
        if vehicle.is_truck() && (index == 0 || line[index - 1].cell != vehicle.cell) && leads(road, memories, vehicle)
        {
            first = first.max((emptiness(index), index));
        }
    }
    // Two copies in one piece take less time than a rotation in place.
    line.extend_from_within(..first.1);
    line.drain(..first.1);
}

pub(super) fn queues<'a>(
    road: &RoadState,
    memories: &PerVehicle<Memory>,
    register: &Register,
    mut line: &'a [Vehicle],
) -> Vec<Queue<'a>> {
    let scenario = &road.scenario;
    let cost_per_cell = THINNEST * scenario.lanes as f32 / (truck_pace(scenario) + 1) as f32;
    // The first cars are behind the rear truck of a plug, so its width is free.
    let width = super::plug_width(scenario);
    let credit = cost_per_cell * width as f32;
    let course = road.course();
    let count = line.len();
    let mut queues = Vec::new();
    let mut reached_plug = None;
    while let Some((truck, behind)) = line.split_first() {
        line = behind;
        if !truck.is_truck() {
            continue;
        }
        let has_open_road = leads(road, memories, truck) && reached_plug != Some(truck.id);
        if !has_open_road && !register.is_marked(truck.id) {
            continue;
        }
        // The tail is where the slowness so far most exceeds the cost of the distance.
        let mut slowness = 0.0;
        let mut best = 0.0;
        let mut length = 0;
        for (place, vehicle) in behind.iter().enumerate() {
            let distance = course.distance(vehicle.cell, truck.cell);
            let cost = cost_per_cell * distance as f32;
            let Memory { mean, was_in_platoon, .. } = memories[vehicle.id];
            let credit = if was_in_platoon { 2.0 * credit } else { credit };
            if vehicle.is_truck() {
                // A truck with a real stretch of open road ahead has a queue of its own.
                let starts_another = best - (slowness - cost) > OWN_ROAD * credit && leads(road, memories, vehicle);
                if starts_another || slowness + credit < cost {
                    break;
                } else if distance > 2 * width && register.is_marked(vehicle.id) {
                    reached_plug = Some(vehicle.id);
                    break;
                }
                slowness += LOYALTY * f32::from(was_in_platoon);
            } else if slowness + credit + 1.0 < cost {
                break;
            } else {
                // Not for a car that has long been driving freely, or a dense but fast stream would stay marked for ever.
                slowness += mean + LOYALTY * f32::from(was_in_platoon & (mean > 0.02));
                if slowness - cost > best {
                    best = slowness - cost;
                    length = place + 1;
                }
            }
        }
        let followers;
        (followers, line) = behind.split_at(length);
        if let Some(tail) = followers.last() {
            queues.push(Queue {
                truck: *truck,
                followers,
                first_place: count - behind.len(),
                extent: road.distance(tail.cell, truck.cell),
                has_open_road,
            });
        }
    }
    queues
}
