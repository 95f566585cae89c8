//! The arithmetic of the pictures: the camera, the layouts, and what must not alias.

use twolane::live::LiveRoad;
use twolane::model::VehicleId;
use twolane::scenario::Scenario;
use twolane::view::camera::{Camera, Tick};
use twolane::view::close_up::{self, Sprite};
use twolane::view::landmarks::Landmarks;
use twolane::view::palette::{Palette, Rgb};
use twolane::view::raster::Raster;
use twolane::view::selection::{Selection, stuck_driver};
use twolane::view::space_time::SpaceTimeLayout;
use twolane::view::{Point, Rect, rect, ring};

use crate::support::*;

/// Its lanes run from 21 to 119.
const AREA: Rect = Rect { x: 0.0, y: -21.0, width: 1200.0, height: 170.0 };
pub const PAUSED: Tick = Tick { progress: 1.0, seconds: 1.0 / 60.0, is_playing: false };

pub fn after(steps: u32, scenario: Scenario) -> LiveRoad {
    let mut live = LiveRoad::start(scenario);
    (0..steps).for_each(|_| live.step());
    live
}

pub fn frame(camera: &mut Camera, live: &LiveRoad, tick: Tick) -> (close_up::Layout, Vec<Sprite>) {
    let selection = Selection::default();
    let glide = selection.glide(live, tick.progress);
    camera.update(live.now(), &glide, 40.0, tick);
    let layout = close_up::Layout::new(AREA, 1.0, camera, glide.now);
    (layout, layout.sprites(&glide, camera))
}

#[test]
fn the_opening_camera_is_on_the_two_trucks_that_will_meet_and_stays_there() {
    let (mut live, mut camera) = (LiveRoad::start(Scenario::opening()), Camera::default());
    let mut trucks_in_view = |live: &LiveRoad| {
        let (_, sprites) = frame(&mut camera, live, Tick { is_playing: true, seconds: 1.0 / 6.0, ..PAUSED });
        let in_view = sprites.iter().filter(|it| it.pose.vehicle.is_truck() && (15.0..1185.0).contains(&it.at.x));
        let mut ids: Vec<VehicleId> = in_view.map(|it| it.pose.vehicle.id).collect();
        ids.sort();
        ids
    };
    let pair = trucks_in_view(&live);
    for _ in 0..120 {
        live.step();
        assert_eq!(trucks_in_view(&live), pair);
    }
    let plugged = live.now().plugs.main_platoon().unwrap();
    assert!(
        pair.len() == 2 && pair.contains(&plugged.truck.id) && pair.contains(&plugged.plug.unwrap().partner.unwrap())
    );
}

#[test]
fn a_point_on_a_vehicle_finds_it_also_across_the_seam() {
    let live = LiveRoad::resume(&road("", "..4", &format!("{}3", ".".repeat(97))));
    let mut camera = Camera::default();
    camera.look_at(0.0);
    let (layout, sprites) = frame(&mut camera, &live, PAUSED);
    let place = layout.place_at(Point { x: 600.0 - 3.0 * 30.0 + 5.0, y: 95.0 }, &sprites);
    assert_eq!(
        (place.lane, place.cell, place.grip.map(|grip| (grip.id, grip.offset))),
        (0, 97, Some((VehicleId(0), -5.0)))
    );
    let beside = layout.place_at(Point { x: 900.0, y: -30.0 }, &sprites);
    assert_eq!((beside.lane, beside.cell, beside.is_on_road, beside.grip), (1, 10, false, None));
}

