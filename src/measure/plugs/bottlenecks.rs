//! Finds the queues that things and breakdowns cause, so that no truck is blamed for them.
//!
//! A vehicle joins a queue by crawling at a bottleneck, or close behind one that is in the queue. It leaves by getting
//! past the bottleneck, or by not crawling for a while.

use serde::Serialize;

use crate::model::{RoadState, Vehicle, VehicleId};
use crate::scenario::{DriverKind, MOST_THINGS, Scenario, Stretch, Thing};

/// Steps for which a vehicle stays in a queue after it last crawled. Queues move in waves.
const LATELY: u8 = 30;
/// Fewer vehicles are not worth the name of a queue.
const SHORTEST_QUEUE: u32 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Cause {
    /// By its position among the scenario's things.
    Thing {
        index: usize,
    },
    Breakdown {
        id: VehicleId,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Bottleneck {
    pub cause: Cause,
    /// In the queue behind it.
    pub vehicles: u32,
}

#[derive(Clone, Copy, PartialEq)]
struct Site {
    cause: Cause,
    /// The thing's or the broken vehicle's own cells, and those in which crawling is put down to it.
    cells: Stretch,
    grip: Stretch,
    /// A hill slows cars only through the trucks, which therefore keep the blame.
    excuses_trucks: bool,
}

#[derive(Clone, Copy, Default)]
struct Membership {
    /// A position among the sites. It counts while there are steps left.
    site: u8,
    steps_left: u8,
    is_excused: bool,
}

#[derive(Clone, Default)]
pub(super) struct Bottlenecks {
    sites: Vec<Site>,
    /// By id. Empty on a road without sites.
    members: Vec<Membership>,
    pub largest: Option<Bottleneck>,
}

/// How far ahead of a bottleneck drivers brake for it.
fn reach(scenario: &Scenario) -> u32 {
    (2 * scenario.vmax).min(scenario.length / 4)
}

fn sites_of(road: &RoadState) -> Vec<Site> {
    let scenario = &road.scenario;
    let (length, reach) = (scenario.length, reach(scenario));
    let site = |cause: Cause, cells: Stretch, gripped: u32, excuses_trucks: bool| {
        let from = (cells.from + length - reach) % length;
        let grip = Stretch { from, to: (from + (reach + gripped).min(length) - 1) % length };
        Site { cause, cells, grip, excuses_trucks }
    };
    let slows_trucks = |speed: u32| speed < scenario.top_speed(DriverKind::Truck) && road.has_trucks();
    let things = scenario.things.iter().enumerate().filter_map(|(index, thing)| {
        let (cause, cells) = (Cause::Thing { index }, thing.cells());
        let count = cells.cell_count(length);
        match *thing {
            Thing::Closure { .. } => Some(site(cause, cells, count, true)),
            // A limit holds traffic up where it begins. Farther in, a jam is just a jam.
            Thing::Limit { speed, .. } if speed < scenario.vmax => Some(site(cause, cells, count.min(reach), true)),
            Thing::Hill { speed, .. } if slows_trucks(speed) => Some(site(cause, cells, count, false)),
            Thing::Light { red: 1.., .. } => Some(site(cause, cells, 0, true)),
            _ => None,
        }
    });
    let broken = road.broken_down().take(MOST_THINGS);
    let breakdowns =
        broken.map(|it| site(Cause::Breakdown { id: it.id }, Stretch { from: it.cell, to: it.cell }, 1, true));
    things.chain(breakdowns).collect()
}

/// Slower than a truck on an open road ever is.
fn crawls(scenario: &Scenario, vehicle: Vehicle) -> bool {
    vehicle.speed == 0 || vehicle.speed + 1 < scenario.top_speed(DriverKind::Truck)
}

impl Bottlenecks {
    pub fn observe(&mut self, road: &RoadState) {
        self.follow_sites(road);
        if self.sites.is_empty() {
            return;
        }
        let scenario = &road.scenario;
        for lane in road.lanes() {
            // From the front, so that a whole row joins in one step.
            for index in (0..lane.len()).rev() {
                let vehicle = lane.vehicle(index);
                let leader = (road.gap(lane, index) <= scenario.vmax).then(|| lane.vehicle(lane.ahead_of(index)));
                let leader = leader.filter(|_| road.sees_leader(lane, index));
                self.members[vehicle.id.index()] = self.membership(road, vehicle, leader);
            }
        }
        self.count(road);
    }

    fn site_of(&self, id: VehicleId) -> Option<usize> {
        self.members.get(id.index()).filter(|member| member.steps_left > 0).map(|member| member.site.into())
    }

    fn membership(&self, road: &RoadState, vehicle: Vehicle, leader: Option<Vehicle>) -> Membership {
        let (scenario, old) = (&road.scenario, self.members[vehicle.id.index()]);
        let is_not_past = |&site: &usize| {
            let Stretch { to, .. } = self.sites[site].grip;
            !(1..=reach(scenario)).contains(&road.distance(to, vehicle.cell))
        };
        let gripping = || self.sites.iter().position(|site| site.grip.contains(vehicle.cell));
        let joined =
            crawls(scenario, vehicle).then(|| gripping().or_else(|| self.site_of(leader?.id).filter(is_not_past)));
        let (site, steps_left) = match (joined.flatten(), self.site_of(vehicle.id).filter(is_not_past)) {
            (Some(site), _) => (site, LATELY),
            (None, Some(site)) => (site, old.steps_left - 1),
            (None, None) => (0, 0),
        };
        // Under such a limit, cars would be no faster without the trucks.
        let is_limited = scenario.top_speed_at(vehicle.cell, DriverKind::Car) <= scenario.top_speed(DriverKind::Truck);
        let is_excused = vehicle.broken || is_limited || (steps_left > 0 && self.sites[site].excuses_trucks);
        Membership { site: site as u8, steps_left, is_excused }
    }

    fn count(&mut self, road: &RoadState) {
        let mut queued = [0; 2 * MOST_THINGS];
        for vehicle in road.vehicles().filter(|vehicle| !vehicle.broken) {
            let behind = self.site_of(vehicle.id).filter(|&site| !self.sites[site].cells.contains(vehicle.cell));
            behind.into_iter().for_each(|site| queued[site] += 1);
        }
        let all = self.sites.iter().zip(queued).map(|(site, vehicles)| Bottleneck { cause: site.cause, vehicles });
        self.largest = all.filter(|it| it.vehicles >= SHORTEST_QUEUE).max_by_key(|it| it.vehicles);
    }

    /// A queue outlasts a change of the road if its site does, whatever number that has now.
    fn follow_sites(&mut self, road: &RoadState) {
        let sites = sites_of(road);
        self.members.resize(if sites.is_empty() { 0 } else { road.id_bound() }, Membership::default());
        if sites == self.sites {
            return;
        }
        for member in self.members.iter_mut().filter(|member| member.steps_left > 0) {
            let same = sites.iter().position(|site| site.grip == self.sites[usize::from(member.site)].grip);
            *member = same.map_or(Membership::default(), |site| Membership { site: site as u8, ..*member });
        }
        (self.sites, self.largest) = (sites, None);
    }

    pub fn follow_edit(&mut self, road: &RoadState) {
        self.follow_sites(road);
        if !self.sites.is_empty() {
            self.count(road);
        }
    }

    /// Whether something other than a truck keeps this vehicle slow.
    pub fn excuses(&self, id: VehicleId) -> bool {
        self.members.get(id.index()).is_some_and(|member| member.is_excused)
    }

    pub fn bytes(&self) -> usize {
        self.sites.capacity() * size_of::<Site>() + self.members.capacity() * size_of::<Membership>()
    }
}
