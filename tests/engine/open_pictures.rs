//! The pictures of an open road and of a group: nothing wraps round, nobody jumps, and the camera is handed on.

use proptest::prelude::*;
use twolane::live::LiveRoad;
use twolane::model::{HandEdit, RAMP, Vehicle, Way};
use twolane::view::camera::{Camera, Follow, Tick};
use twolane::view::glide::Pose;
use twolane::view::lamps::LampSwitch;
use twolane::view::landmarks::Landmarks;
use twolane::view::outside::OUTSIDE;
use twolane::view::palette::{Palette, Rgb};
use twolane::view::pointing::Pointer;
use twolane::view::raster::Raster;
use twolane::view::seat::Surroundings;
use twolane::view::seat::outlook::Outlook;
use twolane::view::selection::{Selection, neighbour, stuck_driver};
use twolane::view::sight::InView;
use twolane::view::space_time::SpaceTimeLayout;
use twolane::view::{Point, Rect, rect, ring, strip};

use crate::support::*;
use crate::views::{PAUSED, after, frame};

const JUNCTION: &str = "inflow=0.45&length=120&trucks=0.1&p=0.2&ramp=0.3:40-55&exit=0.5:80&meter=3";
const SQUARE: Rect = Rect { x: 0.0, y: 0.0, width: 300.0, height: 300.0 };
const PLAYING: Tick = Tick { is_playing: true, seconds: 1.0 / 6.0, ..PAUSED };

fn white_ground() -> Palette {
    Palette { past: Rgb(0xffffff), paper: Rgb(0xeeeeee), ramp: [Rgb(0x8080ff); 4], ..Palette::default() }
}

/// All who are drawn, on the road and outside it.
fn everybody(live: &LiveRoad, progress: f64) -> Vec<Pose> {
    let selection = Selection::default();
    let glide = selection.glide(live, progress);
    [glide.poses_around(60.0, 200.0), glide.outsiders_around(60.0, 200.0)].concat()
}

#[test]
fn each_step_is_drawn_from_where_the_last_one_ended_and_nobody_crosses_the_road() {
    let mut live = after(0, scenario(JUNCTION));
    let is_at = |one: &Pose, other: &Pose| (one.cell - other.cell).abs() + (one.lane - other.lane).abs() < 1e-6;
    let mut left_by_the_exit = 0;
    for _ in 0..300 {
        let ended = everybody(&live, 1.0);
        live.step();
        let begun = everybody(&live, 0.0);
        for (these, those) in [(&ended, &begun), (&begun, &ended)] {
            for pose in these.iter().filter(|pose| pose.opacity > 0.01) {
                assert!(those.iter().any(|it| is_at(it, pose)), "{:?} at {}", pose.vehicle, pose.cell);
            }
        }
        for pose in Selection::default().glide(&live, 0.5).poses_around(60.0, 200.0) {
            assert!((0.0..=2.5).contains(&(f64::from(pose.vehicle.cell) - pose.cell)));
        }
        for gone in live.now().departures.iter().filter(|it| it.way == Way::Exit(0)) {
            let drawn = everybody(&live, 1.0).into_iter().find(|it| it.vehicle == gone.vehicle).unwrap();
            assert!(drawn.lane <= -1.0 && drawn.cell == f64::from(gone.vehicle.cell));
            left_by_the_exit += 1;
        }
    }
    assert!(left_by_the_exit > 20);
}

#[test]
fn the_view_stops_at_the_ends_and_shows_nothing_of_the_other() {
    let live = after(200, scenario("inflow=1&length=120&p=0.2&limit=2:100-119"));
    for (cell, shown) in [(-50.0, -OUTSIDE - 0.5..29.5), (500.0, 89.5..119.5 + OUTSIDE)] {
        let mut camera = Camera::default();
        camera.look_at(cell);
        let (layout, sprites) = frame(&mut camera, &live, PAUSED);
        assert_eq!(layout.position_at(0.0)..layout.position_at(1200.0), shown);
        assert!(
            sprites.len() > 5
                && sprites.iter().all(|it| (it.at.x - layout.x(it.pose.vehicle.cell.into())).abs() < 1e-6)
        );
        assert_eq!(layout.thing_marks(&live.now().road).len(), usize::from(cell > 0.0));
        assert!(layout.posts(10.0, &[]).iter().all(|post| post.cells <= 120.0 && (post.cells > 60.0) == (cell > 0.0)));
    }
}

