//! What the pictures say: lamps, marks, labels and what lights up are true, and nothing flashes.

use twolane::live::LiveRoad;
use twolane::scenario::Scenario;
use twolane::view::afterglow::Afterglow;
use twolane::view::camera::{Camera, Tick};
use twolane::view::close_up::{Layout, Motion, Sprite, room_for_lanes};
use twolane::view::lamps::LampSwitch;
use twolane::view::landmarks::{Landmarks, Sight};
use twolane::view::pointing::{Pointed, Pointer};
use twolane::view::queues::{PlugSight, QueueHead};
use twolane::view::selection::Selection;
use twolane::view::space_time::SpaceTimeLayout;
use twolane::view::{Point, Rect, rect, ring};

use crate::support::*;
use crate::views::{PAUSED, after, frame};

const BUSY: &str = "length=400&density=0.12&p=0.15&trucks=0.08";
const PAST: Rect = Rect { x: 0.0, y: 0.0, width: 400.0, height: 200.0 };

fn looking_at(cell: f64, live: &LiveRoad) -> (Layout, Vec<Sprite>) {
    let mut camera = Camera::default();
    camera.look_at(cell);
    frame(&mut camera, live, PAUSED)
}

#[test]
fn on_a_paused_road_the_lamps_are_the_drivers_own_answers() {
    let mut lit = [0; 3];
    for settings in ["", "&lanes=3", "&rules=asymmetric", "&rules=none"] {
        let live = after(200, scenario(&format!("{BUSY}{settings}")));
        let (road, before) = (&live.now().road, &live.history().at(199).unwrap().road);
        for cell in (0..400).step_by(40) {
            let (_, mut sprites) = looking_at(cell.into(), &live);
            LampSwitch::default().light(sprites.iter_mut().map(|it| (it.pose, &mut it.lamps)), road, PAUSED);
            for Sprite { pose, lamps, .. } in sprites {
                let vehicle = pose.vehicle;
                let wanted = stuck_for(road, vehicle.id.0).unwrap_or(vehicle.lane);
                let brakes = vehicle.speed < before.find(vehicle.id).unwrap().speed;
                let expected = [brakes, wanted > vehicle.lane, wanted < vehicle.lane];
                assert_eq!([lamps.brake, lamps.left, lamps.right], expected.map(f64::from), "{settings}");
                (0..3).for_each(|lamp| lit[lamp] += u32::from(expected[lamp]));
            }
        }
    }
    assert!(lit.iter().all(|&count| count > 10), "{lit:?}");
}

#[test]
fn no_lamp_lights_up_more_than_three_times_a_second_or_without_a_reason() {
    for frames_per_change in 1..=30 {
        let (mut afterglow, mut last, mut rises) = (Afterglow::default(), 0.0, Vec::new());
        for frame in 0..600 {
            afterglow.start_frame(Tick { is_playing: true, ..PAUSED });
            let is_wanted = frame / frames_per_change % 2 == 0;
            let brightness = afterglow.brightness((), is_wanted);
            if brightness > last {
                assert!(is_wanted);
                rises.push(frame);
            }
            last = brightness;
        }
        assert!(rises.len() >= 10 && rises.windows(2).all(|pair| pair[1] - pair[0] > 20), "{frames_per_change}");
    }
}

#[test]
fn at_the_usual_speed_no_car_is_blurred_however_few_frames_there_are() {
    let (mut live, mut camera) = (after(100, scenario("length=400&density=0.25&p=0.15")), Camera::default());
    // The long one is a skip ahead, in one short frame.
    for steps in [1, 1, 1, 1, 500, 1, 1, 1, 1] {
        (0..steps).for_each(|_| live.step());
        let (_, sprites) = frame(&mut camera, &live, Tick { progress: 1.0, seconds: 1.0 / 6.0, is_playing: true });
        assert!(sprites.len() > 5 && sprites.iter().all(|sprite| sprite.smear == 0.0));
    }
}

#[test]
fn trees_and_posts_keep_their_places_on_the_road_also_across_the_seam() {
    let live = after(0, scenario("length=203"));
    let [(before, _), (beyond, _)] = [200.0, 2.0].map(|cell| looking_at(cell, &live));
    let shared = |layout: &Layout, shift: f64| -> Vec<(i64, i64)> {
        let places = layout.trees(&[]).into_iter().map(|tree| ((tree.at.x + shift).round() as i64, tree.at.y as i64));
        places.filter(|(x, _)| (200..1100).contains(x)).collect()
    };
    assert!(shared(&before, 0.0).len() > 3);
    assert_eq!(shared(&before, 0.0), shared(&beyond, 5.0 * beyond.cell));
    let posts = beyond.posts(10.0, &[]);
    assert!(posts.iter().any(|post| post.cells == 190.0) && posts.iter().any(|post| post.cells == 0.0));
    assert!(posts.iter().all(|post| (post.x - beyond.x(post.cells)).abs() < 1e-6));
}

