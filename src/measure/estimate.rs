//! Means with standard errors. Steps are correlated, so errors come from long blocks or from separate seeds.

use serde::Serialize;

use super::metric::Metric;
use super::tally::Tally;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Estimate {
    pub mean: f64,
    /// One standard error; `None` from too little data.
    pub error: Option<f64>,
}

/// Where the error of several runs comes from.
#[derive(Clone, Copy, PartialEq)]
pub enum Errors {
    /// The largest of those within the runs and between them.
    Cautious,
    BetweenRuns,
}

pub(crate) fn jackknife_error(metric: Metric, parts: &[Tally]) -> Option<f64> {
    jackknife_error_of(|tally| metric.of(tally), parts)
}

/// The jackknife copes with ratios whose denominator is 0 in some parts.
pub(super) fn jackknife_error_of(value: impl Fn(&Tally) -> f64, parts: &[Tally]) -> Option<f64> {
    let total = Tally::total(parts);
    let count = parts.len() as f64;
    let without_each: Vec<f64> = parts.iter().map(|part| value(&total.without(part))).collect();
    let centre = without_each.iter().sum::<f64>() / count;
    let variance = without_each.iter().map(|value| (value - centre).powi(2)).sum::<f64>() * (count - 1.0) / count;
    (parts.len() > 1 && variance.is_finite()).then(|| variance.sqrt())
}

impl Estimate {
    /// From the consecutive `blocks` of a run, or of several runs added block by block, and the totals of those `runs`.
    /// The largest of three errors is kept, since each is too small when correlations outlast its parts.
    pub fn of(metric: Metric, blocks: &[Tally], runs: &[Tally]) -> Option<Self> {
        Self::of_value(|tally| metric.of(tally), blocks, runs)
    }

    /// The same for a value that is no metric.
    pub(super) fn of_value(value: impl Fn(&Tally) -> f64, blocks: &[Tally], runs: &[Tally]) -> Option<Self> {
        let mean = value(&Tally::total(blocks));
        let pairs: Vec<Tally> = blocks.chunks(2).map(Tally::total).collect();
        let error =
            [blocks, &pairs, runs].into_iter().filter_map(|parts| jackknife_error_of(&value, parts)).reduce(f64::max);
        mean.is_finite().then_some(Self { mean, error })
    }
}
