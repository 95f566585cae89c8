//! The road: its state, and a step as a short list of phases.

use super::criterion::Criterion;
use super::kernel::{Crossing, Exchange, Lane, Ranks};
use super::motion::{MoveListener, Mover};
use super::rules::{Motion, RuleSet, WithRuleSet, leaves_left, leaves_right};
use super::vehicle::{LEFT, RIGHT, Vehicle, VehicleId};
use super::view::SharedView;
use crate::scenario::{Order, Rules, Scenario};

/// Everything that the future depends on.
#[derive(Clone, Default)]
pub struct RoadState {
    pub scenario: Scenario,
    /// Steps done so far.
    pub step: u64,
    pub(super) lanes: [Lane; 2],
    /// By id: motion sub-steps of temporary anticipation to come. Empty under other rule sets.
    pub(super) anticipation_left: Vec<u32>,
    pub(super) id_bound: usize,
}

/// An event of the last step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LaneChange {
    pub vehicle: VehicleId,
    /// The vehicle itself, if it was alone on its lane.
    pub former_leader: VehicleId,
}

/// A state with the working space to step it without allocating.
#[derive(Clone, Default)]
pub struct Road {
    state: RoadState,
    changes: Vec<LaneChange>,
    ranks: Ranks,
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
    match (scenario.rules.about().motion, scenario.order) {
        _ if scenario.lanes == 1 => &[B],
        _ if scenario.rules == Rules::NoChanges => &[Move(&[RIGHT, LEFT])],
        (Motion::LaneByLane, Order::Abdc) => &[A, B, D, C],
        (Motion::LaneByLane, Order::Abcd) => &[A, B, C, D],
        (Motion::LaneByLane, Order::Badc) => &[B, A, D, C],
        _ => &[ChangeFrom(&[RIGHT, LEFT]), Move(&[RIGHT, LEFT])],
    }
}

impl RoadState {
    /// The right lane, then the left one. On a one-lane road the left one is empty.
    pub fn lanes(&self) -> &[Lane; 2] {
        &self.lanes
    }

    pub fn vehicle_count(&self) -> usize {
        self.lanes.iter().map(Lane::len).sum()
    }

