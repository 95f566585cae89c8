//! Anticipation. More room alone is an incentive: that looks like a misprint, but the results need it.

use super::prelude::*;

pub struct Anticipation;

impl RuleSet for Anticipation {
    const ABOUT: About = About {
        name: "anticipation",
        title: "Anticipation",
        group: MAIN,
        drivers: "Drivers count on the vehicle ahead moving on, and slip into small gaps.",
        options: &[],
        motion: Motion::Anticipating,
    };

    #[inline(always)]
    fn to_left(view: &View) -> impl Criterion {
        let more_room = || MORE_ROOM.above(view.gap_other, view.gap);
        let closing_in = SLOWER_LEADER.below(view.leader_speed, view.speed).and(HINDERED.below(view.gap, view.speed));
        let incentive = closing_in.or(more_room());
        let safe_ahead = FASTER_OTHER.above(view.other_speed, view.speed).or(more_room());
        incentive.and(safe_ahead).and(ROOM_BEHIND.at_least(view.gap_back, view.back_speed))
    }
}
