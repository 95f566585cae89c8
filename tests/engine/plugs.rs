//! Plugs and platoons on hand-built roads, and the steadiness of their marks.

use std::collections::BTreeMap;

use twolane::experiments::truck_pair;
use twolane::live::LiveRoad;
use twolane::measure::metric::Metric;
use twolane::measure::plugs::{Platoon, PlugKind, PlugTracker};
use twolane::measure::tally::Tally;
use twolane::measure::{Probe, count_traffic};
use twolane::model::{HandEdit, Road, VehicleId};
use twolane::run::Job;
use twolane::scenario::Scenario;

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
    LiveRoad::resume(&truck_pair(&scenario(&format!("rules={rules}")), distance, 6))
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
        assert_eq!((readout.now.plugs, readout.now.held_share, readout.now.largest_platoon), (1, 1.0, 6));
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
    assert!(marks(&mut LiveRoad::resume(&road("", "d", "d")), 100).iter().all(Vec::is_empty));
}

#[test]
fn one_lane_has_a_platoon_but_no_plug() {
    let last = marks(&mut LiveRoad::resume(&road("lanes=1", "", "3...3...3...d")), 50).pop().unwrap();
    assert_eq!(last.iter().map(|it| (it.cars, it.extent, it.plug)).collect::<Vec<_>>(), [(3, 12, None)]);
}

#[test]
fn a_truck_with_a_jam_alongside_is_a_plug() {
    let jam = "2..".repeat(60);
    let start = road("single_truck=1&length=1000", &jam, &format!("{}d", "3...".repeat(20)));
    let kinds: Vec<PlugKind> =
        marks(&mut LiveRoad::resume(&start), 45).concat().iter().filter_map(|it| Some(it.plug?.kind)).collect();
    assert!(!kinds.is_empty() && kinds.iter().all(|&kind| kind == PlugKind::JamAlongside));
}

#[test]
fn the_page_is_told_of_no_plug_on_a_road_with_one_truck() {
    let mut live = LiveRoad::start(scenario("single_truck=1&p=0.125&length=1000&density=0.11"));
    assert!(has_plug(marks(&mut live, 1400).last().unwrap()));
    let readout = live.readout();
    assert_eq!((readout.now.plugs, readout.now.oldest_plug, readout.lifetimes.ended), (0, 0, 0));
    assert_eq!(live.history().plug_events(9), []);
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
    let [below, above] = [0.04, 0.11].map(share);
    assert!(below == 0.0 && above > 0.9, "{below} {above}");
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
    let (age, truck) = (live.readout().now.oldest_plug, live.now().road.find(VehicleId(0)).unwrap());
    live.edit(HandEdit::Move { id: truck.id, lane: truck.lane, cell: truck.cell + 40 }).unwrap();
    marks(&mut live, 60);
    let readout = live.readout();
    assert_eq!((readout.now.plugs, readout.lifetimes.ended, readout.lifetimes.longest), (0, 1, age));
}

#[test]
fn a_truck_moved_into_its_partners_lane_ends_the_plug_at_once_and_its_queue_is_no_new_one() {
    let mut live = LiveRoad::start(scenario("density=0.075&p=0.15&trucks=0.05&length=400&start=uniform&seed=18563"));
    marks(&mut live, 130);
    let platoon = *live.now().plugs.main_platoon().unwrap();
    let (front, id) = (platoon.truck, platoon.plug.unwrap().partner.unwrap());
    live.edit(HandEdit::Move { id, lane: front.lane, cell: (front.cell + 2) % 400 }).unwrap();
    assert_eq!(live.readout().now.plugs, 0);
    let history = marks(&mut live, 100);
    assert!(!history.iter().any(|platoons| has_plug(platoons)));
    assert!(history[20].iter().any(|it| it.cars > 30));
    assert_eq!(live.history().plug_events(9).iter().map(|event| event.has_formed).collect::<Vec<_>>(), [true, false]);
}

