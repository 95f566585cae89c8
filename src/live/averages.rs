//! Running averages over about the later half of the time since the last change, which drops the transient.

use std::rc::Rc;

use crate::measure::estimate::Estimate;
use crate::measure::metric::Metric;
use crate::measure::settling::{Settling, is_drifting, needs_more_runs};
use crate::measure::tally::{Count, Tally};
use crate::scenario::Scenario;

const BLOCKS: usize = 32;
/// Half of them are averaged, and jams take some hundred steps to come and go.
const STEPS_TO_SETTLE: u64 = 1024;

/// When the blocks are full, neighbours merge and blocks become twice as long.
#[derive(Clone, Default)]
pub struct Averages {
    /// Shared by all the snapshots between two full blocks.
    full: Rc<Vec<Tally>>,
    filling: Tally,
    doublings: u32,
    pub steps: u64,
    /// Once true it stays so, until a change restarts everything.
    has_calmed: bool,
}

impl Averages {
    pub fn add(&mut self, step: &Tally, scenario: &Scenario) {
        self.filling = Tally::total([&self.filling, step]);
        self.steps += 1;
        if self.filling[Count::Steps] < 1 << self.doublings {
            return;
        }
        let full = Rc::make_mut(&mut self.full);
        full.push(std::mem::take(&mut self.filling));
        if full.len() == BLOCKS {
            *full = full.chunks(2).map(Tally::total).collect();
            self.doublings += 1;
        }
        // Platoons take longer to form on a longer ring, however calm the flow looks meanwhile.
        let is_old_enough = self.steps >= u64::from(scenario.length).clamp(STEPS_TO_SETTLE, 5000);
        self.has_calmed |= is_old_enough && !is_drifting(&self.full[self.full.len() / 2..], scenario.longest_cycle());
    }

    fn later_blocks(&self) -> &[Tally] {
        &self.full[self.full.len() / 2..]
    }

    /// With an error only once it has settled: before that, none can be known.
    pub fn estimates(&self, metrics: impl Iterator<Item = Metric>, settling: Settling) -> Vec<(Metric, Estimate)> {
        let total = Tally::total(self.later_blocks().iter().chain([&self.filling]));
        let fours: Vec<Tally> = self.later_blocks().chunks(4).map(Tally::total).collect();
        let estimate = |metric: Metric| {
            let from_blocks =
                (settling == Settling::Settled).then(|| Estimate::of(metric, self.later_blocks(), &fours)).flatten();
            (metric, Estimate { mean: metric.of(&total), error: from_blocks.and_then(|estimate| estimate.error) })
        };
        metrics.map(estimate).collect()
    }

    pub fn settling(&self, scenario: &Scenario) -> Settling {
        match self.has_calmed {
            false => Settling::Drifting,
            true if needs_more_runs(scenario, &Tally::total(self.later_blocks()), 1) => Settling::TooFewRuns,
            true => Settling::Settled,
        }
    }

    /// The blocks are counted where they are first held.
    pub fn bytes_beyond(&self, earlier: &Self) -> usize {
        if Rc::ptr_eq(&self.full, &earlier.full) { 0 } else { self.full.capacity() * size_of::<Tally>() }
    }
}
