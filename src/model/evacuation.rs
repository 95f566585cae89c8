//! Clears cells that have just been closed.

use std::collections::BTreeSet;

use super::vehicle::{RIGHT, Vehicle};
use crate::scenario::{Course, Scenario};

/// The cell of `cells` nearest to `cell` around the ring, with its distance. Of two, it is the one behind.
fn nearest(cells: &BTreeSet<u32>, cell: u32, course: Course) -> Option<(u32, u32)> {
    let behind = *cells.range(..=cell).next_back().or(cells.last())?;
    let ahead = *cells.range(cell..).next().or(cells.first())?;
    let [back, forth] = [course.distance(behind, cell), course.distance(cell, ahead)];
    Some(if back <= forth { (back, behind) } else { (forth, ahead) })
}

/// Moves each vehicle in a closed cell to the nearest free open one. The road must have room for all.
pub(super) fn evacuate(scenario: &Scenario, vehicles: &mut [Vehicle]) {
    if scenario.things.is_empty() {
        return;
    }
    let is_shut_in = |vehicle: &Vehicle| scenario.is_closed(vehicle.lane, vehicle.cell);
    let mut homeless: Vec<usize> = (0..vehicles.len()).filter(|&index| is_shut_in(&vehicles[index])).collect();
    if homeless.is_empty() {
        return;
    }
    let mut free: Vec<BTreeSet<u32>> =
        (0..scenario.lanes as usize).map(|lane| scenario.open_cells_on(lane).collect()).collect();
    // The single truck must keep its lane, so it goes first, and may take the place of a car.
    let pinned =
        homeless.iter().position(|&index| scenario.is_pinned(vehicles[index].kind) && vehicles[index].lane == RIGHT);
    let open_on_right = pinned.map(|position| (homeless.remove(position), free[RIGHT].clone()));
    vehicles.iter().for_each(|vehicle| _ = free[vehicle.lane].remove(&vehicle.cell));
    if let Some((truck, open)) = open_on_right {
        let choice = if free[RIGHT].is_empty() { &open } else { &free[RIGHT] };
        let (_, cell) = nearest(choice, vehicles[truck].cell, scenario.course()).expect("its lane has an open cell");
        homeless.extend(vehicles.iter().position(|vehicle| (vehicle.lane, vehicle.cell) == (RIGHT, cell)));
        free[RIGHT].remove(&cell);
        vehicles[truck].cell = cell;
    }
    for index in homeless {
        let vehicle = &mut vehicles[index];
        let offers = free.iter().enumerate().filter_map(|(lane, cells)| {
            let (distance, cell) = nearest(cells, vehicle.cell, scenario.course())?;
            Some((distance, lane.abs_diff(vehicle.lane), lane, cell))
        });
        (_, _, vehicle.lane, vehicle.cell) = offers.min().expect("there are no more vehicles than open cells");
        free[vehicle.lane].remove(&vehicle.cell);
    }
}
