//! A link: a scenario and the keys that say how the page shows it.

use std::collections::BTreeMap;
use std::fmt;

use super::error::{excerpt, nearest};
use super::keys::HIGHEST_SPEED;
use super::{Expected, FORMAT_VERSION, InputError, KEYS, Key, Problem, Rules, Scenario, number, pairs, rule_in_link};

pub const VIEWS: [&str; 5] = ["explore", "compare", "lessons", "rules", "figures"];
pub const COMPARED_ROADS: std::ops::RangeInclusive<usize> = 2..=4;
const PAGE_KEYS: [&str; 23] = [
    "v",
    "view",
    "compare",
    "lesson",
    "figure",
    "task",
    "some",
    "rest",
    "challenge",
    "beat",
    "embed",
    "lang",
    "paused",
    "own.x",
    "own.x_values",
    "own.y",
    "own.by",
    "own.by_values",
    "own.warmup",
    "own.steps",
    "own.repeats",
    "own.errors",
    "own.log",
];
/// Whole numbers that tell a moment and how it is looked at, each with its range.
const MOMENT_KEYS: [(&str, u64, u64); 6] = [
    ("step", 0, LAST_STEP),
    ("look", 0, LAST_ID),
    ("follow", 0, LAST_ID),
    ("plug", 0, LAST_ID),
    ("select", 0, LAST_ID),
    ("zoom", 1, 10_000),
];
pub const LAST_STEP: u64 = 1_000_000_000;
const LAST_ID: u64 = u32::MAX as u64;
/// A score to beat counts ten-thousandths of a speed or a flow.
const HIGHEST_SCORE: u64 = 10_000 * HIGHEST_SPEED as u64;
/// Those that came with version 3, by name and by number.
const LATER_CHALLENGES: [&str; 4] = ["on-ramp", "6", "one-in-ten", "7"];
const LONGEST_LIST_TEXT: usize = 1000;
/// A scenario key behind one of these and a point applies to that road of Compare, to the figure, the challenge or the lesson.
const SCOPES: [&str; 7] = ["road1", "road2", "road3", "road4", "figure", "challenge", "lesson"];
const TASKS: [&str; 3] = ["write", "rank", "some"];
/// Besides a rule set, the some can be one of the page's groups, or the road's own.
const OTHER_WAYS: [&str; 4] = ["weavers", "self-driving", "slow", "group"];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Link {
    pub scenario: Scenario,
    /// Page keys and scoped keys, with clean values.
    pub extras: BTreeMap<String, String>,
    /// The keys that were ignored.
    pub notices: Vec<Problem>,
}

pub fn check_version(text: &str) -> Result<u64, InputError> {
    match number::whole("v", text, 1..=u64::MAX)? {
        version if version > FORMAT_VERSION => {
            Err(Problem::NewerVersion { is_scene: false, version, newest: FORMAT_VERSION }.into())
        }
        version => Ok(version),
    }
}

/// Whether some key of this text is one of ours. An address's query may be its host's alone.
pub fn has_known_key(text: &str) -> bool {
    pairs::split(text).is_ok_and(|pairs| pairs.iter().any(|(key, value)| key != "v" && clean(key, value) != Ok(None)))
}

/// The clean form of a value, or `None` for an unknown key.
fn clean(key: &str, text: &str) -> Result<Option<String>, InputError> {
    let setting = key.split_once('.').filter(|(scope, _)| SCOPES.contains(scope)).map_or(key, |(_, setting)| setting);
    if let Some(&(_, min, max)) = MOMENT_KEYS.iter().find(|(name, ..)| *name == key) {
        return Ok(Some(number::whole(key, text, min..=max)?.to_string()));
    }
    Ok(Some(match key {
        "v" => check_version(text)?.to_string(),
        "view" => VIEWS[number::choice(key, text, &VIEWS)?].to_owned(),
        "task" => TASKS[number::choice(key, text, &TASKS)?].to_owned(),
        "some" | "rest" => {
            let names = [Rules::NAMES, if key == "some" { &OTHER_WAYS } else { &[] }].concat();
            names[number::choice(key, text, &names)?].to_owned()
        }
        "embed" | "paused" | "own.errors" | "own.log" => u8::from(number::switch(key, text)?).to_string(),
        "compare" => clean_rule_list(text)?,
        "beat" => number::whole(key, text, 1..=HIGHEST_SCORE)?.to_string(),
        "own.warmup" | "own.steps" | "own.repeats" => number::whole(key, text, 0..=u64::MAX)?.to_string(),
        "own.x_values" | "own.by_values" => clean_list(key, text)?,
        "lesson" | "figure" | "challenge" | "lang" | "own.x" | "own.y" | "own.by" => match number::word(text, "-") {
            name if name.len() <= 40 && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '-') => name,
            _ => return Err(InputError::bad_value(key, text, Expected::ShortName)),
        },
        _ => match Key::named(setting) {
            Ok(known) => known.clean(text)?,
            Err(_) => return Ok(None),
        },
    }))
}

