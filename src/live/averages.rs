//! Running averages over about the later half of the time since the last change, which drops the transient.

use crate::measure::settling::is_drifting;
use crate::measure::tally::{Count, Tally};

const BLOCKS: usize = 12;

/// When the blocks are full, neighbours merge and blocks become twice as long.
#[derive(Clone, Copy, Default)]
pub struct Averages {
    blocks: [Tally; BLOCKS],
    full: usize,
    doublings: u32,
    pub steps: u64,
    /// Once true it stays so, until a change restarts everything.
    pub settled: bool,
}

impl Averages {
    pub fn add(&mut self, step: &Tally, length: u32) {
        let block = &mut self.blocks[self.full];
        *block = Tally::total([&*block, step]);
        self.steps += 1;
        if block[Count::Steps] < 1 << self.doublings {
            return;
        }
        self.full += 1;
        // Platoons take longer to form on a longer ring, however calm the flow looks meanwhile.
        self.settled |= self.steps >= u64::from(length / 2).clamp(200, 5000)
            && !is_drifting(&self.blocks[self.full / 2..self.full]);
        if self.full == BLOCKS {
            let old = self.blocks;
            self.blocks = std::array::from_fn(|block| Tally::total(old.iter().skip(2 * block).take(2)));
            (self.full, self.doublings) = (BLOCKS / 2, self.doublings + 1);
        }
    }

    pub fn recent(&self) -> Tally {
        Tally::total(&self.blocks[self.full / 2..=self.full])
    }
}
