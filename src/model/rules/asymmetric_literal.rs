//! Keep right, to the paper's letter: the return needs no incentive.

use super::prelude::*;
use super::symmetric::Symmetric;

pub struct AsymmetricLiteral;

impl RuleSet for AsymmetricLiteral {
    const ABOUT: About = About { family: Family::Variant, options: &[] };
    const TEXT: &[&str] = &[SYMMETRIC, "gap_other > gap and gap_back >= vmax"];

    #[inline(always)]
    fn to_left(view: &View) -> impl Criterion {
        Symmetric::to_left(view)
    }

    #[inline(always)]
    fn to_right(view: &View) -> impl Criterion {
        MoreRoom.above(view.gap_other, view.gap).and(RoomBehind.at_least(view.gap_back, view.vmax))
    }
}
