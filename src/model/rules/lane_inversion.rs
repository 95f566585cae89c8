//! After Nagel, Wolf, Wagner and Simon (1998): the left lane fills up before the right one does.

use super::prelude::*;

/// A vehicle at this gap or more is not seen.
const SIGHT: Quad = Quad::splat(16);

#[inline(always)]
fn is_safe(view: &View) -> impl Criterion {
    EnoughRoom.at_least(view.gap_other, view.speed).and(RoomBehind.at_least(view.gap_back, view.vmax))
}

pub struct LaneInversion;

impl RuleSet for LaneInversion {
    const ABOUT: About = About { family: Family::OtherStudy, options: &[] };
    const TEXT: &[&str] = &[
        "((gap < 16 and v_same <= v) or (gap_other < 16 and v_other <= v)) \
         and gap_other >= v and gap_back >= vmax and even_step",
        "(gap >= 16 or v_same > v) and (gap_other >= 16 or v_other > v) \
         and gap_other >= v and gap_back >= vmax and not even_step",
    ];

    #[inline(always)]
    fn to_left(view: &View) -> impl Criterion {
        let slow_here = InSight.below(view.gap, SIGHT).and(NotFaster.at_most(view.leader_speed, view.speed));
        let slow_there =
            OtherInSight.below(view.gap_other, SIGHT).and(OtherNotFaster.at_most(view.other_speed, view.speed));
        slow_here.or(slow_there).and(is_safe(view)).and(EvenStep.below(view.step_parity, Quad::ONE))
    }

    #[inline(always)]
    fn to_right(view: &View) -> impl Criterion {
        let clear_here = Clear.at_least(view.gap, SIGHT).or(PullingAway.above(view.leader_speed, view.speed));
        let clear_there =
            OtherClear.at_least(view.gap_other, SIGHT).or(OtherPullingAway.above(view.other_speed, view.speed));
        clear_here.and(clear_there).and(is_safe(view)).and(OddStep.above(view.step_parity, Quad::ZERO))
    }
}
