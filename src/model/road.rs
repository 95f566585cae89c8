//! A step of the road, as a short list of phases.
//!
//! What only some roads need is kept out of line. A browser must compile the rest before a run gets up to speed.

use super::braking::BrakeWatch;
use super::changing::Survey;
use super::ends::{Ends, Turnover};
use super::kernel::{Crossing, Exchange, Lane, Ranks};
use super::motion::{MoveListener, Mover};
use super::passages::{Passage, Passages};
use super::roster::PerVehicle;
use super::rules::Motion;
use super::state::RoadState;
use super::terrain::{Terrain, behind_stop_lines};
use super::travel::Travel;
use super::vehicle::{Carryover, LEFT, RAMP, RIGHT, Vehicle, VehicleId};
use super::written::RuleInputs;
use crate::scenario::{DriverKind, Order, Rules, Scenario, ThingKind};

/// An event of the last step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LaneChange {
    pub vehicle: VehicleId,
    /// The vehicle itself, if it was alone on its lane or had a closure ahead.
    pub former_leader: VehicleId,
}

/// A state with the working space to step it without allocating.
#[derive(Clone, Default)]
pub struct Road {
    state: RoadState,
    changes: Vec<LaneChange>,
    passages: Passages,
    /// By lane. It is kept only where the lanes take turns.
    travel: Option<[Travel; 2]>,
    brakes: Option<BrakeWatch>,
    terrain: Terrain,
    /// Nothing but the rule set and the vehicles bears on lane changes.
    is_plain: bool,
    ranks: Ranks,
    inputs: Box<RuleInputs>,
    exchange: Exchange,
    /// The members who would cross, while their list is merged with the others'.
    members_crossing: Vec<Crossing>,
    ends: Ends,
    /// The vehicles that a lane and the working space have room for.
    capacity: usize,
    /// A vehicle that the rule set may not move to another lane in this step.
    held_in_lane: Option<VehicleId>,
}

/// A sub-step, with the lanes whose vehicles take part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Phase {
    ChangeFrom(&'static [usize]),
    Move(&'static [usize]),
}

pub(super) fn phases(scenario: &Scenario) -> &'static [Phase] {
    use Phase::{ChangeFrom, Move};
    const A: Phase = ChangeFrom(&[RIGHT]);
    const B: Phase = Move(&[RIGHT]);
    const C: Phase = ChangeFrom(&[LEFT]);
    const D: Phase = Move(&[LEFT]);
    const TOGETHER: [[Phase; 2]; 3] = [together(&[0, 1]), together(&[0, 1, 2]), together(&[0, 1, 2, 3])];
    const fn together(lanes: &'static [usize]) -> [Phase; 2] {
        [ChangeFrom(lanes), Move(lanes)]
    }
    match (scenario.motion_in_force(), scenario.order) {
        _ if scenario.lanes == 1 && scenario.has_ramps() => &[A, B],
        _ if scenario.lanes == 1 => &[B],
        _ if scenario.rules == Rules::NoChanges && !scenario.group_has_own_rule() && !scenario.has_ramps() => {
            &TOGETHER[scenario.lanes as usize - 2][1..]
        }
        (Motion::LaneByLane, Order::Abdc) => &[A, B, D, C],
        (Motion::LaneByLane, Order::Abcd) => &[A, B, C, D],
        (Motion::LaneByLane, Order::Badc) => &[B, A, D, C],
        _ => &TOGETHER[scenario.lanes as usize - 2],
    }
}

impl std::ops::Deref for Road {
    type Target = RoadState;

    fn deref(&self) -> &RoadState {
        &self.state
    }
}

impl Road {
    pub fn new(scenario: Scenario) -> Self {
        // In a statement of its own, so that the start state is freed before the working space is taken.
        let state = RoadState::at_start(scenario).with_room();
        Self::around(state)
    }

    pub fn resume(state: &RoadState) -> Self {
        Self::around(state.with_room())
    }

