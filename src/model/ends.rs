//! Where an open road meets the world: vehicles leave at its end and its exits, arrive in its lines, and enter.

use super::lines::{Line, arrival_dice, happens, kind_of, number_of};
use super::passages::Passages;
use super::random::{Dice, Purpose};
use super::state::RoadState;
use super::terrain::cut_by_closures;
use super::vehicle::{RAMP, RIGHT, Vehicle, VehicleId};
use crate::scenario::{DriverKind, Ramp, Scenario};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Way {
    End,
    /// With its position among the scenario's exits.
    Exit(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Departure {
    /// As its last move left it, which can be past the last cell.
    pub vehicle: Vehicle,
    pub way: Way,
    /// The steps since it entered at the start, if that is where it came from.
    pub trip: Option<u64>,
}

/// The events of an open road's last step.
#[derive(Clone, Debug, Default)]
pub struct Turnover {
    /// In the lines.
    pub arrivals: u32,
    /// Those of them at the ramps.
    pub ramp_arrivals: u32,
    /// At the start or on a ramp.
    pub entries: Vec<Vehicle>,
    /// As they were on the ramp.
    pub merges: Vec<Vehicle>,
    pub departures: Vec<Departure>,
}

#[derive(Clone, Default)]
pub(super) struct Ends {
    pub turnover: Turnover,
    /// Those who reach an exit in one move.
    pub at_exits: Passages,
    /// A bit for each id. One that is given up stays taken until the next step, so that no event names two vehicles.
    taken: Vec<u64>,
}

fn takes_exit(scenario: &Scenario, step: u64, exit: usize, id: VehicleId) -> bool {
    let dice = (0..=exit).fold(Dice::new(scenario.seed, step, Purpose::Side), |dice, _| dice.again());
    scenario.exits().nth(exit).is_some_and(|(share, _)| dice.happens(id.0, share))
}

impl Ends {
    pub fn of(state: &RoadState) -> Self {
        let mut ends = Self::default();
        if state.scenario.is_open() {
            state.all_vehicles().for_each(|vehicle| ends.take(vehicle.id));
        }
        ends
    }

    fn take(&mut self, id: VehicleId) {
        self.taken.resize(self.taken.len().max(id.index() / 64 + 1), 0);
        self.taken[id.index() / 64] |= 1 << (id.index() % 64);
    }

    fn lowest_free_id(&self) -> VehicleId {
        let block = self.taken.iter().position(|&bits| bits != u64::MAX).unwrap_or(self.taken.len());
        VehicleId(64 * block as u32 + self.taken.get(block).map_or(0, |bits| bits.trailing_ones()))
    }

    pub fn begin_step(&mut self) {
        let Turnover { arrivals, ramp_arrivals, entries, merges, departures } = &mut self.turnover;
        for Departure { vehicle, .. } in departures.drain(..) {
            self.taken[vehicle.id.index() / 64] &= !(1 << (vehicle.id.index() % 64));
        }
        *arrivals = 0;
        *ramp_arrivals = 0;
        entries.clear();
        merges.clear();
    }

    fn remove(&mut self, state: &mut RoadState, side: usize, index: usize, way: Way) {
        let vehicle = state.lanes[side].remove(index);
        let trip = state.trip_start(vehicle.id).map(|start| state.step + 1 - start);
        self.turnover.departures.push(Departure { vehicle, way, trip });
        state.roster.note_arrival_or_departure(vehicle.id);
        state.ledger.left += 1;
    }

    /// After a lane's move.
    pub fn let_out(&mut self, state: &mut RoadState, side: usize) {
        for passage in 0..self.at_exits.seen.len() {
            let passage = self.at_exits.seen[passage];
            let Vehicle { id, cell, .. } = passage.vehicle;
            let lane = &state.lanes[RIGHT];
            // It may have taken an exit just before this one.
            let index = lane.at_or_behind(cell).filter(|&index| lane.vehicle(index).id == id);
            if let Some(index) = index.filter(|_| takes_exit(&state.scenario, state.step, passage.detector, id)) {
                self.remove(state, RIGHT, index, Way::Exit(passage.detector));
            }
        }
        self.at_exits.seen.clear();
        while let Some(front) = state.lanes[side].len().checked_sub(1)
            && !state.course().has(state.lanes[side].vehicle(front).cell)
        {
            self.remove(state, side, front, Way::End);
        }
    }

    /// After all moves. Whoever enters at the start has passed what lies before their cell.
    pub fn let_in(&mut self, state: &mut RoadState, at_detectors: &mut Passages) {
        let dice = arrival_dice(state.scenario.seed, state.step);
        for position in 0..state.lines.len() {
            let scenario = &state.scenario;
            let number = number_of(scenario, position);
            let ramp = number.checked_sub(RAMP).and_then(|ramp| scenario.ramps().nth(ramp));
            let arrives = happens(dice, number, ramp.map(|ramp| ramp.rate).or(scenario.inflow).unwrap_or(0.0));
            state.lines[position].waiting += u64::from(arrives);
            state.ledger.arrived += u64::from(arrives);
            self.turnover.arrivals += u32::from(arrives);
            self.turnover.ramp_arrivals += u32::from(arrives && ramp.is_some());
            let line = state.lines[position];
            if line.waiting == 0 {
                continue;
            }
            let kind = kind_of(scenario, number, line.entered);
            let entry = match ramp {
                Some(_) if state.meter_holds(line) => None,
                Some(ramp) => state.entry_on(ramp, kind),
                None => state.entry_at_start(position, kind),
            };
            let Some(entry) = entry else { continue };
            let vehicle = Vehicle { id: self.lowest_free_id(), ..entry };
            self.take(vehicle.id);
            self.turnover.entries.push(vehicle);
            state.admit(position, vehicle);
            if ramp.is_none() {
                at_detectors.note_entry(state.scenario.detectors(), vehicle);
            }
            if position == RIGHT {
                self.at_exits.note_entry(state.scenario.exits().map(|(_, cell)| cell), vehicle);
                self.let_out(state, RIGHT);
            }
        }
        state.follow_roster();
    }
}

impl RoadState {
    /// Whether the meter keeps the first of a ramp's line out in the coming step.
    pub fn meter_holds(&self, line: Line) -> bool {
        line.last_entry > 0 && self.step + 1 < line.last_entry + u64::from(self.scenario.meter)
    }

    /// Those who wait in the line at this position, from the first.
    pub fn kinds_in_line(&self, position: usize) -> impl Iterator<Item = DriverKind> + '_ {
        let Line { waiting, entered, .. } = self.lines[position];
        let number = number_of(&self.scenario, position);
        (entered..entered + waiting).map(move |place| kind_of(&self.scenario, number, place))
    }

    /// Of those who are yet to arrive for a lane, in their order. Nobody comes to a ring.
    pub fn kinds_to_come(&self, lane: usize) -> impl Iterator<Item = DriverKind> + '_ {
        let places = self.start_lines().get(lane).into_iter().flat_map(|line| line.entered + line.waiting..);
        places.map(move |place| kind_of(&self.scenario, lane, place))
    }

    fn entry_at_start(&self, side: usize, kind: DriverKind) -> Option<Vehicle> {
        let Self { scenario, lanes, step, .. } = self;
        let speed = scenario.top_speed(kind);
        let first_taken = lanes[side].vehicles().next().map_or(scenario.length, |first| first.cell);
        let empty = scenario.closures_on(side).map(|cells| cells.from).fold(first_taken, u32::min);
        let cell = empty.checked_sub(speed + 1)?.min(speed - 1);
        let jumps_a_light = scenario.things.iter().any(|thing| thing.is_red_at(*step) && thing.cells().from <= cell);
        (!jumps_a_light).then_some(Vehicle { lane: side, cell, speed, kind, ..Vehicle::default() })
    }

    fn entry_on(&self, ramp: Ramp, kind: DriverKind) -> Option<Vehicle> {
        let cell = ramp.cells.from;
        let ahead = self.lane(RAMP).vehicles().find(|vehicle| vehicle.cell >= cell);
        let gap = ahead.map_or(Some(u32::MAX), |ahead| (ahead.cell - cell).checked_sub(1))?;
        let speed = cut_by_closures(&self.scenario, RAMP, cell, gap).min(self.scenario.top_speed(kind));
        Some(Vehicle { lane: RAMP, cell, speed, kind, ..Vehicle::default() })
    }

    fn admit(&mut self, position: usize, vehicle: Vehicle) {
        let line = &mut self.lines[position];
        line.waiting -= 1;
        line.entered += 1;
        line.last_entry = self.step + 1;
        let top_speed = self.scenario.top_speed_at(vehicle.cell, vehicle.kind);
        self.lane_mut(vehicle.lane).insert(vehicle, top_speed);
        self.roster.note_arrival_or_departure(vehicle.id);
        self.roster.set_id_bound(self.roster.id_bound().max(vehicle.id.index() + 1));
        self.trip_starts.follow(&self.roster);
        if !vehicle.is_on_ramp() {
            self.trip_starts[vehicle.id] = self.step + 1;
        }
    }
}
