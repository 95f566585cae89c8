//! The command line, as a program or a person would use it.

use std::collections::BTreeMap;
use std::io::Read;
use std::process::{Command, Output, Stdio};

use twolane::Simulation;
use twolane::model::Road;
use twolane::run::Job;
use twolane::scenario::KEYS;
use twolane::scenario::link::Link;
use twolane::study::Rounds;
use twolane::study::columns::Columns;
use twolane::study::own_figure::OwnFigure;

use crate::support::{assert_near, scenario};

fn command(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_twolane"));
    command.args(arguments.split(' ')).current_dir(std::env::temp_dir());
    command
}

pub fn stdout(arguments: &str) -> String {
    let Output { status, stdout, stderr } = command(arguments).output().unwrap();
    assert!(status.success(), "{}", String::from_utf8_lossy(&stderr));
    String::from_utf8(stdout).unwrap()
}

pub fn rows(arguments: &str) -> Vec<BTreeMap<String, String>> {
    csv::Reader::from_reader(stdout(arguments).as_bytes()).deserialize().map(Result::unwrap).collect()
}

pub const QUICK: &str = "--length 300 --warmup 200 --steps 400";

#[test]
fn a_sweep_has_a_row_per_point_with_the_engines_flow() {
    let rows =
        rows(&format!("sweep --rules symmetric,sequential --density 0.05,0.1:0.2:0.1 --trucks 0.05 --seed 7 {QUICK}"));
    let points: Vec<String> = rows.iter().map(|row| format!("{} {}", row["rules"], row["density"])).collect();
    assert_eq!(
        points,
        ["symmetric 0.05", "symmetric 0.1", "symmetric 0.2", "sequential 0.05", "sequential 0.1", "sequential 0.2"]
    );
    for row in rows {
        let settings: Vec<String> =
            Columns::OfPlainRing.keys().map(|key| format!("{}={}", key.name, row[key.name])).collect();
        let mut simulation = Simulation::new(&settings.join("&")).unwrap();
        simulation.step(200);
        simulation.step(400);
        let value = |column: &str| row[column].parse::<f64>().unwrap();
        assert!((value("flow") - simulation.flow()).abs() < 1e-9);
        let mut road = Road::new(scenario(&settings.join("&")));
        let (mut on_left, mut distance_left, mut changes) = (0, 0, 0);
        for step in 0..600 {
            let before = road.by_id();
            road.step();
            for now in road.vehicles().filter(|_| step >= 200) {
                (on_left, distance_left) = (on_left + now.lane, distance_left + now.lane * now.speed as usize);
                changes += usize::from(before[now.id].unwrap().lane != now.lane);
            }
        }
        assert_near(value("flow_left"), distance_left as f64 / 400.0 / 300.0, 1e-9);
        assert_near(value("left_share"), on_left as f64 / 400.0 / value("vehicles"), 1e-9);
        assert_near(value("lane_changes"), changes as f64 / 400.0 / value("vehicles"), 1e-9);
    }
}

#[test]
fn results_do_not_depend_on_the_number_of_threads() {
    let with = |threads: u32| {
        stdout(&format!(
            "sweep --density 0:1:0.05 --trucks 0.1 --repeats 3 --measure plugs,waits,gaps,overtaking --threads {threads} {QUICK}"
        ))
    };
    assert_eq!(with(1), with(5));
}

#[test]
fn flags_are_read_as_people_type_them() {
    let clean = stdout(&format!("sweep --rules lane-sequential --p 0.25 --truck-vmax 2 --single-truck 1 {QUICK}"));
    assert_eq!(
        stdout(&format!("sweep --Rules=Lane_Sequential --p 0,25 --truck_vmax 2 --single-truck --v 1 {QUICK}")),
        clean
    );
}

#[test]
fn bad_flags_get_a_message_and_a_failure() {
    let cases = [
        ("sweep --density 1.5", "density = \"1.5\": must be from 0 to 1"),
        ("sweep --p -1", "p = \"-1\": must be from 0 to 1"),
        ("sweep --steps 0", "steps = \"0\": must be a whole number from 1 to"),
        ("sweep --lanes 5", "from 1 to 4"),
        ("sweep --lanes 3 --rules symmetric,lane-sequential", "two lanes only"),
        ("sweep --closure 1:0-99 --length 100 --density 0.6", "more vehicles than open cells"),
        ("sweep --light 5/5:400 --length 400", "off the road"),
        ("figure two-lanes --closure 1:5-9", "a lane that does not exist"),
        ("sweep --densty 0.1", "--density"),
        ("sweep --v 4", "format version 4"),
        ("figure truks", "the nearest is trucks"),
        ("distribution waits --warmup 1 --steps 1", "need a truck"),
    ];
    for (arguments, cause) in cases {
        let output = command(arguments).output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(
            output.status.code() == Some(2) && output.stdout.is_empty() && message.contains(cause),
            "{arguments}: {message}"
        );
    }
}