/// Its values are read once it is known what they are values of.
fn clean_list(key: &str, text: &str) -> Result<String, InputError> {
    let list: String = number::trimmed(text)
        .split([',', ';', ':'])
        .map(str::trim)
        .zip(text.matches([',', ';', ':']).chain([""]))
        .flat_map(|(item, sign)| [item, sign])
        .collect();
    // Values with only a space between them are a list too.
    let list = list
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(if list.contains(';') { ";" } else { "," })
        .replace(",%", "%")
        .replace(";%", "%");
    let is_plain =
        list.len() <= LONGEST_LIST_TEXT && list.chars().all(|c| c.is_ascii_alphanumeric() || ".,;:/%-_".contains(c));
    if is_plain {
        Ok(list.trim_end_matches([',', ';']).to_owned())
    } else {
        Err(InputError::bad_value(key, text, Expected::RisingRange))
    }
}

fn clean_rule_list(text: &str) -> Result<String, InputError> {
    let rules = Rules::parse_list("compare", text)?;
    if !COMPARED_ROADS.contains(&rules.len()) {
        let (fewest, most) = COMPARED_ROADS.into_inner();
        return Err(InputError::bad_value("compare", text, Expected::RuleSets { fewest, most }));
    }
    Ok(rules.iter().map(|rules| rules.name()).collect::<Vec<_>>().join(","))
}

impl Link {
    /// Reads a link. One that has no scenario key at all gets the scenario `opening`.
    pub fn parse(text: &str, opening: Scenario) -> Result<Self, InputError> {
        let query =
            text.split_once('?').map(|(_, query)| query.trim_end_matches('#')).filter(|query| !query.contains('#'));
        let mut pairs =
            pairs::split(query.filter(|query| text.contains("://") && has_known_key(query)).unwrap_or(text))?;
        // A newer format may have values that this one refuses, and its version is the real cause.
        // The number of vehicles comes last, to win over a density.
        pairs.sort_by_key(|(key, _)| (key != "v", key == "vehicles"));
        let mut link = Self::default();
        let mut seen: Vec<(&str, String)> = Vec::new();
        for (key, text) in &pairs {
            let Some(value) = clean(key, text)? else {
                link.note_unknown(key);
                continue;
            };
            if let Some((_, first)) = seen.iter().find(|(earlier, first)| earlier == key && *first != value) {
                return Err(
                    Problem::GivenTwice { key: key.clone(), first: excerpt(first), second: excerpt(&value) }.into()
                );
            }
            let by_density = link.scenario.vehicle_count();
            link.set(key, &value)?;
            if link.scenario.vehicle_count() != by_density
                && key == "vehicles"
                && seen.iter().any(|&(key, _)| key == "density")
            {
                link.notices.push(Problem::DensityReplaced);
            }
            seen.push((key, value));
        }
        if seen.iter().all(|(key, _)| Key::named(key).is_err()) {
            link.scenario = opening;
        } else if link.scenario.has_written_rule() && seen.iter().all(|&(key, _)| key != "rules") {
            link.scenario.rules = Rules::Custom;
        }
        link.scenario.start_empty_unless_told(seen.iter().map(|&(key, _)| key));
        link.checked()
    }

    /// This link without its moment, which any change leaves behind.
    pub fn timeless(mut self) -> Self {
        self.extras.retain(|key, _| key != "paused" && MOMENT_KEYS.iter().all(|(name, ..)| name != key));
        self
    }

    /// Whether its scenario and each of its roads make a road.
    pub fn checked(mut self) -> Result<Self, InputError> {
        self.scenario = self.scenario.checked()?;
        self.roads()?;
        Ok(self)
    }

