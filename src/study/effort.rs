//! How much is run at each point of a curve: more where its error is large, and no more once it is small.
//! Every decision rests on the reports of whole rounds, so it does not depend on who ran them or when.

use super::track::Track;
use crate::measure::Probe;
use crate::measure::estimate::Estimate;
use crate::measure::metric::Metric;
use crate::measure::settling::{ENOUGH_RUNS, Settling};
use crate::run::{Pooled, Report};
use crate::scenario::{DriverKind, Scenario, Start};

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

/// After so many steps of moderate traffic, the flow no longer shows that its jams merge.
const STEPS_FOR_JAMS: f64 = 2500.0;
/// Even on a short ring, it takes trucks this long to drift together.
const STEPS_FOR_PLUGS: f64 = 4000.0;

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

/// Dense traffic settles and averages quickly.
fn share_of_steps(density: f64) -> f64 {
    (0.15 / density).clamp(0.15, 1.0)
}

/// The warm-up of a full run that somebody is waiting for: as long as the road needs, and `longest` where that is not known.
pub(super) fn brisk_warmup(scenario: &Scenario, longest: u64) -> u64 {
    // Queues at things, and the jams of slow starters or of the start, can grow or shrink for longer than any run.
    let has_slow_jams =
        !scenario.things.is_empty() || scenario.standing_p() > scenario.p || scenario.start == Start::Jam;
    // An open road must fill, and slow members lead queues that form as slowly as the trucks'.
    if has_slow_jams || scenario.is_open() || scenario.has_group() {
        return longest;
    }
    let density = scenario.real_density();
    let for_jams = STEPS_FOR_JAMS * share_of_steps(density);
    // Until jams set the pace, cars must come round to the plugs. The fewer they are, the longer that takes.
    let trucks = scenario.truck_count(scenario.vehicle_count());
    let has_plugs = 0 < trucks && trucks < scenario.vehicle_count() && density < 0.15;
    let for_plugs = STEPS_FOR_PLUGS.max(f64::from(scenario.length) * (0.12 / density).min(2.0));
    (if has_plugs { for_plugs } else { for_jams }.round() as u64).min(longest)
}

impl Round {
    /// Of warm-up, and measured.
    pub fn steps_at(self, density: f64, scenario: &Scenario) -> (u64, u64) {
        let steps = match self {
            Self::Coarse => 400.0,
            Self::Quick | Self::Bends => 2400.0,
            Self::Full(_) => 10_000.0,
        };
        let warmup = (steps * share_of_steps(density)).round() as u64;
        let measured = if self == Self::Coarse { warmup } else { warmup.max(FEWEST_MEASURED_STEPS) };
        (warmup, measured * shortness(scenario).min(2))
    }
}

pub(super) struct Point {
    pub density: f64,
    pub pooled: Pooled,
    /// The round of the last report.
    pub round: Round,
    /// The round of the report to come, which for a brisk track can be ahead of the study's.
    pub awaited: Round,
    /// A quick run was precise, so its full runs need be no longer. They are there to try other seeds.
    pub stays_quick: bool,
    /// Full runs, as last decided. Before that it is a guess.
    pub wanted_runs: u64,
}

impl Point {
    pub fn new(density: f64) -> Self {
        let round = Round::Coarse;
        Self { density, pooled: Pooled::default(), round, awaited: round, stays_quick: false, wanted_runs: 2 }
    }

    pub fn full_runs(&self) -> u64 {
        if matches!(self.round, Round::Full(_)) { self.pooled.runs.len() as u64 } else { 0 }
    }

    pub fn record(&mut self, report: Report) {
        if self.full_runs() == 0 {
            self.pooled = Pooled::default();
        }
        self.pooled.add(report);
        self.round = self.awaited;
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
        self.pooled.estimate(Metric::Speed).is_some_and(|speed| YOUNG_JAMS.contains(&(speed.mean / pace(scenario))))
    }

    /// Whether its last run was a quick one of an old jam, and lacks nothing but company.
    pub fn is_quick_enough(&self, track: &Track) -> bool {
        let Track { scenario, .. } = track;
        let is_old = |speed: Estimate| speed.mean < YOUNG_JAMS.start * pace(scenario);
        matches!(self.round, Round::Quick | Round::Bends)
            && self.pooled.estimate(Metric::Speed).is_some_and(is_old)
            && self.is_precise(track)
            && !self.is_restless(scenario)
    }

    fn is_restless(&self, scenario: &Scenario) -> bool {
        self.pooled.settling(scenario) == Settling::Drifting || !scenario.things.is_empty()
    }

    fn is_precise(&self, track: &Track) -> bool {
        let trucks_matter = self.trucks_matter(&track.scenario);
        track.metrics.iter().all(|&(metric, peak)| {
            let goal = match metric {
                _ if trucks_matter => GOAL_AMONG_TRUCKS,
                Metric::Flow => GOAL_FOR_FLOW,
                _ => GOAL_FOR_OTHERS,
            };
            self.pooled.estimate(metric).and_then(|estimate| estimate.error).is_none_or(|error| error <= goal * peak)
        })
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
        let is_doubtful = needs_more_runs || self.has_young_jams(scenario) || self.is_restless(scenario);
        let fewest = if self.trucks_matter(scenario) { *seeds } else { is_doubtful.into() };
        if self.is_precise(track) { fewest.max(needed).max(self.full_runs()) } else { most }
    }
}

/// The open speed of the slowest on the road.
fn pace(scenario: &Scenario) -> f64 {
    scenario.free_speed(DriverKind::truck_if(scenario.trucks > 0.0))
}

/// Whether traffic of about this mean speed is going to get a full run, whatever a quick one finds.
pub(super) fn needs_full_run(scenario: &Scenario, speed: f64) -> bool {
    let share = speed / pace(scenario);
    let is_mixed = scenario.single_truck || (scenario.trucks > 0.0 && scenario.trucks < 1.0);
    !scenario.things.is_empty() || YOUNG_JAMS.contains(&share) || (is_mixed && share >= YOUNG_JAMS.end)
}
