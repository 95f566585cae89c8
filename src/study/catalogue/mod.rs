//! The figures, and how their data become panels under changed parameters.

mod figures;

use serde::Serialize;

use super::panel::{Panel, Plot, Role, Series};
use crate::measure::metric::Metric;
use crate::scenario::number::{choice, tidy};
use crate::scenario::{InputError, Scenario};
pub use figures::FIGURES;

#[derive(Serialize)]
pub struct Figure {
    pub name: &'static str,
    /// Its number in Knospe et al. (1999), if it is there.
    pub number: Option<u8>,
    pub title: &'static str,
    pub caption: &'static str,
    /// What the paper leaves open, and was chosen here.
    pub chosen: &'static str,
    /// What all its series share, and so the parameters that can be changed.
    pub settings: &'static str,
    #[serde(skip)]
    panels: &'static [(&'static str, Plot, &'static [Line])],
}

/// A series as data. `{p}` and `{trucks}` in a label or title stand for the values in force.
#[derive(Clone, Copy)]
struct Line {
    label: &'static str,
    settings: &'static str,
    role: Role,
    metric: Option<&'static Metric>,
}

const fn line(label: &'static str, settings: &'static str) -> Line {
    Line { label, settings, role: Role::Main, metric: None }
}

impl Line {
    const fn showing(self, metric: &'static Metric) -> Self {
        Self { metric: Some(metric), ..self }
    }
}

fn fill_in(text: &str, scenario: &Scenario) -> String {
    text.replace("{p}", &scenario.p.to_string()).replace("{trucks}", &format!("{} %", tidy(scenario.trucks * 100.0)))
}

impl Figure {
    /// By name, or by its number in the paper.
    pub fn named(name: &str) -> Result<&'static Self, InputError> {
        let numbered = name.trim().parse().ok().and_then(|number| FIGURES.iter().find(|it| it.number == Some(number)));
        let names: Vec<&str> = FIGURES.iter().map(|figure| figure.name).collect();
        numbered.map_or_else(|| Ok(&FIGURES[choice("figure", name, &names)?]), Ok)
    }

    /// The shared settings with `changes`, a scenario text, on top.
    pub fn scenario(&self, changes: &str) -> Result<Scenario, InputError> {
        Scenario::default().with(self.settings)?.with(changes)
    }

    pub fn panels(&self, shared: Scenario) -> Result<Vec<Panel>, InputError> {
        let series = |line: &Line| {
            let scenario = shared.with(line.settings)?;
            Ok(Series {
                role: line.role,
                metric: line.metric,
                ..Series::new(&fill_in(line.label, &scenario), scenario)
            })
        };
        let panel = |&(title, plot, lines): &(&str, Plot, &[Line])| {
            let series: Vec<Series> = lines.iter().map(series).collect::<Result<_, InputError>>()?;
            Ok(Panel { title: fill_in(title, &series[0].scenario), plot, series })
        };
        self.panels.iter().map(panel).collect()
    }
}
