//! A written rule inside a link, where its `+`, `&`, `=` and brackets have other meanings too.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use super::written::tokens::{Kind, tokens};
use super::written::{MOST_CHARACTERS, Word, WrittenRule};

const ENCODED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'_').remove(b'.').remove(b'-');

pub(super) fn is_rule_key(key: &str) -> bool {
    matches!(key.rsplit('.').next(), Some("to_left" | "to_right" | "group_to_left" | "group_to_right"))
}

/// A clean value as a link has it.
pub(super) fn encoded(key: &str, value: &str) -> String {
    if is_rule_key(key) { utf8_percent_encode(value, ENCODED).to_string() } else { value.to_owned() }
}

/// Whether the `&` or `&&` before this piece means "and", rather than that a new key begins.
pub(super) fn continues_rule(piece: &str, is_doubled: bool) -> bool {
    let Some((key, value)) = piece.split_once('=') else { return true };
    let key = key.trim_matches([' ', '+']);
    let is_word = Word::named(key).is_some();
    let is_also_a_key = matches!(Word::named(key), Some(Word::V | Word::Vmax | Word::Step)) && !is_doubled;
    key.contains(|c: char| !c.is_ascii() || "<>!(|*+".contains(c))
        || value.starts_with('=')
        || (is_word && !is_also_a_key)
}

/// Web forms write a space as `+`. It is a plus sign only between two values.
fn with_spaces(text: &str) -> String {
    let found = tokens(text);
    let mut spaced = String::new();
    let mut last = None;
    let mut has_plus = false;
    for token in &found {
        if token.kind == Kind::Plus {
            has_plus = true;
            continue;
        }
        let is_sum = has_plus && last.is_some_and(Kind::ends_a_value) && token.kind.begins_a_value();
        spaced += if is_sum {
            "+"
        } else if has_plus {
            " "
        } else {
            ""
        };
        spaced += &token.text;
        last = Some(token.kind);
        has_plus = false;
    }
    spaced
}

/// The first reading that is a rule. If none is, the likeliest one, for its mistake to be named.
pub(super) fn recovered(unwrapped: &str, with_breaks: Option<&str>) -> String {
    let mut readings = Vec::new();
    for text in [Some(unwrapped), with_breaks].into_iter().flatten() {
        readings.push(text.to_owned());
        if !text.contains(' ') && text.len() <= 4 * MOST_CHARACTERS {
            readings.push(with_spaces(text));
        }
    }
    let valid = readings.iter().position(|text| WrittenRule::parse("", text).is_ok());
    readings.swap_remove(valid.unwrap_or(readings.len() - 1))
}
