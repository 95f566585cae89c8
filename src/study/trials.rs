//! A study whose runs are all known beforehand. A round's results appear together, so that they can be compared.

use super::chart::{Axis, Chart, ChartKind, Curve, CurveName, Effort, Heading, PointRuns, Quantity, Role, Sample};
use super::rounds::{Pending, Rounds};
use super::twins::{speed_loss, twin_of, twins_wanted};
use crate::measure::Probe;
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
    /// The runs of `shown` without trucks, if they are made apart.
    twins: Option<Pooled>,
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
        Self { x, shown: job.clone(), job, repeats: repeats as u64, pooled: Pooled::default(), twins: None }
    }

    /// For a study that reads nothing of the road without trucks but the cars' loss of speed.
    pub fn with_twins_apart(self) -> Self {
        let scenario = &self.job.scenario;
        // Trucks that are as fast as cars change next to nothing, which only a pair of runs on one seed can show.
        let has_slow_trucks = scenario.truck_count(scenario.vehicle_count()) > 0 && scenario.truck_vmax < scenario.vmax;
        // On an open road such a pair has the same arrivals too.
        Self { twins: (has_slow_trucks && !scenario.is_open()).then(Pooled::default), ..self }
    }

    fn sample(&self, metric: Metric, kind: ChartKind) -> Option<Sample> {
        let estimate = match &self.twins {
            Some(twins) if metric == Metric::SpeedLoss => speed_loss(&self.pooled, twins),
            _ if kind == ChartKind::Own => self.pooled.estimate_from_runs(metric),
            _ => self.pooled.estimate(metric),
        }?;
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
        for Trial { job, repeats, twins, .. } in lines.iter_mut().flat_map(|line| &mut line.trials) {
            for probe in metrics.iter().filter_map(|metric| metric.probe()) {
                if !job.probes.contains(&probe) && (probe != Probe::Loss || twins.is_none()) {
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
                if let Some(twins) = &trial.twins {
                    let seeds = match done {
                        0 => 0..1,
                        _ => twins.runs.len() as u64..twins_wanted(&job, &trial.pooled, twins, seeds.end),
                    };
                    self.work_left += twin_of(&job).cost() * seeds.clone().count() as f64;
                    self.pending.add((row, column), &twin_of(&job), seeds);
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
            let is_first = job.scenario.seed == trial.job.scenario.seed;
            let pooled = match &mut trial.twins {
                Some(twins) if job == twin_of(&job) => twins,
                _ => {
                    if is_first {
                        trial.shown = job;
                    }
                    &mut trial.pooled
                }
            };
            if is_first {
                *pooled = Pooled::default();
            }
            pooled.add(report);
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
                    if self.kind == ChartKind::Own || matches!(self.x.quantity, Quantity::Setting(_)) {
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
