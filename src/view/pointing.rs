//! What is under the pointer in one picture, and where that lies in the others, so that it lights up in all.

use serde::Serialize;

use super::close_up::{self, Sprite};
use super::glide::{Glide, across, nearest, seen_earlier};
use super::queues::{Queue, QueueHead, QueueMark};
use super::space_time::SpaceTimeLayout;
use super::{Point, Rect, rect, ring};
use crate::live::{History, Snapshot};
use crate::model::{Holder, RoadState, Vehicle, VehicleId};

/// Pixels by which the pointer may miss a vehicle on the ring, or the mark beside a queue.
const LEEWAY: f64 = 7.0;
/// On each lane of the ring.
const MOST_CANDIDATES: usize = 16;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pointed {
    pub vehicle: Option<VehicleId>,
    pub queue: Option<QueueHead>,
}

impl Pointed {
    /// A vehicle hides the queue that it is in.
    fn first_of(vehicle: Option<VehicleId>, queue: Option<Queue>) -> Self {
        Self { vehicle, queue: queue.filter(|_| vehicle.is_none()).map(|queue| queue.head) }
    }

    pub fn is_at(&self, queue: &Queue) -> bool {
        self.queue.is_some_and(|head| queue.is_behind(head))
    }
}

/// What was pointed at in one step, for finding it in others where its ids may mean other vehicles.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pointer {
    pointed: Pointed,
    vehicle: Option<Holder>,
    head: Option<Holder>,
}

impl Pointer {
    pub fn new(pointed: Pointed, road: &RoadState) -> Self {
        let holder = |id: VehicleId| road.roster().holder(id);
        Self { pointed, vehicle: pointed.vehicle.map(holder), head: pointed.queue.and_then(QueueHead::id).map(holder) }
    }

    /// What there is of it on a `road`.
    pub fn on(&self, road: &RoadState) -> Pointed {
        let is_there = |holder: Option<Holder>| holder.is_none_or(|holder| road.roster().knows(holder));
        Pointed {
            vehicle: self.pointed.vehicle.filter(|_| is_there(self.vehicle)),
            queue: self.pointed.queue.filter(|_| is_there(self.head)),
        }
    }

    pub fn is_at_nothing(&self) -> bool {
        self.pointed == Pointed::default()
    }
}

/// Something that is pointed at, but outside the close-up.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct OutOfView {
    /// Beyond the edge of the picture: ahead, or behind if negative.
    pub cells: f64,
    pub is_vehicle: bool,
}

impl close_up::Layout {
    pub fn pointed_at(&self, point: Point, sprites: &[Sprite], marks: &[QueueMark]) -> Pointed {
        let is_under = |mark: &&QueueMark| {
            let Rect { x, y, width, height } = mark.area;
            (x..x + width).contains(&point.x) && point.y < y + height
        };
        let vehicle = self.place_at(point, sprites).grip.map(|grip| grip.id);
        Pointed::first_of(vehicle, marks.iter().find(is_under).map(|mark| mark.queue))
    }

    pub fn out_of_view(&self, pointed: Pointed, glide: &Glide, snapshot: &Snapshot) -> Option<OutOfView> {
        let of_vehicle = pointed.vehicle.and_then(|id| glide.pose_of(id)).map(|pose| (pose.cell, 0.0));
        let of_queue = || snapshot.queues().find(|it| pointed.is_at(it)).map(|it| (it.front.into(), it.extent.into()));
        let (front, extent): (f64, f64) = of_vehicle.or_else(of_queue)?;
        let way = self.course.offset(self.centre, front - extent / 2.0);
        let beyond = way.abs() - (extent + 1.0 + self.road.width / self.cell) / 2.0;
        (beyond > 0.0).then(|| OutOfView { cells: beyond.copysign(way), is_vehicle: of_vehicle.is_some() })
    }
}

impl ring::Layout {
    pub fn point_of(&self, cell: f64, lane: f64) -> Point {
        let (sin, cos) = self.angle(cell).sin_cos();
        let radius = self.radius(lane);
        Point { x: self.centre.x + radius * cos, y: self.centre.y + radius * sin }
    }

