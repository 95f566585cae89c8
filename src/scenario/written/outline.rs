//! A rule as its conditions, for those who switch them on and off or ask a driver about each.

use serde::Serialize;

use super::{Comparison, Node, Op, Word};

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Condition {
    pub text: String,
    pub form: Form,
    pub parts: Vec<Condition>,
    /// For one driver, if one was asked.
    pub outcome: Option<Outcome>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Form {
    All,
    Any,
    Not,
    Word {
        word: Word,
    },
    Chance {
        share: f64,
    },
    /// The right side is `right`, which may be empty, plus `margin`.
    Compare {
        left: String,
        comparison: Comparison,
        right: String,
        margin: i32,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Outcome {
    pub holds: bool,
    /// The two sides of a comparison.
    pub sides: Option<[f64; 2]>,
}

fn signed_whole(node: &Node) -> Option<i32> {
    match node.op {
        Op::Whole(value) => value.try_into().ok(),
        Op::Negated | Op::Subtracted => Some(-signed_whole(&node.parts[0])?),
        _ => None,
    }
}

/// A number without the whole number that ends it, and that number.
fn with_margin(node: &Node) -> (String, i32) {
    let last = node.parts.split_last().filter(|_| node.op == Op::Sum);
    match (signed_whole(node), last.and_then(|(last, rest)| Some((signed_whole(last)?, rest)))) {
        (Some(value), _) => (String::new(), value),
        (_, Some((margin, rest))) => (Node { op: Op::Sum, parts: rest.to_vec() }.to_string(), margin),
        _ => (node.to_string(), 0),
    }
}

impl Condition {
    /// `truth` must be one. `outcome_of` is asked about it and about each of its conditions.
    pub fn of(truth: &Node, outcome_of: &dyn Fn(&Node) -> Option<Outcome>) -> Self {
        let form = match truth.op {
            Op::Brackets => return Self::of(&truth.parts[0], outcome_of),
            Op::Word(word) => Form::Word { word },
            Op::Chance { share, .. } => Form::Chance { share },
            Op::Compare(comparison) => {
                let (right, margin) = with_margin(&truth.parts[1]);
                Form::Compare { left: truth.parts[0].to_string(), comparison, right, margin }
            }
            Op::Not => Form::Not,
            Op::Any => Form::Any,
            _ => Form::All,
        };
        let parts = truth.parts.iter().filter(|part| part.is_truth()).map(|part| Self::of(part, outcome_of));
        Self { text: truth.to_string(), form, parts: parts.collect(), outcome: outcome_of(truth) }
    }
}
