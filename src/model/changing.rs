//! Who changes lane: each neighbouring pair of lanes is surveyed, and then the middle lanes settle their disputes.

use super::criterion::Criterion;
use super::kernel::{Crossing, Group, Pair, Quad, Ranks};
use super::random::{Dice, Purpose, threshold};
use super::rules::{RuleSet, WithRuleSet, alongside_is_free, banned_goes_right, goes_left, goes_right, may_leave};
use super::state::RoadState;
use super::terrain::{Terrain, cut_by_closures};
use super::vehicle::{LEFT, RIGHT, VehicleId, word};
use super::view::SharedView;
use super::written::{Hearing, RuleInputs, WrittenDecider};
use crate::scenario::DriverKind;

/// Lists the vehicles that would leave one lane of a pair for the other.
pub(super) struct Survey<'a> {
    pub state: &'a RoadState,
    pub terrain: &'a Terrain,
    /// The pair's right lane, and the side of the pair that is asked.
    pub right: usize,
    pub side: usize,
    /// There is no closure, no ban and no breakdown.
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

impl Survey<'_> {
    #[inline(never)]
    fn ask_written<const PLAIN: bool>(self) {
        let Self { state, terrain, right, side, ranks, leaving, inputs, .. } = self;
        let (lanes, is_to_left) = ([&state.lanes[right], &state.lanes[right + 1]], side == RIGHT);
        let shared = SharedView::new(&state.scenario, state.step, lanes[1 - side].is_empty());
        let closures = if PLAIN { [&[][..]; 2] } else { terrain.closures([right + side, right + 1 - side]) };
        let ban = Quad::splat(-i32::from(!PLAIN && state.scenario.is_banned(DriverKind::Truck)));
        let is_to_right = Quad::splat(-i32::from(!is_to_left));
        inputs.turn_to(state, right + side);
        let decider = WrittenDecider::<_, PLAIN>::new(
            inputs,
            state.scenario.written_rule(is_to_left),
            #[inline(always)]
            |own: Group, other| {
                let view = shared.view(own, other).among_closures(own.words, closures);
                let are_banned = view.truck & ban;
                let can_drive =
                    if PLAIN { !Quad::ZERO } else { (own.words & Quad::splat(word::TOP)).simd_gt(Quad::ZERO) };
                let are_sent = are_banned & is_to_right & banned_goes_right(&view).holds();
                let is_free = may_leave(&view).holds() & alongside_is_free(&view).holds();
                Hearing { view, may_cross: can_drive & are_banned.bitselect(are_sent, is_free), are_sent }
            },
        );
        ranks.survey(lanes, side, leaving, decider);
    }

    #[inline(never)]
    fn ask<Set: RuleSet, const PLAIN: bool>(self) {
        let Self { state, terrain, right, side, ranks, leaving, .. } = self;
        let lanes = [&state.lanes[right], &state.lanes[right + 1]];
        let shared = SharedView::new(&state.scenario, state.step, lanes[1 - side].is_empty());
        let closures = if PLAIN { [&[][..]; 2] } else { terrain.closures([right + side, right + 1 - side]) };
        let ban = Quad::splat(if state.scenario.is_banned(DriverKind::Truck) { word::TRUCK } else { 0 });
        let verdict = |words: Quad, by_rules: Quad, if_banned: Quad| {
            if PLAIN {
                return by_rules;
            }
            let has = |bits: Quad| (words & bits).simd_gt(Quad::ZERO);
            has(ban).bitselect(if_banned, by_rules) & has(Quad::splat(word::TOP))
        };
        if side == RIGHT {
            ranks.survey(
                lanes,
                side,
                leaving,
                #[inline(always)]
                |own: Group, other| {
                    let view = shared.view(own, other).among_closures(own.words, closures);
                    verdict(own.words, goes_left::<Set>(&view).holds(), Quad::ZERO)
                },
            );
        } else {
            ranks.survey(
                lanes,
                side,
                leaving,
                #[inline(always)]
                |own: Group, other| {
                    let view = shared.view(own, other).among_closures(own.words, closures);
                    verdict(own.words, goes_right::<Set>(&view).holds(), banned_goes_right(&view).holds())
                },
            );
        }
    }
}

impl RoadState {
    /// For a driver who could go either way: the larger gap ahead wins, and a coin settles a tie.
    pub(super) fn prefers_left(&self, id: VehicleId, [right_gap, left_gap]: [i32; 2]) -> bool {
        let draw = || Dice::new(self.scenario.seed, self.step, Purpose::Side).draws(Quad::splat(id.0 as i32));
        left_gap > right_gap || (left_gap == right_gap && draw().to_array()[0] < threshold(0.5))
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
    let (mut at_first, mut at_second, mut any_met) = (0, 0, false);
    while let (Some(one), Some(other)) = (first.get_mut(at_first), second.get_mut(at_second)) {
        let (one_key, other_key) = (key(0, one.index as usize), key(1, other.index as usize));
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
