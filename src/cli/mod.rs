//! The command line: flags in, CSV out, and errors as one line on stderr.

mod flags;
mod notes;
mod points;
mod run;
mod stacked;
mod sweep;
mod values;
mod workers;

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;

use clap::ArgMatches;
use twolane::csv;
use twolane::scenario::number;
use twolane::study::catalogue::Figure;
use twolane::study::{Rounds, remarks};
use workers::Workers;

type Outcome = Result<(), Box<dyn Error>>;

pub fn main() -> ExitCode {
    let matches = flags::command().get_matches_from(std::env::args_os().map(flags::plain_spelling));
    let out = &mut io::stdout().lock();
    let outcome = match matches.subcommand() {
        Some(("sweep", flags)) => sweep::averages(flags, out),
        Some(("distribution", flags)) => sweep::distribution(flags, out),
        Some(("run", flags)) => run::run(flags, out),
        Some((_, flags)) => figure(flags, out),
        None => Ok(()),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        // A reader such as `head` has all it wants.
        Err(error) if error.downcast_ref::<io::Error>().is_some_and(|e| e.kind() == io::ErrorKind::BrokenPipe) => {
            ExitCode::SUCCESS
        }
        Err(error) => {
            notes::tell(error);
            ExitCode::from(2)
        }
    }
}

/// Turns our CSV into the kind that was asked for.
fn dialect(flags: &ArgMatches) -> Result<fn(&str) -> String, twolane::InputError> {
    let has_semicolons = number::choice("csv", flags::text(flags, "csv"), &["commas", "semicolons"])? == 1;
    Ok(if has_semicolons { csv::with_semicolons } else { str::to_owned })
}

fn figure(flags: &ArgMatches, out: &mut impl Write) -> Outcome {
    let figure = Figure::named(flags::text(flags, "name"))?;
    let lists = values::lists(flags, &[])?;
    let dialect = dialect(flags)?;
    values::refuse_several(&lists, "a figure")?;
    if flags.contains_id("inflow") && !figure.scenario().is_open() {
        return Err("this figure is of a ring, so it takes no --inflow. For an open road, use sweep.".into());
    }
    let shared =
        figure.scenario().overridden(lists.iter().map(|(variable, values)| (variable.name(), values[0].as_str())))?;
    if flags.contains_id("trucks") {
        notes::tell_of_overruled_trucks(&shared);
    }
    let plan = figure.plan(&shared)?;
    notes::tell_remarks(&remarks::idle(values::settings(&lists), plan.roads().into_iter()));
    let mut study = plan.study();
    let workers = Workers::new(flags)?;
    study.complete(|jobs, share| workers.run(jobs, share));
    drop(workers);
    let charts = study.charts();
    let samples = charts.iter().flat_map(|chart| &chart.curves).flat_map(|curve| &curve.samples);
    notes::tell_of_stranded(&samples.map(|sample| sample.stranded).collect::<Vec<_>>());
    Ok(out.write_all(dialect(&csv::of_charts(&charts)).as_bytes())?)
}
