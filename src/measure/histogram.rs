//! Counts of whole numbers: one bin for each up to 15, then two bins for each doubling.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Histogram(Vec<u64>);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bin {
    /// The first and last value that fall into it.
    pub from: u64,
    pub to: u64,
    pub count: u64,
}

const SINGLES: usize = 16;

fn first_value(bin: usize) -> u64 {
    match bin.checked_sub(SINGLES) {
        None => bin as u64,
        Some(beyond) => (16 + 8 * (beyond as u64 % 2)) << (beyond / 2),
    }
}

/// Adds `other` to `counts` place by place.
pub(super) fn add_counts(counts: &mut Vec<u64>, other: &[u64]) {
    counts.resize(counts.len().max(other.len()), 0);
    counts.iter_mut().zip(other).for_each(|(count, more)| *count += more);
}

impl Histogram {
    pub fn record(&mut self, value: u32) {
        let bin = match value.checked_ilog2() {
            Some(power @ 4..) => SINGLES + 2 * (power as usize - 4) + (value >> (power - 1) & 1) as usize,
            _ => value as usize,
        };
        self.0.resize(self.0.len().max(bin + 1), 0);
        self.0[bin] += 1;
    }

    pub fn add(&mut self, other: &Self) {
        add_counts(&mut self.0, &other.0);
    }

    pub(super) fn bytes(&self) -> usize {
        self.0.capacity() * size_of::<u64>()
    }

    pub fn total(&self) -> u64 {
        self.0.iter().sum()
    }

    /// The bins that are not empty.
    pub fn bins(&self) -> impl Iterator<Item = Bin> + '_ {
        let counted = self.0.iter().enumerate().filter(|&(_, &count)| count > 0);
        counted.map(|(bin, &count)| Bin { from: first_value(bin), to: first_value(bin + 1) - 1, count })
    }
}
