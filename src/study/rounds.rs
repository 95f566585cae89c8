//! How a study hands out its work, whoever does it.

use std::ops::Range;

use super::chart::Chart;
use crate::run::{Job, Report};

pub trait Rounds {
    /// The jobs of the next round; none when all is done. Those of the last must all be recorded.
    fn next_round(&mut self) -> Vec<Job>;

    /// Takes the report of the present round's job at `position`. The order does not matter.
    fn record(&mut self, position: usize, report: Report);

    /// The cost of the jobs that are recorded, and a guess at that of the rest.
    fn work(&self) -> (f64, f64);

    fn charts(&self) -> Vec<Chart>;

    /// From 0 to 1.
    fn progress(&self) -> f64 {
        let (done, left) = self.work();
        if left <= 0.0 { 1.0 } else { done / (done + left) }
    }

    /// Runs every round through `work`, which is also told the progress before and after its jobs,
    /// and returns the reports in their order.
    fn complete(&mut self, mut work: impl FnMut(&[Job], Range<f64>) -> Vec<Report>)
    where
        Self: Sized,
    {
        loop {
            let jobs = self.next_round();
            if jobs.is_empty() {
                return;
            }
            let (done, left) = self.work();
            let share = jobs.iter().map(Job::cost).sum::<f64>() / (done + left);
            let progress = self.progress()..(self.progress() + share).min(1.0);
            for (position, report) in work(&jobs, progress).into_iter().enumerate() {
                self.record(position, report);
            }
        }
    }
}

impl Rounds for Box<dyn Rounds> {
    fn next_round(&mut self) -> Vec<Job> {
        self.as_mut().next_round()
    }

    fn record(&mut self, position: usize, report: Report) {
        self.as_mut().record(position, report);
    }

    fn work(&self) -> (f64, f64) {
        self.as_ref().work()
    }

    fn charts(&self) -> Vec<Chart> {
        self.as_ref().charts()
    }
}

/// A line or track, and a point on it.
pub(super) type Place = (usize, usize);

/// The jobs of the present round. Their reports count together, once all are in.
#[derive(Default)]
pub(super) struct Pending {
    jobs: Vec<(Place, Job, Option<Report>)>,
    awaited: usize,
}

impl Pending {
    pub fn is_empty(&self) -> bool {
        self.jobs.is_empty()
    }

    /// `job` on the seeds at these offsets from its own.
    pub fn add(&mut self, place: Place, job: &Job, seeds: Range<u64>) {
        // The longest go first, so that no worker is left alone with one at the round's end.
        let at = self.jobs.partition_point(|(_, earlier, _)| earlier.cost() >= job.cost());
        self.awaited += seeds.clone().count();
        self.jobs.splice(at..at, seeds.map(|offset| (place, job.repeat(offset), None)));
    }

    pub fn jobs(&self) -> Vec<Job> {
        self.jobs.iter().map(|(_, job, _)| job.clone()).collect()
    }

    /// Returns the job's cost.
    pub fn record(&mut self, position: usize, report: Report) -> f64 {
        let (_, job, slot) = &mut self.jobs[position];
        *slot = Some(report);
        self.awaited -= 1;
        job.cost()
    }

    pub fn recorded_cost(&self) -> f64 {
        self.jobs.iter().filter(|(.., report)| report.is_some()).map(|(_, job, _)| job.cost()).sum()
    }

    /// Nothing before the last report. Then all, with those of each place in the order of their seeds.
    pub fn take_if_complete(&mut self) -> impl Iterator<Item = (Place, Job, Report)> + use<> {
        let complete = if self.awaited == 0 { std::mem::take(&mut self.jobs) } else { Vec::new() };
        complete.into_iter().filter_map(|(place, job, report)| Some((place, job, report?)))
    }
}
