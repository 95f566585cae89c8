//! One scenario over a set of densities: its points, and which of them each round runs.

use std::ops::Range;

use super::effort::{Point, Round, brisk_warmup, needs_full_run, shortness};
use super::panel::{Panel, Plot, Series};
use crate::measure::Probe;
use crate::measure::metric::Metric;
use crate::run::Job;
use crate::scenario::Scenario;

/// In thousandths, closest where the diagrams of this model have their features.
const DENSITIES: [u32; 26] = [
    0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 120, 140, 160, 180, 200, 250, 300, 350, 400, 500, 600, 700, 800, 900,
    1000,
];
const COARSE: [u32; 9] = [0, 30, 60, 100, 140, 200, 300, 600, 1000];
/// Among trucks these take a dozen long runs each, to find what the line between their neighbours shows.
const LEFT_OUT_OF_SMALL_CHARTS: [u32; 2] = [70, 90];
const POINTS_PER_BEND_ROUND: usize = 3;
/// Nothing moves on it, so more steps would tell no more.
const STEPS_OF_A_FULL_ROAD: u64 = 16;

pub(super) struct Track {
    pub scenario: Scenario,
    pub sweeps: bool,
    /// It warms up no longer than it must, and leaves out the quick runs that full ones would replace.
    pub is_brisk: bool,
    pub probes: Vec<Probe>,
    /// Those that are plotted, each with its largest value so far.
    pub metrics: Vec<(Metric, f64)>,
    pub seeds: u64,
    /// In the order they were added, so that positions hold.
    pub points: Vec<Point>,
    bends_left: usize,
}

fn key_of(panel: &Panel, series: &Series) -> (Scenario, bool) {
    match panel.plot {
        Plot::Sweep { .. } => (series.scenario.with_density(0.0), true),
        _ => (series.scenario.clone(), false),
    }
}

/// The nearest density that a whole number of vehicles can make.
fn real(scenario: &Scenario, density: f64) -> f64 {
    scenario.with_density(density).real_density()
}

impl Track {
    pub fn new(panel: &Panel, series: &Series) -> Self {
        let (scenario, sweeps) = key_of(panel, series);
        let (metric, probe) = match panel.plot {
            Plot::Sweep { metric, .. } | Plot::Value(metric) => {
                let metric = series.metric.unwrap_or(metric);
                (Some((metric, 0.0)), metric.probe())
            }
            Plot::Profile => (None, Some(Probe::Profile)),
            Plot::Waits => (None, Some(Probe::Waits)),
            Plot::Sketch(_) => (None, None),
        };
        let is_mixed = scenario.trucks > 0.0 && scenario.trucks < 1.0 && !scenario.single_truck;
        // A short ring is cheap, and its curves have sharper corners.
        let is_thinned = is_mixed && panel.is_small && shortness(&scenario) == 1;
        let is_needless = |thousandths: &u32| is_thinned && LEFT_OUT_OF_SMALL_CHARTS.contains(thousandths);
        let points = match panel.plot {
            Plot::Sweep { up_to, .. } => {
                let densities =
                    DENSITIES.iter().filter(|it| !is_needless(it)).map(|&thousandths| f64::from(thousandths) / 1000.0);
                let mut densities: Vec<f64> =
                    densities.filter(|&density| density <= up_to).map(|density| real(&scenario, density)).collect();
                densities.dedup();
                densities
                    .retain(|&density| scenario.check_room_for(scenario.with_density(density).vehicle_count()).is_ok());
                densities.into_iter().map(Point::new).collect()
            }
            _ => vec![Point::new(scenario.real_density())],
        };
        let probes = probe.into_iter().collect();
        let metrics = metric.into_iter().collect();
        // Trucks round off the peak, and each point among them takes several runs.
        let bends_left = match (is_thinned, is_mixed) {
            (true, _) => 1,
            (_, true) => POINTS_PER_BEND_ROUND,
            _ => usize::MAX,
        };
        Self { scenario, sweeps, is_brisk: false, probes, metrics, seeds: series.seeds, points, bends_left }
    }

    pub fn serves(&self, panel: &Panel, series: &Series) -> bool {
        let (scenario, sweeps) = key_of(panel, series);
        self.sweeps == sweeps && self.scenario == scenario
    }

    /// Also does the work of another track of the same scenario.
    pub fn absorb(&mut self, other: Self) {
        let new_probes: Vec<Probe> = other.probes.into_iter().filter(|probe| !self.probes.contains(probe)).collect();
        self.probes.extend(new_probes);
        self.metrics.extend(other.metrics);
        self.seeds = self.seeds.max(other.seeds);
        if other.points.len() > self.points.len() {
            self.points = other.points;
        }
    }

    /// The runs of this round, as points, their jobs and the offsets of their seeds.
    pub fn begin(&mut self, round: Round) -> Vec<(usize, Job, Range<u64>)> {
        let runs = self.runs_of(round).into_iter().map(|(index, seeds)| {
            let may_skip = self.is_brisk && self.sweeps && matches!(round, Round::Quick | Round::Bends);
            let speed = || self.likely_speed(self.points[index].density);
            let skips = may_skip && speed().is_some_and(|speed| needs_full_run(&self.scenario, speed));
            self.points[index].awaited = if skips { Round::Full(1) } else { round };
            (index, self.job_of(&self.points[index], self.points[index].awaited), seeds)
        });
        runs.collect()
    }

