//! Banned and pinned trucks get round closures and breakdowns, and return.

use std::collections::BTreeMap;

use proptest::prelude::*;
use twolane::model::criterion::Topic;
use twolane::model::{HandEdit, Road, Vehicle, VehicleId};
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
fn under_a_ban_every_truck_keeps_passing_the_road_works() {
    let mut road = Road::new(scenario("truck_ban=1&closure=0:200-220&length=400&trucks=0.1&p=0.25&detector=210"));
    let mut laps = BTreeMap::new();
    for _ in 0..10_000 {
        road.step();
        let trucks = road.passages().iter().filter(|passage| passage.vehicle.is_truck());
        trucks.for_each(|passage| *laps.entry(passage.vehicle.id).or_insert(0) += 1);
    }
    assert!(laps.len() == 8 && laps.values().all(|&laps| laps >= 10), "{laps:?}");
}

proptest! {
    #![proptest_config(cases(150))]

    /// The obstacle takes some lanes from one side.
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
        let mut standing: Vec<Vehicle> = road.vehicle_list();
        while standing.iter().any(Vehicle::is_truck) && road.step < 12_000 {
            road.step();
            standing.retain(|vehicle| road.find(vehicle.id).unwrap().speed == 0);
        }
        // A rule that wants more room ahead strands cars where two lanes end together, and so whoever is behind them.
        let is_behind_stranded_car = |truck: &Vehicle| {
            let mut ahead = (1..).map_while(|far| road.vehicle_at(truck.lane, road.course().forward(truck.cell, far)));
            blocked > 1 && ahead.any(|it| !it.is_truck() && standing.iter().any(|stood| stood.id == it.id))
        };
        let trucks = standing.iter().filter(|it| it.is_truck()).map(|it| road.find(it.id).unwrap());
        let trapped: Vec<Vehicle> = trucks.filter(|truck| !is_behind_stranded_car(truck)).collect();
        prop_assert!(trapped.is_empty(), "{trapped:?} stand for good in {settings}");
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