    fn around(state: RoadState) -> Self {
        let capacity = state.room_needed();
        // Lane by lane, a vehicle can change twice in a step.
        let changes = Vec::with_capacity(state.vehicle_count() * (phases(&state.scenario).len() / 2));
        // The default rule is parsed when it is first asked for, which must not be in a step.
        state.scenario.written_rule(true);
        let has_breakdowns = state.broken_down().next().is_some();
        let is_on_detour = state.trucks().any(|truck| state.scenario.is_pinned(truck.kind) && truck.lane != RIGHT);
        let has_closures = state.scenario.things_of(ThingKind::Closure).next().is_some();
        Self {
            changes,
            passages: Passages::new(&state.scenario),
            travel: None,
            brakes: None,
            terrain: Terrain::of(&state.scenario),
            is_plain: !(has_breakdowns
                || has_closures
                || state.scenario.truck_ban
                || is_on_detour
                || state.scenario.is_open()),
            inputs: Box::default(),
            ranks: Ranks::new(capacity),
            exchange: Exchange::new(&state.scenario, capacity),
            members_crossing: Vec::with_capacity(if state.scenario.group_has_own_rule() { capacity } else { 0 }),
            ends: Ends::of(&state),
            capacity,
            held_in_lane: None,
            state,
        }
    }

    /// The lane changes of the last step.
    pub fn changes(&self) -> &[LaneChange] {
        &self.changes
    }

    /// Those who moved into or past a detector in the last step.
    pub fn passages(&self) -> &[Passage] {
        &self.passages.seen
    }

    /// Who came and went in the last step. On a ring nobody does.
    pub fn turnover(&self) -> &Turnover {
        &self.ends.turnover
    }

    /// What was moved on a lane in the last step, if the speeds do not tell.
    pub fn travel_on(&self, side: usize) -> Option<Travel> {
        self.travel.map(|lanes| lanes[side])
    }

    /// By all vehicles in the last step. Before the first, it is the sum of their speeds.
    pub fn cells_moved(&self) -> u32 {
        self.travel.map_or_else(|| self.total_speed(), |lanes| lanes.iter().map(|lane| lane.cells).sum())
    }

    /// Makes `hard_brakers` tell of the steps to come.
    pub fn watch_brakes(&mut self) {
        self.brakes.get_or_insert_default();
    }

    /// Those who braked hard in the last step, with a vehicle just ahead that had changed lane.
    pub fn hard_brakers(&self) -> &[VehicleId] {
        self.brakes.as_ref().map_or(&[], |watch| &watch.seen)
    }

    pub fn step(&mut self) {
        self.step_holding(None);
    }

    /// Changes the speed and the top speed of a vehicle where it is. The top speed lasts until its next move at least.
    pub(super) fn set_speeds(&mut self, vehicle: Vehicle, top_speed: u32) {
        let lane = self.state.lane_mut(vehicle.lane);
        lane.find(vehicle.id).into_iter().for_each(|index| lane.replace(index, vehicle, top_speed));
    }

    pub(super) fn step_holding(&mut self, held_in_lane: Option<VehicleId>) {
        if self.scenario.is_open() {
            self.make_room();
            self.ends.begin_step();
        }
        self.held_in_lane = held_in_lane;
        self.changes.clear();
        self.passages.seen.clear();
        self.travel = (self.state.scenario.motion_in_force() == Motion::LaneByLane).then(Default::default);
        self.brakes.iter_mut().for_each(|watch| watch.begin_step(&self.state.roster));
        for &phase in phases(&self.state.scenario) {
            match self.brakes.take_if(|watch| watch.is_waiting() && matches!(phase, Phase::Move(_))) {
                Some(mut watch) => {
                    self.run_phase(phase, &mut watch);
                    self.brakes = Some(watch);
                }
                None => self.run_phase(phase, &mut ()),
            }
        }
        if self.scenario.is_open() {
            self.let_in();
        }
        for carryover in self.state.carryovers.values_mut() {
            carryover.anticipation_left = carryover.anticipation_left.saturating_sub(1);
        }
        self.state.step += 1;
    }

    /// An open road grows with its traffic, which its length bounds.
    #[inline(never)]
    fn make_room(&mut self) {
        if self.state.most_on_a_lane() > self.capacity {
            *self = Self { brakes: self.brakes.take(), ..Self::resume(&self.state) };
        }
    }

