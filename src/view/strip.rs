//! The whole road as a strip: the ring, cut open at cell 0 and laid straight, so that several can be stacked.

use std::f64::consts::TAU;

use super::camera::Camera;
use super::glide::Glide;
use super::ring::{self, Blob};
use super::things::ThingMark;
use super::{Point, Rect, rect};
use crate::model::RoadState;
use crate::scenario::{Course, Thing};

/// The share of the height that goes to the verge above the road, with its marks.
const VERGE: f64 = 0.27;
/// In pixels.
const LEAP: f64 = 2.6;

#[derive(Clone, Copy, Default)]
pub struct Layout {
    pub picture: Rect,
    /// All the lanes.
    pub road: Rect,
    pub lanes: f64,
    pub course: Course,
}

impl Layout {
    pub fn new(picture: Rect, lanes: u32, course: Course) -> Self {
        let y = picture.y + VERGE * picture.height;
        let height = (1.0 - VERGE) * picture.height;
        Self { picture, road: Rect { y, height, ..picture }, lanes: lanes.into(), course }
    }

    fn pixels_per_cell(&self) -> f64 {
        self.road.width / self.course.length()
    }

    pub fn lane_height(&self) -> f64 {
        self.road.height / self.lanes
    }

    /// Of the middle of a cell. The right lane is at the bottom, as in the close-up.
    pub fn point_of(&self, cell: f64, lane: f64) -> Point {
        Point {
            x: self.road.x + self.course.wrap(cell + 0.5) * self.pixels_per_cell(),
            y: self.road.y + (self.lanes - 0.5 - lane) * self.lane_height(),
        }
    }

    pub fn cell_at(&self, x: f64) -> f64 {
        self.course.wrap((x - self.road.x) / self.pixels_per_cell() - 0.5)
    }

    /// The part of a `band` that lies within `cells` behind the position `front`. Across the seam it has two pieces.
    pub fn pieces(&self, front: f64, cells: f64, band: Rect) -> impl Iterator<Item = Rect> + use<> {
        let road = self.road;
        let reach = cells.min(self.course.length()) * self.pixels_per_cell();
        let end = self.point_of(front, 0.0).x;
        let spans = [end, end + road.width].map(|to| ((to - reach).max(road.x), to.min(road.x + road.width)));
        spans.into_iter().filter(|(from, to)| from < to).map(move |(from, to)| Rect {
            x: from,
            width: to - from,
            ..band
        })
    }

    /// A band along a lane, which fills a `share` of it.
    pub fn along(&self, lane: f64, share: f64) -> Rect {
        let height = share * self.lane_height();
        Rect { y: self.point_of(0.0, lane).y - height / 2.0, height, ..self.road }
    }

    /// The band on the verge in which queues are marked.
    pub fn beside(&self) -> Rect {
        let verge = self.road.y - self.picture.y;
        rect(self.road.x, self.picture.y + 0.1 * verge, self.road.width, 0.8 * verge)
    }

    /// How far the fastest car is within its move, in leaps too short to look like jerks, and roughly where the
    /// close-up's frame is, which may move while the cars hardly do.
    pub fn pose(&self, vmax: u32, progress: f64, camera: &Camera) -> [i32; 3] {
        let leaps = progress * f64::from(vmax) * self.pixels_per_cell() / LEAP;
        [leaps, camera.span, 4.0 * camera.centre / camera.span].map(|number| number as i32)
    }

    /// Those of a ring that is as long.
    pub fn blobs(&self, glide: &Glide, steps_per_frame: f64) -> Vec<Blob> {
        let inner_radius = self.road.width / TAU;
        ring::Layout { inner_radius, lanes: self.lanes, course: self.course, ..Default::default() }
            .blobs(glide, steps_per_frame)
    }

    pub fn thing_marks(&self, road: &RoadState) -> Vec<ThingMark<Rect>> {
        super::things::marks(road, |thing| {
            let band = if let Thing::Closure { lane, .. } = thing { self.along(lane.into(), 1.0) } else { self.road };
            self.pieces(f64::from(thing.cells().to) + 0.5, self.course.cells_in(thing.cells()).into(), band)
        })
    }
}
