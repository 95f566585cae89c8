//! The state of a road: everything that its future depends on.

use super::kernel::Lane;
use super::lines::{Ledger, Line, line_count};
use super::roster::{PerVehicle, Roster};
use super::rules::Motion;
use super::terrain::{closed_cells, open_gap};
use super::vehicle::{Carryover, RAMP, Vehicle, VehicleId};
use crate::scenario::{Course, DriverKind, Scenario};

#[derive(Clone, Default)]
pub struct RoadState {
    pub scenario: Scenario,
    /// Steps done so far.
    pub step: u64,
    pub(super) lanes: Vec<Lane>,
    /// The vehicles of all on-ramps, which never overlap. There is none without a ramp.
    pub(super) ramps: Option<Lane>,
    /// For each lane of an open road, and then for each ramp.
    pub(super) lines: Vec<Line>,
    pub(super) ledger: Ledger,
    /// The steps done when a vehicle had entered at the start, or 0. Empty on a ring.
    pub(super) trip_starts: PerVehicle<u64>,
    pub(super) roster: Roster,
    /// Empty under the motions that need none.
    pub(super) carryovers: PerVehicle<Carryover>,
}

impl RoadState {
    /// From right to left.
    pub fn lanes(&self) -> &[Lane] {
        &self.lanes
    }

    /// One of those, or the ramps.
    #[inline]
    pub fn lane(&self, side: usize) -> &Lane {
        self.ramps.as_ref().filter(|_| side == RAMP).unwrap_or_else(|| &self.lanes[side])
    }

    pub(super) fn lane_mut(&mut self, side: usize) -> &mut Lane {
        self.ramps.as_mut().filter(|_| side == RAMP).unwrap_or_else(|| &mut self.lanes[side])
    }

