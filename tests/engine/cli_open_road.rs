//! The open road and the group on the command line, in own figures and in the crate.

use std::collections::{BTreeMap, BTreeSet};

use twolane::Simulation;
use twolane::run::Job;
use twolane::scenario::link::Link;
use twolane::study::Rounds;
use twolane::study::own_figure::OwnFigure;

use crate::cli::{QUICK, number, rows, stderr, stdout};
use crate::support::{assert_near, scenario};

#[test]
fn a_plain_ring_keeps_its_columns_and_the_others_get_more() {
    let header = |flags: &str| stdout(&format!("sweep {QUICK} {flags}")).lines().next().unwrap().to_owned();
    assert!(
        header("--p 0.4")
            .contains(",motion,closure,limit,hill,light,detector,warmup,steps,repeats,vehicles,settled,flow,")
    );
    assert!(header("--p 0.4").ends_with(",standing_share,standing_share_error,real_density,stranded"));
    for flags in ["--inflow 0.2", "--group 0.2", "--group 0"] {
        let names: Vec<String> = header(flags).split(',').map(str::to_owned).collect();
        assert_eq!(names.iter().collect::<BTreeSet<_>>().len(), names.len());
        let wanted = ["real_density", "outflow", "trip_time", "waiting", "ramp_flow", "group_speed", "others_speed"];
        assert!(wanted.iter().all(|name| names.contains(&format!("{name}_error"))));
    }
}

#[test]
fn an_open_road_tells_the_vehicles_and_the_gaps_that_it_really_has() {
    // At full inflow without dawdling, five cars enter in six steps.
    let sweep = format!("sweep {QUICK} --inflow 1 --lanes 1 --p 0 --measure gaps,jams");
    let row = &rows(&sweep)[0];
    let value = |column: &str| row[column].parse::<f64>().unwrap();
    assert_eq!((value("density"), value("gap_mean"), value("gap_variance"), value("jams")), (0.0, 5.0, 0.0, 0.0));
    assert_near(value("real_density"), 1.0 / 6.0, 1e-3);
    assert_near(value("vehicles"), 50.0, 0.3);
    assert!(stderr(&sweep).contains("in 1 of 1 rows more vehicles arrived than could enter"));
    assert_eq!(stderr("sweep --length 300 --inflow 0.3 --trucks 0.1"), "");
}

#[test]
fn the_queue_at_a_light_of_an_open_road_clears_at_one_less_p0() {
    let sweep =
        "sweep --length 300 --lanes 1 --inflow 0.2 --p 0 --p0 0.5 --light 100/50:200 --measure jams --steps 100000";
    assert_near(number(sweep, "jam_speed"), 0.5, 3.0 * number(sweep, "jam_speed_error"));
    assert!(number(sweep, "jam_speed_error") < 0.015);
}

#[test]
fn the_numbers_of_ramps_and_exits_take_lists() {
    let flags = "--inflow 0.1 --ramp 0.5:100-120 --exit 0.1:200";
    let found = rows(&format!("sweep {QUICK} {flags} --ramp-rate 0:0,2:0,2 --exit-share 50% --ramp-length 10"));
    let things: Vec<_> = found.iter().map(|row| format!("{} {}", row["ramp"], row["exit"])).collect();
    assert_eq!(things, ["0:100-109 0.5:200", "0.2:100-109 0.5:200"]);
    assert_eq!(found[0]["ramp_flow"], "0");
    assert_near(found[1]["ramp_flow"].parse().unwrap(), 0.2, 0.06);
    assert!(stderr(&format!("sweep {QUICK} {flags} --ramp-start 290")).contains("0.5:290-310 is off the road"));
}

