//! A road being watched: it steps, remembers, rewinds and takes edits. It knows no clock and no pixels.

mod averages;
mod counterparts;
mod detectors;
mod drive;
mod history;
mod journey;
mod lines;
mod open_road;
mod past;
mod present;
mod readout;
pub mod scene;
mod sides;
mod trip;

use crate::measure::tally::Tally;
use crate::measure::twin::Twin;
use crate::measure::{Meter, Probe, count_traffic};
use crate::model::{Controls, HandEdit, Road, RoadState, VehicleId};
use crate::scenario::{InputError, Scenario};
use counterparts::Counterparts;
pub use detectors::{DetectorReading, LaneMinute, Minute, STEPS_PER_MINUTE};
pub use drive::Drive;
pub use history::{History, MOST_BYTES, Snapshot};
pub use journey::{Journey, Leg};
pub use past::Past;
pub use present::Speeds;
pub use readout::Readout;
pub use trip::Trip;

const PROBES: [Probe; 5] = [Probe::Plugs, Probe::Waits, Probe::Profile, Probe::Loss, Probe::Jams];

#[derive(Clone)]
pub struct LiveRoad {
    /// These three are always at the newest step, wherever the history's cursor is.
    road: Road,
    counterparts: Counterparts,
    meter: Meter,
    history: History,
    drive: Option<Drive>,
    /// Counts everything that changes what is shown.
    revision: u32,
}

/// What can be counted on a road before it has made a step.
fn standing_still(road: &RoadState, counterparts: &Counterparts) -> Tally {
    let mut tally = Tally::default();
    count_traffic(road, |_| None, &mut tally);
    counterparts.observe_standing(road, &mut tally);
    tally
}

impl LiveRoad {
    fn around(state: &RoadState, twin: Twin, edited: bool) -> Self {
        let counterparts = Counterparts::new(state, twin);
        let history = History::new(state, &standing_still(state, &counterparts), edited);
        Self { road: Road::resume(state), counterparts, meter: Meter::new(&PROBES), history, drive: None, revision: 0 }
    }

    pub fn start(scenario: Scenario) -> Self {
        let state = RoadState::at_start(scenario);
        Self::around(&state, Twin::at_start(&state), false)
    }

    /// From a state that no link leads to.
    pub fn resume(state: &RoadState) -> Self {
        Self::around(state, Twin::of(state), true)
    }

    /// Becomes another road, in a way that those who watch the revision will notice.
    pub fn replace(&mut self, other: Self) {
        *self = Self { revision: self.revision.wrapping_add(1), ..other };
    }

    pub fn history(&self) -> &History {
        &self.history
    }

    pub fn now(&self) -> &Snapshot {
        self.history.now()
    }

    pub fn revision(&self) -> u32 {
        self.revision
    }

    /// Replays the next remembered step, or makes a new one.
    pub fn step(&mut self) {
        self.revision = self.revision.wrapping_add(1);
        if self.history.step_forward() {
            return;
        }
        match self.drive {
            Some(drive) => self.drive = drive.step(&mut self.road),
            None => self.road.step(),
        }
        let braking = self.drive.filter(|drive| drive.controls.brakes).map(|drive| drive.id);
        self.counterparts.step(braking);
        if let Some(id) = braking {
            self.meter.plugs.note_braking(&self.road, id);
        }
        let mut tally = Tally::default();
        self.meter.observe(&self.road, &mut tally);
        self.counterparts.observe(&self.road, &mut tally);
        self.history.record(&self.road, &self.meter, &tally);
    }

    pub fn seek(&mut self, step: u64) {
        self.history.seek(step);
        self.drive = None;
        self.revision = self.revision.wrapping_add(1);
    }

    /// Takes new settings in stride, or starts again if they are for another road. On an error nothing changes.
    pub fn retune(&mut self, scenario: Scenario) -> Result<(), InputError> {
        let road = &self.now().road;
        if let Some(resized) = road.with_lanes_of(&scenario) {
            // The remembered steps are of a road that no picture of this one could show.
            self.replace(Self::resume(&resized));
        } else if !road.scenario.continues_as(&scenario) {
            self.replace(Self::start(scenario.checked()?));
        } else if road.scenario != scenario {
            self.continue_from(&road.retuned(scenario)?, false);
        }
        Ok(())
    }

    pub fn edit(&mut self, edit: HandEdit) -> Result<(), InputError> {
        self.continue_from(&self.now().road.edited(edit)?, true);
        if let HandEdit::Brake { id } = edit {
            self.counterparts.brake(id);
            self.meter.plugs.note_braking(&self.road, id);
        }
        Ok(())
    }

    /// A change ends the remembered future and restarts every average. Plugs live on.
    fn continue_from(&mut self, state: &RoadState, by_hand: bool) {
        let before = self.history.now();
        let was_open = before.road.scenario.is_open();
        let profiled_truck = self.meter.profiled_truck;
        self.counterparts.follow_change(&before.road, state);
        self.meter = Meter::new(&PROBES);
        self.meter.profiled_truck = profiled_truck;
        self.meter.plugs.copy_from(&before.plugs);
        self.meter.plugs.follow_edit(&before.road, state);
        self.history.amend(state, &self.meter, &standing_still(state, &self.counterparts), by_hand);
        self.road = Road::resume(state);
        self.drive = self.drive.and_then(|drive| drive.after_change(was_open, state));
        self.revision = self.revision.wrapping_add(1);
    }

    /// Chooses the truck that the profile is seen from. It starts from the remembered steps, and leaves the waits alone.
    pub fn profile_truck(&mut self, truck: Option<VehicleId>) {
        if std::mem::replace(&mut self.meter.profiled_truck, truck) != truck {
            self.meter.distributions.profile = self.history.reprofile(truck);
        }
    }

    /// Chooses the vehicle whose trip is counted, from the step `since` or else from the oldest that is remembered.
    pub fn watch(&mut self, id: Option<VehicleId>, since: u64) {
        self.history.retrace(id, since);
    }

    /// Follows the journey of whoever arrives for `lane` after the step `since` and `skipped` others, and watches them.
    pub fn follow_arrival(&mut self, since: u64, lane: usize, skipped: u64) {
        self.history.begin_journey(since, lane, skipped);
    }

    /// A road of its own that stands at a remembered step, and goes on through the others exactly as they were.
    pub fn copy_at(&self, step: u64) -> Option<Self> {
        let mut copy = self.history.at(step).map(|_| self.clone())?;
        copy.seek(step);
        Some(copy)
    }

    /// Hands a vehicle to a person, or back to the rule set.
    pub fn take_the_wheel(&mut self, id: Option<VehicleId>) {
        self.drive = id.and_then(|id| Drive::of(id, &self.now().road));
        if id.is_some() {
            self.continue_from(&self.now().road.clone(), true);
        }
    }

    pub fn controls(&mut self) -> Option<&mut Controls> {
        self.drive.as_mut().map(|drive| &mut drive.controls)
    }
}
