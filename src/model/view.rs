//! All that a lane-change rule may know: a driver's neighbourhood, for four drivers at once.

use super::kernel::{Group, Neighbours, Quad};
use super::random::{Dice, Purpose, threshold};
use super::vehicle::word;
use crate::scenario::Scenario;

#[inline(always)]
pub(super) fn speed_of(words: Quad) -> Quad {
    words & Quad::splat(word::SPEED)
}

#[inline(always)]
pub(super) fn is_truck(words: Quad) -> Quad {
    (words & Quad::splat(word::TRUCK)).simd_gt(Quad::ZERO)
}

/// The speed a driver would like next: one more, up to the vehicle's own top speed.
#[inline(always)]
pub(super) fn hope_of(words: Quad) -> Quad {
    (speed_of(words) + Quad::ONE).min(speed_of(words >> word::TOP_SHIFT))
}

#[inline(always)]
pub(super) fn gap_between(behind: Quad, ahead: Quad) -> Quad {
    let below_cell = Quad::splat(word::BELOW_CELL);
    ((ahead | below_cell) - (behind | below_cell) - Quad::ONE) >> word::CELL_SHIFT
}

/// Gaps count empty cells. "Other" is ahead on the other lane, and "back" is behind on it.
#[derive(Clone, Copy)]
pub struct View {
    pub speed: Quad,
    pub hope: Quad,
    pub gap: Quad,
    pub leader_speed: Quad,
    /// −1 if the cell alongside is taken.
    pub gap_other: Quad,
    pub other_speed: Quad,
    pub gap_back: Quad,
    pub back_speed: Quad,
    /// The cars' top speed, for trucks too.
    pub vmax: Quad,
    /// As truths. A driver who is alone on a lane has their own vehicle ahead, around the ring.
    pub truck: Quad,
    pub truck_ahead: Quad,
    /// 1 for the single truck, else 0.
    pub pinned: Quad,
    /// 0 on even steps, 1 on odd ones.
    pub step_parity: Quad,
    /// This driver's random draw, and the bound below which it allows a change.
    pub draw: Quad,
    pub change_threshold: Quad,
}

/// The part of a view that all drivers on a lane share in one sub-step.
#[derive(Clone, Copy)]
pub(super) struct SharedView {
    vmax: Quad,
    single_truck: Quad,
    step_parity: Quad,
    change_threshold: Quad,
    dice: Dice,
    /// The gap on the other lane, if that lane is empty.
    open_road: Option<Quad>,
}

impl SharedView {
    #[inline(always)]
    pub fn new(scenario: &Scenario, step: u64, other_lane_is_empty: bool) -> Self {
        Self {
            vmax: Quad::splat(scenario.vmax as i32),
            single_truck: Quad::splat(scenario.single_truck.into()),
            step_parity: Quad::splat((step % 2) as i32),
            change_threshold: Quad::splat(threshold(scenario.p_change)),
            dice: Dice::new(scenario.seed, step, Purpose::ChangeLane),
            open_road: other_lane_is_empty.then(|| Quad::splat(scenario.length as i32 - 1)),
        }
    }

    /// Whatever a rule does not read, the compiler does not compute.
    #[inline(always)]
    pub fn view(&self, group: Group, Neighbours { behind, ahead }: Neighbours) -> View {
        let own = group.words;
        let (gap_other, other_speed, gap_back, back_speed) = match self.open_road {
            Some(gap) => (gap, self.vmax, gap, self.vmax),
            None => (gap_between(own, ahead), speed_of(ahead), gap_between(behind, own), speed_of(behind)),
        };
        View {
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
            pinned: (own >> word::KIND_SHIFT) & self.single_truck,
            step_parity: self.step_parity,
            draw: self.dice.draws(group.ids),
            change_threshold: self.change_threshold,
        }
    }
}
