//! The whole road as a ring. Traffic runs clockwise, so at the top it looks as it does in the close-up.
//!
//! An open road is a horseshoe, with its start and its end at the bottom.

use std::f64::consts::TAU;

use super::blobs::{Blob, blobs, waiting};
use super::camera::Camera;
use super::glide::Glide;
use super::outside::{Entrance, entrances};
use super::slips::{CURVE, Slip, slips};
use super::{Point, Rect};
use crate::scenario::{Course, Scenario};

/// In units of the edge.
const OUTER_VERGE: f64 = 10.0;
/// The share of the circle that an open road takes.
const HORSESHOE: f64 = 0.78;
/// In units of the edge: what is drawn outside an open road, and the room of a vehicle that waits there.
const APPROACH: f64 = 46.0;
const WAITING_SPACING: f64 = 5.0;
/// The width of a slip road, as a share of a lane's.
const SLIP_WIDTH: f64 = 0.62;

#[derive(Clone, Copy, Default)]
pub struct Layout {
    pub centre: Point,
    /// Of the right lane's inner edge.
    pub inner_radius: f64,
    pub lane_width: f64,
    /// The scale of markings, verges and marks, in pixels.
    pub edge_unit: f64,
    pub lanes: f64,
    pub course: Course,
}

impl Layout {
    pub fn new(area: Rect, lanes: u32, course: Course) -> Self {
        let reach = (area.width.min(area.height) / 2.0).max(16.0);
        let edge_unit = (reach / 160.0).clamp(0.6, 1.3);
        let outer = reach - OUTER_VERGE * edge_unit;
        let lanes = f64::from(lanes);
        let centre = Point { x: area.x + area.width / 2.0, y: area.y + area.height / 2.0 };
        let lane_width = outer * ((0.13 + 0.025 * lanes) / lanes).min(0.12);
        Self { centre, inner_radius: outer - lanes * lane_width, lane_width, edge_unit, lanes, course }
    }

    /// The radius of the whole, with the verge.
    pub fn reach(&self) -> f64 {
        self.radius(self.lanes - 0.5) + OUTER_VERGE * self.edge_unit
    }

    /// Of the marks beside the queues.
    pub fn queue_radius(&self) -> f64 {
        self.radius(self.lanes - 0.5) + 6.0 * self.edge_unit
    }

    pub fn vehicle_width(&self, is_truck: bool) -> f64 {
        let share = if is_truck { 0.78 } else { 0.42 };
        (share * self.lane_width).max(self.lane_width.min(share * 8.0))
    }

    /// Of the middle of a lane. Slip roads are narrower, to leave the middle free.
    pub fn radius(&self, lane: f64) -> f64 {
        let lanes = lane + 0.5;
        self.inner_radius + lanes * if lanes < 0.0 { self.slip_width() } else { self.lane_width }
    }

    pub fn slip_width(&self) -> f64 {
        SLIP_WIDTH * self.lane_width
    }

    /// The cells of a whole circle, and the position at its top.
    fn circle(course: Course) -> (f64, f64) {
        if course.is_open() {
            (course.length() / HORSESHOE, (course.length() - 1.0) / 2.0)
        } else {
            (course.length(), 0.0)
        }
    }

    /// As a canvas counts: from the right, clockwise. A ring has cell 0 at the top.
    pub fn angle(&self, cell: f64) -> f64 {
        let (cells, top) = Self::circle(self.course);
        ((cell - top) / cells - 0.25) * TAU
    }

    /// It may lie between the end of an open road and its start.
    fn position_at(&self, Point { x, y }: Point) -> f64 {
        let (cells, top) = Self::circle(self.course);
        self.course.usual(top + (x - self.centre.x).atan2(self.centre.y - y) / TAU * cells)
    }

    pub fn is_between_ends(&self, point: Point) -> bool {
        self.course.has(self.course.wrap(self.position_at(point) + 0.5) as u32)
    }

    pub fn cell_at(&self, point: Point) -> f64 {
        let position = self.position_at(point);
        if self.course.is_open() { position.clamp(0.0, self.course.length() - 1.0) } else { position }
    }

    pub fn cells_per_pixel(&self) -> f64 {
        Self::circle(self.course).0 / (TAU * self.radius((self.lanes - 1.0) / 2.0))
    }

    /// The cells of what is drawn outside an open road: beyond its ends, and of a slip road's curve.
    pub fn approach(&self) -> f64 {
        APPROACH * self.edge_unit * self.cells_per_pixel()
    }

    fn scaled(&self, slip: Slip) -> Slip {
        Slip { scale: self.approach() / CURVE, ..slip }
    }

    pub fn slips(&self, scenario: &Scenario) -> Vec<Slip> {
        slips(scenario).map(|slip| self.scaled(slip)).collect()
    }

    /// Where the fastest car is within its move, and the close-up's frame, in half pixels.
    pub fn pose(&self, vmax: u32, progress: f64, camera: &Camera) -> [i32; 3] {
        [progress * f64::from(vmax), camera.centre, camera.span]
            .map(|cells| (2.0 * cells / self.cells_per_pixel()) as i32)
    }

    pub fn blobs(&self, glide: &Glide, steps_per_frame: f64) -> Vec<Blob> {
        let mut blobs = blobs(glide, self.cells_per_pixel(), steps_per_frame);
        let spacing = WAITING_SPACING * self.edge_unit * self.cells_per_pixel();
        for entrance in entrances(glide.now) {
            let entrance = Entrance { ramp: entrance.ramp.map(|ramp| self.scaled(ramp)), ..entrance };
            blobs.extend(waiting(glide.now, entrance, 0.9 * self.approach(), spacing));
        }
        blobs
    }
}
