//! The figures, and how their data become panels under changed parameters.

mod figures;
mod varied;

use super::chart::{Aspect, Effort, Heading, Role};
use super::panel::{Panel, Plot, Series};
use super::{Rounds, Study};
use crate::measure::metric::Metric;
use crate::scenario::number::choice;
use crate::scenario::{InputError, KEYS, Scenario, Setting};
pub use figures::{FIGURES, FigureName};
use varied::{Varied, VariedPanel};

pub struct Figure {
    pub id: FigureName,
    pub name: &'static str,
    /// Its number in Knospe et al. (1999), if it is there.
    pub number: Option<u8>,
    /// What all its series share, and so the parameters that can be changed.
    settings: &'static str,
    panels: Panels,
}

enum Panels {
    /// Of a ring, mostly against density. Each point gets the effort that it needs.
    Refined(&'static [(Heading, Plot, &'static [Line])]),
    /// Against another setting, with the same effort at every point.
    Varied(Effort, &'static [VariedPanel]),
}

/// A figure under its parameters, before anything has been run.
pub enum Plan {
    Refined(Vec<Panel>),
    Varied(Box<Varied>),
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
    pub fn plan(&self, shared: &Scenario) -> Result<Plan, InputError> {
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
        Ok(match self.panels {
            Panels::Refined(panels) => Plan::Refined(panels.iter().map(panel).collect::<Result<_, InputError>>()?),
            Panels::Varied(effort, panels) => Plan::Varied(Box::new(Varied::new(panels, effort, shared)?)),
        })
    }
}

impl Plan {
    pub fn roads(&self) -> Vec<&Scenario> {
        match self {
            Self::Refined(panels) => panels.iter().flat_map(|panel| &panel.series).map(|it| &it.scenario).collect(),
            Self::Varied(varied) => varied.roads().collect(),
        }
    }

    pub fn study(self) -> Box<dyn Rounds> {
        match self {
            Self::Refined(panels) => Box::new(Study::new(panels)),
            Self::Varied(varied) => varied,
        }
    }
}