#[test]
fn a_line_of_any_length_takes_the_same_room_and_shows_who_enters_next() {
    let mut live = after(150, scenario("inflow=1&length=30&trucks=0.4&light=1/60:10"));
    let ring = ring::Layout::new(SQUARE, 2, live.now().road.course());
    let drawn = |live: &LiveRoad| {
        let blobs = ring.blobs(&Selection::default().glide(live, 1.0), 0.0);
        blobs.iter().filter(|blob| blob.front < -0.5).count()
    };
    let few = drawn(&live);
    (0..5500).for_each(|_| live.step());
    let marks = ring.end_marks(&Selection::default().glide(&live, 1.0)).unwrap();
    assert!(few > 10 && drawn(&live) == few && marks.waiting > 10_000 && marks.waiting == live.now().road.waiting());

    let mut live = after(50, scenario("inflow=1&lanes=1&length=30&trucks=0.4"));
    for _ in 0..60 {
        let head = everybody(&live, 1.0).into_iter().find(|pose| pose.cell == -1.0).unwrap();
        live.step();
        let first = live.now().road.vehicles().next().unwrap();
        assert!(live.now().road.trip_start(first.id) != Some(live.now().road.step) || first.kind == head.vehicle.kind);
    }
}

#[test]
fn a_driver_who_cannot_merge_indicates_left_and_can_be_clicked_and_dragged() {
    let mut live = after(100, scenario(JUNCTION));
    let is_stuck = |live: &LiveRoad, it: &Vehicle| stuck_for(&live.now().road, it.id.0).is_some();
    let driver = loop {
        live.step();
        if let Some(driver) = live.now().road.ramp_vehicles().find(|it| is_stuck(&live, it)) {
            break driver;
        }
    };
    let road = &live.now().road;
    let mut camera = Camera::default();
    camera.look_at(45.0);
    let (layout, mut sprites) = frame(&mut camera, &live, PAUSED);
    LampSwitch::default().light(sprites.iter_mut().map(|it| (it.pose, &mut it.lamps)), road, PAUSED);
    let sprite = sprites.iter().find(|it| it.pose.vehicle == driver).unwrap();
    assert_eq!([sprite.lamps.left, sprite.lamps.right], [1.0, 0.0]);
    assert!(sprite.at.y > layout.y(-0.5) && layout.y(-1.5) < layout.picture.y + layout.picture.height);
    let place = layout.place_at(sprite.at, &sprites);
    assert!(place.is_beside_right_lane && place.grip.unwrap().id == driver.id);
    assert_eq!(layout.spot_at(sprite.at, &layout.slips_in_view(&road.scenario)).slip, Some(0));
    let outlook = Outlook::of(live.now(), driver.id).unwrap();
    assert_eq!((outlook.way_left, outlook.right), (Some(55 - driver.cell), None));
    assert_eq!(outlook.left.is_some(), road.vehicle_at(0, driver.cell).is_some());

    let free = (40..=55).find(|&cell| road.vehicle_at(RAMP, cell).is_none()).unwrap();
    let other = road.vehicles().next().unwrap().id;
    assert!(live.edit(HandEdit::Move { id: other, lane: RAMP, cell: free }).is_err());
    assert!(live.edit(HandEdit::Move { id: driver.id, lane: RAMP, cell: 56 }).is_err());
    live.edit(HandEdit::Move { id: driver.id, lane: RAMP, cell: free }).unwrap();
    assert_eq!(live.now().road.vehicle_at(RAMP, free).unwrap().id, driver.id);
}

#[test]
fn a_vehicle_that_leaves_hands_the_camera_and_the_selection_on_also_unseen_and_backwards() {
    for steps_per_frame in [1, 7] {
        let mut live = after(100, scenario(JUNCTION));
        let first = live.now().road.rearmost_car().unwrap().id;
        let mut selection = Selection::of(Some(first), &live);
        let mut camera = Camera::default();
        camera.cut_to(Follow::Vehicle { id: first });
        camera.keep_up(&live);
        let mut hand_ons = 0;
        for frames in 0..480 / steps_per_frame {
            let held = live.now().road.roster().holder(selection.vehicle.unwrap());
            (0..steps_per_frame).for_each(|_| live.step());
            if frames == 30 {
                live.seek(live.now().road.step - 70);
            }
            selection.keep_up(&live);
            camera.keep_up(&live);
            frame(&mut camera, &live, PLAYING);
            let road = &live.now().road;
            let has_left = !road.roster().knows(held);
            let expected = if has_left { road.rearmost_car().unwrap().id } else { held.id };
            assert_eq!((selection.vehicle, camera.follow), (Some(expected), Follow::Vehicle { id: expected }));
            hand_ons += u32::from(has_left);
        }
        assert!(hand_ons >= 4);
    }
}

