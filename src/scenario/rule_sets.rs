//! The list of rule sets. The scenario takes their names from it, and the model their files.

use serde::{Deserialize, Serialize};

use super::written::WrittenMotion;
use super::{InputError, Scenario, number};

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

impl From<WrittenMotion> for Motion {
    fn from(motion: WrittenMotion) -> Self {
        match motion {
            WrittenMotion::Parallel => Self::Parallel,
            WrittenMotion::Anticipating => Self::Anticipating,
            WrittenMotion::Sequential => Self::CarByCar,
        }
    }
}

impl Scenario {
    /// The road's. That of a group can differ.
    #[inline]
    pub fn motion_in_force(&self) -> Motion {
        self.rules.motion().unwrap_or(self.motion.into())
    }
}

/// Calls a macro with a line for each rule set: its name, the file and type in `model/rules/` that define it, and
/// its motion.
macro_rules! list_rule_sets {
    ($then:ident) => {
        $then! {
            "symmetric" => symmetric::Symmetric, Parallel;
            "asymmetric" => asymmetric::Asymmetric, Parallel;
            "sequential" => sequential::Sequential, CarByCar;
            "anticipation" => anticipation::Anticipation, Anticipating;
            "none" => no_changes::NoChanges, Parallel;
            "asymmetric-literal" => asymmetric_literal::AsymmetricLiteral, Parallel;
            "lane-sequential" => lane_sequential::LaneSequential, LaneByLane;
            "temporary-anticipation" => temporary_anticipation::TemporaryAnticipation, BrieflyAnticipating;
            "rickert" => rickert::Rickert, Parallel;
            "rickert-asymmetric" => rickert_asymmetric::RickertAsymmetric, Parallel;
            "lane-inversion" => lane_inversion::LaneInversion, Parallel;
        }
    };
}
pub(crate) use list_rule_sets;

macro_rules! define_names {
    ($($name:literal => $module:ident::$set:ident, $motion:ident;)*) => {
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

            /// A written rule has none of its own.
            pub fn motion(self) -> Option<Motion> {
                match self { $(Self::$set => Some(Motion::$motion),)* Self::Custom => None }
            }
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
