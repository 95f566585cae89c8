//! The whole decision on a lane change: the rule's answer, and all that overrules it.
//!
//! Built-in rule sets, written rules and the explanations all come through here.

use super::criterion::Topic::*;
use super::criterion::{Criterion, branch};
use super::kernel::Quad;
use super::view::View;

#[inline(always)]
pub(super) fn goes_left(view: &View, by_rule: impl Criterion) -> impl Criterion {
    let is_allowed = MayLeave.given(!view.is_pinned).and(NotBanned.given(!view.is_banned));
    branch(must_get_round(view), gets_round(view), by_rule.and(is_allowed)).and(is_possible(view))
}

#[inline(always)]
pub(super) fn goes_right(view: &View, by_rule: impl Criterion) -> impl Criterion {
    branch(view.keeps_right, returns_right(view), by_rule).and(is_possible(view))
}

/// From a ramp, whatever the rule set.
#[inline(always)]
pub(super) fn merges(view: &View) -> impl Criterion {
    RampEnds
        .given(!Quad::ZERO)
        .and(EnoughRoom.at_least(view.gap_other, view.speed.min(view.gap)))
        .and(RoomBehind.at_least(view.gap_back, view.back_speed))
        .and(is_possible(view))
}

#[inline(always)]
fn is_possible(view: &View) -> impl Criterion {
    AlongsideFree.above(view.gap_other, -Quad::ONE).and(NotBroken.given(!view.is_broken))
}

#[inline(always)]
fn must_get_round(view: &View) -> Quad {
    view.keeps_right & view.obstacle_ahead & view.gap.simd_lt(view.hope)
}

/// A blocked lane is entered only on the way from another to an open one.
#[inline(always)]
fn has_way_on(view: &View) -> impl Criterion {
    let is_blocked = view.obstacle_other & view.gap_other.simd_lt(view.hope);
    WayRound.given(!is_blocked | (must_get_round(view) & view.open_beyond))
}

#[inline(always)]
fn gets_round(view: &View) -> impl Criterion {
    // Dense traffic hardly ever leaves the usual room, so a driver who stands takes any gap that is no cut-in.
    let room_behind =
        view.speed.simd_eq(Quad::ZERO).bitselect((view.back_speed - Quad::ONE).max(Quad::ZERO), view.vmax);
    Obstacle
        .given(!Quad::ZERO)
        .and(has_way_on(view))
        .and(EnoughRoom.at_least(view.gap_other, view.speed.min(view.gap)))
        .and(RoomBehind.at_least(view.gap_back, room_behind))
}

#[inline(always)]
fn returns_right(view: &View) -> impl Criterion {
    branch(view.is_banned, BanSendsRight.given(!Quad::ZERO), KeepsRight.given(!Quad::ZERO))
        .and(EnoughRoom.at_least(view.gap_other, view.speed))
        .and(has_way_on(view))
        .and(RoomBehind.at_least(view.gap_back, view.vmax))
}
