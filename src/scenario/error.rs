//! Messages about input, in words for the person who gave it.

use std::fmt;

/// Input that cannot be used. Its text names the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InputError(String);

impl InputError {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self(message.into())
    }

    pub(crate) fn bad_value(key: &str, value: &str, problem: &str) -> Self {
        Self(format!("{key} = {}: {problem}.", Self::quote(value)))
    }

    pub(crate) fn unknown_key<'a>(key: &str, known: impl Iterator<Item = &'a str>) -> Self {
        Self(format!("Unknown key {}. The nearest known key is \"{}\".", Self::quote(key), Self::nearest(key, known)))
    }

    pub(crate) fn newer_version(what: &str, version: u64, newest: u64) -> Self {
        Self(format!(
            "This {what} has format version {version}, but this twolane reads up to version {newest}. \
             Open it with a newer twolane."
        ))
    }

    /// A person's text, cut short and without control characters, so that it is safe in any message.
    pub(crate) fn quote(text: &str) -> String {
        const LONGEST: usize = 40;
        let shown: String = text.chars().take(LONGEST).map(|c| if c.is_control() { ' ' } else { c }).collect();
        format!("\"{shown}{}\"", if text.chars().nth(LONGEST).is_some() { "…" } else { "" })
    }

    pub(crate) fn nearest<'a>(word: &str, known: impl Iterator<Item = &'a str>) -> &'a str {
        let word: String = word.chars().take(40).collect();
        let likeness = |name: &&str| (strsim::jaro_winkler(&word, name) * 1e6) as u32;
        known.max_by_key(likeness).unwrap_or_default()
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.0)
    }
}

impl std::error::Error for InputError {}
