//! What is typed into the page, read by the page's language. Links and flags have no language: see `number`.

use serde::{Deserialize, Serialize};

use super::keys::Kind;
use super::{lists, number};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub enum DecimalMark {
    #[serde(rename = ".")]
    Point,
    #[serde(rename = ",")]
    Comma,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct TypedValue {
    /// As a link has it: with decimal points, no digit groups, and semicolons between values.
    pub plain: String,
    /// It could have meant something else, so whoever typed it should be shown this reading.
    pub is_doubtful: bool,
}

impl DecimalMark {
    fn sign(self) -> char {
        if self == Self::Point { '.' } else { ',' }
    }

    fn other(self) -> Self {
        if self == Self::Point { Self::Comma } else { Self::Point }
    }

    /// The plain form of a number, if it is well formed with this mark.
    fn read(self, text: &str) -> Option<String> {
        let (whole, decimals) = text.split_once(self.sign()).unwrap_or((text, ""));
        let whole = if whole.is_empty() && !decimals.is_empty() { 0 } else { number::grouped(whole)? };
        let plain = format!("{whole}.{}", decimals.trim_end_matches('0'));
        decimals.bytes().all(|digit| digit.is_ascii_digit()).then(|| plain.trim_end_matches('.').to_owned())
    }
}

/// One number. The other language's marks are taken only where this one's give none, or no whole one that is needed.
pub fn number(text: &str, mark: DecimalMark, must_be_whole: bool) -> Option<TypedValue> {
    let text = number::trimmed(text);
    let sure = |plain: String| TypedValue { plain, is_doubtful: false };
    match [mark.read(&text), mark.other().read(&text)] {
        [Some(own), Some(other)] if own != other => {
            let plain = if must_be_whole && own.contains('.') { other } else { own };
            Some(TypedValue { plain, is_doubtful: true })
        }
        [Some(plain), _] | [None, Some(plain)] => Some(sure(plain)),
        [None, None] => number::any(&text).map(|value| sure(value.to_string())),
    }
}

fn joined(parts: impl Iterator<Item = Option<TypedValue>>, sign: &str) -> Option<TypedValue> {
    let parts: Vec<TypedValue> = parts.collect::<Option<_>>()?;
    let plain = parts.iter().map(|part| part.plain.as_str()).collect::<Vec<_>>().join(sign);
    Some(TypedValue { plain, is_doubtful: parts.iter().any(|part| part.is_doubtful) })
}

/// One value or one range, if it is valid as such.
fn item(text: &str, kind: Kind, mark: DecimalMark) -> Option<TypedValue> {
    let part = |part: &str| match kind {
        Kind::Whole { .. } => number(part, mark, true).filter(|whole| whole.plain.parse::<u64>().is_ok()),
        _ => number::fraction("", part).ok().map(|_| TypedValue { plain: part.replace(',', "."), is_doubtful: false }),
    };
    joined(text.split(':').map(part), ":").filter(|item| lists::values("", kind, &item.plain).is_ok())
}

/// A list of numbers. `None` leaves the text as it is, for `lists` to read or to name its mistake.
pub fn list(text: &str, kind: Kind, mark: DecimalMark) -> Option<TypedValue> {
    if !matches!(kind, Kind::Fraction | Kind::Whole { .. }) {
        return None;
    }
    let spaced = number::trimmed(text).split_whitespace().collect::<Vec<_>>().join(" ");
    let glued = spaced.replace(" :", ":").replace(": ", ":").replace(" %", "%");
    let pieces: Vec<&str> =
        glued.split([';', ' ']).map(|piece| piece.trim_matches(',')).filter(|piece| !piece.is_empty()).collect();
    let is_separated = pieces.len() > 1 || glued.ends_with(';');
    let piece = |piece: &&str| {
        let items = piece.split(',').map(|it| item(it, kind, mark).filter(|_| !lists::is_cut(it)));
        let several = joined(items, ";").filter(|_| piece.contains(','));
        match (item(piece, kind, mark).filter(|_| !lists::is_cut(piece)), several) {
            (Some(one), Some(_)) if is_separated => Some(one),
            (Some(one), Some(several)) => {
                let is_decimal_comma = mark == DecimalMark::Comma && matches!(kind, Kind::Fraction);
                Some(TypedValue { is_doubtful: true, ..if is_decimal_comma { one } else { several } })
            }
            (one, several) => one.or(several),
        }
    };
    joined(pieces.iter().map(piece), ";").filter(|_| !pieces.is_empty())
}

/// The values and ranges of a link's list, each written so that `list` reads it back.
pub fn list_items(text: &str, kind: Kind, mark: DecimalMark) -> Vec<String> {
    let in_language = |item: &str| {
        let is_fraction = matches!(kind, Kind::Fraction);
        if is_fraction { item.replace(mark.other().sign(), &mark.sign().to_string()) } else { item.to_owned() }
    };
    lists::items(kind, text).map(in_language).collect()
}
