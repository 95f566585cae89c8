//! Studies on the command line: the numbers of things, single runs, and the errors of detectors.

use twolane::live::LiveRoad;
use twolane::run::Job;
use twolane::scenario::link::Link;
use twolane::study::Rounds;
use twolane::study::own_figure::OwnFigure;
use twolane::{Simulation, csv};

use crate::cli::{QUICK, number, rows, stderr, stdout};
use crate::support::{assert_near, csv_part, scenario};

fn column(arguments: &str, name: &str) -> Vec<String> {
    rows(arguments).iter().map(|row| row[name].clone()).collect()
}

#[test]
fn each_number_of_a_thing_takes_a_list() {
    for (flags, key, things) in [
        ("--limit 2:40-50 --limit-speed 1:3", "limit", &["1:40-50", "2:40-50", "3:40-50"][..]),
        ("--closure 1:90-95 --closure-length 0;1;20", "closure", &["", "1:90-90", "1:90-9"]),
        ("--closure 1:0-99 --closure-length 5 --closure-lane 0:1 --density 0.9", "closure", &["0:0-4", "1:0-4"]),
        ("--hill 1:95-4,2:7-9 --hill-start 20;99", "hill", &["1:20-29,2:7-9", "1:99-8,2:7-9"]),
        ("--hill 1:400-500 --hill-start 10 --hill-length 5 --hill-speed 2", "hill", &["2:10-14"]),
        ("--light 10/30:5 --light-cycle 20;80", "light", &["5/15:5", "20/60:5"]),
        ("--light 1/1:5 --light-cycle 60 --light-green-share 0,25:0,5:0,25", "light", &["15/45:5", "30/30:5"]),
        ("--light 10/30:5 --light-green 7 --light-red 0;3 --light-cell 9", "light", &["7/0:9", "7/3:9"]),
        ("--detector 5 --detector-cell 0;99", "detector", &["0", "99"]),
    ] {
        assert_eq!(column(&format!("sweep --length 100 --warmup 0 --steps 1 {flags}"), key), things);
    }
    let varied = rows(&format!("sweep {QUICK} --limit 2:40-50 --limit-speed 1;3")).remove(1);
    assert_eq!(varied["limit_speed"], "3");
    assert_eq!(varied["flow"], column(&format!("sweep {QUICK} --limit 3:40-50"), "flow")[0]);
}

#[test]
fn things_that_look_like_a_list_and_numbers_that_do_not_fit_are_explained() {
    let notes = |flags: &str| stderr(&format!("sweep --length 600 --warmup 0 --steps 1 {flags}"));
    for (flags, note) in [
        ("--limit 2:400-500;3:400-500", "write --limit 2:400-500 --limit-speed \"2;3\""),
        ("--closure 1:10-19 --closure 1:10-39", "write --closure 1:10-19 --closure-length \"10;30\""),
        ("--light 5/5:9;9/9:9", "--light-cycle \"10;18\""),
        ("--light 5/5:9;9/9:20", "a list to --light-cycle or"),
        ("--limit 2:1-5,2:8-9 --limit-speed 3", "only the first of the 2 limits"),
        ("--limit-speed 1:3", "there is none. Add one, such as --limit 2:400-500"),
        ("--light 5/5:9 --light-cycle 20 --light-red 5", "--light-cycle does not go with --light-red"),
        ("--limit 2:1-5 --limit-length 601", "limit = 2:1-601 is off the r"),
        ("--limit 2:1-5 --limit-speed 0", "limit_speed = \"0\": must be a whole number from 1 to 15"),
    ] {
        assert!(notes(flags).contains(note), "{}", notes(flags));
    }
    assert!(!notes("--closure 0:10-19,1:10-19 --limit 2:1-5 --limit 3:6-9").contains("one road"));
    assert_eq!(column("sweep --length 600 --limit 2:4-5;3:4-5 --steps 1", "limit"), ["2:4-5,3:4-5"]);
}

#[test]
fn an_own_figure_brings_the_thing_that_it_varies_and_its_command_agrees() {
    let link = "length=200&density=0.2&own.x=light-green-share&own.x_values=0.25,0.75&own.y=jam_length\
                &own.by=limit_speed&own.by_values=1,4&own.warmup=100&own.steps=300&own.repeats=2";
    let figure = OwnFigure::of(&Link::parse(link, scenario("")).unwrap()).unwrap();
    let command = twolane::english::command(&figure).replace('"', "");
    let mut trials = figure.trials();
    trials.complete(|jobs, _| jobs.iter().map(Job::run).collect());
    let exported = csv::of_charts(&trials.charts());
    assert!(exported.contains("limit_speed 4,light_green_share,0.75,fraction,jam_length,"));
    let samples: Vec<_> = trials.charts().remove(0).curves.into_iter().flat_map(|curve| curve.samples).collect();
    let rows = rows(command.trim_start_matches("twolane "));
    assert_eq!((rows.len(), rows[3]["light"].as_str(), rows[3]["limit"].as_str()), (4, "45/15:50", "4:100-119"));
    for (sample, row) in samples.iter().zip(&rows) {
        assert_eq!(sample.x.to_string(), row["light_green_share"]);
        assert_near(sample.y, row["jam_length"].parse().unwrap(), 1e-8);
    }
}

