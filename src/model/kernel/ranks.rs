//! Finds every vehicle's neighbours on the other lane of a neighbouring pair, by
//! merging both lanes, four against four, without a branch.

use std::hint::select_unpredictable;

use super::{Crossing, Group, Lane, Quad, load, store};
use crate::model::vehicle::word;

/// For each vehicle of each lane, how many vehicles of the other lane are in earlier cells.
#[derive(Clone, Default)]
pub(in crate::model) struct Ranks([Vec<i32>; 2]);

/// The words of the vehicles on the other lane. One in the cell alongside counts as ahead, at a gap of −1.
#[derive(Clone, Copy)]
pub(in crate::model) struct Neighbours {
    pub behind: Quad,
    pub ahead: Quad,
}

impl Neighbours {
    /// By binary search, for one vehicle.
    pub fn of(packed: i32, other: &Lane) -> Self {
        let slot = other.first + other.words().partition_point(|&word| word < packed & !word::BELOW_CELL);
        Self { behind: Quad::splat(other.words[slot - 1]), ahead: Quad::splat(other.words[slot]) }
    }

    /// From four pairs of words that lie side by side in memory.
    #[inline(always)]
    fn from_pairs(pairs: [i64; 4]) -> Self {
        use wide::i64x2;
        let even: Quad = bytemuck::cast(i64x2::from_array([pairs[0], pairs[2]]));
        let odd: Quad = bytemuck::cast(i64x2::from_array([pairs[1], pairs[3]]));
        let low: i64x2 = bytemuck::cast(even.interleave_low(odd));
        let high: i64x2 = bytemuck::cast(even.interleave_high(odd));
        Self { behind: bytemuck::cast(low.interleave_low(high)), ahead: bytemuck::cast(low.interleave_high(high)) }
    }
}

/// A survey asks about this many vehicles before it lists any. Blocks start at multiples of it.
pub(in crate::model) const BLOCK: usize = 64;

/// Decides who crosses. A vehicle does if it passes both methods.
pub(in crate::model) trait Decider {
    fn decide_group(&self, group: Group, neighbours: Neighbours) -> Quad;

    /// Comes after the `groups` of a block have been decided. It has a bit for each vehicle, the first one lowest.
    #[inline(always)]
    fn decide_block(&self, _groups: usize) -> u64 {
        u64::MAX
    }
}

impl<Decide: Fn(Group, Neighbours) -> Quad> Decider for Decide {
    #[inline(always)]
    fn decide_group(&self, group: Group, neighbours: Neighbours) -> Quad {
        self(group, neighbours)
    }
}

/// For each of `own`, minus the number of `others` in earlier cells.
#[inline(always)]
fn minus_earlier(own: Quad, others: [Quad; 4]) -> Quad {
    let cells = own & !Quad::splat(word::BELOW_CELL);
    let [a, b, c, d] = four!(|k| cells.simd_gt(others[k]));
    (a + b) + (c + d)
}

impl Ranks {
    pub fn new(capacity: usize) -> Self {
        Self([0, 1].map(|_| vec![0; capacity + 4]))
    }

    #[inline(never)]
    pub fn merge(&mut self, [right, left]: [&Lane; 2]) {
        let [right_ranks, left_ranks] = self.0.each_mut().map(|ranks| &mut ranks[..]);
        assert!(right.len() + 4 <= right_ranks.len() && left.len() + 4 <= left_ranks.len());
        let rights = &right.words[right.first..];
        let lefts = &left.words[left.first..];
        let mut at_right = 0;
        let mut at_left = 0;
        let [mut right_rank, mut left_rank, mut rights_done, mut lefts_done] = [Quad::ZERO; 4];
        right_ranks[..4].fill(0);
        left_ranks[..4].fill(0);
        let mut right_end = rights[3];
        let mut left_end = lefts[3];
        while at_right < right.len() && at_left < left.len() {
            // SAFETY: both positions are below their counts. Ghosts fill up a last group, and so do the ranks.
            let right_ends_first = unsafe {
                let each_right = four!(|k| Quad::splat(*rights.as_ptr().add(at_right).add(k)));
                let each_left = four!(|k| Quad::splat(*lefts.as_ptr().add(at_left).add(k)));
                right_rank -= minus_earlier(load(rights, at_right), each_left);
                left_rank -= minus_earlier(load(lefts, at_left), each_right);
                store(right_ranks, at_right, right_rank);
                store(left_ranks, at_left, left_rank);
                each_left[3].simd_gt(each_right[3])
            };
            // The group that ends first has met all it can, and the next one starts from the groups done.
            right_rank = right_ends_first.bitselect(lefts_done, right_rank);
            left_rank = right_ends_first.bitselect(left_rank, rights_done);
            rights_done += right_ends_first & Quad::splat(4);
            lefts_done += !right_ends_first & Quad::splat(4);
            // Both next ends are fetched ahead, which takes the loads off the loop's critical path.
            // SAFETY: the slack is longer than two groups.
            let [next_right, next_left] =
                unsafe { [*rights.as_ptr().add(at_right).add(7), *lefts.as_ptr().add(at_left).add(7)] };
            let advances = left_end > right_end;
            right_end = select_unpredictable(advances, next_right, right_end);
            left_end = select_unpredictable(advances, left_end, next_left);
            let stride = 4 * usize::from(advances);
            at_right += stride;
            at_left = at_left + 4 - stride;
        }
        for (ranks, at, own, other) in [(right_ranks, at_right, right, left), (left_ranks, at_left, left, right)] {
            ranks.get_mut(at + 4..own.len() + 3).unwrap_or_default().fill(other.len() as i32);
        }
    }

    /// Asks `decider` about every vehicle on one side of the pair, and lists those that cross, by rising cell.
    /// The lanes must be as they were merged.
    #[inline(always)]
    pub fn survey(&self, lanes: [&Lane; 2], side: usize, crossings: &mut Vec<Crossing>, decider: impl Decider) {
        let own = lanes[side];
        let other = lanes[1 - side];
        let ranks = &self.0[side][..];
        assert!(own.len() + 4 <= ranks.len() && ranks.len() + 2 <= other.words.len() - other.first + 1);
        let words = &own.words[own.first..];
        let ids = &own.ids[own.first..];
        let others = &other.words[other.first - 1..];
        // Verdicts are gathered a block at a time, which saves a mispredicted branch per lane change.
        for base in (0..own.len()).step_by(BLOCK) {
            let asked = (own.len() - base).min(BLOCK);
            let mut at = base + asked.next_multiple_of(4);
            let mut verdicts = 0;
            while at > base {
                at -= 4;
                // SAFETY: `at` is below the count, so its group is within the slack. No rank is ever above the
                // length of its table, which was checked against the other lane just above.
                let (group, pairs) = unsafe {
                    let pairs = four!(|k| {
                        let rank = *ranks.as_ptr().add(at).add(k) as usize;
                        assert!(!super::IS_CHECKED || rank + 2 <= others.len());
                        others.as_ptr().add(rank).cast::<i64>().read_unaligned()
                    });
                    (Lane::group_in(words, ids, at), pairs)
                };
                verdicts =
                    verdicts << 4 | u64::from(decider.decide_group(group, Neighbours::from_pairs(pairs)).to_bitmask());
            }
            verdicts &= decider.decide_block(asked.div_ceil(4)) & (u64::MAX >> (BLOCK - asked));
            while verdicts != 0 {
                let index = base + verdicts.trailing_zeros() as usize;
                crossings.push(Crossing { index: index as u32, place: ranks[index] as u32 });
                verdicts &= verdicts - 1;
            }
        }
    }
}
