//! Finds platoons, and the plugs that hold them up. `docs/measurements.md` gives the definitions in words.

mod bottlenecks;
mod crowd;
mod looks;
mod marks;
mod memory;
mod queue;
mod register;

use std::ops::Range;

use super::tally::{Count, Tally};
use crate::model::{PerVehicle, RoadState, Vehicle, VehicleId};
use crate::scenario::Scenario;
use crate::scenario::keys::MOST_LANES;
use bottlenecks::Bottlenecks;
pub use bottlenecks::{Bottleneck, Cause};
use crowd::Crowd;
use looks::Looks;
pub use marks::{Lifetimes, Platoon, Plug, PlugEvent, PlugKind};
use memory::{Memory, OpenSpeeds, truck_pace};
use queue::Queue;
use register::Register;

/// A platoon is sealed once no car has passed its truck for this many steps.
const QUIET_STEPS: u16 = 12;
/// The standstill then spreads back by about a car a step. This much later, the whole platoon keeps the truck's pace.
const SETTLING_STEPS: u32 = 24;
/// The road is crowded until the cars could beat the trucks' speed by this share.
const LEAST_HEADROOM: f32 = 0.05;
/// A lane is jammed by this many cars at the trucks' speed, within this many widths of a plug behind the truck.
const JAM_SIZE: f32 = 2.5;
const JAM_REACH: u32 = 16;
/// The queue of a pair that has opened is no plug of its own for this many steps a car, up to a limit.
const DRAINING_STEPS: u32 = 8;
const LONGEST_DRAINING: u32 = 400;
/// A leaking queue is a platoon only while the trucks cause at least this share of the cars' slowness.
const LEAST_BLAME: f32 = 0.15;
/// Held-up cars need not be whole, so they are tallied in this many parts each.
pub(super) const HELD_PARTS: f64 = 256.0;

/// The greatest distance at which two trucks block a follower under the symmetric safety rule.
pub fn plug_width(scenario: &Scenario) -> u32 {
    truck_pace(scenario) + scenario.vmax + 1
}

/// The marks of one road, and all that the next step's marks depend on.
#[derive(Clone, Default)]
pub struct PlugTracker {
    looks: Looks,
    memories: PerVehicle<Memory>,
    crowd: Crowd,
    bottlenecks: Bottlenecks,
    register: Register,
    /// Working space, which `copy_from` leaves out.
    line: Vec<Vehicle>,
    /// For each platoon, where its followers are in the line.
    followers: Vec<Range<usize>>,
    /// What the last look adds to the tally of each step, until the next.
    counts: [u32; 3],
    pub platoons: Vec<Platoon>,
    /// The road is so full that cars would be no faster than trucks even without them.
    pub is_crowded: bool,
}

impl PlugTracker {
    /// For the averages of a long run. It looks at the road only every few steps, and its marks stand in between.
    pub fn sampling(scenario: &Scenario) -> Self {
        Self { looks: Looks::sampling(scenario), ..Self::default() }
    }

    pub fn observe(&mut self, road: &RoadState, tally: &mut Tally) {
        if self.looks.is_due(road) {
            self.look(road);
        }
        for (count, amount) in [Count::Plugs, Count::HeldCars, Count::LargestPlatoon].into_iter().zip(self.counts) {
            tally.add(count, amount);
        }
    }

    /// Whether the marks are those of the last step.
    pub fn is_fresh(&self) -> bool {
        self.looks.is_fresh()
    }