#[test]
fn a_closed_pipe_is_no_error() {
    let sweep = "sweep --density 0:1:0.0002 --length 20 --warmup 0 --steps 1";
    let mut child = command(sweep).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
fn help_lists_every_key() {
    let help = stdout("sweep --help");
    assert!(KEYS.iter().all(|key| help.contains(&format!("--{} ", key.name.replace('_', "-")))));
}

#[test]
fn distributions_count_every_gap_and_every_cell() {
    let gaps: u64 =
        rows(&format!("distribution gaps {QUICK}")).iter().map(|row| row["count"].parse::<u64>().unwrap()).sum();
    assert_eq!(gaps, 60 * 400);
    let profile = rows(&format!("distribution profile --single-truck {QUICK}"));
    let vehicles: f64 = profile
        .iter()
        .flat_map(|row| {
            ["density_truck_lane", "density_other_lane"].map(|lane| 3.0 * row[lane].parse::<f64>().unwrap())
        })
        .sum();
    assert!((vehicles - 59.0).abs() < 1e-5);
}

#[test]
fn a_figure_takes_changed_parameters() {
    let spans = rows("figure plug --vmax 6");
    assert!(spans.iter().any(|row| row["series"].starts_with("still a plug 10 cells apart")));
}

pub fn stderr(arguments: &str) -> String {
    String::from_utf8(command(arguments).output().unwrap().stderr).unwrap()
}

pub fn number(arguments: &str, column: &str) -> f64 {
    rows(arguments)[0][column].parse().unwrap()
}

#[test]
fn one_run_among_plugs_is_unsettled_and_names_the_cure() {
    let sweep = "sweep --density 0.06 --trucks 0.1 --p 0.15 --length 500";
    assert_eq!(number(sweep, "settled"), 0.0);
    assert!(stderr(sweep).contains("--repeats 5"));
    let many = &rows(&format!("{sweep} --repeats 40"))[0];
    assert_eq!(many["settled"], "1");
    assert_near(many["flow"].parse().unwrap(), 0.244, 0.001);
    assert_near(many["flow_error"].parse().unwrap(), 0.003, 0.0005);
    assert_eq!(stderr("sweep --density 0.06 --length 500"), "");
    assert!(stderr("sweep --density 0.05 --start jam --warmup 0 --steps 200").contains("--warmup"));
}

#[test]
fn a_run_on_a_hill_does_not_trust_its_tiny_error() {
    let sweep = "sweep --length 1000 --density 0.05 --trucks 0.05 --p 0.25 --hill 2:400-600 --seed 4";
    assert!(number(sweep, "flow_error") < 1e-4 && number(sweep, "settled") == 0.0);
}

#[test]
fn the_example_of_the_readme_ends_without_a_warning() {
    let example = include_str!("../../README.md").lines().find_map(|line| line.strip_prefix("twolane ")).unwrap();
    assert_eq!(stderr(example), "");
}

#[test]
fn a_sweep_tells_of_stranded_vehicles() {
    let sweep = "sweep --rules symmetric,none --length 100 --closure 0:50-55";
    assert_eq!(rows(sweep).iter().map(|row| row["stranded"] != "0").collect::<Vec<_>>(), [false, true]);
    assert!(stderr(sweep).contains("stranded vehicles in 1 of 2 rows"));
}

#[test]
fn the_loss_is_against_the_same_road_without_trucks() {
    let sweep = format!("sweep --density 0.1 --measure loss {QUICK}");
    let [free, mixed] = ["0", "0.1"].map(|trucks| number(&format!("{sweep} --trucks {trucks}"), "car_speed"));
    assert!(mixed < 0.9 * free);
    assert_near(number(&format!("{sweep} --trucks 0.1"), "speed_loss"), 1.0 - mixed / free, 1e-8);
    assert_eq!(number(&sweep, "speed_loss"), 0.0);
}

#[test]
fn a_row_tells_the_density_that_its_vehicles_make() {
    assert_eq!(number("sweep --lanes 1 --length 50 --density 0.03 --warmup 0 --steps 1", "real_density"), 0.04);
}

#[test]
fn a_share_of_trucks_is_not_overruled_silently() {
    assert!(stderr(&format!("sweep --single-truck --trucks 0.2 {QUICK}")).contains("--trucks 0.2 has no effect"));
}

#[test]
fn a_figure_with_a_single_truck_keeps_its_references_apart() {
    let rows = rows("figure trucks --single-truck --length 40");
    let flow = |series: &str| {
        let row = rows.iter().find(|row| row["series"] == series && row["x"] == "0.05").unwrap();
        row["y"].parse::<f64>().unwrap()
    };
    assert!(flow("all trucks") < flow("one truck") && flow("one truck") < flow("all cars"));
}

#[test]
fn a_figure_says_when_its_search_found_nothing() {
    let series: Vec<String> = rows("figure plug --truck-vmax 5").into_iter().map(|row| row["series"].clone()).collect();
    assert!(series.contains(&"no car passes at any distance".to_owned()) && !series.concat().contains("still a plug"));
}

#[test]
fn things_can_be_listed_or_repeated_and_follow_the_older_settings() {
    let listed = stdout(&format!("sweep --closure 0:10-20,1:200-210 --truck-ban {QUICK}"));
    assert_eq!(stdout(&format!("sweep --closure 0:10-20 --truck-ban --closure 1:200-210 {QUICK}")), listed);
    assert!(listed.contains(",start,seed,truck_ban,to_left,to_right,motion,closure,limit,hill,light,detector,warmup,"));
    assert!(listed.contains(",1,,,parallel,\"0:10-20,1:200-210\",,,,,200,") && !listed.contains("detector1"));
}

#[test]
fn a_detector_gets_columns_that_agree_with_the_flow() {
    let row = &rows("sweep --length 300 --lanes 3 --trucks 0.2 --truck-ban --detector 5,100 --repeats 2")[0];
    let value = |column: &str| row[column].parse::<f64>().unwrap();
    assert_near(value("detector2_flow"), value("flow"), 0.002);
    let counts = (0..3).flat_map(|lane| ["cars", "trucks"].map(|kind| value(&format!("detector1_lane{lane}_{kind}"))));
    assert_near(counts.sum::<f64>() / 3.0 / 20_000.0, value("detector1_flow"), 1e-9);
    assert!(value("detector1_lane2_trucks") == 0.0 && value("detector1_lane0_truck_speed") <= 3.0);
}

#[test]
fn densities_beyond_the_open_cells_are_skipped_with_a_note() {
    let sweep = format!("sweep --closure 1:0-299 --density 0.4:0.7:0.1 {QUICK}");
    assert!(rows(&sweep).len() == 2 && stderr(&sweep).contains("skipped 2 of 4 rows"));
}

#[test]
fn any_numeric_flag_takes_ranges_lists_and_repeats() {
    let rows = rows(
        "sweep --length 10:30:10 --p 0.1,0.2 --vmax 1 --vmax 2 --vehicles 5 --warmup 0 --steps 3;4 --lanes 1:2 --detector 0",
    );
    let point = |row: &BTreeMap<String, String>| ["length", "p", "vmax", "steps", "lanes"].map(|key| row[key].clone());
    assert_eq!(rows.iter().map(point).collect::<std::collections::BTreeSet<_>>().len(), 3 * 2 * 2 * 2 * 2);
    assert!(rows.iter().all(|row| row["vehicles"] == "5" && row["density"].parse::<f64>().unwrap() > 0.08));
    assert!(stderr("sweep --p 0:1:0.001 --seed 1:2000").contains("2002000 rows, and the limit is 1000000"));
}

#[test]
fn a_value_with_two_readings_keeps_its_old_one_and_says_so() {
    for (flag, column, taken, hint) in [
        (
            "--length 50,100",
            "length",
            &["50100"][..],
            "read as 50100. For a list, write --length \"50;100\" or --length 50 --length 100",
        ),
        ("--p 0,1", "p", &["0.1"], "read as 0.1. For a list, write --p \"0;1\""),
        ("--density 0,1", "density", &["0", "1"], "read as 2 values. For the one value, write --density 0.1"),
        ("--trucks 0,10%", "trucks", &["0.001"], "read as 0.001. For a list, write --trucks \"0;0.1\""),
        ("--trucks 5,10%", "trucks", &["0.051"], "read as 0.051. For a list, write --trucks \"0.05;0.1\""),
        ("--trucks 5%,10%", "trucks", &["0.05", "0.1"], ""),
        ("--p 0,25", "p", &["0.25"], ""),
        ("--length 10,000", "length", &["10000"], ""),
    ] {
        let sweep = format!("sweep --warmup 0 --steps 1 {flag}");
        assert_eq!(rows(&sweep).iter().map(|row| row[column].as_str()).collect::<Vec<_>>(), taken);
        assert!(
            stderr(&sweep).contains(hint) && stderr(&sweep).contains("read as") != hint.is_empty(),
            "{}",
            stderr(&sweep)
        );
    }
}

#[test]
fn rows_that_share_runs_and_flags_without_effect_are_announced() {
    let notes = |flags: &str| stderr(&format!("sweep --length 50 --warmup 0 --steps 1 {flags}"));
    assert!(notes("--seed 1:3 --repeats 5").contains("share up to 4 of their 5 runs"));
    assert!(!notes("--seed 1:11:5 --repeats 5").contains("share") && !notes("--seed 1:3").contains("share"));
    assert!(notes("--order abcd").contains("order has no effect unless rules is lane-sequential"));
    assert!(!notes("--order abcd --rules symmetric,lane-sequential").contains("no effect"));
    assert!(notes("--motion sequential").contains("no effect") && !notes("--to-left true").contains("no effect"));
}

#[test]
fn semicolons_come_with_decimal_commas() {
    let sweep = format!("sweep --closure 0:10-20,1:200-210 --to-left=-gap<min(1,v)&chance(0.5) {QUICK}");
    let text = stdout(&format!("{sweep} --csv semicolons"));
    let row: BTreeMap<String, String> =
        csv::ReaderBuilder::new().delimiter(b';').from_reader(text.as_bytes()).deserialize().next().unwrap().unwrap();
    let plain = rows(&sweep).remove(0);
    assert_eq!((&row["flow"], &row["closure"]), (&plain["flow"].replace('.', ","), &plain["closure"]));
    assert_eq!(row["to_left"], "'-gap < min(1, v) and chance(0.5)");
}

#[test]
fn the_command_of_an_own_figure_gives_its_numbers() {
    let link = "lanes=1&vehicles=25&length=50&vmax=2&p=0.5&own.x=repeats&own.x_values=2, 8 32&own.y=detector_flow\
                &own.by=length&own.by_values=50,100&own.warmup=100&own.steps=100";
    let figure = OwnFigure::of(&Link::parse(link, scenario("")).unwrap()).unwrap();
    let command = twolane::english::command(&figure).replace('"', "");
    let mut trials = figure.trials();
    trials.complete(|jobs, _| jobs.iter().map(Job::run).collect());
    let (curves, rows) = (trials.charts().remove(0).curves, rows(command.trim_start_matches("twolane ")));
    let points: Vec<_> = curves.iter().flat_map(|curve| curve.samples.iter().zip(&curve.points)).collect();
    assert_eq!((points.len(), rows.len()), (6, 6));
    for ((sample, runs), row) in points.into_iter().zip(rows) {
        let (values, value) = (runs.repeats.iter().flatten(), |column: &str| row[column].parse::<f64>().unwrap());
        let variance = values.clone().map(|one| (one - sample.y).powi(2)).sum::<f64>() / (sample.x - 1.0);
        assert_eq!((values.count() as f64, value("repeats"), value("vehicles")), (sample.x, sample.x, 25.0));
        assert_near(sample.error.unwrap(), (variance / sample.x).sqrt(), 1e-9);
        assert_near(value("detector_flow"), sample.y, 1e-9);
        assert_near(value("detector_flow_error"), sample.error.unwrap(), 1e-9);
        assert_near(value("detector1_flow"), sample.y, 1e-9);
    }
}

#[test]
fn the_crate_measures_what_a_sweep_prints_and_takes_changes_live() {
    let mut simulation = Simulation::new("length=300&density=0.2").unwrap();
    simulation.step(50);
    let before = simulation.vehicles();
    assert!(simulation.set("trucks=0.5&densty=1").is_err() && simulation.vehicles() == before);
    simulation.set("trucks=0.1").unwrap();
    let after = simulation.vehicles();
    assert!(after.iter().zip(&before).all(|(now, then)| (now.id, now.cell) == (then.id, then.cell)));
    assert_eq!(after.iter().filter(|vehicle| vehicle.truck).count(), 12);
    let (flow, sweep) = (
        simulation.measure(200, 400, 3).unwrap().flow,
        format!("sweep --density 0.2 --trucks 0.1 --repeats 3 {QUICK}"),
    );
    assert_near(flow.mean, number(&sweep, "flow"), 1e-9);
    assert_near(flow.error.unwrap(), number(&sweep, "flow_error"), 1e-9);
    assert!(simulation.measure(0, 0, 1).is_err());
}
