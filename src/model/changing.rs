//! Who changes lane: each neighbouring pair of lanes is surveyed, and then the middle lanes settle their disputes.

use super::criterion::{Criterion, Topic};
use super::decision::{goes_left, goes_right};
use super::kernel::{Crossing, Group, Neighbours, Pair, Quad, Ranks};
use super::outlook::Outlook;
use super::random::{Dice, Purpose};
use super::rules::{RuleSet, WithRuleSet};
use super::state::RoadState;
use super::terrain::{Terrain, cut_by_closures};
use super::vehicle::{LEFT, RIGHT, VehicleId, word};
use super::written::{Outcomes, RuleInputs, WrittenDecider};
use crate::scenario::DriverKind;

/// Lists the vehicles that would leave one lane of a pair for the other.
pub(super) struct Survey<'a> {
    pub state: &'a RoadState,
    pub terrain: &'a Terrain,
    /// The pair's right lane, and the side of the pair that is asked.
    pub right: usize,
    pub side: usize,
    /// Whose rule is asked. It is asked about everybody.
    pub kind: DriverKind,
    /// It is a ring with no closure, breakdown or ban, and no single truck away from its lane.
    pub is_plain: bool,
    pub ranks: &'a Ranks,
    pub inputs: &'a mut RuleInputs,
    pub leaving: &'a mut Vec<Crossing>,
}

impl WithRuleSet for Survey<'_> {
    type Output = ();

    fn run<Set: RuleSet>(self) {
        // The plain road gets a loop of its own, so that it does not pay for what it lacks.
        if self.is_plain {
            self.ask::<Set, true>();
        } else {
            self.ask::<Set, false>();
        }
    }

    fn run_written(self) {
        if self.is_plain {
            self.ask_written::<true>();
        } else {
            self.ask_written::<false>();
        }
    }
}

impl<'a> Survey<'a> {
    #[inline(always)]
    pub fn take(self) {
        self.state.scenario.rules_of(self.kind).with(self);
    }

    /// Lists the members by their own rule and the others by the road's. `of_members` is working space.
    #[inline(never)]
    pub fn take_with_group(self, of_members: &mut Vec<Crossing>) {
        let Self { state, terrain, right, side, is_plain, ranks, inputs, leaving, .. } = self;
        let words = state.lanes[right + side].words();
        of_members.clear();
        for (kind, list) in [(DriverKind::Car, &mut *leaving), (DriverKind::Member, &mut *of_members)] {
            Survey { state, terrain, right, side, kind, is_plain, ranks, inputs, leaving: list }.take();
            list.retain(|crossing| (words[crossing.index as usize] & word::MEMBER != 0) == kind.is_member());
        }
        // Both lists rise, so they are merged from the back.
        let mut others = leaving.len();
        leaving.extend_from_slice(of_members);
        for slot in (0..leaving.len()).rev() {
            let Some(&member) = of_members.last() else { break };
            if others > 0 && leaving[others - 1].index > member.index {
                others -= 1;
                leaving[slot] = leaving[others];
            } else {
                leaving[slot] = member;
                of_members.pop();
            }
        }
    }

    #[inline(always)]
    fn outlook(&self) -> Outlook<'a> {
        Outlook::new(self.state, self.terrain, self.right + self.side, self.right + 1 - self.side)
    }

    #[inline(never)]
    fn ask_written<const PLAIN: bool>(self) {
        let outlook = self.outlook();
        let Self { state, right, side, kind, ranks, leaving, inputs, .. } = self;
        let is_to_left = side == RIGHT;
        inputs.turn_to(state, right + side);
        let decider = WrittenDecider::<_, PLAIN>::new(
            inputs,
            state.scenario.written_rule_of(kind, is_to_left),
            #[inline(always)]
            |own: Group, other: Neighbours| {
                let view = outlook.view::<PLAIN>(own, other);
                let [yes, no] = [Topic::WrittenRule.given(!Quad::ZERO), Topic::WrittenRule.given(Quad::ZERO)];
                let [if_yes, if_no] = match is_to_left {
                    true => [goes_left(&view, yes).holds(), goes_left(&view, no).holds()],
                    false => [goes_right(&view, yes).holds(), goes_right(&view, no).holds()],
                };
                Outcomes { view, if_yes, if_no }
            },
        );
        ranks.survey([&state.lanes[right], &state.lanes[right + 1]], side, leaving, decider);
    }

    #[inline(never)]
    fn ask<Set: RuleSet, const PLAIN: bool>(self) {
        let outlook = self.outlook();
        let Self { state, right, side, ranks, leaving, .. } = self;
        let lanes = [&state.lanes[right], &state.lanes[right + 1]];
        if side == RIGHT {
            ranks.survey(
                lanes,
                side,
                leaving,
                #[inline(always)]
                |own: Group, other| {
                    let view = outlook.view::<PLAIN>(own, other);
                    goes_left(&view, Set::to_left(&view)).holds()
                },
            );
        } else {
            ranks.survey(
                lanes,
                side,
                leaving,
                #[inline(always)]
                |own: Group, other| {
                    let view = outlook.view::<PLAIN>(own, other);
                    goes_right(&view, Set::to_right(&view)).holds()
                },
            );
        }
    }
}