#[test]
fn idle_settings_of_the_open_road_and_the_group_are_named() {
    for (flags, note) in [
        ("--group-p 0", "group_p has no effect without a group"),
        ("--group 0;0.5 --group-p 0", ""),
        ("--inflow 0.2 --meter 5", "meter has no effect without a ramp"),
        ("--inflow 0.2 --meter 5 --ramp 0.1:20-30", ""),
        ("--group 0.5 --group-vmax 9", "the group drives just as"),
        ("--group 0.5 --group-rules none --group-to-left true", "unless group_rules is custom"),
        ("--group 0.5 --group-rules rickert --p-change 0.5", ""),
        ("--group 0.5 --group-to-left true --motion anticipating", "motion has no effect"),
        ("--inflow 0.2 --start jam", "start has no effect without a density"),
        ("--inflow 0.2 --density 0.1;0.2", "only say how an open road starts"),
        ("--inflow 0.2 --density 0.1 --length 60", ""),
    ] {
        let notes = stderr(&format!("sweep --length 50 --warmup 0 --steps 1 {flags}"));
        let others: Vec<&str> = notes.lines().filter(|line| !line.contains("unsettled")).collect();
        assert!(others.len() == usize::from(!note.is_empty()) && notes.contains(note), "{flags}: {notes}");
    }
    assert!(Simulation::new("meter=4").unwrap().notices()[0].contains("without a ramp"));
    assert!(stderr("figure trucks --inflow 0.2").contains("is of a ring"));
}

#[test]
fn trajectories_tell_the_holders_of_an_id_apart() {
    let mut journeys: BTreeMap<(String, String), Vec<(u32, u32)>> = BTreeMap::new();
    let rows = rows("run trajectories --length 60 --inflow 0.3 --ramp 0.2:20-30 --group 0.5 --group-p 0 --steps 200");
    for row in &rows {
        let moment = (row["step"].parse().unwrap(), row["position_cells"].parse().unwrap());
        journeys.entry((row["vehicle"].clone(), row["arrival"].clone())).or_default().push(moment);
    }
    let goes_on = |pair: &[(u32, u32)]| pair[1].0 == pair[0].0 + 1 && (pair[0].1..=pair[0].1 + 5).contains(&pair[1].1);
    assert!(journeys.values().all(|journey| journey.windows(2).all(goes_on)));
    assert!(journeys.len() > 3 * journeys.keys().map(|(id, _)| id).collect::<BTreeSet<_>>().len());
    assert!(rows.iter().any(|row| row["lane"] == "4" && row["kind"] == "member"));

    let mut simulation = Simulation::new("length=60&inflow=0.3&ramp=0.2:20-30&group=0.5&group_p=0").unwrap();
    simulation.step(200);
    let printed = rows.iter().filter(|row| row["step"] == "200");
    let printed = printed.map(|row| (row["arrival"].clone(), row["lane"].clone(), row["kind"] == "member"));
    assert!(
        simulation.vehicles().iter().map(|it| (it.arrival.to_string(), it.lane.to_string(), it.member)).eq(printed)
    );
}

#[test]
fn an_own_figure_opens_its_road_or_brings_a_group_and_its_command_agrees() {
    for (choices, column) in [
        ("own.x=inflow&own.x_values=0.1,0.3&own.y=outflow", "outflow"),
        ("own.x=meter&own.x_values=0;20&own.y=waiting&single_truck=1", "waiting"),
        ("own.x=ramp_rate&own.x_values=0.1,0.2&own.y=ramp_flow&inflow=0.2&density=0.3", "ramp_flow"),
        ("own.x=density&own.x_values=0.1,0.4&own.y=trip_time", "trip_time"),
        ("own.x=group&own.x_values=0.2,0.6&own.y=others_speed&group_to_left=gap<v", "others_speed"),
        ("own.x=group_vmax&own.x_values=2;4&own.y=group_speed", "group_speed"),
    ] {
        let link = format!("length=200&own.warmup=20&own.steps=200&own.repeats=2&{choices}");
        let figure = OwnFigure::of(&Link::parse(&link, scenario("")).unwrap()).unwrap();
        let command = twolane::english::command(&figure).replace('"', "").replace(" < ", "<");
        let mut trials = figure.trials();
        trials.complete(|jobs, _| jobs.iter().map(Job::run).collect());
        let samples = trials.charts().remove(0).curves.remove(0).samples;
        assert_ne!(samples[0].y, samples[1].y, "{choices}");
        for (sample, row) in samples.iter().zip(rows(command.trim_start_matches("twolane "))) {
            assert_near(sample.y, row[column].parse().unwrap(), 1e-8);
        }
    }
}
