//! The close-up: where a stretch of the lanes, its vehicles and its marks lie on the canvas.
//!
//! Every vehicle is drawn within its one cell, so the gaps on screen are the gaps that drivers see.

use serde::Serialize;

use super::camera::Camera;
use super::glide::{Glide, Pose, across, room_behind};
use super::lamps::Lamps;
use super::slips::{Slip, overlap, slips};
use super::{Point, Rect, rect, smear};
use crate::model::criterion::Reading;
use crate::model::explain::GapTest;
use crate::model::{RoadState, VehicleId};
use crate::scenario::{Course, Scenario};

/// Pixels per cell, unless the lanes are lower than that or the picture is narrow.
const USUAL_CELL: f64 = 40.0;
/// A view shows a plug and a few cars behind it. On a phone it shows fewer cells, so that these stay large.
const FEWEST_CELLS: f64 = 24.0;
const FEWEST_CELLS_ON_A_PHONE: f64 = 15.0;
const SMALLEST_CELL: f64 = 25.0;
/// A lane's height in cells, at most. The land gets what is left.
const TALLEST_LANE: f64 = 1.4;
const FINGERTIP: f64 = 22.0;
/// In pixels a second. Trees that pass faster would flicker, and fade away until twice this speed.
const FASTEST_SCENERY: f64 = 1800.0;
/// The same for a viewer who wants little motion.
const FASTEST_STILL_SCENERY: f64 = 20.0;

#[derive(Clone, Copy, Default)]
pub struct Layout {
    /// With the land on either side.
    pub picture: Rect,
    /// All the lanes.
    pub road: Rect,
    pub lanes: f64,
    pub course: Course,
    pub centre: f64,
    /// Pixels per cell.
    pub cell: f64,
}

/// Of a vehicle, in pixels.
#[derive(Clone, Copy, PartialEq)]
pub struct Body {
    pub length: f64,
    pub width: f64,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Sizes {
    pub car: Body,
    pub member: Body,
    pub truck: Body,
    pub cone: f64,
}

/// How the ground moves in the picture.
#[derive(Clone, Copy)]
pub struct Motion {
    /// The cells by which it may shift from one frame to the next.
    pub pace: f64,
    /// How much is seen of what slides past, from 0 to 1.
    pub scenery: f64,
    /// The viewer wants little motion.
    pub is_still: bool,
}

/// What lies at a point.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Place {
    /// The nearest lane and cell.
    pub lane: usize,
    pub cell: u32,
    pub is_on_road: bool,
    /// Where ramps run.
    pub is_beside_right_lane: bool,
    /// The vehicle within a fingertip.
    pub grip: Option<Grip>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Grip {
    pub id: VehicleId,
    /// Pixels from the point to the middle of the vehicle.
    pub offset: f64,
}

/// A gap that a driver needs, against the one there is.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct GapMark {
    pub test: GapTest,
    pub needed: Rect,
    pub available: Rect,
}

/// Cars that pass too fast to be told apart are drawn as a streak back to the one behind.
#[derive(Clone, Copy)]
pub struct Sprite {
    pub pose: Pose,
    pub at: Point,
    pub smear: f64,
    /// In pixels.
    pub streak: f64,
    pub lamps: Lamps,
}

/// The part of a picture that the lanes may take. Above them stand the words, and below, given room, the distance posts.
pub fn room_for_lanes(picture: Rect, lanes: u32, boldness: f64) -> Rect {
    let height = picture.height / boldness;
    let above = boldness * (0.26 * height).clamp(27.0, 42.0).min(0.42 * height);
    let below = boldness * (0.3 * (height - 40.0 - 17.0 * f64::from(lanes.max(2)))).clamp(4.0, 30.0);
    rect(picture.x, picture.y + above, picture.width, (picture.height - above - below).max(4.0))
}

/// The same for a road with slip roads, which run where the posts would stand.
fn room_beside_slips(picture: Rect, lanes: u32, boldness: f64) -> Rect {
    let room = room_for_lanes(picture, lanes, boldness);
    let rows = f64::from(lanes) + 1.0;
    let height = picture.y + picture.height - room.y;
    Rect { height: room.height.min(height * f64::from(lanes) / (rows + 0.45)), ..room }
}

