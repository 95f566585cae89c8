//! The driver's seat: what is around one vehicle between two steps, in metres, and where it lies in the picture.
//!
//! As in the close-up, every vehicle is within its one cell, so the gaps that one sees are those of the model.

pub mod cockpit;
pub mod landscape;
pub mod lens;
pub mod outlook;
pub mod relief;

use std::ops::Range;

use super::camera::Tick;
use super::glide::{Glide, Pose};
use super::lamps::{LampSwitch, Lamps};
use super::slips::{Slip, slips};
use super::things::is_red;
use crate::model::{RoadState, VehicleId};
use crate::scenario::Thing;
use crate::units::CELL_METRES;
use landscape::Landscape;
use relief::Relief;

/// In metres.
pub const LANE_WIDTH: f64 = 3.75;
/// In cells. A short ring ends the view sooner, so that nobody sees themselves.
pub const SIGHT: u32 = 56;

#[derive(Clone, Copy)]
pub struct SeenVehicle {
    pub pose: Pose,
    /// Metres from the eye to its middle, and from the right lane's middle to the right.
    pub ahead: f64,
    pub across: f64,
    pub lamps: Lamps,
}

#[derive(Clone, Debug)]
pub struct SeenThing {
    pub thing: Thing,
    pub is_red: bool,
    /// In metres ahead of the eye. It can begin and end out of sight.
    pub stretch: Range<f64>,
}

pub struct Surroundings {
    pub driver: SeenVehicle,
    pub vehicles: Vec<SeenVehicle>,
    /// Those who wait outside an open road, or have left it.
    pub outsiders: Vec<SeenVehicle>,
    pub things: Vec<SeenThing>,
    pub slips: Vec<Slip>,
    /// The metres ahead of an open road's start, and of its end.
    pub ends: Option<[f64; 2]>,
    pub has_meters: bool,
    pub relief: Relief,
    pub landscape: Landscape,
    pub lanes: u32,
    /// In metres.
    pub sight: f64,
}

/// From so near, a change of speed at each step would be a jolt. So a move begins at the speed of the one before,
/// as far as that keeps the vehicle clear of its neighbours, and ends exactly in its cell.
fn eased_cell(glide: &Glide, pose: &Pose) -> f64 {
    let rest = 1.0 - glide.progress;
    let way_left = glide.now.course().offset(pose.cell, pose.vehicle.cell.into()).abs();
    let most = rest.min(way_left);
    pose.cell + (pose.speed - f64::from(pose.vehicle.speed)).clamp(-most, most) * glide.progress * rest
}

