//! The same road without its trucks, which runs beside a road to tell what they cost.

use super::open_road::count_twin;
use super::tally::{Count, Tally};
use crate::model::{Road, RoadState};

/// A road without trucks is its own twin, and needs none.
#[derive(Clone, Default)]
pub struct Twin(Option<Road>);

impl Twin {
    /// For a road at step 0: the very run that the scenario gives without trucks.
    pub fn at_start(road: &RoadState) -> Self {
        Self(road.gets_trucks().then(|| Road::new(road.scenario.without_trucks())))
    }

    /// The vehicles of `road` where they are, all as cars.
    pub fn of(road: &RoadState) -> Self {
        let mut twin = Self::default();
        twin.follow_change(road, road);
        twin
    }

    /// Takes the settings and the number of vehicles of `road`. It keeps its own traffic, which has no plugs to forget.
    pub fn follow_change(&mut self, before: &RoadState, road: &RoadState) {
        let density = road.vehicle_count() as f64 / f64::from(road.scenario.cells());
        let scenario = road.scenario.without_trucks().with_density(density);
        let own = self.0.as_deref().unwrap_or(before);
        // A breakdown is no cost of the trucks, so the twin must have the same ones in the same places.
        let breakdowns = |road: &RoadState| road.broken_down().map(|it| (it.lane, it.cell)).collect::<Vec<_>>();
        self.0 = road.gets_trucks().then(|| {
            let kept = own.refilled(scenario.clone());
            Road::resume(&if breakdowns(&kept) == breakdowns(road) { kept } else { road.refilled(scenario) })
        });
    }

    pub fn road_mut(&mut self) -> Option<&mut Road> {
        self.0.as_mut()
    }

    pub fn step(&mut self) {
        self.0.iter_mut().for_each(Road::step);
    }

    /// Counts the step that has just been made beside that of `road`.
    pub fn observe(&self, road: &Road, tally: &mut Tally) {
        let twin = self.0.as_ref().unwrap_or(road);
        tally.add(Count::TwinSpeed, twin.cells_moved());
        tally.add(Count::TwinVehicles, twin.vehicle_count() as u64);
        if twin.scenario.is_open() {
            count_twin(twin, tally);
        }
    }

    /// The same for a road that has not made a step yet.
    pub fn observe_standing(&self, road: &RoadState, tally: &mut Tally) {
        let twin = self.0.as_deref().unwrap_or(road);
        tally.add(Count::TwinSpeed, twin.total_speed());
        tally.add(Count::TwinVehicles, twin.vehicle_count() as u64);
    }
}
