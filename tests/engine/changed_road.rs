//! More lanes, the ban, things and breakdowns, on roads small enough to read and in values known exactly.

use twolane::live::LiveRoad;
use twolane::measure::Probe;
use twolane::measure::metric::Metric;
use twolane::measure::settling::Settling;
use twolane::model::{HandEdit, Road, RoadState, VehicleId};
use twolane::run::Job;
use twolane::study::panel::Panel;
use twolane::study::{Rounds, Study};

use crate::support::*;
use twolane::scenario::DriverKind;

fn after_step(mut road: Road) -> Vec<String> {
    road.step();
    (0..road.lanes().len()).rev().map(|lane| lane_picture(&road, lane)).collect()
}

#[test]
fn a_limit_lets_through_what_its_speed_allows() {
    for limit in [1.0, 2.0, 3.0] {
        let flow = flow(&format!("lanes=1&p=0&length=1000&density=0.22&limit={limit}:100-200"));
        assert_near(flow, limit / (limit + 1.0), 1e-4);
    }
}

#[test]
fn a_light_lets_a_whole_number_through_in_each_cycle() {
    for (green, expected) in [(10, 7.0 / 20.0), (30, 24.0 / 60.0), (60, 49.0 / 120.0)] {
        let settings = format!("lanes=1&p=0&length=1000&density=0.2&light={green}/{green}:500");
        assert_near(
            repeated(&Job { warmup: 12_000, steps: 12_000, ..job(&settings, &[]) }, 1).get("flow"),
            expected,
            1e-9,
        );
    }
}

#[test]
fn the_larger_gap_wins_and_a_contested_cell_stays_empty() {
    assert_eq!(after_step(wide_road("", &["......0", "3.0", ".........0"])), [".......1", "...1", "....4.....1"]);
    assert_eq!(after_step(wide_road("", &["3.0", "", "3.0"])), [".1.1", "", ".1.1"]);
}

#[test]
fn a_tie_goes_either_way() {
    let goes_left = |seed: &u32| !after_step(wide_road(&format!("seed={seed}"), &["", "3.0", ""]))[0].is_empty();
    assert!((160..240).contains(&(0..400).filter(goes_left).count()));
}

#[test]
fn under_the_ban_trucks_only_move_right() {
    assert_eq!(after_step(road("truck_ban=1", "", "d.0")), ["", ".b.1"]);
    assert_eq!(after_step(road("truck_ban=1", "d", "")), ["", "...d"]);
    assert_eq!(after_step(road("truck_ban=1&rules=none", "d", "")), ["...d", ""]);
    let start = |ban: u8| vehicles(&RoadState::at_start(scenario(&format!("trucks=0.2&truck_ban={ban}"))));
    assert_eq!(start(0), start(1));
}

#[test]
fn anticipation_does_not_count_on_a_leader_who_must_slow_down() {
    let after = |thing: &str| after_step(wide_road(&format!("rules=anticipation&{thing}"), &["55"])).remove(0);
    assert_eq!(after(""), "....4.5");
    assert_eq!(after("limit=2:1-9"), ".1.2");
    assert_eq!(after("light=0/9:4"), ".1.2");
    assert_eq!(after("closure=0:4-9"), ".1.2");
}

#[test]
fn closing_cells_moves_their_vehicles_to_the_nearest_free_ones() {
    let before = road("", "..0", ".123");
    let after = before.retuned(before.scenario.with("closure=0:1-3").unwrap()).unwrap();
    assert_eq!(picture(&after), [".102", "....3"]);
    let refusal = after.edited(HandEdit::Add { lane: 0, cell: 2, kind: DriverKind::Car }).err().unwrap();
    assert_eq!(refusal.to_string(), "That cell is closed.");
}

#[test]
fn a_closure_that_leaves_no_room_is_refused_and_the_road_runs_on() {
    let mut live = LiveRoad::resume(&road("density=0", "", "000"));
    let (before, too_tight) = (live.readout(), live.now().road.scenario.with("closure=0:0-99,1:2-99").unwrap());
    assert!(live.retune(too_tight).unwrap_err().to_string().contains("3 for 2"));
    assert_eq!(live.readout(), before);
}

