//! Saved scenes, and the links and scenes of earlier releases.

use proptest::prelude::*;
use twolane::Simulation;
use twolane::live::LiveRoad;
use twolane::live::scene::{LARGEST_FILE, Scene, Viewpoint};
use twolane::model::{HandEdit, Road, RoadState, VehicleId};
use twolane::scenario::Scenario;
use twolane::scenario::link::Link;

use crate::live_changes::{Action, any_action, live_part};
use crate::support::*;

const SCENE: &str = include_str!("../fixtures/v1/edited.json");

fn saved(road: &RoadState) -> String {
    let link = Link { scenario: road.scenario.clone(), ..Link::default() };
    Scene { link, roads: vec![road.clone()], ..Scene::default() }.to_json().unwrap()
}

fn after(steps: u32, state: &RoadState) -> Road {
    let mut road = Road::resume(state);
    (0..steps).for_each(|_| road.step());
    road
}

fn refusal(bytes: impl AsRef<[u8]>) -> String {
    Scene::read(bytes.as_ref()).err().expect("a refusal").to_string()
}

fn assert_links_keep_their_run(json: &str, version: u64) {
    let links: Vec<serde_json::Value> = serde_json::from_str(json).unwrap();
    let corrections: serde_json::Value = serde_json::from_str(include_str!("../fixtures/corrections.json")).unwrap();
    assert!(links.len() >= 15);
    for stored in links {
        let text = stored["link"].as_str().unwrap();
        let link = Link::parse(text, Scenario::default()).unwrap();
        assert!(link.notices.is_empty() && link.version() == version, "{text}");
        let mut simulation = Simulation::new(text).unwrap();
        simulation.step(500);
        let correction = corrections.get(text);
        assert_eq!(simulation.flow().to_string(), correction.unwrap_or(&stored)["flow"].as_str().unwrap(), "{text}");
        // The stored flows sum speeds. So they still pin the run where only the counting was wrong.
        if correction.is_some_and(|it| it["why"] == "cells_moved") {
            let mut road = Road::new(link.scenario);
            let speeds = (0..500)
                .map(|_| {
                    road.step();
                    f64::from(road.total_speed())
                })
                .sum::<f64>();
            assert_eq!((speeds / f64::from(500 * road.scenario.cells())).to_string(), stored["flow"].as_str().unwrap());
        }
    }
}

#[test]
fn version_1_links_keep_their_meaning_and_their_run() {
    assert_links_keep_their_run(include_str!("../fixtures/v1/links.json"), 1);
}

#[test]
fn version_2_links_keep_their_meaning_and_their_run() {
    assert_links_keep_their_run(include_str!("../fixtures/v2/links.json"), 2);
}

#[test]
fn version_3_links_keep_their_meaning_and_their_run() {
    assert_links_keep_their_run(include_str!("../fixtures/v3/links.json"), 3);
}

#[test]
fn a_version_3_scene_keeps_its_text_and_its_future() {
    let json = include_str!("../fixtures/v3/ramp.json");
    let scene = Scene::read(json.as_bytes()).unwrap();
    assert_eq!(scene.to_json().unwrap(), json);
    let later = after(100, &scene.roads[0]);
    let future: Vec<&str> = include_str!("../fixtures/v3/ramp.after-100-steps.txt").lines().collect();
    assert_eq!([4, 3, 2, 1, 0].map(|lane| lane_picture(&later, lane)), future[..]);
    assert!(refusal(json.replace("[12,18,10]", "[12,18]")).contains("one for each lane and ramp"));
}

#[test]
fn a_version_2_scene_keeps_its_text_and_its_future() {
    let json = include_str!("../fixtures/v2/road-works.json");
    let scene = Scene::read(json.as_bytes()).unwrap();
    assert_eq!(scene.to_json().unwrap(), json);
    let later = after(100, &scene.roads[0]);
    let future: Vec<&str> = include_str!("../fixtures/v2/road-works.after-100-steps.txt").lines().collect();
    assert_eq!([2, 1, 0].map(|lane| lane_picture(&later, lane)), future[..]);
}

#[test]
fn a_scene_is_of_version_2_only_if_it_must_be() {
    let is_newer = |road: &RoadState| saved(road).contains("\"version\":2");
    let (plain, id) = (road("", "", "3.d"), VehicleId(0));
    let broken = plain.edited(HandEdit::BreakDown { id }).unwrap();
    assert!(is_newer(&broken) && is_newer(&road("truck_ban=1", "", "3.d")) && !is_newer(&plain));
    assert!(!is_newer(&broken.edited(HandEdit::Release { id }).unwrap()));
    assert_eq!(Scene::read(SCENE.as_bytes()).unwrap().to_json().unwrap().trim_end(), SCENE.trim_end());
}

