//! Saved scenes: the exact state of one road, or of Compare's roads, as JSON. See `docs/formats.md`.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use crate::model::{RoadState, Vehicle, VehicleId};
use crate::scenario::link::Link;
use crate::scenario::{FORMAT_VERSION, InputError, Problem, RoadFlaw, Scenario, SceneFlaw};

pub const LARGEST_FILE: usize = 64 << 20;
const FORMAT: &str = "twolane-scene";
/// Earlier versions know no breakdowns.
const VERSION_WITH_BREAKDOWNS: u64 = 2;
/// The page counts steps in floating point, which is exact up to here.
const LAST_STEP: u64 = 1 << 52;
/// Compare has at most four roads, each of a few columns. Refusing more early bounds the memory that reading takes.
const MOST_BRACKETS: usize = 4096;

/// Read on its own first, because a newer version may have changed everything else.
#[derive(Deserialize)]
struct Header {
    format: Option<String>,
    version: Option<u64>,
}

#[derive(Serialize, Deserialize)]
struct File {
    format: String,
    version: u64,
    link: String,
    roads: Vec<SavedRoad>,
}

/// Vehicles are in columns, so that the largest road still fits in a file.
#[derive(Serialize, Deserialize)]
struct SavedRoad {
    step: u64,
    id: Vec<u32>,
    lane: Vec<u32>,
    cell: Vec<u32>,
    speed: Vec<u32>,
    truck: Vec<u32>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    advanced: Vec<u32>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    anticipation: Vec<u32>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    broken: Vec<u32>,
}

pub struct Scene {
    pub link: Link,
    pub roads: Vec<RoadState>,
}

fn unreadable(error: serde_json::Error) -> InputError {
    SceneFlaw::Unreadable { detail: error.to_string().chars().take(160).collect() }.into()
}

pub fn check_size(bytes: f64) -> Result<(), InputError> {
    let megabytes = (bytes / f64::from(1 << 20)).ceil() as u64;
    let too_large = Problem::SceneTooLarge { megabytes, most_megabytes: LARGEST_FILE >> 20 };
    if bytes > LARGEST_FILE as f64 { Err(too_large.into()) } else { Ok(()) }
}

/// UTF-8 or UTF-16, with or without a byte-order mark. JSON starts with ASCII, so a zero byte gives UTF-16 away.
fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let units = bytes.as_chunks::<2>().0.iter().map(|&pair| unit(pair));
        char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
    };
    match bytes {
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => utf16(bytes, u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes),
    }
}

impl SavedRoad {
    fn of(road: &RoadState) -> Self {
        let column = |value: &dyn Fn(Vehicle) -> u32| road.vehicles().map(value).collect::<Vec<u32>>();
        let unless_all_zero =
            |values: Vec<u32>| if values.iter().any(|&value| value > 0) { values } else { Vec::new() };
        Self {
            step: road.step,
            id: column(&|vehicle| vehicle.id.0),
            lane: column(&|vehicle| vehicle.lane as u32),
            cell: column(&|vehicle| vehicle.cell),
            speed: column(&|vehicle| vehicle.speed),
            truck: column(&|vehicle| vehicle.truck.into()),
            advanced: unless_all_zero(column(&|vehicle| vehicle.advanced.into())),
            anticipation: unless_all_zero(column(&|vehicle| road.anticipation_left(vehicle.id))),
            broken: unless_all_zero(column(&|vehicle| vehicle.broken.into())),
        }
    }

    fn restore(&self, scenario: Scenario) -> Result<RoadState, InputError> {
        let count = self.id.len();
        let required = [&self.lane, &self.cell, &self.speed, &self.truck].map(|column| column.len() == count);
        let optional =
            [&self.advanced, &self.anticipation, &self.broken].map(|column| column.is_empty() || column.len() == count);
        if required.contains(&false) || optional.contains(&false) {
            return Err(SceneFlaw::UnevenColumns.into());
        } else if self.truck.iter().chain(&self.advanced).chain(&self.broken).any(|&flag| flag > 1) {
            return Err(SceneFlaw::NoFlags.into());
        } else if self.step > LAST_STEP {
            return Err(SceneFlaw::LateStep { last: LAST_STEP }.into());
        } else if count > scenario.cells() as usize {
            return Err(RoadFlaw::Overfull { vehicles: count, cells: scenario.cells() }.into());
        }
        let vehicle = |index: usize| Vehicle {
            id: VehicleId(self.id[index]),
            lane: self.lane[index] as usize,
            cell: self.cell[index],
            speed: self.speed[index],
            truck: self.truck[index] == 1,
            advanced: self.advanced.get(index) == Some(&1),
            broken: self.broken.get(index) == Some(&1),
        };
        RoadState::arranged(scenario, self.step, (0..count).map(vehicle).collect(), &self.anticipation)
    }
}

impl Scene {
    pub fn to_json(&self) -> Result<String, InputError> {
        let roads: Vec<SavedRoad> = self.roads.iter().map(SavedRoad::of).collect();
        let mut link = self.link.clone();
        link.spell_out_single_trucks(false);
        let has_breakdowns = roads.iter().any(|road| !road.broken.is_empty());
        // The oldest version that will do, so that earlier releases can open all that they can run.
        let version = link.version().max(if has_breakdowns { VERSION_WITH_BREAKDOWNS } else { 1 });
        let file = File { format: FORMAT.to_owned(), version, link: link.to_string(), roads };
        let json = serde_json::to_string(&file).map_err(unreadable)?.replace(",\"", ",\n \"") + "\n";
        // What cannot be opened again must not be saved.
        check_size(json.len() as f64)?;
        Ok(json)
    }

    pub fn read(bytes: &[u8]) -> Result<Self, InputError> {
        check_size(bytes.len() as f64)?;
        let decoded = decode(bytes);
        let text = decoded.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\u{1a}']);
        if !text.trim_start().starts_with('{') {
            return Err(if text.trim().is_empty() { SceneFlaw::Empty } else { SceneFlaw::NoObject }.into());
        }
        let header: Header = serde_json::from_str(text).map_err(unreadable)?;
        match (header.format.as_deref(), header.version) {
            (Some(FORMAT), Some(1..=FORMAT_VERSION)) => {}
            (Some(FORMAT), Some(version @ 1..)) => {
                return Err(Problem::NewerVersion { is_scene: true, version, newest: FORMAT_VERSION }.into());
            }
            _ => return Err(SceneFlaw::NoHeader { format: FORMAT }.into()),
        }
        if text.bytes().filter(|&byte| byte == b'[').count() > MOST_BRACKETS {
            return Err(SceneFlaw::TooManyRoads.into());
        }
        let file: File = serde_json::from_str(text).map_err(unreadable)?;
        let mut link = Link::parse(&file.link, Scenario::default())?;
        // Only a release that kept the single truck saved scenes without saying.
        link.spell_out_single_trucks(true);
        let scenarios = link.roads()?;
        if scenarios.len() != file.roads.len() {
            return Err(SceneFlaw::RoadCount { in_link: scenarios.len(), in_file: file.roads.len() }.into());
        }
        let roads = file.roads.iter().zip(scenarios).map(|(road, scenario)| road.restore(scenario));
        Ok(Self { roads: roads.collect::<Result<_, _>>()?, link })
    }
}
