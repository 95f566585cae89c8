//! The last steps of a road, whole, in bounded memory. Rewinding only moves a cursor.
//!
//! A snapshot holds everything that is shown of its step, so nothing shown after a rewind knows the future.

use std::collections::VecDeque;

use super::averages::Averages;
use super::detectors::DetectorLogs;
use super::journey::Journey;
use super::open_road::OpenWatch;
use super::present::Present;
use super::trip::{Displacements, Trip};
use crate::measure::plugs::{PlugEvent, PlugTracker};
use crate::measure::profile::Profile;
use crate::measure::tally::Tally;
use crate::measure::{Distributions, Meter};
use crate::model::{Departure, Road, RoadState, VehicleId};

pub(super) const MOST_SNAPSHOTS: usize = 1501;
pub const MOST_BYTES: usize = 32 << 20;
/// Gliding needs the step before, so these are kept even where they alone exceed the bytes.
const FEWEST_SNAPSHOTS: usize = 2;

#[derive(Clone, Default)]
pub struct Snapshot {
    pub road: RoadState,
    pub plugs: PlugTracker,
    /// Since the last change.
    pub distributions: Distributions,
    pub(super) averages: Averages,
    pub(super) present: Present,
    pub(super) open: OpenWatch,
    pub(super) detectors: DetectorLogs,
    /// What was counted in the step that led here, or else on the road as it stands.
    pub last_step: Tally,
    /// Its settings alone lead here from step 0.
    pub follows_link: bool,
    /// A hand edit led here.
    pub edited: bool,
    /// Of the watched vehicle.
    pub trip: Option<Trip>,
    /// Of the step that led here.
    pub departures: Vec<Departure>,
    /// While there is one, its car is the watched vehicle.
    pub journey: Option<Journey>,
    pub(super) displacements: Displacements,
    bytes: usize,
}

impl Snapshot {
    fn set_journey(&mut self, journey: Option<Journey>) {
        self.journey = journey;
        self.trip = journey.map_or(self.trip, |journey| journey.trip);
    }

    fn show(&mut self, road: &RoadState, meter: &Meter) {
        // Rounding up spares a recycled snapshot from growing with every lane change.
        let longer_lane = road.lanes().iter().map(|lane| lane.len()).max().unwrap_or(0);
        self.road.copy_from(road, longer_lane.next_multiple_of(32));
        self.plugs.copy_from(&meter.plugs);
        self.distributions = meter.distributions_now();
        self.bytes = size_of::<Self>() + self.road.bytes() + self.plugs.bytes() + self.distributions.bytes();
    }
}

#[derive(Clone)]
pub struct History {
    #[allow(clippy::vec_box, reason = "snapshots are large, and move from the front of the queue to its back")]
    snapshots: VecDeque<Box<Snapshot>>,
    cursor: usize,
    bytes: usize,
}

impl History {
    pub(super) fn new(road: &RoadState, standing_still: &Tally, edited: bool) -> Self {
        let mut first = Box::new(Snapshot { edited, present: Present::of(standing_still), ..Snapshot::default() });
        first.last_step = *standing_still;
        first.open = OpenWatch::of(road);
        first.follows_link = !edited;
        first.show(road, &Meter::default());
        first.detectors = first.detectors.kept_on(road);
        Self { bytes: first.bytes, snapshots: VecDeque::from([first]), cursor: 0 }
    }

    pub fn now(&self) -> &Snapshot {
        &self.snapshots[self.cursor]
    }

    pub fn at(&self, step: u64) -> Option<&Snapshot> {
        let position = usize::try_from(step.checked_sub(*self.steps().start())?).ok()?;
        self.snapshots.get(position).map(|snapshot| &**snapshot)
    }

    /// From the oldest snapshot to the present one.
    pub fn past(&self) -> impl DoubleEndedIterator<Item = &Snapshot> {
        self.snapshots.range(..=self.cursor).map(|snapshot| &**snapshot)
    }

    pub fn steps(&self) -> std::ops::RangeInclusive<u64> {
        let oldest = self.snapshots[0].road.step;
        oldest..=oldest + self.snapshots.len() as u64 - 1
    }

    pub fn bytes(&self) -> usize {
        self.bytes
    }

    /// Up to `most` of the remembered plug events, preferring those with the most cars, in the order of time.
    pub fn plug_events(&self, most: usize) -> Vec<PlugEvent> {
        let mut events: Vec<PlugEvent> = self.snapshots.iter().flat_map(|it| it.plugs.events()).copied().collect();
        events.sort_by_key(|event| std::cmp::Reverse(event.cars));
        events.truncate(most);
        events.sort_by_key(|event| event.step);
        events
    }

    pub(super) fn seek(&mut self, step: u64) {
        let (oldest, newest) = self.steps().into_inner();
        self.cursor = (step.clamp(oldest, newest) - oldest) as usize;
    }

    pub(super) fn step_forward(&mut self) -> bool {
        let has_future = self.cursor + 1 < self.snapshots.len();
        self.cursor += usize::from(has_future);
        has_future
    }

