//! Who gets the blame for a queue: a thing, a breakdown, or trucks that close every lane.

use twolane::live::LiveRoad;
use twolane::measure::plugs::{Cause, PlugKind};
use twolane::model::{HandEdit, VehicleId};

use crate::support::*;
use twolane::measure::Probe;

const ROAD: &str = "length=1000&density=0.15&p=0.25&trucks=0.1";

/// The queue before `cell` is put down to `cause` in nearly every step, and in none to a truck.
fn assert_blamed_on(cause: Cause, cell: u32, mut live: LiveRoad) {
    const STEPS: usize = 1500;
    (0..500).for_each(|_| live.step());
    let (mut named, mut blamed_trucks) = (0, 0);
    for _ in 0..STEPS {
        live.step();
        let (now, road) = (live.readout().now, &live.now().road);
        named += usize::from(now.bottleneck.is_some_and(|it| it.cause == cause && it.vehicles >= 20));
        let is_in_queue = |truck: u32| (1..60).contains(&road.distance(truck, cell));
        blamed_trucks += live.now().plugs.platoons.iter().filter(|platoon| is_in_queue(platoon.truck.cell)).count();
    }
    assert!(named > STEPS * 95 / 100 && blamed_trucks == 0, "{}: {named}, {blamed_trucks}", live.now().road.scenario);
}

#[test]
fn a_queue_at_a_thing_is_not_blamed_on_a_truck() {
    // The limit holds many vehicles itself, so it takes more of them for a queue as long as the others.
    for thing in ["closure=1:400-440", "light=30/30:400", "limit=1:400-500&density=0.25", "lanes=3&closure=0:400-440"] {
        assert_blamed_on(Cause::Thing { index: 0 }, 400, LiveRoad::start(scenario(&format!("{ROAD}&{thing}"))));
    }
}

#[test]
fn nor_is_one_at_a_breakdown_even_of_a_truck() {
    let mut live = LiveRoad::start(scenario(ROAD));
    let truck = live.now().road.vehicles().find(|vehicle| vehicle.is_truck()).unwrap();
    live.edit(HandEdit::BreakDown { id: truck.id }).unwrap();
    assert_blamed_on(Cause::Breakdown { id: truck.id }, truck.cell + 1, live);
}

#[test]
fn the_longest_queue_is_named_and_goes_with_its_cause() {
    let mut live = LiveRoad::start(scenario(&format!("{ROAD}&limit=4:100-200&light=10/50:700&detector=5")));
    (0..600).for_each(|_| live.step());
    assert_eq!(live.readout().now.bottleneck.unwrap().cause, Cause::Thing { index: 1 });
    live.retune(scenario(&format!("{ROAD}&light=10/50:700"))).unwrap();
    assert_eq!(live.readout().now.bottleneck.unwrap().cause, Cause::Thing { index: 0 });
    live.retune(scenario(&format!("{ROAD}&detector=5"))).unwrap();
    assert_eq!(live.readout().now.bottleneck, None);
}

#[test]
fn trucks_are_a_plug_only_if_they_close_every_lane() {
    let plug = |lanes: &[&str]| {
        let mut live = LiveRoad::resume(&wide_road("length=400", lanes));
        (0..80).for_each(|_| live.step());
        live.now().plugs.platoons.iter().find_map(|platoon| platoon.plug)
    };
    let [rear, middle, front] = ["3...3...3...d", "3...3...3.........d", "3...3...3...............d"];
    let staggered = plug(&[front, middle, rear]).unwrap();
    assert_eq!((staggered.kind, staggered.width, staggered.partner), (PlugKind::TwoTrucks, 12, Some(VehicleId(3))));
    assert_eq!(plug(&["", middle, rear]), None);
}

#[test]
fn trucks_that_are_slow_on_a_hill_alone_hold_cars_up_there() {
    let settings = "length=1000&density=0.08&trucks=0.1&truck_vmax=5&hill=1:400-600";
    let measured = repeated(&job(settings, &[Probe::Plugs, Probe::Loss]), 1);
    // As for any road: the share of cars that, at the pace of the trucks, would explain the loss.
    let free = measured.get("speed_without_trucks");
    assert_near(measured.get("held_share"), (free - measured.get("car_speed")) / (free - 0.6), 0.15);
}

#[test]
fn a_limit_does_not_make_an_empty_road_crowded() {
    let mut live = LiveRoad::start(scenario("length=500&density=0.04&limit=1:0-499"));
    (0..300).for_each(|_| live.step());
    let now = live.readout().now;
    assert!(!now.is_crowded);
    assert_near(now.lately.unwrap().cars, 0.6, 0.05);
    assert_near(now.lately.unwrap().without_obstacles, 4.6, 0.1);
}

#[test]
fn the_jam_behind_a_person_who_brakes_is_theirs() {
    let mut live = LiveRoad::start(scenario("lanes=1&length=600&density=0.1&p=0.1&trucks=0.02&truck_vmax=4"));
    (0..100).for_each(|_| live.step());
    let id = live.now().road.vehicles().find(|vehicle| !vehicle.is_truck()).unwrap().id;
    live.take_the_wheel(Some(id));
    for (brakes, steps) in [(true, 60), (false, 10)] {
        live.controls().unwrap().brakes = brakes;
        (0..steps).for_each(|_| live.step());
        let now = live.readout().now;
        assert!(now.bottleneck.is_some_and(|it| it.cause == Cause::Braking { id } && it.vehicles >= 15), "{now:?}");
        assert!(now.car_speed.unwrap() > 0.75 * now.speed_without_trucks.unwrap(), "{now:?}");
    }
}

#[test]
fn a_queue_that_reaches_back_past_a_mild_limit_is_still_that_of_the_road_works() {
    let mut live = LiveRoad::start(scenario("length=600&density=0.3&p=0.25&closure=1:172-212&limit=4:38-64"));
    (0..500).for_each(|_| live.step());
    for _ in 0..500 {
        live.step();
        assert_eq!(live.readout().now.bottleneck.unwrap().cause, Cause::Thing { index: 0 });
    }
}
