//! The rule sets. A new one is a file like `symmetric.rs` and a line in `scenario/rule_sets.rs`.

use serde::Serialize;

use super::criterion::Criterion;
use super::view::View;
pub use crate::scenario::Motion;
use crate::scenario::written::{WrittenMotion, WrittenRule};
use crate::scenario::{DriverKind, Rules, Scenario, Setting, ThingKind, list_rule_sets};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum Family {
    Main,
    Variant,
    OtherStudy,
    Written,
}

#[derive(Clone, Copy)]
pub struct About {
    pub family: Family,
    /// The settings that only this rule set reads.
    pub options: &'static [Setting],
}

pub trait RuleSet {
    const ABOUT: About;
    /// Its criteria as written rules: to the left and, if that differs, to the right. None if its motion forbids it.
    const TEXT: &[&str] = &[];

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

    fn run_written(self) -> Self::Output;
}

const CUSTOM: About = About { family: Family::Written, options: &[Setting::ToLeft, Setting::ToRight, Setting::Motion] };

macro_rules! link_to_files {
    ($($name:literal => $module:ident::$set:ident, $motion:ident;)*) => {
        impl Rules {
            pub fn about(self) -> &'static About {
                match self { $(Self::$set => &$module::$set::ABOUT,)* Self::Custom => &CUSTOM }
            }

            fn text(self) -> &'static [&'static str] {
                match self { $(Self::$set => $module::$set::TEXT,)* Self::Custom => &[] }
            }

            pub(super) fn with<Work: WithRuleSet>(self, work: Work) -> Work::Output {
                match self { $(Self::$set => work.run::<$module::$set>(),)* Self::Custom => work.run_written() }
            }
        }
    };
}
list_rule_sets!(link_to_files);

impl Scenario {
    /// This road under its own written rule, or else under its rule set as text, or else under the default text.
    pub fn under_written_rule(&self) -> Self {
        let as_text = self.written_out().filter(|_| !self.has_written_rule());
        let custom = as_text.unwrap_or_else(|| Self { rules: Rules::Custom, ..self.clone() });
        Self { to_left: Some(custom.written_rule(true).clone()), ..custom }
    }

    /// The very same road with its built-in rule set as text, if a written rule can have its motion.
    pub fn written_out(&self) -> Option<Self> {
        let about = self.rules.about();
        let text = self.rules.text();
        // Where nobody changes lane, the single truck does not even get round a closure. Under a written rule it would.
        if self.rules == Rules::NoChanges && self.single_truck && self.things_of(ThingKind::Closure).next().is_some() {
            return None;
        }
        let motion = WrittenMotion::ALL.into_iter().find(|&motion| Some(motion.into()) == self.rules.motion())?;
        let takes_chances = about.options.contains(&Setting::PChange) && self.p_change < 1.0;
        let chance = if takes_chances { format!(" and chance({})", self.p_change) } else { String::new() };
        let rule = |side: usize| WrittenRule::parse("", &format!("{}{chance}", text.get(side)?)).ok();
        let to_left = Some(rule(0)?);
        let truck_ban = self.is_banned(DriverKind::Truck);
        Some(Self { rules: Rules::Custom, to_left, to_right: rule(1), motion, truck_ban, ..self.clone() })
    }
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

/// What every rule file needs.
mod prelude {
    pub(super) use super::{About, Criterion, Family, RuleSet, Setting, View};
    pub(super) use crate::model::criterion::Topic::*;
    pub(super) use crate::model::kernel::Quad;
    pub(super) use crate::scenario::written::SYMMETRIC;
}