#[test]
fn vehicles_are_large_on_a_phone_and_trucks_stand_out_from_afar() {
    let room = room_for_lanes(rect(0.0, 0.0, 372.0, 138.0), 2, 1.0);
    assert!(room.width / Layout::natural_span(room, 2, 1.0) > 24.0);
    let (live, mut camera) = (after(0, scenario(BUSY)), Camera::default());
    camera.zoom_by(0.001);
    let sizes = frame(&mut camera, &live, PAUSED).0.sizes();
    assert!(sizes.truck.length * sizes.truck.width > 5.0 * sizes.car.length * sizes.car.width);
}

#[test]
fn a_queue_at_a_light_is_marked_and_lights_up_in_all_three_pictures() {
    let live = after(58, scenario("length=200&density=0.1&p=0.1&trucks=0&light=20/40:100"));
    let (snapshot, selection) = (live.now(), Selection::default());
    let (layout, sprites) = looking_at(95.0, &live);
    let marks = layout.queue_marks(&selection.glide(&live, 1.0), snapshot);
    let [mark] = marks[..] else { panic!("one queue") };
    assert_eq!((mark.queue.head, mark.area.x + mark.area.width), (QueueHead::Thing { index: 0 }, layout.x(99.5)));

    let queue = Pointed { vehicle: None, queue: Some(mark.queue.head) };
    let beside = Point { x: layout.x(97.0), y: layout.bar_beside(mark.area).y };
    assert_eq!(layout.pointed_at(beside, &sprites, &marks), queue);
    let ring = ring::Layout::new(rect(0.0, 0.0, 300.0, 300.0), 2, snapshot.road.course());
    assert_eq!(ring.pointed_at(ring.point_of(97.0, 2.1), snapshot), queue);
    let past = SpaceTimeLayout::new(PAST, 1.0, live.history(), None, None);
    let rows = past.rows_of_queue(live.history(), Pointer::new(queue, &snapshot.road));
    assert!(rows.len() > 10 && rows.iter().all(|row| (row.x + row.width - 201.0).abs() < 1e-6));
    assert_eq!(
        past.pointed_at(live.history(), Point { x: 195.0, y: rows[0].y + 1.0 }).on(&snapshot.road).queue,
        queue.queue
    );
}

#[test]
fn a_vehicle_is_found_on_the_ring_and_its_track_is_where_it_was() {
    let live = after(150, scenario(BUSY));
    let (snapshot, history) = (live.now(), live.history());
    let ring = ring::Layout::new(rect(0.0, 0.0, 300.0, 300.0), 2, snapshot.road.course());
    let past = SpaceTimeLayout::new(PAST, 1.0, history, None, None);
    for vehicle in snapshot.road.vehicles() {
        let pointed = ring.pointed_at(ring.point_of(vehicle.cell.into(), vehicle.lane as f64), snapshot);
        assert_eq!(pointed.vehicle, Some(vehicle.id));
        let track: Vec<u32> = past
            .track_of(history, Pointer::new(pointed, &snapshot.road))
            .concat()
            .iter()
            .map(|at| at.x as u32)
            .collect();
        let cells = (51..=150).rev().map(|step| history.at(step).unwrap().road.find(vehicle.id).unwrap().cell);
        assert_eq!(track, cells.collect::<Vec<_>>());
    }
}

#[test]
fn the_labels_of_the_past_are_true_of_what_they_point_at() {
    let mut seen = [false; 4];
    for things in ["", "&light=10/50:200", "&closure=0:200-220"] {
        let mut live = after(40, scenario(&format!("length=400&density=0.17&p=0.3&trucks=0.03{things}")));
        for _ in 0..40 {
            (0..7).for_each(|_| live.step());
            let layout = SpaceTimeLayout::new(PAST, 1.0, live.history(), None, None);
            for mark in Landmarks::default().update(live.history(), &layout, None).into_iter().flatten() {
                let then = live.history().at(layout.sighting(live.history(), mark.at).unwrap().step).unwrap();
                let cell = mark.at.x as u32;
                let has = |is_truck: bool, stands: bool| {
                    let mut there = then.road.vehicles().filter(|it| it.cell == cell);
                    there.any(|it| (it.is_truck(), it.speed == 0) == (is_truck, stands))
                };
                let is_at_thing = then.queue_at(cell).is_some_and(|it| it.head == QueueHead::Thing { index: 0 });
                let (kind, is_true) = match mark.sight {
                    Sight::MovingTruck => (0, has(true, false)),
                    Sight::StandingTruck => (1, has(true, true)),
                    Sight::Jam | Sight::CreepingJam => (2, has(false, true) && !is_at_thing),
                    _ => (3, has(false, true) && is_at_thing),
                };
                assert!(is_true, "{mark:?} with {things}");
                seen[kind] = true;
            }
        }
    }
    assert_eq!(seen, [true; 4]);
}

