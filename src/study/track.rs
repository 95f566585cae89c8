//! One scenario over a set of densities, and the effort that each round spends on it.

use super::panel::{Panel, Plot, Series};
use crate::measure::Probe;
use crate::measure::metric::Metric;
use crate::measure::settling::{ENOUGH_RUNS, Settling};
use crate::run::{Job, Pooled, Report};
use crate::scenario::Scenario;

/// In thousandths, closest where the diagrams of this model have their features.
const DENSITIES: [u32; 26] = [
    0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 120, 140, 160, 180, 200, 250, 300, 350, 400, 500, 600, 700, 800, 900,
    1000,
];
const COARSE: [u32; 9] = [0, 30, 60, 90, 120, 200, 300, 600, 1000];
const POINTS_PER_BEND_ROUND: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Round {
    Coarse,
    Draft,
    /// Adds points where the flow bends most.
    Bends(usize),
    /// A run of full length on one more seed. The first replaces the drafts.
    Full(u64),
}

impl Round {
    pub fn at(position: usize) -> Self {
        match position {
            0 => Self::Coarse,
            1 => Self::Draft,
            2 | 3 => Self::Bends(position),
            _ => Self::Full(position as u64 - 4),
        }
    }
}

pub(super) struct Point {
    pub density: f64,
    pub pooled: Pooled,
    /// The round of the last report.
    pub round: Option<Round>,
}

impl Point {
    fn new(density: f64) -> Self {
        Self { density, pooled: Pooled::default(), round: None }
    }

    pub fn is_settled(&self, scenario: &Scenario) -> bool {
        self.round >= Some(Round::Full(0)) && self.pooled.settling(scenario) == Settling::Settled
    }
}

pub(super) struct Track {
    scenario: Scenario,
    sweeps: bool,
    probes: Vec<Probe>,
    seeds: u64,
    /// In the order they were added, so that positions hold.
    pub points: Vec<Point>,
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

/// A short ring is cheap and noisy, so it gets more seeds and longer runs.
fn shortness(scenario: &Scenario) -> u64 {
    u64::from(4096 / scenario.length).clamp(1, 3)
}

impl Track {
    pub fn new(panel: &Panel, series: &Series) -> Self {
        let (scenario, sweeps) = key_of(panel, series);
        let probe = match panel.plot {
            Plot::Sweep { metric, .. } | Plot::Value(metric) => series.metric.unwrap_or(metric).probe(),
            Plot::Profile => Some(Probe::Profile),
            Plot::Waits => Some(Probe::Waits),
            Plot::Sketch(_) => None,
        };
        let points = match panel.plot {
            Plot::Sweep { up_to, .. } => {
                let densities = DENSITIES.iter().map(|&thousandths| f64::from(thousandths) / 1000.0);
                let mut densities: Vec<f64> =
                    densities.filter(|&density| density <= up_to).map(|density| real(&scenario, density)).collect();
                densities.dedup();
                densities
                    .retain(|&density| scenario.check_room_for(scenario.with_density(density).vehicle_count()).is_ok());
                densities.into_iter().map(Point::new).collect()
            }
            _ => vec![Point::new(scenario.real_density())],
        };
        Self { scenario, sweeps, probes: probe.into_iter().collect(), seeds: series.seeds, points }
    }

    pub fn serves(&self, panel: &Panel, series: &Series) -> bool {
        let (scenario, sweeps) = key_of(panel, series);
        self.sweeps == sweeps && self.scenario == scenario
    }

    /// Also does the work of another track of the same scenario.
    pub fn absorb(&mut self, other: Self) {
        self.probes.extend(other.probes);
        self.probes.sort();
        self.probes.dedup();
        self.seeds = self.seeds.max(other.seeds);
        if other.points.len() > self.points.len() {
            self.points = other.points;
        }
    }

