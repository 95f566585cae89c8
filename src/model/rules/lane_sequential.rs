//! The symmetric criteria, in four sub-steps.

use super::prelude::*;
use super::symmetric::Symmetric;

pub struct LaneSequential;

impl RuleSet for LaneSequential {
    const ABOUT: About = About {
        name: "lane-sequential",
        title: "Lane by lane",
        group: VARIANTS,
        drivers: "Drivers pass as under the symmetric rule, but the lanes take turns.",
        options: &["order", "forward"],
        motion: Motion::LaneByLane,
    };

    #[inline(always)]
    fn to_left(view: &View) -> impl Criterion {
        Symmetric::to_left(view)
    }
}
