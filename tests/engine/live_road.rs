//! Rewinding, driving, and the numbers of a watched road.

use twolane::live::{LiveRoad, MOST_BYTES};
use twolane::measure::metric::Metric;
use twolane::measure::settling::Settling;
use twolane::model::{HandEdit, Road, VehicleId};
use twolane::scenario::Scenario;

use crate::support::*;

const BUSY: &str = "density=0.1&p=0.15&trucks=0.1&length=500";

fn after(steps: u32, settings: &str) -> LiveRoad {
    let mut live = LiveRoad::start(scenario(settings));
    run(&mut live, steps);
    live
}

fn run(live: &mut LiveRoad, steps: u32) {
    (0..steps).for_each(|_| live.step());
}

fn mean(live: &LiveRoad, metric: Metric) -> f64 {
    live.readout().means[&metric].mean
}

#[test]
fn a_rewound_road_is_in_every_way_one_that_never_went_further() {
    let (mut rewound, straight) = (after(2500, BUSY), after(1200, BUSY));
    rewound.seek(1200);
    assert_eq!(vehicles(&rewound.now().road), vehicles(&straight.now().road));
    assert_eq!(rewound.now().distributions, straight.now().distributions);
    assert!(straight.now().distributions.waits.total() > 0 && straight.now().distributions.profile.steps == 1200);
    let [seen, expected] = [&rewound, &straight].map(LiveRoad::readout);
    assert_eq!((seen.means, seen.now, seen.settling), (expected.means, expected.now, expected.settling));
}

#[test]
fn playing_on_after_a_rewind_joins_the_run_that_was_never_rewound() {
    let (mut live, mut straight) = (after(300, BUSY), Road::new(scenario(BUSY)));
    live.seek(100);
    run(&mut live, 300);
    (0..400).for_each(|_| straight.step());
    assert_eq!(vehicles(&live.now().road), vehicles(&straight));
    assert_eq!(live.readout(), after(400, BUSY).readout());
}

#[test]
fn an_edit_in_the_past_replaces_the_future() {
    let mut live = after(100, BUSY);
    let first_future = vehicles(&live.now().road);
    live.seek(50);
    live.edit(HandEdit::Brake { id: VehicleId(3) }).unwrap();
    assert_eq!((live.history().steps(), live.readout().edited), (0..=50, true));
    run(&mut live, 50);
    assert_ne!(vehicles(&live.now().road), first_future);
    live.seek(49);
    assert!(!live.readout().edited);
}

#[test]
fn the_bytes_of_history_are_those_really_held() {
    for (settings, steps) in
        [("length=100000&density=0.3&trucks=0.05", 60), ("length=4096&density=0.3&trucks=0.05", 1600)]
    {
        let mut live = after(0, settings);
        let allocated = allocation_counter::measure(|| run(&mut live, steps)).bytes_current as f64;
        assert!(live.history().bytes() <= MOST_BYTES && live.history().steps().count() < steps as usize);
        assert_near(allocated / MOST_BYTES as f64, 1.0, 0.1);
    }
    assert_eq!(after(5, "length=1000000&density=0.8").history().steps(), 4..=5, "two steps are always kept");
}

#[test]
fn averages_drop_the_transient_and_restart_on_a_change() {
    let settings = "lanes=1&p=0&density=0.1&length=200&start=jam";
    let mut live = after(20, settings);
    assert_eq!(live.readout().settling, Settling::Drifting);
    run(&mut live, 1100);
    assert_eq!((mean(&live, Metric::Flow), live.readout().settling), (0.5, Settling::Settled));
    live.retune(Scenario { vmax: 2, ..scenario(settings) }).unwrap();
    let readout = live.readout();
    assert_eq!((readout.step, readout.averaged, readout.settling), (1120, 0, Settling::Drifting));
    run(&mut live, 3);
    assert_eq!(mean(&live, Metric::Flow), 0.2);
    live.retune(Scenario { length: 300, ..scenario(settings) }).unwrap();
    assert_eq!(live.readout().step, 0);
}

