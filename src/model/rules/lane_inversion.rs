//! After Nagel, Wolf, Wagner and Simon (1998): the left lane fills up before the right one does.

use super::prelude::*;

/// A vehicle at this gap or more is not seen.
const SIGHT: Quad = Quad::splat(16);

#[inline(always)]
fn is_safe(view: &View) -> impl Criterion {
    ENOUGH_ROOM.at_least(view.gap_other, view.speed).and(ROOM_BEHIND.at_least(view.gap_back, view.vmax))
}

pub struct LaneInversion;

impl RuleSet for LaneInversion {
    const ABOUT: About = About {
        name: "lane-inversion",
        title: "Lane inversion",
        group: OTHER_STUDIES,
        drivers: "Drivers avoid passing on the right: a slow vehicle in either lane sends them left.",
        options: &[],
        motion: Motion::Parallel,
    };

    #[inline(always)]
    fn to_left(view: &View) -> impl Criterion {
        let slow_here = IN_SIGHT.below(view.gap, SIGHT).and(NOT_FASTER.at_most(view.leader_speed, view.speed));
        let slow_there =
            OTHER_IN_SIGHT.below(view.gap_other, SIGHT).and(OTHER_NOT_FASTER.at_most(view.other_speed, view.speed));
        slow_here.or(slow_there).and(is_safe(view)).and(EVEN_STEP.below(view.step_parity, Quad::ONE))
    }

    #[inline(always)]
    fn to_right(view: &View) -> impl Criterion {
        let clear_here = CLEAR.at_least(view.gap, SIGHT).or(PULLING_AWAY.above(view.leader_speed, view.speed));
        let clear_there =
            OTHER_CLEAR.at_least(view.gap_other, SIGHT).or(OTHER_PULLING_AWAY.above(view.other_speed, view.speed));
        clear_here.and(clear_there).and(is_safe(view)).and(ODD_STEP.above(view.step_parity, Quad::ZERO))
    }
}
