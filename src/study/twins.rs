//! Runs of a road without its trucks, made apart from those with them. Without plugs they are far less noisy, so a few
//! of them can serve all seeds of the road. Being plain jobs, they also serve every share of trucks.

use super::effort::brisk_warmup;
use crate::measure::estimate::Estimate;
use crate::measure::metric::Metric;
use crate::run::{Job, Pooled};

/// What having fewer runs than the road may add to the variance of the loss. The error grows by half of that.
const ADDED_VARIANCE: f64 = 0.04;

pub(super) fn twin_of(job: &Job) -> Job {
    let scenario = job.scenario.without_trucks();
    Job { warmup: brisk_warmup(&scenario, job.warmup), steps: job.steps, scenario, probes: Vec::new() }
}

/// How many are needed once the road has `runs`, as far as the runs so far can tell.
pub(super) fn twins_wanted(job: &Job, road: &Pooled, twins: &Pooled, runs: u64) -> u64 {
    if twins.needs_more_runs(&twin_of(job).scenario) {
        return runs;
    }
    let variance_of_one = |pooled: &Pooled| {
        let speed = pooled.estimate(Metric::CarSpeed)?;
        Some((speed.error? / speed.mean).powi(2) * pooled.runs.len() as f64)
    };
    let Some((road, twin)) = variance_of_one(road).zip(variance_of_one(twins)) else { return 1 };
    ((runs as f64 * twin / (twin + ADDED_VARIANCE * (road + twin))).ceil() as u64).clamp(1, runs)
}

pub(super) fn speed_loss(road: &Pooled, twins: &Pooled) -> Option<Estimate> {
    let [with, without] = [road.estimate(Metric::CarSpeed)?, twins.estimate(Metric::CarSpeed)?];
    let kept = with.mean / without.mean;
    let error = with.error.zip(without.error).map(|(own, other)| own.hypot(kept * other) / without.mean);
    kept.is_finite().then_some(Estimate { mean: 1.0 - kept, error })
}