#[test]
fn a_road_that_may_be_stuck_in_one_plug_never_calls_itself_settled() {
    let readout = after(6000, "density=0.06&trucks=0.1&p=0.15&length=500").readout();
    assert!(readout.settling != Settling::Settled && readout.means[&Metric::Flow].error.is_none());
    let readout = after(6000, "density=0.3&trucks=0.1&length=300").readout();
    assert!(readout.settling == Settling::Settled && readout.means[&Metric::Flow].error.is_some());
}

#[test]
fn the_loss_is_against_a_twin_that_follows_every_change() {
    let mut live = after(1024, BUSY);
    let free = after(1024, &format!("{BUSY}&trucks=0"));
    assert_eq!(mean(&free, Metric::SpeedLoss), 0.0);
    assert_eq!(mean(&live, Metric::SpeedWithoutTrucks), mean(&free, Metric::CarSpeed));
    assert!(mean(&live, Metric::SpeedLoss) > 0.3);
    live.retune(scenario(&format!("{BUSY}&density=0.4"))).unwrap();
    run(&mut live, 1000);
    assert_near(mean(&live, Metric::SpeedLoss), 0.0, 0.02);
}

#[test]
fn the_profile_is_seen_from_the_largest_platoon_unless_a_truck_is_chosen() {
    // Truck 0 is alone, and truck 4 leads three cars.
    let mut live = LiveRoad::resume(&road("lanes=1", "", &format!("d{}3...3...3...d", ".".repeat(40))));
    run(&mut live, 400);
    let just_behind = |live: &LiveRoad| {
        live.now().distributions.profile.stretches(100).find(|bin| bin.from == -4).unwrap().density[0]
    };
    assert!(just_behind(&live) > 0.95);
    let waits = live.now().distributions.waits.clone();
    live.profile_truck(Some(VehicleId(0)));
    assert_eq!((just_behind(&live), live.now().distributions.profile.steps), (0.0, 400));
    run(&mut live, 1);
    assert!(waits.total() == 1 && live.now().distributions.waits == waits);
}

#[test]
fn a_driver_brakes_steers_only_into_a_free_cell_and_is_timed() {
    let mut live = LiveRoad::resume(&road("", "5", "5"));
    let own = |live: &LiveRoad| live.now().road.find(VehicleId(0)).unwrap();
    live.take_the_wheel(Some(VehicleId(0)));
    run(&mut live, 20);
    assert_eq!(live.readout().drive.unwrap().last_lap, Some(20));
    live.controls().unwrap().steers_to = Some(1);
    live.step();
    assert_eq!((own(&live).lane, live.readout().drive.unwrap().was_blocked), (0, true));
    live.controls().unwrap().brakes = true;
    let speeds: Vec<u32> = (0..5).map(|_| (live.step(), own(&live).speed).1).collect();
    assert_eq!(speeds, [3, 1, 0, 0, 0]);
    *live.controls().unwrap() = twolane::model::Controls { brakes: false, steers_to: Some(1) };
    run(&mut live, 5);
    assert_eq!((own(&live).lane, own(&live).speed), (1, 5));
}

#[test]
fn other_lanes_keep_the_same_vehicles_running() {
    let mut live = LiveRoad::start(scenario("length=200&vehicles=60&trucks=0.1&closure=0:5-9"));
    let fleet = |live: &LiveRoad| {
        live.now().road.vehicles().map(|it| (it.id, it.kind)).collect::<std::collections::BTreeSet<_>>()
    };
    let before = fleet(&live);
    for (turn, lanes) in (1..).zip([4, 1, 3]) {
        (0..50).for_each(|_| live.step());
        live.retune(live.now().road.scenario.with(&format!("lanes={lanes}")).unwrap()).unwrap();
        let road = &live.now().road;
        assert_eq!((road.step, road.lanes().len(), fleet(&live)), (50 * turn, lanes, before.clone()));
        assert!(road.vehicles().all(|it| !road.scenario.is_closed(it.lane, it.cell)));
    }
    live.retune(live.now().road.scenario.with("lanes=2&vehicles=61").unwrap()).unwrap();
    assert_eq!(live.now().road.step, 0);
}