    fn look(&mut self, road: &RoadState) {
        let open = OpenSpeeds::of(&road.scenario);
        // What is marked stays so on less evidence than it took, which keeps it from flickering.
        let leniency = if self.platoons.is_empty() { 1.0 } else { 0.5 };
        self.platoons.clear();
        self.followers.clear();
        self.register.events.clear();
        self.register.see_off(road);
        self.memories.follow(road.roster());
        self.bottlenecks.observe(road, &self.looks);
        let census = memory::remember(road, &self.looks, &self.bottlenecks, &mut self.memories);
        self.crowd.observe(road, census, self.looks.interval);
        self.looks.finish(road);
        let has_slow_trucks = open.truck < open.car;
        let enough = (open.truck * (1.0 + LEAST_HEADROOM * leniency)).min(open.car * (1.0 - LEAST_HEADROOM));
        self.is_crowded = self.crowd.reachable_speed(open) < enough;
        if has_slow_trucks {
            self.mark(road, leniency);
        }
        self.register.sweep(road.step, |_| false);
        let held_parts = (self.held_cars() * HELD_PARTS).round() as u32;
        self.counts = [self.plug_count() as u32, held_parts, self.largest().map_or(0, |platoon| platoon.cars)];
    }

    fn mark(&mut self, road: &RoadState, leniency: f32) {
        let open = OpenSpeeds::of(&road.scenario);
        let mut line = std::mem::take(&mut self.line);
        line.clear();
        if !self.is_crowded {
            queue::line_up(road, &self.memories, &mut line);
        }
        let queues = queue::queues(road, &self.memories, &self.register, &line);
        self.memories.values_mut().for_each(|memory| memory.was_in_platoon = false);
        let trucks_matter = self.crowd.curable_share(open) >= LEAST_BLAME * leniency;
        for queue in &queues {
            if self.is_excused(queue.truck.id) {
                continue;
            }
            let is_sealed = self.memories[queue.truck.id].since_passed >= QUIET_STEPS;
            if is_sealed || trucks_matter || self.register.is_marked(queue.truck.id) {
                let platoon = self.platoon_of(road, queue, is_sealed);
                self.platoons.push(platoon);
                self.followers.push(queue.first_place..queue.first_place + queue.followers.len());
                queue.followers.iter().for_each(|vehicle| self.memories[vehicle.id].was_in_platoon = true);
            }
        }
        self.line = line;
    }

    fn platoon_of(&mut self, road: &RoadState, queue: &Queue, is_sealed: bool) -> Platoon {
        let open = OpenSpeeds::of(&road.scenario);
        let speeds = queue.followers.iter().filter(|vehicle| !vehicle.is_truck()).map(|car| car.speed);
        let (cars, total_speed) = speeds.fold((0, 0), |(cars, total), speed| (cars + 1, total + speed));
        let speed = total_speed as f32 / cars as f32;
        // Of the speed that these cars lack, only a part is the trucks' doing. A car at the trucks' speed lacks it all.
        let lost = (open.car - speed) * self.crowd.curable_share(open);
        let quiet_for = u32::from(self.memories[queue.truck.id].since_passed);
        let keeps_pace = quiet_for >= (SETTLING_STEPS + cars).min(u16::MAX.into());
        let share = if keeps_pace { 1.0 } else { lost / (self.crowd.reachable_speed(open) - open.truck).max(0.01) };
        let plug = self.plug_of(road, queue, is_sealed, cars);
        let held = cars as f32 * share.clamp(0.0, 1.0);
        let trucks = 1 + queue.followers.len() as u32 - cars;
        Platoon { truck: queue.truck, extent: queue.extent, trucks, cars, held, speed, is_sealed, plug }
    }

