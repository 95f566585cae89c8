//! From the lists of the flags to the points that are run, with the notes on what they will do.

use std::error::Error;

use twolane::english;
use twolane::measure::Probe;
use twolane::scenario::{Scenario, ThingNumber};
use twolane::study::remarks;
use twolane::study::sweep::{Row, Sweep, Variable};

use super::flags::{MOST_ROWS, spelled};
use super::notes;
use super::values::Lists;

/// A thing's number needs its thing, and a light can be timed in one way only.
fn check_thing_numbers(lists: &Lists) -> Result<(), String> {
    let numbers: Vec<ThingNumber> = lists.iter().filter_map(|(variable, _)| variable.thing_number()).collect();
    for number in &numbers {
        let flag = spelled(number.name());
        let key = number.thing().key();
        if !lists.iter().any(|(variable, values)| variable.name() == key && !values[0].is_empty()) {
            let (_, example) = english::thing_form(number.thing());
            return Err(format!(
                "{flag} changes the first {key}, and there is none. Add one, such as --{key} {example}."
            ));
        } else if let Some(other) = numbers.iter().find(|other| other.clashes_with(*number)) {
            return Err(format!(
                "{flag} does not go with {}. Time a light by its green and red, or by its cycle and green share.",
                spelled(other.name())
            ));
        }
    }
    Ok(())
}

pub fn of(lists: &Lists, probes: &[Probe]) -> Result<Vec<Row>, Box<dyn Error>> {
    check_thing_numbers(lists)?;
    let mut base = Row::of(Scenario::default());
    base.job.probes = probes.to_vec();
    let Sweep { rows, skipped } = Sweep::over(&base, lists, MOST_ROWS)?;
    let given: Vec<Variable> = lists.iter().map(|&(variable, _)| variable).collect();
    notes::tell_remarks(&remarks::of_sweep(&given, rows.iter()));
    if skipped > 0 {
        notes::tell(format!("skipped {skipped} of {} rows: more vehicles than open cells.", skipped + rows.len()));
    }
    let overruled = rows.iter().map(|row| &row.job.scenario).find(|road| road.single_truck && road.trucks > 0.0);
    overruled.into_iter().for_each(notes::tell_of_overruled_trucks);
    Ok(rows)
}
