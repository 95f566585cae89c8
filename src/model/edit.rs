//! Changes to a running road: new settings, and edits by hand. Each makes a new, sound state.

use serde::Deserialize;

use super::lines::carried_over;
use super::random::{Dice, Picker, Purpose};
use super::relocation::{evacuate, send_trucks_right, stays_on_ramp};
use super::roster::{PerVehicle, Roster};
use super::state::RoadState;
use super::vehicle::{RIGHT, Vehicle, VehicleId};
use crate::scenario::{DriverKind, InputError, Problem, Scenario};

#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum HandEdit {
    /// Brings a vehicle to a stand.
    Brake {
        id: VehicleId,
    },
    /// Keeps it standing in its lane until it is released.
    BreakDown {
        id: VehicleId,
    },
    Release {
        id: VehicleId,
    },
    Remove {
        id: VehicleId,
    },
    /// Turns a car into a truck, or back.
    Convert {
        id: VehicleId,
    },
    Add {
        lane: usize,
        cell: u32,
        kind: DriverKind,
    },
    Move {
        id: VehicleId,
        lane: usize,
        cell: u32,
    },
}

/// A road taken apart for editing.
struct Draft<'a> {
    before: &'a RoadState,
    vehicles: Vec<Vehicle>,
    roster: Roster,
    trip_starts: PerVehicle<u64>,
}

impl RoadState {
    /// This road under new settings. Vehicles are added, removed or converted where they are, and leave closed cells.
    pub fn retuned(&self, scenario: Scenario) -> Result<Self, InputError> {
        scenario.check()?;
        let old = &self.scenario;
        if !old.continues_as(&scenario) {
            return Ok(Self::at_start(scenario));
        }
        let mut draft = Draft::of(self);
        let mut picker = Dice::new(scenario.seed, self.step, Purpose::LiveChange).picker();
        // Counts follow only their own settings, so that hand edits outlast the other sliders.
        let is_resized = scenario.density != old.density && !scenario.is_open();
        if old.has_ramps() && !scenario.is_open() {
            draft.check_room(&scenario)?;
            evacuate(&scenario, &mut draft.vehicles);
        }
        if is_resized {
            draft.resize(&scenario, &mut picker);
        }
        let is_converted = is_resized || (scenario.trucks, scenario.single_truck) != (old.trucks, old.single_truck);
        if is_converted {
            draft.convert(&scenario, &mut picker);
        }
        if is_converted || scenario.group != old.group {
            draft.enrol(&scenario, &mut picker);
        }
        // Vehicles added by hand can be more than the density says.
        draft.check_room(&scenario)?;
        if scenario.is_banned(DriverKind::Truck) && !old.truck_ban {
            send_trucks_right(&scenario, &mut draft.vehicles);
        }
        Ok(draft.finish(scenario))
    }

    /// The same vehicles on more or fewer lanes, if that is all that `scenario` changes and they have room there.
    pub fn with_lanes_of(&self, scenario: &Scenario) -> Option<Self> {
        let old = &self.scenario;
        let but_for_lanes =
            Scenario { lanes: old.lanes, density: old.density, vehicles: old.vehicles, ..scenario.clone() };
        let keeps_vehicles =
            but_for_lanes == *old && (old.is_open() || scenario.vehicle_count() == old.vehicle_count());
        let has_room = scenario.check().and_then(|()| scenario.check_room_for(self.vehicle_count())).is_ok();
        (scenario.lanes != old.lanes && keeps_vehicles && has_room).then(|| Draft::of(self).finish(scenario.clone()))
    }

    /// This road with just the numbers of cars and trucks that `scenario` asks for, whatever was done to it by hand.
    /// An open road keeps its number of vehicles.
    pub fn refilled(&self, scenario: Scenario) -> Self {
        let mut draft = Draft::of(self);
        let mut picker = Dice::new(scenario.seed, self.step, Purpose::LiveChange).picker();
        draft.make_way(&scenario);
        if !scenario.is_open() {
            draft.resize(&scenario, &mut picker);
        }
        draft.convert(&scenario, &mut picker);
        draft.enrol(&scenario, &mut picker);
        draft.finish(scenario)
    }

