//! Where vehicles are between two steps.

use super::camera::Tick;
use super::eased;
use super::slips::SLIP_LANE;
use crate::live::History;
use crate::model::{Lane, RAMP, RoadState, Vehicle, VehicleId};

/// More than any vehicle travels in a step, even one that is moved twice.
const LONGEST_MOVE: f64 = 32.0;
/// Up to this many steps a second an eye can follow each vehicle, however many frames are dropped.
const FASTEST_SHARP: f64 = 15.0;

pub struct Glide<'a> {
    pub before: &'a RoadState,
    pub now: &'a RoadState,
    /// From 0 at `before` to 1 at `now`.
    pub progress: f64,
    pub history: &'a History,
}

#[derive(Clone, Copy)]
pub struct Pose {
    pub vehicle: Vehicle,
    pub cell: f64,
    /// As `across` counts.
    pub lane: f64,
    pub speed: f64,
    /// In radians, while changing lane.
    pub heading: f64,
    /// It is slower than in the step before.
    pub is_braking: bool,
    /// Below 1 outside an open road.
    pub opacity: f64,
}

/// A lane's place in a picture: from 0 for the right lane leftwards, with the ramps on its right.
pub fn across(lane: usize) -> f64 {
    if lane == RAMP { SLIP_LANE } else { lane as f64 }
}

impl Pose {
    pub(super) fn still(vehicle: Vehicle) -> Self {
        Self {
            vehicle,
            cell: vehicle.cell.into(),
            lane: across(vehicle.lane),
            speed: vehicle.speed.into(),
            heading: 0.0,
            is_braking: false,
            opacity: 1.0,
        }
    }
}

/// Tells how fast the steps pass, steadily enough to blur by.
#[derive(Clone, Copy, Default)]
pub struct Shutter {
    last_time: Option<f64>,
    last_rate: f64,
    pub steps_per_second: f64,
    steps_per_frame: f64,
}

impl Shutter {
    /// Returns the steps since the last frame, if there was one.
    pub fn open(&mut self, time: f64, tick: Tick) -> Option<f64> {
        let steps = self.last_time.replace(time).map(|last| time - last);
        if !tick.is_playing {
            *self = Self { last_time: self.last_time, ..Self::default() };
        } else if let Some(steps) = steps.filter(|_| tick.seconds > 0.0) {
            // A single leap, as when skipping ahead, is no speed.
            let rate = steps.max(0.0) / tick.seconds;
            let rate = rate.min(std::mem::replace(&mut self.last_rate, rate));
            self.steps_per_second += (rate - self.steps_per_second) / 4.0;
            self.steps_per_frame += (rate * tick.seconds - self.steps_per_frame) / 4.0;
        }
        steps
    }

    /// The steps of a frame that vehicles are blurred over.
    pub fn exposure(&self) -> f64 {
        if self.steps_per_second > FASTEST_SHARP { self.steps_per_frame } else { 0.0 }
    }
}

pub(super) fn lanes_and_ramps(road: &RoadState) -> impl Iterator<Item = &Lane> + Clone {
    road.lanes().iter().chain((!road.ramp_lines().is_empty()).then(|| road.lane(RAMP)))
}

/// The cells behind the vehicle at `index` that a picture may draw its trail on.
pub(super) fn room_behind(road: &RoadState, lane: &Lane, index: usize) -> u32 {
    let gap = road.gap_behind(lane, index);
    if !road.scenario.is_open() {
        return gap;
    }
    let Vehicle { cell, lane: side, .. } = lane.vehicle(index);
    let ramp = road.scenario.ramps().find(|ramp| side == RAMP && ramp.cells.contains(cell));
    gap.min(cell - ramp.map_or(0, |ramp| ramp.cells.from))
}

/// The vehicles from `front` backwards for `cells`.
fn stretch(road: &RoadState, front: f64, cells: f64) -> impl Iterator<Item = Vehicle> {
    let front = road.course().cell_at(front.floor());
    lanes_and_ramps(road).flat_map(move |lane| {
        lane.around(lane.at_or_behind(front), Lane::behind)
            .take_while(move |it| f64::from(road.distance(it.cell, front)) <= cells)
    })
}

/// A vehicle on the road of the step before.
pub(super) fn seen_earlier(before: &RoadState, vehicle: Vehicle) -> Option<Vehicle> {
    stretch(before, vehicle.cell.into(), LONGEST_MOVE).find(|earlier| earlier.id == vehicle.id)
}

/// Up to `count` vehicles of each lane, around `cell`.
pub(super) fn nearest(road: &RoadState, cell: f64, count: usize) -> impl Iterator<Item = Vehicle> + Clone {
    lanes_and_ramps(road).flat_map(move |lane| {
        let count = count.min(lane.len());
        let middle = lane.at_or_behind(cell as u32).unwrap_or(0) + lane.len();
        (middle - count / 2..).take(count).map(|index| lane.vehicle(index % lane.len()))
    })
}

impl Glide<'_> {
    /// The road whose lights govern the move on show, so that nobody seems to run a red one.
    pub fn governing(&self) -> &RoadState {
        if self.progress < 1.0 && self.before.scenario.things == self.now.scenario.things {
            self.before
        } else {
            self.now
        }
    }

    pub fn time(&self) -> f64 {
        self.before.step as f64 + self.progress * (self.now.step - self.before.step) as f64
    }

    pub fn pose(&self, vehicle: Vehicle) -> Pose {
        let is_new = !self.now.roster().still_has(self.before.roster().track(vehicle.id));
        let moving = match is_new {
            true => self.entering(vehicle),
            false => seen_earlier(self.before, vehicle).map(|earlier| self.between(earlier, vehicle)),
        };
        moving.unwrap_or_else(|| Pose::still(vehicle))
    }

    pub(super) fn between(&self, earlier: Vehicle, vehicle: Vehicle) -> Pose {
        // Drivers change lane before they move, so the swerve is over early in the step.
        let swerve = (self.progress / 0.7).min(1.0);
        let sideways = across(vehicle.lane) - across(earlier.lane);
        // The road may have been opened since, or closed.
        let moved = f64::from(self.before.distance(earlier.cell, vehicle.cell));
        Pose {
            vehicle,
            cell: f64::from(vehicle.cell) - (1.0 - self.progress) * moved,
            lane: across(earlier.lane) + sideways * eased(swerve),
            speed: f64::from(earlier.speed) + self.progress * (f64::from(vehicle.speed) - f64::from(earlier.speed)),
            heading: -sideways * 1.5 * swerve * (1.0 - swerve),
            is_braking: vehicle.speed < earlier.speed,
            opacity: 1.0,
        }
    }

    pub fn pose_of(&self, id: VehicleId) -> Option<Pose> {
        self.now.find(id).map(|vehicle| self.pose(vehicle))
    }

    pub fn poses_around(&self, centre: f64, span: f64) -> Vec<Pose> {
        let reach = span / 2.0 + 3.0;
        let near = stretch(self.now, centre + reach + LONGEST_MOVE, 2.0 * reach + LONGEST_MOVE)
            .map(|vehicle| self.pose(vehicle));
        near.filter(|pose| self.now.course().offset(centre, pose.cell).abs() <= reach).collect()
    }
}
