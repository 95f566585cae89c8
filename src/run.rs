//! One measured run: warm up, then tally in blocks. It can be advanced in slices and dropped at any time.

use serde::{Deserialize, Serialize};

use crate::measure::estimate::{Estimate, is_drifting};
use crate::measure::metric::Metric;
use crate::measure::tally::Tally;
use crate::measure::{Distributions, Meter, Probe};
use crate::model::Road;
use crate::scenario::Scenario;

const BLOCKS: u64 = 8;
/// Probes have a memory, so they start this many steps before the measurement does.
const LEAD_IN: u64 = 500;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Job {
    pub scenario: Scenario,
    pub warmup: u64,
    pub steps: u64,
    pub probes: Vec<Probe>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Report {
    blocks: Vec<Tally>,
    pub distributions: Distributions,
}

impl Job {
    /// The same job on the seed that comes `offset` after its own.
    pub fn repeat(&self, offset: u64) -> Self {
        Self { scenario: Scenario { seed: self.scenario.seed.wrapping_add(offset), ..self.scenario }, ..self.clone() }
    }

    /// Roughly the work it takes, in vehicle updates.
    pub fn cost(&self) -> f64 {
        (self.warmup + self.steps) as f64 * step_cost(&self.scenario) as f64
    }

    pub fn run(&self) -> Report {
        let mut run = Run::new(self.clone());
        while !run.advance(u64::MAX) {}
        run.report()
    }
}

/// A step has a fixed cost of about this many vehicles.
fn step_cost(scenario: &Scenario) -> u64 {
    scenario.vehicle_count() as u64 + 30
}

pub struct Run {
    job: Job,
    road: Road,
    meter: Meter,
    blocks: Vec<Tally>,
}

impl Run {
    pub fn new(job: Job) -> Self {
        let blocks = vec![Tally::default(); job.steps.min(BLOCKS) as usize];
        Self { road: Road::new(job.scenario), meter: Meter::new(&job.probes), blocks, job }
    }

    /// Does about `updates` of work, and at least one step. Tells whether the run is complete.
    pub fn advance(&mut self, updates: u64) -> bool {
        let Job { warmup, steps, .. } = self.job;
        let until = (self.road.step + (updates / step_cost(&self.job.scenario)).max(1)).min(warmup + steps);
        while self.road.step < until {
            let step = self.road.step;
            self.road.step();
            if step == warmup {
                self.meter.distributions = Distributions::default();
            }
            if let Some(measured) = step.checked_sub(warmup) {
                let block = measured * self.blocks.len() as u64 / steps;
                self.meter.observe(&self.road, &mut self.blocks[block as usize]);
            } else if step + LEAD_IN >= warmup {
                self.meter.observe(&self.road, &mut Tally::default());
            }
        }
        self.road.step == warmup + steps
    }

    pub fn steps_done(&self) -> u64 {
        self.road.step
    }

    pub fn report(&self) -> Report {
        Report { blocks: self.blocks.clone(), distributions: self.meter.distributions_now() }
    }
}

/// Runs of one job on several seeds, taken together.
#[derive(Clone, Debug, Default)]
pub struct Pooled {
    blocks: Vec<Tally>,
    totals: Vec<Tally>,
    pub runs: Vec<Distributions>,
}

impl Pooled {
    pub fn add(&mut self, report: Report) {
        self.blocks.resize(report.blocks.len(), Tally::default());
        self.blocks.iter_mut().zip(&report.blocks).for_each(|(sum, block)| *sum = Tally::total([&*sum, block]));
        self.totals.push(Tally::total(&report.blocks));
        self.runs.push(report.distributions);
    }

    pub fn estimate(&self, metric: &Metric) -> Option<Estimate> {
        Estimate::of(metric, &self.blocks, &self.totals).filter(|_| !self.runs.is_empty())
    }

    pub fn is_drifting(&self) -> bool {
        is_drifting(&self.blocks)
    }

    pub fn distributions(&self) -> Distributions {
        let mut sum = Distributions::default();
        self.runs.iter().for_each(|run| sum.add(run));
        sum
    }
}

impl FromIterator<Report> for Pooled {
    fn from_iter<Reports: IntoIterator<Item = Report>>(reports: Reports) -> Self {
        let mut pooled = Self::default();
        reports.into_iter().for_each(|report| pooled.add(report));
        pooled
    }
}