    /// On the straight line between the flows that are known.
    fn likely_speed(&self, density: f64) -> Option<f64> {
        let flow_at = |point: &&Point| Some((point.density, point.pooled.estimate(Metric::Flow)?.mean));
        let known: Vec<(f64, f64)> = self.by_density().iter().filter_map(flow_at).collect();
        let above = known.partition_point(|&(other, _)| other < density);
        let (from, from_flow) = known[above.checked_sub(1)?];
        let &(to, to_flow) = known.get(above)?;
        Some((from_flow + (to_flow - from_flow) * (density - from) / (to - from)) / density)
    }

    fn runs_of(&mut self, round: Round) -> Vec<(usize, Range<u64>)> {
        for (metric, peak) in &mut self.metrics {
            let estimates = self.points.iter().filter_map(|point| point.pooled.estimate(*metric));
            *peak = estimates.fold(0.0, |peak, estimate| estimate.mean.max(peak));
        }
        let known = self.points.len();
        let is_coarse = |point: &Point| {
            COARSE.iter().any(|&thousandths| real(&self.scenario, f64::from(thousandths) / 1000.0) == point.density)
        };
        let once = |index: usize| (index, 0..1);
        match round {
            Round::Coarse => {
                (0..known).filter(|&index| is_coarse(&self.points[index]) || index + 1 == known).map(once).collect()
            }
            Round::Quick => (0..known).map(once).collect(),
            Round::Bends => {
                self.points.extend(self.bends().into_iter().take(self.bends_left).map(Point::new));
                self.bends_left -= self.points.len() - known;
                (known..self.points.len()).map(once).collect()
            }
            Round::Full(most) => {
                for index in 0..known {
                    self.points[index].wanted_runs = self.points[index].runs_wanted_on(self);
                    self.points[index].stays_quick |=
                        self.is_brisk && self.sweeps && self.points[index].is_quick_enough(self);
                }
                self.points.iter().map(|point| point.full_runs()..most.min(point.wanted_runs)).enumerate().collect()
            }
        }
    }

    pub fn by_density(&self) -> Vec<&Point> {
        let mut sorted: Vec<&Point> = self.points.iter().collect();
        sorted.sort_by(|a, b| a.density.total_cmp(&b.density));
        sorted
    }

    /// The middles of the intervals where a straight line is most in doubt.
    fn bends(&self) -> Vec<f64> {
        let flow = |point: &Point| point.pooled.estimate(Metric::Flow).map_or(0.0, |flow| flow.mean);
        let points = self.by_density();
        let slope = |pair: &[&Point]| (flow(pair[1]) - flow(pair[0])) / (pair[1].density - pair[0].density);
        let slopes: Vec<f64> = points.windows(2).map(slope).collect();
        let mut doubts: Vec<(f64, f64)> = Vec::new();
        for (index, slope) in slopes.iter().enumerate() {
            let neighbours = [slopes[index.saturating_sub(1)], slopes[(index + 1).min(slopes.len() - 1)]];
            let from = points[index].density;
            let to = points[index + 1].density;
            let middle = real(&self.scenario, (from + to) / 2.0);
            // There a single run's bends are those of its plugs.
            let is_luck = points[index].is_up_to_plugs(self);
            if to - from > 0.004 && from < middle && middle < to && !is_luck {
                let turn: f64 = neighbours.iter().map(|other| (other - slope).abs()).sum();
                doubts.push((-turn * (to - from), middle));
            }
        }
        doubts.sort_by(|(a, _), (b, _)| a.total_cmp(b));
        doubts.into_iter().take(POINTS_PER_BEND_ROUND).map(|(_, density)| density).collect()
    }

    /// On the first seed.
    pub fn job_of(&self, point: &Point, round: Round) -> Job {
        let scenario = self.scenario.with_density(point.density);
        let round = if point.stays_quick { Round::Quick } else { round };
        // What an open road starts with says nothing of how it goes on.
        let (warmup, steps) = round.steps_at(if scenario.is_open() { 0.0 } else { point.density }, &scenario);
        let is_frozen = point.density == 1.0 && scenario.things.is_empty() && !scenario.is_open();
        let (warmup, steps) = match round {
            _ if self.is_brisk && is_frozen => (STEPS_OF_A_FULL_ROAD, STEPS_OF_A_FULL_ROAD),
            Round::Full(_) if self.is_brisk => (brisk_warmup(&scenario, warmup), steps),
            _ => (warmup, steps),
        };
        Job { scenario, warmup, steps, probes: self.probes.clone() }
    }

    /// Of the full runs, which are most of the work.
    pub fn work_left(&self) -> f64 {
        let cost = |point: &Point| self.job_of(point, Round::Full(1)).cost();
        self.points.iter().map(|point| point.wanted_runs.saturating_sub(point.full_runs()) as f64 * cost(point)).sum()
    }
}
