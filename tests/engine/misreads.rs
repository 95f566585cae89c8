//! Input that could be taken in two ways is read by its language, or else with a word on how it was taken.

use twolane::Simulation;
use twolane::scenario::link::Link;
use twolane::scenario::typed::DecimalMark::{Comma, Point};
use twolane::scenario::typed::{self, TypedValue};
use twolane::scenario::{Rules, Setting};
use twolane::study::own_figure::OwnFigure;
use twolane::study::remarks::Remark;
use twolane::study::sweep::Variable;

use crate::support::scenario;

/// A doubtful reading ends in a question mark.
fn told(reading: Option<TypedValue>) -> String {
    reading.map_or("none".into(), |it| it.plain + if it.is_doubtful { "?" } else { "" })
}

#[test]
fn a_typed_number_is_read_by_the_language() {
    for (text, english, german) in [
        ("1.500,5", "1500.5", "1500.5"),
        ("1,500.5", "1500.5", "1500.5"),
        ("1.500", "1.5?", "1500?"),
        ("1,500", "1500?", "1.5?"),
        ("1 500", "1500", "1500"),
        ("1.000.000", "1000000", "1000000"),
        ("0.125", "0.125", "0.125"),
        ("12,5", "12.5", "12.5"),
        (",5", "0.5", "0.5"),
        ("1e3", "1000", "1000"),
        ("18446744073709551615", "18446744073709551615", "18446744073709551615"),
        ("1 5", "none", "none"),
        ("1,2,3", "none", "none"),
        ("", "none", "none"),
    ] {
        assert_eq!([Point, Comma].map(|mark| told(typed::number(text, mark, false))), [english, german], "{text}");
    }
    assert_eq!(told(typed::number("1.500", Point, true)), "1500?");
}

#[test]
fn a_typed_list_is_read_by_the_language_and_is_shown_so_that_it_reads_back() {
    for (name, text, english, german) in [
        ("p", "0,1", "0;1?", "0.1?"),
        ("p", "0, 1", "0;1", "0;1"),
        ("p", "0,1 0,2", "0.1;0.2", "0.1;0.2"),
        ("p", "0,1; 1", "0.1;1", "0.1;1"),
        ("p", "0.1,0.2", "0.1;0.2", "0.1;0.2"),
        ("p", "0,25", "0.25", "0.25"),
        ("p", "0,10 %", "0;10%?", "0.10%?"),
        ("p", "0,1 : 0,5 : 0,1", "0.1:0.5:0.1", "0.1:0.5:0.1"),
        ("p", "0,1,0,2", "none", "none"),
        ("steps", "1,2,5", "1;2;5", "1;2;5"),
        ("steps", "1.000; 2.500", "1;2500?", "1000;2500?"),
        ("steps", "100,200", "100;200?", "100;200?"),
        ("steps", "10,000", "10000?", "10?"),
        ("steps", "1 000", "none", "none"),
    ] {
        let variable = Variable::named(name).unwrap();
        for (mark, expected, separator) in [(Point, english, ", "), (Comma, german, "; ")] {
            let reading = typed::list(text, variable.kind(), mark);
            assert_eq!(told(reading.clone()), expected, "{text}");
            let Some(TypedValue { plain, .. }) = reading else { continue };
            let shown = typed::list_items(&plain, variable.kind(), mark).join(separator);
            let again = typed::list(&shown, variable.kind(), mark).unwrap().plain;
            assert_eq!(variable.values(&again).unwrap(), variable.values(&plain).unwrap(), "{shown}");
        }
    }
    let stored = typed::list_items("0,1", Variable::named("p").unwrap().kind(), Comma);
    assert_eq!(stored, ["0", "1"]);
}

#[test]
fn a_rule_that_is_set_is_put_in_force_and_an_idle_setting_is_named() {
    let mut road = Simulation::new("length=300&trucks=0.1").unwrap();
    let changes = |road: &Simulation| road.measure(0, 200, 1).unwrap().lane_changes.mean;
    assert!(changes(&road) > 0.0);
    road.set("to_left=false").unwrap();
    assert!(changes(&road) == 0.0 && road.notices().is_empty());
    road.set("rules=symmetric&to_left=true&p_change=0.5").unwrap();
    assert_eq!(
        road.notices(),
        [
            "p_change has no effect unless rules is rickert or rickert-asymmetric.",
            "to_left has no effect unless rules is custom."
        ]
    );
    road.set("to_left=").unwrap();
    assert!(changes(&road) > 0.0);
    assert_eq!(Simulation::new("motion=sequential").unwrap().notices().len(), 1);
}

#[test]
fn an_own_figure_tells_of_idle_settings_shared_runs_and_its_real_roads() {
    let figure = |link: &str| OwnFigure::of(&Link::parse(link, scenario("")).unwrap()).unwrap();
    let motions = "own.by=motion&own.by_values=parallel,sequential";
    assert_eq!(figure(motions).remarks(), [Remark::Unread { setting: Setting::Motion, readers: vec![Rules::Custom] }]);
    assert_eq!(figure(&format!("rules=custom&{motions}")).remarks(), []);
    assert_eq!(figure("own.x=seed&own.x_values=1:3").remarks(), [Remark::SharedSeeds { shared: 4, repeats: 5 }]);
    assert_eq!(figure("own.x=seed&own.x_values=1:11:5").remarks(), []);
    assert!(!figure("single_truck=1&own.x=trucks").roads()[0].single_truck);
}