    pub fn pointed_at(&self, point: Point, snapshot: &Snapshot) -> Pointed {
        let cell = self.cell_at(point);
        let radius = (point.x - self.centre.x).hypot(point.y - self.centre.y);
        let miss = |vehicle: &Vehicle| {
            let Point { x, y } = self.point_of(vehicle.cell.into(), across(vehicle.lane));
            (x - point.x).hypot(y - point.y)
        };
        let near = nearest(&snapshot.road, cell, MOST_CANDIDATES).filter(|vehicle| miss(vehicle) <= LEEWAY);
        let vehicle = near.min_by(|a, b| miss(a).total_cmp(&miss(b)));
        let is_beside =
            (self.inner_radius..self.queue_radius() + LEEWAY).contains(&radius) && self.is_between_ends(point);
        let queue = snapshot.queue_at(self.course.cell_at(cell)).filter(|_| is_beside);
        Pointed::first_of(vehicle.map(|vehicle| vehicle.id), queue)
    }
}

impl SpaceTimeLayout {
    /// Cars colour all of a queue here, so there is no pointing at the one without the other.
    pub fn pointed_at(&self, history: &History, point: Point) -> Pointer {
        let seen = self.sighting(history, point).and_then(|seen| Some((seen, history.at(seen.step)?)));
        let Some((seen, then)) = seen else { return Pointer::default() };
        let queue = then.queue_at(seen.cell).map(|queue| queue.head);
        Pointer::new(Pointed { vehicle: seen.vehicle.map(|vehicle| vehicle.id), queue }, &then.road)
    }

    /// From the newest row up.
    fn shown<'a>(&self, history: &'a History) -> impl Iterator<Item = &'a Snapshot> {
        history.past().rev().take_while(|snapshot| snapshot.road.step >= self.first_step)
    }

    /// A vehicle's track, in pieces that end where it leaves the picture or the lane that is shown.
    pub fn track_of(&self, history: &History, pointer: Pointer) -> Vec<Vec<Point>> {
        let mut pieces: Vec<Vec<Point>> = Vec::new();
        let (mut later, mut last_point): (Option<Vehicle>, Option<Point>) = (None, None);
        for Snapshot { road, .. } in self.shown(history) {
            let Some(id) = pointer.on(road).vehicle else { continue };
            later = later.and_then(|later| seen_earlier(road, later)).or_else(|| road.find(id));
            let Some(vehicle) = later else { break };
            let point = self.point_of(road, vehicle.cell).filter(|_| self.lane.is_none_or(|lane| lane == vehicle.lane));
            match (point, last_point, pieces.last_mut()) {
                (Some(point), Some(last), Some(piece)) if (point.x - last.x).abs() < self.area.width / 3.0 => {
                    piece.push(point)
                }
                (Some(point), ..) => pieces.push(vec![point]),
                (None, ..) => {}
            }
            last_point = point;
        }
        pieces
    }

    /// The part of each row that the queue takes up.
    pub fn rows_of_queue(&self, history: &History, pointer: Pointer) -> Vec<Rect> {
        let mut rows = Vec::new();
        for snapshot in self.shown(history) {
            let pointed = pointer.on(&snapshot.road);
            let Some(queue) = pointed.queue.and_then(|_| snapshot.queues().find(|it| pointed.is_at(it))) else {
                continue;
            };
            let Some(front) = self.point_of(&snapshot.road, queue.front) else { continue };
            let top = front.y - self.row_height / 2.0;
            let width = self.area.width;
            let length = f64::from(queue.extent) / snapshot.road.course().length() * width;
            let within = length.min(front.x - self.area.x);
            rows.push(rect(front.x - within, top, within, self.row_height));
            if within < length && !snapshot.road.scenario.is_open() {
                rows.push(rect(self.area.x + width - (length - within), top, length - within, self.row_height));
            }
        }
        rows
    }
}
