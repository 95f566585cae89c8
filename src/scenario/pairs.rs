//! Splits link text into keys and values, undoing what mail programs and chat apps do to it.

use percent_encoding::percent_decode_str;

use super::number::{is_invisible, word};
use super::{InputError, Problem};

const LONGEST_TEXT: usize = 8 * 1024;

fn decode(text: &str) -> String {
    let mut text = text.to_owned();
    // A link that passed through redirectors is encoded once by each.
    for _ in 0..3 {
        text = percent_decode_str(&text).decode_utf8_lossy().into_owned();
    }
    text = text.replace("=\r\n", "").replace("=\n", "");
    // Quoted-printable encodes every "=", which tells it from a value that starts with "3D".
    if text.matches('=').count() == text.matches("=3D").count() {
        text = text.replace("=3D", "=");
    }
    let mut lines = text.lines().map(|line| line.trim_start_matches(['>', ' ', '\t']));
    text = lines.by_ref().flat_map(str::chars).filter(|&c| !is_invisible(c) && c != '\r').collect();
    for ampersand in ["&amp;amp;", "&amp;", "&AMP;", "&#38;", "&#x26;"] {
        text = text.replace(ampersand, "&");
    }
    text.replace("\\_", "_").replace("\\&", "&").replace('+', " ")
}

/// The settings of a whole address, without the brackets and punctuation of the sentence around it.
fn fragment(text: &str) -> &str {
    let is_address = text.contains("://");
    let settings = text.split_once('#').map_or(if is_address { "" } else { text }, |(_, fragment)| fragment);
    settings
        .trim_start_matches(|c: char| c.is_whitespace() || "#?<([\"'“‘`*".contains(c))
        .trim_end_matches(|c: char| c.is_whitespace() || ".,;:!?>)]\"'”’`*/".contains(c))
}

/// The pairs in their order, with keys in their plain spelling.
pub(super) fn split(text: &str) -> Result<Vec<(String, String)>, InputError> {
    if text.len() > LONGEST_TEXT {
        return Err(Problem::LinkTooLong { bytes: text.len(), most_kilobytes: LONGEST_TEXT / 1024 }.into());
    }
    let decoded = decode(text);
    let pairs = fragment(&decoded).split('&').filter(|pair| !pair.trim().is_empty()).map(|pair| {
        let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
        (word(key, "_"), value.trim().to_owned())
    });
    Ok(pairs.collect())
}
