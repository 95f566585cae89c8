//! The open road: its exact values, its books, and what it refuses.

use proptest::prelude::*;
use twolane::Simulation;
use twolane::live::LiveRoad;
use twolane::live::scene::Scene;
use twolane::measure::Meter;
use twolane::measure::Probe;
use twolane::measure::open_road::Overload;
use twolane::measure::settling::Settling;
use twolane::measure::tally::Tally;
use twolane::model::{HandEdit, PerVehicle, RAMP, Road, RoadState, VehicleId};
use twolane::run::Job;
use twolane::scenario::link::Link;
use twolane::scenario::{DriverKind, Scenario};

use crate::support::*;

fn after(text: &str, steps: u32) -> Road {
    let mut road = Road::new(scenario(text));
    (0..steps).for_each(|_| road.step());
    road
}

#[test]
fn a_full_inflow_without_dawdling_carries_five_sixths() {
    let run = repeated(&Job { warmup: 600, steps: 6000, ..job("inflow=1&lanes=1&p=0&length=1000", &[]) }, 1);
    assert_near(run.get("flow"), 5.0 / 6.0, 1e-9);
    assert_near(run.get("outflow"), 5.0 / 6.0, 1e-9);
    assert_near(run.get("line_growth"), 1.0 / 6.0, 1e-9);
}

#[test]
fn at_a_top_speed_of_one_it_carries_the_most_that_the_ring_does() {
    for p in [0.25f64, 0.5] {
        let run =
            repeated(&Job { warmup: 40_000, ..job(&format!("inflow=1&lanes=1&vmax=1&p={p}&length=1000"), &[]) }, 1);
        assert_near(run.get("flow"), (1.0 - p.sqrt()) / 2.0, 0.002);
    }
}

#[test]
fn light_traffic_all_gets_through_at_its_free_speed() {
    let run = repeated(&Job { warmup: 500, ..job("inflow=0.05&p=0.25&length=1000", &[Probe::Loss]) }, 5);
    assert_near(run.get("outflow"), 0.05, 0.002);
    assert_near(run.get("trip_time"), 1000.0 / 4.75, 1.0);
    assert_eq!(run.get("trip_time_without_trucks"), run.get("trip_time"));
    assert!(run.get("line_time") < 0.1);
}

#[test]
fn it_starts_empty_unless_it_is_given_vehicles() {
    let counts = ["inflow=0.3", "inflow=0.3&density=0.1", "vehicles=7&inflow=0.3", "inflow=0"].map(|text| {
        let text = format!("{text}&length=100");
        let link = Link::parse(&text, Scenario::default()).unwrap();
        assert_eq!(link.scenario, scenario(&text));
        assert_eq!(Link::parse(&link.to_string(), Scenario::default()).unwrap(), link);
        Road::new(link.scenario).vehicle_count()
    });
    assert_eq!(counts, [0, 20, 7, 0]);
}

#[test]
fn a_meter_lets_one_in_every_so_many_steps() {
    let road = after("inflow=0&length=100&ramp=1:20-40&meter=8", 800);
    assert_eq!((road.ramp_lines()[0].entered, road.waiting()), (100, 700));
}

#[test]
fn compared_roads_get_the_same_arrivals() {
    let first_kinds = |more: &str| {
        let mut road = Road::new(scenario(&format!("inflow=0.6&trucks=0.3&length=200&{more}")));
        let mut kinds = Vec::new();
        for _ in 0..1000 {
            road.step();
            kinds.extend(road.turnover().entries.iter().filter(|it| it.lane == 0).map(|it| it.kind));
        }
        (road.ledger().arrived, kinds[..100].to_vec())
    };
    assert_eq!(first_kinds("rules=anticipation"), first_kinds("rules=none&closure=1:100-110"));
}

