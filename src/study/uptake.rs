//! What if only some drive like this? The speeds of a group and of the other cars, as its share goes from none to all.

use super::chart::{Aspect, Chart, ChartKind, Curve, CurveName, Dimension, Effort, Role, Sample};
use super::panel::{shortened, warmup_to_fill};
use super::rounds::Rounds;
use super::trials::{Line, Stage, Trial, Trials};
use crate::measure::metric::Metric;
use crate::run::{Job, Report};
use crate::scenario::Scenario;

const SHARES: [f64; 10] = [0.0, 0.05, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.95, 1.0];
const STEPS: u64 = 10_000;
/// Effects of a few per cent are at stake, so a cheap road gets as many seeds as these vehicle updates allow.
const WORK: f64 = 1.2e9;
pub(super) const FEWEST_RUNS: u64 = 8;
const MOST_RUNS: u64 = 48;
const DRAFT_STEPS: u64 = 1000;

pub struct Uptake(Trials);

/// On a ring, those that whole cars can make. A few are then at least one.
fn shares_on(road: &Scenario) -> Vec<f64> {
    let cars = road.vehicle_count() - road.truck_count(road.vehicle_count());
    let real = |share: f64| match share {
        _ if road.is_open() || cars == 0 || share == 0.0 => share,
        _ => (share * cars as f64).round().max(1.0) / cars as f64,
    };
    let mut shares = SHARES.map(real).to_vec();
    shares.dedup();
    shares
}

impl Uptake {
    /// The road's group settings say how the some drive. Its own share plays no part.
    pub fn new(road: &Scenario) -> Self {
        let road = shortened(&Scenario { group: 1.0, ..road.clone() });
        let warmup = STEPS.max(warmup_to_fill(&road));
        let shares = shares_on(&road);
        let one_run = Job { scenario: road.clone(), warmup, steps: STEPS, probes: Vec::new() };
        let repeats = ((WORK / (one_run.cost() * shares.len() as f64)) as u64).clamp(FEWEST_RUNS, MOST_RUNS);
        let trial = |&group: &f64| {
            let scenario = if group == 0.0 { road.without_group() } else { Scenario { group, ..road.clone() } };
            let effort = Effort { warmup, steps: STEPS, repeats: repeats as usize };
            Some(Trial::new(group, scenario.checked().ok()?, effort))
        };
        let line = Line {
            name: CurveName::Aspects { aspects: vec![Aspect::Quantity] },
            trials: shares.iter().filter_map(trial).collect(),
        };
        let draft = Stage { draft_steps: Some(DRAFT_STEPS.max(warmup_to_fill(&road))), ..Stage::full(2) };
        let stages = [draft].into_iter().chain([FEWEST_RUNS / 2, FEWEST_RUNS, 20, MOST_RUNS].map(Stage::full));
        let lines = [Metric::Waiting, Metric::LineGrowth].into_iter().filter(|_| road.is_open());
        let metrics: Vec<Metric> = [Metric::GroupSpeed, Metric::OthersSpeed].into_iter().chain(lines).collect();
        Self(Trials::new(ChartKind::Own, Dimension::Uptake.into(), &metrics, vec![line], stages.collect()))
    }
}

/// A level line at the speed that the others have while there is no group.
fn if_nobody_did(others: &Curve) -> Curve {
    let none = others.samples.iter().zip(&others.points).take(1).filter(|(sample, _)| sample.x == 0.0);
    let ends = none.flat_map(|(&sample, point)| [0.0, 1.0].map(|x| (Sample { x, ..sample }, point.clone())));
    let (samples, points) = ends.unzip();
    Curve { name: CurveName::IfNobodyDid, role: Role::Cars, samples, points, ..others.clone() }
}

impl Rounds for Uptake {
    fn next_round(&mut self) -> Vec<Job> {
        self.0.next_round()
    }

    fn record(&mut self, position: usize, report: Report) {
        self.0.record(position, report);
    }

    fn work(&self) -> (f64, f64) {
        self.0.work()
    }

    /// The first has the group, the others and the level line. An open road's lines follow in two more.
    fn charts(&self) -> Vec<Chart> {
        let mut charts = self.0.charts();
        let [mut speeds, of_others] = [(); 2].map(|()| charts.remove(0));
        if let (Some(own), Some(others)) = (speeds.curves.pop(), of_others.curves.first()) {
            let scenario = own.points.last().map_or(&own.scenario, |all| &all.scenario).clone();
            speeds.curves = vec![
                Curve { name: CurveName::Drivers { are_members: true }, scenario, ..own },
                Curve { name: CurveName::Drivers { are_members: false }, ..others.clone() },
                if_nobody_did(others),
            ];
        }
        let speeds = Chart { kind: ChartKind::Uptake, y: Metric::CarSpeed.into(), x_max: Some(1.0), ..speeds };
        [speeds].into_iter().chain(charts).collect()
    }
}
