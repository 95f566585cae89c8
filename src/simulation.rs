//! The public face of the engine, in Rust and in the wasm package.

use std::collections::BTreeMap;

use crate::english;
use crate::measure::Probe;
use crate::measure::estimate::Errors;
use crate::measure::metric::Metric;
use crate::measure::settling::Settling;
use crate::model::Road;
use crate::run::{Job, Pooled};
use crate::scenario::link::Link;
use crate::scenario::{InputError, KEYS, Scenario};
use crate::study::columns::Columns;
use crate::study::remarks;
use crate::study::results::{Results, probes_named};
use crate::study::sweep::{Row, Variable};

/// A running road.
pub struct Simulation {
    road: Road,
    flow: f64,
    notices: Vec<String>,
}

/// A vehicle, as it is after the last step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Vehicle {
    /// Stays with it for as long as it is on the road. It may then pass to another.
    pub id: u32,
    /// Tells the holders of one id apart: 0 for one who was there from the start, and higher for each who came later.
    pub arrival: u64,
    /// 0 is the right one, and 4 any ramp.
    pub lane: u32,
    pub cell: u32,
    /// In cells per step.
    pub speed: u32,
    pub truck: bool,
    /// A car of the group.
    pub member: bool,
}

/// A measured mean.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Estimate {
    pub mean: f64,
    /// One standard error, if the run was long enough to have one.
    pub error: Option<f64>,
}

/// The main averages of a measured run, as `twolane sweep` prints them. [`Simulation::measure_columns`] has all.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Measurement {
    pub flow: Estimate,
    pub lane_changes: Estimate,
    /// None on a road without such vehicles.
    pub car_speed: Option<Estimate>,
    pub truck_speed: Option<Estimate>,
    /// If not, the errors may be far too small: use more warm-up, or five repeats or more.
    pub settled: bool,
    /// Vehicles that stand for good while others get through, in the run that has most. The means include them.
    pub stranded: u32,
}

/// A sentence for each changed setting that has no effect.
fn idle(before: &Scenario, after: &Scenario) -> Vec<String> {
    let changed = KEYS.iter().filter(|key| key.get(before) != key.get(after)).map(|key| key.setting);
    remarks::idle(changed, [after].into_iter()).iter().map(english::remark).collect()
}

impl Simulation {
    /// Sets up the road that a scenario text describes.
    pub fn new(scenario: &str) -> Result<Self, InputError> {
        let Link { scenario, notices, .. } = Link::parse(scenario, Scenario::default())?;
        let notices = notices.iter().map(english::notice).chain(idle(&Scenario::default(), &scenario)).collect();
        Ok(Self { road: Road::new(scenario), flow: 0.0, notices })
    }

    /// Makes `steps` steps.
    pub fn step(&mut self, steps: u32) {
        let mut distance = 0;
        for _ in 0..steps {
            self.road.step();
            distance += u64::from(self.road.cells_moved());
        }
        self.flow = distance as f64 / (f64::from(steps.max(1)) * f64::from(self.road.scenario.cells()));
    }

    /// The mean flow per lane over the steps of the last call to `step`; 0 if there were none.
    pub fn flow(&self) -> f64 {
        self.flow
    }

    /// One sentence for each key that was ignored or has no effect, of the scenario text or else of the last `set`.
    pub fn notices(&self) -> &[String] {
        &self.notices
    }

    /// Lane by lane from the right, and then the ramps, each by rising cell.
    pub fn vehicles(&self) -> Vec<Vehicle> {
        let public = |it: crate::model::Vehicle| Vehicle {
            id: it.id.0,
            arrival: self.road.roster().arrival_of(it.id),
            lane: it.lane as u32,
            cell: it.cell,
            speed: it.speed,
            truck: it.is_truck(),
            member: it.kind.is_member(),
        };
        self.road.all_vehicles().map(public).collect()
    }

    /// Changes some settings, such as `p=0.2&trucks=0.1`, as the page's sliders do. The road goes on, unless its
    /// `length`, `lanes`, `start` or `seed` changes. On an error, which an unknown key is here, nothing changes.
    /// A written rule that comes without `rules` is put in force, as in `new`.
    pub fn set(&mut self, settings: &str) -> Result<(), InputError> {
        let scenario = self.road.scenario.with_rule_in_force(settings)?;
        let notices = idle(&self.road.scenario, &scenario);
        self.road = Road::resume(&self.road.retuned(scenario)?);
        self.notices = notices;
        Ok(())
    }

    fn run(&self, efforts: [u32; 3], probes: Vec<Probe>) -> Result<(Job, Pooled), InputError> {
        let mut row = Row::of(self.road.scenario.clone());
        row.job.probes = probes;
        for (effort, count) in Variable::EFFORTS.into_iter().zip(efforts) {
            row = row.with(&[(effort, &effort.clean(&count.to_string())?)])?;
        }
        let pooled = (0..row.repeats).map(|offset| row.job.repeat(offset).run()).collect();
        Ok((row.job, pooled))
    }

    pub(crate) fn results(&self, efforts: [u32; 3], more: &str, columns: Columns) -> Result<Results, InputError> {
        let (job, pooled) = self.run(efforts, probes_named(more)?)?;
        Ok(Results::of(&job, &pooled, columns, job.scenario.lanes, Errors::Cautious))
    }

    /// As `measure`, but gives every result of `twolane sweep` under the name of its column, such as `flow` and
    /// `flow_error`. `more` is what `--measure` takes, such as `plugs,jams`, or empty. Empty cells are left out.
    pub fn measure_columns(
        &self,
        warmup: u32,
        steps: u32,
        repeats: u32,
        more: &str,
    ) -> Result<BTreeMap<String, f64>, InputError> {
        let results = self.results([warmup, steps, repeats], more, Columns::for_roads([&self.road.scenario]))?;
        Ok(results.numbers().filter_map(|(name, value)| Some((name, value?))).collect())
    }

    /// Measures the present settings in runs of their own from step 0, on `repeats` consecutive seeds.
    /// This road stays as it is.
    pub fn measure(&self, warmup: u32, steps: u32, repeats: u32) -> Result<Measurement, InputError> {
        let (job, pooled) = self.run([warmup, steps, repeats], Vec::new())?;
        let estimate = |metric: Metric| pooled.estimate(metric).map(|it| Estimate { mean: it.mean, error: it.error });
        let always = |metric: Metric| estimate(metric).expect("every road has cells");
        Ok(Measurement {
            flow: always(Metric::Flow),
            lane_changes: always(Metric::LaneChanges),
            car_speed: estimate(Metric::CarSpeed),
            truck_speed: estimate(Metric::TruckSpeed),
            settled: pooled.settling(&job.scenario) == Settling::Settled,
            stranded: pooled.stranded(),
        })
    }
}
