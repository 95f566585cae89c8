//! What a reader of the CSV should know, said on stderr.

use std::io::{self, Write};

use twolane::english;
use twolane::measure::settling::{ENOUGH_RUNS, Settling};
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

/// Counts the rows that have not settled, by cause.
#[derive(Default)]
pub struct Doubts {
    rows: usize,
    drifting: usize,
    with_too_few_runs: usize,
}

impl Doubts {
    pub fn count(&mut self, settling: Settling) {
        self.rows += 1;
        self.drifting += usize::from(settling == Settling::Drifting);
        self.with_too_few_runs += usize::from(settling == Settling::TooFewRuns);
    }

    pub fn tell(&self) {
        let Self { rows, drifting, with_too_few_runs } = *self;
        if with_too_few_runs > 0 {
            tell(format!(
                "unsettled in {with_too_few_runs} of {rows} rows: so few runs cannot know their error, as each may \
                 stay in one state of plugs or jams throughout. The cure is --repeats {ENOUGH_RUNS} or more."
            ));
        }
        if drifting > 0 {
            tell(format!(
                "unsettled in {drifting} of {rows} rows: the flow was still drifting. \
                 Raise --warmup or --steps, and pool several runs with --repeats."
            ));
        }
    }
}
