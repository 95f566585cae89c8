//! The scenario: every setting of a road, with its defaults, limits and text form.
//!
//! [`Scenario`] is the strict form, which the rest of the engine and the page work with. What people type or paste
//! is forgiven once, on its way in, by `link` and `number`.

mod check;
mod course;
mod drivers;
mod error;
mod group;
pub mod keys;
pub mod link;
pub mod lists;
pub mod number;
mod open_road;
mod pairs;
mod rule_in_link;
mod rule_sets;
mod thing_numbers;
mod thing_text;
mod things;
pub mod typed;
pub mod written;

use std::fmt;

pub use course::{Course, Stretch};
pub use drivers::DriverKind;
pub use error::{Expected, InputError, Problem, RoadFlaw, RuleFlaw, SceneFlaw, Wanted};
pub use keys::{KEYS, Key, Setting};
pub use open_road::Ramp;
pub(crate) use rule_sets::list_rule_sets;
pub use rule_sets::{Motion, Rules};
use serde::{Deserialize, Serialize};
pub use thing_numbers::{ThingNumber, ThingNumbers};
pub use thing_text::LONGEST_PHASE;
pub use things::{MOST_THINGS, Thing, ThingKind};
use written::{WrittenMotion, WrittenRule};

/// The newest version of the text format that this build reads.
pub const FORMAT_VERSION: u64 = 3;

/// How the vehicles stand at step 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Start {
    Random,
    Uniform,
    Jam,
}

/// The order of the four sub-steps of `lane-sequential`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Order {
    Abdc,
    Abcd,
    Badc,
}

/// A checked set of settings. Values come in through [`Scenario::set`] or by parsing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Scenario {
    pub rules: Rules,
    pub density: f64,
    /// In place of `density`, which then follows it.
    pub vehicles: Option<u32>,
    pub p: f64,
    pub trucks: f64,
    pub length: u32,
    pub lanes: u32,
    pub vmax: u32,
    pub truck_vmax: u32,
    pub single_truck: bool,
    /// `None` follows `p`.
    pub p0: Option<f64>,
    pub p_change: f64,
    pub anticipation_steps: u32,
    pub order: Order,
    pub forward: bool,
    pub start: Start,
    #[serde(with = "as_digits")]
    #[cfg_attr(feature = "page", tsify(type = "string"))]
    pub seed: u64,
    pub truck_ban: bool,
    /// For `Rules::Custom`. `written_rule` has the defaults.
    #[cfg_attr(feature = "page", tsify(type = "string | null"))]
    pub to_left: Option<WrittenRule>,
    #[cfg_attr(feature = "page", tsify(type = "string | null"))]
    pub to_right: Option<WrittenRule>,
    pub motion: WrittenMotion,
    /// Arrivals per step and lane. With it the road is open, and `density` only tells how it starts.
    pub inflow: Option<f64>,
    /// The fewest steps between two vehicles that enter a ramp.
    pub meter: u32,
    /// The share of the cars that drive by the settings below. Each that is `None` follows the road's.
    pub group: f64,
    pub group_p: Option<f64>,
    pub group_vmax: Option<u32>,
    pub group_rules: Option<Rules>,
    #[cfg_attr(feature = "page", tsify(type = "string | null"))]
    pub group_to_left: Option<WrittenRule>,
    #[cfg_attr(feature = "page", tsify(type = "string | null"))]
    pub group_to_right: Option<WrittenRule>,
    pub group_motion: Option<WrittenMotion>,
    /// By kind, in the order of `ThingKind`.
    pub things: Vec<Thing>,
}

/// Stored links leave keys out, so these values must never change.
impl Default for Scenario {
    fn default() -> Self {
        Self {
            rules: Rules::Symmetric,
            density: 0.1,
            vehicles: None,
            p: 0.4,
            trucks: 0.0,
            length: 4096,
            lanes: 2,
            vmax: 5,
            truck_vmax: 3,
            single_truck: false,
            p0: None,
            p_change: 1.0,
            anticipation_steps: 5,
            order: Order::Abdc,
            forward: false,
            start: Start::Random,
            seed: 1,
            truck_ban: false,
            to_left: None,
            to_right: None,
            motion: WrittenMotion::Parallel,
            inflow: None,
            meter: 0,
            group: 0.0,
            group_p: None,
            group_vmax: None,
            group_rules: None,
            group_to_left: None,
            group_to_right: None,
            group_motion: None,
            things: Vec::new(),
        }
    }
}

impl Scenario {
    /// What the page shows when its link has no settings: a road on which trucks cost the cars a third of their
    /// speed in the long run. It starts flowing, and on this seed two trucks form a plug that lasts for minutes.
    pub fn opening() -> Self {
        Self { density: 0.1, p: 0.15, trucks: 0.1, length: 400, start: Start::Uniform, seed: 24233, ..Self::default() }
    }

