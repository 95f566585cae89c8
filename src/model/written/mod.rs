//! Runs written rules. `exact` defines what a rule means, and `columns` is a fast way to the same verdicts.

mod columns;
mod exact;

use std::cell::Cell;

use super::kernel::{BLOCK, Decider, Group, Neighbours, Quad};
use super::random::{Dice, Purpose};
use super::state::RoadState;
use super::view::View;
use crate::scenario::written::{Condition, Word, WrittenRule};

const GROUPS: usize = BLOCK / 4;

/// One quantity for a block of drivers. A truth is all ones or all zeros.
type Column = [Cell<Quad>; GROUPS];

/// All that a written rule may know about a block of drivers on one lane. A road keeps one as working space.
#[derive(Clone, Default)]
pub(super) struct RuleInputs {
    /// By word. Those that are the same for all drivers are set once for a lane.
    columns: [Column; Word::False as usize + 1],
    ids: Column,
    /// They cross without asking the rule.
    are_sent: Column,
    step: u64,
    seed: u64,
}

impl RuleInputs {
    pub fn turn_to(&mut self, state: &RoadState, lane: usize) {
        (self.step, self.seed) = (state.step, state.scenario.seed);
        let fill =
            |word: Word, value: i32| self.columns[word as usize].iter().for_each(|quad| quad.set(Quad::splat(value)));
        fill(Word::Vmax, state.scenario.vmax as i32);
        fill(Word::Lane, lane as i32);
        fill(Word::Step, state.step as i32);
        fill(Word::EvenStep, -i32::from(state.step.is_multiple_of(2)));
        fill(Word::True, -1);
    }

    #[inline(always)]
    fn note(&self, slot: usize, ids: Quad, view: &View) {
        self.ids[slot].set(ids);
        self.columns[Word::V as usize][slot].set(view.speed);
        self.columns[Word::Hope as usize][slot].set(view.hope);
        self.columns[Word::Gap as usize][slot].set(view.gap);
        self.columns[Word::VSame as usize][slot].set(view.leader_speed);
        self.columns[Word::GapOther as usize][slot].set(view.gap_other);
        self.columns[Word::VOther as usize][slot].set(view.other_speed);
        self.columns[Word::GapBack as usize][slot].set(view.gap_back);
        self.columns[Word::VBack as usize][slot].set(view.back_speed);
        self.columns[Word::Truck as usize][slot].set(view.truck);
        self.columns[Word::TruckAhead as usize][slot].set(view.truck_ahead);
    }

    /// The first chance of a rule has the draw that `p_change` has.
    fn dice_of(&self, turn: u32) -> Dice {
        (0..turn).fold(Dice::new(self.seed, self.step, Purpose::ChangeLane), |dice, _| dice.again())
    }

    /// A rule, worked out for the first driver of a group.
    pub fn working(&self, rule: &WrittenRule, group: &Group, view: &View) -> Condition {
        self.note(0, group.ids, view);
        Condition::of(rule.tree(), &|truth| Some(self.outcome(truth, 0)))
    }

    /// A bit for each driver of a block.
    #[inline(never)]
    fn verdicts(&self, rule: &WrittenRule, groups: usize) -> u64 {
        if rule.is_narrow_at(self.step) {
            return columns::bits(self.column(rule.tree(), &Column::default()));
        }
        (0..4 * groups).map(|driver| u64::from(self.outcome(rule.tree(), driver).holds) << driver).sum()
    }
}

/// What holds for a group of drivers whatever the rule says.
pub(super) struct Hearing {
    pub view: View,
    /// They may cross at all.
    pub may_cross: Quad,
    pub are_sent: Quad,
}

/// Asks a written rule about each block of a survey. On a `PLAIN` road nobody is sent.
pub(super) struct WrittenDecider<'a, Hear, const PLAIN: bool> {
    inputs: &'a RuleInputs,
    rule: &'a WrittenRule,
    hear: Hear,
}

impl<'a, Hear: Fn(Group, Neighbours) -> Hearing, const PLAIN: bool> WrittenDecider<'a, Hear, PLAIN> {
    #[inline(always)]
    pub fn new(inputs: &'a RuleInputs, rule: &'a WrittenRule, hear: Hear) -> Self {
        Self { inputs, rule, hear }
    }
}

impl<Hear: Fn(Group, Neighbours) -> Hearing, const PLAIN: bool> Decider for WrittenDecider<'_, Hear, PLAIN> {
    #[inline(always)]
    fn decide_group(&self, group: Group, neighbours: Neighbours) -> Quad {
        let (slot, Hearing { view, may_cross, are_sent }) = (group.index / 4 % GROUPS, (self.hear)(group, neighbours));
        self.inputs.note(slot, group.ids, &view);
        if !PLAIN {
            self.inputs.are_sent[slot].set(are_sent);
        }
        may_cross
    }

    #[inline(always)]
    fn decide_block(&self, groups: usize) -> u64 {
        self.inputs.verdicts(self.rule, groups) | if PLAIN { 0 } else { columns::bits(&self.inputs.are_sent) }
    }
}