impl RoadState {
    /// For a driver who could go either way: the larger gap ahead wins, and a coin settles a tie.
    pub(super) fn prefers_left(&self, id: VehicleId, [right_gap, left_gap]: [i32; 2]) -> bool {
        let coin = || Dice::new(self.scenario.seed, self.step, Purpose::Side).happens(id.0, 0.5);
        left_gap > right_gap || (left_gap == right_gap && coin())
    }

    /// Leaves every vehicle on one list at most, and every cell to one vehicle at most.
    #[inline(never)]
    pub(super) fn settle_disputes(&self, pairs: &mut [Pair]) {
        // All drivers choose their side first, as only a cell that is really chosen can be contested.
        for middle in 1..pairs.len() {
            let ([.., right_pair], [left_pair, ..]) = pairs.split_at_mut(middle) else { continue };
            let choose = |crossings: [Crossing; 2]| {
                let vehicle = self.lanes[middle].vehicle(crossings[0].index as usize);
                let gap_on = |to: usize, crossing: Crossing| {
                    let gap = self.lanes[to].gap_from(vehicle.cell, crossing.place as usize);
                    cut_by_closures(&self.scenario, to, vehicle.cell, gap) as i32
                };
                let goes_left =
                    self.prefers_left(vehicle.id, [gap_on(middle - 1, crossings[0]), gap_on(middle + 1, crossings[1])]);
                [!goes_left, goes_left]
            };
            strike_matches([&mut right_pair[LEFT], &mut left_pair[RIGHT]], |_, index| index as i32, choose);
        }
        for middle in 1..pairs.len() {
            let ([.., right_pair], [left_pair, ..]) = pairs.split_at_mut(middle) else { continue };
            let words = [middle - 1, middle + 1].map(|side| self.lanes[side].words());
            let cell = |list: usize, index: usize| words[list][index] >> word::CELL_SHIFT;
            strike_matches([&mut right_pair[RIGHT], &mut left_pair[LEFT]], cell, |_| [false; 2]);
        }
    }
}

/// Walks two lists whose `key` rises. Where both have the same one, `stay` tells which entries stay listed.
#[inline(always)]
fn strike_matches(
    [first, second]: [&mut Vec<Crossing>; 2],
    key: impl Fn(usize, usize) -> i32,
    stay: impl Fn([Crossing; 2]) -> [bool; 2],
) {
    const STRUCK: u32 = u32::MAX;
    let mut at_first = 0;
    let mut at_second = 0;
    let mut any_met = false;
    while let (Some(one), Some(other)) = (first.get_mut(at_first), second.get_mut(at_second)) {
        let one_key = key(0, one.index as usize);
        let other_key = key(1, other.index as usize);
        if one_key == other_key {
            let [one_stays, other_stays] = stay([*one, *other]);
            one.index = if one_stays { one.index } else { STRUCK };
            other.index = if other_stays { other.index } else { STRUCK };
            any_met = true;
        }
        at_first += usize::from(one_key <= other_key);
        at_second += usize::from(other_key <= one_key);
    }
    if any_met {
        [first, second].into_iter().for_each(|list| list.retain(|crossing| crossing.index != STRUCK));
    }
}