impl Surroundings {
    /// Their lamps are still dark. Nothing is around a vehicle that is not on the road.
    pub fn of(glide: &Glide, id: VehicleId, steps_per_second: f64) -> Option<Self> {
        let own = glide.pose_of(id)?;
        let scenario = &glide.now.scenario;
        let course = glide.now.course();
        let eye = eased_cell(glide, &own);
        let length = f64::from(course.lap());
        let sight_in_cells = f64::from(SIGHT).min(length - 1.0);
        let sight = sight_in_cells * CELL_METRES;
        // On a short ring, the same place is both ahead and behind.
        let sightings =
            |cell: f64| [-2.0, -1.0, 0.0, 1.0].map(|lap| (course.offset(eye, cell) + lap * length) * CELL_METRES);
        let seen =
            |pose: Pose, ahead: f64| SeenVehicle { pose, ahead, across: across(pose.lane), lamps: Lamps::default() };

        let mut vehicles = Vec::new();
        for pose in glide.poses_around(eye, 2.0 * sight_in_cells).into_iter().filter(|pose| pose.vehicle.id != id) {
            let in_sight = sightings(eased_cell(glide, &pose)).into_iter().filter(|ahead| ahead.abs() <= sight);
            vehicles.extend(in_sight.map(|ahead| seen(pose, ahead)));
        }
        let outsiders = glide.outsiders_around(eye, 2.0 * sight_in_cells).into_iter();
        let outsiders = outsiders.map(|pose| seen(pose, (pose.cell - eye) * CELL_METRES)).collect();
        let mut things = Vec::new();
        for (index, &thing) in scenario.things.iter().enumerate() {
            let metres = f64::from(course.cells_in(thing.cells())) * CELL_METRES;
            let is_red = is_red(glide.governing(), index);
            let stretches = sightings(f64::from(thing.cells().from) - 0.5).map(|start| start..start + metres);
            let in_sight = stretches.into_iter().filter(|stretch| stretch.start < sight && stretch.end > -sight);
            things.extend(in_sight.map(|stretch| SeenThing { thing, is_red, stretch }));
        }
        let hills = things.iter().filter(|seen| matches!(seen.thing, Thing::Hill { .. }));
        let relief =
            Relief::of(hills.map(|hill| hill.stretch.start.max(-sight)..hill.stretch.end.min(sight)).collect());
        let pace = f64::from(scenario.top_speed(own.vehicle.kind)) * steps_per_second;
        let landscape = Landscape { eye, length, pace };
        Some(Self {
            driver: seen(own, 0.0),
            vehicles,
            outsiders,
            things,
            slips: slips(scenario).collect(),
            ends: course.is_open().then(|| [0.0, course.length()].map(|end| (end - 0.5 - eye) * CELL_METRES)),
            has_meters: scenario.meter > 0,
            relief,
            landscape,
            lanes: scenario.lanes,
            sight,
        })
    }

    /// Of a position on an open road, in metres.
    pub fn ahead(&self, position: f64) -> f64 {
        (position - self.landscape.eye) * CELL_METRES
    }

    /// The other way round.
    pub fn position(&self, ahead: f64) -> f64 {
        self.landscape.eye + ahead / CELL_METRES
    }

    /// The right edge of all asphalt so far ahead, slip roads included.
    pub fn right_edge(&self, ahead: f64) -> f64 {
        let position = self.position(ahead);
        let there = self.slips.iter().filter(|slip| slip.far_extent().contains(&position));
        across(there.map(|slip| slip.lane_at(position)).fold(0.0, f64::min) - 0.5)
    }

    /// The parts of a `stretch` of metres ahead where no slip road leaves the right edge of the road.
    pub fn unbranched(&self, stretch: Range<f64>) -> Vec<Range<f64>> {
        let mut branches: Vec<Range<f64>> = self.slips.iter().map(Slip::opening).collect();
        branches.sort_by(|one, other| one.start.total_cmp(&other.start));
        let mut parts = Vec::new();
        let mut from = stretch.start;
        for branch in branches {
            parts.push(from..self.ahead(branch.start).min(stretch.end));
            from = from.max(self.ahead(branch.end));
        }
        parts.push(from..stretch.end);
        parts.retain(|part| !part.is_empty());
        parts
    }

    /// By the same rules as in the close-up.
    pub fn light_lamps(&mut self, switch: &mut LampSwitch, road: &RoadState, tick: Tick) {
        let vehicles = self.vehicles.iter_mut().chain([&mut self.driver]);
        switch.light(vehicles.map(|seen| (seen.pose, &mut seen.lamps)), road, tick);
    }

    /// The outer edges of the left lane and of the right one.
    pub fn edges(&self) -> [f64; 2] {
        [across(f64::from(self.lanes) - 0.5), across(-0.5)]
    }

    /// Who is in the next lane, too near for the windscreen and the mirror: on the left, and on the right.
    pub fn in_blind_spots(&self) -> [Option<&SeenVehicle>; 2] {
        [1.0, -1.0].map(|side| {
            let is_in_next_lane = |other: &SeenVehicle| (other.pose.lane - self.driver.pose.lane - side).abs() < 0.5;
            self.vehicles.iter().find(|other| other.ahead.abs() < 0.8 * CELL_METRES && is_in_next_lane(other))
        })
    }
}

/// Of the middle of a lane.
pub fn across(lane: f64) -> f64 {
    -lane * LANE_WIDTH
}
