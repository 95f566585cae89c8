//! Settings that are valid, but may not do what whoever gave them expects.

use std::collections::BTreeSet;

use serde::Serialize;

use super::sweep::Row;
use crate::scenario::{Rules, Setting};

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Remark {
    /// Only `readers` read this setting, and none of them is in use.
    Unread { setting: Setting, readers: Vec<Rules> },
    /// The seeds of two rows are so close that they have `shared` of their `repeats` runs in common.
    SharedSeeds { shared: u64, repeats: u64 },
    /// A row with more repeats has all the runs of one with fewer.
    NestedRepeats,
}

/// For those of the `given` settings that none of these rule sets reads.
pub fn unread(given: impl Iterator<Item = Setting>, in_use: &[Rules]) -> Vec<Remark> {
    let remark = |setting: Setting| {
        let readers: Vec<Rules> =
            Rules::ALL.iter().copied().filter(|it| it.about().options.contains(&setting)).collect();
        let is_read = readers.is_empty() || readers.iter().any(|reader| in_use.contains(reader));
        (!is_read).then_some(Remark::Unread { setting, readers })
    };
    given.filter_map(remark).collect()
}

/// For rows in which every combination of the `given` settings is run.
pub fn of_sweep<'a>(given: impl Iterator<Item = Setting>, rows: impl Iterator<Item = &'a Row>) -> Vec<Remark> {
    let mut in_use = Vec::new();
    let mut seeds = BTreeSet::new();
    let mut repeat_counts = BTreeSet::new();
    for Row { job, repeats } in rows {
        if !in_use.contains(&job.scenario.rules) {
            in_use.push(job.scenario.rules);
        }
        seeds.insert(job.scenario.seed);
        repeat_counts.insert(*repeats);
    }
    let repeats = repeat_counts.last().copied().unwrap_or_default();
    let closest = seeds.iter().zip(seeds.iter().skip(1)).map(|(seed, next)| next - seed).min();
    let shared = closest.map_or(0, |distance| repeats.saturating_sub(distance));
    let mut remarks = unread(given, &in_use);
    remarks.extend((shared > 0).then_some(Remark::SharedSeeds { shared, repeats }));
    remarks.extend((repeat_counts.len() > 1).then_some(Remark::NestedRepeats));
    remarks
}
