//! Two hand-built roads, whose distances are found by trying them on the engine.

use serde::Serialize;

use crate::model::{LEFT, RIGHT, Road, RoadState, Vehicle, VehicleId};
use crate::scenario::{DriverKind, Scenario};

/// Beyond any distance that matters at the highest speeds.
const FARTHEST: u32 = 40;
pub const ORIGIN: u32 = 150;
pub const FRONT_TRUCK: VehicleId = VehicleId(0);
pub const REAR_TRUCK: VehicleId = VehicleId(1);

/// What a search found, or why it found nothing. Distances are in cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(tag = "outcome", rename_all = "snake_case")]
pub enum Finding {
    /// The least gaps with which a car at full speed changes lane.
    Opening { behind: u32, ahead: u32 },
    /// It stays in its lane however large the hole is.
    NoChange,
    /// The greatest distance between two trucks at which a follower stays behind.
    Plug { width: u32 },
    /// It stays behind at every distance, so it is not the distance that holds it.
    NoPassing,
    /// It gets through even between trucks that start side by side.
    NoPlug,
}

/// A road with vehicles given as lane, cell and kind. All roll at `speed`, or their top speed.
fn rolling(scenario: &Scenario, speed: u32, places: impl IntoIterator<Item = (usize, u32, DriverKind)>) -> RoadState {
    let vehicle = |(id, (lane, cell, kind)): (usize, (usize, u32, DriverKind))| Vehicle {
        id: VehicleId(id as u32),
        lane,
        cell,
        kind,
        speed: speed.min(scenario.top_speed(kind)),
        ..Vehicle::default()
    };
    let vehicles = places.into_iter().enumerate().map(vehicle).collect();
    let length = scenario.length.max(ORIGIN + FARTHEST + 10);
    let track = Scenario {
        length,
        lanes: 2,
        p: 0.0,
        p0: None,
        truck_ban: false,
        things: Vec::new(),
        ..scenario.without_trucks()
    };
    RoadState::arranged(track, 0, vehicles, &[]).expect("the places are distinct and on the road")
}

/// The front truck is `distance` cells ahead on the left, and `cars` are queued behind the rear one on the right.
pub fn truck_pair(scenario: &Scenario, distance: u32, cars: u32) -> RoadState {
    let spacing = scenario.top_speed(DriverKind::Truck) + 1;
    let queue = (1..=cars.min(ORIGIN / spacing)).map(|place| (RIGHT, ORIGIN - place * spacing, DriverKind::Car));
    let trucks = [(LEFT, ORIGIN + distance.min(FARTHEST), DriverKind::Truck), (RIGHT, ORIGIN, DriverKind::Truck)];
    rolling(scenario, scenario.top_speed(DriverKind::Truck), trucks.into_iter().chain(queue))
}

/// How many cars are ahead of both trucks of a `truck_pair`.
pub fn cars_past_pair(road: &RoadState) -> usize {
    let Some(front) = road.find(FRONT_TRUCK) else { return 0 };
    let is_past = |car: &Vehicle| road.course().lead(front.cell, car.cell) > 0;
    road.vehicles().filter(|vehicle| !vehicle.is_truck() && is_past(vehicle)).count()
}

pub fn widest_plug(scenario: &Scenario) -> Finding {
    let opens = |&distance: &u32| {
        let mut road = Road::resume(&truck_pair(scenario, distance, 1));
        (0..200).any(|_| {
            road.step();
            cars_past_pair(&road) > 0
        })
    };
    match (0..=FARTHEST).find(opens) {
        Some(0) => Finding::NoPlug,
        Some(distance) => Finding::Plug { width: distance - 1 },
        None => Finding::NoPassing,
    }
}

/// Car 0 at full speed just too close to its leader, beside a hole with these gaps.
pub fn opening(scenario: &Scenario, behind: u32, ahead: u32) -> RoadState {
    let leader = ORIGIN + scenario.vmax;
    let cells = [(RIGHT, ORIGIN), (RIGHT, leader), (LEFT, ORIGIN - 1 - behind), (LEFT, ORIGIN + 1 + ahead)];
    rolling(scenario, scenario.vmax, cells.map(|(lane, cell)| (lane, cell, DriverKind::Car)))
}

pub fn narrowest_opening(scenario: &Scenario) -> Finding {
    let changes = |behind: u32, ahead: u32| {
        opening(scenario, behind, ahead).explain(VehicleId(0)).is_some_and(|why| why.changes_lane)
    };
    let Some(behind) = (0..=FARTHEST).find(|&gap| changes(gap, FARTHEST)) else { return Finding::NoChange };
    (0..=FARTHEST)
        .find(|&gap| changes(behind, gap))
        .map_or(Finding::NoChange, |ahead| Finding::Opening { behind, ahead })
}
