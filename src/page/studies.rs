//! Studies for the page, and the runs that its workers do for them.

use serde::Deserialize;
use wasm_bindgen::prelude::*;

use super::{Answer, json};
use crate::measure::metric::Metric;
use crate::scenario::Scenario;
use crate::study::catalogue::Figure;
use crate::study::chart;
use crate::study::comparison::{self, Comparison};
use crate::study::panel::Panel;
use crate::{run, study};

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum Request {
    Diagram(Scenario, String),
    Overlay(Vec<Scenario>, String),
    Table(Vec<Scenario>),
    Figure(String, Scenario),
}

#[wasm_bindgen]
pub struct Study {
    study: study::Study,
    is_table: bool,
}

#[wasm_bindgen]
impl Study {
    #[wasm_bindgen(constructor)]
    pub fn new(request: &str) -> Answer<Self> {
        let metric = |name: &str| Metric::named(name).ok_or_else(|| JsError::new("There is no such metric."));
        let request = serde_json::from_str(request)?;
        let panels = match &request {
            Request::Diagram(scenario, name) => vec![Panel::diagram(*scenario, metric(name)?)],
            Request::Overlay(roads, name) => vec![Panel::overlay(roads, metric(name)?)],
            Request::Table(roads) => comparison::panels(roads),
            Request::Figure(name, shared) => Figure::named(name)?.panels(*shared)?,
        };
        Ok(Self { study: study::Study::new(panels), is_table: matches!(request, Request::Table(_)) })
    }

    /// Each job is JSON for a `Run`.
    pub fn next_round(&mut self) -> Answer<Vec<String>> {
        self.study.next_round().iter().map(json).collect()
    }

    pub fn record(&mut self, position: usize, report: &str) -> Answer<()> {
        self.study.record(position, serde_json::from_str(report)?);
        Ok(())
    }

    pub fn progress(&self) -> f64 {
        self.study.progress()
    }

    fn findings(&self) -> Comparison {
        let columns = self.study.charts();
        if self.is_table { Comparison::of(columns) } else { Comparison { columns, summary: String::new() } }
    }

    /// The charts, and a summing-up sentence for a table.
    pub fn charts(&self) -> Answer {
        let Comparison { columns, summary } = self.findings();
        json(&(columns, summary))
    }

    /// Of the chart at one position, or of all.
    pub fn csv(&self, only: Option<usize>) -> String {
        let charts = self.findings().columns;
        chart::to_csv(only.and_then(|position| charts.get(position..=position)).unwrap_or(&charts))
    }
}

#[wasm_bindgen]
pub struct Run(run::Run);

#[wasm_bindgen]
impl Run {
    #[wasm_bindgen(constructor)]
    pub fn new(job: &str) -> Answer<Self> {
        Ok(Self(run::Run::new(serde_json::from_str(job)?)))
    }

    /// Does about this many vehicle updates, and returns the report once the run is complete.
    pub fn advance(&mut self, updates: u32) -> Answer<Option<String>> {
        self.0.advance(updates.into()).then(|| json(&self.0.report())).transpose()
    }
}
