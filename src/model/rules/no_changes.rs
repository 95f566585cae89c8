//! Independent single-lane roads.

use super::prelude::*;

pub struct NoChanges;

impl RuleSet for NoChanges {
    const ABOUT: About = About { family: Family::Variant, options: &[] };
    const TEXT: &[&str] = &["false"];

    #[inline(always)]
    fn to_left(_: &View) -> impl Criterion {
        MayLeave.above(Quad::ZERO, Quad::ZERO)
    }
}