    fn forget_oldest_while_over(&mut self, snapshots: usize, bytes: usize, keep: usize) -> Option<Box<Snapshot>> {
        let mut forgotten = None;
        while self.snapshots.len() > keep && (self.snapshots.len() > snapshots || self.bytes > bytes) {
            forgotten = self.snapshots.pop_front().inspect(|oldest| self.bytes -= oldest.bytes);
        }
        forgotten
    }

    fn push(&mut self, snapshot: Box<Snapshot>) {
        self.bytes += snapshot.bytes;
        self.snapshots.push_back(snapshot);
        self.forget_oldest_while_over(MOST_SNAPSHOTS, MOST_BYTES, FEWEST_SNAPSHOTS);
        self.cursor = self.snapshots.len() - 1;
    }

    pub(super) fn record(&mut self, road: &Road, meter: &Meter, step: &Tally) {
        // Making room first lets the new snapshot reuse the memory of the oldest.
        let room = MOST_BYTES.saturating_sub(self.now().bytes);
        let mut snapshot =
            self.forget_oldest_while_over(MOST_SNAPSHOTS - 1, room, FEWEST_SNAPSHOTS - 1).unwrap_or_default();
        let last = &self.snapshots[self.snapshots.len() - 1];
        snapshot.show(road, meter);
        snapshot.averages = last.averages.clone();
        snapshot.present = last.present.after(step);
        snapshot.departures.clone_from(&road.turnover().departures);
        snapshot.edited = last.edited;
        snapshot.last_step = *step;
        snapshot.follows_link = last.follows_link;
        snapshot.averages.add(step, &road.scenario);
        snapshot.open.follow(&last.open, road, snapshot.averages.steps);
        snapshot.detectors = last.detectors.after_step(road);
        snapshot.displacements = Displacements::default();
        snapshot.trip = last.trip.and_then(|trip| trip.after(&last.road, road, &snapshot.displacements));
        snapshot.set_journey(last.journey.map(|journey| journey.after(&last.road, &snapshot)));
        snapshot.bytes += snapshot.averages.bytes_beyond(&last.averages) + snapshot.detectors.new_bytes();
        snapshot.bytes += snapshot.open.bytes();
        self.push(snapshot);
    }

    /// Replaces the present snapshot, and forgets what came after it.
    pub(super) fn amend(&mut self, road: &RoadState, meter: &Meter, standing_still: &Tally, by_hand: bool) {
        let Some(mut snapshot) = self.snapshots.drain(self.cursor..).next() else { return };
        self.bytes = self.snapshots.iter().map(|snapshot| snapshot.bytes).sum();
        snapshot.displacements.note_change(&snapshot.road, road);
        snapshot.trip = snapshot.trip.filter(|trip| road.roster().still_has(snapshot.road.roster().track(trip.id)));
        snapshot.show(road, meter);
        snapshot.bytes += snapshot.displacements.bytes();
        snapshot.averages = Averages::default();
        snapshot.edited = snapshot.edited || by_hand;
        snapshot.present = Present::of(standing_still);
        snapshot.open = OpenWatch::of(road);
        snapshot.last_step = *standing_still;
        snapshot.follows_link = false;
        snapshot.detectors = snapshot.detectors.kept_on(road);
        self.push(snapshot);
    }

    pub(super) fn show_marks(&mut self, marks: &PlugTracker) {
        self.snapshots[self.cursor].plugs.copy_from(marks);
    }

    /// Follows another vehicle through the remembered steps from `since` on.
    pub(super) fn retrace(&mut self, id: Option<VehicleId>, since: u64) {
        let mut last: Option<(Trip, &RoadState)> = None;
        for snapshot in &mut self.snapshots {
            snapshot.journey = None;
            let Snapshot { road, trip, displacements, .. } = &mut **snapshot;
            *trip = match last {
                Some((trip, before)) => trip.after(before, road, displacements),
                None => id.filter(|_| road.step >= since).and_then(|id| Trip::starting(id, road)),
            };
            last = trip.map(|trip| (trip, &*road));
        }
    }

    /// Earlier journeys stay in the steps before `since`.
    pub(super) fn begin_journey(&mut self, since: u64, lane: usize, skipped: u64) {
        let mut last: Option<&Snapshot> = None;
        for snapshot in self.snapshots.iter_mut().filter(|snapshot| snapshot.road.step >= since) {
            let journey = match last {
                Some(last) => last.journey.map(|it| it.after(&last.road, snapshot)),
                None => Journey::of_next(&snapshot.road, lane, skipped),
            };
            snapshot.trip = None;
            snapshot.set_journey(journey);
            last = Some(snapshot);
        }
    }

    /// Takes every remembered profile again from another truck, and returns the newest.
    pub(super) fn reprofile(&mut self, truck: Option<VehicleId>) -> Profile {
        let mut profile = Profile::default();
        for snapshot in &mut self.snapshots {
            if snapshot.averages.steps == 0 {
                profile = Profile::default();
            } else {
                profile.observe(&snapshot.road, &snapshot.plugs, truck);
            }
            snapshot.distributions.profile.clone_from(&profile);
        }
        profile
    }
}
