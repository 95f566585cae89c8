//! What lies ahead of, beside and behind one truck.

use crate::model::{Lane, RoadState, Vehicle};
use crate::scenario::Scenario;

/// The greatest distance at which two trucks block a follower under the symmetric safety rule.
pub(super) fn plug_width(scenario: &Scenario) -> u32 {
    scenario.top_speed(true) + scenario.vmax + 1
}

pub(super) struct Surroundings<'a> {
    road: &'a RoadState,
    pub truck: Vehicle,
    index: usize,
    /// The nearest vehicle on the other lane, in or behind the truck's cell.
    beside: Option<usize>,
}

impl<'a> Surroundings<'a> {
    pub fn of(road: &'a RoadState, index: usize, truck: Vehicle) -> Self {
        Self { road, truck, index, beside: road.lanes()[1 - truck.lane].at_or_behind(truck.cell) }
    }

    fn lane(&self, own: bool) -> &'a Lane {
        &self.road.lanes()[self.truck.lane ^ usize::from(!own)]
    }

    /// Vehicles up to `reach` cells ahead, on the truck's own lane or the other one.
    pub fn ahead(&self, own: bool, reach: u32) -> impl Iterator<Item = (u32, Vehicle)> {
        let lane = self.lane(own);
        let first = if own { Some(self.index) } else { self.beside }.map(|index| lane.ahead_of(index));
        let placed = lane
            .around(first, Lane::ahead_of)
            .map(|vehicle| (self.road.distance(self.truck.cell, vehicle.cell), vehicle));
        placed.take_while(move |&(distance, _)| (1..=reach).contains(&distance))
    }

    /// All vehicles behind, nearest first. On the other lane that starts with one alongside.
    pub fn behind(&self, own: bool) -> impl Iterator<Item = (u32, Vehicle)> {
        let walk = self.lane(own).around(if own { Some(self.index) } else { self.beside }, Lane::behind);
        walk.skip(own.into()).map(|vehicle| (self.road.distance(vehicle.cell, self.truck.cell), vehicle))
    }

    /// The vehicles behind on both lanes, nearest first.
    pub fn all_behind(&self) -> impl Iterator<Item = (u32, Vehicle)> {
        let (mut own, mut other) = (self.behind(true).peekable(), self.behind(false).peekable());
        std::iter::from_fn(move || match (own.peek(), other.peek()) {
            (Some((near, _)), Some((far, _))) if near <= far => own.next(),
            (_, Some(_)) => other.next(),
            _ => own.next(),
        })
    }

    /// The truck that could form a plug with this one, which is then the front one of the two.
    pub fn partner(&self) -> Option<(u32, Vehicle)> {
        let width = plug_width(&self.road.scenario);
        self.behind(false).take_while(|&(distance, _)| distance <= width).find(|(_, vehicle)| vehicle.truck)
    }

    /// Whether it is the rear truck of such a pair. Side by side, the right one counts as the front one.
    pub fn trails_a_truck(&self) -> bool {
        let abreast = self.truck.lane == 1 && self.partner().is_some_and(|(distance, _)| distance == 0);
        // On a very short ring each could trail the other.
        let width = plug_width(&self.road.scenario).min((self.road.scenario.length - 1) / 2);
        abreast || self.ahead(false, width).any(|(_, vehicle)| vehicle.truck)
    }

    /// Whether a car drew ahead of the truck in the last step.
    pub fn was_passed(&self) -> bool {
        let passed =
            |(distance, vehicle): (u32, Vehicle)| !vehicle.truck && vehicle.speed >= self.truck.speed + distance;
        self.ahead(false, self.road.scenario.vmax).any(passed)
    }
}