    /// The head of a platoon is a plug if it closes every lane: by trucks that nobody passes, or by a jam.
    fn plug_of(&mut self, road: &RoadState, queue: &Queue, is_sealed: bool, cars: u32) -> Option<Plug> {
        let front = queue.truck;
        let width = plug_width(&road.scenario);
        let behind = |vehicle: &Vehicle| road.distance(vehicle.cell, front.cell);
        let other_lanes = || (0..road.scenario.lanes as usize).filter(|&lane| lane != front.lane);
        // A pair that is drifting apart keeps its name and its bracket until the mark ends.
        let near = queue.followers.iter().take_while(|vehicle| behind(vehicle) <= road.scenario.lanes.max(2) * width);
        let truck_in = |lane: usize| near.clone().find(|vehicle| vehicle.is_truck() && vehicle.lane == lane);
        let place_in = |lane: usize| if lane == front.lane { Some(0) } else { truck_in(lane).map(behind) };
        // A car gets through between any two neighbouring lanes whose trucks are far enough apart.
        let is_shut = |left: usize| place_in(left).zip(place_in(left - 1)).is_some_and(|(a, b)| a.abs_diff(b) <= width);
        // In cars at the trucks' speed.
        let mut queues = [0.0; MOST_LANES];
        let close = queue.followers.iter().take_while(|vehicle| behind(vehicle) <= JAM_REACH * width);
        close.filter(|it| !it.is_truck()).for_each(|car| queues[car.lane] += self.memories[car.id].mean);
        let queues = || queues[..road.scenario.lanes as usize].iter().copied();
        let has_pair = (1..road.scenario.lanes as usize).all(is_shut);
        let has_jam = queues().all(|cars| cars >= JAM_SIZE);
        let trucks: Vec<VehicleId> =
            [&front].into_iter().chain(near.clone()).filter(|it| it.is_truck()).map(|it| it.id).collect();
        let is_draining = trucks.iter().any(|truck| self.memories[*truck].draining > 0);
        let seen = match road.scenario.lanes {
            1 => None,
            _ if !queue.has_open_road => None,
            _ if has_pair && (has_jam || (is_sealed && queues().sum::<f32>() >= 0.5)) => Some(PlugKind::TwoTrucks),
            _ => (has_jam && !is_draining).then_some(PlugKind::JamAlongside),
        };
        let (kind, age) = self.register.note(road, self.looks.interval, &trucks, seen, cars)?;
        if seen == Some(PlugKind::TwoTrucks) && is_sealed {
            let steps = (DRAINING_STEPS * cars).min(LONGEST_DRAINING) as u16;
            trucks.iter().for_each(|truck| self.memories[*truck].draining = steps);
        }
        let rear = other_lanes()
            .filter_map(truck_in)
            .max_by_key(|truck| behind(truck))
            .filter(|_| kind == PlugKind::TwoTrucks);
        // Its trucks have ended up in one lane, which is plain to see.
        if kind == PlugKind::TwoTrucks && rear.is_none() && trucks.len() > 1 {
            self.register.sweep(road.step, |truck| truck == front.id);
            return None;
        }
        Some(Plug { kind, age, partner: rear.map(|truck| truck.id), width: rear.map_or(width, behind) })
    }

    /// The thing or the breakdown with the longest queue behind it.
    pub fn bottleneck(&self) -> Option<Bottleneck> {
        self.bottlenecks().iter().copied().max_by_key(|it| it.vehicles)
    }

    /// All the things and breakdowns that have a queue behind them.
    pub fn bottlenecks(&self) -> &[Bottleneck] {
        &self.bottlenecks.queues
    }

    /// A person has braked this vehicle. The jam behind it is then no truck's.
    pub fn note_braking(&mut self, road: &RoadState, id: VehicleId) {
        self.bottlenecks.note_braking(road, id);
    }

    /// Whether a vehicle is slow because of a thing or a breakdown.
    pub fn is_excused(&self, id: VehicleId) -> bool {
        self.bottlenecks.excuses(id)
    }

    /// Straight after a look. A copy knows no cars.
    pub(super) fn platoons_with_cars(&self) -> impl Iterator<Item = (&Platoon, impl Iterator<Item = &Vehicle>)> {
        let cars = |places: &Range<usize>| self.line[places.clone()].iter().filter(|vehicle| !vehicle.is_truck());
        self.platoons.iter().zip(self.followers.iter().map(cars))
    }

    fn plug_count(&self) -> usize {
        self.platoons.iter().filter(|platoon| platoon.plug.is_some()).count()
    }

