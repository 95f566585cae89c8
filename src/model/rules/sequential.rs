//! Car-by-car motion, where gaps need only cover differences in speed.

use super::prelude::*;

pub struct Sequential;

impl RuleSet for Sequential {
    const ABOUT: About = About { family: Family::Main, options: &[] };
    const TEXT: &[&str] = &["gap < hope - v_same and gap_other >= v - v_other and gap_back >= v_back - v"];

    #[inline(always)]
    fn to_left(view: &View) -> impl Criterion {
        Hindered
            .below(view.gap, view.hope - view.leader_speed)
            .and(EnoughRoom.at_least(view.gap_other, view.speed - view.other_speed))
            .and(RoomBehind.at_least(view.gap_back, view.back_speed - view.speed))
    }
}
