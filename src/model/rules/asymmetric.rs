//! Keep right, in the reading that empties the left lane at low density, as the paper reports.

use super::prelude::*;
use super::symmetric::Symmetric;

pub struct Asymmetric;

impl RuleSet for Asymmetric {
    const ABOUT: About = About { family: Family::Main, options: &[] };
    const TEXT: &[&str] = &[SYMMETRIC, "(gap_other > gap or gap_other >= hope) and gap_back >= vmax"];

    #[inline(always)]
    fn to_left(view: &View) -> impl Criterion {
        Symmetric::to_left(view)
    }

    #[inline(always)]
    fn to_right(view: &View) -> impl Criterion {
        let no_worse = MoreRoom.above(view.gap_other, view.gap).or(EnoughRoom.at_least(view.gap_other, view.hope));
        no_worse.and(RoomBehind.at_least(view.gap_back, view.vmax))
    }
}
