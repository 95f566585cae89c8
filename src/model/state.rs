//! The state of a road: everything that its future depends on.

use super::kernel::Lane;
use super::roster::{PerVehicle, Roster};
use super::rules::Motion;
use super::terrain::open_gap;
use super::vehicle::{Carryover, Vehicle, VehicleId};
use crate::scenario::{Course, Scenario};

#[derive(Clone, Default)]
pub struct RoadState {
    pub scenario: Scenario,
    /// Steps done so far.
    pub step: u64,
    pub(super) lanes: Vec<Lane>,
    pub(super) roster: Roster,
    /// Empty under the motions that need none.
    pub(super) carryovers: PerVehicle<Carryover>,
}

impl RoadState {
    /// From right to left.
    pub fn lanes(&self) -> &[Lane] {
        &self.lanes
    }

    pub fn vehicle_count(&self) -> usize {
        self.lanes.iter().map(Lane::len).sum()
    }

    pub fn total_speed(&self) -> u32 {
        self.lanes.iter().map(Lane::total_speed).sum()
    }

    /// Lane by lane from the right, each by rising cell.
    pub fn vehicles(&self) -> impl Iterator<Item = Vehicle> + Clone + '_ {
        self.lanes.iter().flat_map(Lane::vehicles)
    }

    /// The same, with room for no more.
    pub fn vehicle_list(&self) -> Vec<Vehicle> {
        let mut list = Vec::with_capacity(self.vehicle_count());
        self.lanes.iter().for_each(|lane| list.extend(lane.vehicles()));
        list
    }

    pub fn trucks(&self) -> impl Iterator<Item = Vehicle> + '_ {
        self.lanes.iter().flat_map(Lane::trucks).map(|(_, truck)| truck)
    }

    pub fn has_trucks(&self) -> bool {
        self.trucks().next().is_some()
    }

    pub fn broken_down(&self) -> impl Iterator<Item = Vehicle> + '_ {
        self.lanes.iter().flat_map(Lane::broken_down)
    }

    pub fn find(&self, id: VehicleId) -> Option<Vehicle> {
        self.lanes.iter().find_map(|lane| lane.find(id).map(|index| lane.vehicle(index)))
    }

    pub fn by_id(&self) -> PerVehicle<Option<Vehicle>> {
        let mut table = PerVehicle::default();
        table.follow(&self.roster);
        self.vehicles().for_each(|vehicle| table[vehicle.id] = Some(vehicle));
        table
    }

    pub fn vehicle_at(&self, side: usize, cell: u32) -> Option<Vehicle> {
        let lane = self.lanes.get(side)?;
        lane.at_or_behind(cell).map(|index| lane.vehicle(index)).filter(|vehicle| vehicle.cell == cell)
    }

    pub fn roster(&self) -> &Roster {
        &self.roster
    }

    pub fn carryover(&self, id: VehicleId) -> Carryover {
        self.carryovers.get(id).copied().unwrap_or_default()
    }

    #[inline]
    pub fn course(&self) -> Course {
        self.scenario.course()
    }

    /// Short for the course's.
    #[inline]
    pub fn distance(&self, behind: u32, ahead: u32) -> u32 {
        self.course().distance(behind, ahead)
    }

    /// Becomes a copy of `source`, reusing its memory, with room for `capacity` vehicles on each lane.
    pub fn copy_from(&mut self, source: &Self, capacity: usize) {
        self.lanes.resize_with(source.lanes.len(), Lane::default);
        self.lanes.iter_mut().zip(&source.lanes).for_each(|(own, other)| own.copy_from(other, capacity));
        self.carryovers.clone_from(&source.carryovers);
        self.scenario.clone_from(&source.scenario);
        self.roster.copy_from(&source.roster);
        self.step = source.step;
    }

    /// The most vehicles that lane changes can bring onto one lane.
    pub(super) fn room_needed(&self) -> usize {
        if self.scenario.lanes > 1 { self.vehicle_count().min(self.scenario.length as usize) } else { 0 }
    }

    pub(super) fn with_room(&self) -> Self {
        let mut copy = Self::default();
        copy.copy_from(self, self.room_needed());
        copy
    }

    pub fn bytes(&self) -> usize {
        self.lanes.iter().map(|lane| size_of::<Lane>() + lane.bytes()).sum::<usize>()
            + size_of_val(&self.scenario.things[..])
            + self.roster.bytes()
            + self.carryovers.bytes()
    }

    /// The gap that the driver at `index` of a lane sees: a closed cell ends it too.
    #[inline(always)]
    pub fn gap(&self, lane: &Lane, index: usize) -> u32 {
        open_gap(&self.scenario, lane, index)
    }

    /// The empty open cells behind that vehicle, as far as a picture may draw its trail.
    pub fn gap_behind(&self, lane: &Lane, index: usize) -> u32 {
        let vehicle = lane.vehicle(index);
        let gap = lane.gap(lane.behind(index));
        let rooms = self.scenario.closures_on(vehicle.lane).map(|cells| self.course().gap(cells.to, vehicle.cell));
        rooms.fold(gap, u32::min)
    }

    /// Whether that driver has the next vehicle in view, and not a closure before it.
    #[inline(always)]
    pub fn sees_leader(&self, lane: &Lane, index: usize) -> bool {
        self.scenario.things.is_empty() || self.gap(lane, index) == lane.gap(index)
    }

    /// Every road is made here. Speeds are capped before anyone reads them, which keeps anticipation safe.
    /// It keeps the step, and what is remembered of each vehicle.
    pub(super) fn assembled(mut self, mut vehicles: Vec<Vehicle>) -> Self {
        let scenario = &self.scenario;
        sort_by_place(&mut vehicles);
        let pack = |vehicle: &Vehicle| {
            let fastest = if vehicle.broken { 0 } else { scenario.top_speed(vehicle.kind) };
            let top_speed = match scenario.things.is_empty() {
                true => fastest,
                false => fastest.min(scenario.top_speed_at(vehicle.cell, vehicle.kind)),
            };
            (Vehicle { speed: vehicle.speed.min(fastest), ..*vehicle }.pack(top_speed), vehicle.id.0 as i32)
        };
        let lane = |side: usize| {
            let [from, to] = [side, side + 1].map(|side| vehicles.partition_point(|vehicle| vehicle.lane < side));
            let packed: Vec<(i32, i32)> = vehicles[from..to].iter().map(pack).collect();
            Lane::new(side, scenario.length, 0, &packed)
        };
        self.lanes = (0..scenario.lanes as usize).map(lane).collect();
        self.roster.set_id_bound(vehicles.iter().map(|vehicle| vehicle.id.index() + 1).max().unwrap_or(0));
        self.fit_carryovers();
        self
    }

    /// Drops what the motion in force has no use for.
    pub(super) fn fit_carryovers(&mut self) {
        let Self { scenario, carryovers, roster, .. } = self;
        let motion = scenario.motion_in_force();
        let anticipates = motion == Motion::BrieflyAnticipating;
        let advances =
            motion == Motion::LaneByLane && (scenario.forward || carryovers.values().any(|it| it.has_advanced));
        if !anticipates && !advances {
            *carryovers = PerVehicle::default();
            return;
        }
        carryovers.follow(roster);
        for carryover in carryovers.values_mut() {
            carryover.anticipation_left =
                if anticipates { carryover.anticipation_left.min(scenario.anticipation_steps) } else { 0 };
            carryover.has_advanced &= advances;
        }
    }

    /// A road that is still to be assembled.
    pub(super) fn empty(scenario: Scenario, step: u64) -> Self {
        Self { scenario, step, ..Self::default() }
    }
}

pub(super) fn sort_by_place(vehicles: &mut [Vehicle]) {
    vehicles.sort_unstable_by_key(|vehicle| (vehicle.lane, vehicle.cell));
}
