//! A step of the road, as a short list of phases.

use super::braking::BrakeWatch;
use super::changing::Survey;
use super::kernel::{Crossing, Exchange, Lane, Ranks};
use super::motion::{MoveListener, Mover};
use super::passages::{Passage, Passages};
use super::roster::PerVehicle;
use super::rules::Motion;
use super::state::RoadState;
use super::terrain::{Terrain, behind_stop_lines};
use super::travel::Travel;
use super::vehicle::{Carryover, LEFT, RIGHT, Vehicle, VehicleId};
use super::written::RuleInputs;
use crate::scenario::{Order, Rules, Scenario, ThingKind};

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
        _ if scenario.lanes == 1 => &[B],
        _ if scenario.rules == Rules::NoChanges => &TOGETHER[scenario.lanes as usize - 2][1..],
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
        let length = state.scenario.length;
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
            is_plain: !(has_breakdowns || has_closures || state.scenario.truck_ban || is_on_detour),
            inputs: Box::default(),
            ranks: Ranks::new(capacity),
            exchange: Exchange::new(state.lanes.len(), length, capacity),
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
        let lane = &mut self.state.lanes[vehicle.lane];
        lane.find(vehicle.id).into_iter().for_each(|index| lane.replace(index, vehicle, top_speed));
    }

    pub(super) fn step_holding(&mut self, held_in_lane: Option<VehicleId>) {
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
        for carryover in self.state.carryovers.values_mut() {
            carryover.anticipation_left = carryover.anticipation_left.saturating_sub(1);
        }
        self.state.step += 1;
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
        self.move_lane(side, listener);
        if let Some((travel, counted_before)) = self.travel.as_mut().zip(counted_before) {
            travel[side] += Travel::from(self.state.lanes[side].speed_totals()) - counted_before;
        }
    }

    fn move_lane(&mut self, side: usize, listener: &mut impl MoveListener) {
        let Self { state: RoadState { scenario, step, lanes, carryovers, .. }, terrain, passages, .. } = self;
        let mut motion = |lane: &mut Lane| move_once(scenario, *step, side, lane, carryovers, listener);
        let lane = &mut lanes[side];
        if scenario.things.is_empty() {
            return motion(lane);
        }
        passages.before_move(scenario, lane);
        behind_stop_lines(scenario, *step, side, lane, motion);
        terrain.post_limits(lane, |_| true);
        passages.after_move(scenario, lane);
    }

    /// All decisions are made on the same state, before anyone crosses.
    fn change_lanes(&mut self, from: &[usize]) {
        let Self { state, terrain, is_plain, ranks, inputs, exchange, changes, brakes, held_in_lane, .. } = self;
        for (right, pair) in exchange.pairs.iter_mut().enumerate() {
            ranks.merge([&state.lanes[right], &state.lanes[right + 1]]);
            for (side, leaving) in pair.iter_mut().enumerate() {
                leaving.clear();
                if from.contains(&(right + side)) {
                    state.scenario.rules.with(Survey {
                        state,
                        terrain,
                        right,
                        side,
                        is_plain: *is_plain,
                        ranks,
                        inputs,
                        leaving,
                    });
                }
                if let Some(held) = held_in_lane {
                    leaving.retain(|crossing| state.lanes[right + side].vehicle(crossing.index as usize).id != *held);
                }
            }
        }
        if exchange.pairs.len() > 1 {
            state.settle_disputes(&mut exchange.pairs);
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
        if let Some(watch) = brakes {
            (0..state.lanes.len()).for_each(|side| watch.note_arrivals(state, side, exchange.arrivals(side)));
        }
        match state.scenario.motion_in_force() {
            Motion::BrieflyAnticipating => self.start_anticipating(),
            Motion::LaneByLane if state.scenario.forward => {
                from.iter().for_each(|&side| self.advance_arrivals(1 - side))
            }
            _ => {}
        }
    }

    /// For those who have just changed lane, and their new followers.
    fn start_anticipating(&mut self) {
        let state = &mut self.state;
        for (side, lane) in state.lanes.iter().enumerate() {
            for changer in self.exchange.arrivals(side).filter_map(|cell| lane.at_or_behind(cell)) {
                let follower = Some(lane.behind(changer)).filter(|&follower| state.sees_leader(lane, follower));
                for index in follower.into_iter().chain([changer]) {
                    state.carryovers[lane.vehicle(index).id].anticipation_left = state.scenario.anticipation_steps;
                }
            }
        }
    }

    fn advance_arrivals(&mut self, side: usize) {
        let Self {
            state: RoadState { scenario, step, lanes, carryovers, .. },
            terrain,
            passages,
            exchange,
            travel,
            ..
        } = self;
        let lane = &mut lanes[side];
        let counted_before = Travel::in_advance(lane, carryovers);
        passages.before_move(scenario, lane);
        behind_stop_lines(scenario, *step, side, lane, |lane| {
            Mover::new(scenario, *step, side).advance_arrivals(lane, exchange.arrivals(side), carryovers);
        });
        if let Some(travel) = travel {
            travel[side] += Travel::in_advance(lane, carryovers) - counted_before;
        }
        terrain.post_limits(lane, |id| carryovers.get(id).is_some_and(|it| it.has_advanced));
        passages.after_move(scenario, lane);
    }
}

/// Out of line, so that the loops of all motions are compiled once for roads with and without things.
#[inline(never)]
fn move_once(
    scenario: &Scenario,
    step: u64,
    side: usize,
    lane: &mut Lane,
    carryovers: &mut PerVehicle<Carryover>,
    listener: &mut impl MoveListener,
) {
    Mover::new(scenario, step, side).move_lane(lane, carryovers, listener);
}
