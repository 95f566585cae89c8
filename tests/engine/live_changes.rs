//! Under any sequence of steps, new settings and hand edits, no vehicle is lost, doubled or passed through.

use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;
use twolane::model::rules::Motion;
use twolane::model::walkthrough::{Part, Walkthrough};
use twolane::model::{Controls, HandEdit, Road, RoadState, Vehicle, VehicleId};
use twolane::scenario::{DriverKind, Problem, Scenario, Thing};

use crate::support::*;

#[derive(Clone, Debug)]
pub enum Action {
    Steps(u32),
    Retune(Scenario),
    Edit(HandEdit),
}

pub fn any_action() -> impl Strategy<Value = Action> {
    let (id, place) = ((0..30u32).prop_map(VehicleId), (0..5usize, 0..150u32));
    let edit = prop_oneof![
        id.clone().prop_map(|id| HandEdit::Brake { id }),
        id.clone().prop_map(|id| HandEdit::BreakDown { id }),
        id.clone().prop_map(|id| HandEdit::Release { id }),
        id.clone().prop_map(|id| HandEdit::Convert { id }),
        id.clone().prop_map(|id| HandEdit::Remove { id }),
        (place.clone(), any::<bool>()).prop_map(|((lane, cell), truck)| HandEdit::Add {
            lane,
            cell,
            kind: DriverKind::truck_if(truck)
        }),
        (id, place).prop_map(|(id, (lane, cell))| HandEdit::Move { id, lane, cell }),
    ];
    prop_oneof![2 => (1..12u32).prop_map(Action::Steps), 1 => any_scenario().prop_map(Action::Retune), 2 => edit.prop_map(Action::Edit)]
}

/// The settings of `other` that can change on this running road.
pub fn live_part(road: &RoadState, other: Scenario) -> Scenario {
    let Scenario { length, lanes, start, seed, .. } = road.scenario;
    fitted(Scenario { length, lanes, start, seed, ..other })
}

fn by_id(road: &RoadState) -> BTreeMap<VehicleId, Vehicle> {
    road.vehicles().map(|vehicle| (vehicle.id, vehicle)).collect()
}

fn assert_sound(road: &RoadState) {
    let (all, scenario) = (vehicles(road), &road.scenario);
    assert_eq!(by_id(road).len(), all.len(), "an id is doubled");
    assert_eq!(all.iter().map(|it| (it.lane, it.cell)).collect::<BTreeSet<_>>().len(), all.len(), "a cell is shared");
    assert!(all.iter().all(|it| it.cell < scenario.length
        && it.lane < scenario.lanes as usize
        && it.speed <= scenario.top_speed(it.kind)));
    assert!(all.iter().all(|it| !scenario.is_closed(it.lane, it.cell)), "a closed cell is taken");
    assert!(all.iter().all(|it| !it.broken || it.speed == 0));
    if scenario.single_truck && !all.is_empty() {
        assert_eq!(all.iter().filter(|it| it.is_truck()).count(), 1);
    }
}

/// Between two pictures in which no vehicle both changes lane and moves, each lane keeps its order.
fn assert_no_passing_through(before: &RoadState, after: &RoadState) {
    let moved = by_id(after);
    let travel = |vehicle: Vehicle| i64::from(after.distance(vehicle.cell, moved[&vehicle.id].cell));
    for lane in before.lanes() {
        let stayers: Vec<Vehicle> = lane.vehicles().filter(|vehicle| moved[&vehicle.id].lane == vehicle.lane).collect();
        for (&follower, &leader) in stayers.iter().zip(stayers.iter().cycle().skip(1)).filter(|(a, b)| a != b) {
            assert!(i64::from(before.distance(follower.cell, leader.cell)) + travel(leader) - travel(follower) > 0);
        }
    }
}

/// Between two pictures with at most one move of each vehicle, which it makes on the lane where it ends up.
fn assert_things_are_obeyed(before: &RoadState, after: &RoadState) {
    let (scenario, old) = (&before.scenario, by_id(before));
    for now in after.vehicles() {
        let (then, travel) = (old[&now.id], after.distance(old[&now.id].cell, now.cell));
        assert!(travel <= scenario.top_speed_at(then.cell, then.kind), "{now:?} is too fast");
        assert!(now.broken == then.broken && (!now.broken || (now.lane, travel) == (then.lane, 0)));
        for cell in (1..=travel).map(|far| (then.cell + far) % scenario.length) {
            assert!(!scenario.is_closed(now.lane, cell), "{now:?} went through a closure");
            let is_red_here = |thing: &Thing| thing.is_red_at(before.step) && thing.cells().contains(cell);
            assert!(!scenario.things.iter().any(is_red_here), "{now:?} ran a red light");
        }
    }
}

fn checked_step(road: &mut Road) {
    let before = RoadState::clone(road);
    let is_in_turns = road.scenario.motion_in_force() == Motion::CarByCar;
    let Walkthrough { sub_steps, pictures } = before.walk_through_step(VehicleId(0));
    road.step();
    let mut last = &before;
    // Car by car, the pictures in between show a part of a lane, so only the whole move counts.
    for (index, (sub_step, picture)) in sub_steps.iter().zip(&pictures).enumerate() {
        if !is_in_turns || sub_step.part == Part::ChangeLanes || index + 1 == sub_steps.len() {
            assert_no_passing_through(last, picture);
            assert_things_are_obeyed(last, picture);
            last = picture;
        }
    }
    assert_eq!(vehicles(last), vehicles(road), "the sub-steps end where the step does");
    let kinds = |road: &RoadState| by_id(road).into_values().map(|it| (it.id, it.is_truck())).collect::<Vec<_>>();
    assert_eq!(kinds(&before), kinds(road));
}