    pub fn edited(&self, edit: HandEdit) -> Result<Self, InputError> {
        let mut draft = Draft::of(self);
        match edit {
            HandEdit::Brake { id } => draft.vehicle(id)?.speed = 0,
            HandEdit::BreakDown { id } => draft.vehicle(id)?.broken = true,
            HandEdit::Release { id } => draft.vehicle(id)?.broken = false,
            HandEdit::Convert { id } => {
                let vehicle = draft.vehicle(id)?;
                vehicle.kind = DriverKind::truck_if(!vehicle.is_truck());
            }
            HandEdit::Remove { id } => {
                draft.vehicle(id)?;
                draft.vehicles.retain(|vehicle| vehicle.id != id);
                draft.roster.note_arrival_or_departure(id);
            }
            HandEdit::Add { lane, cell, kind } => {
                self.check_free(lane, cell, None)?;
                draft.add(&[(lane, cell)], kind);
            }
            HandEdit::Move { id, lane, cell } => {
                self.check_free(lane, cell, Some(id))?;
                let vehicle = draft.vehicle(id)?;
                if self.scenario.is_pinned(vehicle.kind) && lane > vehicle.lane {
                    return Err(Problem::SingleTruck.into());
                }
                let is_dragged_along = vehicle.cell != cell;
                vehicle.lane = lane;
                vehicle.cell = cell;
                if is_dragged_along && self.scenario.is_open() {
                    draft.trip_starts[id] = 0;
                }
            }
        }
        if self.scenario.single_truck && draft.vehicles.iter().filter(|it| it.is_truck()).count() != 1 {
            return Err(Problem::SingleTruck.into());
        }
        Ok(draft.finish(self.scenario.clone()))
    }

    fn check_free(&self, lane: usize, cell: u32, mover: Option<VehicleId>) -> Result<(), InputError> {
        let stays_on_ramps = mover.and_then(|id| self.find(id)).is_some_and(|it| it.is_on_ramp() && it.lane == lane)
            && self.scenario.is_on_a_ramp(cell);
        if (lane >= self.scenario.lanes as usize && !stays_on_ramps) || cell >= self.scenario.length {
            Err(Problem::OffTheRoad.into())
        } else if self.scenario.is_closed(lane, cell) {
            Err(Problem::CellClosed.into())
        } else if self.vehicle_at(lane, cell).is_some_and(|there| Some(there.id) != mover) {
            Err(Problem::CellTaken.into())
        } else {
            Ok(())
        }
    }
}

impl<'a> Draft<'a> {
    fn of(before: &'a RoadState) -> Self {
        let mut vehicles = before.vehicle_list();
        vehicles.extend(before.ramp_vehicles());
        Self { before, vehicles, roster: before.roster.clone(), trip_starts: before.trip_starts.clone() }
    }

    fn check_room(&self, scenario: &Scenario) -> Result<(), InputError> {
        scenario.check_room_for(self.vehicles.iter().filter(|vehicle| !stays_on_ramp(scenario, vehicle)).count())
    }

    /// For a road that only runs beside another, and has traffic of its own: drops those who cannot stay on a ramp,
    /// and on an open road whoever else has no room.
    fn make_way(&mut self, scenario: &Scenario) {
        let mut room = if scenario.is_open() { scenario.open_count() as usize } else { usize::MAX };
        let Self { vehicles, roster, .. } = self;
        vehicles.retain(|vehicle| {
            let stays = if vehicle.is_on_ramp() { stays_on_ramp(scenario, vehicle) } else { room > 0 };
            room = room.saturating_sub(usize::from(!vehicle.is_on_ramp()));
            if !stays {
                roster.note_arrival_or_departure(vehicle.id);
            }
            stays
        });
    }

    fn vehicle(&mut self, id: VehicleId) -> Result<&mut Vehicle, InputError> {
        let found = self.vehicles.iter_mut().find(|vehicle| vehicle.id == id);
        found.ok_or_else(|| Problem::VehicleGone.into())
    }

    /// Newcomers get the lowest free ids, and join at the speed of the vehicle behind so as not to start a jam.
    fn add(&mut self, places: &[(usize, u32)], kind: DriverKind) {
        let mut taken = vec![false; self.roster.id_bound() + places.len()];
        self.vehicles.iter().for_each(|vehicle| taken[vehicle.id.index()] = true);
        let free_ids = (0..taken.len()).filter(|&id| !taken[id]).map(|id| VehicleId(id as u32));
        for (&(side, cell), id) in places.iter().zip(free_ids) {
            let lane = &self.before.lanes()[side];
            let speed = lane.at_or_behind(cell).map_or(u32::MAX, |behind| lane.vehicle(behind).speed);
            self.vehicles.push(Vehicle { id, lane: side, cell, speed, kind, ..Vehicle::default() });
            self.roster.note_arrival_or_departure(id);
        }
    }

    /// The positions of `count` random vehicles among those that are `eligible`.
    fn pick(&self, count: usize, picker: &mut Picker, eligible: impl Fn(&Vehicle) -> bool) -> Vec<usize> {
        if count == 0 {
            return Vec::new();
        }
        let pool: Vec<usize> = (0..self.vehicles.len()).filter(|&index| eligible(&self.vehicles[index])).collect();
        picker.choose(count, pool.len()).into_iter().map(|chosen| pool[chosen]).collect()
    }

