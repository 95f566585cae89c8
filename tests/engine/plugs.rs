//! Plugs and platoons on hand-built roads, and the steadiness of their marks.

use std::collections::BTreeMap;

use twolane::live::LiveRoad;
use twolane::measure::plugs::{Platoon, PlugKind};
use twolane::model::{HandEdit, VehicleId};
use twolane::scenario::Scenario;
use twolane::study::sketch::truck_pair;

use crate::support::*;

/// The marks after each step.
fn marks(live: &mut LiveRoad, steps: u32) -> Vec<Vec<Platoon>> {
    let step = |_| {
        live.step();
        live.now().plugs.platoons.clone()
    };
    (0..steps).map(step).collect()
}

fn pair(rules: &str, distance: u32) -> LiveRoad {
    LiveRoad::new(&truck_pair(scenario(&format!("rules={rules}")), distance, 6), true)
}

fn has_plug(platoons: &[Platoon]) -> bool {
    platoons.iter().any(|platoon| platoon.plug.is_some())
}

#[test]
fn two_trucks_within_nine_cells_are_one_plug_that_ages() {
    for distance in [0, 4, 9] {
        let mut live = pair("symmetric", distance);
        let history = marks(&mut live, 200);
        let [[earlier], [later]] =
            [&history[99], &history[199]].map(|marks| <[Platoon; 1]>::try_from(marks.clone()).unwrap());
        let (plug, earlier_plug) = (later.plug.unwrap(), earlier.plug.unwrap());
        assert_eq!((plug.kind, plug.width, later.cars), (PlugKind::TwoTrucks, distance, 6));
        assert_eq!(plug.age - earlier_plug.age, 100);
        assert!((185..=200).contains(&plug.age));
        let readout = live.readout();
        assert_eq!((readout.plugs, readout.held_share, readout.largest_platoon), (1, 1.0, 6));
    }
}

#[test]
fn trucks_that_cars_stream_past_are_no_plug() {
    assert!(!marks(&mut pair("symmetric", 10), 200).iter().any(|marks| has_plug(marks)));
    for rules in ["anticipation", "sequential"] {
        assert!(!marks(&mut pair(rules, 9), 200).iter().any(|marks| has_plug(marks)), "{rules}");
    }
}

#[test]
fn trucks_with_nobody_behind_are_no_plug() {
    assert!(marks(&mut LiveRoad::new(&road("", "d", "d"), true), 100).iter().all(Vec::is_empty));
}

#[test]
fn one_lane_has_a_platoon_but_no_plug() {
    let last = marks(&mut LiveRoad::new(&road("lanes=1", "", "3...3...3...d"), true), 50).pop().unwrap();
    assert_eq!(last.iter().map(|it| (it.cars, it.extent, it.plug)).collect::<Vec<_>>(), [(3, 12, None)]);
}

#[test]
fn a_truck_with_a_jam_alongside_is_a_plug() {
    let jam = "2..".repeat(60);
    let start = road("single_truck=1&length=1000", &jam, &format!("{}d", "3...".repeat(20)));
    let kinds: Vec<PlugKind> =
        marks(&mut LiveRoad::new(&start, true), 45).concat().iter().filter_map(|it| Some(it.plug?.kind)).collect();
    assert!(!kinds.is_empty() && kinds.iter().all(|&kind| kind == PlugKind::JamAlongside));
}

#[test]
fn the_single_truck_is_a_plug_above_its_threshold_only() {
    let share = |density: f64| {
        let history = marks(
            &mut LiveRoad::start(scenario(&format!("single_truck=1&p=0.125&length=1000&density={density}"))),
            4000,
        );
        history[1000..].iter().filter(|marks| has_plug(marks)).count() as f64 / 3000.0
    };
    assert!(share(0.04) == 0.0 && share(0.11) > 0.9);
}

#[test]
fn jams_without_slow_trucks_get_no_mark() {
    for settings in ["density=0.2", "density=0.2&trucks=0.1&truck_vmax=5"] {
        assert!(
            marks(&mut LiveRoad::start(scenario(&format!("{settings}&length=500"))), 500).iter().all(Vec::is_empty)
        );
    }
}

#[test]
fn a_plug_that_is_pulled_apart_records_its_lifetime() {
    let mut live = pair("symmetric", 5);
    marks(&mut live, 100);
    let (age, truck) = (live.readout().oldest_plug, live.now().road.find(VehicleId(0)).unwrap());
    live.edit(HandEdit::Move { id: truck.id, lane: truck.lane, cell: truck.cell + 40 }).unwrap();
    marks(&mut live, 60);
    let readout = live.readout();
    assert_eq!((readout.plugs, readout.lifetimes.ended, readout.lifetimes.longest), (0, 1, age));
}

#[test]
fn marks_do_not_flicker() {
    for rules in ["symmetric", "asymmetric", "anticipation"] {
        let mut live = LiveRoad::start(scenario(&format!("rules={rules}&trucks=0.08&length=1000")));
        let history = marks(&mut live, 3000);
        // A plug is known by its birth step, which outlasts a swap of its trucks.
        let mut shown_for: BTreeMap<usize, u32> = BTreeMap::new();
        for (step, plug) in history
            .iter()
            .enumerate()
            .flat_map(|(step, marks)| marks.iter().filter_map(move |it| Some((step, it.plug?))))
        {
            *shown_for.entry(step + 1 - plug.age as usize).or_default() += 1;
        }
        let ended: Vec<u32> = shown_for.into_iter().filter(|&(born, _)| born < 2900).map(|(_, steps)| steps).collect();
        assert!(!ended.is_empty() && ended.iter().all(|&steps| steps >= 12), "{rules}: {ended:?}");
    }
}

#[test]
fn the_opening_road_has_a_plug_with_a_platoon_within_fifteen_seconds() {
    let history = marks(&mut LiveRoad::start(Scenario::opening()), 15 * 6);
    let plain = |it: &Platoon| it.cars >= 8 && it.plug.is_some_and(|plug| plug.kind == PlugKind::TwoTrucks);
    assert!(history[45..].iter().all(|marks| marks.iter().any(plain)));
}
