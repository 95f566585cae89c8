//! Keep right, in the reading that empties the left lane at low density, as the paper reports.

use super::prelude::*;
use super::symmetric::Symmetric;

pub struct Asymmetric;

impl RuleSet for Asymmetric {
    const ABOUT: About = About {
        name: "asymmetric",
        title: "Asymmetric (keep right)",
        group: MAIN,
        drivers: "Drivers pull out to pass and return to the right as soon as it does not slow them.",
        options: &[],
        motion: Motion::Parallel,
    };

    #[inline(always)]
    fn to_left(view: &View) -> impl Criterion {
        Symmetric::to_left(view)
    }

    #[inline(always)]
    fn to_right(view: &View) -> impl Criterion {
        let no_worse = MORE_ROOM.above(view.gap_other, view.gap).or(ENOUGH_ROOM.at_least(view.gap_other, view.hope));
        no_worse.and(ROOM_BEHIND.at_least(view.gap_back, view.vmax))
    }
}