#[test]
fn a_breakdown_lasts_through_sliders_and_rewinding_until_it_is_released() {
    let (mut live, id) = (LiveRoad::start(scenario("length=200&density=0.2&trucks=0.1")), VehicleId(3));
    let state = |live: &LiveRoad| live.now().road.find(id).map(|it| (it.broken, it.lane, it.cell)).unwrap();
    live.edit(HandEdit::BreakDown { id }).unwrap();
    let stranded = state(&live);
    for settings in ["density=0.01", "vmax=7&rules=asymmetric", "density=0.1&limit=2:0-199"] {
        live.retune(live.now().road.scenario.with(settings).unwrap()).unwrap();
        (0..20).for_each(|_| live.step());
        assert!(stranded.0 && state(&live) == stranded);
    }
    live.edit(HandEdit::Release { id }).unwrap();
    (0..20).for_each(|_| live.step());
    assert!(!state(&live).0 && state(&live).2 != stranded.2);
    live.seek(50);
    assert_eq!(state(&live), stranded);
}

#[test]
fn left_and_right_are_the_outermost_lanes() {
    let means = LiveRoad::resume(&wide_road("", &["5", "1.1", "2.2.2.2.2"])).readout().means;
    let read =
        [Metric::FlowLeft, Metric::FlowRight, Metric::LeftShare, Metric::RightShare].map(|metric| means[&metric].mean);
    assert_eq!(read, [0.05, 0.1, 0.125, 0.625]);
}

#[test]
fn the_road_without_trucks_keeps_the_things() {
    let speeds = |trucks: f64| {
        let settings = format!("length=300&trucks={trucks}&lanes=3&closure=1:10-40&light=9/9:200");
        repeated(&Job { warmup: 100, steps: 400, ..job(&settings, &[Probe::Loss]) }, 1)
    };
    assert_eq!(speeds(0.1).get("speed_without_trucks"), speeds(0.0).get("speed"));
}

#[test]
fn a_run_with_a_light_has_settled_only_after_many_cycles() {
    let settling = |phase: u32| {
        let job = job(&format!("length=500&density=0.2&light={phase}/{phase}:100"), &[]);
        repeated(&job, 5).0.settling(&job.scenario)
    };
    assert_eq!([30, 350, 1250].map(settling), [Settling::Settled, Settling::Settled, Settling::Drifting]);
}

#[test]
fn curves_are_measured_on_the_road_itself_and_stop_where_it_is_full() {
    let road = scenario("length=6000&closure=1:0-4999");
    let jobs = Study::new(vec![Panel::diagram(&road, Metric::Flow)]).next_round();
    assert!(jobs.iter().all(|job| job.scenario.length == 6000 && job.scenario.things == road.things));
    assert_eq!(jobs.iter().map(|job| job.scenario.density).reduce(f64::max), Some(0.5));
}

#[test]
fn closed_cells_end_gaps_and_trails_but_are_no_vehicles() {
    let road = road("closure=0:3-5", "", "1.......1");
    let lane = &road.lanes()[0];
    assert_eq!((road.gap(lane, 0), road.gap_behind(lane, 1), road.vehicle_count()), (2, 2, 2));
}

#[test]
fn a_profile_takes_the_mean_of_the_other_lanes() {
    let settings = "length=128&lanes=4&density=0.25&single_truck=1";
    let profile =
        repeated(&Job { warmup: 0, steps: 50, ..job(settings, &[Probe::Profile]) }, 2).0.distributions().profile;
    assert_near(profile.stretches(128).map(|it| it.density[0] + 3.0 * it.density[1]).sum(), 127.0, 1e-9);
}

#[test]
fn nobody_waits_for_a_truck_that_stands_at_a_light() {
    let waits = |settings: &str| {
        let mut live = LiveRoad::resume(&wide_road(settings, &["0a"]));
        (0..10).for_each(|_| live.step());
        live.now().distributions.waits.total()
    };
    assert_eq!((waits("light=0/9:2"), waits("")), (0, 1));
}