    /// Sets one key from text as a person typed it. On an error nothing changes.
    pub fn set(&mut self, key: &str, value: &str) -> Result<(), InputError> {
        let mut changed = self.clone();
        Key::named(key)?.set(&mut changed, value)?;
        *self = changed.checked()?;
        Ok(())
    }

    /// This scenario with the settings of a `key=value&…` text on top. Unknown keys are errors here.
    pub fn with(&self, text: &str) -> Result<Self, InputError> {
        self.overridden(pairs::split(text)?.iter().map(|(key, value)| (key.as_str(), value.as_str())))
    }

    /// As `with`, and as in a link a written rule that comes without `rules` is put in force.
    pub fn with_rule_in_force(&self, text: &str) -> Result<Self, InputError> {
        let pairs = pairs::split(text)?;
        let writes_rule =
            pairs.iter().any(|(key, value)| matches!(key.as_str(), "to_left" | "to_right") && !value.trim().is_empty());
        let rules = if writes_rule { Rules::Custom } else { self.rules };
        Self { rules, ..self.clone() }.with(text)
    }

    /// This scenario with other settings on top. A share of trucks among them replaces a single truck beneath.
    pub fn overridden<'a>(
        &self,
        settings: impl Iterator<Item = (&'a str, &'a str)> + Clone,
    ) -> Result<Self, InputError> {
        self.overridden_unchecked(settings)?.checked()
    }

    /// For a caller that has more to change before the checks across keys.
    pub(crate) fn overridden_unchecked<'a>(
        &self,
        settings: impl Iterator<Item = (&'a str, &'a str)> + Clone,
    ) -> Result<Self, InputError> {
        let mut scenario = self.clone();
        scenario.single_truck &= settings.clone().all(|(key, _)| key != "trucks");
        // The number of vehicles wins over a density beside it, in whichever order they come.
        let is_count = |(key, _): &(&str, &str)| *key == "vehicles";
        for (key, value) in settings.clone().filter(|it| !is_count(it)).chain(settings.clone().filter(is_count)) {
            match key {
                "v" => _ = link::check_version(value)?,
                _ => Key::named(key)?.set(&mut scenario, value)?,
            }
        }
        if !self.is_open() {
            scenario.start_empty_unless_told(settings.map(|(key, _)| key));
        }
        Ok(scenario)
    }

    /// The main keys always, the others where they differ from their defaults.
    fn printed(&self) -> impl Iterator<Item = (&'static Key, String)> {
        let defaults = Self::default();
        let keys = KEYS.iter().filter(|key| key.setting != Setting::Density || self.vehicles.is_none());
        let all = keys.map(|key| (key, key.get(self)));
        all.filter(move |(key, value)| key.always_printed || *value != key.get(&defaults))
    }

    /// The oldest version of the format that can hold these settings.
    fn version(&self) -> u64 {
        self.printed().map(|(key, value)| key.version_for(&value)).fold(1, u64::max)
    }

    /// A later version comes first, where a link that is cut short keeps it.
    fn write(&self, out: &mut fmt::Formatter<'_>, version: u64) -> fmt::Result {
        let pairs =
            self.printed().map(|(key, value)| format!("{}={}", key.name, rule_in_link::encoded(key.name, &value)));
        let all: Vec<String> = (version > 1).then(|| format!("v={version}")).into_iter().chain(pairs).collect();
        out.write_str(&all.join("&"))
    }

    pub fn cells(&self) -> u32 {
        self.lanes * self.length
    }

    pub fn vehicle_count(&self) -> usize {
        self.vehicles.unwrap_or((self.density * f64::from(self.cells())).round() as u32) as usize
    }

    /// Vehicles per cell, once their number is rounded.
    pub fn real_density(&self) -> f64 {
        self.vehicle_count() as f64 / f64::from(self.cells())
    }

    pub fn truck_count(&self, vehicles: usize) -> usize {
        if self.single_truck { vehicles.min(1) } else { (self.trucks * vehicles as f64).round() as usize }
    }

    pub fn standing_p(&self) -> f64 {
        self.p0.unwrap_or(self.p)
    }

    /// Whether a running road can turn into `other` without starting again.
    pub fn continues_as(&self, other: &Self) -> bool {
        (self.length, self.lanes, self.start, self.seed) == (other.length, other.lanes, other.start, other.seed)
    }

    pub fn with_density(&self, density: f64) -> Self {
        Self { density, vehicles: None, ..self.clone() }
    }

    pub fn without_trucks(&self) -> Self {
        Self { trucks: 0.0, single_truck: false, ..self.clone() }
    }
}

impl fmt::Display for Scenario {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(out, self.version())
    }
}

/// JavaScript's numbers cannot hold every seed.
mod as_digits {
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn serialize<Out: Serializer>(seed: &u64, out: Out) -> Result<Out::Ok, Out::Error> {
        out.collect_str(seed)
    }

    pub fn deserialize<'de, In: Deserializer<'de>>(input: In) -> Result<u64, In::Error> {
        String::deserialize(input)?.parse().map_err(serde::de::Error::custom)
    }
}
