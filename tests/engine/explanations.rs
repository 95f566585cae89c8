//! What the inspector says is what then happens.

use proptest::prelude::*;
use twolane::model::criterion::{Question, Reading, Reason, Topic};
use twolane::model::explain::{Explanation, GapTest};
use twolane::model::walkthrough::Part;
use twolane::model::{Road, VehicleId};

use crate::support::*;

fn adds_up(reason: &Reason) -> bool {
    let Reason::Group { holds, all, parts } = reason else { return true };
    parts.iter().all(adds_up)
        && *holds == if *all { parts.iter().all(Reason::holds) } else { parts.iter().any(Reason::holds) }
}

fn answers(said: &Explanation) -> Vec<(Question, bool, Option<Topic>)> {
    said.answers.iter().map(|it| (it.question, it.is_yes, it.because.map(|test| test.topic))).collect()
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
            prop_assert!(said.reasons.iter().all(adds_up));
            prop_assert!(said.answers.iter().all(|answer| answer.because.is_none_or(|test| test.holds == answer.is_yes)));
            if let Some(gap) = said.deciding_gap.filter(|gap| gap.question == Question::Safe) {
                prop_assert_eq!(gap.available >= gap.needed, changed, "{:?}", said);
            }
        }
    }
}

#[test]
fn a_car_with_too_little_room_behind() {
    let said = road("", "......5", "..........3...d").explain(VehicleId(0)).unwrap();
    let expected = [
        (Question::Want, true, Some(Topic::Hindered)),
        (Question::Better, true, Some(Topic::MoreRoom)),
        (Question::Safe, false, Some(Topic::RoomBehind)),
    ];
    assert_eq!(answers(&said), expected);
    assert_eq!(
        said.deciding_gap,
        Some(GapTest { question: Question::Safe, reading: Reading::GapBack, available: 3, needed: 5 })
    );
    assert!(said.is_stuck());
}

#[test]
fn a_car_on_an_open_road_is_not_stuck() {
    let said = road("", "", "5").explain(VehicleId(0)).unwrap();
    assert!(!said.is_stuck() && !said.answers[0].is_yes);
}

#[test]
fn the_single_truck_is_told_that_it_must_stay() {
    let said = road("single_truck=1", "", "d.0").explain(VehicleId(0)).unwrap();
    assert_eq!(answers(&said)[3], (Question::Allowed, false, Some(Topic::MayLeave)));
}

#[test]
fn sub_steps_follow_the_scheme() {
    use Part::*;
    let walk = |settings: &str| road(settings, "3", "3..0").walk_through_step(VehicleId(0)).sub_steps;
    let parts = |settings: &str| walk(settings).into_iter().map(|it| it.part).collect::<Vec<_>>();
    assert_eq!(parts(""), [ChangeLanes, Accelerate, Brake, Dawdle, Move]);
    assert_eq!(
        parts("rules=sequential"),
        [ChangeLanes, EarlierVehicles, Accelerate, Brake, Dawdle, Move, LaterVehicles]
    );
    let by_lane: Vec<_> =
        walk("rules=lane-sequential&order=badc").iter().map(|it| (it.part, it.lane, it.takes_part)).collect();
    assert_eq!(by_lane[3..6], [(Move, Some(0), true), (ChangeLanes, Some(0), true), (Accelerate, Some(1), false)]);
    let effects: Vec<_> = walk("p=1").iter().map(|it| (it.after.speed, it.after.cell)).collect();
    assert_eq!(effects, [(3, 0), (4, 0), (2, 0), (1, 0), (1, 1)]);
}
