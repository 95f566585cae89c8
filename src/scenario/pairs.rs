//! Splits link text into keys and values, undoing what mail programs and chat apps do to it.

use percent_encoding::percent_decode_str;

use super::number::{is_invisible, word};
use super::rule_in_link::{continues_rule, is_rule_key, recovered};
use super::{InputError, Problem};

const LONGEST_TEXT: usize = 8 * 1024;
/// Room for the longest rules, encoded, on every road of a link.
const LONGEST_TEXT_WITH_RULES: usize = 128 * 1024;

type Pairs = Vec<(String, String)>;

/// A line break comes from a mail program's wrapping, unless it is part of a written rule.
#[derive(Clone, Copy, PartialEq)]
enum Breaks {
    Wrapping,
    Meant,
}

fn unmailed(text: &str, breaks: Breaks) -> String {
    let joined = text.replace("=\r\n", "").replace("=\n", "");
    // Quoted-printable encodes every "=", which tells it from a value that starts with "3D".
    let is_quoted_printable = joined.matches('=').count() == joined.matches("=3D").count();
    let mut text =
        if is_quoted_printable && breaks == Breaks::Wrapping { joined.replace("=3D", "=") } else { text.to_owned() };
    if breaks == Breaks::Wrapping {
        text = text.lines().map(|line| line.trim_start_matches(['>', ' ', '\t'])).collect();
    }
    text.retain(|c| !is_invisible(c) && c != '\r');
    let escapes = [
        ("&amp;amp;", "&"),
        ("&amp;", "&"),
        ("&AMP;", "&"),
        ("&#38;", "&"),
        ("&#x26;", "&"),
        ("&lt;", "<"),
        ("&gt;", ">"),
        ("\\_", "_"),
        ("\\&", "&"),
        ("\\*", "*"),
    ];
    escapes.into_iter().fold(text, |text, (escaped, plain)| text.replace(escaped, plain))
}

fn decode(text: &str, breaks: Breaks) -> String {
    // Wrapping can cut a percent code in two, and can itself be encoded, so it is undone before and after.
    let mut text = unmailed(text, breaks);
    // A link that passed through redirectors is encoded once by each.
    for _ in 0..3 {
        text = percent_decode_str(&text).decode_utf8_lossy().into_owned();
    }
    unmailed(&text, breaks)
}

/// The settings of a whole address, and the brackets and punctuation after them, which belong to the sentence.
fn fragment(text: &str) -> (&str, &str) {
    let is_address = text.contains("://");
    let settings = text.split_once('#').map_or(if is_address { "" } else { text }, |(_, fragment)| fragment);
    let settings = settings.trim_start_matches(|c: char| c.is_whitespace() || "+#?<([\"'“‘`*".contains(c));
    settings.split_at(settings.trim_end_matches(|c: char| c.is_whitespace() || "+.,;:!?>)]\"'”’`*/".contains(c)).len())
}

fn raw_pairs(text: &str, breaks: Breaks) -> Pairs {
    let decoded = decode(text, breaks);
    let (settings, tail) = fragment(&decoded);
    let (mut pairs, mut is_doubled): (Pairs, bool) = (Vec::new(), false);
    for piece in settings.split('&') {
        let (key, value) = piece.split_once('=').unwrap_or((piece, ""));
        match pairs.last_mut() {
            _ if piece.replace('+', " ").trim().is_empty() => {}
            Some((last, rule)) if is_rule_key(last) && continues_rule(piece, is_doubled) => {
                *rule += &format!("&{piece}")
            }
            _ => pairs.push((word(&key.replace('+', " "), "_"), value.to_owned())),
        }
        is_doubled = piece.is_empty();
    }
    if let Some((_, rule)) = pairs.last_mut().filter(|(key, _)| is_rule_key(key)) {
        let unclosed = rule.matches('(').count().saturating_sub(rule.matches(')').count());
        rule.extend(tail.matches(')').take(unclosed));
    }
    pairs
}

/// The pairs in their order, with keys in their plain spelling.
pub(super) fn split(text: &str) -> Result<Pairs, InputError> {
    let too_long = |most: usize| Err(Problem::LinkTooLong { bytes: text.len(), most_kilobytes: most / 1024 }.into());
    let mut pairs = if text.len() > LONGEST_TEXT_WITH_RULES { Vec::new() } else { raw_pairs(text, Breaks::Wrapping) };
    if text.len() > LONGEST_TEXT && !pairs.iter().any(|(key, _)| is_rule_key(key)) {
        let has_rule = text.contains("to_left=") || text.contains("to_right=");
        return too_long(if has_rule { LONGEST_TEXT_WITH_RULES } else { LONGEST_TEXT });
    }
    let with_breaks = raw_pairs(text, Breaks::Meant);
    for (key, value) in &mut pairs {
        *value = if is_rule_key(key) {
            let with_breaks = with_breaks.iter().find(|(other, rule)| other == key && rule.contains('\n'));
            recovered(value, with_breaks.map(|(_, rule)| rule.as_str()))
        } else {
            value.replace('+', " ").trim().to_owned()
        };
    }
    Ok(pairs)
}
