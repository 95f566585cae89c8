//! Putting vehicles on a road: the start states, and any given arrangement.

use super::lines::Line;
use super::random::{Dice, Purpose};
use super::state::{RoadState, sort_by_place};
use super::vehicle::{Carryover, RAMP, RIGHT, Vehicle, VehicleId};
use crate::scenario::{DriverKind, InputError, RoadFlaw, Scenario, Start};

/// Vehicles are dealt to the lanes in turn, from the right. A lane whose open cells are full is left out.
fn deal(count: usize, open_cells: &[usize]) -> Vec<usize> {
    let mut dealt = vec![0; open_cells.len()];
    let mut left = count;
    for round in 0..count {
        for (on_lane, _) in dealt.iter_mut().zip(open_cells).filter(|&(_, &open)| round < open).take(left) {
            *on_lane += 1;
            left -= 1;
        }
    }
    dealt
}

impl RoadState {
    /// The scenario must have passed its `check`.
    pub fn at_start(scenario: Scenario) -> Self {
        let mut picker = Dice::new(scenario.seed, 0, Purpose::Placement).picker();
        let count = scenario.vehicle_count();
        let length = scenario.length;
        let open: Vec<usize> = (0..scenario.lanes as usize).map(|lane| scenario.open_count_on(lane) as usize).collect();
        let dealt = deal(count, &open);
        let mut vehicles: Vec<Vehicle> = Vec::with_capacity(count);
        for (lane, (&on_lane, &open)) in dealt.iter().zip(&open).enumerate() {
            // Counted among the open cells.
            let places = match scenario.start {
                Start::Random => picker.choose(on_lane, open),
                Start::Uniform => {
                    (0..on_lane as u64).map(|index| (index * open as u64 / on_lane as u64) as usize).collect()
                }
                Start::Jam => (0..on_lane).collect(),
            };
            let mut open_cells = scenario.open_cells_on(lane);
            let mut passed = 0;
            let cell_at = |place: usize| open_cells.nth(place - std::mem::replace(&mut passed, place + 1));
            let cells: Vec<u32> = match open == length as usize {
                true => places.iter().map(|&place| place as u32).collect(),
                false => places.into_iter().filter_map(cell_at).collect(),
            };
            for (index, &cell) in cells.iter().enumerate() {
                let gap = || {
                    let next = cells[(index + 1) % cells.len()];
                    let obstacles = scenario.closures_on(lane).map(|closed| closed.from).chain([next]);
                    obstacles.map(|ahead| scenario.course().gap(cell, ahead)).min().unwrap_or(0)
                };
                // An even start is already rolling, or slow-to-start could not show its free branch.
                let speed = if scenario.start == Start::Uniform { gap() } else { 0 };
                vehicles.push(Vehicle {
                    id: VehicleId(vehicles.len() as u32),
                    lane,
                    cell,
                    speed,
                    ..Vehicle::default()
                });
            }
        }
        let eligible = if scenario.single_truck { dealt[RIGHT] } else { count };
        for index in picker.choose(scenario.truck_count(count), eligible) {
            vehicles[index].kind = DriverKind::Truck;
        }
        if scenario.has_group() {
            let mut cars: Vec<&mut Vehicle> = vehicles.iter_mut().filter(|vehicle| !vehicle.is_truck()).collect();
            for index in picker.choose(scenario.member_count(cars.len()), cars.len()) {
                cars[index].kind = DriverKind::Member;
            }
        }
        Self::empty(scenario, 0).assembled(vehicles)
    }

    /// A road with exactly these vehicles, if there can be one. `carryovers` are by position in `vehicles`.
    pub fn arranged(
        scenario: Scenario,
        step: u64,
        mut vehicles: Vec<Vehicle>,
        carryovers: &[Carryover],
    ) -> Result<Self, InputError> {
        let mut is_taken = vec![false; scenario.id_limit()];
        for vehicle in &vehicles {
            let Vehicle { id: VehicleId(id), lane, cell, speed, .. } = *vehicle;
            let top = if vehicle.broken { 0 } else { scenario.top_speed(vehicle.kind) };
            let is_on_a_lane = lane < scenario.lanes as usize && cell < scenario.length;
            if !(is_on_a_lane || lane == RAMP && scenario.is_on_a_ramp(cell)) {
                return Err(RoadFlaw::OffTheRoad { id, lane, cell }.into());
            } else if scenario.is_closed(lane, cell) {
                return Err(RoadFlaw::ClosedCell { id, lane, cell }.into());
            } else if speed > top {
                return Err(RoadFlaw::TooFast { id, speed, top }.into());
            }
            match is_taken.get_mut(id as usize) {
                Some(slot @ false) => *slot = true,
                Some(_) => return Err(RoadFlaw::SharedId { id }.into()),
                None => return Err(RoadFlaw::LargeId { id }.into()),
            }
        }
        let ids: Vec<VehicleId> = vehicles.iter().map(|vehicle| vehicle.id).collect();
        sort_by_place(&mut vehicles);
        if let Some([first, _]) =
            vehicles.windows(2).find(|pair| (pair[0].lane, pair[0].cell) == (pair[1].lane, pair[1].cell))
        {
            return Err(RoadFlaw::SharedCell { lane: first.lane, cell: first.cell }.into());
        }
        if scenario.single_truck && !vehicles.is_empty() && vehicles.iter().filter(|it| it.is_truck()).count() != 1 {
            return Err(RoadFlaw::SingleTruck.into());
        }
        let mut road = Self::empty(scenario, step).assembled(vehicles);
        road.carryovers.follow(&road.roster);
        ids.into_iter().zip(carryovers).for_each(|(id, &carryover)| road.carryovers[id] = carryover);
        road.fit_carryovers();
        Ok(road)
    }

    /// An arranged open road with its `lines`, and with the step at which some vehicles entered at the start.
    pub fn with_lines(mut self, lines: &[Line], trip_starts: impl Iterator<Item = (VehicleId, u64)>) -> Self {
        self.lines.iter_mut().zip(lines).for_each(|(own, line)| *own = *line);
        self.ledger.arrived += self.waiting();
        if self.scenario.is_open() {
            trip_starts.for_each(|(id, step)| self.trip_starts[id] = step.min(self.step));
        }
        self
    }
}
