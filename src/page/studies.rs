//! Studies for the page, and the runs that its workers do for them. Jobs and reports are opaque text to the page.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Answer, fault, send, take};
use crate::measure::metric::Metric;
use crate::scenario::Scenario;
use crate::study::catalogue::{FIGURES, FigureName};
use crate::study::chart::Chart;
use crate::study::comparison::{self, Verdict};
use crate::study::panel::Panel;
use crate::{csv, run, study};

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum StudyRequest {
    Diagram { road: Scenario, metric: Metric },
    Overlay { roads: Vec<Scenario>, metric: Metric },
    Table { roads: Vec<Scenario> },
    Figure { name: FigureName, shared: Scenario },
}

#[derive(Serialize, Tsify)]
pub struct StudyResults {
    charts: Vec<Chart>,
    /// Of a table.
    verdict: Option<Verdict>,
    /// From 0 to 1.
    progress: f64,
}

#[wasm_bindgen]
pub struct Study {
    study: study::Study,
    is_table: bool,
}

#[wasm_bindgen]
impl Study {
    #[wasm_bindgen(constructor)]
    pub fn new(request: Ts<StudyRequest>) -> Answer<Self> {
        let request = take(&request)?;
        match &request {
            StudyRequest::Diagram { road, .. } | StudyRequest::Figure { shared: road, .. } => road.check()?,
            StudyRequest::Overlay { roads, .. } | StudyRequest::Table { roads } => {
                roads.iter().try_for_each(Scenario::check)?
            }
        }
        let panels = match &request {
            StudyRequest::Diagram { road, metric } => vec![Panel::diagram(road, *metric)],
            StudyRequest::Overlay { roads, metric } => vec![Panel::overlay(roads, *metric)],
            StudyRequest::Table { roads } => comparison::panels(roads),
            StudyRequest::Figure { name, shared } => FIGURES[*name as usize].panels(shared)?,
        };
        Ok(Self { study: study::Study::new(panels), is_table: matches!(request, StudyRequest::Table { .. }) })
    }

    /// Each job is for a `Run`.
    pub fn next_round(&mut self) -> Answer<Vec<String>> {
        self.study.next_round().iter().map(|job| serde_json::to_string(job).map_err(fault)).collect()
    }

    pub fn record(&mut self, position: usize, report: &str) -> Answer<()> {
        self.study.record(position, serde_json::from_str(report).map_err(fault)?);
        Ok(())
    }

    pub fn results(&self) -> Answer<Ts<StudyResults>> {
        let charts = self.study.charts();
        let verdict = self.is_table.then(|| Verdict::of(&charts)).flatten();
        send(&StudyResults { charts, verdict, progress: self.study.progress() })
    }

    /// Of the chart at one position, or of all.
    pub fn csv(&self, only: Option<usize>) -> String {
        let charts = self.study.charts();
        csv::of_charts(only.and_then(|position| charts.get(position..=position)).unwrap_or(&charts))
    }
}

#[wasm_bindgen]
pub struct Run(run::Run);

#[wasm_bindgen]
impl Run {
    #[wasm_bindgen(constructor)]
    pub fn new(job: &str) -> Answer<Self> {
        Ok(Self(run::Run::new(serde_json::from_str(job).map_err(fault)?)))
    }

    /// Does about this many vehicle updates, and returns the report once the run is complete.
    pub fn advance(&mut self, updates: u32) -> Answer<Option<String>> {
        self.0.advance(updates.into()).then(|| serde_json::to_string(&self.0.report()).map_err(fault)).transpose()
    }
}