impl Layout {
    /// The part of a picture that a road's lanes may take.
    pub fn room(picture: Rect, scenario: &Scenario, boldness: f64) -> Rect {
        let room = if slips(scenario).next().is_some() { room_beside_slips } else { room_for_lanes };
        room(picture, scenario.lanes, boldness)
    }

    /// The cells that suit the `room` for the lanes when nobody has zoomed.
    pub fn natural_span(room: Rect, lanes: u32, boldness: f64) -> f64 {
        let cell = (room.height / f64::from(lanes.max(2))).min(USUAL_CELL * boldness);
        let fewest = (room.width / SMALLEST_CELL).clamp(FEWEST_CELLS_ON_A_PHONE, FEWEST_CELLS);
        (room.width / cell.max(4.0)).max(fewest)
    }

    pub fn new(picture: Rect, boldness: f64, camera: &Camera, road: &RoadState) -> Self {
        let lanes = f64::from(road.scenario.lanes);
        let room = Self::room(picture, &road.scenario, boldness);
        let natural_cell = room.width / Self::natural_span(room, road.scenario.lanes, boldness);
        let height = room.height.min(lanes * TALLEST_LANE * natural_cell).floor();
        let lanes_area = rect(room.x, (room.y + (room.height - height) / 2.0).round(), room.width, height);
        let cell = room.width / camera.span;
        Self { picture, road: lanes_area, lanes, course: road.course(), centre: camera.centre, cell }
    }

    /// The scale of markings, rails and marks, in pixels.
    pub fn edge_unit(&self) -> f64 {
        (self.verges()[0].height / 42.0).clamp(0.5, 1.3)
    }

    /// On screen a frame can be dropped, which the markings must allow for. In a film none is.
    pub fn motion(&self, camera: &Camera, is_filming: bool, is_still: bool) -> Motion {
        let fastest = if is_still { FASTEST_STILL_SCENERY } else { FASTEST_SCENERY };
        let scenery = (2.0 - camera.speed.abs() * self.cell / fastest).clamp(0.0, 1.0);
        Motion { pace: camera.pace * if is_filming { 1.0 } else { 1.5 }, scenery, is_still }
    }

    pub fn lane_height(&self) -> f64 {
        self.road.height / self.lanes
    }

    /// Of the middle of a cell.
    pub fn x(&self, cell: f64) -> f64 {
        self.road.x + self.road.width / 2.0 + self.course.offset(self.centre, cell) * self.cell
    }

    /// The right lane is at the bottom, as it is for a driver heading right.
    pub fn y(&self, lane: f64) -> f64 {
        self.road.y + (self.lanes - 0.5 - lane) * self.lane_height()
    }

    /// Vehicles are as large as a cell, unless the lane is too narrow. Far out, trucks and members keep their shapes.
    pub fn sizes(&self) -> Sizes {
        let lane = self.lane_height();
        let size = self.cell.min(1.3 * lane);
        Sizes {
            car: Body { length: 0.88 * size, width: (0.45 * size).max((0.4 * lane).min(6.0)) },
            member: Body { length: (0.94 * size).max(7.0), width: (0.58 * size).max((0.6 * lane).min(11.0)) },
            truck: Body { length: (0.98 * size).max(10.0), width: (0.62 * size).max((0.75 * lane).min(15.0)) },
            cone: (0.22 * lane).clamp(3.0, 12.0),
        }
    }

    /// The position that is so far across the picture.
    pub fn position_at(&self, x: f64) -> f64 {
        self.centre + (x - self.x(self.centre)) / self.cell
    }

    /// As `y` counts lanes.
    pub(super) fn lane_at(&self, y: f64) -> f64 {
        self.lanes - 0.5 - (y - self.road.y) / self.lane_height()
    }

    /// The positions in view, and one more on either side.
    pub fn in_view(&self) -> std::ops::Range<f64> {
        self.position_at(self.road.x) - 1.0..self.position_at(self.road.x + self.road.width) + 1.0
    }

    pub fn slips_in_view(&self, scenario: &Scenario) -> Vec<Slip> {
        slips(scenario).filter(|slip| !overlap(slip.far_extent(), &self.in_view()).is_empty()).collect()
    }

