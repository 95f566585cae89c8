//! The coming step in slow motion: the real phases run on a copy, with a picture after each part.

use super::motion::{Speeds, Witness};
use super::road::{Phase, Road, RoadState, phases};
use super::rules::Motion;
use super::vehicle::{RIGHT, Vehicle, VehicleId};

pub struct SubStep {
    pub title: String,
    /// What it does to the chosen vehicle.
    pub effect: String,
    /// The road after it.
    pub road: RoadState,
}

/// Who was moved, in order, and how.
type Moves = Vec<(VehicleId, Speeds<i32>)>;

impl Witness for Moves {
    fn saw(&mut self, id: i32, speeds: Speeds<i32>) {
        self.push((VehicleId(id as u32), speeds));
    }
}

struct Walk {
    chosen: VehicleId,
    /// The road as last shown, by id.
    shown: Vec<Option<Vehicle>>,
    road: Road,
    sub_steps: Vec<SubStep>,
}

impl RoadState {
    /// The last picture shows the road as it will be after the step.
    pub fn walk_through_step(&self, chosen: VehicleId) -> Vec<SubStep> {
        let mut walk = Walk { chosen, shown: self.by_id(), road: Road::resume(self), sub_steps: Vec::new() };
        for &phase in phases(&self.scenario) {
            let mut moves = Moves::new();
            walk.road.run_phase(phase, &mut moves);
            match phase {
                Phase::ChangeFrom(sides) => walk.show_changes(sides),
                Phase::Move(_) if self.scenario.rules.about().motion == Motion::CarByCar => walk.show_turns(&moves),
                Phase::Move([side]) if self.scenario.lanes == 2 => {
                    walk.show_motion(&format!(" ({} lane)", side_name(*side)), &moves);
                }
                Phase::Move(_) => walk.show_motion("", &moves),
            }
        }
        walk.sub_steps
    }
}

fn side_name(side: usize) -> &'static str {
    if side == RIGHT { "right" } else { "left" }
}

impl Walk {
    fn chosen(&self) -> Vehicle {
        self.shown.get(self.chosen.index()).copied().flatten().unwrap_or_default()
    }

    fn show(&mut self, title: String, effect: String) {
        let vehicles = self.shown.iter().flatten().copied().collect();
        let road = RoadState::assemble(self.road.scenario, self.road.step, vehicles, Vec::new());
        self.sub_steps.push(SubStep { title, effect, road });
    }

    fn show_changes(&mut self, sides: &[usize]) {
        let before = self.chosen().lane;
        self.shown = self.road.by_id();
        let now = self.chosen().lane;
        let title = match sides {
            [side] => format!("Change to the {}", side_name(1 - side)),
            _ => "Change lanes".to_owned(),
        };
        self.show(
            title,
            format!("It {} the {} lane.", if now == before { "stays on" } else { "moves to" }, side_name(now)),
        );
    }

    fn show_positions(&mut self, title: String, effect: String, moves: &[(VehicleId, Speeds<i32>)]) {
        let after = self.road.by_id();
        moves.iter().for_each(|(id, _)| self.shown[id.index()] = after[id.index()]);
        // Those who sat this move out have now caught up with their early one.
        self.shown
            .iter_mut()
            .flatten()
            .zip(after.iter().flatten())
            .for_each(|(shown, now)| shown.advanced = now.advanced);
        self.show(title, effect);
    }

    fn show_motion(&mut self, place: &str, moves: &[(VehicleId, Speeds<i32>)]) {
        type Part = (&'static str, fn(&Speeds<i32>) -> i32, &'static str, &'static str);
        const PARTS: [Part; 3] = [
            ("Accelerate", |speeds| speeds.accelerated, "It speeds up", "It is at its top speed"),
            ("Brake", |speeds| speeds.braked, "It lacks room and brakes", "It has room for its speed"),
            ("Dawdle", |speeds| speeds.dawdled, "By chance it slows", "Chance leaves it at its speed"),
        ];
        let takes_part = moves.iter().any(|(id, _)| *id == self.chosen);
        let effect = |text: String| if takes_part { text } else { "This is not its turn.".to_owned() };
        for (title, speed_after, changed, unchanged) in PARTS {
            let before = self.chosen().speed;
            for (id, speeds) in moves {
                self.shown[id.index()].iter_mut().for_each(|vehicle| vehicle.speed = speed_after(speeds) as u32);
            }
            let now = self.chosen().speed;
            let text = if now == before {
                format!("{unchanged} of {now}.")
            } else {
                format!("{changed} from {before} to {now}.")
            };
            self.show(format!("{title}{place}"), effect(text));
        }
        let cells = self.chosen().speed;
        let text = format!("It moves {cells} cell{}.", if cells == 1 { "" } else { "s" });
        self.show_positions(format!("Move{place}"), effect(text), moves);
    }

    fn show_turns(&mut self, moves: &Moves) {
        let turn = moves.iter().position(|(id, _)| *id == self.chosen).unwrap_or(0);
        let (earlier, rest) = moves.split_at(turn);
        let (own, later) = rest.split_at(rest.len().min(1));
        let effect = format!("It waits for its turn: {} move first, one by one, from front to back.", earlier.len());
        self.show_positions("Earlier vehicles".to_owned(), effect, earlier);
        self.show_motion("", own);
        self.show_positions("Later vehicles".to_owned(), format!("The other {} take their turns.", later.len()), later);
    }
}
