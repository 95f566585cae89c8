//! Rickert, Nagel, Schreckenberg and Latour (1996). They print `>`, but only `≥` gives their figures.

use super::prelude::*;

#[inline(always)]
pub(super) fn takes_opening(view: &View) -> impl Criterion {
    ENOUGH_ROOM
        .at_least(view.gap_other, view.speed + Quad::ONE)
        .and(ROOM_BEHIND.at_least(view.gap_back, view.vmax))
        .and(LUCK.below(view.draw, view.change_threshold))
}

pub struct Rickert;

impl RuleSet for Rickert {
    const ABOUT: About = About {
        name: "rickert",
        title: "Rickert",
        group: OTHER_STUDIES,
        drivers: "Drivers pass on either side if they can speed up there without braking.",
        options: &["p_change"],
        motion: Motion::Parallel,
    };

    #[inline(always)]
    fn to_left(view: &View) -> impl Criterion {
        HINDERED.below(view.gap, view.speed + Quad::ONE).and(takes_opening(view))
    }
}
