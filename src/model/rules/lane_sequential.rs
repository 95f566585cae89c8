//! The symmetric criteria, in four sub-steps.

use super::prelude::*;
use super::symmetric::Symmetric;

pub struct LaneSequential;

impl RuleSet for LaneSequential {
    const ABOUT: About = About { family: Family::Variant, options: &[Setting::Order, Setting::Forward] };

    #[inline(always)]
    fn to_left(view: &View) -> impl Criterion {
        Symmetric::to_left(view)
    }
}
