//! The columns of a road's detectors.

use super::{Row, number};
use crate::measure::detectors::Counts;
use crate::scenario::{DriverKind, Scenario};

impl Row {
    /// Detectors are numbered from 1 in the order given, and lanes from 0 as everywhere. All rows of a file
    /// have columns for the same number of `lanes`.
    pub fn with_detectors(mut self, scenario: &Scenario, lanes: u32, detectors: &[Counts]) -> Self {
        for (name, counts) in (1..).map(|position| format!("detector{position}")).zip(detectors) {
            self = self
                .with(&format!("{name}_flow"), number(Some(counts.flow(scenario.lanes))))
                .with(&format!("{name}_speed"), number(counts.total().mean_speed()))
                .with(&format!("{name}_density"), number(counts.density(scenario.lanes)));
            for lane in 0..lanes as usize {
                for kind in DriverKind::SIZES {
                    let passed = counts.of_kind(lane, kind);
                    let kind = kind.name();
                    self = self
                        .with(&format!("{name}_lane{lane}_{kind}s"), passed.vehicles)
                        .with(&format!("{name}_lane{lane}_{kind}_speed"), number(passed.mean_speed()));
                }
            }
        }
        self
    }
}
