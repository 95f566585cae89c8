//! The random stream. Stored links depend on every bit of it: see `docs/formats.md`.
//!
//! A draw is a function of seed, step, purpose and vehicle, with no state. So any data layout
//! gives the same run, rewinding needs no generator, and compared roads share their luck.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

use super::kernel::Quad;

/// Draws are whole numbers below this.
pub const DRAW_RANGE: i32 = 1 << 30;

#[derive(Clone, Copy)]
pub(super) enum Purpose {
    Dawdle = 0,
    /// The left lane's own motion sub-step, so that a vehicle moved twice draws twice.
    DawdleLeft = 1,
    ChangeLane = 2,
    FirstOnRight = 3,
    FirstOnLeft = 4,
    Placement = 5,
    LiveChange = 6,
    /// Between two lanes that are equally good.
    Side = 7,
}

/// SplitMix64's output function.
fn mix(value: u64) -> u64 {
    let z = value.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let z = (z ^ (z >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    z ^ (z >> 31)
}

/// A draw below this happens with the given probability.
pub(super) fn threshold(probability: f64) -> i32 {
    (probability * f64::from(DRAW_RANGE) + 0.5) as i32
}

fn scale(bits: u64, bound: usize) -> usize {
    (((bits >> 32) * bound as u64) >> 32) as usize
}

/// The randomness of one purpose in one step.
#[derive(Clone, Copy)]
pub(super) struct Dice(u64);

impl Dice {
    pub fn new(seed: u64, step: u64, purpose: Purpose) -> Self {
        Self(mix(mix(seed).wrapping_add(step.wrapping_mul(8)).wrapping_add(purpose as u64)))
    }

    /// One draw for each vehicle id. The multiplier is new in every step, so no two ids stay related.
    #[inline(always)]
    pub fn draws(self, ids: Quad) -> Quad {
        let spread = (ids * Quad::splat(self.0 as i32 | 1) + Quad::splat((self.0 >> 32) as i32)).cast_unsigned();
        let mixed = (spread ^ (spread >> 16u32)).cast_signed() * Quad::splat(0x7feb_352d);
        (mixed.cast_unsigned() >> 2u32).cast_signed()
    }

    /// For one vehicle, or one line outside an open road.
    pub fn happens(self, id: u32, probability: f64) -> bool {
        self.draws(Quad::splat(id as i32)).to_array()[0] < threshold(probability)
    }

    /// Further randomness for the same purpose. A step has room for eight purposes, and all are taken.
    pub fn again(self) -> Self {
        Self(mix(self.0))
    }

    pub fn below(self, bound: usize) -> usize {
        scale(self.0, bound)
    }

    pub fn picker(self) -> Picker {
        Picker(Xoshiro256PlusPlus::seed_from_u64(self.0))
    }
}

/// Chooses cells and vehicles. It uses raw bits only, as `rand` may change its sampling methods.
pub(super) struct Picker(Xoshiro256PlusPlus);

impl Picker {
    /// `count` different numbers below `bound`, in rising order (selection sampling).
    pub fn choose(&mut self, count: usize, bound: usize) -> Vec<usize> {
        let mut chosen = Vec::with_capacity(count);
        for candidate in 0..bound {
            if chosen.len() == count {
                break;
            }
            if scale(self.0.next_u64(), bound - candidate) < count - chosen.len() {
                chosen.push(candidate);
            }
        }
        chosen
    }
}
