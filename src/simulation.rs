//! The public face of the engine, in Rust and in the wasm package.

use crate::english;
use crate::model::{Lane, Road};
use crate::scenario::link::Link;
use crate::scenario::{InputError, Scenario};

/// A running road.
pub struct Simulation {
    road: Road,
    flow: f64,
    notices: Vec<String>,
}

impl Simulation {
    /// Sets up the road that a scenario text describes.
    pub fn new(scenario: &str) -> Result<Self, InputError> {
        let Link { scenario, notices, .. } = Link::parse(scenario, Scenario::default())?;
        Ok(Self { road: Road::new(scenario), flow: 0.0, notices: notices.iter().map(english::notice).collect() })
    }

    /// Makes `steps` steps.
    pub fn step(&mut self, steps: u32) {
        let mut distance = 0;
        for _ in 0..steps {
            self.road.step();
            distance += u64::from(self.road.lanes().iter().map(Lane::total_speed).sum::<u32>());
        }
        self.flow = distance as f64 / (f64::from(steps.max(1)) * f64::from(self.road.scenario.cells()));
    }

    /// The mean flow per lane over the steps of the last call to `step`; 0 if there were none.
    pub fn flow(&self) -> f64 {
        self.flow
    }

    /// One sentence for each unknown key of the scenario text, which was ignored.
    pub fn notices(&self) -> &[String] {
        &self.notices
    }
}
