//! `twolane sweep` and `twolane distribution`: a point for each combination of the settings.

use std::error::Error;
use std::io::Write;

use clap::ArgMatches;
use twolane::csv::{self, Row};
use twolane::measure::Probe;
use twolane::measure::estimate::Errors;
use twolane::measure::histogram::Histogram;
use twolane::measure::jams::JamLifetimes;
use twolane::measure::waits::Waits;
use twolane::run::{Job, Pooled};
use twolane::scenario::number;
use twolane::study::columns::Columns;
use twolane::study::results::{Results, probe_named, probes_named};
use twolane::study::sweep::{self, Variable};

use super::flags::text;
use super::notes::{self, Doubts};
use super::{Outcome, Workers, points, values};

/// Rows appear batch by batch, so that a long sweep shows results early and stops soon on a closed pipe.
const JOBS_PER_THREAD: usize = 8;

/// The first points that make enough jobs, and the rest.
fn next_batch(points: &[sweep::Row], jobs: usize) -> (&[sweep::Row], &[sweep::Row]) {
    let mut counted = 0;
    let is_enough = |point: &sweep::Row| {
        counted += point.repeats as usize;
        counted >= jobs
    };
    points.split_at(points.iter().position(is_enough).map_or(points.len(), |last| last + 1))
}

/// The points, and the columns that they need. With `--group 0` a script gets those of any other share.
fn plan(flags: &ArgMatches, probes: &[Probe]) -> Result<(Vec<sweep::Row>, Columns), Box<dyn Error>> {
    let points = points::of(&values::lists(flags, &Variable::EFFORTS)?, probes)?;
    let needed = Columns::for_roads(points.iter().map(|point| &point.job.scenario));
    Ok((points, if flags.contains_id("group") { Columns::All } else { needed }))
}

/// Prints the rows that `rows_of` makes for each point from a row that already has its settings.
/// Tells whether there were any.
fn print_points(
    flags: &ArgMatches,
    points: &[sweep::Row],
    columns: Columns,
    out: &mut impl Write,
    mut rows_of: impl FnMut(Row, &Job, &Pooled) -> Vec<Row>,
) -> Result<bool, Box<dyn Error>> {
    let dialect = super::dialect(flags)?;
    let workers = Workers::new(flags)?;
    let work = |points: &[sweep::Row]| points.iter().map(|point| point.job.cost() * point.repeats as f64).sum::<f64>();
    let all_work = work(points);
    let mut rest = points;
    let mut done = 0.0;
    let mut has_header = false;
    let mut stranded = Vec::new();
    while !rest.is_empty() {
        let batch;
        (batch, rest) = next_batch(rest, workers.count() * JOBS_PER_THREAD);
        let jobs: Vec<Job> =
            batch.iter().flat_map(|point| (0..point.repeats).map(|offset| point.job.repeat(offset))).collect();
        let share = done..done + work(batch) / all_work;
        done = share.end;
        let mut reports = workers.run(&jobs, share).into_iter();
        let mut text = String::new();
        for sweep::Row { job, repeats, thing_numbers } in batch {
            let settings = Row::default().with_settings(&job.scenario, columns);
            let settings = thing_numbers.0.iter().fold(settings, |row, (number, value)| row.with(number.name(), value));
            let start = settings.with("warmup", job.warmup).with("steps", job.steps).with("repeats", repeats);
            let pooled: Pooled = reports.by_ref().take(*repeats as usize).collect();
            for row in rows_of(start, job, &pooled) {
                stranded.push(pooled.stranded());
                if !std::mem::replace(&mut has_header, true) {
                    text += &row.header();
                }
                text += &row.line();
            }
        }
        workers.bar.suspend(|| out.write_all(dialect(&text).as_bytes()).and_then(|()| out.flush()))?;
    }
    drop(workers);
    notes::tell_of_stranded(&stranded);
    Ok(has_header)
}

pub fn averages(flags: &ArgMatches, out: &mut impl Write) -> Outcome {
    let probes = probes_named(text(flags, "measure"))?;
    let errors = number::choice("errors", text(flags, "errors"), &["cautious", "repeats"])?;
    let errors = [Errors::Cautious, Errors::BetweenRuns][errors];
    let (points, columns) = plan(flags, &probes)?;
    if probes.contains(&Probe::Detector) && points[0].job.scenario.detectors().next().is_none() {
        return Err("--measure detector needs one on the road, such as --detector 0.".into());
    }
    let most_lanes = points.iter().map(|point| point.job.scenario.lanes).max().unwrap_or_default();
    let mut doubts = Doubts::default();
    print_points(flags, &points, columns, out, |start, job, pooled| {
        doubts.count(pooled, &job.scenario);
        let numbers = Results::of(job, pooled, columns, most_lanes, errors).numbers();
        vec![numbers.fold(start, |row, (name, value)| row.with(&name, csv::number(value)))]
    })?;
    doubts.tell();
    Ok(())
}

pub fn distribution(flags: &ArgMatches, out: &mut impl Write) -> Outcome {
    let choices = [("gaps", Probe::Gaps), ("waits", Probe::Waits), ("profile", Probe::Profile), ("jams", Probe::Jams)];
    let probe = probe_named("distribution", text(flags, "name"), &choices)?;
    let (points, columns) = plan(flags, &[probe])?;
    let has_rows = print_points(flags, &points, columns, out, |start, job, pooled| {
        let counted = pooled.distributions();
        let bins = |start: Row, unit: &str, histogram: &Histogram| -> Vec<Row> {
            let row =
                |from: u64, to: u64| start.clone().with(&format!("from_{unit}"), from).with(&format!("to_{unit}"), to);
            histogram.bins().map(|bin| row(bin.from, bin.to).with("count", bin.count)).collect()
        };
        let durations = |outcomes: &[(&str, &Histogram)]| -> Vec<Row> {
            outcomes
                .iter()
                .flat_map(|(name, steps)| bins(start.clone().with("outcome", name), "steps", steps))
                .collect()
        };
        match probe {
            Probe::Gaps => bins(start.clone(), "cells", &counted.gaps),
            Probe::Waits => {
                let Waits { finished, interrupted, unfinished } = &counted.waits;
                durations(&[("changed lane", finished), ("interrupted", interrupted), ("still waiting", unfinished)])
            }
            Probe::Jams => {
                let JamLifetimes { whole, partial } = &counted.jams;
                durations(&[("seen whole", whole), ("seen in part", partial)])
            }
            _ => {
                let stretches = counted.profile.stretches(job.scenario.length).map(|stretch| {
                    let [own, other] = stretch.density.map(|density| csv::number(Some(density)));
                    let place = start.clone().with("from_cells", stretch.from).with("to_cells", stretch.to);
                    place.with("density_truck_lane", own).with("density_other_lane", other)
                });
                stretches.collect()
            }
        }
    })?;
    let cause = match probe {
        Probe::Gaps => "No vehicle had another ahead.",
        Probe::Jams => "No two vehicles stood bumper to bumper: try denser traffic.",
        _ => "Waits and profiles need a truck: try --trucks, or --single-truck on a ring.",
    };
    if has_rows { Ok(()) } else { Err(format!("nothing was counted. {cause}").into()) }
}
