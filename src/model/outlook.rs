//! Makes the views of one lane's drivers towards a neighbouring lane.

use super::kernel::{Group, Neighbours, Quad};
use super::random::{Dice, Purpose, threshold};
use super::state::RoadState;
use super::terrain::{Span, Terrain};
use super::vehicle::{RAMP, word};
use super::view::{View, gap_between, hope_of, is_broken, is_truck, speed_of};
use crate::scenario::{DriverKind, Rules};

/// What those views share in one sub-step.
#[derive(Clone, Copy)]
pub(super) struct Outlook<'a> {
    vmax: Quad,
    step_parity: Quad,
    change_threshold: Quad,
    dice: Dice,
    /// The gap on the other lane, if that lane is empty.
    empty_lane: Option<Quad>,
    /// The highest word on an open road, and the gap to a neighbour who is missing.
    ends: Option<(Quad, Quad)>,
    bans_trucks: bool,
    pins_trucks: bool,
    /// Of the own lane and the other one, and of each lane beyond that.
    closures: [&'a [Span]; 2],
    closures_beyond: &'a [Vec<Span>],
}

fn truths(holds: bool) -> Quad {
    Quad::splat(-i32::from(holds))
}

/// Puts a standing vehicle at `distance` in place of a neighbour that is farther away, and tells where it did.
#[inline(always)]
fn stand_in(gap: &mut Quad, speed: &mut Quad, distance: Quad) -> Quad {
    let is_nearer = distance.simd_lt(*gap);
    *speed &= !is_nearer;
    *gap = distance.min(*gap);
    is_nearer
}

impl<'a> Outlook<'a> {
    #[inline(always)]
    pub fn new(state: &RoadState, terrain: &'a Terrain, lane: usize, to_lane: usize) -> Self {
        let scenario = &state.scenario;
        let closures = &terrain.closures;
        let whole_gap = Quad::splat(scenario.length as i32 - 1);
        let last_word = (whole_gap << word::CELL_SHIFT) | Quad::splat(word::BELOW_CELL);
        Self {
            vmax: Quad::splat(scenario.vmax as i32),
            step_parity: Quad::splat((state.step % 2) as i32),
            change_threshold: Quad::splat(threshold(scenario.p_change)),
            dice: Dice::new(scenario.seed, state.step, Purpose::ChangeLane),
            empty_lane: state.lanes[to_lane].is_empty().then_some(whole_gap),
            ends: scenario.is_open().then_some((last_word, whole_gap)),
            bans_trucks: scenario.is_banned(DriverKind::Truck),
            pins_trucks: scenario.is_pinned(DriverKind::Truck) && scenario.rules != Rules::NoChanges,
            closures: [if lane == RAMP { &terrain.ramp_ends } else { &closures[lane] }, &closures[to_lane]],
            closures_beyond: if to_lane > lane { &closures[to_lane + 1..] } else { &closures[..to_lane] },
        }
    }

    pub fn without_closures(self) -> Self {
        Self { closures: [&[], &[]], closures_beyond: &[], ..self }
    }

    /// A `PLAIN` view leaves out closures, breakdowns, the ban and the ends of an open road.
    /// Whatever a rule does not read, the compiler does not compute.
    #[inline(always)]
    pub fn view<const PLAIN: bool>(&self, group: Group, Neighbours { behind, ahead }: Neighbours) -> View {
        let own = group.words;
        let (gap_other, other_speed, gap_back, back_speed) = match self.empty_lane {
            Some(gap) => (gap, self.vmax, gap, self.vmax),
            None => (gap_between(own, ahead), speed_of(ahead), gap_between(behind, own), speed_of(behind)),
        };
        let mut view = View {
            speed: speed_of(own),
            hope: hope_of(own),
            gap: gap_between(own, group.leaders),
            leader_speed: speed_of(group.leaders),
            gap_other,
            other_speed,
            gap_back,
            back_speed,
            vmax: self.vmax,
            truck: is_truck(own),
            truck_ahead: is_truck(group.leaders),
            is_pinned: is_truck(own) & truths(self.pins_trucks),
            is_broken: Quad::ZERO,
            is_banned: Quad::ZERO,
            keeps_right: Quad::ZERO,
            obstacle_ahead: Quad::ZERO,
            obstacle_other: Quad::ZERO,
            open_beyond: Quad::ZERO,
            step_parity: self.step_parity,
            draw: self.dice.draws(group.ids),
            change_threshold: self.change_threshold,
        };
        if !PLAIN {
            if let Some((last_word, whole_gap)) = self.ends {
                view.gap_other = ahead.simd_gt(last_word).bitselect(whole_gap, view.gap_other);
                view.gap_back = behind.simd_lt(Quad::ZERO).bitselect(whole_gap, view.gap_back);
            }
            view.is_broken = is_broken(own);
            view.is_banned = view.truck & truths(self.bans_trucks);
            view.keeps_right = view.is_banned | view.is_pinned;
            view.obstacle_ahead = is_broken(group.leaders);
            view.obstacle_other = is_broken(ahead) & truths(self.empty_lane.is_none());
            self.add_closures(&mut view, own >> word::CELL_SHIFT);
        }
        view
    }

    /// Closed cells count as standing vehicles.
    #[inline(always)]
    fn add_closures(&self, view: &mut View, cells: Quad) {
        let [own, other] = self.closures;
        for span in own {
            let is_in_the_way = stand_in(&mut view.gap, &mut view.leader_speed, span.gap_from(cells));
            view.truck_ahead &= !is_in_the_way;
            view.obstacle_ahead |= is_in_the_way;
        }
        for span in other {
            // All bits set make the −1 of a taken cell alongside.
            let ahead = span.gap_from(cells) | span.contains(cells);
            view.obstacle_other |= stand_in(&mut view.gap_other, &mut view.other_speed, ahead);
            stand_in(&mut view.gap_back, &mut view.back_speed, span.gap_to(cells));
        }
        if self.bans_trucks || self.pins_trucks {
            for spans in self.closures_beyond {
                let is_closed = |span: &Span| span.contains(cells) | !span.gap_from(cells).simd_gt(view.gap);
                view.open_beyond |= !spans.iter().fold(Quad::ZERO, |closed, span| closed | is_closed(span));
            }
        }
    }
}
