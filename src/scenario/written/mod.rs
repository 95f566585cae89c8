//! Lane-change rules as text. A rule is parsed into a tree, and is never run as anything else.

mod outline;
mod parser;
pub mod tokens;
mod tree;
mod words;

use std::sync::{Arc, LazyLock};

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{InputError, Problem, RuleFlaw, Scenario};
pub use outline::{Condition, Form, Outcome};
pub use tree::{Comparison, Node, Op};
pub use words::{Word, WordClass};

pub const MOST_CHARACTERS: usize = 2000;
pub const MOST_LEVELS: usize = 32;

/// What `rules=custom` runs without a `to_left`. Stored links depend on it.
pub const SYMMETRIC: &str = "gap < hope and gap_other > gap and gap_back >= vmax";

/// How the vehicles move under a written rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum WrittenMotion {
    Parallel,
    Anticipating,
    Sequential,
}

impl WrittenMotion {
    pub const ALL: [Self; 3] = [Self::Parallel, Self::Anticipating, Self::Sequential];
}

#[derive(Debug)]
struct Parsed {
    text: String,
    tree: Node,
    narrow_steps: u64,
}

/// A valid rule. Every remembered step has a copy, so copies share it.
#[derive(Clone, Debug)]
pub struct WrittenRule(Arc<Parsed>);

impl WrittenRule {
    /// `key` is for the message.
    pub fn parse(key: &str, text: &str) -> Result<Self, InputError> {
        let tree = parser::parse(text).map_err(|mistake| mistake.refusal(key, text))?;
        // Spaces and words in place of signs can take a rule over the limit. It then stays as it was typed.
        let spelled_out = Some(tree.to_string()).filter(|clean| clean.len() <= MOST_CHARACTERS);
        let text = spelled_out.unwrap_or_else(|| text.split_whitespace().collect::<Vec<_>>().join(" "));
        let fits = |steps: &u64| tree.bound(*steps as f64) <= i32::MAX.into();
        let narrow_steps = [u64::MAX, 1 << 24].into_iter().find(fits).unwrap_or(0);
        Ok(Self(Arc::new(Parsed { text, tree, narrow_steps })))
    }

    /// On one line, in the plain spelling.
    pub fn text(&self) -> &str {
        &self.0.text
    }

    /// Whether all its arithmetic in this step is sure to fit into 32 bits.
    pub fn is_narrow_at(&self, step: u64) -> bool {
        step < self.0.narrow_steps
    }

    pub fn tree(&self) -> &Node {
        &self.0.tree
    }
}

impl PartialEq for WrittenRule {
    fn eq(&self, other: &Self) -> bool {
        self.text() == other.text()
    }
}

impl Serialize for WrittenRule {
    fn serialize<Out: Serializer>(&self, out: Out) -> Result<Out::Ok, Out::Error> {
        out.serialize_str(self.text())
    }
}

impl<'de> Deserialize<'de> for WrittenRule {
    fn deserialize<In: Deserializer<'de>>(input: In) -> Result<Self, In::Error> {
        Self::parse("", &String::deserialize(input)?).map_err(|_| serde::de::Error::custom("not a rule"))
    }
}

/// A flaw, and the characters that it is about.
struct Mistake(RuleFlaw, std::ops::Range<usize>);

impl Mistake {
    fn refusal(self, key: &str, text: &str) -> InputError {
        let Self(flaw, place) = self;
        let found = super::error::excerpt(&text.chars().skip(place.start).take(place.len()).collect::<String>());
        Problem::BadRule { key: key.to_owned(), flaw, from: place.start, to: place.end, found }.into()
    }
}

impl Scenario {
    pub fn has_written_rule(&self) -> bool {
        self.to_left.is_some() || self.to_right.is_some()
    }

    /// The written rule for a move to the left, or for one to the right.
    pub fn written_rule(&self, to_left: bool) -> &WrittenRule {
        static DEFAULT: LazyLock<WrittenRule> =
            LazyLock::new(|| WrittenRule::parse("", SYMMETRIC).expect("the default rule is valid"));
        self.to_right.as_ref().filter(|_| !to_left).or(self.to_left.as_ref()).unwrap_or_else(|| &DEFAULT)
    }
}
