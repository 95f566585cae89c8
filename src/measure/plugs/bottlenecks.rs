//! Finds the queues that things, breakdowns and a person's braking cause, so that no truck is blamed for them.
//!
//! A vehicle joins a queue by crawling at a bottleneck, or close behind one that is in the queue. It leaves by getting
//! past the bottleneck, or by not crawling for a while.

use serde::Serialize;

use super::looks::Looks;
use super::memory::truck_pace;
use crate::model::{PerVehicle, RoadState, Tracked, Vehicle, VehicleId};
use crate::scenario::{DriverKind, MOST_THINGS, Scenario, Stretch, Thing, ThingKind};

/// Steps for which a vehicle stays in a queue after it last crawled. Queues move in waves.
const LATELY: u8 = 30;
/// Steps for which the jam behind a person's braking is put down to it.
const AFTER_BRAKING: u64 = 90;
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
    /// A person has lately braked this vehicle, which may have driven on since.
    Braking {
        id: VehicleId,
    },
}

/// Where and when a person last braked.
#[derive(Clone, Copy)]
struct Braking {
    vehicle: Tracked,
    cell: u32,
    step: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Bottleneck {
    pub cause: Cause,
    /// In the queue behind it.
    pub vehicles: u32,
    /// The cell at which the queue begins, and the cells from there back to its last vehicle.
    pub front: u32,
    pub extent: u32,
}

#[derive(Clone, Copy, PartialEq)]
struct Site {
    cause: Cause,
    /// The cells that its queue stands before, and those in which crawling is put down to it.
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
    braking: Option<Braking>,
    /// Empty on a road without sites.
    members: PerVehicle<Membership>,
    pub queues: Vec<Bottleneck>,
}

/// How far ahead of a bottleneck drivers brake for it.
fn reach(scenario: &Scenario) -> u32 {
    (2 * scenario.vmax).min(scenario.length / 4)
}

fn sites_of(road: &RoadState, braking: Option<Braking>) -> Vec<Site> {
    let scenario = &road.scenario;
    let course = scenario.course();
    let reach = reach(scenario);
    let site = |cause: Cause, cells: Stretch, gripped: u32, excuses_trucks: bool| {
        let reach = if course.is_open() { reach.min(cells.from) } else { reach };
        let grip = course.stretch(course.back(cells.from, reach), reach + gripped);
        Site { cause, cells, grip, excuses_trucks }
    };
    let things = scenario.things.iter().enumerate().filter_map(|(index, thing)| {
        let cause = Cause::Thing { index };
        let cells = thing.cells();
        let count = course.cells_in(cells);
        // One that begins within a lower limit holds nobody up.
        let top_speed = |kind: DriverKind| scenario.top_speed_at(cells.from, kind);
        let unhindered = top_speed(DriverKind::Car).min(scenario.top_speed(DriverKind::Truck));
        match *thing {
            Thing::Closure { .. } => Some(site(cause, cells, count, true)),
            // A limit holds traffic up where it begins. Farther in, a jam is just a jam.
            Thing::Limit { speed, .. } if speed < scenario.vmax && speed == top_speed(DriverKind::Car) => {
                Some(site(cause, cells, count.min(reach), true))
            }
            Thing::Hill { speed, .. }
                if speed < unhindered && speed == top_speed(DriverKind::Truck) && road.has_trucks() =>
            {
                Some(site(cause, cells, count, false))
            }
            Thing::Light { red: 1.., .. } => Some(site(cause, cells, 0, true)),
            // Vehicles merge all along it, so its queue begins where it ends.
            Thing::Ramp { rate, .. } if rate > 0.0 => {
                Some(Site { cells: Stretch { from: cells.to, ..cells }, ..site(cause, cells, count, true) })
            }
            _ => None,
        }
    });
    let broken = road.broken_down().take(MOST_THINGS);
    let breakdowns =
        broken.map(|it| site(Cause::Breakdown { id: it.id }, Stretch { from: it.cell, to: it.cell }, 1, true));
    let braking = braking
        .filter(|it| road.step < it.step + AFTER_BRAKING && road.roster().still_has(it.vehicle))
        .map(|it| site(Cause::Braking { id: it.vehicle.id }, Stretch { from: it.cell, to: it.cell }, 1, true));
    let mut sites: Vec<Site> = braking.into_iter().chain(things).chain(breakdowns).collect();
    // Where two grips overlap, the first has the blame.
    let is_ramp =
        |cause: Cause| matches!(cause, Cause::Thing { index } if scenario.things[index].kind() == ThingKind::Ramp);
    sites.sort_by_key(|site| (is_mild(scenario, site.cause), is_ramp(site.cause)));
    sites
}

/// A limit or a hill at which nobody has to crawl.
fn is_mild(scenario: &Scenario, cause: Cause) -> bool {
    matches!(cause, Cause::Thing { index } if scenario.things[index].speed_for(DriverKind::Truck).is_some_and(|speed| speed > 1))
}

/// If a worse bottleneck's queue reaches back to a mild one, what stands there is that queue's tail.
fn join_at_mild_things(road: &RoadState, queues: &mut [Bottleneck]) {
    let scenario = &road.scenario;
    for index in 0..queues.len() {
        let Bottleneck { cause, vehicles, front, extent } = queues[index];
        if vehicles == 0 || !is_mild(scenario, cause) {
            continue;
        }
        let reaches_here = |&other: &usize| {
            let way = road.distance(front, queues[other].front);
            queues[other].vehicles >= SHORTEST_QUEUE && way <= queues[other].extent + 3 * reach(scenario)
        };
        if let Some(other) =
            (0..queues.len()).filter(|&other| !is_mild(scenario, queues[other].cause)).find(reaches_here)
        {
            let ahead = &mut queues[other];
            ahead.vehicles += vehicles;
            ahead.extent = ahead.extent.max(road.distance(front, ahead.front) + extent).min(scenario.length - 1);
            queues[index].vehicles = 0;
        }
    }
}

/// Slower than a truck on an open road ever is.
fn crawls(scenario: &Scenario, vehicle: Vehicle) -> bool {
    vehicle.speed == 0 || vehicle.speed + 1 < truck_pace(scenario)
}

impl Bottlenecks {
    pub fn observe(&mut self, road: &RoadState, looks: &Looks) {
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
                self.members[vehicle.id] = self.membership(road, looks, vehicle, leader);
            }
        }
        self.count(road);
    }

    pub fn note_braking(&mut self, road: &RoadState, id: VehicleId) {
        let on_a_lane = road.find(id).filter(|vehicle| !vehicle.is_on_ramp());
        self.braking = on_a_lane.map(|it| Braking { vehicle: road.roster().track(id), cell: it.cell, step: road.step });
    }

    fn site_of(&self, id: VehicleId) -> Option<usize> {
        self.members.get(id).filter(|member| member.steps_left > 0).map(|member| member.site.into())
    }

    fn membership(&self, road: &RoadState, looks: &Looks, vehicle: Vehicle, leader: Option<Vehicle>) -> Membership {
        let scenario = &road.scenario;
        let old = self.members[vehicle.id];
        // On a ring, everybody is also before a site. Nobody gets through this stretch between two looks.
        let just_past = 1..=reach(scenario) * u32::from(looks.interval.div_ceil(2));
        let is_not_past = |&site: &usize| {
            let Stretch { to, .. } = self.sites[site].grip;
            if scenario.is_open() { vehicle.cell <= to } else { !just_past.contains(&road.distance(to, vehicle.cell)) }
        };
        let gripping = || self.sites.iter().position(|site| site.grip.contains(vehicle.cell));
        let leaders_site = leader.and_then(|leader| self.site_of(leader.id)).filter(is_not_past);
        // A queue that reaches back past another thing stays that of the thing where it begins.
        let spilt_back = leaders_site.filter(|_| leader.is_some_and(|leader| crawls(scenario, leader)));
        let has_crawled = crawls(scenario, vehicle) || looks.has_stood(&vehicle);
        let joined = has_crawled.then(|| spilt_back.or_else(gripping).or(leaders_site));
        let (site, steps_left) = match (joined.flatten(), self.site_of(vehicle.id).filter(is_not_past)) {
            (Some(site), _) => (site, LATELY),
            (None, Some(site)) => (site, old.steps_left.saturating_sub(looks.interval)),
            (None, None) => (0, 0),
        };
        // Under such a limit, cars would be no faster without the trucks.
        let top_speed = |kind: DriverKind| scenario.top_speed_at(vehicle.cell, kind);
        let is_limited = top_speed(DriverKind::Car) <= top_speed(DriverKind::Truck).min(scenario.vmax - 1);
        let is_excused = vehicle.broken || is_limited || (steps_left > 0 && self.sites[site].excuses_trucks);
        Membership { site: site as u8, steps_left, is_excused }
    }

    fn count(&mut self, road: &RoadState) {
        let Self { sites, members, queues, .. } = self;
        queues.clear();
        queues.extend(sites.iter().map(|site| Bottleneck {
            cause: site.cause,
            vehicles: 0,
            front: site.cells.from,
            extent: 0,
        }));
        for vehicle in road.vehicles().filter(|vehicle| !vehicle.broken) {
            let Membership { site, steps_left, .. } = members[vehicle.id];
            // A ring that has just been opened can have cut a queue in two.
            let is_before = |cells: Stretch| {
                !cells.contains(vehicle.cell) && road.course().has(road.distance(vehicle.cell, cells.from))
            };
            if steps_left > 0 && is_before(sites[usize::from(site)].cells) {
                let queue = &mut queues[usize::from(site)];
                queue.vehicles += 1;
                queue.extent = queue.extent.max(road.distance(vehicle.cell, queue.front));
            }
        }
        join_at_mild_things(road, queues);
        queues.retain(|queue| queue.vehicles >= SHORTEST_QUEUE);
    }

    /// A queue outlasts a change of the road if its site does, whatever number that has now.
    fn follow_sites(&mut self, road: &RoadState) {
        let sites = sites_of(road, self.braking);
        if sites.is_empty() {
            self.members.clear();
        } else {
            self.members.follow(road.roster());
        }
        if sites == self.sites {
            return;
        }
        for member in self.members.values_mut().filter(|member| member.steps_left > 0) {
            let old = self.sites[usize::from(member.site)];
            let same = sites.iter().position(|site| match old.cause {
                Cause::Braking { .. } => site.cause == old.cause,
                _ => site.grip == old.grip,
            });
            *member = same.map_or(Membership::default(), |site| Membership { site: site as u8, ..*member });
        }
        self.sites = sites;
        self.queues.clear();
    }

    pub fn follow_edit(&mut self, road: &RoadState) {
        self.follow_sites(road);
        if !self.sites.is_empty() {
            self.count(road);
        }
    }

    /// Whether something other than a truck keeps this vehicle slow.
    pub fn excuses(&self, id: VehicleId) -> bool {
        self.members.get(id).is_some_and(|member| member.is_excused)
    }

    pub fn bytes(&self) -> usize {
        self.sites.capacity() * size_of::<Site>()
            + self.members.bytes()
            + self.queues.capacity() * size_of::<Bottleneck>()
    }
}
