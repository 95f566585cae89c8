//! A running road's distributions as charts, and its CSV files.

use serde::Deserialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::road::EngineRoad;
use super::{Answer, send, take};
use crate::csv;
use crate::measure::settling::Settling;
use crate::study::chart::{Chart, Effort};
use crate::study::charting::Counted;
use crate::study::columns::Columns;
use crate::study::panel::Plot;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Distribution {
    Profile,
    Waits,
    Growth,
}

fn chart_of(road: &EngineRoad, distribution: &Ts<Distribution>) -> Answer<Chart> {
    let counted = &road.live.now().distributions;
    let readout = road.live.readout();
    let distribution = take(distribution)?;
    let steps = if matches!(distribution, Distribution::Profile) { counted.profile.steps } else { readout.averaged };
    let settled = readout.settling == Settling::Settled;
    let effort = Effort { warmup: 0, steps, repeats: 1 };
    let counted = Counted { runs: std::slice::from_ref(counted), settled, stranded: readout.now.stranded, effort };
    let scenario = &road.state().scenario;
    Ok(match distribution {
        Distribution::Profile => counted.chart(Plot::Profile, scenario),
        Distribution::Waits => counted.chart(Plot::Waits, scenario),
        Distribution::Growth => counted.growth_chart(scenario),
    })
}

#[wasm_bindgen]
pub fn distribution_chart(road: &EngineRoad, distribution: Ts<Distribution>) -> Answer<Ts<Chart>> {
    send(&chart_of(road, &distribution)?)
}

#[wasm_bindgen]
pub fn distribution_csv(road: &EngineRoad, distribution: Ts<Distribution>) -> Answer<String> {
    Ok(csv::of_charts(&[chart_of(road, &distribution)?]))
}

#[derive(Deserialize, Tsify)]
pub struct FilePart {
    road_name: String,
    with_header: bool,
    /// Some road of the file needs them.
    with_all_columns: bool,
}

impl FilePart {
    fn borrowed(&self) -> csv::Part<'_> {
        let columns = Columns::all_if(self.with_all_columns);
        csv::Part { road_name: &self.road_name, with_header: self.with_header, columns }
    }
}

/// Whether it is open or has a group, in any step that it remembers.
#[wasm_bindgen]
pub fn needs_all_columns(road: &EngineRoad) -> bool {
    let history = road.live.history();
    Columns::for_roads(history.steps().filter_map(|step| Some(&history.at(step)?.road.scenario))) == Columns::All
}

#[wasm_bindgen]
pub fn readout_csv(road: &EngineRoad, part: Ts<FilePart>) -> Answer<String> {
    Ok(csv::of_readout(&road.live, take(&part)?.borrowed()))
}

#[wasm_bindgen]
pub fn detector_csv(road: &EngineRoad, part: Ts<FilePart>) -> Answer<String> {
    Ok(csv::of_detectors(&road.live, take(&part)?.borrowed()))
}

#[wasm_bindgen]
pub fn first_exported_step(road: &EngineRoad, roads: usize) -> f64 {
    csv::first_exported_step(road.live.history(), roads) as f64
}

#[wasm_bindgen]
pub fn trajectory_csv(road: &EngineRoad, step: f64, part: Ts<FilePart>) -> Answer<String> {
    let part = take(&part)?;
    let snapshot = road.live.history().at(step as u64);
    Ok(snapshot.map(|it| csv::of_vehicles(&it.road, it.edited, part.borrowed())).unwrap_or_default())
}

#[wasm_bindgen]
pub fn step_csv(road: &EngineRoad, part: Ts<FilePart>) -> Answer<String> {
    Ok(csv::of_step(road.live.now(), take(&part)?.borrowed()))
}

#[wasm_bindgen]
pub fn with_semicolons(text: &str) -> String {
    csv::with_semicolons(text)
}
