//! The close-up: where a stretch of the lanes, its vehicles and its marks lie on the canvas.
//!
//! Every vehicle is drawn within its one cell, so the gaps on screen are the gaps that drivers see.

use serde::Serialize;

use super::camera::Camera;
use super::glide::{Glide, Pose};
use super::{Point, Rect, rect, smear};
use crate::measure::plugs::{Platoon, Plug};
use crate::model::criterion::Reading;
use crate::model::explain::GapTest;
use crate::model::{RoadState, VehicleId};
use crate::scenario::Course;

/// Pixels per cell, as a share of a lane's height and at most.
const CELL_PER_LANE: f64 = 0.8;
const LARGEST_CELL: f64 = 32.0;
/// A plug, and a few cars behind it.
const FEWEST_CELLS: f64 = 24.0;
const FINGERTIP: f64 = 22.0;

#[derive(Clone, Copy, Default)]
pub struct Layout {
    /// All the lanes.
    pub road: Rect,
    pub lanes: f64,
    pub course: Course,
    pub centre: f64,
    /// Pixels per cell.
    pub cell: f64,
}

/// What lies at a point.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Place {
    /// The nearest lane and cell.
    pub lane: usize,
    pub cell: u32,
    pub is_on_road: bool,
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

/// A platoon, as far as it is in view.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct PlatoonMark {
    pub area: Rect,
    pub cars: u32,
    pub is_sealed: bool,
    pub plug: Option<PlugMark>,
}

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct PlugMark {
    pub area: Rect,
    pub plug: Plug,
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
}

impl Layout {
    /// The cells that suit an `area` when nobody has zoomed.
    pub fn natural_span(area: Rect, lanes: u32, boldness: f64) -> f64 {
        let cell = (CELL_PER_LANE * area.height / f64::from(lanes.max(2))).min(LARGEST_CELL * boldness);
        (area.width / cell.max(4.0)).max(FEWEST_CELLS)
    }

    pub fn new(area: Rect, camera: &Camera, road: &RoadState) -> Self {
        let lanes = f64::from(road.scenario.lanes);
        let course = road.course();
        let height = area.height * (lanes * 0.62).min(1.0);
        let road = rect(area.x, area.y + (area.height - height) / 2.0, area.width, height);
        Self { road, lanes, course, centre: camera.centre, cell: area.width / camera.span }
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

    /// The size at which vehicles are drawn: that of a cell, unless the lane is too narrow.
    pub fn sprite_size(&self) -> f64 {
        self.cell.min(1.3 * self.lane_height())
    }

    pub fn place_at(&self, point: Point, sprites: &[Sprite]) -> Place {
        let lane = self.lanes - (point.y - self.road.y) / self.lane_height();
        let cell = self.centre + (point.x - self.x(self.centre)) / self.cell;
        let distance = |sprite: &&Sprite| (sprite.at.x - point.x).abs().max((sprite.at.y - point.y).abs());
        let near = sprites.iter().filter(|sprite| distance(sprite) <= (0.7 * self.cell).max(FINGERTIP));
        let nearest = near.min_by(|a, b| distance(a).total_cmp(&distance(b)));
        Place {
            lane: lane.min(self.lanes - 1.0) as usize,
            cell: self.course.cell_at(cell),
            is_on_road: (-0.2..self.lanes + 0.2).contains(&lane),
            grip: nearest.map(|sprite| Grip { id: sprite.pose.vehicle.id, offset: sprite.at.x - point.x }),
        }
    }

    pub fn sprites(&self, glide: &Glide, camera: &Camera) -> Vec<Sprite> {
        let steps = camera.shutter.steps_per_frame;
        let sprite = |pose: Pose| {
            let lane = &glide.now.lanes()[pose.vehicle.lane];
            let behind = lane.at_or_behind(pose.vehicle.cell).map_or(0, |index| glide.now.gap_behind(lane, index));
            let spacing = f64::from(behind + 1);
            let shift = if steps > 0.0 && !pose.vehicle.is_truck() { pose.speed * steps - camera.pace } else { 0.0 };
            let at = Point { x: self.x(pose.cell), y: self.y(pose.lane) };
            Sprite { pose, at, smear: smear(shift, spacing), streak: spacing * self.cell }
        };
        // A streak reaches into the view from a car that is beyond it.
        let beyond = (4.0 * steps * f64::from(glide.now.scenario.vmax)).min(camera.span);
        glide.poses_around(camera.centre, camera.span + 2.0 * beyond).into_iter().map(sprite).collect()
    }

    /// The parts of the view that `cells` behind `front` cover. A long stretch can show at both ends.
    pub(super) fn areas(&self, front: f64, cells: f64) -> impl Iterator<Item = Rect> + use<> {
        let Rect { x, y, width, height } = self.road;
        let reach = (cells + 1.0) * self.cell;
        let ends = [0.0, self.course.length()].map(|lap| self.x(front) + (lap + 0.5) * self.cell);
        let spans = ends.into_iter().map(move |to| ((to - reach).max(x - 9.0), to.min(x + width + 9.0)));
        spans
            .filter(move |&(from, to)| to > x && from < x + width)
            .map(move |(from, to)| rect(from, y, to - from, height))
    }

    /// Those of most interest first, so that their labels get a place.
    pub fn marks(&self, glide: &Glide, platoons: &[Platoon]) -> Vec<PlatoonMark> {
        let is_near = |platoon: &&Platoon| {
            let reach = f64::from(platoon.extent + 32) + self.road.width / self.cell / 2.0;
            self.course.offset(self.centre, platoon.truck.cell.into()).abs() < reach
        };
        let mut near: Vec<&Platoon> = platoons.iter().filter(is_near).collect();
        near.sort_by_key(|platoon| std::cmp::Reverse(platoon.interest()));
        let cell_of = |id: VehicleId| glide.pose_of(id).map(|pose| pose.cell);
        let mut marks = Vec::new();
        for platoon in near {
            let Some(front) = cell_of(platoon.truck.id) else { continue };
            let width_of = |plug: Plug| {
                plug.partner
                    .and_then(cell_of)
                    .map_or(plug.width.into(), |rear| self.course.offset(rear, front).max(0.0))
            };
            let plug =
                platoon.plug.and_then(|plug| Some(PlugMark { area: self.areas(front, width_of(plug)).next()?, plug }));
            for area in self.areas(front, platoon.extent.into()) {
                let plug =
                    plug.filter(|mark| mark.area.x < area.x + area.width && area.x < mark.area.x + mark.area.width);
                marks.push(PlatoonMark { area, cars: platoon.cars, is_sealed: platoon.is_sealed, plug });
            }
        }
        marks
    }

    /// `cells` cells of a lane, from the one after `start` on. They run backwards if negative.
    pub fn cells_from(&self, start: f64, cells: f64, lane: f64) -> Rect {
        let edge = self.x(start) + 0.5f64.copysign(cells) * self.cell;
        let far = (edge + cells * self.cell).clamp(self.road.x - 9.0, self.road.x + self.road.width + 9.0);
        let height = 0.72 * self.lane_height();
        rect(edge.min(far), self.y(lane) - height / 2.0, (far - edge).abs(), height)
    }

    pub fn gap_mark(&self, pose: &Pose, test: GapTest) -> GapMark {
        let lane = if test.reading == Reading::GapAhead { pose.lane } else { test.to_lane as f64 };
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
