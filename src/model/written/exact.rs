//! A rule for one driver, in 64 bits. A result beyond them stays at the largest or the smallest number.

use super::RuleInputs;
use crate::model::random::threshold;
use crate::scenario::written::{Comparison, Node, Op, Outcome, Word};

impl RuleInputs {
    /// A truth is 0 where it fails.
    fn value(&self, node: &Node, driver: usize) -> i64 {
        let mut parts = node.parts.iter().map(|part| self.value(part, driver));
        let join: fn(i64, i64) -> i64 = match node.op {
            Op::Whole(value) => return value,
            Op::Word(Word::Step) => return self.step as i64,
            Op::Word(word) => return self.columns[word as usize][driver / 4].get().to_array()[driver % 4].into(),
            Op::Chance { share, turn } => {
                return (self.dice_of(turn).draws(self.ids[driver / 4].get()).to_array()[driver % 4]
                    < threshold(share))
                .into();
            }
            Op::Compare(_) => return self.outcome(node, driver).holds.into(),
            Op::Not | Op::All | Op::Any => {
                let holds = if node.op == Op::All { parts.all(|part| part != 0) } else { parts.any(|part| part != 0) };
                return (holds != (node.op == Op::Not)).into();
            }
            Op::Negated | Op::Subtracted => return parts.fold(0, i64::saturating_sub),
            Op::Sum | Op::Brackets => i64::saturating_add,
            Op::Product => i64::saturating_mul,
            Op::Min => i64::min,
            Op::Max => i64::max,
        };
        parts.reduce(join).unwrap_or_default()
    }

    pub(super) fn outcome(&self, truth: &Node, driver: usize) -> Outcome {
        let Op::Compare(comparison) = truth.op else {
            return Outcome { holds: self.value(truth, driver) != 0, sides: None };
        };
        let left = self.value(&truth.parts[0], driver);
        let right = self.value(&truth.parts[1], driver);
        let holds = match comparison {
            Comparison::Below => left < right,
            Comparison::AtMost => left <= right,
            Comparison::Equal => left == right,
            Comparison::Unequal => left != right,
            Comparison::AtLeast => left >= right,
            Comparison::Above => left > right,
        };
        Outcome { holds, sides: Some([left as f64, right as f64]) }
    }
}
