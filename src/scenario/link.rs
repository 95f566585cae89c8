//! A link: a scenario and the keys that say how the page shows it.

use std::fmt;

use super::{FORMAT_VERSION, InputError, KEYS, Key, Scenario, number, pairs};
use crate::model::rules::Rules;

pub const VIEWS: [&str; 4] = ["explore", "compare", "lessons", "figures"];
pub const COMPARED_ROADS: std::ops::RangeInclusive<usize> = 2..=4;
const PAGE_KEYS: [&str; 6] = ["v", "view", "compare", "lesson", "figure", "embed"];
/// A scenario key behind one of these and a point applies to that road of Compare, or to the figure.
const SCOPES: [&str; 5] = ["road1", "road2", "road3", "road4", "figure"];

#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    pub scenario: Scenario,
    /// Page keys and scoped keys with clean values, sorted by key.
    pub extras: Vec<(String, String)>,
    /// What was ignored, and why.
    pub notices: Vec<String>,
}

pub fn check_version(text: &str) -> Result<u64, InputError> {
    match number::whole("v", text, 1..=u64::MAX)? {
        version if version > FORMAT_VERSION => Err(InputError::newer_version("link", version, FORMAT_VERSION)),
        version => Ok(version),
    }
}

/// The clean form of a value, or `None` for an unknown key.
fn clean(key: &str, text: &str) -> Result<Option<String>, InputError> {
    let setting = key.split_once('.').filter(|(scope, _)| SCOPES.contains(scope)).map_or(key, |(_, setting)| setting);
    Ok(Some(match key {
        "v" => check_version(text)?.to_string(),
        "view" => VIEWS[number::choice(key, text, &VIEWS)?].to_owned(),
        "embed" => u8::from(number::switch(key, text)?).to_string(),
        "compare" => clean_rule_list(text)?,
        "lesson" | "figure" => match number::word(text, "-") {
            name if name.len() <= 40 && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '-') => name,
            _ => return Err(InputError::bad_value(key, text, "must be a short name of letters, digits and hyphens")),
        },
        _ => match Key::named(setting) {
            Ok(known) => known.clean(text)?,
            Err(_) => return Ok(None),
        },
    }))
}

fn clean_rule_list(text: &str) -> Result<String, InputError> {
    let rules = Rules::parse_list("compare", text)?;
    if !COMPARED_ROADS.contains(&rules.len()) {
        return Err(InputError::bad_value("compare", text, "must name 2 to 4 rule sets, with commas between them"));
    }
    Ok(rules.iter().map(|rules| rules.name()).collect::<Vec<_>>().join(","))
}

impl Link {
    /// Reads a link. One that has no scenario key at all gets the scenario `opening`.
    pub fn parse(text: &str, opening: Scenario) -> Result<Self, InputError> {
        let mut pairs = pairs::split(text)?;
        // A newer format may have values that this one refuses, and its version is the real cause.
        crate::sort_by_rank(&mut pairs, |(key, _)| u64::from(key != "v"));
        let mut link = Self { scenario: Scenario::default(), extras: Vec::new(), notices: Vec::new() };
        let mut seen: Vec<(&str, String)> = Vec::new();
        for (key, text) in &pairs {
            let Some(value) = clean(key, text)? else {
                link.note_unknown(key);
                continue;
            };
            if let Some((_, first)) = seen.iter().find(|(earlier, first)| earlier == key && *first != value) {
                return Err(InputError::new(format!("{key} is given twice, as {first} and as {value}. Keep one.")));
            }
            link.set(key, &value)?;
            seen.push((key, value));
        }
        if seen.iter().all(|(key, _)| Key::named(key).is_err()) {
            link.scenario = opening;
        }
        Ok(link)
    }

    fn note_unknown(&mut self, key: &str) {
        const MOST_NOTICES: usize = 5;
        if self.notices.len() < MOST_NOTICES {
            let scope = key.split_once('.').map(|(scope, _)| InputError::nearest(scope, SCOPES.into_iter()));
            let settings =
                KEYS.iter().map(|key| scope.map_or(key.name.to_owned(), |scope| format!("{scope}.{}", key.name)));
            let settings: Vec<String> = settings.collect();
            let known = settings.iter().map(String::as_str).chain(PAGE_KEYS);
            self.notices.push(format!("{} It was ignored.", InputError::unknown_key(key, known)));
        }
    }

    /// Sets one key from typed text. On an error nothing changes.
    pub fn set(&mut self, key: &str, text: &str) -> Result<(), InputError> {
        let Some(value) = clean(key, text)?.filter(|_| Key::named(key).is_err()) else {
            return self.scenario.set(key, text);
        };
        self.remove(key);
        if !matches!((key, value.as_str()), ("v", _) | ("view", "explore") | ("embed", "0")) {
            let place = self.extras.partition_point(|(other, _)| other.as_str() < key);
            self.extras.insert(place, (key.to_owned(), value));
        }
        Ok(())
    }

    /// Removes a page key or a scoped key.
    pub fn remove(&mut self, key: &str) {
        self.extras.retain(|(other, _)| other != key);
    }

    /// The settings behind `scope` and a point, as scenario text.
    pub fn overrides(&self, scope: &str) -> String {
        let scoped = self.extras.iter().filter_map(|(key, value)| {
            key.strip_prefix(scope)?.strip_prefix('.').map(|setting| format!("{setting}={value}"))
        });
        scoped.collect::<Vec<_>>().join("&")
    }

    pub fn extra(&self, key: &str) -> Option<&str> {
        self.extras.iter().find(|(other, _)| other == key).map(|(_, value)| value.as_str())
    }

    /// The roads that the link shows: several in Compare, else its scenario alone.
    pub fn roads(&self) -> Result<Vec<Scenario>, InputError> {
        if self.extra("view") != Some("compare") {
            return Ok(vec![self.scenario]);
        }
        let rules = Rules::parse_list("compare", self.extra("compare").unwrap_or("symmetric,anticipation"))?;
        let roads = rules.into_iter().zip(SCOPES);
        roads.map(|(rules, scope)| Scenario { rules, ..self.scenario }.with(&self.overrides(scope))).collect()
    }
}

impl fmt::Display for Link {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", self.scenario)?;
        self.extras.iter().try_for_each(|(key, value)| write!(out, "&{key}={value}"))
    }
}
