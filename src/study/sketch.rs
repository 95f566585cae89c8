//! The hand-built experiments as charts: cars, trucks, and the span of cells that was found.

use super::chart::{Curve, CurveName, Dimension, Effort, Quantity, Role, Sample};
use crate::experiments::{self, Finding, ORIGIN, REAR_TRUCK};
use crate::measure::open_road::Overload;
use crate::model::{LEFT, RIGHT, Road, RoadState};
use crate::scenario::Scenario;

#[derive(Clone, Copy)]
pub enum Sketch {
    /// The hole that a lane change needs at full speed.
    Opening,
    /// The two trucks farthest apart that still block a car.
    Plug,
}

/// The road that shows a finding, and the first and last of the cells it is about, each with its lane.
fn illustration(scenario: &Scenario, finding: Finding) -> (RoadState, Vec<(usize, u32)>) {
    let settled_pair = |distance: u32| {
        let mut road = Road::resume(&experiments::truck_pair(scenario, distance, 3));
        (0..60).for_each(|_| road.step());
        RoadState::clone(&road)
    };
    let wide = 2 * scenario.vmax;
    match finding {
        Finding::Opening { behind, ahead } => {
            (experiments::opening(scenario, behind, ahead), vec![(LEFT, ORIGIN - behind), (LEFT, ORIGIN + ahead)])
        }
        Finding::Plug { width } => {
            let road = settled_pair(width);
            let rear = road.find(REAR_TRUCK).map_or(0, |truck| truck.cell);
            (road, vec![(RIGHT, rear + width.min(1)), (RIGHT, rear + width)])
        }
        Finding::NoChange => (experiments::opening(scenario, wide, wide), Vec::new()),
        Finding::NoPassing => (experiments::truck_pair(scenario, wide, 3), Vec::new()),
        Finding::NoPlug => (experiments::truck_pair(scenario, 0, 3), Vec::new()),
    }
}

impl Sketch {
    pub(super) fn curves(self, scenario: &Scenario) -> Vec<Curve> {
        let scenario = &scenario.as_ring().without_group();
        let finding = match self {
            Self::Opening => experiments::narrowest_opening(scenario),
            Self::Plug => experiments::widest_plug(scenario),
        };
        let (road, span) = illustration(scenario, finding);
        // A short ring's seam may run through the picture.
        let any_cell = road.vehicles().next().map_or(0, |vehicle| vehicle.cell);
        let unrolled = |cell: u32| f64::from(road.course().lead(any_cell, cell));
        let first = road.vehicles().map(|vehicle| unrolled(vehicle.cell)).fold(f64::INFINITY, f64::min);
        let curve = |name: CurveName, role: Role, places: Vec<(usize, u32)>| {
            let sample = |(lane, cell): (usize, u32)| Sample {
                x: unrolled(cell) - first,
                y: lane as f64,
                error: None,
                settled: true,
                stranded: 0,
                overload: Overload::default(),
                effort: Effort::default(),
            };
            let samples = places.into_iter().map(sample).collect();
            Curve {
                name,
                role,
                scenario: road.scenario.clone(),
                quantity: Quantity::Other(Dimension::Lane),
                samples,
                points: Vec::new(),
            }
        };
        let vehicles = [(false, Role::Cars), (true, Role::Trucks)].map(|(are_trucks, role)| {
            let places = road.vehicles().filter(|it| it.is_truck() == are_trucks).map(|it| (it.lane, it.cell));
            curve(CurveName::Vehicles { are_trucks }, role, places.collect())
        });
        let present = vehicles.into_iter().filter(|curve| !curve.samples.is_empty());
        present.chain([curve(CurveName::Finding { finding }, Role::Main, span)]).collect()
    }
}
