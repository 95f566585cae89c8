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
                "unsettled in {with_too_few_runs} of {rows} rows: a run can stay in one state of plugs or jams throughout, \
                 so its error may be far too small. The cure is --repeats {ENOUGH_RUNS} or more."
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
