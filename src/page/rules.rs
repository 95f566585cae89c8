//! What the editor needs to know about a rule's text, and the texts to start from.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Answer, send, take};
use crate::scenario::written::tokens::{Kind, tokens};
use crate::scenario::written::{Condition, MOST_CHARACTERS, Word, WrittenRule};
use crate::scenario::{Problem, Scenario};

#[derive(Serialize, Tsify)]
pub struct RuleReading {
    spans: Vec<RuleSpan>,
    /// The plain spelling and the conditions of a valid rule, or else the problem.
    clean: Option<String>,
    outline: Option<Condition>,
    problem: Option<Problem>,
}

/// A word, known or not, or a figure. `from` and `to` count characters.
#[derive(Serialize, Tsify)]
struct RuleSpan {
    from: usize,
    to: usize,
    word: Option<Word>,
    is_figure: bool,
}

#[wasm_bindgen]
pub fn read_rule(text: &str) -> Answer<Ts<RuleReading>> {
    let shown: String = text.chars().take(MOST_CHARACTERS).collect();
    let spans = tokens(&shown).into_iter().filter_map(|token| {
        let word = if let Kind::Word(word) = token.kind { Some(word) } else { None };
        let span =
            RuleSpan { from: token.place.start, to: token.place.end, word, is_figure: token.kind == Kind::Figure };
        (word.is_some() || span.is_figure || token.kind == Kind::UnknownWord).then_some(span)
    });
    let parsed = WrittenRule::parse("", text);
    let rule = parsed.as_ref().ok();
    send(&RuleReading {
        spans: spans.collect(),
        clean: rule.map(|rule| rule.text().to_owned()),
        outline: rule.map(|rule| Condition::of(rule.tree(), &|_| None)),
        problem: parsed.as_ref().err().map(|error| error.problem().clone()),
    })
}

/// The same road with its built-in rule set as text, if it has one.
#[wasm_bindgen]
pub fn written_out(scenario: Ts<Scenario>) -> Answer<Option<Ts<Scenario>>> {
    take(&scenario)?.written_out().as_ref().map(send).transpose()
}
