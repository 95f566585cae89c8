//! Cuts a rule into tokens. It takes every usual spelling of a sign, and never fails: the parser judges the rest.

use std::ops::Range;

use super::{Comparison, Word};
use crate::scenario::number::{is_dash, is_invisible};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Word(Word),
    UnknownWord,
    /// Digits, perhaps with a decimal point or a per cent sign.
    Figure,
    Compare(Comparison),
    Plus,
    Minus,
    Times,
    Open,
    Close,
    Comma,
    Stray,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    /// In characters.
    pub place: Range<usize>,
    pub text: String,
}

/// The sign that begins with these two characters, and how many of them it takes.
fn sign(first: char, second: char) -> (Kind, usize) {
    use Comparison::*;
    match (first, second) {
        ('<', '=') | ('=', '<') => (Kind::Compare(AtMost), 2),
        ('>', '=') | ('=', '>') => (Kind::Compare(AtLeast), 2),
        ('!', '=') | ('<', '>') => (Kind::Compare(Unequal), 2),
        ('=', '=') => (Kind::Compare(Equal), 2),
        ('&', '&') => (Kind::Word(Word::And), 2),
        ('|', '|') => (Kind::Word(Word::Or), 2),
        ('<', _) => (Kind::Compare(Below), 1),
        ('>', _) => (Kind::Compare(Above), 1),
        ('≤' | '⩽', _) => (Kind::Compare(AtMost), 1),
        ('≥' | '⩾', _) => (Kind::Compare(AtLeast), 1),
        ('≠', _) => (Kind::Compare(Unequal), 1),
        ('=', _) => (Kind::Compare(Equal), 1),
        ('&' | '∧', _) => (Kind::Word(Word::And), 1),
        ('|' | '∨', _) => (Kind::Word(Word::Or), 1),
        ('!' | '¬', _) => (Kind::Word(Word::Not), 1),
        ('+', _) => (Kind::Plus, 1),
        ('*' | '×' | '·' | '⋅', _) => (Kind::Times, 1),
        ('(', _) => (Kind::Open, 1),
        (')', _) => (Kind::Close, 1),
        (',' | ';', _) => (Kind::Comma, 1),
        (dash, _) if is_dash(dash) => (Kind::Minus, 1),
        _ => (Kind::Stray, 1),
    }
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || is_invisible(c) || "\"'“”„‘’`".contains(c)
}

pub fn tokens(text: &str) -> Vec<Token> {
    let characters: Vec<char> = text.chars().collect();
    let mut found = Vec::new();
    let mut at = 0;
    while let Some(&first) = characters.get(at) {
        let run = |belongs: fn(char) -> bool| characters[at..].iter().take_while(|&&c| belongs(c)).count();
        let (kind, count) = match first {
            _ if is_blank(first) => {
                at += 1;
                continue;
            }
            '0'..='9' | '.' => (Kind::Figure, run(|c| matches!(c, '0'..='9' | '.' | '%'))),
            'a'..='z' | 'A'..='Z' | '_' => (
                Kind::UnknownWord,
                run(|c| matches!(c, 'a'..='z' | 'A'..='Z' | '0'..='9' | '_' | 'ß'..='ö' | 'ø'..='ÿ')),
            ),
            _ => sign(first, characters.get(at + 1).copied().unwrap_or(' ')),
        };
        let text: String = characters[at..at + count].iter().collect();
        found.push(Token { kind: Word::named(&text).map_or(kind, Kind::Word), place: at..at + count, text });
        at += count;
    }
    found
}

impl Kind {
    pub fn ends_a_value(self) -> bool {
        use super::WordClass::{Number, Truth};
        matches!(self, Self::Figure | Self::Close | Self::UnknownWord)
            || matches!(self, Self::Word(word) if matches!(word.class(), Number | Truth))
    }

    pub fn begins_a_value(self) -> bool {
        matches!(self, Self::Figure | Self::Open | Self::UnknownWord)
            || matches!(self, Self::Word(word) if word.class() != super::WordClass::Logic)
    }
}
