//! The asymmetric rule of Rickert et al. (1996).

use super::prelude::*;
use super::rickert::{Rickert, takes_opening};

pub struct RickertAsymmetric;

impl RuleSet for RickertAsymmetric {
    const ABOUT: About = About {
        name: "rickert-asymmetric",
        title: "Rickert, keep right",
        group: OTHER_STUDIES,
        drivers: "Drivers pass as under Rickert's rule and return to the right whenever there is room.",
        options: &["p_change"],
        motion: Motion::Parallel,
    };

    #[inline(always)]
    fn to_left(view: &View) -> impl Criterion {
        Rickert::to_left(view)
    }

    #[inline(always)]
    fn to_right(view: &View) -> impl Criterion {
        takes_opening(view)
    }
}
