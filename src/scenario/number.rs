//! Values as people type them: decimal commas, percentages, digit groups, any letter case.

use std::ops::RangeInclusive;

use super::error::nearest;
use super::{Expected, InputError};

/// Drops the characters that chat apps and word processors add without showing them.
pub(super) fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
}

pub(super) fn is_dash(c: char) -> bool {
    matches!(c, '-' | '\u{2010}'..='\u{2015}' | '\u{2212}')
}

pub(super) fn trimmed(text: &str) -> String {
    let visible: String = text.chars().filter(|&c| !is_invisible(c)).collect();
    visible.trim_matches(|c: char| c.is_whitespace() || "\"'“”‘’".contains(c)).to_ascii_lowercase()
}

/// A name in lower case, with `joiner` for every run of spaces, dashes and underscores.
pub fn word(text: &str, joiner: &str) -> String {
    let is_break = |c: char| c.is_whitespace() || c == '_' || is_dash(c);
    trimmed(text).split(is_break).filter(|part| !part.is_empty()).collect::<Vec<_>>().join(joiner)
}

fn decimal(text: &str) -> Option<f64> {
    text.trim().replace(',', ".").replace('\u{2212}', "-").parse().ok().filter(|value: &f64| value.is_finite())
}

/// Any number, with a decimal point or comma, or as a quotient.
pub fn any(text: &str) -> Option<f64> {
    let clean = trimmed(text);
    match clean.split_once('/') {
        Some((above, below)) => Some(decimal(above)? / decimal(below)?),
        None => decimal(&clean),
    }
}

/// A number from 0 to 1: `0.05`, `0,05`, `5 %` or `1/20`.
pub fn fraction(key: &str, text: &str) -> Result<f64, InputError> {
    let clean = trimmed(text);
    let percent = clean.strip_suffix('%');
    // Shifting the exponent in the text gives the very number that the decimal form gives.
    let value = percent.map_or_else(|| any(text), |digits| decimal(&format!("{}e-2", digits.trim())));
    let expected = match value {
        Some(value) if (0.0..=1.0).contains(&value) => return Ok(value.abs()),
        Some(value) => {
            let would_do = percent.is_none() && value > 1.0 && value <= 100.0;
            Expected::Fraction { percentage: would_do.then(|| value.to_string()) }
        }
        None => Expected::Number,
    };
    Err(InputError::bad_value(key, text, expected))
}

/// `4096`, or groups of three as in `4,096`, `4.096` and `4 096`.
pub(super) fn grouped(text: &str) -> Option<u64> {
    let groups: Vec<&str> = text.split(|c: char| c.is_whitespace() || ",._'’".contains(c)).collect();
    let leads_well = (1..=3).contains(&groups[0].len()) && !groups[0].starts_with('0');
    let well_formed = groups.len() == 1 || (leads_well && groups[1..].iter().all(|group| group.len() == 3));
    groups.concat().parse().ok().filter(|_| well_formed)
}

/// A whole number within `range`. Text that could mean two such numbers is refused.
pub fn whole(key: &str, text: &str, range: RangeInclusive<u64>) -> Result<u64, InputError> {
    const EXACT_LIMIT: f64 = (1u64 << 53) as f64;
    let clean = trimmed(text);
    let as_decimal = decimal(&clean).filter(|v| v.fract() == 0.0 && (0.0..EXACT_LIMIT).contains(v)).map(|v| v as u64);
    let expected = match [grouped(&clean), as_decimal].map(|reading| reading.filter(|value| range.contains(value))) {
        [Some(large), Some(small)] if large != small => Expected::OneReading { small, large },
        [Some(value), _] | [None, Some(value)] => return Ok(value),
        [None, None] => Expected::Whole { min: *range.start(), max: *range.end() },
    };
    Err(InputError::bad_value(key, text, expected))
}

pub fn switch(key: &str, text: &str) -> Result<bool, InputError> {
    match trimmed(text).as_str() {
        "1" | "true" | "yes" | "on" => Ok(true),
        "0" | "false" | "no" | "off" => Ok(false),
        _ => Err(InputError::bad_value(key, text, Expected::Switch)),
    }
}

/// The position in `names` of the name that `text` spells.
pub fn choice(key: &str, text: &str, names: &[&str]) -> Result<usize, InputError> {
    let spelled = word(text, "");
    names.iter().position(|name| word(name, "") == spelled).ok_or_else(|| {
        let nearest = nearest(&word(text, "-"), names.iter().copied()).to_owned();
        let names = names.iter().map(|&name| name.to_owned()).collect();
        InputError::bad_value(key, text, Expected::Choice { names, nearest })
    })
}

/// Rounds away what adding binary fractions leaves behind: 0.30000000000000004 becomes 0.3.
pub fn tidy(value: f64) -> f64 {
    (value * 1e12).round() / 1e12
}
