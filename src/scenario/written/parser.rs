//! Recursive descent, from the loosest binding to the tightest: or, and, not, comparisons, sums, products.

use std::ops::Range;

use super::tokens::{Kind, Token, tokens};
use super::{Comparison, MOST_CHARACTERS, MOST_LEVELS, Mistake, Node, Op, Word, WordClass};
use crate::scenario::{RuleFlaw, number};

type Reading = Result<Node, Mistake>;
type Level = fn(&mut Parser) -> Reading;

struct Parser {
    tokens: Vec<Token>,
    at: usize,
    levels: usize,
    chances: u32,
}

pub(super) fn parse(text: &str) -> Reading {
    if text.chars().nth(MOST_CHARACTERS).is_some() {
        return Err(Mistake(RuleFlaw::TooLong { most: MOST_CHARACTERS }, MOST_CHARACTERS..text.chars().count()));
    }
    let mut parser = Parser { tokens: tokens(text), at: 0, levels: 0, chances: 0 };
    // Spreadsheets and speech teach people to begin so.
    parser.take(Kind::Compare(Comparison::Equal));
    parser.at += usize::from(parser.tokens.get(parser.at).is_some_and(|first| first.text.eq_ignore_ascii_case("if")));
    if parser.next().is_none() {
        return Err(Mistake(RuleFlaw::Empty, 0..text.chars().count()));
    }
    let start = parser.at;
    let tree = parser.alternatives()?;
    match parser.next() {
        None => parser.typed(tree, true, start),
        Some(Kind::Close) => Err(parser.here(RuleFlaw::Unopened)),
        Some(_) => Err(parser.here(RuleFlaw::MissingJoin)),
    }
}

fn leaf(op: Op) -> Node {
    Node { op, parts: Vec::new() }
}

impl Parser {
    fn next(&self) -> Option<Kind> {
        self.tokens.get(self.at).map(|token| token.kind)
    }

    fn take(&mut self, kind: Kind) -> bool {
        let is_next = self.next() == Some(kind);
        self.at += usize::from(is_next);
        is_next
    }

    /// The characters from a token to the last one that was read.
    fn since(&self, start: usize) -> Range<usize> {
        self.tokens[start].place.start..self.tokens[self.at - 1].place.end
    }

    /// A mistake at the next token. One that is no part of the language is a mistake of its own.
    fn here(&self, flaw: RuleFlaw) -> Mistake {
        let Some(Token { kind, place, text }) = self.tokens.get(self.at) else {
            return Mistake(RuleFlaw::Unfinished, self.since(self.at - 1));
        };
        let before = self.at.checked_sub(1).map(|at| &self.tokens[at]);
        // As in "gap back".
        if let Some(before) = before
            && let Some(nearest) = Word::named(&format!("{}_{text}", before.text))
        {
            return Mistake(RuleFlaw::UnknownWord { nearest }, before.place.start..place.end);
        }
        let flaw = match kind {
            Kind::UnknownWord => RuleFlaw::UnknownWord { nearest: Word::nearest(text) },
            Kind::Stray => RuleFlaw::Stray,
            _ => flaw,
        };
        Mistake(flaw, place.clone())
    }

    /// `node` was read from the token at `start` on.
    fn typed(&self, node: Node, as_truth: bool, start: usize) -> Reading {
        match self.next() {
            _ if node.is_truth() == as_truth => Ok(node),
            // What cut the node short is the real cause, as in "gap / 2 > v".
            Some(Kind::UnknownWord | Kind::Stray) => Err(self.here(RuleFlaw::Stray)),
            _ => Err(Mistake(if as_truth { RuleFlaw::NoTruth } else { RuleFlaw::NoNumber }, self.since(start))),
        }
    }

    fn read(&mut self, level: Level, as_truth: bool) -> Reading {
        let start = self.at;
        let node = level(self)?;
        self.typed(node, as_truth, start)
    }

    /// The token that opens the level has just been read.
    fn nested(&mut self, read: impl FnOnce(&mut Self) -> Reading) -> Reading {
        self.levels += 1;
        if self.levels > MOST_LEVELS {
            return Err(Mistake(RuleFlaw::TooDeep { most: MOST_LEVELS }, self.since(self.at - 1)));
        }
        let node = read(self);
        self.levels -= 1;
        node
    }

