//! What the inspector says is what then happens.

use proptest::prelude::*;
use twolane::model::criterion::Reason;
use twolane::model::{Road, VehicleId};

use crate::support::*;

fn lines(reason: &Reason) -> Vec<String> {
    match reason {
        Reason::Test { holds, label, working, .. } => {
            vec![format!("{} {label}: {working}", if *holds { '✓' } else { '✗' })]
        }
        Reason::Group { parts, .. } => parts.iter().flat_map(lines).collect(),
    }
}

fn adds_up(reason: &Reason) -> bool {
    let Reason::Group { holds, all, parts } = reason else { return true };
    parts.iter().all(adds_up)
        && *holds == if *all { parts.iter().all(Reason::holds) } else { parts.iter().any(Reason::holds) }
}

proptest! {
    #![proptest_config(cases(1500))]

    #[test]
    fn every_explanation_comes_true(scenario in any_scenario(), steps in 0..40) {
        let mut road = Road::new(scenario);
        (0..steps).for_each(|_| road.step());
        let explanations: Vec<_> = road.vehicles().map(|vehicle| road.explain(vehicle.id).unwrap()).collect();
        road.step();
        for said in explanations {
            let changed = road.changes().iter().any(|change| change.vehicle == said.vehicle.id);
            prop_assert_eq!(said.changes_lane, changed, "{:?}", said);
            prop_assert_eq!(said.sentence.contains("moves to the left in") || said.sentence.contains("moves to the right in"), changed);
            prop_assert!(said.reason.iter().all(adds_up));
        }
    }
}

#[test]
fn a_car_with_too_little_room_behind() {
    let said = road("", "......5", "..........3...d").explain(VehicleId(0)).unwrap();
    assert_eq!(
        said.sentence,
        "This car stays on the right, because the vehicle behind in the other lane is too close."
    );
    let expected = [
        "✓ little room ahead: 3 cells, needs less than 4",
        "✓ more room in the other lane: 95 cells, needs more than 3",
        "✗ room behind: 3 cells, needs 5",
        "✓ cell alongside is empty: yes",
    ];
    assert_eq!(lines(&said.reason.unwrap()), expected);
}

#[test]
fn the_single_truck_is_told_that_it_must_stay() {
    let said = road("single_truck=1", "", "d.0").explain(VehicleId(0)).unwrap();
    assert_eq!(said.sentence, "This truck stays on the right, because it is kept on this lane.");
}

#[test]
fn sub_steps_follow_the_scheme() {
    let walk = |settings: &str| road(settings, "3", "3..0").walk_through_step(VehicleId(0));
    let titles = |settings: &str| walk(settings).into_iter().map(|sub_step| sub_step.title).collect::<Vec<_>>();
    assert_eq!(titles(""), ["Change lanes", "Accelerate", "Brake", "Dawdle", "Move"]);
    assert_eq!(
        titles("rules=sequential"),
        ["Change lanes", "Earlier vehicles", "Accelerate", "Brake", "Dawdle", "Move", "Later vehicles"]
    );
    assert_eq!(
        titles("rules=lane-sequential&order=badc")[3..6],
        ["Move (right lane)", "Change to the left", "Accelerate (left lane)"]
    );
    let effects: Vec<String> = walk("p=1").into_iter().map(|sub_step| sub_step.effect).collect();
    let expected = [
        "It stays on the right lane.",
        "It speeds up from 3 to 4.",
        "It lacks room and brakes from 4 to 2.",
        "By chance it slows from 2 to 1.",
        "It moves 1 cell.",
    ];
    assert_eq!(effects, expected);
}
