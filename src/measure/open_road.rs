//! What comes to an open road, waits for it, and leaves it.

use serde::Serialize;

use super::tally::{Count, Tally};
use crate::model::{Line, Road, RoadState, Way};

fn waiting(lines: &[Line]) -> u64 {
    lines.iter().map(|line| line.waiting).sum()
}

/// The steps of each car that has finished the whole road in the last step.
fn trips(road: &Road) -> impl Iterator<Item = u64> + '_ {
    let at_the_end = road.turnover().departures.iter().filter(|it| it.way == Way::End && !it.vehicle.is_truck());
    at_the_end.filter_map(|departure| departure.trip)
}

fn entered_at_start(road: &Road) -> u64 {
    road.turnover().entries.iter().filter(|vehicle| !vehicle.is_on_ramp()).count() as u64
}

#[inline(never)]
pub(super) fn count_lines(road: &RoadState, tally: &mut Tally) {
    tally.add(Count::OpenSteps, 1u32);
    tally.add(Count::OpenLaneSteps, road.scenario.lanes);
    tally.add(Count::WaitingAtStart, waiting(road.start_lines()));
    tally.add(Count::WaitingAtRamps, waiting(road.ramp_lines()));
    tally.add(Count::OnRamps, road.ramp_vehicles().count() as u64);
}

#[inline(never)]
pub(super) fn count_turnover(road: &Road, tally: &mut Tally) {
    let turnover = road.turnover();
    tally.add(Count::Arrivals, turnover.arrivals);
    tally.add(Count::RampArrivals, turnover.ramp_arrivals);
    tally.add(Count::EnteredAtStart, entered_at_start(road));
    tally.add(Count::EnteredRamps, turnover.entries.len() as u64 - entered_at_start(road));
    tally.add(Count::Merges, turnover.merges.len() as u64);
    for departure in &turnover.departures {
        tally.add(if departure.way == Way::End { Count::LeftAtEnd } else { Count::LeftAtExits }, 1u32);
    }
    for steps in trips(road) {
        tally.add(Count::Trips, 1u32);
        tally.add(Count::TripSteps, steps);
    }
}

/// Of the same road without trucks.
pub(super) fn count_twin(twin: &Road, tally: &mut Tally) {
    tally.add(Count::TwinWaitingAtStart, waiting(twin.start_lines()));
    tally.add(Count::TwinEnteredAtStart, entered_at_start(twin));
    for steps in trips(twin) {
        tally.add(Count::TwinTrips, 1u32);
        tally.add(Count::TwinTripSteps, steps);
    }
}

/// Where more arrive than can get in, so that the lines grow for ever.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Overload {
    pub at_start: bool,
    pub at_ramps: bool,
}

impl Overload {
    pub fn of(total: &Tally) -> Self {
        // A line that only comes and goes changes by about the root of the arrivals at most.
        let grows = |arrivals: f64, entered: Count| arrivals - total.get(entered) > arrivals.sqrt().max(5.0);
        let at_ramps = total.get(Count::RampArrivals);
        Self {
            at_start: grows(total.get(Count::Arrivals) - at_ramps, Count::EnteredAtStart),
            at_ramps: grows(at_ramps, Count::EnteredRamps),
        }
    }

    pub fn is_anywhere(self) -> bool {
        self.at_start || self.at_ramps
    }
}

pub fn is_overloaded(total: &Tally) -> bool {
    Overload::of(total).is_anywhere()
}
