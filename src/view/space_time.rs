//! The space-time diagram: the road laid out from left to right, and a row for each step, with time running down.
//!
//! A car colours the road behind it, as far as a few steps' travel. As mere dots, evenly spaced cars would line up
//! in stripes that lean backwards, just like jams.

use serde::{Deserialize, Serialize};

use super::glide::room_behind;
use super::queues::Queue;
use super::{Point, Rect, sampling};
use crate::live::History;
use crate::model::{Holder, Lane, RoadState, Vehicle, VehicleId};
use crate::scenario::{DriverKind, Thing};

/// In a truck's frame it stands at this share of the width, with its platoon to the left.
const TRUCK_PLACE: f64 = 0.75;
const TRAIL_STEPS: u32 = 3;

#[derive(Clone, Copy, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct SpaceTimeOptions {
    /// The one lane that is shown, or all.
    pub lane: Option<usize>,
    pub from_truck: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct SpaceTimeLayout {
    pub area: Rect,
    pub row_height: f64,
    pub rows: usize,
    /// The step in the top row.
    pub first_step: u64,
    /// The place at the left edge, in cells: from the seam, or from the truck.
    pub first_cell: f64,
    #[serde(skip)]
    pub anchor: Option<Anchor>,
    #[serde(skip)]
    pub lane: Option<usize>,
    /// Each vehicle colours its own cell alone, as in a textbook.
    #[serde(skip)]
    pub is_dotted: bool,
}

/// The truck that the diagram rides with.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Anchor {
    pub truck: Holder,
    /// The step at which it entered at the start of an open road.
    entered: Option<u64>,
}

impl Anchor {
    /// Before it entered, it is taken to have come up to the start at its free speed.
    fn position(&self, road: &RoadState) -> Option<f64> {
        if road.roster().knows(self.truck) {
            return road.find(self.truck.id).map(|truck| truck.cell.into());
        }
        let steps = self.entered.filter(|_| road.scenario.is_open())?.checked_sub(road.step)?;
        Some(
            f64::from(road.scenario.top_speed(DriverKind::Truck) - 1)
                - steps as f64 * road.scenario.free_speed(DriverKind::Truck),
        )
    }
}

/// What was at a point of the diagram.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Sighting {
    pub step: u64,
    pub cell: u32,
    /// The vehicle whose colour is there.
    pub vehicle: Option<Vehicle>,
    pub is_in_queue: bool,
}

/// Cells that a vehicle colours, its own included.
fn trail(vehicle: Vehicle, gap_behind: u32) -> u32 {
    if vehicle.is_truck() { vehicle.speed.max(1) } else { (TRAIL_STEPS * vehicle.speed).min(gap_behind) + 1 }
}

impl SpaceTimeLayout {
    /// Rows have a whole number of device pixels, which keeps them sharp.
    pub fn new(
        area: Rect,
        pixel_ratio: f64,
        history: &History,
        lane: Option<usize>,
        anchor: Option<VehicleId>,
    ) -> Self {
        let road = &history.now().road;
        let length = f64::from(road.scenario.length);
        let is_roomy = length < 1.5 * area.width && area.height > 120.0;
        let row_height = (pixel_ratio * if is_roomy { 2.0 } else { 1.0 }).round().max(1.0) / pixel_ratio;
        let rows = ((area.height / row_height) as usize).max(1);
        let first_step = (road.step + 1).saturating_sub(rows as u64).max(*history.steps().start());
        let first_cell = if anchor.is_some() { -TRUCK_PLACE * length } else { 0.0 };
        let anchor = anchor.map(|id| Anchor { truck: road.roster().holder(id), entered: road.trip_start(id) });
        Self { area, row_height, rows, first_step, first_cell, anchor, lane, is_dotted: false }
    }

    /// The position at the left edge in one step. There is none while the truck to ride with was nowhere.
    pub(super) fn origin(&self, road: &RoadState) -> Option<f64> {
        self.anchor.map_or(Some(0.0), |anchor| Some(anchor.position(road)? + self.first_cell))
    }

    /// How far across a position is, from 0 to 1, if it is in the picture.
    pub(super) fn share_of(&self, road: &RoadState, position: f64) -> Option<f64> {
        Some(road.course().usual(position - self.origin(road)?) / road.course().length())
            .filter(|it| (0.0..=1.0).contains(it))
    }

    pub(super) fn shows(&self, thing: Thing) -> bool {
        !matches!((thing, self.lane), (Thing::Closure { lane, .. }, Some(only)) if lane as usize != only)
    }

    fn lanes<'a>(&self, road: &'a RoadState) -> impl Iterator<Item = &'a Lane> + use<'a> {
        let only = self.lane;
        let lanes = road.lanes().iter().enumerate();
        lanes.filter(move |&(side, _)| only.is_none_or(|only| only == side)).map(|(_, lane)| lane)
    }

    /// Those that are shown, each with its trail.
    pub(super) fn vehicles<'a>(&self, road: &'a RoadState) -> impl Iterator<Item = (Vehicle, u32)> + use<'a> {
        self.lanes(road).flat_map(move |lane| {
            let with_trail =
                move |index: usize| (lane.vehicle(index), trail(lane.vehicle(index), room_behind(road, lane, index)));
            (0..lane.len()).step_by(sampling(lane.len())).map(with_trail)
        })
    }

    /// The cells that a queue colours: its own, and the trail of its last vehicle.
    pub(super) fn cells_of(&self, road: &RoadState, queue: &Queue) -> u32 {
        let tail = road.course().cell_at(f64::from(queue.front) - f64::from(queue.extent));
        let trail_at_tail = |lane: &Lane| {
            let index = lane.at_or_behind(tail).filter(|&index| lane.vehicle(index).cell == tail)?;
            Some(trail(lane.vehicle(index), room_behind(road, lane, index)))
        };
        queue.extent + self.lanes(road).filter_map(trail_at_tail).max().unwrap_or(1)
    }

    /// The middle of a cell in the row of the `road`'s step.
    pub(super) fn point_of(&self, road: &RoadState, cell: u32) -> Option<Point> {
        let share = self.share_of(road, f64::from(cell) + 0.5)?;
        let row = road.step as f64 - self.first_step as f64;
        Some(Point { x: self.area.x + share * self.area.width, y: self.area.y + (row + 0.5) * self.row_height })
    }

    pub fn sighting(&self, history: &History, point: Point) -> Option<Sighting> {
        let across = (point.x - self.area.x) / self.area.width;
        let row = (point.y - self.area.y) / self.row_height;
        let step = self.first_step + row as u64;
        let is_inside = (0.0..1.0).contains(&across) && row >= 0.0 && step <= history.now().road.step;
        let snapshot = history.at(step).filter(|_| is_inside)?;
        let road = &snapshot.road;
        let length = f64::from(snapshot.road.scenario.length);
        let cell = Some(road.course().wrap(self.origin(road)? + across * length) as u32)
            .filter(|&it| road.course().has(it))?;
        let leeway = 2.0 * length / self.area.width;
        let miss = |&(vehicle, trail): &(Vehicle, u32)| {
            let ahead = f64::from(road.course().lead(cell, vehicle.cell));
            (-ahead).max(ahead - f64::from(trail - 1)).max(0.0)
        };
        let seen = self.vehicles(road).filter(|placed| miss(placed) <= leeway);
        let vehicle = seen
            .min_by_key(|placed| (!placed.0.is_truck(), miss(placed) as u32, placed.0.speed))
            .map(|(vehicle, _)| vehicle);
        let is_in_queue = snapshot.queue_at(cell).is_some();
        Some(Sighting { step, cell, vehicle, is_in_queue })
    }
}