    /// Noisy points get more seeds: distributions, and light traffic with trucks, where plugs last for ages.
    fn seeds_at(&self, point: &Point) -> u64 {
        let is_mixed = self.scenario.trucks > 0.0 && self.scenario.trucks < 1.0 && !self.scenario.single_truck;
        let is_noisy = if self.sweeps {
            is_mixed && point.density <= 0.1
        } else {
            self.probes.iter().any(|probe| matches!(probe, Probe::Waits | Probe::Profile))
        };
        let seeds = self.seeds * if is_noisy { 4 } else { shortness(&self.scenario) };
        let needs_more = point.round >= Some(Round::Full(0)) && point.pooled.has_slow_states(&self.scenario);
        if needs_more { seeds.max(ENOUGH_RUNS) } else { seeds }
    }

    fn runs_in(&self, point: &Point, round: Round) -> bool {
        round < Round::Full(self.seeds_at(point))
    }

    pub fn has(&self, round: Round) -> bool {
        self.points.iter().any(|point| self.runs_in(point, round))
    }

    /// The points that this round runs.
    pub fn begin(&mut self, round: Round) -> Vec<usize> {
        let known = self.points.len();
        match round {
            Round::Coarse if self.sweeps => {
                let is_coarse = |point: &Point| {
                    COARSE
                        .iter()
                        .any(|&thousandths| real(&self.scenario, f64::from(thousandths) / 1000.0) == point.density)
                };
                (0..known).filter(|&index| is_coarse(&self.points[index]) || index + 1 == known).collect()
            }
            Round::Bends(_) => {
                self.points.extend(self.bends().into_iter().map(Point::new));
                (known..self.points.len()).collect()
            }
            _ => (0..known).filter(|&index| self.runs_in(&self.points[index], round)).collect(),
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
        let curve: Vec<(f64, f64)> = self.by_density().into_iter().map(|point| (point.density, flow(point))).collect();
        let slopes: Vec<f64> = curve.windows(2).map(|pair| (pair[1].1 - pair[0].1) / (pair[1].0 - pair[0].0)).collect();
        let mut doubts: Vec<(f64, f64)> = Vec::new();
        for (index, slope) in slopes.iter().enumerate() {
            let neighbours = [slopes[index.saturating_sub(1)], slopes[(index + 1).min(slopes.len() - 1)]];
            let (from, to) = (curve[index].0, curve[index + 1].0);
            let middle = real(&self.scenario, (from + to) / 2.0);
            if to - from > 0.004 && from < middle && middle < to {
                let turn: f64 = neighbours.iter().map(|other| (other - slope).abs()).sum();
                doubts.push((turn * (to - from), middle));
            }
        }
        doubts.sort_by(|(a, _), (b, _)| b.total_cmp(a));
        doubts.into_iter().take(POINTS_PER_BEND_ROUND).map(|(_, density)| density).collect()
    }

    pub fn job(&self, point: usize, round: Round) -> Job {
        self.job_at(self.points[point].density, round)
    }

    pub fn job_at(&self, density: f64, round: Round) -> Job {
        let (steps, seed_offset) = match round {
            Round::Coarse => (400.0, 0),
            Round::Draft | Round::Bends(_) => (1600.0, 0),
            Round::Full(offset) => (10_000.0, offset),
        };
        // Dense traffic settles and averages quickly.
        let warmup = (steps * (0.15 / density).clamp(0.15, 1.0)).round() as u64;
        let steps = warmup * shortness(&self.scenario).min(2);
        Job { scenario: self.scenario.with_density(density), warmup, steps, probes: self.probes.clone() }
            .repeat(seed_offset)
    }

    pub fn record(&mut self, point: usize, round: Round, report: Report) {
        let point = &mut self.points[point];
        if round <= Round::Full(0) {
            point.pooled = Pooled::default();
        }
        point.pooled.add(report);
        point.round = Some(round);
    }

    /// Of the full runs, which are nearly all of the work.
    pub fn work_left(&self) -> f64 {
        let runs_left = |point: &Point| match point.round {
            Some(Round::Full(offset)) => self.seeds_at(point).saturating_sub(offset + 1),
            _ => self.seeds_at(point),
        };
        self.points
            .iter()
            .map(|point| runs_left(point) as f64 * self.job_at(point.density, Round::Full(0)).cost())
            .sum()
    }
}
