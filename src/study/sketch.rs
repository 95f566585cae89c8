//! Two hand-built roads, whose distances are found by trying them on the engine.

use super::chart::{Axis, Curve, Effort, Sample};
use super::panel::Role;
use crate::model::{LEFT, RIGHT, Road, RoadState, Vehicle, VehicleId};
use crate::scenario::Scenario;

pub(super) const LANE: Axis = Axis::new("lane", "Lane", "0 right and 1 left");
/// Beyond any distance that matters at the highest speeds.
const FARTHEST: u32 = 40;
const ORIGIN: u32 = 150;

#[derive(Clone, Copy)]
pub enum Sketch {
    /// The hole that a lane change needs at full speed.
    Opening,
    /// The two trucks farthest apart that still block a car.
    Plug,
}

/// A road with vehicles given as lane, cell and whether each is a truck. All roll at `speed`, or their top speed.
fn rolling(scenario: Scenario, speed: u32, places: impl IntoIterator<Item = (usize, u32, bool)>) -> RoadState {
    let vehicle = |(id, (lane, cell, truck)): (usize, (usize, u32, bool))| Vehicle {
        id: VehicleId(id as u32),
        lane,
        cell,
        truck,
        speed: speed.min(scenario.top_speed(truck)),
        advanced: false,
    };
    let vehicles = places.into_iter().enumerate().map(vehicle).collect();
    RoadState::arranged(scenario, 0, vehicles, &[]).expect("the places are distinct and on the road")
}

fn test_track(scenario: Scenario) -> Scenario {
    Scenario {
        length: scenario.length.max(ORIGIN + FARTHEST + 10),
        lanes: 2,
        p: 0.0,
        p0: None,
        ..scenario.without_trucks()
    }
}

/// Trucks 0 and 1, the first `distance` cells ahead on the left, with `cars` queued behind the second on the right.
pub fn truck_pair(scenario: Scenario, distance: u32, cars: u32) -> RoadState {
    let spacing = scenario.top_speed(true) + 1;
    let queue = (1..=cars.min(ORIGIN / spacing)).map(|place| (RIGHT, ORIGIN - place * spacing, false));
    let trucks = [(LEFT, ORIGIN + distance.min(FARTHEST), true), (RIGHT, ORIGIN, true)];
    rolling(test_track(scenario), scenario.top_speed(true), trucks.into_iter().chain(queue))
}

/// How many cars are ahead of both trucks of a `truck_pair`.
pub fn cars_past_pair(road: &RoadState) -> usize {
    let Some(front) = road.find(VehicleId(0)) else { return 0 };
    let is_past = |car: &Vehicle| (1..road.scenario.length / 2).contains(&road.distance(front.cell, car.cell));
    road.vehicles().filter(|vehicle| !vehicle.truck && is_past(vehicle)).count()
}

/// The greatest distance between two trucks at which a follower stays behind.
pub fn widest_plug(scenario: Scenario) -> u32 {
    let blocks = |&distance: &u32| {
        let mut road = Road::resume(&truck_pair(scenario, distance, 1));
        (0..200).all(|_| {
            road.step();
            cars_past_pair(&road) == 0
        })
    };
    (0..=FARTHEST).take_while(blocks).last().unwrap_or(0)
}

/// Car 0 at full speed just too close to its leader, beside a hole with these gaps.
fn opening(scenario: Scenario, gap_back: u32, gap_other: u32) -> RoadState {
    let leader = ORIGIN + scenario.vmax;
    let cells = [(RIGHT, ORIGIN), (RIGHT, leader), (LEFT, ORIGIN - 1 - gap_back), (LEFT, ORIGIN + 1 + gap_other)];
    rolling(test_track(scenario), scenario.vmax, cells.map(|(lane, cell)| (lane, cell, false)))
}

/// The least gaps behind and ahead with which that car changes lane.
pub fn narrowest_opening(scenario: Scenario) -> (u32, u32) {
    let changes = |back: u32, other: u32| {
        opening(scenario, back, other).explain(VehicleId(0)).is_some_and(|why| why.changes_lane)
    };
    let least = |works: &dyn Fn(u32) -> bool| (0..FARTHEST).find(|&gap| works(gap)).unwrap_or(FARTHEST);
    (least(&|back| changes(back, FARTHEST)), least(&|other| changes(FARTHEST, other)))
}

impl Sketch {
    /// Cars, trucks, and spans given by their first and last cell.
    pub(super) fn curves(self, scenario: Scenario) -> Vec<Curve> {
        let (road, spans) = match self {
            Self::Opening => {
                let (back, other) = narrowest_opening(scenario);
                let label = format!("{back} behind + 1 alongside + {other} ahead = {} empty cells", back + 1 + other);
                (opening(scenario, back, other), vec![(label, LEFT, ORIGIN - back, ORIGIN + other)])
            }
            Self::Plug => {
                let width = widest_plug(scenario);
                let mut road = Road::resume(&truck_pair(scenario, width, 3));
                (0..60).for_each(|_| road.step());
                let rear = road.find(VehicleId(1)).map_or(0, |truck| truck.cell);
                let label = format!("still a plug {width} cells apart; at {} it opens", width + 1);
                (RoadState::clone(&road), vec![(label, RIGHT, rear + 1, rear + width)])
            }
        };
        let first_cell = road.vehicles().map(|vehicle| vehicle.cell).min().unwrap_or(0);
        let sample = |lane: usize, cell: u32| {
            let x = f64::from(cell) - f64::from(first_cell);
            Sample { x, y: lane as f64, error: None, settled: true, effort: Effort::default() }
        };
        let curve = |label: String, role: Role, samples: Vec<Sample>| Curve {
            label,
            role,
            scenario: road.scenario,
            samples,
            y: LANE,
        };
        let places =
            |truck: bool| road.vehicles().filter(|it| it.truck == truck).map(|it| sample(it.lane, it.cell)).collect();
        let mut curves =
            vec![curve("cars".into(), Role::Cars, places(false)), curve("trucks".into(), Role::Trucks, places(true))];
        curves.retain(|curve| !curve.samples.is_empty());
        curves.extend(
            spans
                .into_iter()
                .map(|(label, lane, from, to)| curve(label, Role::Main, vec![sample(lane, from), sample(lane, to)])),
        );
        curves
    }
}
