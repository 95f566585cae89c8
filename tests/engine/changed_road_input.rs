//! The keys of lanes, the ban and things: how they are read, checked and versioned.

use proptest::prelude::*;
use twolane::Simulation;
use twolane::scenario::link::Link;
use twolane::scenario::{Scenario, Stretch, Thing};

use crate::support::*;

const CLEAN: &str = "v=2&rules=symmetric&density=0.1&p=0.4&trucks=0&length=1000&lanes=3&seed=1&truck_ban=1\
                     &closure=1:400-440,2:990-10&limit=2:400-500&hill=1:5-5&light=30/20:700&detector=7,800";

fn read(text: &str) -> Result<Link, String> {
    Link::parse(text, Scenario::default()).map_err(|error| error.to_string())
}

#[test]
fn mangled_things_mean_the_same() {
    let forms = [
        CLEAN.to_owned(),
        format!("(https://example.org/#{CLEAN})."),
        format!("{CLEAN},"),
        CLEAN.replace("v=2&", ""),
        CLEAN.replace(',', "; "),
        CLEAN.replace('-', " \u{2013} ").replace(':', " : ").replace('/', " / "),
        CLEAN.replace(':', "%3A").replace(',', "%2C").replace('/', "%252F"),
        CLEAN.replace("5-5", "5").to_uppercase(),
        CLEAN.split('&').rev().collect::<Vec<_>>().join("&"),
    ];
    for form in forms {
        let link = read(&form).unwrap_or_else(|error| panic!("{form}: {error}"));
        assert_eq!((link.to_string().as_str(), link.notices.len()), (CLEAN, 0), "{form}");
    }
}

#[test]
fn refusals_name_their_cause_in_any_order_of_the_keys() {
    let many = format!("light=1/1:0&detector={}", ["5"; 32].join(","));
    let cases = [
        ("length=400&limit=2:300-400", "limit = 2:300-400 is off the road, whose cells are 0 to 399"),
        ("closure=2:1-5", "a lane that does not exist"),
        ("length=100&density=0.8&closure=0:0-30,0:20-40", "more vehicles than open cells: 160 for 159"),
        (&many, "33 things on the road, and the limit is 32"),
        ("lanes=3&rules=lane-sequential", "defined for two lanes only"),
        ("view=compare&compare=symmetric,lane-sequential&lanes=4", "defined for two lanes only"),
        ("view=compare&closure=1:1-5&road2.lanes=1", "a lane that does not exist"),
        ("single_truck=1&length=50&closure=0:10-9", "needs an open cell"),
        ("closure=400-440", "must be LANE:FROM-TO"),
        ("hill=0:1-5", "a speed from 1 to 15"),
        ("light=0/0:5", "not both 0"),
        ("detector=1,000", "must be CELL"),
    ];
    for (text, cause) in cases {
        for text in [text.to_owned(), text.split('&').rev().collect::<Vec<_>>().join("&")] {
            let message = read(&text).unwrap_err();
            assert!(message.contains(cause), "{message}");
            assert!(Simulation::new(&text).is_err());
        }
    }
}

#[test]
fn changes_are_checked_together_and_a_refused_one_changes_nothing() {
    let link = read("length=100").unwrap();
    assert!(link.changed([("detector", Some("150")), ("length", Some("200"))]).is_ok());
    assert!(link.changed([("detector", Some("150"))]).is_err());
    let mut road = scenario("detector=150&length=200");
    assert!(road.set("length", "100").is_err() && road.length == 200);
    assert!(road.with_things(vec![Thing::Limit { speed: 0, cells: Stretch { from: 1, to: 2 } }]).check().is_err());
}

#[test]
fn a_compared_road_can_have_things_of_its_own_or_none() {
    let link = read("view=compare&compare=symmetric,symmetric&closure=1:5-9&road2.light=5/5:9&road2.closure=").unwrap();
    assert_eq!(read(&link.to_string()).unwrap().roads().unwrap(), ["closure=1:5-9", "light=5/5:9"].map(scenario));
}

#[test]
fn only_links_that_need_it_are_of_version_2() {
    let is_newer = |text: &str| read(text).unwrap().to_string().starts_with("v=2&");
    assert!(
        ["lanes=3", "truck_ban=1", "detector=5", "road2.lanes=4", "road1.truck_ban=1", "figure.hill="].map(is_newer)
            == [true; 6]
    );
    assert!(["v=2", "lanes=1", "truck_ban=0&closure=", "road2.lanes=2"].map(is_newer) == [false; 4]);
}

proptest! {
    #![proptest_config(cases(500))]

    #[test]
    fn open_cells_are_counted_once_however_closures_overlap(road in any_scenario()) {
        let open = (0..road.lanes as usize).flat_map(|lane| road.open_cells_on(lane));
        prop_assert_eq!(open.count(), road.open_count() as usize);
    }
}
