//! Values from outside this project. See `docs/validation.md` for their sources.

use std::collections::BTreeMap;

use twolane::measure::Probe;
use twolane::run::Job;
use twolane::scenario::KEYS;

use crate::support::*;

fn is_long() -> bool {
    std::env::var_os("LONG").is_some()
}

/// Every row with `LONG` set, and else every fifth, to be quick.
fn sample_of<Row>(rows: Vec<Row>) -> impl Iterator<Item = Row> {
    rows.into_iter().step_by(if is_long() { 1 } else { 5 })
}

/// `fixtures/reference.csv` comes from a separate implementation of the model, written for this project. A row has
/// settings, then the mean and the standard deviation over five seeds of each measured column.
#[test]
fn the_reference_table_of_two_lanes() {
    let mut table = csv::Reader::from_reader(include_str!("../fixtures/reference.csv").as_bytes());
    let rows: Vec<BTreeMap<String, String>> = table.deserialize().map(Result::unwrap).collect();
    assert_eq!(rows.len(), 67);
    let seeds = if is_long() { 5 } else { 1 };
    let mut worst = [0.0f64; 2];
    for row in sample_of(rows) {
        let given = KEYS.iter().filter_map(|key| Some(format!("{}={}", key.name, row.get(key.name)?)));
        let settings = given.collect::<Vec<_>>().join("&");
        let (measured, number) =
            (repeated(&job(&settings, &[]), seeds), |column: &str| row[column].parse::<f64>().unwrap());
        let least = [("flow", 0.003), ("lane_changes", 0.1 * number("lane_changes") + 1e-9)];
        for ((column, least), worst) in least.into_iter().zip(&mut worst) {
            let tolerance = (4.0 * number(&format!("{column}_sd"))).max(least);
            *worst = worst.max((measured.get(column) - number(column)).abs() / tolerance);
            assert!(*worst <= 1.0, "{settings}: {column} is {}", measured.get(column));
        }
    }
    println!(
        "The worst flow uses {:.0} % of its tolerance, the worst lane changes {:.0} %.",
        100.0 * worst[0],
        100.0 * worst[1]
    );
}

#[test]
fn the_plots_of_rickert_et_al() {
    let published = |settings: &str| {
        repeated(&Job { warmup: 1000, steps: 5000, ..job(&format!("{settings}&p=0.5&length=133333"), &[]) }, 1)
    };
    assert_near(published("rules=rickert&density=0.1").get("flow"), 0.3382, 0.003);
    assert_near(published("rules=rickert-asymmetric&density=0.05").get("flow_left"), 0.1369, 0.003);
}

#[test]
fn the_two_readings_of_keeping_right() {
    assert_near(measure("rules=asymmetric&density=0.02").get("left_share"), 0.16, 0.02);
    assert_near(measure("rules=asymmetric-literal&density=0.02").get("left_share"), 0.37, 0.02);
}

#[test]
fn overtaking_fractions() {
    for (density, expected) in [(0.08, 0.43), (0.12, 0.63), (0.3, 0.74)] {
        assert_near(
            repeated(&job(&format!("density={density}"), &[Probe::Overtaking]), 1).get("overtaking"),
            expected,
            0.02,
        );
    }
}

fn settings_of(flags: &str) -> String {
    let pair =
        |flag: &str| flag.trim().split_once(' ').map(|(key, value)| format!("{key}={}", value.trim_matches('\'')));
    flags.split("--").filter_map(pair).collect::<Vec<_>>().join("&")
}

/// `fixtures/open_reference.csv` comes from a separate implementation written for this project too, and has the same form.
#[test]
fn the_reference_table_of_open_roads_and_groups() {
    let mut table = csv::Reader::from_reader(include_str!("../fixtures/open_reference.csv").as_bytes());
    let rows: Vec<BTreeMap<String, String>> = table.deserialize().map(Result::unwrap).collect();
    assert_eq!(rows.len(), 26);
    let mut misses = Vec::new();
    for row in sample_of(rows) {
        let settings = settings_of(&row["flags"]);
        let measured = repeated(&job(&settings, &[]), 5);
        for column in ["flow", "outflow", "ramp_flow", "trip_time", "group_speed", "others_speed"] {
            let Ok(expected) = row[column].parse::<f64>() else { continue };
            let least = if column.ends_with("flow") { 0.003 } else { 0.01 * expected };
            let tolerance = (2.0 * row[&format!("{column}_sd")].parse::<f64>().unwrap()).max(least);
            let used = (measured.get(column) - expected).abs() / tolerance;
            let finding =
                format!("{settings}: {column} {:.5} uses {:.0} % of its tolerance", measured.get(column), 100.0 * used);
            println!("{finding}");
            misses.extend((used > 1.0).then_some(finding));
        }
    }
    assert!(misses.is_empty(), "{misses:#?}");
}

/// `fixtures/road_reference.csv` also comes from a separate implementation written for this project. A row has flags,
/// then means and standard deviations over twenty seeds.
#[test]
fn the_reference_table_of_changed_roads() {
    let mut table = csv::Reader::from_reader(include_str!("../fixtures/road_reference.csv").as_bytes());
    let rows = table.deserialize::<BTreeMap<String, String>>().map(Result::unwrap);
    let rows: Vec<_> = rows.collect();
    assert_eq!(rows.len(), 23);
    let mut misses = Vec::new();
    for row in sample_of(rows) {
        let settings = settings_of(&row["flags"]);
        let (measured, number) =
            (repeated(&job(&settings, &[Probe::CutIns]), 5), |column: &str| row[column].parse::<f64>().unwrap());
        for column in ["flow", "lane_changes", "cut_ins"] {
            let least = if column == "flow" { 0.003 } else { (0.05 * number(column)).max(0.00002) };
            let tolerance = (2.0 * number(&format!("{column}_sd"))).max(least);
            let used = (measured.get(column) - number(column)).abs() / tolerance;
            let finding =
                format!("{settings}: {column} {:.6} uses {:.0} % of its tolerance", measured.get(column), 100.0 * used);
            println!("{finding}");
            misses.extend((used > 1.0).then_some(finding));
        }
    }
    assert!(misses.is_empty(), "{misses:#?}");
}

/// From the C++ program of Zhang and Lin (arXiv:1808.03690), within two of its standard deviations.
#[test]
fn three_lanes_as_zhang_and_lin_have_them() {
    for (trucks, expected, deviation) in sample_of(vec![(0.05, 0.3564, 0.0028), (0.0, 0.4128, 0.0016)]) {
        let flow = repeated(&job(&format!("lanes=3&density=0.12&trucks={trucks}"), &[]), 5).get("flow");
        println!("Three lanes with a share of {trucks} trucks: {flow:.4}");
        assert_near(flow, expected, 2.0 * deviation);
    }
}
