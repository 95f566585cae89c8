//! Putting vehicles on a road: the start states, and any given arrangement.

use super::kernel::Lane;
use super::random::{Dice, Purpose};
use super::road::RoadState;
use super::rules::Motion;
use super::vehicle::{LEFT, RIGHT, Vehicle, VehicleId};
use crate::scenario::{InputError, RoadFlaw, Scenario, Start};

impl RoadState {
    pub fn at_start(scenario: Scenario) -> Self {
        let mut picker = Dice::new(scenario.seed, 0, Purpose::Placement).picker();
        let (count, length) = (scenario.vehicle_count(), scenario.length as usize);
        let on_right = count.div_ceil(scenario.lanes as usize);
        let mut vehicles: Vec<Vehicle> = Vec::with_capacity(count);
        for (lane, on_lane) in [(RIGHT, on_right), (LEFT, count - on_right)] {
            let evenly = |index: usize| (index as u64 * length as u64 / on_lane as u64) as usize;
            let cells = match scenario.start {
                Start::Random => picker.choose(on_lane, length),
                Start::Uniform => (0..on_lane).map(evenly).collect(),
                Start::Jam => (0..on_lane).collect(),
            };
            for (index, cell) in cells.into_iter().enumerate() {
                // An even start is already rolling, or slow-to-start could not show its free branch.
                let speed = if scenario.start == Start::Uniform { evenly(index + 1) - cell - 1 } else { 0 };
                let id = VehicleId(vehicles.len() as u32);
                vehicles.push(Vehicle { id, lane, cell: cell as u32, speed: speed as u32, ..Vehicle::default() });
            }
        }
        let eligible = if scenario.single_truck { on_right } else { count };
        for index in picker.choose(scenario.truck_count(count), eligible) {
            vehicles[index].truck = true;
        }
        Self::assemble(scenario, 0, vehicles, Vec::new())
    }

    /// A road with exactly these vehicles, if there can be one. `anticipation` is by position in `vehicles`.
    pub fn arranged(
        scenario: Scenario,
        step: u64,
        mut vehicles: Vec<Vehicle>,
        anticipation: &[u32],
    ) -> Result<Self, InputError> {
        let mut left_by_id: Vec<Option<u32>> = vec![None; scenario.cells() as usize];
        for (position, vehicle) in vehicles.iter().enumerate() {
            let (Vehicle { id: VehicleId(id), lane, cell, speed, .. }, top) =
                (*vehicle, scenario.top_speed(vehicle.truck));
            if lane >= scenario.lanes as usize || cell >= scenario.length {
                return Err(RoadFlaw::OffTheRoad { id, lane, cell }.into());
            } else if speed > top {
                return Err(RoadFlaw::TooFast { id, speed, top }.into());
            }
            match left_by_id.get_mut(id as usize) {
                Some(slot @ None) => *slot = Some(anticipation.get(position).copied().unwrap_or(0)),
                Some(_) => return Err(RoadFlaw::SharedId { id }.into()),
                None => return Err(RoadFlaw::LargeId { id }.into()),
            }
        }
        sort_by_place(&mut vehicles);
        if let Some([first, _]) =
            vehicles.windows(2).find(|pair| (pair[0].lane, pair[0].cell) == (pair[1].lane, pair[1].cell))
        {
            return Err(RoadFlaw::SharedCell { lane: first.lane, cell: first.cell }.into());
        }
        let truck_lanes = vehicles.iter().filter(|vehicle| vehicle.truck).map(|truck| truck.lane);
        if scenario.single_truck && !vehicles.is_empty() && !truck_lanes.eq([RIGHT]) {
            return Err(RoadFlaw::SingleTruck.into());
        }
        Ok(Self::assemble(scenario, step, vehicles, left_by_id.into_iter().map(Option::unwrap_or_default).collect()))
    }

    /// Every road is made here. Speeds are capped before anyone reads them, which keeps anticipation safe.
    pub(super) fn assemble(
        scenario: Scenario,
        step: u64,
        mut vehicles: Vec<Vehicle>,
        mut anticipation_left: Vec<u32>,
    ) -> Self {
        let motion = scenario.rules.about().motion;
        sort_by_place(&mut vehicles);
        let pack = |vehicle: &Vehicle| {
            let advanced = vehicle.advanced && motion == Motion::LaneByLane;
            (Vehicle { advanced, ..*vehicle }.pack(scenario.top_speed(vehicle.truck)), vehicle.id.0 as i32)
        };
        let lanes = [RIGHT, LEFT].map(|side| {
            let packed: Vec<(i32, i32)> = vehicles.iter().filter(|vehicle| vehicle.lane == side).map(pack).collect();
            Lane::new(side, scenario.length, 0, &packed)
        });
        let id_bound = vehicles.iter().map(|vehicle| vehicle.id.index() + 1).max().unwrap_or(0);
        anticipation_left.resize(if motion == Motion::BrieflyAnticipating { id_bound } else { 0 }, 0);
        anticipation_left.iter_mut().for_each(|steps| *steps = scenario.anticipation_steps.min(*steps));
        Self { scenario, step, lanes, anticipation_left, id_bound }
    }
}

fn sort_by_place(vehicles: &mut [Vehicle]) {
    vehicles.sort_unstable_by_key(|vehicle| (vehicle.lane, vehicle.cell));
}
