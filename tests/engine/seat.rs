//! The arithmetic of the driver's seat.

use proptest::prelude::*;
use twolane::live::LiveRoad;
use twolane::model::VehicleId;
use twolane::scenario::{DriverKind, Thing};
use twolane::units::CELL_METRES;
use twolane::view::rect;
use twolane::view::seat::cockpit::Cockpit;
use twolane::view::seat::landscape::Landscape;
use twolane::view::seat::lens::{Facing, NEAREST, place};
use twolane::view::seat::outlook::{Neighbour, Outlook};
use twolane::view::seat::{LANE_WIDTH, Surroundings};
use twolane::view::selection::Selection;

use crate::support::*;

const FIRST: VehicleId = VehicleId(0);

fn around(live: &LiveRoad, id: VehicleId, progress: f64) -> Surroundings {
    Surroundings::of(&Selection::default().glide(live, progress), id, 1.0).unwrap()
}

fn cockpit() -> Cockpit {
    Cockpit::new(rect(0.0, 0.0, 800.0, 400.0), 1.0)
}

/// Cells ahead and lanes to the left, in order.
fn neighbours(around: &Surroundings) -> Vec<(i32, i32)> {
    let mut places: Vec<_> = (around.vehicles.iter())
        .map(|it| ((it.ahead / CELL_METRES) as i32, ((around.driver.across - it.across) / LANE_WIDTH) as i32))
        .collect();
    places.sort();
    places
}

#[test]
fn it_shows_the_real_neighbours_also_across_the_seam() {
    let far_lane = format!("{}d", ".".repeat(97));
    let live =
        LiveRoad::resume(&wide_road("length=200", &["....1", "2", &format!("3..c{}", ".".repeat(60)), &far_lane]));
    let driver = VehicleId(1);
    assert_eq!(neighbours(&around(&live, driver, 1.0)), [(0, 1), (3, 0), (4, 2)]);
    let outlook = Outlook::of(live.now(), driver).unwrap();
    assert_eq!(outlook.ahead, Some(Neighbour { kind: DriverKind::Truck, gap: 2 }));
    assert_eq!((outlook.left.map(|it| it.kind), outlook.right, outlook.behind), (Some(DriverKind::Car), None, None));
    assert_eq!(around(&live, driver, 1.0).in_blind_spots().map(|it| it.is_some()), [true, false]);

    let live = LiveRoad::resume(&road("", &far_lane, ".3"));
    assert_eq!(neighbours(&around(&live, FIRST, 1.0)), [(-4, 1)]);
}

#[test]
fn on_a_short_ring_a_vehicle_is_both_ahead_and_behind_and_nobody_sees_themselves() {
    let live = LiveRoad::resume(&wide_road("length=10", &["1..1"]));
    assert_eq!(neighbours(&around(&live, FIRST, 1.0)), [(-7, 0), (3, 0)]);
}

#[test]
fn the_left_lane_is_on_the_left_through_the_windscreen_and_in_the_mirror() {
    let around = around(&LiveRoad::resume(&road("", "", "3")), FIRST, 1.0);
    for facing in [Facing::Ahead, Facing::Back] {
        let lens = cockpit().lens(&around, facing);
        let [near, far] = [20.0, 40.0].map(|depth| lens.project(place(-LANE_WIDTH, 0.0, depth)));
        assert!(near.x < far.x && far.x < lens.vanishing.x && near.y > far.y && far.y > lens.vanishing.y);
        assert_near(lens.vanishing.x - near.x, 2.0 * (lens.vanishing.x - far.x), 1e-9);
    }
}

#[test]
fn what_reaches_behind_the_eye_is_cut_off() {
    let around = around(&LiveRoad::resume(&road("", "", "3")), FIRST, 1.0);
    let lens = cockpit().lens(&around, Facing::Ahead);
    let flank = |from, to| [place(-3.0, 0.0, from), place(-3.0, 1.0, from), place(-3.0, 1.0, to), place(-3.0, 0.0, to)];
    let leftmost = lens.outline(&flank(-2.0, 5.0)).map(|point| point.x).fold(f64::INFINITY, f64::min);
    assert_eq!(leftmost, lens.project(place(-3.0, 0.0, NEAREST)).x);
    assert_eq!(lens.outline(&flank(-5.0, 0.0)).count(), 0);
}

