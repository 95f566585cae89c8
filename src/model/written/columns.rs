//! A rule for a block of drivers at once, in 32 bits. The tree is walked once a block, so the walk costs little.

use super::{Column, GROUPS, RuleInputs};
use crate::model::kernel::Quad;
use crate::model::random::threshold;
use crate::scenario::written::{Comparison, Node, Op};

pub(super) fn bits(truths: &Column) -> u64 {
    truths.iter().rev().fold(0, |bits, quad| bits << 4 | u64::from(quad.get().to_bitmask()))
}

/// `result` may be one of the two.
#[inline(always)]
fn join(result: &Column, [one, other]: [&Column; 2], join: impl Fn(Quad, Quad) -> Quad) {
    for slot in 0..GROUPS {
        result[slot].set(join(one[slot].get(), other[slot].get()));
    }
}

impl RuleInputs {
    /// The values of a node: those that are at hand for a word, or else worked out in `room`.
    #[inline(always)]
    pub(super) fn column<'a>(&'a self, node: &Node, room: &'a Column) -> &'a Column {
        if let Op::Word(word) = node.op {
            return &self.columns[word as usize];
        }
        self.work_out(node, room);
        room
    }

    fn work_out(&self, node: &Node, result: &Column) {
        let mut so_far = node.parts.first().map_or(&self.ids, |first| self.column(first, result));
        match node.op {
            Op::Whole(value) => join(result, [so_far; 2], |_, _| Quad::splat(value as i32)),
            Op::Chance { share, turn } => {
                let dice = self.dice_of(turn);
                let below = Quad::splat(threshold(share));
                join(result, [&self.ids; 2], |ids, _| dice.draws(ids).simd_lt(below));
            }
            Op::Negated | Op::Subtracted => join(result, [so_far; 2], |part, _| -part),
            Op::Not => join(result, [so_far; 2], |part, _| !part),
            Op::Brackets => join(result, [so_far; 2], |part, _| part),
            _ => {}
        }
        for part in node.parts.iter().skip(1) {
            let room;
            let both = if let Op::Word(word) = part.op {
                [so_far, &self.columns[word as usize]]
            } else {
                room = Column::default();
                [so_far, self.column(part, &room)]
            };
            match node.op {
                Op::Compare(Comparison::Below) => join(result, both, |a, b| a.simd_lt(b)),
                Op::Compare(Comparison::AtMost) => join(result, both, |a, b| !a.simd_gt(b)),
                Op::Compare(Comparison::Equal) => join(result, both, |a, b| a.simd_eq(b)),
                Op::Compare(Comparison::Unequal) => join(result, both, |a, b| !a.simd_eq(b)),
                Op::Compare(Comparison::AtLeast) => join(result, both, |a, b| !a.simd_lt(b)),
                Op::Compare(Comparison::Above) => join(result, both, |a, b| a.simd_gt(b)),
                Op::Product => join(result, both, |a, b| a * b),
                Op::Min => join(result, both, Quad::min),
                Op::Max => join(result, both, Quad::max),
                Op::All => join(result, both, |a, b| a & b),
                Op::Any => join(result, both, |a, b| a | b),
                _ => join(result, both, |a, b| a + b),
            }
            so_far = result;
        }
    }
}
