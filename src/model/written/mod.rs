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
    /// They cross whatever the rule says.
    cross_anyway: Column,
    step: u64,
    seed: u64,
}

impl RuleInputs {
    pub fn turn_to(&mut self, state: &RoadState, lane: usize) {
        self.step = state.step;
        self.seed = state.scenario.seed;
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

/// Who crosses, of a group of drivers, for either answer of the rule.
pub(super) struct Outcomes {
    pub view: View,
    pub if_yes: Quad,
    pub if_no: Quad,
}

/// Asks a written rule about each block of a survey. On a `PLAIN` road nobody crosses against its answer.
pub(super) struct WrittenDecider<'a, Assess, const PLAIN: bool> {
    inputs: &'a RuleInputs,
    rule: &'a WrittenRule,
    assess: Assess,
}

impl<'a, Assess: Fn(Group, Neighbours) -> Outcomes, const PLAIN: bool> WrittenDecider<'a, Assess, PLAIN> {
    #[inline(always)]
    pub fn new(inputs: &'a RuleInputs, rule: &'a WrittenRule, assess: Assess) -> Self {
        Self { inputs, rule, assess }
    }
}

impl<Assess: Fn(Group, Neighbours) -> Outcomes, const PLAIN: bool> Decider for WrittenDecider<'_, Assess, PLAIN> {
    #[inline(always)]
    fn decide_group(&self, group: Group, neighbours: Neighbours) -> Quad {
        let slot = group.index / 4 % GROUPS;
        let Outcomes { view, if_yes, if_no } = (self.assess)(group, neighbours);
        self.inputs.note(slot, group.ids, &view);
        if !PLAIN {
            self.inputs.cross_anyway[slot].set(if_no);
        }
        if_yes
    }

    #[inline(always)]
    fn decide_block(&self, groups: usize) -> u64 {
        self.inputs.verdicts(self.rule, groups) | if PLAIN { 0 } else { columns::bits(&self.inputs.cross_anyway) }
    }
}