#[test]
fn a_hill_rises_over_its_own_cells_and_its_crest_hides_the_road_beyond() {
    let around = around(&LiveRoad::resume(&road("length=300&hill=1:10-19,1:15-29", "", "3")), FIRST, 1.0);
    let rise = |cells: f64| around.relief.rise(cells * CELL_METRES);
    assert_eq!([rise(9.5), rise(-20.0), rise(50.0)], [0.0, 0.0, rise(29.5)]);
    assert_near(rise(29.5), 2.0 * rise(19.5), 1e-9);
    let lens = cockpit().lens(&around, Facing::Ahead);
    let is_seen: Vec<bool> = lens.slopes().iter().map(|slope| lens.ground(slope).is_some()).collect();
    assert_eq!(is_seen, [false, true, true]);
}

#[test]
fn the_dashboard_shows_the_limit_in_force_and_the_light_to_come() {
    let in_force = |settings: &str, vehicle: &str| {
        let outlook = Outlook::of(LiveRoad::resume(&road(settings, "", vehicle)).now(), FIRST).unwrap();
        (outlook.wanted_speed, outlook.in_force.map(|it| (it.thing.kind(), it.is_red)))
    };
    use twolane::scenario::ThingKind::*;
    assert_eq!(in_force("limit=2:95-5", "2"), (2, Some((Limit, false))));
    assert_eq!(in_force("hill=1:0-5", "2"), (5, None));
    assert_eq!(in_force("hill=1:0-5", "b"), (1, Some((Hill, false))));
    assert_eq!(in_force("light=0/9:4", "2"), (5, Some((Light, true))));
    assert_eq!(in_force("light=0/9:0", "2"), (5, None));
}

#[test]
fn a_driver_who_waits_at_a_light_has_its_line_just_ahead() {
    let mut live = LiveRoad::resume(&road("light=0/9:8", "", "3"));
    (0..6).for_each(|_| live.step());
    let around = around(&live, FIRST, 1.0);
    let light = around.things.iter().find(|it| matches!(it.thing, Thing::Light { .. })).unwrap();
    assert_eq!((light.stretch.start, light.is_red), (CELL_METRES / 2.0, true));
}

#[test]
fn speeding_up_has_no_jolt_from_step_to_step() {
    let mut live = LiveRoad::resume(&road("", "", "0"));
    let mut speed_at_the_end = 0.0;
    for _ in 0..6 {
        live.step();
        let eye = |progress: f64| around(&live, FIRST, progress).landscape.eye;
        assert_near((eye(1e-6) - eye(0.0)) / 1e-6, speed_at_the_end, 1e-3);
        speed_at_the_end = (eye(1.0) - eye(1.0 - 1e-6)) / 1e-6;
    }
    assert_near(speed_at_the_end, 5.0, 1e-3);
}

#[test]
fn no_row_passes_more_than_three_times_a_second_or_jumps_at_the_seam() {
    for (length, pace) in [(10.0, 90.0), (10.0, 5.0), (397.0, 5.0), (397.0, 10.0), (397.0, 30.0)] {
        let row = |eye: f64| Landscape { eye, length, pace }.row(1.0, 0.5..900.5).collect::<Vec<_>>();
        assert!(row(3.0).windows(2).all(|pair| pace / ((pair[1].1 - pair[0].1) / CELL_METRES) <= 3.0));
        assert_eq!(row(0.0).len(), row(length).len());
        for ((place, ahead), (again, later)) in row(0.0).into_iter().zip(row(length)) {
            assert_eq!(place, again);
            assert_near(ahead, later, 1e-6);
        }
    }
}

proptest! {
    #![proptest_config(cases(60))]

    #[test]
    fn the_eye_never_goes_back_and_ends_in_its_cell(scenario in any_scenario()) {
        let mut live = LiveRoad::start(scenario);
        let Some(id) = live.now().road.vehicles().next().map(|it| it.id) else { return Ok(()) };
        for _ in 0..8 {
            live.step();
            let eyes: Vec<f64> = (0..=10).map(|tenth| around(&live, id, f64::from(tenth) / 10.0).landscape.eye).collect();
            prop_assert!(eyes.windows(2).all(|pair| pair[1] >= pair[0] - 1e-9), "{eyes:?}");
            let road = &live.now().road;
            prop_assert_eq!(road.course().wrap(eyes[10]), f64::from(road.find(id).unwrap().cell));
        }
    }
}
