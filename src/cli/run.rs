//! `twolane run`: one run as it unfolds, in the columns of the page's exports. Rows are written as they come.

use std::io::{self, BufWriter, Write};
use std::ops::RangeInclusive;

use clap::ArgMatches;
use twolane::csv;
use twolane::live::{LiveRoad, Minute, STEPS_PER_MINUTE};
use twolane::measure::detectors::Counts;
use twolane::model::Road;
use twolane::run::Job;
use twolane::scenario::{Scenario, number};
use twolane::study::columns::Columns;
use twolane::study::sweep::Variable;

use super::flags::text;
use super::{Outcome, notes, points, values};

type Print<'a> = &'a mut dyn FnMut(String) -> io::Result<()>;

/// It is named as the page's first road is.
fn part(scenario: &Scenario, with_header: bool) -> csv::Part<'static> {
    csv::Part { road_name: "A", with_header, columns: Columns::for_roads([scenario]) }
}

/// A watched road, since it takes the page's own measurements. Its memory of the past is bounded.
fn print_steps(scenario: Scenario, steps: RangeInclusive<u64>, print: Print) -> io::Result<()> {
    let mut live = LiveRoad::start(scenario);
    for step in steps.clone() {
        (live.now().road.step..step).for_each(|_| live.step());
        print(csv::of_step(live.now(), part(&live.now().road.scenario, step == *steps.start())))?;
    }
    Ok(())
}

fn print_trajectories(scenario: Scenario, steps: RangeInclusive<u64>, print: Print) -> io::Result<()> {
    let mut road = Road::new(scenario);
    for step in steps.clone() {
        (road.step..step).for_each(|_| road.step());
        print(csv::of_vehicles(&road, false, part(&road.scenario, step == *steps.start())))?;
    }
    Ok(())
}

fn print_minutes(Job { scenario, warmup, steps, .. }: Job, print: Print) -> io::Result<()> {
    let mut road = Road::new(scenario.clone());
    let part = part(&scenario, false);
    print(csv::minutes_header(&scenario, part.columns))?;
    (0..warmup).for_each(|_| road.step());
    for _ in 0..steps / STEPS_PER_MINUTE {
        let mut detectors = vec![Counts::default(); scenario.detectors().count()];
        for _ in 0..STEPS_PER_MINUTE {
            road.step();
            detectors.iter_mut().enumerate().for_each(|(detector, counts)| counts.observe(&road, detector));
        }
        for (cell, counts) in scenario.detectors().zip(&detectors) {
            print(csv::of_minutes(&scenario, cell, &[Minute::of(counts, road.step, scenario.lanes)], part))?;
        }
    }
    Ok(())
}

fn check_minutes(job: &Job) -> Outcome {
    let left_over = job.steps % STEPS_PER_MINUTE;
    if job.scenario.detectors().next().is_none() {
        return Err("run detectors needs one on the road, such as --detector 0.".into());
    } else if job.steps < STEPS_PER_MINUTE {
        return Err(format!("a detector's minute takes {STEPS_PER_MINUTE} steps, so raise --steps.").into());
    } else if left_over > 0 {
        notes::tell(format!("the last {left_over} steps make no whole minute, and are left out."));
    }
    Ok(())
}

pub fn run(flags: &ArgMatches, out: &mut impl Write) -> Outcome {
    const KINDS: [&str; 3] = ["steps", "trajectories", "detectors"];
    let kind = KINDS[number::choice("run", text(flags, "name"), &KINDS)?];
    let dialect = super::dialect(flags)?;
    let lists = values::lists(flags, &[Variable::Warmup, Variable::Steps])?;
    values::refuse_several(&lists, "a run")?;
    let job = points::of(&lists, &[])?.remove(0).job;
    let steps = job.warmup + u64::from(!flags.get_flag("with_start"))..=job.warmup + job.steps;
    let mut out = BufWriter::new(out);
    let print = &mut |rows: String| out.write_all(dialect(&rows).as_bytes());
    match kind {
        "steps" => print_steps(job.scenario, steps, print)?,
        "trajectories" => print_trajectories(job.scenario, steps, print)?,
        _ => {
            check_minutes(&job)?;
            print_minutes(job, print)?;
        }
    }
    Ok(out.flush()?)
}
