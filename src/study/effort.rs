//! How much is run at each point of a curve: more where its error is large, and no more once it is small.
//! Every decision rests on the reports of whole rounds, so it does not depend on who ran them or when.

use super::track::Track;
use crate::measure::Probe;
use crate::measure::metric::Metric;
use crate::measure::settling::{ENOUGH_RUNS, Settling};
use crate::run::{Pooled, Report};
use crate::scenario::{DriverKind, Scenario};

/// Errors that are small enough, as shares of a curve's height.
const GOAL_AMONG_TRUCKS: f64 = 0.001;
const GOAL_FOR_FLOW: f64 = 0.004;
const GOAL_FOR_OTHERS: f64 = 0.015;
/// Trucks matter while the traffic has at least this share of their speed.
const UNJAMMED: f64 = 0.85;
/// Up to this density plugs last for ages, so that runs differ widely.
const LIGHT_TRAFFIC: f64 = 0.1;
/// In a jam it takes this long to shuffle the trucks, so that one run can count as settled.
const FEWEST_MEASURED_STEPS: u64 = 800;
/// While vehicles have this share of their speed, jams go on merging for longer than a quick run lasts.
const YOUNG_JAMS: std::ops::Range<f64> = 0.14..0.88;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Round {
    Coarse,
    /// Where such a run is good enough, it is the last.
    Quick,
    /// Quick runs at new points, where the flow bends most.
    Bends,
    /// Runs of full length, on up to this many seeds in all. They replace the quick one.
    Full(u64),
}

pub(super) const ROUNDS: [Round; 10] = {
    use Round::*;
    [Coarse, Quick, Bends, Bends, Full(1), Full(3), Full(6), Full(12), Full(u64::MAX), Full(u64::MAX)]
};

/// A short ring is cheap and noisy, so it gets more seeds and longer runs.
pub(super) fn shortness(scenario: &Scenario) -> u64 {
    u64::from(4096 / scenario.length).clamp(1, 3)
}

impl Round {
    /// Of warm-up, and measured.
    pub fn steps_at(self, density: f64, scenario: &Scenario) -> (u64, u64) {
        let steps = match self {
            Self::Coarse => 400.0,
            Self::Quick | Self::Bends => 2400.0,
            Self::Full(_) => 10_000.0,
        };
        // Dense traffic settles and averages quickly.
        let warmup = (steps * (0.15 / density).clamp(0.15, 1.0)).round() as u64;
        let measured = if self == Self::Coarse { warmup } else { warmup.max(FEWEST_MEASURED_STEPS) };
        (warmup, measured * shortness(scenario).min(2))
    }
}

pub(super) struct Point {
    pub density: f64,
    pub pooled: Pooled,
    /// The round of the last report.
    pub round: Round,
    /// Full runs, as last decided. Before that it is a guess.
    pub wanted_runs: u64,
}

impl Point {
    pub fn new(density: f64) -> Self {
        Self { density, pooled: Pooled::default(), round: Round::Coarse, wanted_runs: 2 }
    }

    pub fn full_runs(&self) -> u64 {
        if matches!(self.round, Round::Full(_)) { self.pooled.runs.len() as u64 } else { 0 }
    }

    pub fn record(&mut self, round: Round, report: Report) {
        if self.full_runs() == 0 {
            self.pooled = Pooled::default();
        }
        self.pooled.add(report);
        self.round = round;
    }

    /// Among plugs, a curve through half of its runs would zigzag.
    pub fn is_settled(&self, track: &Track) -> bool {
        let is_draft = if track.sweeps { self.full_runs() < self.wanted_runs } else { self.full_runs() == 0 };
        !is_draft && self.pooled.settling(&track.scenario) == Settling::Settled
    }

    pub fn is_up_to_plugs(&self, Track { scenario, .. }: &Track) -> bool {
        scenario.trucks > 0.0 && scenario.trucks < 1.0 && !scenario.single_truck && self.density <= LIGHT_TRAFFIC
    }

    fn trucks_matter(&self, scenario: &Scenario) -> bool {
        let speed = |metric: Metric| self.pooled.estimate(metric).map(|estimate| estimate.mean);
        let open_speed = scenario.free_speed(DriverKind::Truck);
        speed(Metric::TruckSpeed).and(speed(Metric::CarSpeed)).is_some_and(|cars| cars >= UNJAMMED * open_speed)
    }

    fn has_young_jams(&self, scenario: &Scenario) -> bool {
        let open_speed = scenario.free_speed(DriverKind::truck_if(scenario.trucks > 0.0));
        self.pooled.estimate(Metric::Speed).is_some_and(|speed| YOUNG_JAMS.contains(&(speed.mean / open_speed)))
    }

    pub fn runs_wanted_on(&self, track: &Track) -> u64 {
        let Track { scenario, probes, seeds, .. } = track;
        let is_distribution = probes.iter().any(|probe| matches!(probe, Probe::Waits | Probe::Profile));
        let is_noisy = if track.sweeps { self.is_up_to_plugs(track) } else { is_distribution };
        let needs_more_runs = self.pooled.needs_more_runs(scenario);
        let needed = if needs_more_runs && self.full_runs() > 0 { ENOUGH_RUNS } else { 0 };
        let most = (seeds * if is_noisy { 4 } else { shortness(scenario) }).max(needed);
        // A value on its own is compared with others, and a queue behind a truck takes long to grow.
        if !track.sweeps || is_distribution || self.pooled.runs.is_empty() {
            return most;
        }
        let trucks_matter = self.trucks_matter(scenario);
        let is_precise = track.metrics.iter().all(|&(metric, peak)| {
            let goal = match metric {
                _ if trucks_matter => GOAL_AMONG_TRUCKS,
                Metric::Flow => GOAL_FOR_FLOW,
                _ => GOAL_FOR_OTHERS,
            };
            self.pooled.estimate(metric).and_then(|estimate| estimate.error).is_none_or(|error| error <= goal * peak)
        });
        let is_doubtful = needs_more_runs
            || self.has_young_jams(scenario)
            || self.pooled.settling(scenario) == Settling::Drifting
            || !scenario.things.is_empty();
        let fewest = if trucks_matter { *seeds } else { is_doubtful.into() };
        if is_precise { fewest.max(needed).max(self.full_runs()) } else { most }
    }
}
