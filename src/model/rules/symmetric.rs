//! The basic rule of Knospe et al. (1999).

use super::prelude::*;

pub struct Symmetric;

impl RuleSet for Symmetric {
    const ABOUT: About = About {
        name: "symmetric",
        title: "Symmetric",
        group: MAIN,
        drivers: "Drivers pass on either side, but only into a wide gap.",
        options: &[],
        motion: Motion::Parallel,
    };

    #[inline(always)]
    fn to_left(view: &View) -> impl Criterion {
        HINDERED
            .below(view.gap, view.hope)
            .and(MORE_ROOM.above(view.gap_other, view.gap))
            .and(ROOM_BEHIND.at_least(view.gap_back, view.vmax))
    }
}