    fn resize(&mut self, scenario: &Scenario, picker: &mut Picker) {
        let count = self.vehicles.len();
        let wanted = scenario.vehicle_count();
        if wanted > count {
            let length = scenario.length as usize;
            let mut taken = vec![false; scenario.cells() as usize];
            self.vehicles.iter().for_each(|vehicle| taken[vehicle.lane * length + vehicle.cell as usize] = true);
            let free: Vec<usize> = (0..taken.len())
                .filter(|&place| !taken[place] && !scenario.is_closed(place / length, (place % length) as u32))
                .collect();
            let chosen = picker.choose(wanted - count, free.len()).into_iter().map(|chosen| free[chosen]);
            self.add(
                &chosen.map(|place| (place / length, (place % length) as u32)).collect::<Vec<_>>(),
                DriverKind::Car,
            );
        } else if wanted < count {
            // Cars and trucks go in proportion, so that the plug being watched tends to survive.
            let moving = self.vehicles.iter().filter(|vehicle| !vehicle.broken);
            let able = moving.clone().count();
            let trucks = moving.filter(|vehicle| vehicle.is_truck()).count();
            let surplus = (count - wanted).min(able);
            let surplus_trucks = trucks
                .saturating_sub(scenario.truck_count(wanted))
                .clamp(surplus.saturating_sub(able - trucks), surplus);
            let mut leaving = self.pick(surplus_trucks, picker, |vehicle| !vehicle.broken && vehicle.is_truck());
            leaving
                .extend(self.pick(surplus - surplus_trucks, picker, |vehicle| !vehicle.broken && !vehicle.is_truck()));
            // Those that have broken down are the last to go.
            leaving.extend(self.pick(count - wanted - surplus, picker, |vehicle| vehicle.broken));
            let mut stays = vec![true; count];
            for gone in leaving {
                stays[gone] = false;
                self.roster.note_arrival_or_departure(self.vehicles[gone].id);
            }
            let mut stays = stays.into_iter();
            self.vehicles.retain(|_| stays.next() == Some(true));
        }
    }

    fn convert(&mut self, scenario: &Scenario, picker: &mut Picker) {
        // The single truck may be on its way round an obstacle.
        let was_pinned = |vehicle: &Vehicle| self.before.scenario.is_pinned(vehicle.kind);
        let may_be_truck = |vehicle: &Vehicle| !scenario.single_truck || vehicle.lane == RIGHT || was_pinned(vehicle);
        if !self.vehicles.iter().any(may_be_truck) {
            self.vehicles.iter_mut().take(1).for_each(|vehicle| vehicle.lane = RIGHT);
        }
        self.vehicles
            .iter_mut()
            .filter(|vehicle| vehicle.is_truck() && !may_be_truck(vehicle))
            .for_each(|vehicle| vehicle.kind = DriverKind::Car);
        let trucks = self.vehicles.iter().filter(|vehicle| vehicle.is_truck()).count();
        let wanted = scenario.truck_count(self.vehicles.len());
        let too_many = trucks > wanted;
        for index in self
            .pick(trucks.abs_diff(wanted), picker, |vehicle| vehicle.is_truck() == too_many && may_be_truck(vehicle))
        {
            self.vehicles[index].kind = DriverKind::truck_if(!too_many);
        }
    }

    /// Makes as many cars members as the group's share asks for.
    fn enrol(&mut self, scenario: &Scenario, picker: &mut Picker) {
        let cars = self.vehicles.iter().filter(|vehicle| !vehicle.is_truck());
        let members = cars.clone().filter(|vehicle| vehicle.kind.is_member()).count();
        let wanted = scenario.member_count(cars.count());
        let [from, to] = if members > wanted {
            [DriverKind::Member, DriverKind::Car]
        } else {
            [DriverKind::Car, DriverKind::Member]
        };
        for index in self.pick(members.abs_diff(wanted), picker, |vehicle| vehicle.kind == from) {
            self.vehicles[index].kind = to;
        }
    }

    fn finish(mut self, scenario: Scenario) -> RoadState {
        evacuate(&scenario, &mut self.vehicles);
        let before = self.before;
        let kept = RoadState {
            lines: carried_over(&before.lines, &before.scenario, &scenario),
            ledger: before.ledger,
            trip_starts: self.trip_starts,
            roster: self.roster,
            carryovers: before.carryovers.clone(),
            ..RoadState::empty(scenario, before.step)
        };
        kept.assembled(self.vehicles)
    }
}
