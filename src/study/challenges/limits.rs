//! What an entry must keep to. Breaking a limit costs it all its stars.

use serde::Serialize;

use crate::scenario::written::Word;
use crate::scenario::{DriverKind, Scenario};

/// A careful driver still cuts in now and then, when the vehicle behind leaves just as they come. To count those
/// would let the seeds decide.
pub const FREAK_CUT_INS: f64 = 1e-5;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum LimitKind {
    /// Of every challenge: the rule does not read the time.
    Clock,
    /// Of every challenge: nobody stands for good.
    Stranded,
    /// The rule reads nothing that tells a car from a truck.
    Blind,
    CutIns,
    /// For a road on which so many change lane at once that freak cut-ins are common.
    FewCutIns,
    LaneChanges,
    LeftShare,
    /// The only bound from below.
    TruckSpeed,
    /// The steps that a vehicle spends in a line or on a ramp, on average.
    Waiting,
    /// The share of their speed that the cars outside the group lose to it.
    OthersLoss,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Limit {
    pub kind: LimitKind,
    pub bound: f64,
}

/// How an entry did against a limit.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Check {
    pub limit: Limit,
    pub holds: bool,
    /// None for a limit on words.
    pub value: Option<f64>,
    /// The whole run kept the limit, but its opening did not. The value is then the opening's.
    pub is_of_opening: bool,
    /// The barred words that the rule reads.
    pub words: Vec<Word>,
}

impl LimitKind {
    pub fn barred_words(self) -> &'static [Word] {
        match self {
            Self::Clock => &[Word::Step, Word::EvenStep],
            // Only cars get faster than trucks can, so every speed gives them away, in more ways than can be listed.
            Self::Blind => {
                &[Word::Truck, Word::TruckAhead, Word::V, Word::Hope, Word::VSame, Word::VOther, Word::VBack]
            }
            _ => &[],
        }
    }
}

impl Limit {
    pub(super) const OF_ALL: [Self; 2] =
        [Self { kind: LimitKind::Clock, bound: 0.0 }, Self { kind: LimitKind::Stranded, bound: 0.0 }];

    pub(super) fn check_value(self, value: f64) -> Check {
        let holds = if self.kind == LimitKind::TruckSpeed { value >= self.bound } else { value <= self.bound };
        Check { limit: self, holds, value: Some(value), is_of_opening: false, words: Vec::new() }
    }

    /// Members follow the entry on every road: by their own rule, or else by the road's.
    pub(super) fn check_words(self, road: &Scenario) -> Check {
        let rules = [true, false].map(|to_left| road.written_rule_of(DriverKind::Member, to_left).tree());
        let is_read = |word: &Word| rules.iter().any(|rule| rule.reads(*word));
        let words: Vec<Word> = self.kind.barred_words().iter().copied().filter(is_read).collect();
        Check { limit: self, holds: words.is_empty(), value: None, is_of_opening: false, words }
    }
}
