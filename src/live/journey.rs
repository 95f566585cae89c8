//! One car's whole way along a road, from its arrival in the line to the end. On a ring it is one lap.
//!
//! Ids differ between open roads, so a car is named by its place in a line's order of arrival until it has entered.

use serde::Serialize;

use super::history::Snapshot;
use super::trip::Trip;
use crate::model::{RoadState, Way};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum Leg {
    NotYetHere,
    InLine,
    OnTheRoad,
    AtTheEnd,
    TookAnExit,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Journey {
    pub leg: Leg,
    /// The step of the road at which its present leg began.
    pub leg_since: u64,
    /// From its arrival on. They stop with the journey.
    pub steps: u64,
    pub cells: u32,
    /// Those before it in the line.
    pub ahead: u64,
    #[serde(skip)]
    lane: usize,
    #[serde(skip)]
    place: u64,
    #[serde(skip)]
    pub(super) trip: Option<Trip>,
}

impl Journey {
    /// Of whoever arrives for `lane` after `skipped` others. On a ring it is that of the car nearest to its first cell.
    pub(super) fn of_next(road: &RoadState, lane: usize, skipped: u64) -> Option<Self> {
        let (leg, place, trip) = if road.scenario.is_open() {
            let line = road.start_lines().get(lane)?;
            (Leg::NotYetHere, line.entered + line.waiting + skipped, None)
        } else {
            (Leg::OnTheRoad, 0, Trip::starting(road.rearmost_car()?.id, road))
        };
        Some(Self { leg, leg_since: road.step, steps: 0, cells: 0, ahead: 0, lane, place, trip })
    }

    /// With the step from `before` to `now`.
    pub(super) fn after(self, before: &RoadState, now: &Snapshot) -> Self {
        let next = match self.leg {
            Leg::NotYetHere | Leg::InLine => self.outside(&now.road),
            Leg::OnTheRoad => self.driven(before, now),
            Leg::AtTheEnd | Leg::TookAnExit => return self,
        };
        let leg_since = if next.leg == self.leg { self.leg_since } else { now.road.step };
        Self { steps: self.steps + u64::from(self.leg != Leg::NotYetHere), leg_since, ..next }
    }

    fn outside(self, now: &RoadState) -> Self {
        let Some(line) = now.start_lines().get(self.lane) else { return self };
        if let Some(ahead) = self.place.checked_sub(line.entered) {
            return Self { leg: if ahead < line.waiting { Leg::InLine } else { Leg::NotYetHere }, ahead, ..self };
        }
        let rearmost = now.lane(self.lane).vehicles().next();
        match rearmost.filter(|car| now.trip_start(car.id) == Some(now.step)) {
            Some(car) => Self { leg: Leg::OnTheRoad, cells: car.cell, trip: Trip::starting(car.id, now), ..self },
            None => Self { leg: Leg::TookAnExit, ..self },
        }
    }

    fn driven(self, before: &RoadState, now: &Snapshot) -> Self {
        let length = now.road.scenario.length;
        let departure = self.trip.and_then(|trip| now.departures.iter().find(|it| it.vehicle.id == trip.id));
        let trip = self.trip.and_then(|trip| trip.after(before, &now.road, &now.displacements));
        let moved = trip.zip(self.trip).map(|(trip, earlier)| trip.cells.saturating_sub(earlier.cells) as u32);
        match moved.map(|moved| self.cells + moved) {
            Some(cells) if cells < length => Self { cells, trip, ..self },
            None if departure.is_none_or(|it| it.way != Way::End) => Self { leg: Leg::TookAnExit, trip: None, ..self },
            _ => Self { leg: Leg::AtTheEnd, cells: length, trip: None, ..self },
        }
    }
}
