//! `twolane sweep` and `twolane distribution`: a point for each combination of the settings.

use std::io::Write;

use clap::ArgMatches;
use twolane::InputError;
use twolane::csv::{self, Row};
use twolane::measure::Probe;
use twolane::measure::histogram::Histogram;
use twolane::measure::metric::Metric;
use twolane::measure::waits::Waits;
use twolane::run::{Job, Pooled};
use twolane::scenario::{Scenario, number};

use twolane::measure::settling::Settling;

use twolane::english::MEASURES;
use twolane::study::remarks;
use twolane::study::sweep::{self, Sweep, Variable};

use super::flags::{MOST_ROWS, text};
use super::notes::{self, Doubts};
use super::{Outcome, Workers, values};

/// Rows appear batch by batch, so that a long sweep shows results early and stops soon on a closed pipe.
const JOBS_PER_THREAD: usize = 8;

fn points(flags: &ArgMatches, probes: &[Probe]) -> Result<Vec<sweep::Row>, InputError> {
    let mut base = sweep::Row::of(Scenario::default());
    base.job.probes = probes.to_vec();
    let lists = values::lists(flags, &Variable::EFFORTS)?;
    let Sweep { rows, skipped } = Sweep::over(&base, &lists, MOST_ROWS)?;
    notes::tell_remarks(&remarks::of_sweep(values::settings(&lists), rows.iter()));
    if skipped > 0 {
        notes::tell(format!("skipped {skipped} of {} rows: more vehicles than open cells.", skipped + rows.len()));
    }
    let overruled = rows.iter().map(|row| &row.job.scenario).find(|road| road.single_truck && road.trucks > 0.0);
    overruled.into_iter().for_each(notes::tell_of_overruled_trucks);
    Ok(rows)
}

/// The first points that make enough jobs, and the rest.
fn next_batch(points: &[sweep::Row], jobs: usize) -> (&[sweep::Row], &[sweep::Row]) {
    let mut counted = 0;
    let is_enough = |point: &sweep::Row| {
        counted += point.repeats as usize;
        counted >= jobs
    };
    points.split_at(points.iter().position(is_enough).map_or(points.len(), |last| last + 1))
}

/// Prints the rows that `rows_of` makes for each point from a row that already has its settings.
fn print_points(
    flags: &ArgMatches,
    points: &[sweep::Row],
    out: &mut impl Write,
    mut rows_of: impl FnMut(Row, &Scenario, &Pooled) -> Vec<Row>,
) -> Outcome {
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
        for sweep::Row { job: Job { scenario, warmup, steps, .. }, repeats } in batch {
            let start = Row::default()
                .with_settings(scenario)
                .with("warmup", warmup)
                .with("steps", steps)
                .with("repeats", repeats);
            let pooled: Pooled = reports.by_ref().take(*repeats as usize).collect();
            for row in rows_of(start, scenario, &pooled) {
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
    if has_header {
        Ok(())
    } else {
        Err("nothing was counted. Waits and profiles need a truck: try --trucks or --single-truck.".into())
    }
}

fn probe_named(key: &str, name: &str, choices: &[(&str, Probe)]) -> Result<Probe, InputError> {
    let names: Vec<&str> = choices.iter().map(|&(name, _)| name).collect();
    Ok(choices[number::choice(key, name, &names)?].1)
}

pub fn averages(flags: &ArgMatches, out: &mut impl Write) -> Outcome {
    let names = text(flags, "measure").split(',').filter(|name| !name.trim().is_empty());
    let mut probes = names.map(|name| probe_named("measure", name, &MEASURES)).collect::<Result<Vec<_>, _>>()?;
    probes.sort_unstable();
    probes.dedup();
    let mut doubts = Doubts::default();
    let is_between_runs = number::choice("errors", text(flags, "errors"), &["cautious", "repeats"])? == 1;
    let points = points(flags, &probes)?;
    if probes.contains(&Probe::Detector) && points[0].job.scenario.detectors().next().is_none() {
        return Err("--measure detector needs one on the road, such as --detector 0.".into());
    }
    let most_lanes = points.iter().map(|point| point.job.scenario.lanes).max().unwrap_or_default();
    print_points(flags, &points, out, |start, scenario, pooled| {
        let settling = pooled.settling(scenario);
        doubts.count(settling);
        let mut row =
            start.with("vehicles", scenario.vehicle_count()).with("settled", u8::from(settling == Settling::Settled));
        for metric in Metric::measured_by(&probes) {
            let estimate = if is_between_runs { pooled.estimate_from_runs(metric) } else { pooled.estimate(metric) };
            row = row.with(metric.name(), csv::number(estimate.map(|estimate| estimate.mean)));
            row = row
                .with(&format!("{}_error", metric.name()), csv::number(estimate.and_then(|estimate| estimate.error)));
        }
        if probes.contains(&Probe::Waits) {
            let waits = pooled.distributions().waits;
            row =
                row.with("waits_finished", waits.finished.total()).with("waits_interrupted", waits.interrupted.total());
            row = row.with("waits_unfinished", waits.unfinished.total());
        }
        row = row.with("real_density", csv::number(Some(scenario.real_density())));
        vec![
            row.with_detectors(scenario, most_lanes, &pooled.distributions().detectors)
                .with("stranded", pooled.stranded()),
        ]
    })?;
    doubts.tell();
    Ok(())
}

pub fn distribution(flags: &ArgMatches, out: &mut impl Write) -> Outcome {
    let choices = [("gaps", Probe::Gaps), ("waits", Probe::Waits), ("profile", Probe::Profile)];
    let probe = probe_named("distribution", text(flags, "name"), &choices)?;
    print_points(flags, &points(flags, &[probe])?, out, |start, scenario, pooled| {
        let counted = pooled.distributions();
        let bins = |start: Row, unit: &str, histogram: &Histogram| -> Vec<Row> {
            let row =
                |from: u64, to: u64| start.clone().with(&format!("from_{unit}"), from).with(&format!("to_{unit}"), to);
            histogram.bins().map(|bin| row(bin.from, bin.to).with("count", bin.count)).collect()
        };
        match probe {
            Probe::Gaps => bins(start, "cells", &counted.gaps),
            Probe::Waits => {
                let Waits { finished, interrupted, unfinished } = &counted.waits;
                [("changed lane", finished), ("interrupted", interrupted), ("still waiting", unfinished)]
                    .into_iter()
                    .flat_map(|(outcome, waits)| bins(start.clone().with("outcome", outcome), "steps", waits))
                    .collect()
            }
            _ => {
                let stretches = counted.profile.stretches(scenario.length).map(|stretch| {
                    let [own, other] = stretch.density.map(|density| csv::number(Some(density)));
                    let place = start.clone().with("from_cells", stretch.from).with("to_cells", stretch.to);
                    place.with("density_truck_lane", own).with("density_other_lane", other)
                });
                stretches.collect()
            }
        }
    })
}
