//! What a reader of the CSV should know, said on stderr.

use std::io::{self, Write};

use twolane::english;
use twolane::measure::settling::{ENOUGH_RUNS, Settling};
use twolane::run::Pooled;
use twolane::scenario::Scenario;
use twolane::study::remarks::Remark;

pub fn tell(note: impl std::fmt::Display) {
    _ = writeln!(io::stderr(), "twolane: {note}");
}

pub fn tell_remarks(remarks: &[Remark]) {
    remarks.iter().map(english::remark).for_each(tell);
}

pub fn tell_of_overruled_trucks(scenario: &Scenario) {
    if scenario.single_truck && scenario.trucks > 0.0 {
        tell(format!("--single-truck makes exactly one truck, so --trucks {} has no effect.", scenario.trucks));
    }
}

/// Takes the number that each row of the output strands.
pub fn tell_of_stranded(rows: &[u32]) {
    let affected = rows.iter().filter(|&&count| count > 0).count();
    let most = rows.iter().max().unwrap_or(&0);
    if affected > 0 {
        tell(format!(
            "stranded vehicles in {affected} of {} rows: up to {most} stand for good while others get through. \
             The averages include them.",
            rows.len()
        ));
    }
}

/// Counts the rows that have not settled or never can, by cause.
#[derive(Default)]
pub struct Doubts {
    rows: usize,
    drifting: usize,
    with_too_few_runs: usize,
    overloaded: usize,
    has_open_road: bool,
}

impl Doubts {
    pub fn count(&mut self, pooled: &Pooled, scenario: &Scenario) {
        let settling = pooled.settling(scenario);
        self.has_open_road |= scenario.is_open();
        self.overloaded += usize::from(pooled.overload().is_anywhere());
        self.rows += 1;
        self.drifting += usize::from(settling == Settling::Drifting);
        self.with_too_few_runs += usize::from(settling == Settling::TooFewRuns);
    }

    pub fn tell(&self) {
        let Self { rows, drifting, with_too_few_runs, overloaded, has_open_road } = *self;
        if with_too_few_runs > 0 {
            tell(format!(
                "unsettled in {with_too_few_runs} of {rows} rows: so few runs cannot know their error, as each may \
                 stay in one state of plugs or jams throughout. The cure is --repeats {ENOUGH_RUNS} or more."
            ));
        }
        if overloaded > 0 {
            tell(format!(
                "in {overloaded} of {rows} rows more vehicles arrived than could enter, so the lines kept growing. \
                 There, waiting and the times in a line rise with --warmup and --steps, and trip_time leaves the wait \
                 out. line_growth tells the rate."
            ));
        }
        if drifting > 0 {
            let drifter = if has_open_road { "the flow or the density" } else { "the flow" };
            tell(format!(
                "unsettled in {drifting} of {rows} rows: {drifter} was still drifting. \
                 Raise --warmup or --steps, and pool several runs with --repeats."
            ));
        }
    }
}