#[test]
fn the_camera_waits_at_the_start_of_an_empty_road_and_then_stays_with_its_trucks() {
    let mut live = after(0, scenario("inflow=0.3&length=300&trucks=0.15&p=0.2"));
    let mut camera = Camera::default();
    camera.centre = 150.0;
    assert!(frame(&mut camera, &live, PAUSED).0.position_at(0.0) < -1.0);
    let mut subjects = Vec::new();
    let mut with_a_truck = 0;
    for _ in 0..1000 {
        live.step();
        camera.keep_up(&live);
        let (_, sprites) = frame(&mut camera, &live, PLAYING);
        subjects.push(camera.subject.map(|id| live.now().road.roster().holder(id)));
        with_a_truck += u32::from(sprites.iter().any(|it| it.pose.vehicle.is_truck()));
    }
    subjects.dedup();
    assert!(with_a_truck > 900 && subjects.len() > 8, "{with_a_truck} frames, {} subjects", subjects.len());
}

#[test]
fn nobody_glides_far_across_a_switch_between_loop_and_open_road() {
    let closed = scenario("length=60&density=0.15&p=0.1");
    let open = closed.with("inflow=0.3&density=0.15").unwrap();
    let mut live = after(20, closed.clone());
    for next in [&open, &closed].repeat(8) {
        (0..3).for_each(|_| live.step());
        live.retune(next.clone()).unwrap();
        let course = live.now().road.course();
        for pose in Selection::default().glide(&live, 0.0).poses_around(30.0, 60.0) {
            assert!((0.0..=5.0).contains(&course.offset(pose.cell, pose.vehicle.cell.into())));
        }
    }
}

#[test]
fn the_horseshoe_has_its_ends_at_the_bottom_and_a_click_finds_its_cell() {
    let ring = ring::Layout::new(SQUARE, 2, scenario("inflow=0.1&length=400").course());
    let [start, middle, end] = [0.0, 199.5, 399.0].map(|cell| ring.point_of(cell, 0.0));
    assert!(start.x < 100.0 && end.x > 200.0 && start.y > 220.0 && (start.y - end.y).abs() < 1e-6 && middle.y < 50.0);
    for cell in [0, 17, 200, 399] {
        assert_eq!(ring.spot_at(ring.point_of(cell.into(), 1.0)).cell, cell);
    }
    assert_eq!([140.0, 160.0].map(|x| ring.spot_at(Point { x, y: 280.0 }).cell), [0, 399]);
}

#[test]
fn a_track_in_the_past_is_of_one_vehicle_even_if_it_has_left() {
    let live = after(300, scenario("inflow=0.4&length=100&p=0.2"));
    let history = live.history();
    let past = SpaceTimeLayout::new(rect(0.0, 0.0, 400.0, 400.0), 1.0, history, None, None);
    let then = &history.at(200).unwrap().road;
    let pointer =
        past.pointed_at(history, Point { x: 4.0 * f64::from(then.rearmost_car().unwrap().cell) + 2.0, y: 199.0 });
    assert!(pointer.on(then).vehicle.is_some() && pointer.on(&live.now().road).vehicle.is_none());
    let [track] = &past.track_of(history, pointer)[..] else { panic!("one piece") };
    assert!((18..40).contains(&track.len()) && track.windows(2).all(|pair| pair[0].x >= pair[1].x));
}

#[test]
fn from_a_truck_the_past_is_blank_beyond_the_ends_and_goes_back_before_its_entry() {
    let live = after(150, scenario("inflow=0.3&length=200&trucks=0.3&p=0"));
    let road = &live.now().road;
    let truck = road.trucks().filter(|it| it.cell > 60).min_by_key(|it| it.cell).unwrap();
    let layout = SpaceTimeLayout::new(rect(0.0, 0.0, 200.0, 200.0), 1.0, live.history(), None, Some(truck.id));
    let blank = |step: u64| {
        let mut row = vec![0; 200];
        Raster::default().paint(&mut row, live.history().at(step).unwrap(), &layout, &white_ground());
        row.iter().filter(|&&pixel| pixel == white_ground().paper.pixel()).count() as u32
    };
    let entry = road.trip_start(truck.id).unwrap();
    assert_eq!([blank(150), blank(entry), blank(entry - 4)], [150 - truck.cell, 148, 160]);
}

#[test]
fn members_keep_a_shape_of_their_own_however_small_they_are() {
    for length in [200, 2000, 50_000] {
        let live = after(5, scenario(&format!("length={length}&density=0.2&trucks=0&group=0.3")));
        let selection = Selection::default();
        let glide = selection.glide(&live, 1.0);
        let on_ring = ring::Layout::new(SQUARE, 2, live.now().road.course()).blobs(&glide, 0.0);
        let on_strip = strip::Layout::new(rect(0.0, 0.0, 400.0, 30.0), &live.now().road.scenario).blobs(&glide, 0.0);
        for blobs in [on_ring, on_strip] {
            let members = blobs.iter().filter(|blob| blob.is_member).count();
            assert!(members > 10 && 2 * members < blobs.len(), "{length}");
        }
        let mut row = vec![0; 400];
        Raster::default().paint(&mut row, live.now(), &SpaceTimeLayout::default(), &white_ground());
        let beads = row.iter().filter(|&&pixel| pixel == white_ground().bead(0.0).pixel()).count();
        assert!((10..100).contains(&beads), "{beads} beads on {length} cells");
    }
}

