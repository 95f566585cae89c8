//! The asymmetric rule of Rickert et al. (1996).

use super::prelude::*;
use super::rickert::{Rickert, takes_opening};

pub struct RickertAsymmetric;

impl RuleSet for RickertAsymmetric {
    const ABOUT: About = About { family: Family::OtherStudy, options: &[Setting::PChange] };
    const TEXT: &[&str] = &[Rickert::TEXT[0], "gap_other >= v + 1 and gap_back >= vmax"];

    #[inline(always)]
    fn to_left(view: &View) -> impl Criterion {
        Rickert::to_left(view)
    }

    #[inline(always)]
    fn to_right(view: &View) -> impl Criterion {
        takes_opening(view)
    }
}