    pub fn place_at(&self, point: Point, sprites: &[Sprite]) -> Place {
        let lane = self.lane_at(point.y) + 0.5;
        let cell = self.position_at(point.x);
        let is_between_ends = !self.course.is_open() || (-0.5..self.course.length() - 0.5).contains(&cell);
        let distance = |sprite: &&Sprite| (sprite.at.x - point.x).abs().max((sprite.at.y - point.y).abs());
        let near = sprites.iter().filter(|sprite| distance(sprite) <= (0.7 * self.cell).max(FINGERTIP));
        let nearest = near.min_by(|a, b| distance(a).total_cmp(&distance(b)));
        Place {
            lane: lane.min(self.lanes - 1.0) as usize,
            cell: self.course.cell_at(cell),
            is_on_road: is_between_ends && (-0.2..self.lanes + 0.2).contains(&lane),
            is_beside_right_lane: lane < 0.0,
            grip: nearest.map(|sprite| Grip { id: sprite.pose.vehicle.id, offset: sprite.at.x - point.x }),
        }
    }

    pub fn sprites(&self, glide: &Glide, camera: &Camera) -> Vec<Sprite> {
        let steps = camera.shutter.exposure();
        let sprite = |pose: Pose| {
            let lane = glide.now.lane(pose.vehicle.lane);
            let behind = lane.at_or_behind(pose.vehicle.cell).map_or(0, |index| room_behind(glide.now, lane, index));
            let spacing = f64::from(behind + 1);
            let shift = if steps > 0.0 && !pose.vehicle.is_truck() { pose.speed * steps - camera.pace } else { 0.0 };
            let at = Point { x: self.x(pose.cell), y: self.y(pose.lane) };
            Sprite { pose, at, smear: smear(shift, spacing), streak: spacing * self.cell, lamps: Lamps::default() }
        };
        // A streak reaches into the view from a car that is beyond it.
        let beyond = (4.0 * steps * f64::from(glide.now.scenario.vmax)).min(camera.span);
        glide.poses_around(camera.centre, camera.span + 2.0 * beyond).into_iter().map(sprite).collect()
    }

    /// Of those who wait outside an open road, or have left it.
    pub fn outsiders(&self, glide: &Glide, camera: &Camera) -> Vec<Sprite> {
        let sprite = |pose: Pose| {
            let at = Point { x: self.x(pose.cell), y: self.y(pose.lane) };
            Sprite { pose, at, smear: 0.0, streak: 0.0, lamps: Lamps::default() }
        };
        // At a speed that blurs, those who leave would only flicker.
        let is_steady = |pose: &Pose| pose.speed == 0.0 || camera.shutter.exposure() == 0.0;
        glide.outsiders_around(camera.centre, camera.span).into_iter().filter(is_steady).map(sprite).collect()
    }

    /// The parts of the view that `cells` behind `front` cover. A long stretch can show at both ends.
    pub(super) fn areas(&self, front: f64, cells: f64) -> impl Iterator<Item = Rect> + use<> {
        let Rect { x, y, width, height } = self.road;
        let reach = (cells + 1.0) * self.cell;
        let ends = [0.0, self.course.lap().into()].map(|lap| self.x(front) + (lap + 0.5) * self.cell);
        let spans = ends.into_iter().map(move |to| ((to - reach).max(x - 9.0), to.min(x + width + 9.0)));
        spans
            .filter(move |&(from, to)| to > x && from < x + width)
            .map(move |(from, to)| rect(from, y, to - from, height))
    }

    /// `cells` cells of a lane, from the one after `start` on. They run backwards if negative.
    pub fn cells_from(&self, start: f64, cells: f64, lane: f64) -> Rect {
        let edge = self.x(start) + 0.5f64.copysign(cells) * self.cell;
        let far = (edge + cells * self.cell).clamp(self.road.x - 9.0, self.road.x + self.road.width + 9.0);
        let height = 0.72 * self.lane_height();
        rect(edge.min(far), self.y(lane) - height / 2.0, (far - edge).abs(), height)
    }

    pub fn gap_mark(&self, pose: &Pose, test: GapTest) -> GapMark {
        let lane = if test.reading == Reading::GapAhead { pose.lane } else { across(test.to_lane) };
        let direction = if test.reading == Reading::GapBack { -1.0 } else { 1.0 };
        let area = |cells: i32| self.cells_from(pose.cell, direction * f64::from(cells.max(0)), lane);
        let alongside = self.cells_from(pose.cell - 1.0, 1.0, lane);
        GapMark {
            test,
            needed: if test.available < 0 { alongside } else { area(test.needed) },
            available: area(test.available),
        }
    }
}
