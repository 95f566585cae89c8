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