    /// Those that the page calls plugs: a truck on every lane, and not one beside a jam.
    pub fn plugs_of_trucks(&self) -> impl Iterator<Item = Plug> {
        self.platoons.iter().filter_map(|platoon| platoon.plug).filter(|plug| plug.partner.is_some())
    }

    pub fn held_cars(&self) -> f64 {
        self.platoons.iter().map(|platoon| f64::from(platoon.held)).sum()
    }

    pub fn largest(&self) -> Option<&Platoon> {
        self.platoons.iter().max_by_key(|platoon| platoon.cars)
    }

    pub fn main_platoon(&self) -> Option<&Platoon> {
        self.platoons.iter().max_by_key(|platoon| platoon.interest())
    }

    pub fn lifetimes(&self) -> Lifetimes {
        self.register.lifetimes
    }

    /// The plugs whose marks came or went in the last step.
    pub fn events(&self) -> &[PlugEvent] {
        &self.register.events
    }

    /// After an edit: forgets the vehicles that are gone or of another kind, ends the pairs that were parted,
    /// and moves marks with their trucks.
    pub fn follow_edit(&mut self, before: &RoadState, road: &RoadState) {
        let [old, new] = [before, road].map(RoadState::by_id);
        let kind =
            |table: &PerVehicle<Option<Vehicle>>, id: VehicleId| table.get(id).copied().flatten().map(|it| it.kind);
        self.memories.follow(road.roster());
        for (_, memory) in self.memories.iter_mut().filter(|&(id, _)| kind(&old, id) != kind(&new, id)) {
            *memory = Memory::default();
        }
        self.bottlenecks.follow_edit(road);
        let are_slower = truck_pace(&road.scenario) < road.scenario.vmax;
        let truck = |id: VehicleId| {
            new.get(id).copied().flatten().filter(|it| it.is_truck() && !it.broken && !it.is_on_ramp() && are_slower)
        };
        let mut opened = Vec::new();
        for platoon in &mut self.platoons {
            let Some((front, partner)) = truck(platoon.truck.id).zip(platoon.plug.and_then(|it| it.partner)) else {
                continue;
            };
            let apart = |rear: Vehicle| road.course().separation(rear.cell, front.cell);
            if truck(partner).is_none_or(|rear| rear.lane == front.lane || apart(rear) > 2 * plug_width(&road.scenario))
            {
                opened.push(front.id);
                platoon.plug = None;
            }
        }
        self.register.sweep(road.step, |id| truck(id).is_none() || opened.contains(&id));
        self.platoons.retain_mut(|platoon| truck(platoon.truck.id).inspect(|&now| platoon.truck = now).is_some());
        if road.scenario.is_open() {
            self.platoons.iter_mut().for_each(|platoon| platoon.extent = platoon.extent.min(platoon.truck.cell));
        }
    }

    /// For a plug that was first seen when it was `age` steps old already.
    pub fn backdate(&mut self, truck: VehicleId, step: u64, age: u32) {
        let age = u64::from(age).min(step);
        self.register.backdate(truck, step - age);
        let plugs =
            self.platoons.iter_mut().filter(|platoon| platoon.truck.id == truck).filter_map(|it| it.plug.as_mut());
        plugs.for_each(|plug| plug.age = plug.age.max(age as u32));
    }

    /// As `clone_from`, but in the memory it has.
    pub fn copy_from(&mut self, source: &Self) {
        self.memories.clone_from(&source.memories);
        self.platoons.clone_from(&source.platoons);
        self.register.clone_from(&source.register);
        self.bottlenecks.clone_from(&source.bottlenecks);
        self.crowd = source.crowd;
        self.is_crowded = source.is_crowded;
    }

    pub fn bytes(&self) -> usize {
        self.memories.bytes()
            + self.platoons.capacity() * size_of::<Platoon>()
            + self.register.bytes()
            + self.bottlenecks.bytes()
    }
}
