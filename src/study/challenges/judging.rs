//! Runs an entry and judges it. There is no warm-up, in which a rule could do unseen what it may not.

use serde::Serialize;

use super::Challenge;
use super::limits::{Check, Limit, LimitKind};
use crate::measure::metric::Metric;
use crate::scenario::Scenario;
use crate::study::chart::{Aspect, Chart, ChartKind, CurveName, Dimension, Effort, Sample};
use crate::study::trials::{Line, Stage, Trial, Trials};

/// Every entry gets the same work, so a fast machine has no advantage.
pub const EFFORT: Effort = Effort { warmup: 0, steps: 8000, repeats: 12 };
/// Limits on rates hold for these first steps by themselves too, or a long calm would average a wild start away.
pub const OPENING_STEPS: u64 = 300;
/// A goal counts once the score is this many standard errors above it, so that luck does not pass.
const MARGIN: f64 = 2.0;

/// The runs that an entry is judged on.
#[derive(Clone, Copy, PartialEq)]
enum Heat {
    Whole,
    Opening,
    WithoutGroup,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Judgement {
    pub stars: usize,
    pub mean_score: f64,
    /// The mean less its margin.
    pub score: f64,
    pub checks: Vec<Check>,
}

impl Judgement {
    pub fn breaches(&self) -> Vec<LimitKind> {
        self.checks.iter().filter(|check| !check.holds).map(|check| check.limit.kind).collect()
    }
}

fn margin(sample: &Sample) -> f64 {
    MARGIN * sample.error.unwrap_or_default()
}

impl LimitKind {
    fn metrics(self) -> &'static [Metric] {
        match self {
            Self::Clock | Self::Stranded | Self::Blind => &[],
            Self::CutIns | Self::FewCutIns => &[Metric::CutIns],
            Self::LaneChanges => &[Metric::LaneChanges],
            Self::LeftShare => &[Metric::LeftShare],
            Self::TruckSpeed => &[Metric::TruckSpeed],
            Self::Waiting => &[Metric::TripWithAllWaits, Metric::TripTime],
            Self::OthersLoss => &[Metric::OthersSpeed],
        }
    }

    fn second_heat(self) -> Option<Heat> {
        match self {
            Self::CutIns | Self::FewCutIns | Self::LaneChanges => Some(Heat::Opening),
            Self::OthersLoss => Some(Heat::WithoutGroup),
            _ => None,
        }
    }
}

impl Challenge {
    fn all_limits(&self) -> impl Iterator<Item = Limit> {
        self.limits.iter().copied().chain(Limit::OF_ALL)
    }

    /// Whether an entry reads a word that it may not, which takes no run to tell.
    pub fn bars(&self, entry: &Scenario) -> bool {
        let road = self.road_for(entry);
        self.all_limits().any(|limit| !limit.check_words(&road).holds)
    }

    /// One for each curve of a chart.
    fn heats(&self) -> Vec<Heat> {
        let is_needed = |heat: &Heat| self.limits.iter().any(|limit| limit.kind.second_heat() == Some(*heat));
        [Heat::Whole].into_iter().chain([Heat::Opening, Heat::WithoutGroup].into_iter().filter(is_needed)).collect()
    }

    /// One for each chart.
    fn metrics(&self) -> Vec<Metric> {
        [self.score].into_iter().chain(self.limits.iter().flat_map(|limit| limit.kind.metrics()).copied()).collect()
    }

    /// The runs of a road from `road_for`. Stars are given for `EFFORT`.
    pub fn trials(&self, road: &Scenario, effort: Effort) -> Trials {
        let line = |heat: Heat| {
            let trial = match heat {
                Heat::Whole => Trial::new(0.0, road.clone(), effort),
                Heat::Opening => Trial::new(0.0, road.clone(), Effort { steps: OPENING_STEPS, ..effort }),
                Heat::WithoutGroup => Trial::new(0.0, road.without_group(), effort),
            };
            Line { name: CurveName::Aspects { aspects: vec![Aspect::Rules] }, trials: vec![trial] }
        };
        let lines = self.heats().into_iter().map(line).collect();
        // This kind takes its errors from the seeds alone. Blocks would count the start of a run as luck.
        Trials::new(ChartKind::Own, Dimension::Density.into(), &self.metrics(), lines, vec![Stage::full(u64::MAX)])
    }

    /// From the charts of its `trials`, once they are done.
    pub fn judge(&self, charts: &[Chart]) -> Option<Judgement> {
        let sample = |metric: Metric, heat: Heat| {
            let chart = charts.get(self.metrics().iter().position(|&it| it == metric)?)?;
            chart.curves.get(self.heats().iter().position(|&it| it == heat)?)?.samples.first()
        };
        let scored = sample(self.score, Heat::Whole)?;
        let check = |limit: Limit| {
            let Some(&metric) = limit.kind.metrics().first() else {
                return Some(match limit.kind {
                    LimitKind::Stranded => limit.check_value(scored.stranded.into()),
                    _ => limit.check_words(&charts[0].curves[0].scenario),
                });
            };
            let whole = sample(metric, Heat::Whole)?.y;
            Some(match limit.kind.second_heat() {
                Some(Heat::WithoutGroup) => limit.check_value(1.0 - whole / sample(metric, Heat::WithoutGroup)?.y),
                Some(heat) => check_rate(limit, whole, sample(metric, heat)?),
                None if limit.kind == LimitKind::Waiting => {
                    limit.check_value(whole - sample(Metric::TripTime, Heat::Whole)?.y)
                }
                None => limit.check_value(whole),
            })
        };
        let checks: Vec<Check> = self.all_limits().map(check).collect::<Option<_>>()?;
        let score = scored.y - margin(scored);
        let is_valid = checks.iter().all(|check| check.holds);
        let stars = self.goals.iter().filter(|&&goal| is_valid && score >= goal).count();
        Some(Judgement { stars, mean_score: scored.y, score, checks })
    }
}

/// The opening is short, so there luck gets the benefit of the doubt.
fn check_rate(limit: Limit, whole: f64, opening: &Sample) -> Check {
    let of_whole = limit.check_value(whole);
    if of_whole.holds && opening.y - margin(opening) > limit.bound {
        return Check { is_of_opening: true, ..limit.check_value(opening.y) };
    }
    of_whole
}
