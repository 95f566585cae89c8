//! One measured run: warm up, then tally in blocks. It can be advanced in slices and dropped at any time.

use serde::{Deserialize, Serialize};

use crate::measure::estimate::{Estimate, jackknife_error};
use crate::measure::metric::Metric;
use crate::measure::open_road::Overload;
use crate::measure::plugs::PlugTracker;
use crate::measure::settling::{Settling, needs_more_runs};
use crate::measure::stranding::lastingly_stranded;
use crate::measure::tally::Tally;
use crate::measure::twin::Twin;
use crate::measure::{Distributions, Meter, Probe};
use crate::model::Road;
use crate::scenario::{DriverKind, Scenario};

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
        Self {
            scenario: Scenario { seed: self.scenario.seed.wrapping_add(offset), ..self.scenario.clone() },
            ..self.clone()
        }
    }

    /// Roughly the work it takes, in vehicle updates.
    pub fn cost(&self) -> f64 {
        (self.warmup + self.steps) as f64 * self.step_cost() as f64
    }

    fn step_cost(&self) -> u64 {
        const FIXED_COST_IN_VEHICLES: u64 = 30;
        (likely_vehicles(&self.scenario) + FIXED_COST_IN_VEHICLES) << u32::from(self.probes.contains(&Probe::Loss))
    }

    pub fn run(&self) -> Report {
        let mut run = Run::new(self.clone());
        while !run.advance(u64::MAX) {}
        run.report()
    }
}

/// On the road, once it has filled.
fn likely_vehicles(scenario: &Scenario) -> u64 {
    /// About the most that a lane carries, and the density of a queue at a thing.
    const CAPACITY: f64 = 0.5;
    const QUEUED: f64 = 0.4;
    let Some(inflow) = scenario.inflow else { return scenario.vehicle_count() as u64 };
    let flow = inflow + scenario.ramps().map(|ramp| ramp.rate).sum::<f64>() / f64::from(scenario.lanes);
    let speed = scenario.free_speed(DriverKind::truck_if(scenario.trucks > 0.0)).max(1.0);
    let may_queue = !scenario.things.is_empty() && flow > CAPACITY / 2.0;
    let density = if may_queue { QUEUED } else { flow.min(CAPACITY) / speed };
    (density.max(scenario.real_density()) * f64::from(scenario.cells())) as u64
}

pub struct Run {
    job: Job,
    road: Road,
    twin: Option<Twin>,
    meter: Meter,
    blocks: Vec<Tally>,
}

impl Run {
    pub fn new(job: Job) -> Self {
        let blocks = vec![Tally::default(); job.steps.min(BLOCKS) as usize];
        let road = Road::new(job.scenario.clone());
        let twin = job.probes.contains(&Probe::Loss).then(|| Twin::at_start(&road));
        let mut meter = Meter::new(&job.probes);
        // A wait ends in the very step in which its truck reaches the queue at a thing.
        if !job.probes.contains(&Probe::Waits) || job.scenario.things.is_empty() {
            meter.plugs = PlugTracker::sampling(&job.scenario);
        }
        Self { road, twin, meter, blocks, job }
    }

    /// Does about `updates` of work, and at least one step. Tells whether the run is complete.
    pub fn advance(&mut self, updates: u64) -> bool {
        let Job { warmup, steps, .. } = self.job;
        let until = (self.road.step + (updates / self.job.step_cost()).max(1)).min(warmup + steps);
        while self.road.step < until {
            let step = self.road.step;
            if step == warmup.saturating_sub(LEAD_IN) && self.job.probes.contains(&Probe::CutIns) {
                self.road.watch_brakes();
            }
            self.road.step();
            self.twin.iter_mut().for_each(Twin::step);
            if step == warmup {
                self.meter.distributions = Distributions::default();
            }
            if let Some(measured) = step.checked_sub(warmup) {
                let block = measured * self.blocks.len() as u64 / steps;
                self.meter.distributions.detectors.observe(&self.road, block as usize);
                let block = &mut self.blocks[block as usize];
                self.meter.observe(&self.road, block);
                self.twin.iter().for_each(|twin| twin.observe(&self.road, block));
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

    pub fn estimate(&self, metric: Metric) -> Option<Estimate> {
        Estimate::of(metric, &self.blocks, &self.totals).filter(|_| !self.runs.is_empty())
    }

    /// With the textbook error, from the spread between the runs alone, if there are several.
    pub fn estimate_from_runs(&self, metric: Metric) -> Option<Estimate> {
        let estimate = self.estimate(metric)?;
        Some(if self.totals.len() > 1 {
            Estimate { error: jackknife_error(metric, &self.totals), ..estimate }
        } else {
            estimate
        })
    }

    pub fn each_run(&self, metric: Metric) -> Vec<Option<f64>> {
        self.totals.iter().map(|total| Some(metric.of(total)).filter(|value| value.is_finite())).collect()
    }

    pub fn settling(&self, scenario: &Scenario) -> Settling {
        Settling::of(scenario, &self.blocks, self.runs.len() as u64)
    }

    pub fn needs_more_runs(&self, scenario: &Scenario) -> bool {
        !self.runs.is_empty() && needs_more_runs(scenario, &Tally::total(&self.blocks), self.runs.len() as u64)
    }

    pub fn overload(&self) -> Overload {
        Overload::of(&Tally::total(&self.totals))
    }

    /// The vehicles that stand for good, in the run that has most.
    pub fn stranded(&self) -> u32 {
        self.totals.iter().map(lastingly_stranded).max().unwrap_or(0)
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
