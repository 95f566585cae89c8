//! Runs jobs on all cores, with a progress bar if stderr is a terminal.

use std::error::Error;
use std::ops::Range;

use clap::ArgMatches;
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use twolane::run::{Job, Report, Run};
use twolane::scenario::number;

const BAR_LENGTH: f64 = 1e12;
const UPDATES_BETWEEN_TICKS: u64 = 20_000_000;

pub struct Workers {
    pool: rayon::ThreadPool,
    pub bar: ProgressBar,
}

impl Workers {
    pub fn new(flags: &ArgMatches) -> Result<Self, Box<dyn Error>> {
        let threads = number::whole("threads", super::flags::text(flags, "threads"), 0..=1024)?;
        let style = ProgressStyle::with_template("{wide_bar} {percent:>3} %, {eta} left")?;
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads as usize).build()?;
        Ok(Self { pool, bar: ProgressBar::new(BAR_LENGTH as u64).with_style(style) })
    }

    pub fn count(&self) -> usize {
        self.pool.current_num_threads()
    }

    /// The reports in the order of the jobs, which are this `share` of all the work.
    pub fn run(&self, jobs: &[Job], share: Range<f64>) -> Vec<Report> {
        let ticks_per_update = BAR_LENGTH * (share.end - share.start) / jobs.iter().map(Job::cost).sum::<f64>();
        self.bar.set_position((BAR_LENGTH * share.start) as u64);
        let run = |job: &Job| {
            let mut run = Run::new(job.clone());
            let mut is_done = false;
            let ticks_per_step = ticks_per_update * job.cost() / (job.warmup + job.steps) as f64;
            while !is_done {
                let before = run.steps_done();
                is_done = run.advance(UPDATES_BETWEEN_TICKS);
                self.bar.inc(((run.steps_done() - before) as f64 * ticks_per_step) as u64);
            }
            run.report()
        };
        self.pool.install(|| jobs.par_iter().with_max_len(1).map(run).collect())
    }
}

impl Drop for Workers {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
