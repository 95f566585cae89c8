//! Studies for the page, and the runs that its workers do for them. Jobs and reports are opaque text to the page.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Answer, fault, send, take};
use crate::measure::metric::Metric;
use crate::scenario::link::Link;
use crate::scenario::{Rules, Scenario};
use crate::study::Rounds;
use crate::study::catalogue::{FIGURES, FigureName};
use crate::study::challenges::{CHALLENGES, ChallengeName, EFFORT, Judgement};
use crate::study::chart::Chart;
use crate::study::comparison::{self, Verdict};
use crate::study::loss_map::loss_map;
use crate::study::own_figure::OwnFigure;
use crate::study::panel::Panel;
use crate::study::payoff::Payoff;
use crate::study::ranking::{Standings, ranking, standings_of_all};
use crate::study::uptake::Uptake;
use crate::{csv, run, study};

/// What is to be found out about some roads. Those that are about one road take the first.
#[derive(Deserialize, Tsify)]
pub struct StudyRequest {
    topic: StudyTopic,
    roads: Vec<Scenario>,
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum StudyTopic {
    Diagram(Metric),
    Overlay(Metric),
    Table,
    Figure(FigureName),
    Ranking(Vec<Rules>),
    LossMap,
    /// Of the road's group.
    Uptake,
    /// The text of a link.
    OwnFigure(String),
    Challenge(ChallengeName),
}

#[derive(Serialize, Tsify)]
pub struct StudyResults {
    charts: Vec<Chart>,
    /// Of a table.
    verdict: Option<Verdict>,
    /// Of a ranking, for each chart.
    standings: Vec<Standings>,
    judgement: Option<Judgement>,
    /// Of an uptake.
    #[tsify(optional)]
    payoff: Option<Payoff>,
    /// From 0 to 1.
    progress: f64,
}

#[wasm_bindgen]
pub struct Study {
    study: Box<dyn Rounds>,
    topic: StudyTopic,
}

#[wasm_bindgen]
impl Study {
    #[wasm_bindgen(constructor)]
    pub fn new(request: Ts<StudyRequest>) -> Answer<Self> {
        let StudyRequest { topic, roads } = take(&request)?;
        roads.iter().try_for_each(Scenario::check)?;
        let road = roads.first().ok_or_else(|| fault("a study needs a road"))?;
        let brisk = |panels: Vec<Panel>| -> Box<dyn Rounds> { Box::new(study::Study::brisk(panels)) };
        let study = match &topic {
            StudyTopic::Diagram(metric) => brisk(vec![Panel::diagram(road, *metric)]),
            StudyTopic::Overlay(metric) => brisk(vec![Panel::overlay(&roads, *metric)]),
            StudyTopic::Table => brisk(comparison::panels(&roads)),
            StudyTopic::Figure(name) => FIGURES[*name as usize].plan(road)?.study(),
            StudyTopic::Ranking(rule_sets) => Box::new(ranking(road, rule_sets)),
            StudyTopic::OwnFigure(link) => Box::new(OwnFigure::of(&Link::parse(link, Scenario::default())?)?.trials()),
            StudyTopic::Uptake => Box::new(Uptake::new(road)),
            StudyTopic::LossMap => Box::new(loss_map(road)),
            StudyTopic::Challenge(name) => Box::new(CHALLENGES[*name as usize].trials(road, EFFORT)),
        };
        Ok(Self { study, topic })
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
        let progress = self.study.progress();
        let mut results =
            StudyResults { charts, verdict: None, standings: Vec::new(), judgement: None, payoff: None, progress };
        match self.topic {
            StudyTopic::Table => results.verdict = Verdict::of(&results.charts),
            StudyTopic::Ranking(_) => results.standings = standings_of_all(&results.charts),
            StudyTopic::Challenge(name) => results.judgement = CHALLENGES[name as usize].judge(&results.charts),
            StudyTopic::Uptake => results.payoff = Payoff::of(&results.charts),
            _ => {}
        }
        send(&results)
    }

    pub fn repeats_csv(&self) -> String {
        csv::of_repeats(&self.study.charts())
    }

    /// Of the chart at one position, or of all.
    pub fn csv(&self, only: Option<usize>) -> String {
        let charts = self.study.charts();
        csv::of_charts(only.and_then(|position| charts.get(position..=position)).unwrap_or(&charts))
    }
}

#[wasm_bindgen]
pub fn clearly_differ(difference: f64, error: f64, other_error: f64) -> bool {
    comparison::is_clear(difference, [error, other_error])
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
