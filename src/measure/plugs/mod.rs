//! Finds platoons, and the plugs that hold them up. `docs/model.md` gives the definitions in words.

mod latch;
mod marks;
mod surroundings;

use super::tally::{Count, Tally};
use crate::model::{RoadState, Vehicle, VehicleId};
use latch::{GRACE, Latch};
pub use marks::{Lifetimes, Platoon, Plug, PlugKind};
use surroundings::{Surroundings, plug_width};

/// A car stays "slowed" this many steps, so that the stop-and-go inside a platoon does not split it.
const SLOWED_MEMORY: u8 = 20;
/// Steps for which a condition must hold before it is marked.
const PLATOON_PATIENCE: u8 = 12;
const PAIR_PATIENCE: u8 = 12;
const JAM_PATIENCE: u8 = 30;
/// A pair leaks while a car has passed it within this many steps, and a jam while its first car has got out.
const QUIET_STEPS: u8 = 8;
/// A jam alongside needs this many of the platoon's cars on each lane.
const JAM_SIZE: u32 = 6;
/// In units of `vmax` cells: how far a platoon reaches from car to car.
const REACH: u32 = 5;

/// What is remembered about one truck.
#[derive(Clone, Copy, Default)]
struct Watch {
    queue: Latch,
    pair: Latch,
    jam: Latch,
    since_passed: u8,
    /// The first car behind it on its lane, and the steps for which that car has been there.
    follower: VehicleId,
    follower_for: u8,
    /// The low bits of the step in which its plug began.
    born: u32,
    extent: u32,
}

impl Watch {
    fn is_plug(&self) -> bool {
        self.pair.on || self.jam.on
    }

    fn leads_platoon(&self) -> bool {
        self.queue.on || self.is_plug()
    }

    fn strength(&self) -> (u8, u8) {
        (self.pair.strength().max(self.jam.strength()), self.queue.strength())
    }
}

#[derive(Clone, Default)]
pub struct PlugTracker {
    /// Both by id.
    slowed_for: Vec<u8>,
    watches: Vec<Watch>,
    pub platoons: Vec<Platoon>,
    pub lifetimes: Lifetimes,
}

impl PlugTracker {
    pub fn observe(&mut self, road: &RoadState, tally: &mut Tally) {
        self.fit(road);
        self.platoons.clear();
        if road.scenario.top_speed(true) == road.scenario.vmax {
            return;
        }
        self.note_slowed_cars(road);
        for lane in road.lanes() {
            for (index, truck) in lane.vehicles().enumerate().filter(|(_, vehicle)| vehicle.truck) {
                self.watch(road, &Surroundings::of(road, index, truck));
            }
        }
        tally[Count::Plugs] += self.plug_count() as u64;
        tally[Count::HeldCars] += u64::from(self.held_cars());
        tally[Count::LargestPlatoon] += self.largest().map_or(0, |platoon| platoon.cars.into());
    }

    pub fn plug_count(&self) -> usize {
        self.platoons.iter().filter(|platoon| platoon.plug.is_some()).count()
    }

    pub fn held_cars(&self) -> u32 {
        self.platoons.iter().map(|platoon| platoon.cars).sum()
    }

    pub fn largest(&self) -> Option<&Platoon> {
        self.platoons.iter().max_by_key(|platoon| platoon.cars)
    }

    /// After an edit: drops what was known of trucks that are gone, and moves marks with their trucks.
    pub fn follow_edit(&mut self, road: &RoadState) {
        self.fit(road);
        let mut trucks: Vec<Option<Vehicle>> = vec![None; road.id_bound()];
        if road.scenario.top_speed(true) < road.scenario.vmax {
            road.vehicles().filter(|vehicle| vehicle.truck).for_each(|truck| trucks[truck.id.index()] = Some(truck));
        }
        self.watches
            .iter_mut()
            .zip(&trucks)
            .filter(|(_, truck)| truck.is_none())
            .for_each(|(watch, _)| *watch = Watch::default());
        self.platoons.retain_mut(|platoon| {
            let still_there = trucks.get(platoon.truck.id.index()).copied().flatten();
            still_there.inspect(|&truck| platoon.truck = truck).is_some()
        });
    }

