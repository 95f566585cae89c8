//! Rickert, Nagel, Schreckenberg and Latour (1996). They print `>`, but only `≥` gives their figures.

use super::prelude::*;

#[inline(always)]
pub(super) fn takes_opening(view: &View) -> impl Criterion {
    EnoughRoom
        .at_least(view.gap_other, view.speed + Quad::ONE)
        .and(RoomBehind.at_least(view.gap_back, view.vmax))
        .and(Luck.below(view.draw, view.change_threshold))
}

pub struct Rickert;

impl RuleSet for Rickert {
    const ABOUT: About = About { family: Family::OtherStudy, options: &[Setting::PChange] };
    const TEXT: &[&str] = &["gap < v + 1 and gap_other >= v + 1 and gap_back >= vmax"];

    #[inline(always)]
    fn to_left(view: &View) -> impl Criterion {
        Hindered.below(view.gap, view.speed + Quad::ONE).and(takes_opening(view))
    }
}
