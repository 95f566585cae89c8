//! Anticipation for a changer and its new follower only. With the symmetric criteria it would have no effect.

use super::anticipation::Anticipation;
use super::prelude::*;

pub struct TemporaryAnticipation;

impl RuleSet for TemporaryAnticipation {
    const ABOUT: About = About { family: Family::Variant, options: &[Setting::AnticipationSteps] };

    #[inline(always)]
    fn to_left(view: &View) -> impl Criterion {
        Anticipation::to_left(view)
    }
}
