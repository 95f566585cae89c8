//! Lists of values for one key: single values and `from:to:step` ranges. Commas separate them, unless semicolons do.

use super::keys::Kind;
use super::number::{fraction, tidy, whole};
use super::{Expected, InputError};

pub const LONGEST_LIST: usize = 10_000;

/// Whether a list has "0," right before digits that are no fraction of their own, as in `0,05`.
fn has_decimal_comma(list: &str) -> bool {
    let pieces: Vec<&str> = list.split([',', ':']).collect();
    let are_decimals = |piece: &str| {
        piece.starts_with(|c: char| c.is_ascii_digit()) && !piece.contains(['.', '/', 'e']) && piece.trim_end() != "1"
    };
    pieces
        .windows(2)
        .any(|pair| pair[0].trim_start() == "0" && are_decimals(pair[1]) && list.contains(&format!("0,{}", pair[1])))
}

/// As in `0,1:0,5:0,1`. Read as a list, its step would be 0, so its commas can only be decimal ones.
fn is_range_with_decimal_commas(text: &str) -> bool {
    let parts: Vec<&str> = text.split(':').collect();
    matches!(parts[..], [_, _, step] if step.trim_start().starts_with("0,"))
        && parts.iter().all(|part| fraction("", part).is_ok())
}

/// The values of one item, but no more than one beyond the longest list.
fn expanded(key: &str, kind: Kind, item: &str) -> Result<Option<Vec<String>>, InputError> {
    let parts: Vec<&str> = item.split(':').collect();
    Ok(match (kind, &parts[..]) {
        (Kind::Fraction, [from, to, step]) => {
            let from = fraction(key, from)?;
            let to = fraction(key, to)?;
            let step = fraction(key, step)?;
            let later =
                (1..=((to - from) / step + 1e-9) as usize).map(|index| tidy(from + step * index as f64).min(1.0));
            (step > 0.0 && from <= to)
                .then(|| [from].into_iter().chain(later.take(LONGEST_LIST)).map(|it| it.to_string()).collect())
        }
        (Kind::Whole { min, max }, [from, to, step @ ..]) if step.len() <= 1 => {
            let from = whole(key, from, min..=max)?;
            let to = whole(key, to, min..=max)?;
            let step = step.first().map_or(Ok(1), |step| whole(key, step, 0..=max))?;
            let all = std::iter::successors(Some(from), |value| value.checked_add(step).filter(|&next| next <= to));
            (step > 0 && from <= to).then(|| all.take(LONGEST_LIST + 1).map(|it| it.to_string()).collect())
        }
        (_, [_]) => Some(vec![item.to_owned()]),
        _ => None,
    })
}

/// The zeros of "10,000" are no value of their own.
pub(super) fn is_cut(item: &str) -> bool {
    matches!(item.trim().as_bytes(), [b'0', b'0'..=b'9', ..])
}

fn separator(kind: Kind, text: &str) -> char {
    let is_one_range = matches!(kind, Kind::Fraction) && is_range_with_decimal_commas(text);
    if is_one_range || text.contains(';') { ';' } else { ',' }
}

/// Its single values and ranges, unread.
pub(super) fn items(kind: Kind, text: &str) -> impl Iterator<Item = &str> {
    text.split(separator(kind, text)).map(str::trim).filter(|item| !item.is_empty())
}

/// Single values stay as they were typed.
pub fn values(key: &str, kind: Kind, text: &str) -> Result<Vec<String>, InputError> {
    let refuse = |expected: Expected| InputError::bad_value(key, text, expected);
    let separator = separator(kind, text);
    match kind {
        Kind::Fraction if separator == ',' && has_decimal_comma(text) => return Err(refuse(Expected::DecimalPoints)),
        Kind::Whole { .. } if text.split(separator).skip(1).any(is_cut) => return Err(refuse(Expected::NoDigitGroups)),
        _ => {}
    }
    let mut values = Vec::new();
    for item in items(kind, text) {
        values.extend(expanded(key, kind, item)?.ok_or_else(|| refuse(Expected::RisingRange))?);
        if values.len() > LONGEST_LIST {
            return Err(refuse(Expected::ShorterList { most: LONGEST_LIST }));
        }
    }
    if values.is_empty() { Err(refuse(Expected::AnyValue)) } else { Ok(values) }
}