#[test]
fn version_1_scenes_keep_their_future() {
    let scenes = [
        (SCENE, include_str!("../fixtures/v1/edited.after-100-steps.txt")),
        (include_str!("../fixtures/v1/compare.json"), include_str!("../fixtures/v1/compare.after-100-steps.txt")),
    ];
    for (json, future) in scenes {
        let pictures = Scene::read(json.as_bytes())
            .unwrap()
            .roads
            .iter()
            .flat_map(|road| picture(&after(100, road)))
            .collect::<Vec<_>>();
        assert_eq!(pictures, future.lines().collect::<Vec<_>>());
    }
}

#[test]
fn a_version_1_scene_keeps_the_single_truck_that_its_release_kept() {
    let road = r#"{"step":0,"id":[0],"lane":[0],"cell":[5],"speed":[3],"truck":[1]}"#;
    let link = "length=50&single_truck=1&view=compare&road2.trucks=0";
    let json = format!(r#"{{"format":"twolane-scene","version":1,"link":"{link}","roads":[{road},{road}]}}"#);
    let scene = Scene::read(json.as_bytes()).unwrap();
    assert!(scene.roads[1].scenario.single_truck && scene.link.roads().unwrap()[1].single_truck);
    let link = Link::parse(link, Scenario::default()).unwrap();
    let fresh =
        Scene { roads: link.roads().unwrap().into_iter().map(RoadState::at_start).collect(), link, ..Scene::default() };
    assert!(!Scene::read(fresh.to_json().unwrap().as_bytes()).unwrap().roads[1].scenario.single_truck);
}

#[test]
fn scenes_open_as_editors_save_them() {
    let with_mark = format!("\u{feff}{}", SCENE.replace('\n', "\r\n"));
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let forms = [
        with_mark.clone().into_bytes(),
        utf16(&with_mark, u16::to_le_bytes),
        utf16(&with_mark, u16::to_be_bytes),
        utf16(SCENE, u16::to_le_bytes),
        utf16(SCENE, u16::to_be_bytes),
    ];
    let expected = Scene::read(SCENE.as_bytes()).unwrap().to_json().unwrap();
    for bytes in forms {
        assert_eq!(Scene::read(&bytes).unwrap().to_json().unwrap(), expected);
    }
}

#[test]
fn scenes_open_as_scripts_write_them() {
    let good = saved(&road("", "", "3.d"));
    let loose =
        good.replace("[3,3]", "[3.0,\"3\"]").replace("\"truck\":[0,1]", "\"truck\":[false,true],\"broken\":null");
    let loose = loose.replace("\"version\":1", "\"version\":1.0").replace("\"step\":0", "\"step\":0e0");
    assert_eq!(Scene::read(loose.as_bytes()).unwrap().to_json().unwrap(), good);
}

fn reopened(live: &LiveRoad, change: impl Fn(String) -> String) -> LiveRoad {
    let (road, viewpoint) =
        (live.now().road.clone(), Viewpoint { plug: Some(4), zoom: Some(140), ..Viewpoint::default() });
    let link = Link { scenario: road.scenario.clone(), ..Link::default() };
    let json = Scene { link, roads: vec![road], looks: vec![(live.past(), viewpoint)] }.to_json().unwrap();
    let Scene { roads, looks, .. } = Scene::read(change(json).as_bytes()).unwrap();
    assert_eq!(looks[0].1, viewpoint);
    LiveRoad::restored(&roads[0], &looks[0].0)
}

#[test]
fn a_scene_brings_back_its_past_and_its_marks() {
    let past = |live: &LiveRoad| live.history().past().map(|it| vehicles(&it.road)).collect::<Vec<_>>();
    let mut live = LiveRoad::start(scenario("density=0.075&p=0.15&trucks=0.05&length=400&start=uniform&seed=18563"));
    (0..1000).for_each(|_| live.step());
    assert!(live.readout().now.oldest_plug > 900);
    assert_eq!(reopened(&live, |json| json).readout(), live.readout());

    live.retune(live.now().road.scenario.with("p=0").unwrap()).unwrap();
    (0..1400).for_each(|_| live.step());
    live.edit(HandEdit::Brake { id: VehicleId(7) }).unwrap();
    (0..5).for_each(|_| live.step());
    let again = reopened(&live, |json| json);
    assert!(live.readout().now.oldest_plug > 2000 && past(&again) == past(&live));
    assert_eq!(again.readout().now.main_platoon.unwrap().plug, live.readout().now.main_platoon.unwrap().plug);

    let forged = reopened(&live, |json| json.replace("p=0.15", "p=0.9"));
    assert_eq!(vehicles(&forged.now().road), vehicles(&live.now().road));
}

#[test]
fn bad_scenes_name_their_cause() {
    let good = saved(&road("", "", "3.d"));
    let cases = [
        (("\"version\":1", "\"version\":4"), "format version 4"),
        (("twolane-scene", "other"), "not a twolane scene"),
        (("\"cell\":[0,2]", "\"cell\":[2,2]"), "two vehicles are in lane 0 and cell 2"),
        (("\"cell\":[0,2]", "\"cell\":[0,100]"), "vehicle 1 is off the road"),
        (("\"cell\":[0,2]", "\"cell\":[0]"), "\"cell\" of road number 1 must be a list of 2 entries"),
        (("\"cell\":[0,2]", "\"cell\":[0,-2]"), "\"cell\" of vehicle number 2 of road number 1 must be a whole number"),
        (("\"speed\":[3,3]", "\"speed\":[3,4]"), "above its top speed of 3"),
        (("\"id\":[0,1]", "\"id\":[1,1]"), "two vehicles have the id 1"),
        (("\"id\":[0,1]", "\"id\":[0,4000000000]"), "not below the number of cells"),
        (("\"step\":0", "\"step\":18446744073709551615"), "\"step\" of road number 1 must be a whole"),
        (("\"speed\":[3,3]", "\"speed\":[2.5,3]"), "\"speed\" of vehicle number 1"),
        (("\"truck\":[0,1]", "\"truck\":[0,null]"), "from 0 to 1"),
        (("\"lane\"", "\"lanes\""), "\"lane\" of road number 1 must be a list"),
        (("\"link\"", "\"url\""), "\"link\" must be a text"),
        (("length=100", "length=100000000"), "from 10 to 1000000"),
        (("seed=1", "seed=1&closure=0:1-5"), "vehicle 1 is in lane 0 and cell 2, which is closed"),
        (("seed=1", "seed=1&light=1/1:100"), "off the road"),
        (("\"truck\":", "\"broken\":[1,0],\"truck\":"), "above its top speed of 0"),
        (("seed=1", "seed=1&view=compare"), "shows 2 roads, but it holds 1"),
    ];
    for ((from, to), cause) in cases {
        assert!(good.contains(from));
        let message = refusal(good.replace(from, to));
        assert!(message.contains(cause), "{message}");
    }
    assert!(refusal("").contains("empty") && refusal("a,b\n1,2").contains("not a JSON object"));
    assert!(refusal(vec![b' '; LARGEST_FILE + 1]).contains("the limit is 64 MB"));
    assert!(refusal(format!("{{\"a\":{}", "[".repeat(1_000_000))).contains("not a twolane scene"));
}

#[test]
fn the_largest_road_fits_into_a_scene() {
    let full = RoadState::at_start(scenario("length=1000000&density=1"));
    assert_eq!(Scene::read(saved(&full).as_bytes()).unwrap().roads[0].vehicle_count(), 2_000_000);
}

proptest! {
    #![proptest_config(cases(600))]

    #[test]
    fn a_saved_road_has_the_identical_future(start in any_scenario(), actions in prop::collection::vec(any_action(), 0..10)) {
        let mut road = Road::new(start);
        for action in actions {
            road = match action {
                Action::Steps(steps) => after(steps, &road),
                Action::Retune(other) => road.retuned(live_part(&road, other)).map_or(road, |retuned| Road::resume(&retuned)),
                Action::Edit(edit) => road.edited(edit).map_or(road, |edited| Road::resume(&edited)),
            };
        }
        let opened = Scene::read(saved(&road).as_bytes()).unwrap().roads.remove(0);
        (0..40).for_each(|_| road.step());
        prop_assert_eq!(vehicles(&after(40, &opened)), vehicles(&road));
    }

    #[test]
    fn a_damaged_scene_is_refused_or_runs(damage in prop::collection::vec((0..SCENE.len(), prop_oneof![b'0'..=b'9', any::<u8>()]), 1..4)) {
        let mut bytes = SCENE.as_bytes().to_vec();
        damage.into_iter().for_each(|(place, byte)| bytes[place] = byte);
        match Scene::read(&bytes) {
            Ok(scene) => prop_assert_eq!(after(20, &scene.roads[0]).vehicle_count(), scene.roads[0].vehicle_count()),
            Err(error) => prop_assert!(error.to_string().len() < 800),
        }
    }
}