#[test]
fn a_platoon_includes_its_stop_and_go_waves() {
    let history = marks(&mut LiveRoad::start(scenario("lanes=1&single_truck=1&density=0.1&p=0.4&length=1000")), 3000);
    let held: f32 = history[1000..].iter().flatten().map(|platoon| platoon.held).sum();
    assert!(history[1000..].iter().all(|marks| marks.len() == 1) && held / 2000.0 > 0.95 * 99.0, "{held}");
}

#[test]
fn two_trucks_abreast_that_lead_a_dense_stream_are_the_plug() {
    let settings = scenario("rules=sequential&density=0.4&p=0.15&trucks=0.1&length=500");
    let last = marks(&mut LiveRoad::start(settings), 4895).pop().unwrap();
    let largest = last.iter().max_by_key(|platoon| platoon.cars).unwrap();
    assert!(largest.cars >= 182);
    assert_eq!(largest.plug.map(|plug| (plug.kind, plug.width)), Some((PlugKind::TwoTrucks, 1)));
}

#[test]
fn in_a_gridlock_the_crowd_is_the_cause() {
    let mut live = LiveRoad::start(scenario("density=0.35&trucks=0.1&length=500"));
    assert!(marks(&mut live, 1000)[100..].iter().all(Vec::is_empty) && live.now().plugs.is_crowded);
    let mut live = LiveRoad::start(scenario("density=0.1&trucks=0.1&length=500"));
    marks(&mut live, 1000);
    assert!(!live.now().plugs.is_crowded);
}

/// If every car drove either as without trucks or at the trucks' pace, this share would be held up.
#[test]
fn the_held_share_agrees_with_the_speed_that_cars_lose() {
    let roads = [
        "trucks=0.08&density=0.07&p=0.35&length=1000",
        "trucks=0.05&density=0.1&length=4096",
        "trucks=0.05&density=0.03&length=1000",
        "trucks=0.1&density=0.3&length=300",
        "single_truck=1&density=0.12&p=0.125&length=1000",
        "lanes=1&trucks=0.1&density=0.05&length=200",
        "vmax=8&truck_vmax=4&trucks=0.1&density=0.05&p=0.25&length=600",
        "vmax=3&truck_vmax=2&trucks=0.1&density=0.12&p=0.25&length=300",
    ];
    for (rules, road) in
        ["symmetric", "asymmetric", "sequential", "anticipation"].iter().flat_map(|r| roads.map(|road| (r, road)))
    {
        let job = Job { warmup: 4000, steps: 4000, ..job(&format!("rules={rules}&{road}"), &[Probe::Plugs]) };
        let free = Job { scenario: job.scenario.without_trucks(), probes: Vec::new(), ..job.clone() };
        let (with_trucks, v0) = (repeated(&job, 1), repeated(&free, 1).get("car_speed"));
        let vt = f64::from(job.scenario.truck_vmax) - job.scenario.p;
        if v0 > vt && v0 < vt + 0.5 {
            continue;
        }
        let expected = if v0 <= vt { 0.0 } else { ((v0 - with_trucks.get("car_speed")) / (v0 - vt)).min(1.0) };
        let held = with_trucks.get("held_share");
        assert!((held - expected).abs() <= 0.15, "{rules}, {road}: {held} for {expected}");
    }
}

#[test]
fn looking_every_few_steps_finds_what_looking_in_every_step_does() {
    for settings in [
        "trucks=0.1&density=0.1&p=0.15&length=400",
        "trucks=0.05&density=0.1&length=1000",
        "trucks=0.1&density=0.15&length=600",
        "trucks=0.1&density=0.17&p=0.25&length=600",
        "inflow=0.3&trucks=0.1&p=0.25&length=600",
        "rules=asymmetric&trucks=0.1&p=0.25&length=600",
        "rules=anticipation&trucks=0.1&p=0.25&length=600",
        "rules=sequential&trucks=0.15&density=0.2&p=0.25&length=400",
        "single_truck=1&density=0.11&p=0.125&length=600",
        "lanes=3&trucks=0.2&p=0.25&length=400",
        "trucks=0.1&density=0.08&p=0.25&length=600&closure=1:400-440",
        "trucks=0.1&density=0.08&p=0.25&length=600&light=60/12:400",
    ] {
        let mut road = Road::new(scenario(settings));
        let mut looks =
            [PlugTracker::default(), PlugTracker::sampling(&road.scenario)].map(|it| (it, Tally::default()));
        for _ in 0..8000 {
            road.step();
            for (marks, tally) in &mut looks {
                count_traffic(&road, |_| None, tally);
                marks.observe(&road, tally);
            }
        }
        let both = |metric: Metric| looks.each_ref().map(|(_, tally)| metric.of(tally));
        for (metric, least_tolerance) in
            [(Metric::Plugs, 0.02), (Metric::HeldShare, 0.02), (Metric::LargestPlatoon, 1.5)]
        {
            let [exact, sampled] = both(metric);
            assert_near(sampled, exact, (0.06 * exact).max(least_tolerance));
        }
    }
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
        // A mark is cut short only where its plug merges with another, or loses its last car.
        let brief = ended.iter().filter(|&&steps| steps < 12).count();
        assert!(!ended.is_empty() && 10 * brief <= ended.len(), "{rules}: {ended:?}");
    }
}