#[test]
fn what_cannot_go_with_an_open_road_is_refused_by_name() {
    for (text, cause) in [
        ("ramp=0.1:40-60", "needs an open road"),
        ("exit=0.1:40", "needs an open road"),
        ("inflow=0.1&ramp=0.1:90-100", "off the road"),
        ("inflow=0.1&ramp=0.1:40-60,0.2:61-70", "overlap"),
        ("inflow=0.1&ramp=1.5:40-60", "rate from 0 to 1"),
        ("inflow=0.1&limit=2:90-10", "ends before it begins"),
        ("inflow=0.1&closure=1:5-9", "no room to enter"),
        ("inflow=0.1&single_truck=1", "single_truck has no meaning"),
        ("inflow=2", "from 0 to 1"),
    ] {
        let message = Scenario::default().with(&format!("length=100&{text}")).unwrap_err().to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
    assert!(Scenario::default().with("inflow=0.1&length=10&vmax=10").unwrap_err().to_string().contains("too short"));
    scenario("inflow=0.1&length=100&closure=1:6-9&ramp=0.1:40-60,0.2:62-99");
}

#[test]
fn a_rate_may_be_typed_as_any_fraction() {
    let ramps = |text: &str| scenario(&format!("inflow=0.1&ramp={text}")).things;
    for text in ["0,1:40-60,0,25:80-90", "10 %:40-60; 1/4:80-90"] {
        assert_eq!(ramps(text), ramps("0.1:40-60,0.25:80-90"), "{text}");
    }
}

#[test]
fn the_new_keys_make_version_3() {
    for (text, version) in
        [("inflow=0.2", 3), ("group=0.1", 3), ("view=compare&road2.inflow=0.2", 3), ("lanes=3&group=0", 2)]
    {
        assert_eq!(Link::parse(text, Scenario::default()).unwrap().version(), version, "{text}");
    }
}

#[test]
fn memory_is_flat_over_a_million_steps_of_overload() {
    let mut simulation = Simulation::new("inflow=1&length=60&trucks=0.1&ramp=1:30-40&exit=0.1:20").unwrap();
    let used = allocation_counter::measure(|| simulation.step(1_000_000));
    assert!(used.bytes_total < 20_000, "{used:?}");
    assert_eq!(allocation_counter::measure(|| simulation.step(1000)).count_total, 0);
}

#[test]
fn a_line_that_grows_is_told_from_one_that_comes_and_goes() {
    let overloaded = ["inflow=0.48", "inflow=0.6", "inflow=0.2&ramp=0.15:90-120&meter=10"].map(|text| {
        let mut road = after(&format!("{text}&p=0.25&length=300"), 1000);
        let mut meter = Meter::default();
        let mut tally = Tally::default();
        for _ in 0..4000 {
            road.step();
            meter.observe(&road, &mut tally);
        }
        let Overload { at_start, at_ramps } = Overload::of(&tally);
        [at_start, at_ramps]
    });
    assert_eq!(overloaded, [[false, false], [true, false], [false, true]]);
}

#[test]
fn a_queue_that_is_still_growing_has_not_settled() {
    let settling = |text: &str| {
        let job = Job { warmup: 1500, steps: 6000, ..job(text, &[]) };
        repeated(&job, 1).0.settling(&job.scenario)
    };
    assert_eq!(settling("inflow=0.3&trucks=0.1&p=0.25&length=1000"), Settling::Settled);
    assert_eq!(settling("inflow=0.3&p=0.25&length=3000&closure=1:2800-2840"), Settling::Drifting);
}

#[test]
fn a_driver_on_a_ramp_tells_truly_whether_they_merge() {
    for rules in ["symmetric", "none", "lane-sequential&order=badc", "anticipation&lanes=1"] {
        let mut road = after(&format!("rules={rules}&inflow=0.5&length=150&ramp=0.3:80-100"), 50);
        let mut outcomes = [0; 2];
        for _ in 0..200 {
            let said: Vec<_> = road.ramp_vehicles().map(|it| road.explain(it.id).unwrap()).collect();
            road.step();
            for explanation in said {
                let has_merged = road.turnover().merges.iter().any(|it| it.id == explanation.vehicle.id);
                assert_eq!((explanation.changes_lane, explanation.to_lane), (has_merged, Some(0)), "{rules}");
                outcomes[usize::from(has_merged)] += 1;
            }
        }
        assert!(outcomes.iter().all(|&count| count > 10), "{rules}: {outcomes:?}");
    }
}

#[test]
fn a_driven_car_that_leaves_hands_the_wheel_on() {
    let mut live = LiveRoad::start(scenario("inflow=0.3&p=0&length=100"));
    (0..30).for_each(|_| live.step());
    let first = live.now().road.rearmost_car().unwrap();
    live.take_the_wheel(Some(first.id));
    (0..21).for_each(|_| live.step());
    let drive = live.readout().drive.unwrap();
    assert_eq!(drive.last_lap, Some(20));
    assert!(live.now().road.find(drive.id).unwrap().cell < 50);
}

fn assert_sound(road: &RoadState) {
    let all = vehicles(road);
    let mut ids: Vec<VehicleId> = all.iter().map(|it| it.id).collect();
    ids.sort_unstable();
    assert!(ids.windows(2).all(|pair| pair[0] < pair[1]) && ids.iter().all(|id| id.index() < road.scenario.id_limit()));
    assert!(all.is_sorted_by(|one, other| (one.lane, one.cell) < (other.lane, other.cell)), "a collision");
    for it in &all {
        let is_placed =
            if it.lane == RAMP { road.scenario.is_on_a_ramp(it.cell) } else { it.cell < road.scenario.length };
        assert!(
            is_placed && !road.scenario.is_closed(it.lane, it.cell) && it.speed <= road.scenario.top_speed(it.kind)
        );
    }
    assert_eq!(road.ledger().arrived, road.ledger().left + all.len() as u64 + road.waiting());
}

fn any_edit() -> impl Strategy<Value = HandEdit> {
    let id = || (0..30u32).prop_map(VehicleId);
    prop_oneof![
        id().prop_map(|id| HandEdit::Brake { id }),
        id().prop_map(|id| HandEdit::BreakDown { id }),
        id().prop_map(|id| HandEdit::Remove { id }),
        id().prop_map(|id| HandEdit::Convert { id }),
        (id(), 0..5usize, 0..60u32).prop_map(|(id, lane, cell)| HandEdit::Move { id, lane, cell }),
        (0..5usize, 0..60u32, prop::sample::select(&DriverKind::ALL[..]))
            .prop_map(|(lane, cell, kind)| HandEdit::Add { lane, cell, kind }),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 100, ..cases(300) })]

    #[test]
    fn under_any_live_change_nobody_collides_or_is_lost(
        first in any_open_or_mixed_scenario(),
        changes in prop::collection::vec((prop_oneof![3 => any_open_or_mixed_scenario(), 1 => any_scenario()], any_edit(), 0..25u32), 1..5),
    ) {
        let mut live = LiveRoad::start(first.clone());
        for (next, edit, steps) in changes {
            for _ in 0..steps {
                live.step();
                assert_sound(&live.now().road);
            }
            _ = live.edit(edit);
            assert_sound(&live.now().road);
            let Scenario { length, lanes, start, seed, .. } = first;
            _ = live.retune(fitted(Scenario { length, lanes, start, seed, ..next }));
            assert_sound(&live.now().road);
            live.step();
            live.readout();
        }
    }

    #[test]
    fn a_scene_goes_on_as_its_road_would_have(scenario in any_open_or_mixed_scenario()) {
        let mut road = Road::new(scenario.clone());
        (0..40).for_each(|_| road.step());
        let link = Link { scenario, ..Link::default() };
        let saved = Scene { link, roads: vec![RoadState::clone(&road)], looks: Vec::new() }.to_json().unwrap();
        let mut opened = Road::resume(&Scene::read(saved.as_bytes()).unwrap().roads[0]);
        for _ in 0..30 {
            road.step();
            opened.step();
            assert_sound(&opened);
            prop_assert_eq!((vehicles(&road), road.lines()), (vehicles(&opened), opened.lines()));
            prop_assert_eq!(&road.turnover().departures, &opened.turnover().departures);
        }
    }

    #[test]
    fn a_newcomer_inherits_nothing_with_its_id(scenario in any_open_or_mixed_scenario(), every in 1..30u64) {
        let mut road = Road::new(scenario);
        let mut marks: PerVehicle<bool> = PerVehicle::default();
        let mut newcomers = Vec::new();
        for step in 0..90 {
            if step % every == 0 {
                marks.follow(road.roster());
                for vehicle in road.all_vehicles() {
                    prop_assert_eq!(marks[vehicle.id], step > 0 && !newcomers.contains(&vehicle.id));
                    marks[vehicle.id] = true;
                }
                newcomers.clear();
            }
            road.step();
            for entry in &road.turnover().entries {
                prop_assert_eq!(road.carryover(entry.id), Default::default());
                newcomers.push(entry.id);
            }
        }
    }
}
