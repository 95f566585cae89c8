//! The figures, and how their data become panels under changed parameters.

mod figures;

use super::chart::{Aspect, Heading, Role};
use super::panel::{Panel, Plot, Series};
use crate::measure::metric::Metric;
use crate::scenario::number::choice;
use crate::scenario::{InputError, KEYS, Scenario, Setting};
pub use figures::{FIGURES, FigureName};

pub struct Figure {
    pub id: FigureName,
    pub name: &'static str,
    /// Its number in Knospe et al. (1999), if it is there.
    pub number: Option<u8>,
    /// What all its series share, and so the parameters that can be changed.
    settings: &'static str,
    panels: &'static [(Heading, Plot, &'static [Line])],
}

/// A series as data.
#[derive(Clone, Copy)]
struct Line {
    named_by: &'static [Aspect],
    settings: &'static str,
    role: Role,
    metric: Option<Metric>,
}

const fn line(named_by: &'static [Aspect], settings: &'static str) -> Line {
    Line { named_by, settings, role: Role::Main, metric: None }
}

impl Line {
    const fn showing(self, metric: Metric) -> Self {
        Self { metric: Some(metric), ..self }
    }
}

impl Figure {
    /// By name, or by its number in the paper.
    pub fn named(name: &str) -> Result<&'static Self, InputError> {
        let numbered = name.trim().parse().ok().and_then(|number| FIGURES.iter().find(|it| it.number == Some(number)));
        let names: Vec<&str> = FIGURES.iter().map(|figure| figure.name).collect();
        numbered.map_or_else(|| Ok(&FIGURES[choice("figure", name, &names)?]), Ok)
    }

    /// The settings that its series share.
    pub fn scenario(&self) -> Scenario {
        Scenario::default().with(self.settings).expect("a figure's own settings are valid")
    }

    pub fn parameters(&self) -> Vec<Setting> {
        let names = self.settings.split('&').filter_map(|pair| Some(pair.split_once('=')?.0));
        names.filter_map(|name| Some(KEYS.iter().find(|key| key.name == name)?.setting)).collect()
    }

    /// Fails if a series' own settings do not go with the shared ones.
    pub fn panels(&self, shared: &Scenario) -> Result<Vec<Panel>, InputError> {
        let series = |line: &Line| {
            let scenario = shared.with(line.settings)?;
            Ok(Series { role: line.role, metric: line.metric, ..Series::new(line.named_by, scenario) })
        };
        let panel = |&(heading, plot, lines): &(Heading, Plot, &[Line])| {
            Ok(Panel {
                heading,
                plot,
                series: lines.iter().map(series).collect::<Result<_, InputError>>()?,
                is_small: false,
            })
        };
        self.panels.iter().map(panel).collect()
    }
}
