//! Anticipation. More room alone is an incentive: that looks like a misprint, but the results need it.

use super::prelude::*;

pub struct Anticipation;

impl RuleSet for Anticipation {
    const ABOUT: About = About { family: Family::Main, options: &[] };
    const TEXT: &[&str] = &["(gap_other > gap or (gap < v and v_same < v and v_other > v)) and gap_back >= v_back"];

    #[inline(always)]
    fn to_left(view: &View) -> impl Criterion {
        let more_room = || MoreRoom.above(view.gap_other, view.gap);
        let closing_in = SlowerLeader.below(view.leader_speed, view.speed).and(Hindered.below(view.gap, view.speed));
        let incentive = closing_in.or(more_room());
        let safe_ahead = FasterOther.above(view.other_speed, view.speed).or(more_room());
        incentive.and(safe_ahead).and(RoomBehind.at_least(view.gap_back, view.back_speed))
    }
}
