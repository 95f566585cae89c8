//! The coming step in slow motion: the real phases run on a copy, with a picture after each part.

use serde::Serialize;

use super::motion::{MoveListener, Speeds};
use super::road::{Phase, Road, phases};
use super::roster::PerVehicle;
use super::rules::Motion;
use super::state::RoadState;
use super::vehicle::{Vehicle, VehicleId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum Part {
    ChangeLanes,
    Accelerate,
    Brake,
    Dawdle,
    Move,
    /// Car by car: those whose turn comes before the chosen vehicle's, and after it.
    EarlierVehicles,
    LaterVehicles,
    /// On an open road.
    Enter,
}

/// A part of a step, and what it does to the chosen vehicle.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct SubStep {
    pub part: Part,
    /// The only lane whose vehicles take part, if the lanes take turns.
    pub lane: Option<usize>,
    /// How many vehicles take part, and whether the chosen one is among them.
    pub vehicles: usize,
    pub takes_part: bool,
    pub before: Vehicle,
    pub after: Vehicle,
}

/// Who was moved, in order, and how.
type Moves = Vec<(VehicleId, Speeds<i32>)>;

impl MoveListener for Moves {
    fn saw(&mut self, id: i32, speeds: Speeds<i32>) {
        self.push((VehicleId(id as u32), speeds));
    }
}

#[derive(Default)]
pub struct Walkthrough {
    pub sub_steps: Vec<SubStep>,
    /// The road after each. The last is the road as it will be after the step.
    pub pictures: Vec<RoadState>,
}

struct Walk {
    chosen: Vehicle,
    /// The road as last shown.
    shown: PerVehicle<Option<Vehicle>>,
    road: Road,
    done: Walkthrough,
}

impl RoadState {
    pub fn walk_through_step(&self, chosen: VehicleId) -> Walkthrough {
        let chosen = self.find(chosen).unwrap_or(Vehicle { id: chosen, ..Vehicle::default() });
        let mut walk = Walk { chosen, shown: self.by_id(), road: Road::resume(self), done: Walkthrough::default() };
        let only = |sides: &[usize]| if sides.len() < self.scenario.lanes as usize { Some(sides[0]) } else { None };
        for &phase in phases(&self.scenario) {
            let mut moves = Moves::new();
            walk.road.run_phase(phase, &mut moves);
            match phase {
                Phase::ChangeFrom(sides) => walk.show_changes(only(sides)),
                Phase::Move(_) if self.scenario.motion_in_force() == Motion::CarByCar => walk.show_turns(&moves),
                Phase::Move(sides) => walk.show_motion(only(sides), &moves),
            }
        }
        if self.scenario.is_open() {
            walk.show_entries();
        }
        walk.done
    }
}

impl Walk {
    fn show(&mut self, part: Part, lane: Option<usize>, taking_part: impl Iterator<Item = VehicleId> + Clone) {
        let before = self.chosen;
        self.chosen = self.shown.get(before.id).copied().flatten().unwrap_or(before);
        let takes_part = taking_part.clone().any(|id| id == before.id);
        let vehicles = taking_part.count();
        self.done.sub_steps.push(SubStep { part, lane, vehicles, takes_part, before, after: self.chosen });
        let shown = self.shown.values().flatten().copied().collect();
        let empty = RoadState::empty(self.road.scenario.clone(), self.road.step);
        self.done.pictures.push(RoadState { lines: self.road.lines.clone(), ..empty }.assembled(shown));
    }

    fn show_entries(&mut self) {
        self.road.let_in();
        self.shown = self.road.by_id();
        let entries = self.road.turnover().entries.clone();
        self.show(Part::Enter, None, entries.iter().map(|vehicle| vehicle.id));
    }

    fn show_changes(&mut self, lane: Option<usize>) {
        let before = std::mem::replace(&mut self.shown, self.road.by_id());
        let deciding = before.values().flatten().filter(|vehicle| lane.is_none_or(|lane| vehicle.lane == lane));
        self.show(Part::ChangeLanes, lane, deciding.map(|vehicle| vehicle.id));
    }

    fn show_positions(&mut self, part: Part, lane: Option<usize>, moves: &[(VehicleId, Speeds<i32>)]) {
        let after = self.road.by_id();
        moves.iter().for_each(|(id, _)| self.shown[*id] = after[*id]);
        self.show(part, lane, moves.iter().map(|&(id, _)| id));
    }

    fn show_motion(&mut self, lane: Option<usize>, moves: &[(VehicleId, Speeds<i32>)]) {
        for part in [Part::Accelerate, Part::Brake, Part::Dawdle] {
            for (id, speeds) in moves {
                let Some(vehicle) = &mut self.shown[*id] else { continue };
                vehicle.speed = match part {
                    Part::Accelerate if vehicle.broken => 0,
                    // Not the kernel's value, which has a red light or a closure in it: those belong to braking.
                    Part::Accelerate => {
                        (vehicle.speed + 1).min(self.road.scenario.top_speed_at(vehicle.cell, vehicle.kind))
                    }
                    Part::Brake => speeds.braked as u32,
                    _ => speeds.dawdled as u32,
                };
            }
            self.show(part, lane, moves.iter().map(|&(id, _)| id));
        }
        self.show_positions(Part::Move, lane, moves);
    }

    fn show_turns(&mut self, moves: &Moves) {
        let turn = moves.iter().position(|(id, _)| *id == self.chosen.id).unwrap_or(0);
        let (earlier, rest) = moves.split_at(turn);
        let (own, later) = rest.split_at(rest.len().min(1));
        self.show_positions(Part::EarlierVehicles, None, earlier);
        self.show_motion(None, own);
        self.show_positions(Part::LaterVehicles, None, later);
    }
}
