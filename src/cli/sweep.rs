//! `twolane sweep` and `twolane distribution`: a point for each rule set and density.

use std::io::Write;

use clap::ArgMatches;
use twolane::InputError;
use twolane::csv::{self, Row};
use twolane::measure::Probe;
use twolane::measure::histogram::Histogram;
use twolane::measure::metric::Metric;
use twolane::measure::waits::Waits;
use twolane::run::{Job, Pooled};
use twolane::scenario::{Rules, Scenario, number};

use twolane::measure::settling::Settling;

use super::flags::{settings, text};
use super::notes::{self, Doubts};
use super::{Outcome, Workers};

const MOST_STEPS: u64 = 1_000_000_000;
const MOST_REPEATS: u64 = 10_000;
/// Rows appear batch by batch, so that a long sweep shows results early and stops soon on a closed pipe.
const JOBS_PER_THREAD: usize = 8;

fn points(flags: &ArgMatches, probes: &[Probe]) -> Result<Vec<Job>, InputError> {
    // Each point is checked with its own density, so the shared settings have none.
    let defaults = Scenario::default();
    let shared = settings(flags, &defaults.with_density(0.0), &["rules", "density"])?;
    notes::tell_of_overruled_trucks(&shared);
    let given = |key: &str| flags.get_one::<String>(key);
    let rule_sets = given("rules").map_or(Ok(vec![shared.rules]), |list| Rules::parse_list("rules", list))?;
    notes::tell_of_unread_rules(&shared, &rule_sets);
    let densities =
        given("density").map_or(Ok(vec![defaults.density]), |list| number::fraction_list("density", list))?;
    let densities = those_that_fit(&shared, densities)?;
    let warmup = number::whole("warmup", text(flags, "warmup"), 0..=MOST_STEPS)?;
    let steps = number::whole("steps", text(flags, "steps"), 1..=MOST_STEPS)?;
    let job = |rules: Rules, density: f64| {
        let scenario = Scenario { rules, density, ..shared.clone() }.checked()?;
        Ok(Job { scenario, warmup, steps, probes: probes.to_vec() })
    };
    rule_sets.iter().flat_map(|&rules| densities.iter().map(move |&density| job(rules, density))).collect()
}

/// A range may run on beyond what a road with closures holds. It is refused only if nothing of it is left.
fn those_that_fit(road: &Scenario, densities: Vec<f64>) -> Result<Vec<f64>, InputError> {
    let check = |density: f64| road.with_density(density).check();
    let (fitting, skipped): (Vec<f64>, Vec<f64>) = densities.iter().partition(|&&density| check(density).is_ok());
    if fitting.is_empty() {
        check(densities[0])?;
    } else if !skipped.is_empty() {
        notes::tell(format!(
            "skipped {} of {} densities: more vehicles than open cells.",
            skipped.len(),
            densities.len()
        ));
    }
    Ok(fitting)
}

/// Prints the rows that `rows_of` makes for each point from a row that already has its settings.
fn print_points(
    flags: &ArgMatches,
    probes: &[Probe],
    out: &mut impl Write,
    mut rows_of: impl FnMut(Row, &Scenario, &Pooled) -> Vec<Row>,
) -> Outcome {
    let points = points(flags, probes)?;
    let repeats = number::whole("repeats", text(flags, "repeats"), 1..=MOST_REPEATS)?;
    let workers = Workers::new(flags)?;
    let all_work: f64 = points.iter().map(Job::cost).sum();
    let (mut done, mut has_header) = (0.0, false);
    for batch in points.chunks((workers.count() * JOBS_PER_THREAD).div_ceil(repeats as usize)) {
        let jobs: Vec<Job> = batch.iter().flat_map(|point| (0..repeats).map(|offset| point.repeat(offset))).collect();
        let share = done..done + batch.iter().map(Job::cost).sum::<f64>() / all_work;
        done = share.end;
        let mut reports = workers.run(&jobs, share).into_iter();
        let mut text = String::new();
        for Job { scenario, warmup, steps, .. } in batch {
            let start = Row::default()
                .with_settings(scenario)
                .with("warmup", warmup)
                .with("steps", steps)
                .with("repeats", repeats);
            for row in rows_of(start, scenario, &reports.by_ref().take(repeats as usize).collect()) {
                if !std::mem::replace(&mut has_header, true) {
                    text += &row.header();
                }
                text += &row.line();
            }
        }
        workers.bar.suspend(|| out.write_all(text.as_bytes()).and_then(|()| out.flush()))?;
    }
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
    let choices = [
        ("overtaking", Probe::Overtaking),
        ("plugs", Probe::Plugs),
        ("gaps", Probe::Gaps),
        ("waits", Probe::Waits),
        ("loss", Probe::Loss),
        ("cut-ins", Probe::CutIns),
    ];
    let names = text(flags, "measure").split(',').filter(|name| !name.trim().is_empty());
    let mut probes = names.map(|name| probe_named("measure", name, &choices)).collect::<Result<Vec<_>, _>>()?;
    probes.sort_unstable();
    probes.dedup();
    let mut doubts = Doubts::default();
    print_points(flags, &probes, out, |start, scenario, pooled| {
        let settling = pooled.settling(scenario);
        doubts.count(settling);
        let mut row =
            start.with("vehicles", scenario.vehicle_count()).with("settled", u8::from(settling == Settling::Settled));
        for metric in Metric::measured_by(&probes) {
            let estimate = pooled.estimate(metric);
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
        vec![row.with_detectors(scenario, &pooled.distributions().detectors)]
    })?;
    doubts.tell();
    Ok(())
}

pub fn distribution(flags: &ArgMatches, out: &mut impl Write) -> Outcome {
    let choices = [("gaps", Probe::Gaps), ("waits", Probe::Waits), ("profile", Probe::Profile)];
    let probe = probe_named("distribution", text(flags, "name"), &choices)?;
    print_points(flags, &[probe], out, |start, scenario, pooled| {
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
