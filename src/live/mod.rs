//! A road being watched: it steps, remembers, rewinds and takes edits. It knows no clock and no pixels.

mod averages;
mod history;
mod readout;
pub mod scene;
mod trajectories;

use crate::measure::tally::Tally;
use crate::measure::{Distributions, Meter, Probe};
use crate::model::{HandEdit, Road, RoadState, VehicleId};
use crate::scenario::{InputError, Scenario};
use crate::study::chart::Chart;
use crate::study::panel::Plot;
pub use history::{Frame, History};
pub use readout::Readout;

const PROBES: [Probe; 3] = [Probe::Plugs, Probe::Waits, Probe::Profile];

pub struct LiveRoad {
    /// Always at the newest frame, wherever the history's cursor is.
    road: Road,
    meter: Meter,
    history: History,
    /// Steps since the distributions began.
    observed: u64,
}

impl LiveRoad {
    /// `edited` says that no link leads to this state.
    pub fn new(state: &RoadState, edited: bool) -> Self {
        Self {
            road: Road::resume(state),
            meter: Meter::new(&PROBES),
            history: History::new(state, edited),
            observed: 0,
        }
    }

    pub fn start(scenario: Scenario) -> Self {
        Self::new(&RoadState::at_start(scenario), false)
    }

    pub fn history(&self) -> &History {
        &self.history
    }

    pub fn now(&self) -> &Frame {
        self.history.now()
    }

    /// Replays the next remembered step, or makes a new one.
    pub fn step(&mut self) {
        if self.history.step_forward() {
            return;
        }
        let mut tally = Tally::default();
        self.road.step();
        self.meter.observe(&self.road, &mut tally);
        self.history.record(&self.road, &self.meter.plugs, &tally);
        self.observed += 1;
    }

    pub fn seek(&mut self, step: u64) {
        self.history.seek(step);
    }

    /// Takes new settings in stride, or starts again if they are for another road.
    pub fn retune(&mut self, scenario: Scenario) {
        let road = &self.now().road;
        if !road.scenario.continues_as(&scenario) {
            *self = Self::start(scenario);
        } else if road.scenario != scenario {
            self.continue_from(road.retuned(scenario), false);
        }
    }

    pub fn edit(&mut self, edit: HandEdit) -> Result<(), InputError> {
        self.continue_from(self.now().road.edited(edit)?, true);
        Ok(())
    }

    /// A change ends the remembered future and restarts every average. Plugs live on.
    fn continue_from(&mut self, state: RoadState, by_hand: bool) {
        let profiled_truck = self.meter.profiled_truck;
        self.meter = Meter::new(&PROBES);
        self.meter.profiled_truck = profiled_truck;
        self.meter.plugs.copy_from(&self.history.now().plugs);
        self.meter.plugs.follow_edit(&self.history.now().road, &state);
        self.history.amend(&state, &self.meter.plugs, by_hand);
        self.road = Road::resume(&state);
        self.observed = 0;
    }

    pub fn profile_truck(&mut self, truck: VehicleId) {
        if self.meter.profiled_truck.replace(truck) != Some(truck) {
            self.meter.distributions = Distributions::default();
            self.observed = 0;
        }
    }

    pub fn distribution_chart(&self, plot: Plot) -> Chart {
        Chart::live(plot, self.road.scenario, self.meter.distributions_now(), self.observed)
    }
}
