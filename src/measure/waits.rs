//! How long the first car behind a truck is held there before it changes lane.

use serde::{Deserialize, Serialize};

use super::histogram::Histogram;
use super::plugs::PlugTracker;
use super::tally::{Count, Tally};
use crate::model::{PerVehicle, Road, Tracked};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Waits {
    /// The car changed lane.
    pub finished: Histogram,
    /// The truck left the lane or the road, another vehicle came between them, or both reached a bottleneck.
    pub interrupted: Histogram,
    /// The car was still waiting at the end.
    pub unfinished: Histogram,
}

impl Waits {
    pub fn add(&mut self, other: &Self) {
        self.finished.add(&other.finished);
        self.interrupted.add(&other.interrupted);
        self.unfinished.add(&other.unfinished);
    }

    pub fn total(&self) -> u64 {
        self.finished.total() + self.interrupted.total() + self.unfinished.total()
    }
}

#[derive(Clone, Copy)]
struct Wait {
    car: Tracked,
    steps: u32,
}

#[derive(Clone, Default)]
pub(super) struct WaitTimer {
    /// For each truck.
    behind: PerVehicle<Option<Wait>>,
    /// The last step in which the vehicle changed lane.
    changed_in: PerVehicle<u64>,
}

impl WaitTimer {
    pub fn observe(&mut self, road: &Road, marks: &PlugTracker, tally: &mut Tally, waits: &mut Waits) {
        for departure in &road.turnover().departures {
            if let Some(Some(wait)) = self.behind.get(departure.vehicle.id) {
                waits.interrupted.record(wait.steps.saturating_add(1));
                tally.add(Count::StepsWaited, 1u32);
                tally.add(Count::WaitsEnded, 1u32);
            }
        }
        self.behind.follow(road.roster());
        self.changed_in.follow(road.roster());
        road.changes().iter().for_each(|change| self.changed_in[change.vehicle] = road.step);
        for lane in road.lanes() {
            for (index, truck) in lane.trucks() {
                let follower = lane.vehicle(lane.behind(index));
                let gap = lane.gap(lane.behind(index));
                let is_to_blame =
                    road.sees_leader(lane, lane.behind(index)) && !marks.is_excused(truck.id) && !follower.broken;
                let slot = &mut self.behind[truck.id];
                if let Some(wait) = slot {
                    wait.steps = wait.steps.saturating_add(1);
                    tally.add(Count::StepsWaited, 1u32);
                    let is_there = road.roster().still_has(wait.car);
                    let changed_lane = is_there && self.changed_in[wait.car.id] == road.step;
                    if changed_lane || !is_there || wait.car.id != follower.id || !is_to_blame {
                        if changed_lane { &mut waits.finished } else { &mut waits.interrupted }.record(wait.steps);
                        tally.add(Count::WaitsEnded, 1u32);
                        *slot = None;
                    }
                }
                let hope = (follower.speed + 1).min(road.scenario.top_speed_at(follower.cell, follower.kind));
                let is_held = is_to_blame && !follower.is_truck() && gap < hope;
                if slot.is_none() && is_held {
                    *slot = Some(Wait { car: road.roster().track(follower.id), steps: 0 });
                }
            }
        }
    }

    pub fn ongoing(&self) -> impl Iterator<Item = u32> + '_ {
        self.behind.values().flatten().map(|wait| wait.steps.max(1))
    }
}
