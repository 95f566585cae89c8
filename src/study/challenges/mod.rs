//! The challenges: a road, a rule to start from, the limits to keep, and the scores that earn stars.
//! `benches/challenges/` searches for the best rules, from which the goals are set.

mod judging;
mod limits;

use serde::{Deserialize, Serialize};

use crate::measure::metric::Metric;
use crate::scenario::link::Link;
use crate::scenario::number::choice;
use crate::scenario::{DriverKind, InputError, Rules, Scenario};
pub use judging::{EFFORT, Judgement, OPENING_STEPS};
pub use limits::{Check, FREAK_CUT_INS, Limit, LimitKind};

const ROAD: &str = "length=1000&density=0.1&p=0.25&trucks=0.1";

#[derive(Clone, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Challenge {
    pub name: ChallengeName,
    /// On top of `ROAD`, with the rule to start from. Where they have a group, an entry drives only that.
    #[serde(skip)]
    pub settings: &'static str,
    /// More of it is better.
    pub score: Metric,
    /// The scores for one, two and three stars.
    pub goals: [f64; 3],
    /// Beside those of every challenge.
    pub limits: &'static [Limit],
}

macro_rules! challenges {
    ($($id:ident $name:literal { $($field:ident: $value:expr,)* })*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        #[cfg_attr(feature = "page", derive(tsify::Tsify))]
        pub enum ChallengeName { $(#[serde(rename = $name)] $id),* }

        const NAMES: &[&str] = &[$($name),*];
        pub static CHALLENGES: &[Challenge] = &[$(Challenge { name: ChallengeName::$id, $($field: $value,)* }),*];
    };
}

const NO_CUT_INS: Limit = Limit { kind: LimitKind::CutIns, bound: FREAK_CUT_INS };

// Links name a challenge by its place too, so new ones go last.
challenges! {
    BeatSymmetric "beat-symmetric" {
        settings: "rules=symmetric",
        score: Metric::Flow,
        goals: [0.34, 0.395, 0.4058],
        limits: &[],
    }
    NoCutIns "no-cut-ins" {
        settings: "rules=asymmetric",
        score: Metric::Flow,
        goals: [0.32, 0.38, 0.4005],
        limits: &[NO_CUT_INS, Limit { kind: LimitKind::LeftShare, bound: 0.3 }],
    }
    RoadWorks "road-works" {
        settings: "density=0.07&closure=0:400-440",
        score: Metric::Flow,
        goals: [0.24, 0.245, 0.2495],
        limits: &[Limit { kind: LimitKind::TruckSpeed, bound: 2.0 }],
    }
    SameForAll "same-for-all" {
        settings: "trucks=0.25&rules=custom&to_left=gap < vmax and gap_other > gap and gap_back >= vmax",
        score: Metric::Flow,
        goals: [0.286, 0.2935, 0.301],
        limits: &[Limit { kind: LimitKind::Blind, bound: 0.0 }, NO_CUT_INS],
    }
    Calm "calm" {
        settings: "rules=asymmetric",
        score: Metric::Flow,
        goals: [0.35, 0.38, 0.395],
        limits: &[NO_CUT_INS, Limit { kind: LimitKind::LaneChanges, bound: 0.005 }],
    }
    OnRamp "on-ramp" {
        settings: "length=400&lanes=3&density=0&inflow=0.15&ramp=0.5:200-207",
        score: Metric::Speed,
        goals: [4.1, 4.19, 4.3],
        limits: &[Limit { kind: LimitKind::Waiting, bound: 3.0 }, Limit { kind: LimitKind::FewCutIns, bound: 1.0 / 3600.0 }],
    }
    OneInTen "one-in-ten" {
        settings: "length=500&density=0.17&trucks=0.25&group=0.1",
        score: Metric::GroupSpeed,
        goals: [2.71, 2.732, 2.758],
        limits: &[Limit { kind: LimitKind::OthersLoss, bound: 0.005 }],
    }
}

impl Challenge {
    /// By name, or by its number from 1.
    pub fn named(name: &str) -> Result<&'static Self, InputError> {
        let numbered = name.parse::<usize>().ok().and_then(|number| CHALLENGES.get(number.checked_sub(1)?));
        numbered.map_or_else(|| Ok(&CHALLENGES[choice("challenge", name, NAMES)?]), Ok)
    }

    /// The one that a link shows, if it shows one.
    pub fn on_show(link: &Link) -> Result<Option<&'static Self>, InputError> {
        let name = link.extra("challenge").filter(|_| link.extra("view") == Some("rules"));
        name.map(Self::named).transpose()
    }

    fn road(&self) -> Scenario {
        let road = Scenario::default().with(ROAD).and_then(|road| road.with(self.settings));
        road.expect("a challenge's own settings are valid")
    }

    /// An entry with the rule to start from, as text.
    pub fn first_entry(&self) -> Scenario {
        let Scenario { to_left, to_right, .. } = self.road().under_written_rule();
        Scenario { to_left, to_right, ..Scenario::default() }
    }

    /// Its road under the written rules and the seed of `entry`. Nothing else of an entry counts.
    pub fn road_for(&self, entry: &Scenario) -> Scenario {
        let written = if entry.has_written_rule() { entry.clone() } else { self.first_entry() };
        let to_left = Some(written.written_rule_of(DriverKind::Car, true).clone());
        let road = Scenario { seed: entry.seed, ..self.road() };
        if road.has_group() {
            return Scenario { group_to_left: to_left, group_to_right: written.to_right, ..road };
        }
        Scenario { rules: Rules::Custom, to_left, to_right: written.to_right, ..road }
    }
}
