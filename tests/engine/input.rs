//! The one parser: what people type, and what happens to links on their way.

use proptest::prelude::*;
use twolane::scenario::link::Link;
use twolane::scenario::number::whole;
use twolane::scenario::written::WrittenRule;
use twolane::scenario::{KEYS, Scenario, Stretch, Thing};
use twolane::study::sweep::Variable;

use crate::support::*;

const CLEAN: &str = "rules=lane-sequential&density=0.1&p=0.4&trucks=0.05&length=4096&truck_vmax=2&seed=12";

fn fraction_list(key: &str, text: &str) -> Result<Vec<f64>, twolane::InputError> {
    Ok(Variable::named(key)?.values(text)?.iter().map(|value| value.parse().unwrap()).collect())
}

fn read(text: &str) -> Result<Link, String> {
    Link::parse(text, Scenario::default()).map_err(|error| error.to_string())
}

#[test]
fn mangled_links_mean_the_same() {
    let encoded = CLEAN.replace('=', "%3D").replace('&', "%26");
    let forms = [
        format!("#{CLEAN}"),
        format!("https://example.org/a?b=c#{CLEAN}"),
        format!("https://example.org/index.html?{CLEAN}"),
        format!("https://example.org/?p=0.9#{CLEAN}"),
        format!("<https://example.org/#{CLEAN}>."),
        format!("[the plug](https://example.org/#{CLEAN})"),
        format!("\"{CLEAN}\""),
        format!(" {CLEAN}&\r\n"),
        format!("{CLEAN}%E2%80%8B"),
        format!("{CLEAN}&p=40%25"),
        format!("{CLEAN}&v=1"),
        format!("https://example.org/%23{encoded}"),
        encoded.replace('%', "%25"),
        CLEAN.to_uppercase(),
        CLEAN.replace('&', "&amp;"),
        CLEAN.replace('&', " & ").replace('=', " = "),
        CLEAN.replace('&', "+&+"),
        CLEAN.replace('=', "=3D").replace("trucks", "tru=\r\ncks"),
        CLEAN.replace("density", "den\r\n> sity"),
        CLEAN.replace('.', ","),
        CLEAN.replace("0.05", "5%").replace("0.1", "10 %"),
        CLEAN.replace("0.05", "5%25").replace("0.4", "2/5"),
        CLEAN.replace("4096", "4,096"),
        CLEAN.replace("4096", "4\u{a0}096"),
        CLEAN.replace("4096", "4096.0"),
        CLEAN.replace("lane-sequential", "Lane Sequential"),
        CLEAN.replace('-', "\u{2013}").replace('_', "-"),
        CLEAN.replace('_', "\\_"),
    ];
    for form in forms {
        let link = read(&form).unwrap_or_else(|error| panic!("{form}: {error}"));
        assert_eq!((link.to_string().as_str(), link.notices.len()), (CLEAN, 0), "{form}");
    }
}