#[test]
fn a_jam_is_said_to_creep_only_where_its_streak_leans() {
    let sights = |settings: &str| {
        let mut live = after(100, scenario(&format!("lanes=1&density=0.3&start=jam&p=0&{settings}")));
        let sight = |_| {
            live.step();
            let layout = SpaceTimeLayout::new(PAST, 1.0, live.history(), None, None);
            Some(Landmarks::default().update(live.history(), &layout, None)[1]?.sight)
        };
        let mut seen: Vec<Sight> = (0..100).filter_map(sight).collect();
        seen.dedup();
        seen
    };
    assert_eq!(sights("length=400"), [Sight::CreepingJam]);
    assert_eq!(sights("length=4000"), [Sight::Jam]);
}

#[test]
fn no_jam_is_pointed_out_on_a_road_that_crawls_all_along() {
    let live = after(200, scenario("length=400&density=0.6&p=0.15"));
    let layout = SpaceTimeLayout::new(PAST, 1.0, live.history(), None, None);
    assert_eq!(Landmarks::default().update(live.history(), &layout, None), [None, None]);
}

#[test]
fn only_trucks_on_both_lanes_are_shown_as_a_plug() {
    let mut seen = Vec::new();
    for trucks in ["single_truck=1&density=0.12", "trucks=0.1&density=0.1"] {
        let (mut live, mut camera) = (after(0, scenario(&format!("length=400&p=0.3&{trucks}"))), Camera::default());
        for _ in 0..1500 {
            live.step();
            let (layout, sprites) = frame(&mut camera, &live, PAUSED);
            let marks = layout.queue_marks(&Selection::default().glide(&live, 1.0), live.now());
            for plug in marks.iter().filter_map(|mark| mark.plug) {
                let Rect { x, width, .. } = plug.area;
                let marked =
                    sprites.iter().filter(|it| it.pose.vehicle.is_truck() && (x..x + width).contains(&it.at.x));
                let has_both = [0, 1].iter().all(|&lane| marked.clone().any(|it| it.pose.vehicle.lane == lane));
                let is_cut_off = x < 0.0 || x + width > layout.road.width;
                assert!(has_both || is_cut_off || plug.sight == PlugSight::JamAlongside, "{plug:?}");
                seen.push(plug.sight);
            }
        }
    }
    assert!(seen.contains(&PlugSight::Shut) && seen.contains(&PlugSight::JamAlongside));
}

#[test]
fn no_cars_are_said_to_file_past_two_trucks_abreast() {
    let mut live = after(0, scenario(BUSY));
    let [mut filing, mut not_yet_stuck] = [0; 2];
    for _ in 0..1500 {
        live.step();
        let road = &live.now().road;
        let (layout, _) = looking_at(200.0, &live);
        for mark in layout.queue_marks(&Selection::default().glide(&live, 1.0), live.now()) {
            let head = road.find(mark.queue.head.id().unwrap()).unwrap();
            let is_abreast =
                road.trucks().any(|it| it.lane != head.lane && road.course().separation(it.cell, head.cell) <= 9);
            assert!(!(mark.is_filing && is_abreast), "step {}", road.step);
            filing += u32::from(mark.is_filing);
            not_yet_stuck += u32::from(is_abreast && !mark.queue.is_stuck);
        }
    }
    assert!(filing > 0 && not_yet_stuck > 0, "{filing} {not_yet_stuck}");
}

#[test]
fn the_lane_line_stays_dashed_at_ten_frames_a_second_and_never_runs_backwards() {
    let (layout, _) = looking_at(0.0, &after(0, scenario(BUSY)));
    let dashes = |pace: f64| layout.dashes(Motion { pace, scenery: 1.0, is_still: false });
    for pace in (0..200).map(|tenths| f64::from(tenths) / 10.0) {
        assert!(dashes(pace).iter().all(|row| row.opacity == 0.0 || pace < row.spacing / 2.0), "{pace}");
        // Beside a truck at ten steps a second, the road shifts by three cells in a tenth of a second.
        if pace <= 3.0 {
            assert_near(dashes(pace).iter().map(|row| row.opacity).sum(), 1.0, 1e-9);
        }
    }
}

#[test]
fn a_camera_that_jumps_on_a_paused_road_leaves_the_land_and_the_dashes_sharp() {
    let mut live = after(100, Scenario::opening());
    let mut camera = Camera::default();
    let at_once = Tick { seconds: 10.0, ..PAUSED };
    frame(&mut camera, &live, at_once);
    (0..20).for_each(|_| live.step());
    let motion = frame(&mut camera, &live, at_once).0.motion(&camera, false, true);
    assert_eq!((motion.scenery, motion.pace), (1.0, 0.0));
}
