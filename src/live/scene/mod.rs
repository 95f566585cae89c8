//! Saved scenes: the exact state of one road, or of Compare's roads, as JSON. See `docs/formats.md`.

mod columns;
mod json;

use std::borrow::Cow;
use std::fmt::Write;

use serde::{Deserialize, Serialize};

use super::Past;
use crate::model::{RoadState, VehicleId};
use crate::scenario::link::Link;
use crate::scenario::{FORMAT_VERSION, InputError, Problem, Scenario, SceneFlaw, Wanted};
use json::{Json, whole};

pub const LARGEST_FILE: usize = 64 << 20;
const FORMAT: &str = "twolane-scene";
/// Earlier versions know no breakdowns.
const VERSION_WITH_BREAKDOWNS: u64 = 2;
/// Compare has at most four roads, each of a few columns. Refusing more early bounds the memory that reading takes.
const MOST_BRACKETS: usize = 4096;

/// How a close-up looks at its road, under the names that a link has for it too.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Viewpoint {
    /// The cell that it stands at, the vehicle that it follows, or the truck whose plug it follows for now.
    pub look: Option<u32>,
    pub follow: Option<u32>,
    pub plug: Option<u32>,
    pub select: Option<u32>,
    /// In per cent.
    pub zoom: Option<u32>,
}

#[derive(Default)]
pub struct Scene {
    pub link: Link,
    pub roads: Vec<RoadState>,
    /// For each road, how it looked. None of it bears on the future, so what is missing or unsound is left out.
    pub looks: Vec<(Past, Viewpoint)>,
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

/// Links and settings hold nothing that JSON would have to escape.
fn write_look(json: &mut String, road: &RoadState, (past, viewpoint): &(Past, Viewpoint)) {
    let Viewpoint { look, follow, plug, select, zoom } = *viewpoint;
    for (name, value) in [("look", look), ("follow", follow), ("plug", plug), ("select", select), ("zoom", zoom)] {
        value.into_iter().for_each(|value| _ = write!(json, ",\n \"{name}\":{value}"));
    }
    if !past.plug_ages.is_empty() {
        columns::write_list(json, "plug_trucks", past.plug_ages.iter().map(|(truck, _)| truck.0));
        columns::write_list(json, "plug_ages", past.plug_ages.iter().map(|&(_, age)| age));
    }
    for (position, earlier) in past.starts.iter().enumerate() {
        *json += if position == 0 { ",\n \"past\":[" } else { "," };
        columns::write(json, earlier);
        if earlier.scenario != road.scenario {
            _ = write!(json, ",\n \"settings\":\"{}\"", earlier.scenario);
        }
        *json += if position + 1 == past.starts.len() { "}]" } else { "}" };
    }
}

fn read_look(saved: &Json, road: &RoadState) -> (Past, Viewpoint) {
    let count = |number: f64| whole(number, u32::MAX.into()).map(|count| count as u32);
    let [look, follow, plug, select, zoom] =
        ["look", "follow", "plug", "select", "zoom"].map(|name| count(saved.field(name)?.number()));
    let [trucks, ages] = ["plug_trucks", "plug_ages"].map(|name| match saved.field(name) {
        Some(Json::List { numbers, .. }) => &numbers[..],
        _ => &[],
    });
    let earlier = |saved: &Json| {
        let settings = saved.field("settings").and_then(Json::text).map(|text| Scenario::default().with(text));
        columns::read(
            saved,
            0,
            settings.unwrap_or_else(|| Ok(road.scenario.clone())).ok().filter(|it| it.continues_as(&road.scenario))?,
        )
        .ok()
    };
    let starts =
        saved.field("past").and_then(Json::objects).unwrap_or_default().iter().take(Past::MOST_STARTS).map(earlier);
    let past = Past {
        starts: starts.collect::<Option<_>>().unwrap_or_default(),
        plug_ages: trucks
            .iter()
            .zip(ages)
            .filter_map(|(&truck, &age)| Some((VehicleId(count(truck)?), count(age)?)))
            .collect(),
    };
    (past, Viewpoint { look, follow, plug, select, zoom })
}

impl Scene {
    pub fn to_json(&self) -> Result<String, InputError> {
        let mut link = self.link.clone().timeless();
        link.spell_out_single_trucks(false);
        let has_breakdowns = self.roads.iter().flat_map(RoadState::vehicles).any(|vehicle| vehicle.broken);
        // The oldest version that will do, so that earlier releases can open all that they can run.
        let version = link.version().max(if has_breakdowns { VERSION_WITH_BREAKDOWNS } else { 1 });
        let mut json =
            format!("{{\"format\":\"{FORMAT}\",\n \"version\":{version},\n \"link\":\"{link}\",\n \"roads\":[");
        for (position, road) in self.roads.iter().enumerate() {
            json += if position > 0 { "," } else { "" };
            columns::write(&mut json, road);
            self.looks.get(position).into_iter().for_each(|look| write_look(&mut json, road, look));
            json.push('}');
        }
        json += "]}\n";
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
        } else if text.bytes().filter(|byte| b"[{".contains(byte)).count() > MOST_BRACKETS {
            return Err(SceneFlaw::TooManyRoads.into());
        }
        let unreadable =
            |error: serde_json::Error| SceneFlaw::Unreadable { detail: error.to_string().chars().take(160).collect() };
        let file: Json = serde_json::from_str(text).map_err(unreadable)?;
        // A newer version may have changed everything else.
        match (
            file.field("format").and_then(Json::text),
            file.field("version").and_then(|it| whole(it.number(), u64::MAX)),
        ) {
            (Some(FORMAT), Some(1..=FORMAT_VERSION)) => {}
            (Some(FORMAT), Some(version @ 1..)) => {
                return Err(Problem::NewerVersion { is_scene: true, version, newest: FORMAT_VERSION }.into());
            }
            _ => return Err(SceneFlaw::NoHeader { format: FORMAT }.into()),
        }
        let fault = |field, wanted| SceneFlaw::BadField { road: None, field, vehicle: None, wanted };
        let link = file.field("link").and_then(Json::text).ok_or(fault("link", Wanted::Text))?;
        let saved = file.field("roads").and_then(Json::objects).ok_or(fault("roads", Wanted::Roads))?;
        let mut scene = Self { link: Link::parse(link, Scenario::default())?.timeless(), ..Self::default() };
        // Only a release that kept the single truck saved scenes without saying.
        scene.link.spell_out_single_trucks(true);
        let scenarios = scene.link.roads()?;
        if scenarios.len() != saved.len() {
            return Err(SceneFlaw::RoadCount { in_link: scenarios.len(), in_file: saved.len() }.into());
        }
        for (saved, scenario) in saved.iter().zip(scenarios) {
            let road = columns::read(saved, scene.roads.len() + 1, scenario)?;
            scene.looks.push(read_look(saved, &road));
            scene.roads.push(road);
        }
        Ok(scene)
    }
}
