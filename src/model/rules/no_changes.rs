//! Independent single-lane roads.

use super::prelude::*;

pub struct NoChanges;

impl RuleSet for NoChanges {
    const ABOUT: About = About {
        name: "none",
        title: "No lane changes",
        group: VARIANTS,
        drivers: "Drivers stay in their lane whatever happens.",
        options: &[],
        motion: Motion::Parallel,
    };

    #[inline(always)]
    fn to_left(_: &View) -> impl Criterion {
        MAY_LEAVE.above(Quad::ZERO, Quad::ZERO)
    }
}
