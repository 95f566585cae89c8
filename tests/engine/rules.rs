//! Each rule on roads small enough to work out by hand. Pictures show the left lane above the right one.

use twolane::model::{Road, VehicleId};

use crate::support::*;

#[track_caller]
fn assert_step(settings: &str, [left, right]: [&str; 2], after: [&str; 2]) {
    let mut road = road(settings, left, right);
    road.step();
    assert_eq!(picture(&road), after);
}

/// Whether the vehicle in cell 10 of `lane` changes lane in the next step.
fn crosses_from(lane: usize, mut road: Road) -> bool {
    let id = road.vehicle_at(lane, 10).expect("a vehicle in cell 10").id;
    road.step();
    road.changes().iter().any(|change| change.vehicle == id)
}

fn goes_left(settings: &str, left: &str, right: &str) -> bool {
    crosses_from(0, road(settings, left, right))
}

fn goes_right(settings: &str, left: &str, right: &str) -> bool {
    crosses_from(1, road(settings, left, right))
}

#[test]
fn drivers_accelerate_brake_dawdle_and_move() {
    assert_step("rules=none", ["2", "5..0......d"], ["...3", "..2.1........d"]);
    assert_step("rules=none&p=1", ["2", "5..0......d"], ["..2", ".1.0........c"]);
}

#[test]
fn the_ring_closes() {
    assert_step("rules=none&length=20", ["...................5", ".0...............4"], ["....5", "3.1"]);
}

#[test]
fn standing_drivers_use_p0() {
    assert_step("lanes=1&p0=1", ["", "0.....1"], ["", "0.......2"]);
    assert_step("lanes=1&p=1&p0=0", ["", "0.....1"], ["", ".1.....1"]);
}

#[test]
fn symmetric_needs_a_reason_more_room_and_vmax_behind() {
    for crosses in [goes_left as fn(&str, &str, &str) -> bool, |settings, other, own| goes_right(settings, own, other)]
    {
        assert!(crosses("", "....0..........0", "..........3...0"));
        assert!(!crosses("", ".....0.........0", "..........3...0"), "4 cells behind");
        assert!(!crosses("", "....0.........0.", "..........3...0"), "the same room ahead");
        assert!(!crosses("", "", "..........3....0"), "room for the speed hoped for");
        assert!(!crosses("", "..........0", "..........3...0"), "a vehicle alongside");
    }
}

#[test]
fn trucks_hope_for_their_own_top_speed_but_leave_room_for_cars() {
    assert!(!goes_left("", "", "..........d...0"));
    assert!(goes_left("", "....0", "..........d..0"));
    assert!(!goes_left("", ".....a", "..........d..0"));
    assert!(!goes_left("single_truck=1", "", "..........d..0"));
    assert!(!goes_left("rules=none", "", "..........30"));
}

#[test]
fn asymmetric_returns_when_the_right_lane_does_not_slow_the_driver() {
    assert!(goes_right("rules=asymmetric", "..........4", "....0...........0"));
    assert!(!goes_right("rules=asymmetric", "..........4", "....0..........0"));
    assert!(goes_right("rules=asymmetric", "..........4.0", "....0........0"));
    assert!(!goes_left("rules=asymmetric", "", "..........4.........0"));
}

#[test]
fn asymmetric_literal_returns_only_for_more_room() {
    assert!(!goes_right("rules=asymmetric-literal", "..........4", "....0...........0"));
    assert!(goes_right("rules=asymmetric-literal", "..........4........0", "....0...............0"));
}

#[test]
fn sequential_gaps_cover_differences_in_speed() {
    assert!(goes_left("rules=sequential", ".........3.3", "..........3.2"));
    assert!(!goes_left("rules=sequential", ".........3.3", "..........3.3"), "the leader is fast enough");
    assert!(!goes_left("rules=sequential", ".........4.3", "..........3.2"), "a faster vehicle right behind");
    assert!(!goes_left("rules=sequential", ".........3.2", "..........3.2"), "a slower vehicle right ahead");
}

#[test]
fn sequential_drivers_see_their_leaders_move() {
    assert_step("rules=sequential&lanes=1", ["", "444"], ["", ".....555"]);
    assert_step("rules=none&lanes=1", ["", "444"], ["", "00.....5"]);
}

