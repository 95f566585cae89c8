//! Roads that run beside a watched one, each without one of its troubles. They tell what each trouble costs.

use crate::measure::tally::{Count, Tally};
use crate::measure::twin::Twin;
use crate::model::{Controls, HandEdit, Road, RoadState, VehicleId};
use crate::scenario::{Scenario, ThingKind};

#[derive(Clone)]
pub(super) struct Counterparts {
    without_trucks: Twin,
    /// Without things and breakdowns, if there are any.
    cleared: Option<Road>,
}

fn has_obstacles(road: &RoadState) -> bool {
    road.scenario.things.iter().any(|thing| thing.kind() != ThingKind::Detector) || road.broken_down().next().is_some()
}

/// The traffic of `source`, with the settings and the numbers of cars and trucks of `road`, and nothing in its way.
fn cleared(source: &RoadState, road: &RoadState) -> Road {
    let vehicles = road.vehicle_count() as f64;
    let trucks = road.trucks().count() as f64 / vehicles.max(1.0);
    let density = vehicles / f64::from(road.scenario.cells());
    let mut state = source.refilled(Scenario { trucks, things: Vec::new(), ..road.scenario.with_density(density) });
    for broken in source.broken_down() {
        state = state.edited(HandEdit::Release { id: broken.id }).unwrap_or(state);
    }
    Road::resume(&state)
}

impl Counterparts {
    pub fn new(road: &RoadState, without_trucks: Twin) -> Self {
        Self { without_trucks, cleared: has_obstacles(road).then(|| cleared(road, road)) }
    }

    pub fn follow_change(&mut self, before: &RoadState, road: &RoadState) {
        self.without_trucks.follow_change(before, road);
        self.cleared = has_obstacles(road).then(|| cleared(self.cleared.as_deref().unwrap_or(before), road));
    }

    /// What a person does to a vehicle is no cost of the trucks or the things, so it is done to its likenesses too.
    pub fn brake(&mut self, id: VehicleId) {
        for road in self.without_trucks.road_mut().into_iter().chain(&mut self.cleared) {
            if let Ok(braked) = road.edited(HandEdit::Brake { id }) {
                *road = Road::resume(&braked);
            }
        }
    }

    pub fn step(&mut self, braking: Option<VehicleId>) {
        for road in self.without_trucks.road_mut().into_iter().chain(&mut self.cleared) {
            match braking {
                Some(id) => road.step_driven(id, Controls { brakes: true, steers_to: None }),
                None => road.step(),
            }
        }
    }

    /// `tally` holds the step that `road` has just made, and no other.
    pub fn observe(&self, road: &Road, tally: &mut Tally) {
        self.without_trucks.observe(road, tally);
        self.observe_cleared(tally);
    }

    pub fn observe_standing(&self, road: &RoadState, tally: &mut Tally) {
        self.without_trucks.observe_standing(road, tally);
        self.observe_cleared(tally);
    }

    fn observe_cleared(&self, tally: &mut Tally) {
        let car_speeds = self.cleared.as_ref().map_or(tally[Count::Speed] - tally[Count::TruckSpeed], |road| {
            road.lanes().iter().map(|lane| lane.speed_totals()).map(|it| u128::from(it.speed - it.truck_speed)).sum()
        });
        tally.add(Count::ClearedCarSpeed, car_speeds);
    }
}
