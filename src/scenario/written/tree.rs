//! A parsed rule, and its plain spelling.

use std::fmt;

use serde::Serialize;

use super::{Word, WordClass};
use crate::scenario::keys::{HIGHEST_SPEED, LONGEST_RING};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub enum Comparison {
    #[serde(rename = "<")]
    Below,
    #[serde(rename = "<=")]
    AtMost,
    #[serde(rename = "==")]
    Equal,
    #[serde(rename = "!=")]
    Unequal,
    #[serde(rename = ">=")]
    AtLeast,
    #[serde(rename = ">")]
    Above,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Op {
    Whole(i64),
    Word(Word),
    /// Each chance of a rule has a draw of its own, numbered by its turn in the text.
    Chance {
        share: f64,
        turn: u32,
    },
    Brackets,
    Negated,
    /// A later part of a sum.
    Subtracted,
    Sum,
    Product,
    Min,
    Max,
    Compare(Comparison),
    Not,
    All,
    Any,
}

/// A chain such as `a + b + c` is one node, so that a tree is only as deep as its text is nested.
#[derive(Clone, Debug, PartialEq)]
pub struct Node {
    pub op: Op,
    pub parts: Vec<Node>,
}

impl Node {
    pub fn is_truth(&self) -> bool {
        match self.op {
            Op::Word(word) => word.class() == WordClass::Truth,
            Op::Brackets => self.parts[0].is_truth(),
            other => matches!(other, Op::Chance { .. } | Op::Compare(_) | Op::Not | Op::All | Op::Any),
        }
    }

    /// No value on the way to this node's is larger in size, on any ring and up to this step.
    pub(super) fn bound(&self, step: f64) -> f64 {
        let parts = self.parts.iter().map(|part| part.bound(step).max(1.0));
        match self.op {
            Op::Whole(value) => value as f64,
            Op::Word(Word::Step) => step,
            Op::Word(Word::Gap | Word::GapOther | Word::GapBack) => LONGEST_RING.into(),
            Op::Word(_) => HIGHEST_SPEED.into(),
            Op::Sum => parts.sum(),
            Op::Product => parts.product(),
            _ => parts.fold(1.0, f64::max),
        }
    }

    pub fn reads(&self, word: Word) -> bool {
        self.op == Op::Word(word) || self.parts.iter().any(|part| part.reads(word))
    }
}

impl fmt::Display for Node {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (before, between, after) = match self.op {
            Op::Whole(value) => return write!(out, "{value}"),
            Op::Word(word) => return out.write_str(word.name()),
            Op::Chance { share, .. } => return write!(out, "chance({share})"),
            Op::Brackets => ("(", "", ")"),
            Op::Negated => ("-", "", ""),
            Op::Subtracted => ("", "", ""),
            Op::Sum => ("", " + ", ""),
            Op::Product => ("", " * ", ""),
            Op::Min => ("min(", ", ", ")"),
            Op::Max => ("max(", ", ", ")"),
            Op::Compare(comparison) => ("", [" < ", " <= ", " == ", " != ", " >= ", " > "][comparison as usize], ""),
            Op::Not => ("not ", "", ""),
            Op::All => ("", " and ", ""),
            Op::Any => ("", " or ", ""),
        };
        for (position, part) in self.parts.iter().enumerate() {
            let between = if part.op == Op::Subtracted { " - " } else { between };
            write!(out, "{}{part}", if position == 0 { before } else { between })?;
        }
        out.write_str(after)
    }
}