#[test]
fn anticipation_counts_on_the_leaders_least_move() {
    assert_step("rules=anticipation&lanes=1", ["", "4.4...0"], ["", "...3.3.1"]);
    assert_step("rules=anticipation&lanes=1", ["", "4.0"], ["", ".1.1"]);
}

#[test]
fn anticipation_changes_for_more_room_or_a_faster_lane() {
    assert!(goes_left("rules=anticipation", "......3........................0", "..........1.........0"));
    assert!(!goes_left("rules=anticipation", "......4........................0", "..........1.........0"));
    assert!(goes_left("rules=anticipation", ".........0.4", "..........3..2"));
    assert!(!goes_left("rules=anticipation", ".........0.3", "..........3..2"));
    assert!(!goes_left("rules=anticipation", ".........0.4", "..........3..3"));
}

#[test]
fn temporary_anticipation_covers_the_changer_and_its_new_follower() {
    let start = ["......3....4..................0", "..........3..2"];
    let mut road = road("rules=temporary-anticipation&anticipation_steps=3", start[0], start[1]);
    road.step();
    let (changer, follower, former_leader) = (VehicleId(0), VehicleId(2), VehicleId(1));
    assert_eq!(road.find(changer).map(|it| (it.lane, it.speed)), Some((1, 3)), "at gap 0 it counts on 3 cells");
    assert_eq!([changer, follower].map(|id| road.carryover(id).anticipation_left), [2, 2]);
    assert_eq!(road.find(former_leader).unwrap().lane, 0);
}

#[test]
fn lane_sequential_orders_can_skip_or_double_a_move() {
    // In badc the car closes up, changes lane, and is moved again on the left.
    assert_step("rules=lane-sequential&order=badc", ["", "3...a"], [".......4", ".....b"]);
    assert_step("rules=lane-sequential&order=abdc", ["", "3...a"], ["....4", ".....b"]);
    // In abcd it comes to the right lane after that lane has moved.
    assert_step("rules=lane-sequential&order=abcd", ["3...a", ""], [".....b", "3"]);
}

#[test]
fn a_forward_changer_takes_its_next_move_early() {
    let mut road = road("rules=lane-sequential&order=abcd&forward=1", "3...a", "");
    road.step();
    assert_eq!(picture(&road), [".....b", "....4"]);
    road.step();
    assert_eq!(picture(&road), [".......c", "....4"]);
    road.step();
    assert_eq!(picture(&road), ["..........d", ".........5"]);
}

#[test]
fn rickert_looks_ahead_by_the_speed_plus_one() {
    assert!(goes_left("rules=rickert", "....0............0", "..........5.....0"));
    assert!(!goes_left("rules=rickert", "....0...........0.", "..........5.....0"));
    assert!(!goes_left("rules=rickert", "", "..........5......0"));
    assert!(!goes_left("rules=rickert&p_change=0", "", "..........5.....0"));
    assert!(!goes_right("rules=rickert", "..........5", ""));
    assert!(goes_right("rules=rickert-asymmetric", "..........5", ""));
    assert!(!goes_left("rules=rickert-asymmetric", "", "..........5"));
}

#[test]
fn lane_inversion_goes_left_for_a_slow_vehicle_in_either_lane() {
    assert!(goes_left("rules=lane-inversion", "..........................4", "..........4"));
    assert!(!goes_left("rules=lane-inversion", "...........................4", "..........4"), "out of sight");
    assert!(!goes_left("rules=lane-inversion", "..........................5", "..........4"), "faster");
    let mut road = road("rules=lane-inversion", "5", "");
    road.step();
    assert_eq!(picture(&road), [".....5", ""], "no move to the right on an even step");
    road.step();
    assert_eq!(picture(&road), ["", "..........5"]);
}

#[test]
fn start_states() {
    let start = |name: &str| picture(&Road::new(scenario(&format!("length=20&density=0.175&start={name}"))));
    assert_eq!(start("uniform"), ["5.....5......5", "4....4....4....4"]);
    assert_eq!(start("jam"), ["000", "0000"]);
    assert_eq!(start("random").map(|lane| lane.replace('.', "")), ["000", "0000"]);
}
