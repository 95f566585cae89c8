//! Written rules as trees of the tests' own, which print as text and are worked out one driver at a time.

use proptest::prelude::*;

use super::stream;

const NUMBERS: [&str; 11] =
    ["v", "hope", "gap", "v_same", "gap_other", "v_other", "gap_back", "v_back", "vmax", "lane", "step"];
const TRUTHS: [&str; 5] = ["truck", "truck_ahead", "even_step", "true", "false"];

#[derive(Clone, Debug)]
pub enum Term {
    Whole(i64),
    Number(usize),
    Truth(usize),
    Chance(f64),
    Prefix(&'static str, Box<Term>),
    Infix(Box<Term>, &'static str, Box<Term>),
    Call(&'static str, Box<Term>, Box<Term>),
}

pub struct Driver {
    pub numbers: [i64; 11],
    pub truths: [bool; 5],
    pub id: u32,
    /// For the next chance in the text.
    pub key: u64,
}

impl Term {
    fn binding(&self) -> u8 {
        match self {
            Self::Infix(_, "or", _) => 0,
            Self::Infix(_, "and", _) => 1,
            Self::Prefix("not", _) => 2,
            Self::Infix(_, "+" | "-", _) => 4,
            Self::Infix(_, "*", _) => 5,
            Self::Infix(..) => 3,
            _ => 6,
        }
    }

    fn within(&self, binding: u8) -> String {
        if self.binding() < binding { format!("({})", self.text()) } else { self.text() }
    }

    /// With no more brackets than the order of binding needs.
    pub fn text(&self) -> String {
        match self {
            Self::Whole(value) => value.to_string(),
            Self::Number(word) => NUMBERS[*word].to_owned(),
            Self::Truth(word) => TRUTHS[*word].to_owned(),
            Self::Chance(share) => format!("chance({share})"),
            Self::Prefix("not", part) => format!("not {}", part.within(2)),
            Self::Prefix(sign, part) => format!("{sign}{}", part.within(6)),
            Self::Infix(a, sign, b) => format!("{} {sign} {}", a.within(self.binding()), b.within(self.binding() + 1)),
            Self::Call(name, a, b) => format!("{name}({}, {})", a.text(), b.text()),
        }
    }

    pub fn value(&self, driver: &mut Driver) -> i64 {
        let clamped = |value: i128| value.clamp(i64::MIN.into(), i64::MAX.into()) as i64;
        match self {
            Self::Whole(value) => *value,
            Self::Number(word) => driver.numbers[*word],
            Self::Truth(word) => driver.truths[*word].into(),
            Self::Chance(share) => {
                let next = stream::mix(driver.key);
                stream::happens(std::mem::replace(&mut driver.key, next), driver.id, *share).into()
            }
            Self::Prefix("not", part) => 1 - part.value(driver),
            Self::Prefix(_, part) => clamped(-i128::from(part.value(driver))),
            Self::Infix(a, sign, b) | Self::Call(sign, a, b) => {
                let (a, b) = (i128::from(a.value(driver)), i128::from(b.value(driver)));
                clamped(match *sign {
                    "+" => a + b,
                    "-" => a - b,
                    "*" => a * b,
                    "min" | "and" => a.min(b),
                    "max" | "or" => a.max(b),
                    "<" => (a < b).into(),
                    "<=" => (a <= b).into(),
                    "==" => (a == b).into(),
                    "!=" => (a != b).into(),
                    ">=" => (a >= b).into(),
                    _ => (a > b).into(),
                })
            }
        }
    }
}

fn infix(signs: &'static [&'static str], part: BoxedStrategy<Term>) -> impl Strategy<Value = Term> {
    (part.clone(), prop::sample::select(signs), part).prop_map(|(a, sign, b)| Term::Infix(a.into(), sign, b.into()))
}

fn any_number() -> BoxedStrategy<Term> {
    let large = prop::sample::select(&[46_341, 2_147_483_647, 2_147_483_648, 4_000_000_000_000_000_000][..]);
    let leaf = prop_oneof![
        20 => (0..NUMBERS.len()).prop_map(Term::Number),
        7 => (0..8i64).prop_map(Term::Whole),
        1 => large.prop_map(Term::Whole),
    ];
    leaf.prop_recursive(3, 6, 2, |part| {
        let call = (prop::sample::select(&["min", "max"][..]), part.clone(), part.clone());
        prop_oneof![
            4 => infix(&["+", "-", "*"], part.clone()),
            2 => call.prop_map(|(name, a, b)| Term::Call(name, a.into(), b.into())),
            1 => part.prop_map(|part| Term::Prefix("-", part.into())),
        ]
    })
    .boxed()
}

pub fn any_rule() -> impl Strategy<Value = Term> {
    let leaf = prop_oneof![
        6 => infix(&["<", "<=", "==", "!=", ">=", ">"], any_number()),
        2 => (0..TRUTHS.len()).prop_map(Term::Truth),
        1 => (0..=10).prop_map(|tenths| Term::Chance(f64::from(tenths) / 10.0)),
    ];
    leaf.prop_recursive(3, 8, 2, |part| {
        prop_oneof![3 => infix(&["and", "or"], part.clone()), 1 => part.prop_map(|part| Term::Prefix("not", part.into()))]
    })
}
