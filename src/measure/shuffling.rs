//! How often the trucks forget their order along a ring. Until they have, a run shows one arrangement of them.

use super::tally::{Count, Tally};
use crate::model::{PerVehicle, RoadState, VehicleId};

/// Steps between two looks at the road.
const INTERVAL: u64 = 100;
/// The order is forgotten once neighbours were, on average, this many places apart in it.
/// Trucks that only swap places within their plugs stay below that, and so do fewer than about ten.
const PLACES_APART: usize = 3;

#[derive(Clone, Default)]
pub(super) struct Shuffling {
    /// Each truck's place in the order, when that was last found to be new.
    places: PerVehicle<u32>,
    trucks: usize,
}

impl Shuffling {
    pub fn observe(&mut self, road: &RoadState, tally: &mut Tally) {
        if road.step.is_multiple_of(INTERVAL) && road.lanes().len() > 1 && !road.scenario.is_open() {
            self.look(road, tally);
        }
    }

    #[inline(never)]
    fn look(&mut self, road: &RoadState, tally: &mut Tally) {
        let mut order: Vec<(u32, VehicleId)> = road.trucks().map(|truck| (truck.cell, truck.id)).collect();
        let trucks = order.len();
        if trucks < 2 || trucks == road.vehicle_count() {
            return;
        }
        order.sort();
        self.places.follow(road.roster());
        let apart = |pair: &[(u32, VehicleId)]| {
            let one_way = self.places[pair[0].1].abs_diff(self.places[pair[1].1]) as usize;
            one_way.min(trucks - one_way)
        };
        let is_first_look = trucks != self.trucks;
        let is_shuffled = !is_first_look && order.windows(2).map(apart).sum::<usize>() >= PLACES_APART * (trucks - 1);
        tally.add(Count::Shuffles, is_shuffled);
        if is_first_look || is_shuffled {
            self.trucks = trucks;
            (0..).zip(order).for_each(|(place, (_, id))| self.places[id] = place);
        }
    }
}
