//! Remarks on settings, for the command line and the package.

use crate::scenario::{KEYS, Setting};
use crate::study::remarks::Remark;

fn key(setting: Setting) -> &'static str {
    KEYS[setting as usize].name
}

pub fn remark(remark: &Remark) -> String {
    match remark {
        Remark::Unread { setting, readers } => {
            let readers: Vec<&str> = readers.iter().map(|rules| rules.name()).collect();
            format!("{} has no effect unless rules is {}.", key(*setting), readers.join(" or "))
        }
        Remark::Needs { setting, needed } => format!("{} has no effect without a {}.", key(*setting), key(*needed)),
        Remark::OverruledByGroupRules { setting } => {
            format!("{} has no effect unless group_rules is custom or left out.", key(*setting))
        }
        Remark::GroupAlike => {
            "the group drives just as the other cars do. Set it apart, as with group_p, group_vmax or group_rules."
                .into()
        }
        Remark::StartIsForgotten => {
            "density and vehicles only say how an open road starts. To vary its traffic, vary inflow.".into()
        }
        Remark::SharedSeeds { shared, repeats } => format!(
            "repeats run on consecutive seeds, so rows of neighbouring seeds share up to {shared} of their {repeats} \
             runs. For independent rows, space the seeds {repeats} apart, as in --seed 1:{}:{repeats}.",
            2 * repeats + 1
        ),
        Remark::FirstThingOnly { number, things } => {
            format!("{} changes only the first of the {things} {}s.", number.name(), number.thing().key())
        }
        Remark::NestedRepeats => "a row with more repeats includes the runs of those with fewer.".into(),
    }
}