#[test]
fn the_opening_road_starts_flowing_and_is_plugged_within_ten_seconds() {
    const STEPS_PER_SECOND: usize = 6;
    let mut live = LiveRoad::start(Scenario::opening());
    assert_eq!(live.readout().now.car_speed, Some(5.0));
    let history = marks(&mut live, 720);
    let queue = |second: usize| {
        let is_pair = |it: &&Platoon| it.plug.is_some_and(|plug| plug.kind == PlugKind::TwoTrucks);
        history[second * STEPS_PER_SECOND].iter().find(is_pair).map(|platoon| platoon.cars)
    };
    assert_eq!(queue(3), None);
    assert!(queue(8).is_some() && queue(8) < queue(15) && queue(15) < queue(25));
    assert!((40..120).all(|second| queue(second) >= Some(50)));
}

#[test]
fn the_opening_run_is_typical_of_its_road_and_better_rules_pay_off() {
    let long_run =
        |rules: &str| repeated(&job(&Scenario::opening().to_string().replace("symmetric", rules), &[Probe::Loss]), 12);
    let usual = long_run("symmetric");
    assert!(usual.get("speed_loss") > 0.3);
    assert!(long_run("asymmetric").get("speed_loss") < 0.2 && long_run("anticipation").get("speed_loss") < 0.1);
    let mut live = LiveRoad::start(Scenario::opening());
    for _ in 0..8 {
        marks(&mut live, 180);
        let share = live.readout().means[&Metric::Flow].mean / usual.get("flow");
        assert_near(share, 1.0, 0.12);
    }
}

#[test]
fn one_drag_frees_the_cars_of_the_opening_road() {
    for step in [90, 130, 180, 300, 600] {
        let mut live = LiveRoad::start(Scenario::opening());
        marks(&mut live, step);
        let (before, platoon) = (live.readout().now.car_speed.unwrap(), *live.now().plugs.main_platoon().unwrap());
        let road = &live.now().road;
        let lane = road.find(platoon.plug.unwrap().partner.unwrap()).unwrap().lane;
        let mut cells = (platoon.truck.cell..).map(|cell| cell % road.scenario.length);
        let cell = cells.find(|&cell| road.vehicle_at(lane, cell).is_none()).unwrap();
        live.edit(HandEdit::Move { id: platoon.truck.id, lane, cell }).unwrap();
        marks(&mut live, 100);
        let gain = live.readout().now.car_speed.unwrap() - before;
        assert!(gain > 0.35, "a drag at step {step} gains {gain}");
    }
}

#[test]
fn a_better_rule_set_opens_the_plug_of_the_opening_road_while_one_watches() {
    for rules in ["asymmetric", "anticipation"] {
        for step in [120, 180, 250, 360] {
            let mut live = LiveRoad::start(Scenario::opening());
            marks(&mut live, step);
            let before = live.readout().now.car_speed.unwrap();
            live.retune(Scenario::opening().with(&format!("rules={rules}")).unwrap()).unwrap();
            marks(&mut live, 180);
            let gain = live.readout().now.car_speed.unwrap() - before;
            assert!(gain > 0.35, "{rules} at step {step} gains {gain}");
        }
    }
}
