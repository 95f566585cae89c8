//! Roads that run beside a watched one, each without one of its troubles. They tell what each trouble costs.

use crate::measure::tally::{Count, Tally};
use crate::measure::twin::Twin;
use crate::model::{Controls, HandEdit, Road, RoadState, VehicleId};
use crate::scenario::{Scenario, Thing, ThingKind};

/// What is taken off the road.
#[derive(Clone, Copy)]
enum Removal {
    /// Breakdowns, and all things that can hold traffic up.
    Obstacles,
    Only(ThingKind),
    Group,
}

/// Any passing jam looks like the queue of a limit, a hill or a ramp, so only these things need a counterpart of their own.
const REMOVALS: [(Removal, Count); 5] = [
    (Removal::Obstacles, Count::ClearedCarSpeed),
    (Removal::Only(ThingKind::Limit), Count::UnlimitedCarSpeed),
    (Removal::Only(ThingKind::Hill), Count::LevelCarSpeed),
    (Removal::Only(ThingKind::Ramp), Count::RamplessCarSpeed),
    (Removal::Group, Count::AlikeCarSpeed),
];

#[derive(Clone)]
pub(super) struct Counterparts {
    without_trucks: Twin,
    /// For each removal that finds something to remove.
    cleared: [Option<Road>; REMOVALS.len()],
}

impl Removal {
    fn takes(self, thing: &Thing) -> bool {
        match self {
            Self::Obstacles => !matches!(thing.kind(), ThingKind::Detector | ThingKind::Exit),
            Self::Only(kind) => thing.kind() == kind,
            Self::Group => false,
        }
    }

    /// The traffic of `source`, with the settings and the numbers of cars and trucks of `road`, less what is removed.
    fn applied(self, source: &RoadState, road: &RoadState) -> Option<Road> {
        let clears_breakdowns = matches!(self, Self::Obstacles) && road.broken_down().next().is_some();
        let clears_group = matches!(self, Self::Group) && road.scenario.has_group();
        if !clears_breakdowns && !clears_group && !road.scenario.things.iter().any(|thing| self.takes(thing)) {
            return None;
        }
        let vehicles = road.vehicle_count() as f64;
        let scenario = Scenario {
            trucks: if road.scenario.is_open() {
                road.scenario.trucks
            } else {
                road.trucks().count() as f64 / vehicles.max(1.0)
            },
            things: road.scenario.things.iter().copied().filter(|thing| !self.takes(thing)).collect(),
            ..road.scenario.with_density(vehicles / f64::from(road.scenario.cells()))
        };
        let scenario = if clears_group { scenario.without_group() } else { scenario };
        // Breakdowns that stay must be those of the road, in the same places.
        let has_breakdowns = [source, road].iter().any(|it| it.broken_down().next().is_some());
        let mut state = if has_breakdowns { road } else { source }.refilled(scenario);
        for broken in road.broken_down().filter(|_| clears_breakdowns) {
            state = state.edited(HandEdit::Release { id: broken.id }).unwrap_or(state);
        }
        Some(Road::resume(&state))
    }
}

impl Counterparts {
    pub fn new(road: &RoadState, without_trucks: Twin) -> Self {
        Self { without_trucks, cleared: REMOVALS.map(|(removal, _)| removal.applied(road, road)) }
    }

    pub fn follow_change(&mut self, before: &RoadState, road: &RoadState) {
        self.without_trucks.follow_change(before, road);
        for (cleared, (removal, _)) in self.cleared.iter_mut().zip(REMOVALS) {
            *cleared = removal.applied(cleared.as_deref().unwrap_or(before), road);
        }
    }

    fn roads(&mut self) -> impl Iterator<Item = &mut Road> {
        self.without_trucks.road_mut().into_iter().chain(self.cleared.iter_mut().flatten())
    }

    /// What a person does to a vehicle is no cost of the trucks or the things, so it is done to its likenesses too.
    pub fn brake(&mut self, id: VehicleId) {
        for road in self.roads() {
            if let Ok(braked) = road.edited(HandEdit::Brake { id }) {
                *road = Road::resume(&braked);
            }
        }
    }

    pub fn step(&mut self, braking: Option<VehicleId>) {
        for road in self.roads() {
            match braking {
                Some(id) => road.step_driven(id, Controls { brakes: true, steers_to: None }),
                None => road.step(),
            }
        }
    }

    /// `tally` holds the step that `road` has just made, and no other.
    pub fn observe(&self, road: &Road, tally: &mut Tally) {
        self.without_trucks.observe(road, tally);
        self.observe_cleared(tally);
    }

    pub fn observe_standing(&self, road: &RoadState, tally: &mut Tally) {
        self.without_trucks.observe_standing(road, tally);
        self.observe_cleared(tally);
    }

    fn observe_cleared(&self, tally: &mut Tally) {
        let own = tally[Count::Speed] - tally[Count::TruckSpeed];
        let own_cars = tally[Count::Vehicles] - tally[Count::Trucks];
        // An open road holds another number of cars than its counterpart, so the sum is scaled to its own.
        let of_cars = |road: &Road| {
            let totals = road.lanes().iter().map(|lane| (lane.len() as u32, lane.speed_totals()));
            let (cars, speeds) = totals.fold((0, 0), |(cars, speeds), (vehicles, it)| {
                (cars + u128::from(vehicles - it.trucks), speeds + u128::from(it.speed - it.truck_speed))
            });
            (speeds * own_cars + cars / 2).checked_div(cars).unwrap_or(own)
        };
        for (cleared, (_, count)) in self.cleared.iter().zip(REMOVALS) {
            tally.add(count, cleared.as_ref().map_or(own, of_cars));
        }
    }
}