    #[inline(never)]
    pub(super) fn let_in(&mut self) {
        self.ends.let_in(&mut self.state, &mut self.passages);
        if let Some(travel) = &mut self.travel {
            let at_start = self.ends.turnover.entries.iter().filter(|vehicle| !vehicle.is_on_ramp());
            at_start.for_each(|&vehicle| travel[vehicle.lane] += vehicle.into());
        }
    }

    #[inline(always)]
    pub(super) fn run_phase(&mut self, phase: Phase, listener: &mut impl MoveListener) {
        match phase {
            Phase::ChangeFrom(sides) => self.change_lanes(sides),
            Phase::Move(sides) => sides.iter().for_each(|&side| self.move_and_count(side, listener)),
        }
    }

    fn move_and_count(&mut self, side: usize, listener: &mut impl MoveListener) {
        let counted_before = self.travel.map(|_| Travel::in_advance(&self.state.lanes[side], &self.state.carryovers));
        let RoadState { scenario, step, lanes, carryovers, .. } = &mut self.state;
        if scenario.things.is_empty() {
            move_once(scenario, *step, side, &mut lanes[side], carryovers, listener);
        } else {
            self.move_among_things(side, listener);
        }
        if self.scenario.is_open() {
            self.ends.let_out(&mut self.state, side);
            if side == RIGHT {
                self.move_on_ramps(listener);
            }
        }
        if let Some((travel, counted_before)) = self.travel.as_mut().zip(counted_before) {
            let lane = &self.state.lanes[side];
            let member_cells = if self.state.scenario.has_group() { lane.member_totals().1 } else { 0 };
            travel[side] += Travel::by_speeds(lane.speed_totals(), member_cells) - counted_before;
        }
    }

    #[inline(never)]
    fn move_among_things(&mut self, side: usize, listener: &mut impl MoveListener) {
        let Self { state: RoadState { scenario, step, lanes, carryovers, .. }, terrain, passages, ends, .. } = self;
        let motion = |lane: &mut Lane| move_once(scenario, *step, side, lane, carryovers, listener);
        watching([passages, &mut ends.at_exits], scenario, side, &mut lanes[side], |lane| {
            behind_stop_lines(scenario, *step, side, lane, motion);
            terrain.post_limits(lane, |_| true);
        });
    }

    #[inline(never)]
    fn move_on_ramps(&mut self, listener: &mut impl MoveListener) {
        let RoadState { scenario, step, ramps, carryovers, .. } = &mut self.state;
        let Some(lane) = ramps.as_mut().filter(|lane| !lane.is_empty()) else { return };
        behind_stop_lines(scenario, *step, RAMP, lane, |lane| {
            move_once(scenario, *step, RAMP, lane, carryovers, listener)
        });
        self.terrain.post_limits(lane, |_| true);
    }

    /// All decisions are made on the same state, before anyone crosses.
    fn change_lanes(&mut self, from: &[usize]) {
        let Self {
            state,
            terrain,
            is_plain,
            ranks,
            inputs,
            exchange,
            changes,
            brakes,
            held_in_lane,
            members_crossing,
            ends,
            ..
        } = self;
        let has_two_rules = state.scenario.group_has_own_rule();
        for (right, pair) in exchange.pairs.iter_mut().enumerate() {
            ranks.merge([&state.lanes[right], &state.lanes[right + 1]]);
            for (side, leaving) in pair.iter_mut().enumerate() {
                leaving.clear();
                if from.contains(&(right + side)) {
                    let kind = DriverKind::Car;
                    let survey =
                        Survey { state, terrain, right, side, kind, is_plain: *is_plain, ranks, inputs, leaving };
                    if has_two_rules { survey.take_with_group(members_crossing) } else { survey.take() }
                }
                if let Some(held) = held_in_lane {
                    leaving.retain(|crossing| state.lanes[right + side].vehicle(crossing.index as usize).id != *held);
                }
            }
        }
        if exchange.pairs.len() > 1 {
            state.settle_disputes(&mut exchange.pairs);
        }
        let may_merge = state.ramps.is_some() && from.contains(&RIGHT);
        if may_merge {
            let from_left = exchange.pairs.first_mut().map(|pair| &mut pair[LEFT]);
            state.list_merges(terrain, *held_in_lane, from_left, &mut ends.turnover.merges);
        }
        for (right, pair) in exchange.pairs.iter().enumerate() {
            for (lane, leaving) in state.lanes[right..].iter().zip(pair) {
                let ids = lane.ids();
                let id = |index: usize| VehicleId(ids[index] as u32);
                changes.extend(leaving.iter().map(|&Crossing { index, .. }| {
                    let index = index as usize;
                    let leader = if state.sees_leader(lane, index) { lane.ahead_of(index) } else { index };
                    LaneChange { vehicle: id(index), former_leader: id(leader) }
                }));
            }
        }
        exchange.carry_out(&mut state.lanes);
        if may_merge {
            state.carry_out_merges(&ends.turnover.merges, exchange);
        }
        if let Some(watch) = brakes {
            (0..state.lanes.len()).for_each(|side| watch.note_arrivals(state, side, exchange.arrivals(side)));
        }
        match state.scenario.motion_in_force() {
            Motion::BrieflyAnticipating => self.start_anticipating(),
            Motion::LaneByLane if state.scenario.forward && state.lanes.len() > 1 => {
                from.iter().for_each(|&side| self.advance_arrivals(1 - side))
            }
            _ => {}
        }
    }

