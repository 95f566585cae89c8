//! Remarks on settings, for the command line and the package.

use crate::scenario::KEYS;
use crate::study::remarks::Remark;

pub fn remark(remark: &Remark) -> String {
    match remark {
        Remark::Unread { setting, readers } => {
            let key = KEYS.iter().find(|key| key.setting == *setting).map_or("", |key| key.name);
            let readers: Vec<&str> = readers.iter().map(|rules| rules.name()).collect();
            format!("{key} has no effect unless rules is {}.", readers.join(" or "))
        }
        Remark::SharedSeeds { shared, repeats } => format!(
            "repeats run on consecutive seeds, so rows of neighbouring seeds share up to {shared} of their {repeats} \
             runs. For independent rows, space the seeds {repeats} apart, as in --seed 1:{}:{repeats}.",
            2 * repeats + 1
        ),
        Remark::NestedRepeats => "a row with more repeats includes the runs of those with fewer.".into(),
    }
}
