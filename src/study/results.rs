//! All that a row of a sweep has measured, by the names of its columns. The command line and the package share it.

use super::columns::Columns;
use crate::measure::Probe;
use crate::measure::detectors::Reading;
use crate::measure::estimate::{Errors, Estimate};
use crate::measure::metric::Metric;
use crate::measure::settling::Settling;
use crate::run::{Job, Pooled};
use crate::scenario::{DriverKind, InputError, number};

/// The names by which further measurements are asked for.
pub const MEASURES: [(&str, Probe); 8] = [
    ("overtaking", Probe::Overtaking),
    ("plugs", Probe::Plugs),
    ("gaps", Probe::Gaps),
    ("waits", Probe::Waits),
    ("loss", Probe::Loss),
    ("cut-ins", Probe::CutIns),
    ("detector", Probe::Detector),
    ("jams", Probe::Jams),
];

#[derive(Clone, Copy)]
pub enum Value {
    /// `None` where it has no meaning.
    Estimated(Option<Estimate>),
    Exact(f64),
    Switch(bool),
}

#[derive(Default)]
pub struct Results(pub Vec<(String, Value)>);

pub fn probe_named(key: &str, name: &str, choices: &[(&str, Probe)]) -> Result<Probe, InputError> {
    let names: Vec<&str> = choices.iter().map(|&(name, _)| name).collect();
    Ok(choices[number::choice(key, name, &names)?].1)
}

/// From a list such as `plugs,loss`.
pub fn probes_named(list: &str) -> Result<Vec<Probe>, InputError> {
    let names = list.split([',', ';']).filter(|name| !name.trim().is_empty());
    let mut probes = names.map(|name| probe_named("measure", name, &MEASURES)).collect::<Result<Vec<_>, _>>()?;
    probes.sort_unstable();
    probes.dedup();
    Ok(probes)
}

impl Results {
    /// `columns` and `lanes` may be more than this road needs, since they are those of a whole file.
    pub fn of(job: &Job, pooled: &Pooled, columns: Columns, lanes: u32, errors: Errors) -> Self {
        let scenario = &job.scenario;
        let mut results = Self::default();
        let density = pooled.estimate(Metric::RealDensity).filter(|_| scenario.is_open());
        let vehicles = density.map_or(scenario.vehicle_count() as f64, |it| it.mean * f64::from(scenario.cells()));
        results.add("vehicles", Value::Exact(vehicles));
        results.add("settled", Value::Switch(pooled.settling(scenario) == Settling::Settled));
        let has_detector = scenario.detectors().next().is_some();
        for metric in columns.metrics(&job.probes) {
            let estimate = match errors {
                _ if metric == Metric::DetectorFlow && !has_detector => None,
                Errors::Cautious => pooled.estimate(metric),
                Errors::BetweenRuns => pooled.estimate_from_runs(metric),
            };
            results.add(metric.name(), Value::Estimated(estimate));
        }
        if job.probes.contains(&Probe::Waits) {
            let waits = pooled.distributions().waits;
            results.add("waits_finished", Value::Exact(waits.finished.total() as f64));
            results.add("waits_interrupted", Value::Exact(waits.interrupted.total() as f64));
            results.add("waits_unfinished", Value::Exact(waits.unfinished.total() as f64));
        }
        if columns == Columns::OfPlainRing {
            results.add("real_density", Value::Exact(scenario.real_density()));
        }
        for detector in 0..scenario.detectors().count() {
            let runs: Vec<_> = pooled.runs.iter().map(|run| run.detectors.of(detector)).collect();
            for (name, reading) in detector_columns(lanes) {
                let estimate = reading.estimate(&runs, scenario.lanes, errors);
                results.add(&format!("detector{}_{name}", detector + 1), Value::Estimated(estimate));
            }
        }
        results.add("stranded", Value::Exact(pooled.stranded().into()));
        results
    }

    fn add(&mut self, name: &str, value: Value) {
        self.0.push((name.to_owned(), value));
    }

    /// As plain numbers, with each estimate followed by its error.
    pub fn numbers(self) -> impl Iterator<Item = (String, Option<f64>)> {
        self.0.into_iter().flat_map(|(name, value)| match value {
            Value::Estimated(estimate) => {
                let error = (format!("{name}_error"), estimate.and_then(|it| it.error));
                vec![(name, estimate.map(|it| it.mean)), error]
            }
            Value::Exact(number) => vec![(name, Some(number))],
            Value::Switch(is_on) => vec![(name, Some(u8::from(is_on).into()))],
        })
    }
}

fn detector_columns(lanes: u32) -> Vec<(String, Reading)> {
    let of_road = [("flow", Reading::Flow), ("speed", Reading::Speed), ("density", Reading::Density)];
    let mut columns = of_road.map(|(name, reading)| (name.to_owned(), reading)).to_vec();
    for lane in 0..lanes as usize {
        for kind in DriverKind::SIZES {
            columns.push((format!("lane{lane}_{}s", kind.name()), Reading::Counted { lane, kind }));
            columns.push((format!("lane{lane}_{}_speed", kind.name()), Reading::SpeedOf { lane, kind }));
        }
    }
    columns
}
