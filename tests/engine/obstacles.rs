//! Banned and pinned trucks get round closures and breakdowns, and return.

use proptest::prelude::*;
use twolane::model::criterion::Topic;
use twolane::model::{HandEdit, Road, VehicleId};
use twolane::scenario::Rules;

use crate::support::*;

fn lanes_taken(mut road: Road, steps: u32) -> Vec<usize> {
    let mut lanes = Vec::new();
    for _ in 0..steps {
        lanes.push(road.trucks().next().unwrap().lane);
        road.step();
    }
    lanes.dedup();
    lanes
}

#[test]
fn a_truck_that_must_keep_right_gets_round_and_returns() {
    for order in ["truck_ban=1", "single_truck=1", "truck_ban=1&rules=custom&to_left=false"] {
        assert_eq!(lanes_taken(road(&format!("{order}&closure=0:20-30"), "", "d"), 25), [0, 1, 0], "{order}");
        let blocked = road(order, "", "d...................0").edited(HandEdit::BreakDown { id: VehicleId(1) });
        assert_eq!(lanes_taken(Road::resume(&blocked.unwrap()), 25), [0, 1, 0], "{order}");
    }
}

#[test]
fn it_crosses_as_many_lanes_as_it_takes_and_no_more() {
    let lanes = |closures: &str, picture: &[&str]| {
        lanes_taken(wide_road(&format!("truck_ban=1&closure={closures}"), picture), 25)
    };
    assert_eq!(lanes("0:20-30,1:20-30", &["", "", "d"]), [0, 1, 2, 1, 0]);
    assert_eq!(lanes("1:1-30,2:1-30", &["a", "", ""]), [2, 1, 0]);
    assert_eq!(lanes("0:20-30,1:20-30", &["", "d"]), [0]);
}

#[test]
fn a_car_that_merely_stands_is_no_obstacle() {
    let said = road("truck_ban=1", "", "d.0").explain(VehicleId(0)).unwrap();
    assert_eq!(said.answers.last().unwrap().because.unwrap().topic, Topic::NotBanned);
    let said = road("truck_ban=1&closure=0:2-9", "", "d").explain(VehicleId(0)).unwrap();
    assert!(said.changes_lane && said.answers[0].because.unwrap().topic == Topic::Obstacle);
}

#[test]
fn a_ban_at_road_works_is_no_gain_bought_with_standing_trucks() {
    let measured =
        |ban: u32| repeated(&job(&format!("truck_ban={ban}&closure=0:200-220&length=400&trucks=0.1&p=0.25"), &[]), 3);
    let (with, without) = (measured(1), measured(0));
    assert!(with.get("truck_speed") > 0.7 * without.get("truck_speed"));
    assert_near(with.get("flow") / without.get("flow"), 1.0, 0.05);
}

proptest! {
    #![proptest_config(cases(150))]

    /// The obstacle takes some lanes from one side. Cars stand before it too, and must be able to make way.
    #[test]
    fn no_truck_stands_for_good_while_cars_get_through(
        rules in prop::sample::select(Rules::NAMES).prop_filter("cars change lane", |&name| name != "none"),
        (lanes, blocked) in (2..=4u32).prop_flat_map(|lanes| (Just(lanes), 1..lanes)),
        (is_from_left, is_breakdown, is_pinned) in any::<(bool, bool, bool)>(),
        (density, p, cells, seed) in (0.02..0.3f64, 0.1..0.5f64, 0..30u32, 0..1000u32),
    ) {
        let (lanes, blocked) = if rules == "lane-sequential" { (2, 1) } else { (lanes, blocked) };
        let order = if is_pinned { "single_truck=1" } else { "truck_ban=1&trucks=0.15" };
        let closed = (0..blocked).map(|lane| format!("{}:100-{}", if is_from_left { lanes - 1 - lane } else { lane }, 100 + cells));
        let closures = if is_breakdown { String::new() } else { closed.collect::<Vec<_>>().join(",") };
        let settings = format!("rules={rules}&lanes={lanes}&length=200&density={density}&p={p}&seed={seed}&{order}&closure={closures}");
        let mut road = Road::new(scenario(&settings));
        let first_car = road.vehicles().find(|vehicle| !vehicle.is_truck());
        if let Some(car) = first_car.filter(|_| is_breakdown) {
            road = Road::resume(&road.edited(HandEdit::BreakDown { id: car.id }).unwrap());
        }
        (0..1000).for_each(|_| road.step());
        let mut standing: Vec<VehicleId> = road.trucks().map(|truck| truck.id).collect();
        while !standing.is_empty() && road.step < 20_000 {
            road.step();
            standing.retain(|&id| road.find(id).unwrap().speed == 0);
        }
        prop_assert!(standing.is_empty(), "{standing:?} stand for good in {settings}");
    }
}

#[test]
fn switching_on_the_ban_opens_a_plug_at_once() {
    let plugged = road("", "3...3...3...3...d", "3...3...3...3..d");
    let banned = plugged.retuned(plugged.scenario.with("truck_ban=1").unwrap()).unwrap();
    assert_eq!(picture(&banned), ["3...3...3...3...3", "3...3...3...d..d"]);
    let alone = road("", "..........d", "");
    assert_eq!(picture(&alone.retuned(alone.scenario.with("truck_ban=1").unwrap()).unwrap()), ["", "..........d"]);
}
