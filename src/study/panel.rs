//! What a chart is to show, before anything has been computed.

use serde::Serialize;

use super::on_a_quick_ring;
use super::sketch::Sketch;
use crate::measure::metric::Metric;
use crate::scenario::{KEYS, Scenario};

#[derive(Clone, Copy)]
pub enum Plot {
    /// A metric against density, from 0 to `up_to`.
    Sweep {
        metric: &'static Metric,
        up_to: f64,
    },
    /// A metric at each series' own density.
    Value(&'static Metric),
    Profile,
    Waits,
    Sketch(Sketch),
}

/// What a series stands for, from which the page chooses its look.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    Main,
    /// References drawn behind the main series.
    Cars,
    Trucks,
    /// The waits of the series before it that did not end in a lane change.
    Unfinished,
}

#[derive(Clone)]
pub struct Series {
    pub label: String,
    pub role: Role,
    pub scenario: Scenario,
    /// In place of the panel's.
    pub metric: Option<&'static Metric>,
    pub seeds: u64,
}

#[derive(Clone)]
pub struct Panel {
    pub title: String,
    pub plot: Plot,
    pub series: Vec<Series>,
}

impl Series {
    pub fn new(label: &str, scenario: Scenario) -> Self {
        Self { label: label.to_owned(), role: Role::Main, scenario, metric: None, seeds: 3 }
    }
}

impl Panel {
    fn against_density(metric: &'static Metric, series: Vec<Series>) -> Self {
        let series = series.into_iter().map(|series| Series { scenario: on_a_quick_ring(series.scenario), ..series });
        Self {
            title: format!("{} against density", metric.label),
            plot: Plot::Sweep { metric, up_to: 1.0 },
            series: series.collect(),
        }
    }

    /// The diagram of one setting, over those with cars only and with trucks only.
    pub fn diagram(scenario: Scenario, metric: &'static Metric) -> Self {
        let reference = |label: &str, role: Role, trucks: f64| Series {
            role,
            seeds: 1,
            ..Series::new(label, Scenario { trucks, ..scenario.without_trucks() })
        };
        let own = Series::new("this setting", scenario);
        Self::against_density(
            metric,
            vec![own, reference("all cars", Role::Cars, 0.0), reference("all trucks", Role::Trucks, 1.0)],
        )
    }

    pub fn overlay(roads: &[Scenario], metric: &'static Metric) -> Self {
        let series = road_labels(roads).map(|(label, road)| Series::new(&label, road));
        Self::against_density(metric, series.collect())
    }
}

/// For example "B (symmetric, trucks 0)": the letter, the rule set, and what else differs from the first road.
pub(super) fn road_labels(roads: &[Scenario]) -> impl Iterator<Item = (String, Scenario)> {
    roads.iter().zip('A'..).map(|(road, letter)| {
        let differing = KEYS.iter().filter(|key| key.name != "rules" && key.get(road) != key.get(&roads[0]));
        let differences: String = differing.map(|key| format!(", {} {}", key.name, key.get(road))).collect();
        (format!("{letter} ({}{differences})", road.rules.name()), *road)
    })
}
