//! The challenges: a road, a rule to start from, and the flows that earn stars.

use serde::{Deserialize, Serialize};

use super::chart::{Aspect, Chart, ChartKind, CurveName, Dimension, Effort, Sample};
use super::trials::{Line, Stage, Trial, Trials};
use crate::measure::metric::Metric;
use crate::scenario::link::Link;
use crate::scenario::number::choice;
use crate::scenario::written::Word;
use crate::scenario::{InputError, Scenario};

/// Every entry gets the same work, so a fast machine has no advantage.
pub const EFFORT: Effort = Effort { warmup: 4000, steps: 8000, repeats: 12 };
/// A goal counts once the flow is this many standard errors above it, so that luck does not pass.
const MARGIN: f64 = 2.0;
/// A careful driver still cuts in now and then, when the vehicle behind leaves just as they come. To count those
/// would let the seeds decide.
pub const FREAK_CUT_INS: f64 = 1e-5;
const COLUMNS: [Metric; 4] = [Metric::Flow, Metric::LaneChanges, Metric::CutIns, Metric::TruckSpeed];
const ROAD: &str = "length=1000&density=0.1&p=0.25&trucks=0.1";

#[derive(Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Challenge {
    pub name: ChallengeName,
    /// On top of `ROAD`, with the rule set to start from.
    #[serde(skip)]
    settings: &'static str,
    /// The flows for one, two and three stars.
    pub goals: [f64; 3],
    pub bans_cut_ins: bool,
    /// The rule may not ask who is a truck.
    pub is_blind: bool,
    pub most_lane_changes: Option<f64>,
    /// Without it, the best rule at road works leaves the trucks standing before them for ever.
    pub least_truck_speed: Option<f64>,
}

const FREE: Challenge = Challenge {
    name: ChallengeName::BeatSymmetric,
    settings: "rules=symmetric",
    goals: [0.31, 0.34, 0.37],
    bans_cut_ins: false,
    is_blind: false,
    most_lane_changes: None,
    least_truck_speed: None,
};
const POLITE: Challenge = Challenge { settings: "rules=asymmetric", bans_cut_ins: true, ..FREE };

macro_rules! challenges {
    ($($id:ident $name:literal: $base:ident { $($field:ident: $value:expr),* };)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        #[cfg_attr(feature = "page", derive(tsify::Tsify))]
        pub enum ChallengeName { $(#[serde(rename = $name)] $id),* }

        const NAMES: &[&str] = &[$($name),*];
        pub static CHALLENGES: &[Challenge] = &[$(Challenge { name: ChallengeName::$id, $($field: $value,)* ..$base }),*];
    };
}

challenges! {
    BeatSymmetric "beat-symmetric": FREE {};
    NoCutIns "no-cut-ins": POLITE { goals: [0.37, 0.385, 0.395] };
    RoadWorks "road-works": FREE {
        settings: "density=0.07&closure=0:400-440", least_truck_speed: Some(2.0), goals: [0.241, 0.243, 0.245]
    };
    SameForAll "same-for-all": POLITE { settings: "rules=symmetric", is_blind: true, goals: [0.37, 0.375, 0.385] };
    Calm "calm": POLITE { most_lane_changes: Some(0.005), goals: [0.34, 0.355, 0.365] };
}

/// What costs an entry all its stars.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum Breach {
    AsksForTrucks,
    CutIns,
    LaneChanges,
    StrandedTrucks,
    /// A limit of every challenge.
    StrandedVehicles,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Judgement {
    pub stars: usize,
    /// The flow less its margin.
    pub sure_flow: f64,
    pub breaches: Vec<Breach>,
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

    /// Its road under its starting rule, as text.
    pub fn start(&self) -> Scenario {
        let road = Scenario::default().with(ROAD).and_then(|road| road.with(self.settings));
        road.ok().and_then(|road| road.written_out()).expect("a challenge's own settings are valid")
    }

    /// Its road under the written rules and the seed of `entry`. Nothing else of an entry counts.
    pub fn road_for(&self, entry: &Scenario) -> Scenario {
        let road = Scenario { seed: entry.seed, ..self.start() };
        if !entry.has_written_rule() {
            return road;
        }
        Scenario { to_left: entry.to_left.clone(), to_right: entry.to_right.clone(), ..road }
    }

    pub fn trials(&self, entry: &Scenario) -> Trials {
        let road = self.road_for(entry);
        let trials = vec![Trial::new(road.real_density(), road, EFFORT)];
        let line = Line { name: CurveName::Aspects { aspects: vec![Aspect::Rules] }, trials };
        Trials::new(ChartKind::Value, Dimension::Density.into(), &COLUMNS, vec![line], vec![Stage::full(u64::MAX)])
    }

    /// From the charts of its `trials`, once they are done.
    pub fn judge(&self, columns: &[Chart]) -> Option<Judgement> {
        let value = |column: usize| columns.get(column)?.curves.first()?.samples.first();
        let flow = value(0)?;
        let changes = value(1)?;
        let cut_ins = value(2)?;
        let truck_speed = value(3)?;
        let road = &columns[0].curves[0].scenario;
        let margin = |sample: &Sample| MARGIN * sample.error.unwrap_or_default();
        let reads = |word: Word| [true, false].into_iter().any(|side| road.written_rule(side).tree().reads(word));
        let found = [
            (Breach::AsksForTrucks, self.is_blind && (reads(Word::Truck) || reads(Word::TruckAhead))),
            (Breach::CutIns, self.bans_cut_ins && cut_ins.y > FREAK_CUT_INS),
            (Breach::LaneChanges, self.most_lane_changes.is_some_and(|most| changes.y > most)),
            (Breach::StrandedTrucks, self.least_truck_speed.is_some_and(|least| truck_speed.y < least)),
            (Breach::StrandedVehicles, flow.stranded > 0),
        ];
        let breaches: Vec<Breach> =
            found.into_iter().filter_map(|(breach, applies)| applies.then_some(breach)).collect();
        let sure_flow = flow.y - margin(flow);
        let stars = self.goals.iter().filter(|&&goal| breaches.is_empty() && sure_flow >= goal).count();
        Some(Judgement { stars, sure_flow, breaches })
    }
}
