//! What the inspector says is what then happens.

use proptest::prelude::*;
use twolane::model::criterion::{Question, Reading, Reason, Topic};
use twolane::model::explain::{ClosuresInView, Explanation, GapTest, PassedOver};
use twolane::model::walkthrough::Part;
use twolane::model::{HandEdit, Road, VehicleId};

use crate::support::stuck_for;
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
    fn every_explanation_comes_true(scenario in any_scenario(), steps in 0..40, broken in 0..60u32) {
        let mut road = Road::new(scenario);
        road = road.edited(HandEdit::BreakDown { id: VehicleId(broken) }).map_or(road, |edited| Road::resume(&edited));
        (0..steps).for_each(|_| road.step());
        let explanations: Vec<_> = road.vehicles().map(|vehicle| road.explain(vehicle.id).unwrap()).collect();
        road.step();
        for said in explanations {
            let changed = road.changes().iter().any(|change| change.vehicle == said.vehicle.id);
            prop_assert_eq!(said.changes_lane, changed, "{:?}", said);
            if changed && road.scenario.lanes > 2 {
                prop_assert_eq!(said.to_lane, road.find(said.vehicle.id).map(|now| now.lane));
            }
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
    let traffic = road("", "......5", "..........3...d");
    let said = traffic.explain(VehicleId(0)).unwrap();
    let expected = [
        (Question::Want, true, Some(Topic::Hindered)),
        (Question::Better, true, Some(Topic::MoreRoom)),
        (Question::Safe, false, Some(Topic::RoomBehind)),
    ];
    assert_eq!(answers(&said), expected);
    assert_eq!(
        said.deciding_gap,
        Some(GapTest { question: Question::Safe, reading: Reading::GapBack, to_lane: 1, available: 3, needed: 5 })
    );
    assert_eq!(stuck_for(&traffic, 0), Some(1));
}

#[test]
fn a_car_on_an_open_road_is_not_stuck() {
    let traffic = road("", "", "5");
    let said = traffic.explain(VehicleId(0)).unwrap();
    assert!(stuck_for(&traffic, 0).is_none() && !said.answers[0].is_yes);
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

fn objection(said: &Explanation) -> Option<Topic> {
    said.answers.iter().find(|answer| !answer.is_yes)?.because.map(|test| test.topic)
}

#[test]
fn a_driver_on_a_middle_lane_is_told_of_the_side_that_matters() {
    let both_do = wide_road("", &[".........0", "3.0", "......0"]).explain(VehicleId(1)).unwrap();
    assert_eq!((both_do.to_lane, both_do.passed_over), (Some(2), Some(PassedOver { lane: 0, gap: 5, chosen_gap: 8 })));
    let neither_does = wide_road("", &["......0", "......3.0", "...5"]).explain(VehicleId(1)).unwrap();
    assert_eq!((neither_does.to_lane, objection(&neither_does)), (Some(0), Some(Topic::RoomBehind)));
    assert_eq!(neither_does.deciding_gap.map(|gap| gap.to_lane), Some(0));
}

#[test]
fn two_drivers_who_choose_one_cell_are_told_of_each_other() {
    let said = wide_road("", &["3.0", "", "3.0"]).explain(VehicleId(0)).unwrap();
    assert_eq!((said.rival, objection(&said)), (Some(VehicleId(2)), Some(Topic::Uncontested)));
}

#[test]
fn closures_the_ban_and_a_breakdown_are_named() {
    let said = road("closure=0:3-9,1:0-1", "", "3").explain(VehicleId(0)).unwrap();
    assert_eq!(said.closures, ClosuresInView { ahead: true, alongside: true, ..ClosuresInView::default() });
    assert_eq!(answers(&said)[2], (Question::Safe, false, Some(Topic::AlongsideOpen)));
    assert_eq!(objection(&road("truck_ban=1", "", "d.0").explain(VehicleId(0)).unwrap()), Some(Topic::NotBanned));
    let sent_right = road("truck_ban=1", "d", "").explain(VehicleId(0)).unwrap();
    assert!(sent_right.changes_lane && answers(&sent_right)[0].2 == Some(Topic::BanSendsRight));
    let broken = road("", "", "3").edited(HandEdit::BreakDown { id: VehicleId(0) }).unwrap();
    assert_eq!(answers(&broken.explain(VehicleId(0)).unwrap())[3], (Question::Allowed, false, Some(Topic::NotBroken)));
}

#[test]
fn a_red_light_acts_when_drivers_brake() {
    let walk = road("light=0/9:3", "", "3").walk_through_step(VehicleId(0)).sub_steps;
    assert_eq!(walk.iter().map(|it| it.after.speed).collect::<Vec<_>>(), [3, 4, 2, 2, 2]);
}
