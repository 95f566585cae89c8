//! All that a lane-change rule may know: a driver's neighbourhood, for four drivers at once.

use super::kernel::Quad;
use super::vehicle::word;

#[inline(always)]
pub(super) fn speed_of(words: Quad) -> Quad {
    words & Quad::splat(word::SPEED)
}

#[inline(always)]
pub(super) fn is_truck(words: Quad) -> Quad {
    (words & Quad::splat(word::TRUCK)).simd_gt(Quad::ZERO)
}

#[inline(always)]
pub(super) fn is_member(words: Quad) -> Quad {
    (words & Quad::splat(word::MEMBER)).simd_gt(Quad::ZERO)
}

/// It has no top speed at all.
#[inline(always)]
pub(super) fn is_broken(words: Quad) -> Quad {
    (words & Quad::splat(word::TOP)).simd_eq(Quad::ZERO)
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
    /// As truths. A driver who is alone on a lane of a ring has their own vehicle ahead.
    pub truck: Quad,
    pub truck_ahead: Quad,
    /// The single truck. On a plain road it is on the right lane, and only has to stay there.
    pub(super) is_pinned: Quad,
    /// The truths from here to `open_beyond` are no rule's business, and false on a plain road.
    pub(super) is_broken: Quad,
    pub(super) is_banned: Quad,
    /// Banned or pinned, and so not asking the rule set.
    pub(super) keeps_right: Quad,
    /// A closed cell or a broken-down vehicle ends the gap, or the one ahead on the other lane.
    pub(super) obstacle_ahead: Quad,
    pub(super) obstacle_other: Quad,
    /// Beyond the other lane, some lane is open where the gap ends.
    pub(super) open_beyond: Quad,
    /// 0 on even steps, 1 on odd ones.
    pub step_parity: Quad,
    /// This driver's random draw, and the bound below which it allows a change.
    pub draw: Quad,
    pub change_threshold: Quad,
}
