//! The scenario: every setting of a road, with its defaults, limits and text form.

mod error;
pub mod keys;
pub mod link;
pub mod number;
mod pairs;

use std::fmt;
use std::str::FromStr;

pub use error::InputError;
pub use keys::{KEYS, Key};

use crate::model::rules::Rules;

/// The newest version of the text format that this build reads.
pub const FORMAT_VERSION: u64 = 1;

/// How the vehicles stand at step 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Start {
    Random,
    Uniform,
    Jam,
}

/// The order of the four sub-steps of `lane-sequential`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    Abdc,
    Abcd,
    Badc,
}

/// A checked set of settings. Values come in through [`Scenario::set`] or by parsing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scenario {
    pub rules: Rules,
    pub density: f64,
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
    pub seed: u64,
}

/// Stored links leave keys out, so these values must never change.
impl Default for Scenario {
    fn default() -> Self {
        Self {
            rules: Rules::Symmetric,
            density: 0.1,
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
        }
    }
}

impl Scenario {
    /// What the page shows when its link has no settings: a short ring on which plugs form quickly.
    pub fn opening() -> Self {
        Self { density: 0.1, p: 0.15, trucks: 0.1, length: 500, ..Self::default() }
    }

    /// Sets one key from text as a person typed it. On an error nothing changes.
    pub fn set(&mut self, key: &str, value: &str) -> Result<(), InputError> {
        Key::named(key)?.set(self, value)
    }

    /// This scenario with the settings of a `key=value&…` text on top. Unknown keys are errors here.
    pub fn with(mut self, text: &str) -> Result<Self, InputError> {
        for (key, value) in pairs::split(text)? {
            self.set(&key, &value)?;
        }
        Ok(self)
    }

    pub fn cells(&self) -> u32 {
        self.lanes * self.length
    }

    pub fn vehicle_count(&self) -> usize {
        (self.density * f64::from(self.cells())).round() as usize
    }

    /// Vehicles per cell, once their number is rounded.
    pub fn real_density(&self) -> f64 {
        self.vehicle_count() as f64 / f64::from(self.cells())
    }

    pub fn truck_count(&self, vehicles: usize) -> usize {
        if self.single_truck { vehicles.min(1) } else { (self.trucks * vehicles as f64).round() as usize }
    }

    pub fn top_speed(&self, truck: bool) -> u32 {
        if truck { self.truck_vmax.min(self.vmax) } else { self.vmax }
    }

    pub fn standing_p(&self) -> f64 {
        self.p0.unwrap_or(self.p)
    }

    /// Whether a running road can turn into `other` without starting again.
    pub fn continues_as(&self, other: &Self) -> bool {
        (self.length, self.lanes, self.start, self.seed) == (other.length, other.lanes, other.start, other.seed)
    }

    pub fn without_trucks(self) -> Self {
        Self { trucks: 0.0, single_truck: false, ..self }
    }
}

impl FromStr for Scenario {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        Ok(link::Link::parse(text, Self::default())?.scenario)
    }
}

/// The main keys always, the others where they differ from their defaults.
impl fmt::Display for Scenario {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let defaults = Self::default();
        let shown = KEYS.iter().filter(|key| key.always_printed || key.get(self) != key.get(&defaults));
        let pairs: Vec<String> = shown.map(|key| format!("{}={}", key.name, key.get(self))).collect();
        out.write_str(&pairs.join("&"))
    }
}

impl serde::Serialize for Scenario {
    fn serialize<Out: serde::Serializer>(&self, out: Out) -> Result<Out::Ok, Out::Error> {
        out.serialize_str(&self.to_string())
    }
}

impl<'de> serde::Deserialize<'de> for Scenario {
    fn deserialize<In: serde::Deserializer<'de>>(input: In) -> Result<Self, In::Error> {
        String::deserialize(input)?.parse().map_err(serde::de::Error::custom)
    }
}
