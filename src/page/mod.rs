//! The page's bindings, which speak JSON and are not a public API. `www/engine/types.ts` mirrors them.

mod stage;
mod studies;

use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::live::scene;
use crate::measure::metric::METRICS;
use crate::model::rules::Rules;
use crate::scenario::link::{COMPARED_ROADS, Link};
use crate::scenario::{KEYS, Scenario};
use crate::study::catalogue::{FIGURES, Figure};

type Answer<Value = String> = Result<Value, JsError>;

fn json(value: &impl Serialize) -> Answer {
    Ok(serde_json::to_string(value)?)
}

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// The keys, rule sets, metrics and figures that there are.
#[wasm_bindgen]
pub fn describe() -> Answer {
    let rule_sets: Vec<_> = Rules::ALL.iter().map(|rules| rules.about()).collect();
    json(&(KEYS, rule_sets, METRICS, FIGURES, COMPARED_ROADS.into_inner()))
}

#[derive(Serialize)]
struct Settings {
    text: Scenario,
    values: Vec<(&'static str, String)>,
}

impl Settings {
    fn of(scenario: Scenario) -> Self {
        Self { text: scenario, values: KEYS.iter().map(|key| (key.name, key.get(&scenario))).collect() }
    }
}

#[derive(Serialize)]
struct LinkState<'a> {
    text: String,
    settings: Settings,
    roads: Vec<Settings>,
    figure: (&'static str, Settings),
    extras: &'a [(String, String)],
    notices: &'a [String],
}

fn link_json(link: &Link) -> Answer {
    let figure = link.extra("figure").map_or(Ok(&FIGURES[0]), Figure::named)?;
    json(&LinkState {
        text: link.to_string(),
        settings: Settings::of(link.scenario),
        roads: link.roads()?.into_iter().map(Settings::of).collect(),
        figure: (figure.name, Settings::of(figure.scenario(&link.overrides("figure"))?)),
        extras: &link.extras,
        notices: &link.notices,
    })
}

/// Reads a link, then applies `changes`: a JSON list of keys with typed values, or with null to remove them.
#[wasm_bindgen]
pub fn read_link(text: &str, changes: &str) -> Answer {
    let mut link = Link::parse(text, Scenario::opening())?;
    for (key, value) in serde_json::from_str::<Vec<(String, Option<String>)>>(changes)? {
        match value {
            Some(value) => link.set(&key, &value)?,
            None => link.remove(&key),
        }
    }
    link_json(&link)
}

/// Short enough to read aloud, and to survive a spreadsheet.
#[wasm_bindgen]
pub fn fresh_seed() -> Answer<u32> {
    Ok(getrandom::u32().map_err(|_| JsError::new("This browser gives no random numbers."))? % 1_000_000)
}

/// Lets the page refuse a file before reading it.
#[wasm_bindgen]
pub fn check_scene_size(bytes: f64) -> Answer<()> {
    Ok(scene::check_size(bytes)?)
}

/// A scene on its way to or from a file.
#[wasm_bindgen]
pub struct Scene(scene::Scene);

#[wasm_bindgen]
impl Scene {
    #[wasm_bindgen(constructor)]
    pub fn new(link: &str) -> Answer<Self> {
        Ok(Self(scene::Scene { link: Link::parse(link, Scenario::default())?, roads: Vec::new() }))
    }

    pub fn read(bytes: &[u8]) -> Answer<Self> {
        Ok(Self(scene::Scene::read(bytes)?))
    }

    pub fn link(&self) -> Answer {
        link_json(&self.0.link)
    }

    pub fn to_json(&self) -> Answer {
        Ok(self.0.to_json()?)
    }
}
