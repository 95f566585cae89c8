//! The selected vehicle, with its driver's reasons and the sub-steps on show.
//!
//! Words and picture both come from one inspection of one moment, so they cannot describe different steps.

use serde::Serialize;

use super::glide::{Glide, nearest};
use super::hand_on::Hold;
use crate::live::LiveRoad;
use crate::model::explain::{Explanation, GapTest};
use crate::model::walkthrough::{SubStep, Walkthrough};
use crate::model::{RoadState, Vehicle, VehicleId};

/// On each lane.
const MOST_CANDIDATES: usize = 2000;

#[derive(Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Inspection {
    pub vehicle: Vehicle,
    /// Left out while the road runs, and while sub-steps are on show.
    pub explanation: Option<Explanation>,
    /// Of the coming step, if any is done on screen.
    pub sub_steps: Vec<SubStep>,
    pub sub_steps_done: usize,
}

#[derive(Default)]
pub struct Selection {
    pub vehicle: Option<VehicleId>,
    hold: Hold,
    /// Of the road, when what follows was worked out.
    revision: u32,
    gap: Option<GapTest>,
    road_when_deciding: Option<RoadState>,
    walkthrough: Walkthrough,
    sub_steps_done: usize,
}

impl Selection {
    pub fn of(vehicle: Option<VehicleId>, live: &LiveRoad) -> Self {
        Self { vehicle, hold: Hold::of(vehicle, &live.now().road), revision: live.revision(), ..Self::default() }
    }

    /// Passes on to another vehicle if this one has left.
    pub fn keep_up(&mut self, live: &LiveRoad) {
        self.vehicle = self.hold.hand_on(self.vehicle, live);
    }

    fn is_current(&self, live: &LiveRoad) -> bool {
        self.revision == live.revision()
    }

    /// Shows the road after `done` sub-steps of the coming step.
    pub fn walk(&mut self, live: &LiveRoad, done: usize) {
        self.keep_up(live);
        if !self.is_current(live) || self.walkthrough.sub_steps.is_empty() {
            let walkthrough = live.now().road.walk_through_step(self.vehicle.unwrap_or_default());
            *self = Self { walkthrough, ..Self::of(self.vehicle, live) };
        }
        self.sub_steps_done = done.min(self.walkthrough.sub_steps.len());
    }

    pub fn inspect(&mut self, live: &LiveRoad, is_playing: bool) -> Option<Inspection> {
        self.keep_up(live);
        let road = &live.now().road;
        let vehicle = self.vehicle.and_then(|id| road.find(id));
        if is_playing || !self.is_current(live) {
            *self = Self::of(vehicle.map(|vehicle| vehicle.id), live);
        }
        let vehicle = vehicle?;
        let done = self.sub_steps_done;
        let explanation = (!is_playing && done == 0).then(|| road.explain(vehicle.id)).flatten();
        self.gap = explanation.as_ref().and_then(|explanation| explanation.deciding_gap).filter(|_| !vehicle.broken);
        self.road_when_deciding = explanation.as_ref().and_then(|_| road.when_deciding(vehicle.lane));
        let sub_steps = if done > 0 { self.walkthrough.sub_steps.clone() } else { Vec::new() };
        let vehicle = done.checked_sub(1).map_or(vehicle, |last| sub_steps[last].after);
        Some(Inspection { vehicle, explanation, sub_steps, sub_steps_done: done })
    }

    /// The gap that the last inspection turned on, once the picture has arrived at its moment.
    pub fn gap(&self, live: &LiveRoad, progress: f64) -> Option<GapTest> {
        self.gap.filter(|_| self.is_current(live) && progress == 1.0)
    }

    /// The two roads between which the picture is.
    pub fn glide<'a>(&'a self, live: &'a LiveRoad, progress: f64) -> Glide<'a> {
        let present = &live.now().road;
        let last_step = present.step.checked_sub(1).and_then(|step| live.history().at(step));
        let after = |done: usize| done.checked_sub(1).map_or(present, |last| &self.walkthrough.pictures[last]);
        let (before, now) = match (self.is_current(live), self.sub_steps_done, &self.road_when_deciding) {
            (true, done @ 1.., _) => (after(done - 1), after(done)),
            (true, 0, Some(later)) => (later, later),
            _ => (last_step.map_or(present, |snapshot| &snapshot.road), present),
        };
        Glide { before, now, progress, history: live.history() }
    }
}

/// The driver nearest to `cell` who wants to change lane and cannot, a car if possible. Failing that, the nearest.
pub fn stuck_driver(road: &RoadState, cell: f64) -> Option<VehicleId> {
    let distance = |vehicle: &Vehicle| road.course().offset(cell, vehicle.cell.into()).abs();
    let mut nearest: Vec<Vehicle> = nearest(road, cell, MOST_CANDIDATES).collect();
    nearest.sort_by(|a, b| a.is_truck().cmp(&b.is_truck()).then(distance(a).total_cmp(&distance(b))));
    let stuck = road.stuck_drivers(nearest.iter().copied()).next();
    stuck.map(|driver| driver.id).or(nearest.first().map(|vehicle| vehicle.id))
}

/// The vehicle that is `places` further along the road than `from`, or else the last one that way.
pub fn neighbour(road: &RoadState, from: VehicleId, places: i32) -> Option<VehicleId> {
    let mut order: Vec<Vehicle> = nearest(road, road.find(from)?.cell.into(), MOST_CANDIDATES).collect();
    order.sort_by_key(|vehicle| vehicle.cell);
    let position = order.iter().position(|vehicle| vehicle.id == from)? as i64 + i64::from(places);
    let count = order.len() as i64;
    let position = if road.scenario.is_open() { position.clamp(0, count - 1) } else { position.rem_euclid(count) };
    Some(order[position as usize].id)
}
