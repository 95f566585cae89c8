//! Moves vehicles that new settings no longer allow where they are.

use std::collections::BTreeSet;

use super::vehicle::{RIGHT, Vehicle};
use crate::scenario::{Course, Scenario};

/// In cells. A truck with no place on the right lane this near, as beside long road works, finds its own way there.
const FARTHEST_MOVE: u32 = 30;

/// The cell of `cells` nearest to `cell` around the ring, with its distance. Of two, it is the one behind.
fn nearest(cells: &BTreeSet<u32>, cell: u32, course: Course) -> Option<(u32, u32)> {
    let behind = *cells.range(..=cell).next_back().or(cells.last())?;
    let ahead = *cells.range(cell..).next().or(cells.first())?;
    let [back, forth] = [course.distance(behind, cell), course.distance(cell, ahead)];
    Some(if back <= forth { (back, behind) } else { (forth, ahead) })
}

pub(super) fn stays_on_ramp(scenario: &Scenario, vehicle: &Vehicle) -> bool {
    vehicle.is_on_ramp() && scenario.is_on_a_ramp(vehicle.cell)
}

/// Moves each vehicle in a closed cell, or on a lane or a ramp that is gone, to the nearest free open one. The road must have room for all.
pub(super) fn evacuate(scenario: &Scenario, vehicles: &mut [Vehicle]) {
    let is_shut_in = |vehicle: &Vehicle| {
        let has_no_lane = vehicle.lane >= scenario.lanes as usize && !stays_on_ramp(scenario, vehicle);
        has_no_lane || scenario.is_closed(vehicle.lane, vehicle.cell)
    };
    let mut displaced: Vec<usize> = (0..vehicles.len()).filter(|&index| is_shut_in(&vehicles[index])).collect();
    if displaced.is_empty() {
        return;
    }
    let mut free: Vec<BTreeSet<u32>> =
        (0..scenario.lanes as usize).map(|lane| scenario.open_cells_on(lane).collect()).collect();
    // The single truck must keep its lane, so it goes first, and may take the place of a car.
    let pinned =
        displaced.iter().position(|&index| scenario.is_pinned(vehicles[index].kind) && vehicles[index].lane == RIGHT);
    let open_on_right = pinned.map(|position| (displaced.remove(position), free[RIGHT].clone()));
    vehicles
        .iter()
        .filter(|vehicle| !is_shut_in(vehicle) && !vehicle.is_on_ramp())
        .for_each(|vehicle| _ = free[vehicle.lane].remove(&vehicle.cell));
    if let Some((truck, open)) = open_on_right {
        let choice = if free[RIGHT].is_empty() { &open } else { &free[RIGHT] };
        let (_, cell) = nearest(choice, vehicles[truck].cell, scenario.course()).expect("its lane has an open cell");
        displaced.extend(vehicles.iter().position(|vehicle| (vehicle.lane, vehicle.cell) == (RIGHT, cell)));
        free[RIGHT].remove(&cell);
        vehicles[truck].cell = cell;
    }
    for index in displaced {
        let vehicle = &mut vehicles[index];
        let offers = free.iter().enumerate().filter_map(|(lane, cells)| {
            let (distance, cell) = nearest(cells, vehicle.cell, scenario.course())?;
            Some((distance, if vehicle.is_on_ramp() { lane } else { lane.abs_diff(vehicle.lane) }, lane, cell))
        });
        (_, _, vehicle.lane, vehicle.cell) = offers.min().expect("there are no more vehicles than open cells");
        free[vehicle.lane].remove(&vehicle.cell);
    }
}

/// Puts each banned truck on the right lane at once, as in a plug it could wait minutes for a gap.
/// It takes the nearest place that makes nobody brake: a long enough gap, or that of a car, which gets the truck's.
pub(super) fn send_trucks_right(scenario: &Scenario, vehicles: &mut [Vehicle]) {
    let course = scenario.course();
    let mut holders: Vec<Option<usize>> = vec![None; scenario.length as usize];
    for (index, vehicle) in vehicles.iter().enumerate().filter(|(_, vehicle)| vehicle.lane == RIGHT) {
        holders[vehicle.cell as usize] = Some(index);
    }
    for index in 0..vehicles.len() {
        let truck = vehicles[index];
        if !truck.is_truck() || truck.broken || truck.lane == RIGHT || truck.is_on_ramp() {
            continue;
        }
        let is_free =
            |cell: u32| !course.has(cell) || (holders[cell as usize].is_none() && !scenario.is_closed(RIGHT, cell));
        let suits = |&cell: &u32| match holders[cell as usize] {
            Some(holder) => !vehicles[holder].is_truck() && !vehicles[holder].broken,
            None => (0..=scenario.vmax + scenario.top_speed(truck.kind))
                .all(|far| is_free(course.forward(course.back(cell, scenario.vmax), far))),
        };
        let nearby =
            (0..=FARTHEST_MOVE).flat_map(|far| [course.back(truck.cell, far), course.forward(truck.cell, far)]);
        let Some(cell) = nearby.filter(|&cell| course.has(cell)).find(suits) else { continue };
        vehicles[index] = Vehicle { lane: RIGHT, cell, ..truck };
        if let Some(car) = holders[cell as usize].replace(index) {
            vehicles[index].speed = vehicles[car].speed;
            vehicles[car] = Vehicle { lane: truck.lane, cell: truck.cell, speed: truck.speed, ..vehicles[car] };
        }
    }
}