#[test]
fn the_deciding_gap_is_drawn_where_it_is_and_only_for_its_own_step() {
    let mut live = LiveRoad::resume(&road("", "......5", "..........3...d"));
    let mut selection = Selection::of(stuck_driver(&live.now().road, 14.0), &live);
    assert_eq!(selection.inspect(&live, false).unwrap().vehicle.cell, 10);
    let mut camera = Camera::default();
    camera.look_at(10.0);
    let (layout, _) = frame(&mut camera, &live, PAUSED);
    let pose = selection.glide(&live, 1.0).pose_of(VehicleId(0)).unwrap();
    let mark = layout.gap_mark(&pose, selection.gap(&live, 1.0).unwrap());
    assert_eq!(
        [mark.needed, mark.available].map(|it| (it.x, it.width)),
        [(585.0 - 150.0, 150.0), (585.0 - 90.0, 90.0)]
    );
    assert!(mark.needed.y + mark.needed.height < 70.0, "on the left lane");
    live.step();
    assert!(selection.gap(&live, 1.0).is_none());
    assert!(selection.inspect(&live, true).unwrap().explanation.is_none() && selection.gap(&live, 1.0).is_none());
}

const EVEN: &str = "lanes=1&length=120&density=0.1666&p=0&start=uniform";

#[test]
fn cars_that_would_seem_to_reverse_become_a_streak() {
    let smears = |steps_per_frame: u32| {
        let (mut live, mut camera) = (after(0, scenario(EVEN)), Camera::default());
        let last = (0..30).map(|_| {
            (0..steps_per_frame).for_each(|_| live.step());
            frame(&mut camera, &live, Tick { is_playing: true, ..PAUSED }).1
        });
        last.last().unwrap().iter().map(|sprite| sprite.smear).collect::<Vec<_>>()
    };
    assert!(smears(1).len() > 5 && smears(1).iter().all(|&smear| smear == 1.0));
    assert!(smears(0).iter().all(|&smear| smear == 0.0));

    let (live, selection) = (after(9, scenario(EVEN)), Selection::default());
    let covered = |steps_per_frame: f64| {
        let blobs = ring::Layout::new(rect(0.0, 0.0, 300.0, 300.0), 1, scenario("length=120").course())
            .blobs(&selection.glide(&live, 1.0), steps_per_frame);
        blobs.iter().map(|blob| blob.cells).sum::<f64>()
    };
    assert!(covered(1.0) == 120.0 && covered(0.1) < 30.0);
}

#[test]
fn a_click_on_the_ring_finds_its_cell() {
    let layout = ring::Layout::new(rect(10.0, 10.0, 300.0, 200.0), 2, scenario("length=400").course());
    let cells = [(160.0, 20.0), (250.0, 110.0), (160.0, 200.0), (70.0, 110.0)]
        .map(|(x, y)| layout.cell_at(Point { x, y }).round());
    assert_eq!(cells, [0.0, 100.0, 200.0, 300.0]);
}

#[test]
fn a_short_ring_moves_in_every_frame_and_a_long_one_in_few() {
    let poses_in_a_step = |length: u32| {
        let layout = ring::Layout::new(rect(0.0, 0.0, 300.0, 300.0), 2, scenario(&format!("length={length}")).course());
        let mut poses: Vec<_> =
            (0..10).map(|frame| layout.pose(5, f64::from(frame) / 10.0, &Camera::default())).collect();
        poses.dedup();
        poses.len()
    };
    assert_eq!([500, 4096, 100_000].map(poses_in_a_step), [10, 2, 1]);
}

#[test]
fn even_traffic_has_no_stripes_in_the_space_time_diagram() {
    let palette = Palette { past: Rgb(0xffffff), ..Palette::default() };
    for settings in [EVEN, "lanes=1&density=0.16&p=0&length=400&start=uniform"] {
        let live = after(30, scenario(settings));
        let layout = SpaceTimeLayout::new(rect(0.0, 0.0, 700.0, 200.0), 1.0, live.history(), None, None);
        let mut row = vec![0; 700];
        Raster::default().paint(&mut row, live.now(), &layout, &palette);
        let greys = row.iter().map(|pixel| pixel & 0xff);
        assert!(
            greys.clone().max().unwrap() - greys.clone().min().unwrap() <= 1 && greys.max() < Some(0xff),
            "{settings}"
        );
    }
}