    /// By rising cell. They count in no flow, density or speed.
    pub fn ramp_vehicles(&self) -> impl Iterator<Item = Vehicle> + Clone + '_ {
        self.ramps.iter().flat_map(Lane::vehicles)
    }

    /// Those on the lanes, and then those on the ramps.
    pub fn all_vehicles(&self) -> impl Iterator<Item = Vehicle> + Clone + '_ {
        self.vehicles().chain(self.ramp_vehicles())
    }

    /// For each lane from the right. A ring has none.
    pub fn start_lines(&self) -> &[Line] {
        &self.lines[..self.lines.len().min(self.lanes.len())]
    }

    /// For each of the scenario's ramps.
    pub fn ramp_lines(&self) -> &[Line] {
        &self.lines[self.start_lines().len()..]
    }

    /// Both of those.
    pub fn lines(&self) -> &[Line] {
        &self.lines
    }

    pub fn waiting(&self) -> u64 {
        self.lines.iter().map(|line| line.waiting).sum()
    }

    pub fn ledger(&self) -> Ledger {
        self.ledger
    }

    /// The step at which a vehicle stood first on an open road, if it entered at the start.
    pub fn trip_start(&self, id: VehicleId) -> Option<u64> {
        self.trip_starts.get(id).copied().filter(|&step| step > 0)
    }

    /// The car nearest to the start of an open road, for whoever has lost the one that they followed.
    pub fn rearmost_car(&self) -> Option<Vehicle> {
        let firsts = self.lanes.iter().filter_map(|lane| lane.vehicles().find(|it| !it.is_truck() && !it.broken));
        firsts.min_by_key(|car| car.cell)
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

    /// Now, or from now on.
    pub fn gets_trucks(&self) -> bool {
        self.has_trucks() || (self.scenario.is_open() && self.scenario.trucks > 0.0)
    }

    pub fn broken_down(&self) -> impl Iterator<Item = Vehicle> + '_ {
        self.lanes.iter().flat_map(Lane::broken_down)
    }

    /// On a ramp too.
    pub fn find(&self, id: VehicleId) -> Option<Vehicle> {
        self.lanes.iter().chain(&self.ramps).find_map(|lane| lane.find(id).map(|index| lane.vehicle(index)))
    }

    pub fn by_id(&self) -> PerVehicle<Option<Vehicle>> {
        let mut table = PerVehicle::default();
        table.follow(&self.roster);
        self.all_vehicles().for_each(|vehicle| table[vehicle.id] = Some(vehicle));
        table
    }

    pub fn vehicle_at(&self, side: usize, cell: u32) -> Option<Vehicle> {
        let lane = if side == RAMP { self.ramps.as_ref() } else { self.lanes.get(side) }?;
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
        match &source.ramps {
            Some(ramps) => self.ramps.get_or_insert_default().copy_from(ramps, capacity),
            None => self.ramps = None,
        }
        self.lines.clone_from(&source.lines);
        self.ledger = source.ledger;
        self.trip_starts.clone_from(&source.trip_starts);
        self.carryovers.clone_from(&source.carryovers);
        self.scenario.clone_from(&source.scenario);
        self.roster.copy_from(&source.roster);
        self.step = source.step;
    }

    /// The most vehicles that the coming step can bring onto one lane.
    pub(super) fn most_on_a_lane(&self) -> usize {
        let vehicles = self.vehicle_count() + self.ramps.as_ref().map_or(0, Lane::len) + self.lines.len();
        vehicles.min(self.scenario.length as usize)
    }

    /// An open road gets room to grow, so that it seldom needs more.
    pub(super) fn room_needed(&self) -> usize {
        match self.scenario.lanes {
            _ if self.scenario.is_open() => (2 * self.most_on_a_lane()).max(256).min(self.scenario.length as usize),
            1 => 0,
            _ => self.most_on_a_lane(),
        }
    }

    pub(super) fn with_room(&self) -> Self {
        let mut copy = Self::default();
        copy.copy_from(self, self.room_needed());
        copy
    }

    pub fn bytes(&self) -> usize {
        self.lanes.iter().chain(&self.ramps).map(|lane| size_of::<Lane>() + lane.bytes()).sum::<usize>()
            + size_of_val(&self.scenario.things[..])
            + size_of_val(&self.lines[..])
            + self.trip_starts.bytes()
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
        let rooms = closed_cells(&self.scenario, vehicle.lane).map(|cells| self.course().gap(cells.to, vehicle.cell));
        rooms.fold(gap, u32::min)
    }

    /// Whether that driver has the next vehicle in view, and not a closure before it.
    #[inline(always)]
    pub fn sees_leader(&self, lane: &Lane, index: usize) -> bool {
        lane.has_leader(index) && (self.scenario.things.is_empty() || self.gap(lane, index) == lane.gap(index))
    }

    /// Every road is made here. Speeds are capped before anyone reads them, which keeps anticipation safe.
    /// It keeps the step, and what is remembered of each vehicle.
    pub(super) fn assembled(mut self, mut vehicles: Vec<Vehicle>) -> Self {
        let scenario = &self.scenario;
        sort_by_place(&mut vehicles);
        if !scenario.has_group() {
            vehicles.iter_mut().filter(|it| it.kind.is_member()).for_each(|it| it.kind = DriverKind::Car);
        }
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
            Lane::new(side, scenario, 0, &packed)
        };
        self.lanes = (0..scenario.lanes as usize).map(lane).collect();
        self.ramps = scenario.has_ramps().then(|| lane(RAMP));
        self.lines.resize(line_count(scenario), Line::default());
        self.roster.set_id_bound(vehicles.iter().map(|vehicle| vehicle.id.index() + 1).max().unwrap_or(0));
        self.fit_carryovers();
        match self.scenario.is_open() {
            true => self.trip_starts.follow(&self.roster),
            false => self.trip_starts = PerVehicle::default(),
        }
        // Whoever an edit has added or taken away has arrived or left.
        let Ledger { arrived, left } = self.ledger;
        let present = vehicles.len() as u64 + self.waiting();
        self.ledger = Ledger { arrived: arrived.max(left + present), left: left.max(arrived.saturating_sub(present)) };
        self
    }

    /// After the arrivals and departures of a step.
    pub(super) fn follow_roster(&mut self) {
        self.trip_starts.follow(&self.roster);
        let motion = self.scenario.motion_in_force();
        let starts_carryovers =
            motion == Motion::BrieflyAnticipating || (motion == Motion::LaneByLane && self.scenario.forward);
        if starts_carryovers || !self.carryovers.is_empty() {
            self.carryovers.follow(&self.roster);
        }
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
