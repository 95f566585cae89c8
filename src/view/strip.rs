//! The whole road as a strip: laid straight, with a ring cut open at cell 0, so that several can be stacked.

use super::blobs::{Blob, blobs, waiting};
use super::camera::Camera;
use super::glide::Glide;
use super::outside::entrances;
use super::slips::{CURVE, SLIP_LANE, Slip, slips};
use super::things::ThingMark;
use super::{Point, Rect, rect};
use crate::model::RoadState;
use crate::scenario::{Course, Scenario, Thing};

/// The share of the height that goes to the verge above the road, with its marks.
const VERGE: f64 = 0.27;
/// In pixels.
const LEAP: f64 = 2.6;
/// In pixels: the room for a line before an open road or a ramp, for each vehicle in it, and beyond the end.
const APPROACH: f64 = 26.0;
const WAITING_SPACING: f64 = 4.0;
const RUN_OUT: f64 = 8.0;
pub const MEMBER_LENGTH: f64 = 6.0;

#[derive(Clone, Copy, Default)]
pub struct Layout {
    pub picture: Rect,
    /// All the lanes.
    pub road: Rect,
    pub lanes: f64,
    pub course: Course,
}

impl Layout {
    pub fn new(picture: Rect, scenario: &Scenario) -> Self {
        let lanes = f64::from(scenario.lanes);
        let rows = lanes + f64::from(slips(scenario).next().is_some());
        let y = picture.y + VERGE * picture.height;
        let height = (1.0 - VERGE) * picture.height * lanes / rows;
        let [before, beyond] = if scenario.is_open() { [APPROACH, RUN_OUT] } else { [0.0; 2] };
        let road = rect(picture.x + before, y, (picture.width - before - beyond).max(1.0), height);
        Self { picture, road, lanes, course: scenario.course() }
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
            x: self.road.x + self.course.usual(cell + 0.5) * self.pixels_per_cell(),
            y: self.road.y + (self.lanes - 0.5 - lane) * self.lane_height(),
        }
    }

    pub fn cell_at(&self, x: f64) -> f64 {
        self.course.usual((x - self.road.x) / self.pixels_per_cell() - 0.5)
    }

    /// The part of a `band` that lies within `cells` behind the position `front`. Across the seam it has two pieces.
    pub fn pieces(&self, front: f64, cells: f64, band: Rect) -> impl Iterator<Item = Rect> + use<> {
        let road = self.picture;
        let lap = f64::from(self.course.lap()) * self.pixels_per_cell();
        let reach = cells.min(self.course.length()) * self.pixels_per_cell();
        let end = self.point_of(front, 0.0).x;
        let spans = [end, end + lap].map(|to| ((to - reach).max(road.x), to.min(road.x + road.width)));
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

    /// Whether it is longer than a member's arrowhead.
    pub fn is_streak(&self, blob: &Blob) -> bool {
        blob.cells * self.pixels_per_cell() > 2.0 * MEMBER_LENGTH
    }

    pub fn slips(&self, scenario: &Scenario) -> Vec<Slip> {
        slips(scenario).map(|slip| Slip { scale: APPROACH / self.pixels_per_cell() / CURVE, ..slip }).collect()
    }

    pub fn blobs(&self, glide: &Glide, steps_per_frame: f64) -> Vec<Blob> {
        let cells_per_pixel = 1.0 / self.pixels_per_cell();
        let mut blobs = blobs(glide, cells_per_pixel, steps_per_frame);
        for entrance in entrances(glide.now) {
            let line = waiting(glide.now, entrance, APPROACH * cells_per_pixel, WAITING_SPACING * cells_per_pixel);
            blobs.extend(line.map(|blob| Blob { lane: blob.lane.max(SLIP_LANE), front: blob.front - 0.5, ..blob }));
        }
        blobs
    }

    pub fn thing_marks(&self, road: &RoadState) -> Vec<ThingMark<Rect>> {
        super::things::marks(road, |thing| {
            let band = if let Thing::Closure { lane, .. } = thing { self.along(lane.into(), 1.0) } else { self.road };
            self.pieces(f64::from(thing.cells().to) + 0.5, self.course.cells_in(thing.cells()).into(), band)
        })
    }
}
