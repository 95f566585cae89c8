//! The rule sets. A new one is a file like `symmetric.rs` and a line in the list below.

mod topics;

use serde::Serialize;

use super::Quad;
use super::criterion::Criterion;
use super::view::View;
use crate::scenario::{InputError, number};
pub(super) use topics::MAY_LEAVE;

/// How the vehicles of a lane move, and how that interleaves with lane changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    /// All at once, by the Nagel–Schreckenberg rules.
    Parallel,
    /// All at once, counting on the least that the leader will move.
    Anticipating,
    /// As `Anticipating`, but only for a while around a lane change.
    BrieflyAnticipating,
    /// One by one, against the driving direction.
    CarByCar,
    /// As `Parallel`, but each lane and each direction of change has its own sub-step.
    LaneByLane,
}

#[derive(Clone, Copy, Serialize)]
pub struct About {
    pub name: &'static str,
    pub title: &'static str,
    /// The heading it stands under in a menu.
    pub group: &'static str,
    /// One sentence on what its drivers do.
    pub drivers: &'static str,
    /// The scenario keys that only this rule set reads.
    pub options: &'static [&'static str],
    #[serde(skip)]
    pub motion: Motion,
}

const MAIN: &str = "Main rule sets";
const VARIANTS: &str = "Variants";
const OTHER_STUDIES: &str = "From other studies";

pub trait RuleSet {
    const ABOUT: About;

    fn to_left(view: &View) -> impl Criterion;

    #[inline(always)]
    fn to_right(view: &View) -> impl Criterion {
        Self::to_left(view)
    }
}

/// Work that is compiled once for each rule set, so that its criteria are inlined into the loop.
pub(super) trait WithRuleSet {
    type Output;
    fn run<Set: RuleSet>(self) -> Self::Output;
}

macro_rules! rule_sets {
    ($($module:ident::$set:ident,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Rules { $($set),* }

        impl Rules {
            pub const ALL: &[Self] = &[$(Self::$set),*];
            pub const NAMES: &[&str] = &[$($module::$set::ABOUT.name),*];

            pub fn about(self) -> &'static About {
                match self { $(Self::$set => &$module::$set::ABOUT),* }
            }

            pub(super) fn with<Work: WithRuleSet>(self, work: Work) -> Work::Output {
                match self { $(Self::$set => work.run::<$module::$set>()),* }
            }
        }
    };
}

mod anticipation;
mod asymmetric;
mod asymmetric_literal;
mod lane_inversion;
mod lane_sequential;
mod no_changes;
mod rickert;
mod rickert_asymmetric;
mod sequential;
mod symmetric;
mod temporary_anticipation;

rule_sets! {
    symmetric::Symmetric,
    asymmetric::Asymmetric,
    sequential::Sequential,
    anticipation::Anticipation,
    no_changes::NoChanges,
    asymmetric_literal::AsymmetricLiteral,
    lane_sequential::LaneSequential,
    temporary_anticipation::TemporaryAnticipation,
    rickert::Rickert,
    rickert_asymmetric::RickertAsymmetric,
    lane_inversion::LaneInversion,
}

impl Rules {
    pub fn name(self) -> &'static str {
        self.about().name
    }

    pub fn parse_list(key: &str, text: &str) -> Result<Vec<Self>, InputError> {
        text.split([',', ';']).map(|name| Ok(Self::ALL[number::choice(key, name, Self::NAMES)?])).collect()
    }
}

/// The whole decision for a vehicle on the right lane: the rule set's criteria and those that all share.
#[inline(always)]
pub(super) fn leaves_right<Set: RuleSet>(view: &View) -> impl Criterion {
    may_leave(view).and(Set::to_left(view)).and(alongside_is_free(view))
}

#[inline(always)]
pub(super) fn leaves_left<Set: RuleSet>(view: &View) -> impl Criterion {
    Set::to_right(view).and(alongside_is_free(view))
}

#[inline(always)]
fn may_leave(view: &View) -> impl Criterion {
    MAY_LEAVE.below(view.pinned, Quad::ONE)
}

#[inline(always)]
fn alongside_is_free(view: &View) -> impl Criterion {
    topics::ALONGSIDE_FREE.above(view.gap_other, -Quad::ONE)
}

/// What every rule file needs.
mod prelude {
    pub(super) use super::topics::*;
    pub(super) use super::{About, Criterion, MAIN, Motion, OTHER_STUDIES, Quad, RuleSet, VARIANTS, View};
}
