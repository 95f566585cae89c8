//! The public face of the engine, in Rust and in the wasm package.

use crate::english;
use crate::measure::metric::Metric;
use crate::measure::settling::Settling;
use crate::model::Road;
use crate::run::{Job, Pooled};
use crate::scenario::link::Link;
use crate::scenario::{InputError, KEYS, Scenario};
use crate::study::remarks;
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
    /// Stays with it for as long as it is on the road.
    pub id: u32,
    /// 0 is the right one.
    pub lane: u32,
    pub cell: u32,
    /// In cells per step.
    pub speed: u32,
    pub truck: bool,
}

/// A measured mean.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Estimate {
    pub mean: f64,
    /// One standard error, if the run was long enough to have one.
    pub error: Option<f64>,
}

/// The averages of a measured run, as `twolane sweep` prints them.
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

/// A sentence for each changed setting that the rule set does not read.
fn unread(before: &Scenario, after: &Scenario) -> Vec<String> {
    let changed = KEYS.iter().filter(|key| key.get(before) != key.get(after)).map(|key| key.setting);
    remarks::unread(changed, &[after.rules]).iter().map(english::remark).collect()
}

impl Simulation {
    /// Sets up the road that a scenario text describes.
    pub fn new(scenario: &str) -> Result<Self, InputError> {
        let Link { scenario, notices, .. } = Link::parse(scenario, Scenario::default())?;
        let notices = notices.iter().map(english::notice).chain(unread(&Scenario::default(), &scenario)).collect();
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

    /// Lane by lane from the right, each by rising cell.
    pub fn vehicles(&self) -> Vec<Vehicle> {
        let public = |it: crate::model::Vehicle| Vehicle {
            id: it.id.0,
            lane: it.lane as u32,
            cell: it.cell,
            speed: it.speed,
            truck: it.is_truck(),
        };
        self.road.vehicles().map(public).collect()
    }

    /// Changes some settings, such as `p=0.2&trucks=0.1`, as the page's sliders do. The road goes on, unless its
    /// `length`, `lanes`, `start` or `seed` changes. On an error, which an unknown key is here, nothing changes.
    /// A written rule that comes without `rules` is put in force, as in `new`.
    pub fn set(&mut self, settings: &str) -> Result<(), InputError> {
        let scenario = self.road.scenario.with_rule_in_force(settings)?;
        let notices = unread(&self.road.scenario, &scenario);
        self.road = Road::resume(&self.road.retuned(scenario)?);
        self.notices = notices;
        Ok(())
    }

    /// Measures the present settings in runs of their own from step 0, on `repeats` consecutive seeds.
    /// This road stays as it is.
    pub fn measure(&self, warmup: u32, steps: u32, repeats: u32) -> Result<Measurement, InputError> {
        let mut row = Row::of(self.road.scenario.clone());
        for (effort, count) in Variable::EFFORTS.into_iter().zip([warmup, steps, repeats]) {
            row = row.with(&[(effort, &effort.clean(&count.to_string())?)])?;
        }
        let pooled: Pooled = (0..row.repeats).map(|offset| Job::run(&row.job.repeat(offset))).collect();
        let estimate = |metric: Metric| pooled.estimate(metric).map(|it| Estimate { mean: it.mean, error: it.error });
        let always = |metric: Metric| estimate(metric).expect("every road has cells");
        Ok(Measurement {
            flow: always(Metric::Flow),
            lane_changes: always(Metric::LaneChanges),
            car_speed: estimate(Metric::CarSpeed),
            truck_speed: estimate(Metric::TruckSpeed),
            settled: pooled.settling(&row.job.scenario) == Settling::Settled,
            stranded: pooled.stranded(),
        })
    }
}