#[test]
fn a_run_prints_what_the_page_exports() {
    let flags = "--length 100 --trucks 0.2 --detector 7 --steps 120";
    let mut live = LiveRoad::start(scenario("length=100&trucks=0.2&detector=7"));
    let mut steps = csv::of_step(live.now(), csv_part(true));
    let mut trajectories = csv::of_vehicles(&live.now().road, false, csv_part(true));
    for _ in 0..120 {
        live.step();
        steps += &csv::of_step(live.now(), csv_part(false));
        trajectories += &csv::of_vehicles(&live.now().road, false, csv_part(false));
    }
    assert_eq!(stdout(&format!("run {flags} --with-start")), steps);
    assert_eq!(stdout(&format!("run trajectories {flags} --with-start")), trajectories);
    assert_eq!(stdout(&format!("run detectors {flags}")), csv::of_detectors(&live, csv_part(true)));
}

#[test]
fn a_run_covers_the_steps_that_a_sweep_averages() {
    let flows = column(&format!("run steps {QUICK}"), "flow");
    let mean = flows.iter().map(|flow| flow.parse::<f64>().unwrap()).sum::<f64>() / 400.0;
    assert_near(mean, number(&format!("sweep {QUICK}"), "flow"), 1e-8);
    let minutes = format!("run detectors {QUICK} --lanes 1 --detector 0");
    assert_eq!(column(&minutes, "end_step"), ["260", "320", "380", "440", "500", "560"]);
    assert!(stderr(&minutes).contains("the last 40 steps"));
    assert!(stderr("run detectors").contains("--detector 0") && stderr("run --p 0.1,0.2").contains("use sweep"));
}

#[test]
fn a_detectors_errors_are_found_as_those_of_the_other_averages() {
    let sweep = format!("sweep {QUICK} --trucks 0.2 --detector 5 --measure detector");
    for errors in ["--repeats 1", "--repeats 4", "--repeats 4 --errors repeats"] {
        let row = &rows(&format!("{sweep} {errors}"))[0];
        assert_eq!(row["detector1_flow_error"], row["detector_flow_error"]);
        let has_error = |name: &String| row[&format!("{name}_error")].parse::<f64>().unwrap() > 0.0;
        let names = row.keys().filter(|name| name.starts_with("detector1") && !name.ends_with("_error"));
        assert_eq!(names.filter(|name| has_error(name)).count(), 3 + 2 * 4);
    }
    let each = column(&format!("{sweep} --seed 1:4"), "detector1_lane0_cars");
    let counts: Vec<f64> = each.iter().map(|count| count.parse().unwrap()).collect();
    let total: f64 = counts.iter().sum();
    let variance = counts.iter().map(|count| (count - total / 4.0).powi(2)).sum::<f64>() / 3.0;
    let pooled = |name: &str| number(&format!("{sweep} --repeats 4 --errors repeats"), name);
    assert_eq!(pooled("detector1_lane0_cars"), total);
    assert_near(pooled("detector1_lane0_cars_error"), (4.0 * variance).sqrt(), 1e-6);
}

#[test]
fn the_crate_gives_every_result_of_a_sweep() {
    let more = twolane::study::results::MEASURES.map(|(name, _)| name).join(",");
    let simulation = Simulation::new("length=300&density=0.2&trucks=0.1&detector=5").unwrap();
    let measured = simulation.measure_columns(200, 400, 2, &more).unwrap();
    let printed =
        stdout(&format!("sweep {QUICK} --density 0.2 --trucks 0.1 --detector 5 --repeats 2 --measure {more}"));
    let [header, row] = [0, 1].map(|line| printed.lines().nth(line).unwrap().split(','));
    let results = header.zip(row).skip_while(|&(name, _)| name != "vehicles").filter(|(_, cell)| !cell.is_empty());
    assert_eq!(results.clone().count(), measured.len());
    results.for_each(|(name, cell)| assert_near(measured[name], cell.parse().unwrap(), 1e-8));
    assert!(simulation.measure_columns(0, 1, 1, "jamz").unwrap_err().to_string().contains("the nearest is jams"));
}

#[test]
fn the_lifetimes_of_jams_add_up_to_their_number() {
    let flags = "--lanes 1 --length 200 --density 0.2 --start uniform --warmup 0 --steps 2000";
    let bins = rows(&format!("distribution jams {flags}"));
    let steps = |end: &str| -> f64 {
        bins.iter().map(|bin| bin[end].parse::<f64>().unwrap() * bin["count"].parse::<f64>().unwrap()).sum()
    };
    let jam_steps = 2000.0 * number(&format!("sweep --measure jams {flags}"), "jams");
    assert!(jam_steps > 1000.0 && (steps("from_steps")..=steps("to_steps")).contains(&jam_steps));
    assert!(stderr(&format!("distribution jams {QUICK} --density 0.01")).contains("denser traffic"));
}