#[test]
fn refusals_name_the_key_the_value_and_the_range() {
    let cases = [
        ("density=1.5", "density = \"1.5\": must be from 0 to 1"),
        ("trucks=5", "for a percentage, write 5%"),
        ("p=-0.1", "p = \"-0.1\": must be from 0 to 1"),
        ("p=NaN", "must be a number from 0 to 1"),
        ("p=0/0", "must be from 0 to 1"),
        ("p=", "must be a number from 0 to 1"),
        ("length=9", "length = \"9\": must be a whole number from 10 to 1000000"),
        ("length=1e99", "from 10 to 1000000"),
        ("vmax=2.5", "from 1 to 15"),
        ("seed=18446744073709551616", "from 0 to 18446744073709551615"),
        ("seed=1.000", "could mean 1 or 1000"),
        ("rules=symetric", "the nearest is symmetric"),
        ("single_truck=2", "must be 0 or 1"),
        ("p=0.1&p=0.2", "p is given twice, as 0.1 and as 0.2"),
        ("density=7&v=4", "format version 4"),
        ("compare=symmetric", "2 to 4 rule sets"),
        ("road2.lanes=5", "lanes = \"5\""),
        ("lesson=<b>x</b>y", "a short name"),
        (&"p=0.1&".repeat(1400), "the limit is 8 kB"),
    ];
    for (text, cause) in cases {
        let message = read(text).unwrap_err();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn an_unknown_key_gets_a_notice_with_the_nearest() {
    for (typed, nearest) in [
        ("densty", "density"),
        ("truck", "trucks"),
        ("sead", "seed"),
        ("lenght", "length"),
        ("road2.truks", "road2.trucks"),
    ] {
        let link = read(&format!("{typed}=0.3&p=0.2")).unwrap();
        assert_eq!(link.scenario, scenario("p=0.2"));
        assert_eq!(
            link.notices.iter().map(twolane::english::notice).collect::<Vec<_>>(),
            [format!("Unknown key \"{typed}\". The nearest known key is \"{nearest}\". It was ignored.")]
        );
    }
}

#[test]
fn in_a_list_the_comma_separates() {
    let list = |text: &str| fraction_list("density", text).map_err(|error| error.to_string());
    assert_eq!(list("0.05, 10%,0.2:0.4:0.1"), Ok(vec![0.05, 0.1, 0.2, 0.3, 0.4]));
    assert_eq!(list("0,1"), Ok(vec![0.0, 1.0]));
    assert_eq!(list("0,0.5,1"), Ok(vec![0.0, 0.5, 1.0]));
    assert_eq!(list("0,05; 0,1"), Ok(vec![0.05, 0.1]));
    assert_eq!(list("0,1:0,5:0,2"), Ok(vec![0.1, 0.3, 0.5]));
    assert_eq!(list("0,0.5:1:0.5"), Ok(vec![0.0, 0.5, 1.0]));
    for ambiguous in ["0,05", "0,01", "0,2", "0,05,0,1", "0,5%"] {
        assert!(list(ambiguous).unwrap_err().contains("commas separate"), "{ambiguous}");
    }
    assert!(list("0:1:1e-9").unwrap_err().contains("at most 10000"));
    assert!(list("0.3:0.1:0.1").unwrap_err().contains("rising"));
    assert!(list(" ").is_err());
}

#[test]
fn a_number_of_vehicles_replaces_the_density() {
    let link = read("vehicles=25&density=0.1&length=50&lanes=1&view=compare&road2.length=100").unwrap();
    assert_eq!(
        link.roads().unwrap().iter().map(|road| (road.vehicle_count(), road.density)).collect::<Vec<_>>(),
        [(25, 0.5), (25, 0.25)]
    );
    assert!(link.notices.len() == 1 && link.to_string().starts_with("v=2&rules=symmetric&vehicles=25&p="));
    assert_eq!(link.changed([("density", Some("0.2"))]).unwrap().scenario.vehicle_count(), 10);
    assert!(read("vehicles=21&length=10").unwrap_err().contains("21 for 20"));
}

#[test]
fn compared_roads_share_settings_and_override_them() {
    let roads =
        read("view=compare&compare=Symmetric, none,rickert&p=0.2&road2.lanes=1&road3.p=30%").unwrap().roads().unwrap();
    assert_eq!(roads, ["p=0.2", "rules=none&p=0.2&lanes=1", "rules=rickert&p=0.3"].map(scenario));
}

#[test]
fn a_roads_own_share_of_trucks_replaces_a_shared_single_truck() {
    let mut link = read("view=compare&single_truck=1&road2.trucks=0").unwrap();
    let trucks = |link: &Link| link.roads().unwrap().iter().map(|road| road.truck_count(100)).collect::<Vec<_>>();
    assert_eq!(trucks(&link), [1, 0]);
    link.spell_out_single_trucks(false);
    assert!(link.to_string().contains("road2.single_truck=0"));
    assert_eq!(
        trucks(&read("view=compare&single_truck=1&trucks=0.2&road2.trucks=0&road2.single_truck=1").unwrap()),
        [1, 1]
    );
}

#[test]
fn the_strict_form_holds_text_lists_and_every_seed_untouched() {
    let scenario = Scenario {
        to_left: WrittenRule::parse("", "gap < min(v + 1, 5) && chance(25%)").ok(),
        things: vec![Thing::Closure { lane: 1, cells: Stretch { from: 400, to: 40 } }, Thing::Detector { cell: 7 }],
        seed: u64::MAX,
        ..Scenario::default()
    };
    let json = serde_json::to_string(&scenario).unwrap();
    assert!(json.contains("\"seed\":\"18446744073709551615\""));
    assert_eq!(serde_json::from_str::<Scenario>(&json).unwrap(), scenario);
}

proptest! {
    #![proptest_config(cases(3000))]

    #[test]
    fn a_printed_scenario_reads_back(scenario in any_scenario()) {
        prop_assert_eq!(read(&scenario.to_string()).unwrap().scenario, scenario);
    }

    #[test]
    fn a_percentage_is_the_same_number_as_its_decimal(thousandths in 0..=1000u32) {
        let percent = format!("p={},{} %", thousandths / 10, thousandths % 10);
        prop_assert_eq!(scenario(&percent), scenario(&format!("p={}.{:03}", thousandths / 1000, thousandths % 1000)));
    }

    #[test]
    fn plain_whole_numbers_are_exact(number in any::<u64>()) {
        prop_assert_eq!(whole("seed", &number.to_string(), 0..=u64::MAX), Ok(number));
    }

    #[test]
    fn any_text_gives_a_clean_link_or_a_short_message(
        pairs in prop::collection::vec((0..KEYS.len() + 4, "[0-9]{0,3}|[-+0-9.,e%/ :;=&#]{0,8}|\\PC{0,60}"), 0..4),
    ) {
        let names: Vec<&str> = KEYS.iter().map(|key| key.name).chain(["v", "lesson", "road1.p", "é"]).collect();
        let text: String = pairs.iter().map(|(key, value)| format!("{}={value}&", names[*key])).collect();
        match read(&text) {
            Ok(link) => prop_assert_eq!(read(&link.to_string()).unwrap(), Link { notices: Vec::new(), ..link }),
            Err(message) => prop_assert!(message.chars().count() < 400 && !message.contains(char::is_control)),
        }
        for (_, value) in pairs {
            prop_assert!(fraction_list("density", &value).unwrap_or_default().iter().all(|density| (0.0..=1.0).contains(density)));
        }
    }
}
