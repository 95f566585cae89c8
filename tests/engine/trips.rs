//! How far a watched vehicle has driven, and the time that it has lost.

use proptest::prelude::*;
use twolane::live::{LiveRoad, Trip};
use twolane::model::{HandEdit, VehicleId};
use twolane::scenario::DriverKind;
use twolane::view::race::strayings;

use crate::support::*;

fn run(live: &mut LiveRoad, steps: u32) -> Trip {
    (0..steps).for_each(|_| live.step());
    live.now().trip.unwrap()
}

/// The one vehicle of a picture, on a ring of 100 cells.
fn alone(settings: &str, vehicle: &str) -> (LiveRoad, VehicleId) {
    let mut live = LiveRoad::resume(&wide_road(settings, &[&format!("{vehicle:.<100}")]));
    let id = live.now().road.vehicles().next().unwrap().id;
    live.watch(Some(id), 0);
    (live, id)
}

#[test]
fn a_start_from_rest_costs_two_seconds_and_an_open_road_nothing() {
    let (mut live, id) = alone("", "0");
    let trip = run(&mut live, 50);
    assert_eq!((trip.id, trip.steps, trip.cells), (id, 50, 1 + 2 + 3 + 4 + 46 * 5));
    assert_near(trip.lost, 2.0, 1e-9);
}

#[test]
fn keeping_to_a_limit_loses_no_time_and_a_hill_slows_no_car() {
    assert_eq!(run(&mut alone("limit=2:0-99", "2").0, 80).lost, 0.0);
    assert_eq!(run(&mut alone("hill=1:0-99", "5").0, 80).lost, 0.0);
    // Only getting up to speed again does: a step at 3 and one at 4.
    assert_near(run(&mut alone("limit=2:20-40", "5").0, 24).lost, 0.4 + 0.2, 1e-9);
}

#[test]
fn a_breakdown_loses_every_second_and_a_rewind_takes_them_back() {
    let (mut live, id) = alone("", "5");
    let before = run(&mut live, 10);
    live.edit(HandEdit::BreakDown { id }).unwrap();
    assert_eq!(run(&mut live, 7), Trip { steps: 17, lost: 7.0, ..before });
    live.seek(12);
    assert_eq!(live.now().trip, Some(Trip { steps: 12, lost: 2.0, ..before }));
}

#[test]
fn being_dragged_is_not_driving_even_if_the_watch_begins_later() {
    let (mut live, id) = alone("", "5");
    run(&mut live, 4);
    for cell in [3, 60] {
        live.edit(HandEdit::Move { id, lane: 0, cell }).unwrap();
    }
    let trip = run(&mut live, 4);
    assert_eq!(trip, Trip { id, steps: 8, cells: 40, lost: 0.0 });
    live.watch(None, 0);
    live.watch(Some(id), 0);
    assert_eq!(live.now().trip, Some(trip));
}

#[test]
fn a_new_vehicle_does_not_inherit_the_trip_of_its_id() {
    let (mut live, id) = alone("", "0");
    run(&mut live, 5);
    live.edit(HandEdit::Remove { id }).unwrap();
    live.edit(HandEdit::Add { lane: 0, cell: 15, kind: DriverKind::Car }).unwrap();
    assert_eq!(live.now().trip, None);
    live.watch(Some(id), 0);
    assert_eq!(run(&mut live, 2), Trip { id, steps: 2, cells: 10, lost: 0.0 });
}

#[test]
fn a_trip_outlasts_the_remembered_steps_and_a_race_begins_when_it_is_told_to() {
    let (mut live, id) = alone("", "5");
    assert_eq!(run(&mut live, 2000).cells, 10_000);
    live.watch(Some(id), 1990);
    assert_eq!(live.now().trip.unwrap().cells, 50);
}

#[test]
fn a_copy_shows_the_drive_as_it_was_driven() {
    let (mut live, id) = alone("", "5");
    live.take_the_wheel(Some(id));
    for step in 0..200 {
        live.controls().unwrap().brakes = step % 3 > 0;
        live.step();
    }
    let mut copy = live.copy_at(10).unwrap();
    assert_eq!(copy.now().road.step, 10);
    assert_eq!(run(&mut copy, 190), live.now().trip.unwrap());
}

proptest! {
    #![proptest_config(cases(40))]

    #[test]
    fn a_trip_ends_where_its_vehicle_is(scenario in any_scenario()) {
        let mut live = LiveRoad::start(scenario);
        let Some(start) = live.now().road.vehicles().next() else { return Ok(()) };
        live.watch(Some(start.id), 0);
        let trip = run(&mut live, 30);
        let road = &live.now().road;
        prop_assert_eq!(road.course().forward(start.cell, trip.cells as u32), road.find(start.id).unwrap().cell);
        prop_assert!(trip.lost <= 30.0 + 1e-9);
    }
}

#[test]
fn the_car_that_strays_least_drives_about_as_far_as_the_average_car() {
    for seed in 1..=5 {
        let mut live = LiveRoad::start(scenario(&format!("length=400&density=0.1&p=0.15&trucks=0.08&seed={seed}")));
        let strayings = strayings(&live.now().road);
        for vehicle in live.now().road.vehicles() {
            assert_eq!(strayings[vehicle.id.0 as usize].is_infinite(), vehicle.is_truck());
        }
        let typical = (0..).zip(&strayings).min_by(|a, b| a.1.total_cmp(b.1)).unwrap().0;
        live.watch(Some(VehicleId(typical)), 0);
        let mut average = 0.0;
        for _ in 0..200 {
            live.step();
            let speeds = || live.now().road.vehicles().filter(|it| !it.is_truck()).map(|car| f64::from(car.speed));
            average += speeds().sum::<f64>() / speeds().count() as f64;
        }
        assert_near(live.now().trip.unwrap().cells as f64 / average, 1.0, 0.05);
    }
}
