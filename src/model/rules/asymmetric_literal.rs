//! Keep right, to the paper's letter: the return needs no incentive.

use super::prelude::*;
use super::symmetric::Symmetric;

pub struct AsymmetricLiteral;

impl RuleSet for AsymmetricLiteral {
    const ABOUT: About = About {
        name: "asymmetric-literal",
        title: "Asymmetric, as printed",
        group: VARIANTS,
        drivers: "Drivers pull out to pass and return to the right only if it has more room.",
        options: &[],
        motion: Motion::Parallel,
    };

    #[inline(always)]
    fn to_left(view: &View) -> impl Criterion {
        Symmetric::to_left(view)
    }

    #[inline(always)]
    fn to_right(view: &View) -> impl Criterion {
        MORE_ROOM.above(view.gap_other, view.gap).and(ROOM_BEHIND.at_least(view.gap_back, view.vmax))
    }
}
