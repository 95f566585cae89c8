//! The list of rule sets. The scenario takes their names from it, and the model their files.

use serde::{Deserialize, Serialize};

use super::{InputError, number};

/// Calls a macro with a line for each rule set: its name, and the file and type in `model/rules/` that define it.
macro_rules! list_rule_sets {
    ($then:ident) => {
        $then! {
            "symmetric" => symmetric::Symmetric,
            "asymmetric" => asymmetric::Asymmetric,
            "sequential" => sequential::Sequential,
            "anticipation" => anticipation::Anticipation,
            "none" => no_changes::NoChanges,
            "asymmetric-literal" => asymmetric_literal::AsymmetricLiteral,
            "lane-sequential" => lane_sequential::LaneSequential,
            "temporary-anticipation" => temporary_anticipation::TemporaryAnticipation,
            "rickert" => rickert::Rickert,
            "rickert-asymmetric" => rickert_asymmetric::RickertAsymmetric,
            "lane-inversion" => lane_inversion::LaneInversion,
        }
    };
}
pub(crate) use list_rule_sets;

macro_rules! define_names {
    ($($name:literal => $module:ident::$set:ident,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        #[cfg_attr(feature = "page", derive(tsify::Tsify))]
        pub enum Rules {
            $(#[serde(rename = $name)] $set,)*
            /// The scenario's own written rules.
            #[serde(rename = "custom")]
            Custom,
        }

        impl Rules {
            pub const ALL: &[Self] = &[$(Self::$set,)* Self::Custom];
            pub const NAMES: &[&str] = &[$($name,)* "custom"];
        }
    };
}
list_rule_sets!(define_names);

impl Rules {
    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }

    pub fn parse_list(key: &str, text: &str) -> Result<Vec<Self>, InputError> {
        text.split([',', ';']).map(|name| Ok(Self::ALL[number::choice(key, name, Self::NAMES)?])).collect()
    }
}
