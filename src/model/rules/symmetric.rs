//! The basic rule of Knospe et al. (1999).

use super::prelude::*;

pub struct Symmetric;

impl RuleSet for Symmetric {
    const ABOUT: About = About { family: Family::Main, options: &[] };
    const TEXT: &[&str] = &[SYMMETRIC];

    #[inline(always)]
    fn to_left(view: &View) -> impl Criterion {
        Hindered
            .below(view.gap, view.hope)
            .and(MoreRoom.above(view.gap_other, view.gap))
            .and(RoomBehind.at_least(view.gap_back, view.vmax))
    }
}
