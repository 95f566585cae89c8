//! Car-by-car motion, where gaps need only cover differences in speed.

use super::prelude::*;

pub struct Sequential;

impl RuleSet for Sequential {
    const ABOUT: About = About {
        name: "sequential",
        title: "Sequential",
        group: MAIN,
        drivers: "Drivers see where the vehicle ahead has just moved, so small gaps will do.",
        options: &[],
        motion: Motion::CarByCar,
    };

    #[inline(always)]
    fn to_left(view: &View) -> impl Criterion {
        HINDERED
            .below(view.gap, view.hope - view.leader_speed)
            .and(ENOUGH_ROOM.at_least(view.gap_other, view.speed - view.other_speed))
            .and(ROOM_BEHIND.at_least(view.gap_back, view.back_speed - view.speed))
    }
}