    /// As `clone_from`, but in the memory it has.
    pub fn copy_from(&mut self, source: &Self) {
        self.slowed_for.clone_from(&source.slowed_for);
        self.watches.clone_from(&source.watches);
        self.platoons.clone_from(&source.platoons);
        self.lifetimes = source.lifetimes;
    }

    pub fn bytes(&self) -> usize {
        self.slowed_for.capacity()
            + self.watches.capacity() * size_of::<Watch>()
            + self.platoons.capacity() * size_of::<Platoon>()
    }

    fn fit(&mut self, road: &RoadState) {
        self.slowed_for.resize(road.id_bound(), 0);
        self.watches.resize(road.id_bound(), Watch::default());
    }

    /// A car is slowed when it follows closely at no more than the trucks' top speed.
    fn note_slowed_cars(&mut self, road: &RoadState) {
        let (truck_speed, close) = (road.scenario.top_speed(true), road.scenario.vmax);
        // Right after a standing start everyone is slow, and no truck is to blame.
        let under_way = road.step >= u64::from(close);
        for lane in road.lanes() {
            for (index, vehicle) in lane.vehicles().enumerate() {
                let steps = &mut self.slowed_for[vehicle.id.index()];
                let is_slowed =
                    under_way & !vehicle.truck & (vehicle.speed <= truck_speed) & (lane.gap(index) <= close);
                *steps = if is_slowed { SLOWED_MEMORY } else { steps.saturating_sub(1) };
            }
        }
    }

    fn is_slowed(&self, vehicle: &Vehicle) -> bool {
        !vehicle.truck && self.slowed_for[vehicle.id.index()] > 0
    }

    /// The new extent of the queue behind a truck, and its slowed cars by lane. It ends at the next platoon's truck.
    fn queue_behind(&self, road: &RoadState, around: &Surroundings, extent: u32) -> (u32, [u32; 2]) {
        let (vmax, reach) = (road.scenario.vmax, REACH * road.scenario.vmax);
        // The tail moves smoothly. It grows more slowly than the truck drives, so a jam that the truck has left stays out.
        let shortest = extent.saturating_sub(2 * vmax);
        let mut longest = extent.max(reach) + road.scenario.top_speed(true).div_ceil(2);
        let (mut tail, mut cars) = (0, [0, 0]);
        for (distance, vehicle) in around.all_behind() {
            if tail > longest || distance > shortest.max(tail + reach) {
                break;
            } else if vehicle.truck && self.watches[vehicle.id.index()].leads_platoon() {
                longest = longest.min(distance.saturating_sub(1));
                break;
            } else if self.is_slowed(&vehicle) {
                cars[vehicle.lane] += u32::from(distance <= longest);
                tail = if distance <= tail + reach { distance } else { tail };
            }
        }
        (tail.max(shortest).min(longest), cars)
    }

