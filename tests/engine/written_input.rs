//! Written rules as text: what people type, their mistakes, and what happens to rules in links and files.

use proptest::prelude::*;
use twolane::csv::Row;
use twolane::live::scene::Scene;
use twolane::model::RoadState;
use twolane::scenario::link::Link;
use twolane::scenario::written::WrittenRule;
use twolane::scenario::{Problem, Rules, Scenario};
use twolane::study::columns::Columns;

use crate::naive::written::any_rule;
use crate::support::*;

fn clean(text: &str) -> Result<String, String> {
    WrittenRule::parse("to_left", text).map(|rule| rule.text().to_owned()).map_err(|error| error.to_string())
}

fn read(text: &str) -> Link {
    Link::parse(text, Scenario::default()).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn written(rule: &str) -> Scenario {
    Scenario::default().overridden([("rules", "custom"), ("to_left", rule)].into_iter()).unwrap()
}

#[test]
fn what_people_type_is_understood() {
    for (typed, meant) in [
        ("gap≥3 && v=2", "gap >= 3 and v == 2"),
        ("GAP ≤ Hope AND NOT Truck\r\n  OR lane ≠ 1", "gap <= hope and not truck or lane != 1"),
        ("!truck||gap=>2×v−1", "not truck or gap >= 2 * v - 1"),
        ("“gap\u{a0}<>\u{200b} min( v;3 )”", "gap != min(v, 3)"),
        ("=-gap<-1", "-gap < -1"),
        ("chance(30 %) & chance(0,3) & chance(3/10) & chance(.3)", &["chance(0.3)"; 4].join(" and ")),
    ] {
        assert_eq!(clean(typed).as_deref(), Ok(meant));
    }
}

#[test]
fn a_mistake_is_named_with_its_place() {
    for (typed, message) in [
        ("gap < hoep", "character 7: \"hoep\" is not a known word (the nearest is hope)"),
        ("gapback > 1", "the nearest is gap_back"),
        ("gap < 3 adn truck", "the nearest is and"),
        ("Speed > 1", "the nearest is v)"),
        ("if truck ahead", "\"truck ahead\" is not a known word (the nearest is truck_ahead)"),
        ("gap / 2 > v", "character 5: \"/\" has no meaning"),
        ("gap < 2.5", "\"2.5\" must be a whole number"),
        ("gap < 99999999999999999999", "of at most 9223372036854775807"),
        ("gap <", "something must follow \"<\""),
        ("gap < and truck", "is missing before \"and\""),
        ("truck truck", "character 7: a sign, \"and\" or \"or\" is missing"),
        ("truck and (gap < 3", "character 11: this bracket is never closed"),
        ("gap < 3)", "never opened"),
        ("1 < gap < 5", "two comparisons"),
        ("gap + 1", "\"gap + 1\" is a number"),
        ("truck + 1 > 0", "\"truck\" is a condition"),
        ("chance(3)", "from 0 to 1"),
        ("min(v) > 1", "two or more numbers"),
        ("<script>alert(1)</script>", "is missing before \"<\""),
        (" \n", "empty"),
    ] {
        let refusal = clean(typed).unwrap_err();
        assert!(refusal.contains(message), "{typed}: {refusal}");
    }
}

#[test]
fn the_limits_are_2000_characters_and_32_levels() {
    let nested =
        |open: &str, close: &str, levels: usize| format!("{}truck{}", open.repeat(levels), close.repeat(levels));
    for (open, close) in [("(", ")"), ("not ", ""), ("!", "")] {
        assert!(clean(&nested(open, close, 32)).is_ok());
        assert!(clean(&nested(open, close, 33)).unwrap_err().contains("32 levels"));
    }
    assert!(clean(&format!("{}1 < v", "-".repeat(1900))).unwrap_err().contains("32 levels"));
    assert!(clean(&"(".repeat(1_000_000)).unwrap_err().contains("2000 characters"));
    let longest = format!("10{}≥v", "+1".repeat(998));
    assert!(clean(&format!("{longest} ")).unwrap_err().contains("2000 characters"));
    let road = written(&longest).overridden([("to_right", longest.as_str())].into_iter()).unwrap();
    assert_eq!(read(&road.to_string()).scenario, road);
}

#[test]
fn a_rule_survives_what_links_survive() {
    const RULE: &str = "-gap * 2 < v + 1 and gap_other >= min(hope, v + 1) or chance(0.3)";
    let road = written(RULE);
    let link = road.to_string();
    let typed = format!("rules=custom&to_left={RULE}");
    let as_a_form = "to_left=-gap+*+2+%3C+v+%2B+1+and+gap_other+%3E%3D+min%28hope%2C+v+%2B+1%29+or+chance%280.3%29";
    let mut forms = vec![
        format!("(see https://example.org/#{link})."),
        format!("[my rule](https://example.org/#{typed})"),
        format!("<https://example.org/#{link}>"),
        link.replace('%', "%25").replace('=', "%3D").replace('&', "%26"),
        link.replace('=', "=3D").replace("other", "ot=\r\nher"),
        link.replace('&', "&amp;").replace('_', "\\_"),
        link.to_uppercase(),
        link.replace("%2B", "+").replace("%28", "(").replace("%29", ")"),
        typed.clone(),
        typed.replace(" and ", " && ").replace(">=", "≥"),
        typed.replace(" and ", "\nand ").replace(">= ", ">=\n"),
        typed.replace(" and ", "%0Aand%20"),
        typed.replace('<', "&lt;").replace('>', "&gt;").replace('*', "\\*"),
        typed.replace(' ', "").replace("and", "&&").replace("or", "||"),
        as_a_form.to_owned(),
        as_a_form.replace('%', "%25").replace('+', "%2B"),
    ];
    forms.extend((1..link.len()).map(|at| format!("> {}\r\n> {}", &link[..at], &link[at..])));
    for form in forms {
        let Link { scenario, notices, .. } = read(&form);
        assert_eq!((scenario.to_string(), notices.len()), (link.clone(), 0), "{form}");
    }
}

#[test]
fn a_key_after_a_rule_is_a_key() {
    let scenario = read("to_left=truck && v=2&vmax=7&&p=0.1&v=2").scenario;
    assert_eq!((scenario.written_rule(false).text(), scenario.vmax, scenario.p), ("truck and v == 2", 7, 0.1));
    assert_eq!(scenario.rules, Rules::Custom);
}

#[test]
fn compared_roads_and_scenes_keep_their_own_rules() {
    let link = read("view=compare&compare=custom,custom&length=50&to_left=gap<v+1&road2.to_left=chance(0.5)");
    let roads = link.roads().unwrap().into_iter().map(RoadState::at_start).collect();
    let json = Scene { link, roads, ..Scene::default() }.to_json().unwrap();
    let opened = Scene::read(json.as_bytes()).unwrap();
    let rules: Vec<&str> = opened.roads.iter().map(|road| road.scenario.written_rule(true).text()).collect();
    assert_eq!(rules, ["gap < v + 1", "chance(0.5)"]);
    assert!(json.contains("\"version\":2"));
}

#[test]
fn a_rule_is_no_formula_in_a_csv_file() {
    let row = Row::default().with_settings(&written("=-gap < min(1, v)"), Columns::OfPlainRing);
    assert!(row.line().contains(",\"'-gap < min(1, v)\",\"'-gap < min(1, v)\",parallel,"), "{}", row.line());
}

proptest! {
    #![proptest_config(cases(2000))]

    #[test]
    fn a_rule_reads_back_from_its_text_and_from_a_link(rule in any_rule()) {
        let text = rule.text();
        prop_assert_eq!(clean(&text), Ok(text.clone()));
        let road = written(&text);
        prop_assert_eq!(&read(&format!("({road}).")).scenario, &road);
        prop_assert_eq!(&read(&format!("to_left={text}")).scenario, &road);
    }

    #[test]
    fn any_text_is_a_rule_or_has_a_place_to_underline(
        pieces in prop::collection::vec("gap|v|truck|not|and|or|min|chance|[-+*(),<>=!&| ]|[0-9.]{1,3}|\\PC", 0..14),
    ) {
        let text = pieces.join(" ");
        match WrittenRule::parse("to_left", &text) {
            Ok(rule) => prop_assert_eq!(WrittenRule::parse("", rule.text()).map(|again| again.tree().clone()), Ok(rule.tree().clone())),
            Err(error) => {
                let Problem::BadRule { from, to, .. } = *error.problem() else { panic!("{error}") };
                prop_assert!(from <= to && to <= text.chars().count() && error.to_string().len() < 300);
            }
        }
    }
}