    /// This link with typed values on top, all at once. `None` removes a page key or a scoped one.
    pub fn changed<'a>(
        &self,
        changes: impl IntoIterator<Item = (&'a str, Option<&'a str>)>,
    ) -> Result<Self, InputError> {
        let mut link = self.clone();
        for (key, text) in changes {
            match text {
                Some(text) => link.set(key, text)?,
                None => _ = link.extras.remove(key),
            }
        }
        link.checked()
    }

    /// The oldest version of the format that can hold it.
    pub fn version(&self) -> u64 {
        let scoped = SCOPES.iter().flat_map(|scope| self.overrides(scope));
        let versions = scoped.filter_map(|(key, value)| Some(Key::named(key).ok()?.version_for(value)));
        let is_later_challenge = self.extra("challenge").is_some_and(|name| LATER_CHALLENGES.contains(&name));
        let versions = versions.chain((is_later_challenge || self.extra("beat").is_some()).then_some(3));
        let is_newer = self.extra("view") == Some("rules")
            || self.extra("figure") == Some("own")
            || self.extra("step").is_some()
            || self.overrides("lesson").next().is_some()
            || self.extra("compare").is_some_and(|list| list.contains(Rules::Custom.name()));
        let versions = versions.chain((self.extra("task") == Some("some")).then_some(3));
        versions.fold(self.scenario.version().max(1 + u64::from(is_newer)), u64::max)
    }

    fn note_unknown(&mut self, key: &str) {
        const MOST_NOTICES: usize = 5;
        if self.notices.len() < MOST_NOTICES {
            let scope = key.split_once('.').map(|(scope, _)| nearest(scope, SCOPES.into_iter()));
            let settings =
                KEYS.iter().map(|key| scope.map_or(key.name.to_owned(), |scope| format!("{scope}.{}", key.name)));
            let settings: Vec<String> = settings.collect();
            self.notices.push(Problem::unknown_key(
                key,
                settings.iter().map(String::as_str).chain(PAGE_KEYS).chain(MOMENT_KEYS.map(|(name, ..)| name)),
            ));
        }
    }

    /// Sets one key from typed text, without the checks across keys.
    fn set(&mut self, key: &str, text: &str) -> Result<(), InputError> {
        let Some(value) = clean(key, text)?.filter(|_| Key::named(key).is_err()) else {
            return Key::named(key)?.set(&mut self.scenario, text);
        };
        if matches!(
            (key, value.as_str()),
            ("v", _) | ("view", "explore") | ("task", "write") | ("embed" | "paused" | "own.errors" | "own.log", "0")
        ) {
            self.extras.remove(key);
        } else {
            self.extras.insert(key.to_owned(), value);
        }
        Ok(())
    }

    /// The settings behind `scope` and a point, by their plain keys.
    pub fn overrides<'a>(&'a self, scope: &'a str) -> impl Iterator<Item = (&'a str, &'a str)> + Clone {
        let plain = move |key: &'a String| key.strip_prefix(scope)?.strip_prefix('.');
        self.extras.iter().filter_map(move |(key, value)| Some((plain(key)?, value.as_str())))
    }

    /// Where a road of Compare has its own share of trucks on a road with a single truck, says outright which holds.
    /// Earlier releases kept the single truck, so this is what lets them read a link or a scene rightly.
    pub fn spell_out_single_trucks(&mut self, keep_them: bool) {
        for scope in SCOPES.iter().filter(|&&scope| scope.starts_with("road") && self.scenario.single_truck) {
            if self.extras.contains_key(&format!("{scope}.trucks")) {
                self.extras.entry(format!("{scope}.single_truck")).or_insert(u8::from(keep_them).to_string());
            }
        }
    }

    pub fn extra(&self, key: &str) -> Option<&str> {
        self.extras.get(key).map(String::as_str)
    }

    /// The roads that the link shows: several in Compare, else its scenario alone.
    pub fn roads(&self) -> Result<Vec<Scenario>, InputError> {
        if self.extra("view") != Some("compare") {
            return Ok(vec![self.scenario.clone().checked()?]);
        }
        let road = |(rules, scope)| Scenario { rules, ..self.scenario.clone() }.overridden(self.overrides(scope));
        let under = |rules: &[Rules]| rules.iter().copied().zip(SCOPES).map(road).collect::<Result<Vec<_>, _>>();
        match self.extra("compare") {
            Some(list) => under(&Rules::parse_list("compare", list)?),
            // The usual two may not mix with the group.
            None => under(&[Rules::Symmetric, Rules::Anticipation]).or_else(|_| under(&[self.scenario.rules; 2])),
        }
    }
}

impl fmt::Display for Link {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.scenario.write(out, self.version())?;
        self.extras.iter().try_for_each(|(key, value)| write!(out, "&{key}={}", rule_in_link::encoded(key, value)))
    }
}