fn checked_retune(road: &RoadState, scenario: Scenario) -> RoadState {
    let after = match road.retuned(scenario.clone()) {
        Ok(after) => after,
        Err(refusal) => {
            assert!(matches!(refusal.problem(), Problem::TooFewOpenCells { .. }));
            assert!(road.vehicle_count() > scenario.open_count() as usize);
            return road.clone();
        }
    };
    let (old, new) = (by_id(road), by_id(&after));
    if scenario.density == road.scenario.density {
        assert_eq!(new.len(), old.len());
    } else {
        assert_eq!(new.len(), scenario.vehicle_count());
        assert_eq!(new.values().filter(|it| it.is_truck()).count(), scenario.truck_count(new.len()));
    }
    let kept = || old.values().filter_map(|it| Some((it, new.get(&it.id)?)));
    assert_eq!(kept().count(), old.len().min(new.len()), "nobody is lost");
    // The single truck may have to push one car aside, or be brought to a closed cell of the right lane.
    let moved = kept().filter(|(then, now)| then.cell != now.cell && !scenario.is_closed(then.lane, then.cell));
    let may_move = if scenario.single_truck && !scenario.things.is_empty() { 1 } else { 0 };
    // A new ban moves each truck that is not on the right lane, and perhaps a car in exchange.
    let misplaced = new.values().filter(|it| it.is_truck() && old.get(&it.id).is_none_or(|then| then.lane > 0)).count();
    let may_move = may_move + if scenario.truck_ban && !road.scenario.truck_ban { 2 * misplaced } else { 0 };
    assert!(moved.count() <= may_move, "vehicles in open cells stay where they are");
    let broken = |all: &BTreeMap<VehicleId, Vehicle>| all.values().filter(|it| it.broken).count();
    assert_eq!(broken(&new), broken(&old).min(new.len()));
    assert_eq!(after.step, road.step);
    after
}

proptest! {
    #![proptest_config(cases(1200))]

    #[test]
    fn the_road_stays_sound(start in any_scenario(), actions in prop::collection::vec(any_action(), 1..25)) {
        let mut road = Road::new(start);
        for action in actions {
            match action {
                Action::Steps(steps) => (0..steps).for_each(|_| checked_step(&mut road)),
                Action::Retune(other) => road = Road::resume(&checked_retune(&road, live_part(&road, other))),
                Action::Edit(edit) => if let Ok(edited) = road.edited(edit) {
                    let added = match edit { HandEdit::Add { .. } => 1, HandEdit::Remove { .. } => -1, _ => 0 };
                    prop_assert_eq!(edited.vehicle_count() as i64, road.vehicle_count() as i64 + added);
                    road = Road::resume(&edited);
                },
            }
            assert_sound(&road);
        }
    }

    #[test]
    fn no_driving_causes_a_crash(start in any_scenario(), inputs in prop::collection::vec((any::<bool>(), prop::option::of(0..5usize)), 40)) {
        let (mut road, id) = (Road::new(start), VehicleId(0));
        for (brakes, steers_to) in inputs {
            let (count, before) = (road.vehicle_count(), road.find(id));
            let last = RoadState::clone(&road);
            road.step_driven(id, Controls { brakes, steers_to });
            // Lane by lane a step can hold two moves, which only the pictures of a walkthrough tell apart.
            if road.scenario.motion_in_force() != Motion::LaneByLane {
                assert_no_passing_through(&last, &road);
                assert_things_are_obeyed(&last, &road);
            }
            assert_sound(&road);
            prop_assert_eq!(road.vehicle_count(), count);
            if let Some((before, after)) = before.zip(road.find(id)) {
                prop_assert!(after.lane == before.lane || Some(after.lane) == steers_to);
                prop_assert!(!after.broken);
                prop_assert!(!brakes || after.speed <= before.speed.saturating_sub(2));
            }
        }
    }
}

#[test]
fn a_follower_who_anticipates_sees_an_edit_to_its_leader() {
    let close_and_fast = road("rules=anticipation&lanes=1", "", "55");
    let after = |edited: RoadState| {
        let mut road = Road::resume(&edited);
        road.step();
        picture(&road)[1].clone()
    };
    assert_eq!(after(close_and_fast.edited(HandEdit::Brake { id: VehicleId(1) }).unwrap()), "0.1");
    assert_eq!(after(close_and_fast.edited(HandEdit::Convert { id: VehicleId(1) }).unwrap()), "..2.d");
    assert_eq!(after(close_and_fast.retuned(Scenario { vmax: 2, ..close_and_fast.scenario.clone() }).unwrap()), ".1.2");
}

#[test]
fn impossible_edits_name_their_cause() {
    let road = road("single_truck=1", "5", "d");
    let refusal = |edit| road.edited(edit).err().unwrap().to_string();
    assert!(refusal(HandEdit::Add { lane: 1, cell: 0, kind: DriverKind::Car }).contains("taken"));
    assert!(refusal(HandEdit::Add { lane: 0, cell: 100, kind: DriverKind::Car }).contains("off the road"));
    assert!(refusal(HandEdit::Brake { id: VehicleId(7) }).contains("no longer"));
    assert!(refusal(HandEdit::Convert { id: VehicleId(1) }).contains("exactly one truck"));
    assert!(refusal(HandEdit::Move { id: VehicleId(0), lane: 1, cell: 9 }).contains("right lane"));
}
