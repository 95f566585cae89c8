//! A study whose runs are all known beforehand. A round's results appear together, so that they can be compared.

use super::chart::{Axis, Chart, ChartKind, Curve, CurveName, Effort, Heading, PointRuns, Quantity, Role, Sample};
use super::rounds::{Pending, Rounds};
use crate::measure::metric::Metric;
use crate::measure::settling::Settling;
use crate::run::{Job, Pooled, Report};
use crate::scenario::Scenario;

/// One point of a line.
pub struct Trial {
    x: f64,
    job: Job,
    repeats: u64,
    /// What `pooled` holds the runs of: the job, or a draft of it.
    shown: Job,
    pooled: Pooled,
}

pub struct Line {
    pub name: CurveName,
    pub trials: Vec<Trial>,
}

/// One round.
#[derive(Clone, Copy)]
pub struct Stage {
    /// It takes every so many trials of every so many lines.
    pub stride: usize,
    /// It brings each of them up to this many runs, or to all its repeats.
    pub runs: u64,
    /// Makes them drafts with at most this many steps of warm-up, and as many measured. Full runs replace them.
    pub draft_steps: Option<u64>,
}

pub struct Trials {
    kind: ChartKind,
    x: Axis,
    /// A chart for each.
    metrics: Vec<Metric>,
    lines: Vec<Line>,
    stages: std::vec::IntoIter<Stage>,
    pending: Pending,
    work_done: f64,
    work_left: f64,
}

impl Trial {
    /// It is given the probes that its study's metrics need.
    pub fn new(x: f64, scenario: Scenario, Effort { warmup, steps, repeats }: Effort) -> Self {
        let job = Job { scenario, warmup, steps, probes: Vec::new() };
        Self { x, shown: job.clone(), job, repeats: repeats as u64, pooled: Pooled::default() }
    }

    fn sample(&self, metric: Metric, kind: ChartKind) -> Option<Sample> {
        let estimate =
            if kind == ChartKind::Own { self.pooled.estimate_from_runs(metric) } else { self.pooled.estimate(metric) };
        let estimate = estimate?;
        let Job { warmup, steps, .. } = &self.shown;
        let settled = self.shown == self.job && self.pooled.settling(&self.job.scenario) == Settling::Settled;
        let effort = Effort { warmup: *warmup, steps: *steps, repeats: self.pooled.runs.len() };
        Some(Sample {
            x: self.x,
            y: estimate.mean,
            error: estimate.error,
            settled,
            stranded: self.pooled.stranded(),
            overload: self.pooled.overload(),
            effort,
        })
    }
}

impl Stage {
    pub fn full(runs: u64) -> Self {
        Self { stride: 1, runs, draft_steps: None }
    }
}

impl Trials {
    /// The last stage must be a full one, for all repeats.
    pub fn new(kind: ChartKind, x: Axis, metrics: &[Metric], mut lines: Vec<Line>, stages: Vec<Stage>) -> Self {
        let mut work_left = 0.0;
        for Trial { job, repeats, .. } in lines.iter_mut().flat_map(|line| &mut line.trials) {
            for probe in metrics.iter().filter_map(|metric| metric.probe()) {
                if !job.probes.contains(&probe) {
                    job.probes.push(probe);
                }
            }
            work_left += job.cost() * *repeats as f64;
        }
        let metrics = metrics.to_vec();
        let stages = stages.into_iter();
        Self { kind, x, metrics, lines, stages, pending: Pending::default(), work_done: 0.0, work_left }
    }

    fn begin(&mut self, Stage { stride, runs, draft_steps }: Stage) {
        for (row, line) in self.lines.iter_mut().enumerate().step_by(stride) {
            for (column, trial) in line.trials.iter_mut().enumerate().step_by(stride) {
                let most = draft_steps.unwrap_or(u64::MAX);
                let Job { warmup, steps, .. } = &trial.job;
                let job = Job { warmup: most.min(*warmup), steps: most.min(*steps), ..trial.job.clone() };
                let done = if trial.shown == job { trial.pooled.runs.len() as u64 } else { 0 };
                let seeds = done..runs.min(trial.repeats);
                if job != trial.job {
                    self.work_left += job.cost() * seeds.clone().count() as f64;
                }
                self.pending.add((row, column), &job, seeds);
            }
        }
    }
}

impl Rounds for Trials {
    fn next_round(&mut self) -> Vec<Job> {
        while self.pending.is_empty()
            && let Some(stage) = self.stages.next()
        {
            self.begin(stage);
        }
        self.pending.jobs()
    }

    fn record(&mut self, position: usize, report: Report) {
        let cost = self.pending.record(position, report);
        self.work_done += cost;
        self.work_left -= cost;
        for ((row, column), job, report) in self.pending.take_if_complete() {
            let trial = &mut self.lines[row].trials[column];
            if job.scenario.seed == trial.job.scenario.seed {
                trial.shown = job;
                trial.pooled = Pooled::default();
            }
            trial.pooled.add(report);
        }
    }

    fn work(&self) -> (f64, f64) {
        (self.work_done, self.work_left)
    }

    fn charts(&self) -> Vec<Chart> {
        let chart = |&metric: &Metric| {
            let curve = |line: &Line| {
                let scenario = line.trials.first()?.job.scenario.clone();
                let quantity = Quantity::Metric(metric);
                let mut curve = Curve {
                    name: line.name.clone(),
                    role: Role::Main,
                    scenario,
                    quantity,
                    samples: Vec::new(),
                    points: Vec::new(),
                };
                for (trial, sample) in
                    line.trials.iter().filter_map(|trial| Some((trial, trial.sample(metric, self.kind)?)))
                {
                    let at = curve.samples.partition_point(|earlier| earlier.x <= sample.x);
                    curve.samples.insert(at, sample);
                    if self.kind == ChartKind::Own {
                        curve.points.insert(
                            at,
                            PointRuns { scenario: trial.job.scenario.clone(), repeats: trial.pooled.each_run(metric) },
                        );
                    }
                }
                Some(curve)
            };
            let curves = self.lines.iter().filter_map(curve).collect();
            Chart { heading: Heading::Quantity, kind: self.kind, x: self.x, y: metric.into(), x_max: None, curves }
        };
        self.metrics.iter().map(chart).collect()
    }
}