    /// For those who have just changed lane, and their new followers.
    #[inline(never)]
    fn start_anticipating(&mut self) {
        let state = &mut self.state;
        for (side, lane) in state.lanes.iter().enumerate() {
            for changer in self.exchange.arrivals(side) {
                let follower = Some(lane.behind(changer)).filter(|&follower| state.sees_leader(lane, follower));
                for index in follower.into_iter().chain([changer]) {
                    state.carryovers[lane.vehicle(index).id].anticipation_left = state.scenario.anticipation_steps;
                }
            }
        }
    }

    #[inline(never)]
    fn advance_arrivals(&mut self, side: usize) {
        let Self {
            state: RoadState { scenario, step, lanes, carryovers, .. },
            terrain,
            passages,
            exchange,
            travel,
            ends,
            ..
        } = self;
        let lane = &mut lanes[side];
        let counted_before = Travel::in_advance(lane, carryovers);
        watching([passages, &mut ends.at_exits], scenario, side, lane, |lane| {
            behind_stop_lines(scenario, *step, side, lane, |lane| {
                Mover::<true>::new(scenario, *step, side).advance_arrivals(lane, exchange.arrivals(side), carryovers);
            });
            terrain.post_limits(lane, |id| carryovers.get(id).is_some_and(|it| it.has_advanced));
        });
        if scenario.is_open() {
            ends.let_out(&mut self.state, side);
        }
        if let Some(travel) = travel {
            travel[side] += Travel::in_advance(&self.state.lanes[side], &self.state.carryovers) - counted_before;
        }
    }
}

/// Runs a lane's `motion`, and notes who reaches a detector and who an exit.
#[inline(always)]
fn watching(
    [at_detectors, at_exits]: [&mut Passages; 2],
    scenario: &Scenario,
    side: usize,
    lane: &mut Lane,
    motion: impl FnOnce(&mut Lane),
) {
    at_detectors.before_move(scenario, scenario.detectors(), lane);
    if side == RIGHT {
        at_exits.before_move(scenario, scenario.exits().map(|(_, cell)| cell), lane);
    }
    motion(lane);
    at_detectors.after_move(scenario, lane);
    at_exits.after_move(scenario, lane);
}

/// Out of line, so that the loops of all motions are compiled once for roads with and without things.
#[inline(never)]
fn move_once<Listener: MoveListener>(
    scenario: &Scenario,
    step: u64,
    side: usize,
    lane: &mut Lane,
    carryovers: &mut PerVehicle<Carryover>,
    listener: &mut Listener,
) {
    // Listening costs far more than telling members apart, so it needs no loops of its own for a road without them.
    if Listener::LISTENS || scenario.has_group() {
        Mover::<true>::new(scenario, step, side).move_lane(lane, carryovers, listener);
    } else {
        Mover::<false>::new(scenario, step, side).move_lane(lane, carryovers, listener);
    }
}