    fn watch(&mut self, road: &RoadState, around: &Surroundings) {
        let (truck, scenario) = (around.truck, &road.scenario);
        let (truck_speed, reach) = (scenario.top_speed(true), REACH * scenario.vmax);
        // A truck that is itself in a queue is not the cause of it.
        let is_queued = around
            .ahead(true, reach)
            .any(|(_, ahead)| !ahead.truck && ahead.speed <= truck_speed && self.is_slowed(&ahead));
        let sets_pace = truck.speed + 1 >= truck_speed && !is_queued && !around.trails_a_truck();
        let partner = around.partner();
        if let Some((_, rear)) = partner.filter(|_| sets_pace) {
            self.take_over(truck.id, rear.id);
        }
        let mut watch = self.watches[truck.id.index()];
        watch.since_passed = if around.was_passed() { 0 } else { watch.since_passed.saturating_add(1) };
        let (extent, by_lane) = if sets_pace || watch.leads_platoon() {
            self.queue_behind(road, around, watch.extent)
        } else {
            (0, [0, 0])
        };
        let cars = by_lane[0] + by_lane[1];

        let follower =
            around.behind(true).take_while(|&(distance, _)| distance <= reach).find(|(_, behind)| !behind.truck);
        let follower = follower.map_or(truck.id, |(_, car)| car.id);
        watch.follower_for = if follower == watch.follower { watch.follower_for.saturating_add(1) } else { 0 };
        watch.follower = follower;
        let is_trapping = watch.follower_for >= QUIET_STEPS;
        let is_sealed = watch.since_passed >= QUIET_STEPS;
        let heads_convoy = sets_pace && !around.ahead(true, reach).any(|(_, ahead)| ahead.truck);
        let jam_alongside = heads_convoy
            && is_trapping
            && by_lane.iter().all(|&cars| cars >= JAM_SIZE)
            && (partner.is_none() || is_sealed);
        let was_plug = watch.is_plug();
        watch.pair.update(sets_pace && partner.is_some() && is_sealed && cars >= 1, PAIR_PATIENCE);
        // A pair that has just opened leaves its jam behind, and stays the same plug.
        watch.jam.update(jam_alongside, if was_plug { GRACE / 2 } else { JAM_PATIENCE });
        watch.queue.update((heads_convoy || was_plug) && cars >= 2, PLATOON_PATIENCE);
        watch.extent = extent;
        self.note_birth_or_end(road.step as u32, was_plug, &mut watch);
        self.watches[truck.id.index()] = watch;

        if watch.leads_platoon() {
            let plug = watch.is_plug().then(|| plug_of(road, around, &watch));
            self.platoons.push(Platoon { truck, extent: extent.max(plug.map_or(0, |plug| plug.width)), cars, plug });
        }
    }

    /// When two trucks swap the lead, the plug stays the same plug.
    fn take_over(&mut self, front: VehicleId, rear: VehicleId) {
        let [own, other] = [front, rear].map(|id| self.watches[id.index()]);
        if other.strength() > own.strength() && !own.is_plug() {
            self.watches[front.index()] = other;
            self.watches[rear.index()] = Watch::default();
            self.platoons.retain(|platoon| platoon.truck.id != rear);
        }
    }

    /// A plug's age counts from when its condition began to hold, and its lifetime to when that ended.
    fn note_birth_or_end(&mut self, step: u32, was_plug: bool, watch: &mut Watch) {
        if watch.is_plug() && !was_plug {
            watch.born = step.wrapping_sub(if watch.pair.on { PAIR_PATIENCE } else { JAM_PATIENCE }.into());
        } else if was_plug && !watch.is_plug() {
            let lifetime = step.wrapping_sub(watch.born).saturating_sub(GRACE.into());
            let Lifetimes { ended, total, longest } = self.lifetimes;
            self.lifetimes =
                Lifetimes { ended: ended + 1, total: total + u64::from(lifetime), longest: longest.max(lifetime) };
        }
    }
}

fn plug_of(road: &RoadState, around: &Surroundings, watch: &Watch) -> Plug {
    let width = plug_width(&road.scenario);
    let kind = if watch.pair.on { PlugKind::TwoTrucks } else { PlugKind::JamAlongside };
    // A pair that is drifting apart keeps its bracket on both trucks until the mark ends.
    let rear =
        around.behind(false).take_while(|&(distance, _)| distance <= 2 * width).find(|(_, vehicle)| vehicle.truck);
    let rear = rear.filter(|_| watch.pair.on);
    Plug {
        kind,
        age: (road.step as u32).wrapping_sub(watch.born),
        partner: rear.map(|(_, truck)| truck.id),
        width: rear.map_or(width, |(distance, _)| distance),
    }
}