    /// One part alone, or several with any of `signs` between them.
    fn chain(&mut self, op: Op, signs: &[Kind], level: Level) -> Reading {
        let start = self.at;
        let as_truth = matches!(op, Op::All | Op::Any);
        let first = level(self)?;
        if !self.next().is_some_and(|next| signs.contains(&next)) {
            return Ok(first);
        }
        let mut parts = vec![self.typed(first, as_truth, start)?];
        while let Some(&sign) = signs.iter().find(|&&sign| self.next() == Some(sign)) {
            self.at += 1;
            let part = self.read(level, as_truth)?;
            parts.push(if sign == Kind::Minus { Node { op: Op::Subtracted, parts: vec![part] } } else { part });
        }
        Ok(Node { op, parts })
    }

    fn alternatives(&mut self) -> Reading {
        self.chain(Op::Any, &[Kind::Word(Word::Or)], Self::requirements)
    }

    fn requirements(&mut self) -> Reading {
        self.chain(Op::All, &[Kind::Word(Word::And)], Self::denial)
    }

    fn denial(&mut self) -> Reading {
        if !self.take(Kind::Word(Word::Not)) {
            return self.comparison();
        }
        self.nested(|parser| Ok(Node { op: Op::Not, parts: vec![parser.read(Self::denial, true)?] }))
    }

    fn comparison(&mut self) -> Reading {
        let start = self.at;
        let left = self.sum()?;
        let Some(Kind::Compare(comparison)) = self.next() else { return Ok(left) };
        let left = self.typed(left, false, start)?;
        self.at += 1;
        let parts = vec![left, self.read(Self::sum, false)?];
        match self.next() {
            Some(Kind::Compare(_)) => Err(self.here(RuleFlaw::TwoComparisons)),
            _ => Ok(Node { op: Op::Compare(comparison), parts }),
        }
    }

    fn sum(&mut self) -> Reading {
        self.chain(Op::Sum, &[Kind::Plus, Kind::Minus], Self::product)
    }

    fn product(&mut self) -> Reading {
        self.chain(Op::Product, &[Kind::Times], Self::value)
    }

    fn value(&mut self) -> Reading {
        let Some(kind) = self.next().filter(|&kind| kind == Kind::Minus || kind.begins_a_value()) else {
            return Err(self.here(RuleFlaw::MissingValue));
        };
        let refusal = self.here(RuleFlaw::NotWhole { most: i64::MAX.to_string() });
        self.at += 1;
        match kind {
            Kind::Minus => self.nested(|it| Ok(Node { op: Op::Negated, parts: vec![it.read(Self::value, false)?] })),
            Kind::Open => self.bracketed(|it| Ok(Node { op: Op::Brackets, parts: vec![it.alternatives()?] })),
            Kind::Word(word) if word.class() == WordClass::Function => self.call(word),
            Kind::Word(word) => Ok(leaf(Op::Word(word))),
            _ => self.tokens[self.at - 1].text.parse().map(|whole| leaf(Op::Whole(whole))).map_err(|_| refusal),
        }
    }

    /// The opening bracket has just been read.
    fn bracketed(&mut self, read: impl FnOnce(&mut Self) -> Reading) -> Reading {
        let opening = self.since(self.at - 1);
        let node = self.nested(read)?;
        match self.next() {
            _ if self.take(Kind::Close) => Ok(node),
            None => Err(Mistake(RuleFlaw::Unclosed, opening)),
            Some(_) => Err(self.here(RuleFlaw::MissingJoin)),
        }
    }

    fn call(&mut self, function: Word) -> Reading {
        let start = self.at - 1;
        let misuse = |parser: &Self| Mistake(RuleFlaw::BadCall { function }, parser.since(start));
        if !self.take(Kind::Open) {
            return Err(misuse(self));
        }
        self.bracketed(|parser| {
            if function == Word::Chance {
                return parser.chance().ok_or_else(|| misuse(parser));
            }
            let op = if function == Word::Min { Op::Min } else { Op::Max };
            Some(parser.chain(op, &[Kind::Comma], Self::sum)?)
                .filter(|node| node.parts.len() > 1 && node.op == op)
                .ok_or_else(|| misuse(parser))
        })
    }

    /// Any fraction that a setting takes, as in `0.3`, `0,3`, `30 %` or `1/3`.
    fn chance(&mut self) -> Option<Node> {
        let inside = self.tokens[self.at..].iter().take_while(|token| token.kind != Kind::Close);
        let texts: Vec<&str> = inside.map(|token| token.text.as_str()).collect();
        let has_two_numbers = self.tokens[self.at..self.at + texts.len()]
            .windows(2)
            .any(|pair| pair.iter().all(|token| token.kind == Kind::Figure));
        let share = number::fraction("", &texts.concat()).ok().filter(|_| !has_two_numbers);
        self.at += texts.len();
        self.chances += 1;
        Some(leaf(Op::Chance { share: share?, turn: self.chances - 1 }))
    }
}
