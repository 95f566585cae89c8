//! What only a watched open road has to tell: its trip, its lines, and both sides of its bottlenecks.

use std::collections::BTreeMap;

use serde::Serialize;

use super::Snapshot;
use super::lines::{LineReading, LineWatch, lines_of};
use super::sides::Sides;
use crate::measure::estimate::Estimate;
use crate::measure::metric::Metric;
use crate::model::RoadState;

/// In cells per step. Slower cars are as good as standing, and their pace tells no trip.
const SLOWEST_PACE: f64 = 0.05;

/// A car's way from the first cell to the last, without any wait in a line.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct TripTime {
    pub steps: f64,
    /// Those that the same road without trucks would save.
    pub lost_to_trucks: f64,
    /// By cars that have gone the whole way since the last change. Until then it follows from the cars' present pace.
    pub is_timed: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct OpenReadout {
    pub trip: Option<TripTime>,
    /// Of all lanes together.
    pub start: LineReading,
    pub ramps: Vec<LineReading>,
    pub sides: Vec<Sides>,
}

/// Since the last change. It is empty on a ring.
#[derive(Clone, Default)]
pub(super) struct OpenWatch {
    lines: Vec<LineWatch>,
    sides: Vec<Sides>,
}

impl OpenWatch {
    pub fn of(road: &RoadState) -> Self {
        match road.scenario.is_open() {
            true => Self { lines: lines_of(road).map(LineWatch::of).collect(), sides: Sides::all_on(road) },
            false => Self::default(),
        }
    }

    /// Becomes `earlier` after one more step, which is number `steps` since the last change.
    pub fn follow(&mut self, earlier: &Self, road: &RoadState, steps: u64) {
        self.lines.clone_from(&earlier.lines);
        self.sides.clone_from(&earlier.sides);
        if road.scenario.is_open() {
            self.lines.iter_mut().zip(lines_of(road)).for_each(|(watch, line)| watch.observe(line));
            self.sides.iter_mut().for_each(|sides| sides.observe(road, steps));
        }
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.lines[..]) + size_of_val(&self.sides[..])
    }
}

impl TripTime {
    fn new(steps: f64, without_trucks: f64, is_timed: bool) -> Self {
        Self { steps, lost_to_trucks: (steps - without_trucks).max(0.0), is_timed }
    }
}

impl Snapshot {
    /// The averages are over the later half of the steps, so the trips in them began after the change if they fit the earlier half.
    fn timed_trip(&self, means: &BTreeMap<Metric, Estimate>) -> Option<TripTime> {
        let steps = means.get(&Metric::TripTime)?.mean;
        let without_trucks = means.get(&Metric::TripTimeWithoutTrucks)?.mean;
        (2.0 * steps <= self.averages.steps as f64).then(|| TripTime::new(steps, without_trucks, true))
    }

    fn trip_at_this_pace(&self) -> Option<TripTime> {
        let length = f64::from(self.road.scenario.length);
        let speeds = self.present.lately;
        (speeds.cars >= SLOWEST_PACE)
            .then(|| TripTime::new(length / speeds.cars, length / speeds.without_trucks, false))
    }

    pub(super) fn open_readout(&self, means: &BTreeMap<Metric, Estimate>) -> Option<OpenReadout> {
        let (start, ramps) = self.open.lines.split_first()?;
        Some(OpenReadout {
            trip: self.timed_trip(means).or_else(|| self.trip_at_this_pace()),
            start: start.reading(),
            ramps: ramps.iter().map(LineWatch::reading).collect(),
            sides: self.open.sides.clone(),
        })
    }
}