#[test]
fn the_line_of_a_queues_tail_runs_along_the_edge_of_its_band() {
    let palette = Palette { past: Rgb(0xffffff), queue: Rgb(0xffaa00), ..Palette::default() };
    let mut live = after(1000, scenario("lanes=1&density=0.04&p=0&length=400&single_truck=1"));
    for _ in 0..200 {
        live.step();
        let mut row = vec![0; 400];
        Raster::default().paint(&mut row, live.now(), &SpaceTimeLayout::default(), &palette);
        let is_edge = |at: &usize| row[*at] == palette.past.pixel() && row[(at + 1) % 400] == palette.queue.pixel();
        assert_eq!((0..400).filter(is_edge).count(), 1);
    }
}

#[test]
fn as_dots_only_the_occupied_cells_are_coloured() {
    let palette = Palette { past: Rgb(0xffffff), ..Palette::default() };
    let live = after(30, scenario("lanes=1&vehicles=300&length=500&single_truck=1"));
    let layout = SpaceTimeLayout { is_dotted: true, ..Default::default() };
    let mut row = vec![0; 500];
    Raster::default().paint(&mut row, live.now(), &layout, &palette);
    let coloured: Vec<u32> = (0..500).filter(|&cell| row[cell as usize] != palette.past.pixel()).collect();
    let mut occupied: Vec<u32> = live.now().road.vehicles().map(|vehicle| vehicle.cell).collect();
    occupied.sort();
    assert_eq!(coloured, occupied);
}

#[test]
fn time_runs_down_and_the_labels_point_at_a_real_truck_and_a_real_jam() {
    let mut live = after(550, scenario("lanes=1&single_truck=1&density=0.12&length=400"));
    let layout_of =
        |live: &LiveRoad| SpaceTimeLayout::new(rect(40.0, 10.0, 400.0, 200.0), 1.0, live.history(), None, None);
    // Not every step has a jam that lasts.
    let mut landmarks = Landmarks::default();
    for _ in 0..50 {
        live.step();
        landmarks.update(live.history(), &layout_of(&live), None);
    }
    let layout = layout_of(&live);
    let seen = |point: Point| layout.sighting(live.history(), point).unwrap();
    assert_eq!([11.0, 209.0].map(|y| seen(Point { x: 100.0, y }).step), [501, 600]);
    let [truck, jam] =
        landmarks.update(live.history(), &layout, None).map(|mark| seen(mark.unwrap().at).vehicle.unwrap());
    assert!(truck.is_truck() && !jam.is_truck() && jam.speed == 0);

    let free = after(600, scenario("lanes=1&density=0.03&length=400"));
    assert_eq!(Landmarks::default().update(free.history(), &layout, None), [None, None]);
}

#[test]
fn road_works_across_the_seam_lie_on_their_own_cells_in_the_close_up_and_on_the_ring() {
    let (live, mut camera) = (LiveRoad::start(scenario("length=200&lanes=3&closure=1:195-4")), Camera::default());
    camera.look_at(0.0);
    let (layout, _) = frame(&mut camera, &live, PAUSED);
    let [mark] = layout.thing_marks(&live.now().road)[..] else { panic!("one mark") };
    let Rect { x, y, width, height } = mark.place;
    let corners = [Point { x: x + 1.0, y: y + 1.0 }, Point { x: x + width - 1.0, y: y + height - 1.0 }];
    assert_eq!(corners.map(|point| layout.place_at(point, &[])).map(|it| (it.lane, it.cell)), [(1, 195), (1, 4)]);

    let ring = ring::Layout::new(rect(0.0, 0.0, 400.0, 400.0), 3, scenario("length=200").course());
    let sector = ring.thing_marks(&live.now().road)[0].place;
    let at = |radius: f64, angle: f64| Point { x: 200.0 + radius * angle.cos(), y: 200.0 + radius * angle.sin() };
    let corners = [at(sector.inner + 1.0, sector.from + 0.001), at(sector.outer - 1.0, sector.to - 0.001)];
    assert_eq!(corners.map(|point| ring.spot_at(point)).map(|it| (it.lane, it.cell)), [(1, 195), (1, 4)]);
}