fn lay_out_everything(live: &LiveRoad, camera: &mut Camera, selection: &mut Selection, progress: f64) {
    let snapshot = live.now();
    let road = &snapshot.road;
    let history = live.history();
    let is_finite = |Point { x, y }: Point| x.is_finite() && y.is_finite();
    selection.keep_up(live);
    camera.keep_up(live);
    let (layout, mut sprites) = frame(camera, live, Tick { progress, ..PLAYING });
    let glide = selection.glide(live, progress);
    LampSwitch::default().light(sprites.iter_mut().map(|it| (it.pose, &mut it.lamps)), road, PAUSED);
    assert!(
        sprites
            .iter()
            .chain(&layout.outsiders(&glide, camera))
            .all(|it| is_finite(it.at) && (0.0..=1.0).contains(&it.pose.opacity))
    );
    let slips = layout.slips_in_view(&road.scenario);
    let marks = layout.queue_marks(&glide, snapshot);
    _ = (
        layout.trees(&slips),
        layout.thing_marks(glide.governing()),
        layout.end_marks(&glide),
        InView::of(camera, snapshot),
    );

    let ring = ring::Layout::new(SQUARE, road.scenario.lanes, road.course());
    let strip = strip::Layout::new(rect(0.0, 0.0, 300.0, 30.0), &road.scenario);
    assert!(ring.blobs(&glide, 1.0).iter().all(|blob| is_finite(ring.point_of(blob.front, blob.lane))));
    assert!(strip.blobs(&glide, 1.0).iter().all(|blob| is_finite(strip.point_of(blob.front, blob.lane))));
    _ = (ring.thing_marks(road), ring.end_marks(&glide), strip.thing_marks(road));

    let truck = road.trucks().next().map(|truck| truck.id);
    let pasts =
        [None, truck].map(|anchor| SpaceTimeLayout::new(rect(0.0, 0.0, 90.0, 20.0), 1.0, history, None, anchor));
    for past in pasts {
        let oldest = history.at(past.first_step).unwrap();
        [oldest, snapshot].iter().for_each(|it| Raster::default().paint(&mut [0; 90], it, &past, &white_ground()));
        _ = (Landmarks::default().update(history, &past, truck), past.thing_marks(road));
        for point in [(1.0, 1.0), (80.0, 15.0), (150.0, 290.0), (1190.0, 135.0)].map(|(x, y)| Point { x, y }) {
            let spots = [layout.spot_at(point, &slips), ring.spot_at(point)];
            assert!(spots.iter().all(|spot| spot.cell < road.scenario.length && spot.lane < road.lanes().len()));
            let pointed = [layout.pointed_at(point, &sprites, &marks), ring.pointed_at(point, snapshot)];
            for pointer in pointed.map(|it| Pointer::new(it, road)).into_iter().chain([past.pointed_at(history, point)])
            {
                _ = (past.track_of(history, pointer), past.rows_of_queue(history, pointer));
            }
        }
    }
    for id in road.ramp_vehicles().take(1).map(|it| it.id).chain(selection.vehicle) {
        let around = Surroundings::of(&glide, id, 1.0).unwrap();
        assert!(around.vehicles.iter().chain(&around.outsiders).all(|it| it.ahead.abs() < 500.0));
        assert!(Outlook::of(snapshot, id).is_some() && neighbour(road, id, 1).is_some());
    }
}

proptest! {
    #![proptest_config(cases(120))]

    #[test]
    fn every_picture_of_any_open_or_mixed_road_can_be_laid_out(scenario in any_open_or_mixed_scenario(), zoom in 0.05..4.0) {
        let mut live = LiveRoad::start(scenario.clone());
        let mut camera = Camera::default();
        let mut selection = Selection::default();
        camera.zoom_by(zoom);
        for step in 0..36 {
            match step {
                12 => selection = Selection::of(stuck_driver(&live.now().road, camera.centre), &live),
                18 => {
                    for done in 1..8 {
                        selection.walk(&live, done);
                        selection.glide(&live, 0.5).outsiders_around(camera.centre, camera.span);
                    }
                    live.step();
                }
                24 => _ = live.retune(scenario.as_ring()),
                30 => live.seek(20),
                _ => {}
            }
            lay_out_everything(&live, &mut camera, &mut selection, f64::from(step % 3) / 2.0);
            live.step();
        }
    }
}