    /// The right lane's vehicles, then the left lane's, each by rising cell.
    pub fn vehicles(&self) -> impl Iterator<Item = Vehicle> + Clone + '_ {
        self.lanes.iter().flat_map(Lane::vehicles)
    }

    pub fn find(&self, id: VehicleId) -> Option<Vehicle> {
        self.lanes.iter().find_map(|lane| lane.find(id).map(|index| lane.vehicle(index)))
    }

    /// A table with each vehicle at the place of its id.
    pub fn by_id(&self) -> Vec<Option<Vehicle>> {
        let mut table = vec![None; self.id_bound];
        self.vehicles().for_each(|vehicle| table[vehicle.id.index()] = Some(vehicle));
        table
    }

    pub fn vehicle_at(&self, side: usize, cell: u32) -> Option<Vehicle> {
        let lane = self.lanes.get(side)?;
        lane.at_or_behind(cell).map(|index| lane.vehicle(index)).filter(|vehicle| vehicle.cell == cell)
    }

    /// All ids are below this, so it sizes a table by id.
    pub fn id_bound(&self) -> usize {
        self.id_bound
    }

    pub fn anticipation_left(&self, id: VehicleId) -> u32 {
        self.anticipation_left.get(id.index()).copied().unwrap_or(0)
    }

    /// Cells from `behind` forward to `ahead`, around the ring.
    #[inline]
    pub fn distance(&self, behind: u32, ahead: u32) -> u32 {
        if ahead >= behind { ahead - behind } else { ahead + self.scenario.length - behind }
    }

    /// Becomes a copy of `source`, reusing its memory, with room for `capacity` vehicles on each lane.
    pub fn copy_from(&mut self, source: &Self, capacity: usize) {
        self.lanes.iter_mut().zip(&source.lanes).for_each(|(own, other)| own.copy_from(other, capacity));
        self.anticipation_left.clone_from(&source.anticipation_left);
        self.scenario.clone_from(&source.scenario);
        (self.step, self.id_bound) = (source.step, source.id_bound);
    }

    /// The most vehicles that lane changes can bring onto one lane.
    fn room_needed(&self) -> usize {
        if self.scenario.lanes == 2 { self.vehicle_count().min(self.scenario.length as usize) } else { 0 }
    }

    fn with_room(&self) -> Self {
        let mut copy = Self::default();
        copy.copy_from(self, self.room_needed());
        copy
    }

    pub fn bytes(&self) -> usize {
        self.lanes.iter().map(Lane::bytes).sum::<usize>() + self.anticipation_left.capacity() * size_of::<u32>()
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
        let (length, capacity) = (state.scenario.length, state.room_needed());
        // Lane by lane, a vehicle can change twice in a step.
        let changes = Vec::with_capacity(state.vehicle_count() * (phases(&state.scenario).len() / 2));
        Self {
            state,
            changes,
            ranks: Ranks::new(capacity),
            exchange: Exchange::new(length, capacity),
            held_in_lane: None,
        }
    }

    /// The lane changes of the last step.
    pub fn changes(&self) -> &[LaneChange] {
        &self.changes
    }

    pub fn step(&mut self) {
        self.step_holding(None);
    }

    /// For one step only: a road that is made anew has the top speeds of its scenario.
    pub(super) fn set_top_speed(&mut self, id: VehicleId, top_speed: u32) {
        for lane in &mut self.state.lanes {
            if let Some(index) = lane.find(id) {
                lane.set_top_speed(index, top_speed);
            }
        }
    }

    pub(super) fn step_holding(&mut self, held_in_lane: Option<VehicleId>) {
        self.held_in_lane = held_in_lane;
        self.changes.clear();
        for &phase in phases(&self.state.scenario) {
            self.run_phase(phase, &mut ());
        }
        self.state.anticipation_left.iter_mut().for_each(|steps| *steps = steps.saturating_sub(1));
        self.state.step += 1;
    }

    #[inline(always)]
    pub(super) fn run_phase(&mut self, phase: Phase, listener: &mut impl MoveListener) {
        match phase {
            Phase::ChangeFrom(sides) => self.change_lanes(sides),
            Phase::Move(sides) => sides.iter().for_each(|&side| self.move_lane(side, listener)),
        }
    }

    #[inline(never)]
    fn move_lane(&mut self, side: usize, listener: &mut impl MoveListener) {
        let RoadState { scenario, step, lanes, anticipation_left, .. } = &mut self.state;
        Mover::new(scenario, *step, side).move_lane(&mut lanes[side], anticipation_left, listener);
    }

    /// All decisions are made on the same state, before anyone crosses.
    fn change_lanes(&mut self, sides: &[usize]) {
        self.exchange.leaving.iter_mut().for_each(Vec::clear);
        self.ranks.merge(&self.state.lanes);
        for &side in sides {
            let Self { state, ranks, exchange, changes, held_in_lane } = self;
            let leaving = &mut exchange.leaving[side];
            state.scenario.rules.with(Survey { state, side, ranks, leaving });
            let (lane, ids) = (&state.lanes[side], state.lanes[side].ids());
            if let Some(held) = held_in_lane {
                leaving.retain(|crossing| ids[crossing.index as usize] as u32 != held.0);
            }
            changes.extend(leaving.iter().map(|&Crossing { index, .. }| LaneChange {
                vehicle: VehicleId(ids[index as usize] as u32),
                former_leader: VehicleId(ids[lane.ahead_of(index as usize)] as u32),
            }));
        }
        self.exchange.carry_out(&mut self.state.lanes);
        sides.iter().for_each(|&side| self.welcome_arrivals(1 - side));
    }

    /// What some rule sets do with the vehicles that have just come onto a lane.
    fn welcome_arrivals(&mut self, side: usize) {
        let RoadState { scenario, step, lanes, anticipation_left, .. } = &mut self.state;
        let (lane, left) = (&mut lanes[side], &self.exchange.leaving[side]);
        let arrivals = self.exchange.leaving[1 - side].iter().enumerate().map(|(earlier, arrival)| {
            arrival.place as usize + earlier - left.partition_point(|departure| departure.index < arrival.place)
        });
        match scenario.rules.about().motion {
            Motion::BrieflyAnticipating => {
                for index in arrivals.flat_map(|index| [index, lane.behind(index)]) {
                    anticipation_left[lane.vehicle(index).id.index()] = scenario.anticipation_steps;
                }
            }
            Motion::LaneByLane if scenario.forward => {
                Mover::new(scenario, *step, side).advance_arrivals(lane, arrivals)
            }
            _ => {}
        }
    }
}

/// Lists the vehicles that leave one lane.
struct Survey<'a> {
    state: &'a RoadState,
    side: usize,
    ranks: &'a Ranks,
    leaving: &'a mut Vec<Crossing>,
}

impl WithRuleSet for Survey<'_> {
    type Output = ();

    #[inline(never)]
    fn run<Set: RuleSet>(self) {
        let Self { state, side, ranks, leaving } = self;
        let lanes = &state.lanes;
        let shared = SharedView::new(&state.scenario, state.step, lanes[1 - side].is_empty());
        if side == RIGHT {
            ranks.survey(lanes, side, leaving, |own, other| leaves_right::<Set>(&shared.view(own, other)).holds());
        } else {
            ranks.survey(lanes, side, leaving, |own, other| leaves_left::<Set>(&shared.view(own, other)).holds());
        }
    }
}
