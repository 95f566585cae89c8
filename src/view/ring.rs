//! The whole road as a ring. Traffic runs clockwise, so at the top it looks as it does in the close-up.

use std::f64::consts::TAU;

use super::camera::Camera;
use super::glide::Glide;
use super::{Point, Rect, sampling, smear};
use crate::model::Lane;
use crate::scenario::Course;

/// Where vehicles would be closer than this, they are pooled in bins of this length.
const FINEST: f64 = 2.0;
/// In units of the edge.
const OUTER_VERGE: f64 = 10.0;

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

/// A vehicle, a streak or a bin on one lane, in cells.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Blob {
    pub lane: f64,
    pub front: f64,
    pub cells: f64,
    /// Of cars. Trucks have none.
    pub speed: Option<u32>,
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

    /// Of the middle of a lane.
    pub fn radius(&self, lane: f64) -> f64 {
        self.inner_radius + (lane + 0.5) * self.lane_width
    }

    /// As a canvas counts: from the right, clockwise. Cell 0 is at the top.
    pub fn angle(&self, cell: f64) -> f64 {
        (cell / self.course.length() - 0.25) * TAU
    }

    pub fn cell_at(&self, Point { x, y }: Point) -> f64 {
        self.course.wrap(((y - self.centre.y).atan2(x - self.centre.x) / TAU + 0.25) * self.course.length())
    }

    pub fn cells_per_pixel(&self) -> f64 {
        self.course.length() / (TAU * self.radius((self.lanes - 1.0) / 2.0))
    }

    /// Where the fastest car is within its move, and the close-up's frame, in half pixels.
    pub fn pose(&self, vmax: u32, progress: f64, camera: &Camera) -> [i32; 3] {
        [progress * f64::from(vmax), camera.centre, camera.span]
            .map(|cells| (2.0 * cells / self.cells_per_pixel()) as i32)
    }

    pub fn blobs(&self, glide: &Glide, steps_per_frame: f64) -> Vec<Blob> {
        let finest = FINEST * self.cells_per_pixel();
        let mut blobs = Vec::new();
        for (side, lane) in glide.now.lanes().iter().enumerate() {
            if lane.len() as f64 > self.course.length() / finest {
                self.pool(lane, side, finest, &mut blobs);
                continue;
            }
            for (index, vehicle) in lane.vehicles().enumerate() {
                // Looking up the last step is only worth it where a lane change can be seen.
                let cell = f64::from(vehicle.cell) - (1.0 - glide.progress) * f64::from(vehicle.speed);
                let (cell, across) = if finest < 3.0 {
                    let pose = glide.pose(vehicle);
                    (pose.cell, pose.lane)
                } else {
                    (cell, side as f64)
                };
                let spacing = f64::from(glide.now.gap_behind(lane, index) + 1);
                let blur = smear(f64::from(vehicle.speed) * steps_per_frame, spacing) * spacing;
                let cells = if vehicle.is_truck() {
                    (3.5 * finest).max(1.0)
                } else {
                    (1.5 * finest).min(spacing).max(finest).max(0.8).max(blur)
                };
                blobs.push(Blob {
                    lane: across,
                    front: cell + 0.5,
                    cells,
                    speed: (!vehicle.is_truck()).then_some(vehicle.speed),
                });
            }
        }
        blobs
    }

    /// Where trucks would be in most bins, they must not hide the jams.
    fn pool(&self, lane: &Lane, side: usize, cells: f64, blobs: &mut Vec<Blob>) {
        #[derive(Clone, Copy, Default)]
        struct Bin {
            vehicles: u32,
            trucks: u32,
            speeds: u32,
        }
        let mut bins = vec![Bin::default(); (self.course.length() / cells).ceil() as usize];
        let trucks_stand_out = 4 * (lane.speed_totals().trucks as usize) < bins.len();
        for vehicle in (0..lane.len()).step_by(sampling(lane.len())).map(|index| lane.vehicle(index)) {
            let bin = &mut bins[(f64::from(vehicle.cell) / cells) as usize];
            *bin = Bin {
                vehicles: bin.vehicles + 1,
                trucks: bin.trucks + u32::from(vehicle.is_truck()),
                speeds: bin.speeds + vehicle.speed,
            };
        }
        blobs.extend(bins.iter().enumerate().filter(|(_, bin)| bin.vehicles > 0).map(|(place, bin)| {
            let shows_truck = bin.trucks > 0 && (trucks_stand_out || 2 * bin.trucks > bin.vehicles);
            let speed = (!shows_truck).then(|| (2 * bin.speeds + bin.vehicles) / (2 * bin.vehicles));
            Blob { lane: side as f64, front: (place + 1) as f64 * cells, cells, speed }
        }));
    }
}
