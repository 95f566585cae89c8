//! Figures against another setting than the density: an open road has none of its own, and a group has its share.

use super::Line;
use crate::measure::metric::Metric;
use crate::run::{Job, Report};
use crate::scenario::{InputError, KEYS, Scenario, Setting};
use crate::study::Rounds;
use crate::study::chart::{Axis, Chart, ChartKind, Curve, CurveName, Dimension, Effort, Heading, Quantity};
use crate::study::sweep::Variable;
use crate::study::trials::{self, Stage, Trial, Trials};
use crate::units::Unit;

/// Of the first picture.
const DRAFT_STEPS: u64 = 600;

pub(super) struct VariedPanel {
    pub heading: Heading,
    pub against: (Setting, &'static [f64]),
    pub metric: Metric,
    pub lines: &'static [Line],
}

/// The roads of one curve, each with its place on the x axis.
type Roads = Vec<(f64, Scenario)>;

/// Curves that differ only in what they read share their runs.
pub struct Varied {
    panels: &'static [VariedPanel],
    effort: Effort,
    roads: Vec<Roads>,
    /// For each line of each panel, the position of its roads.
    sources: Vec<Vec<usize>>,
    /// A chart for each metric that is read, with a curve for each of `roads` that has any.
    trials: Trials,
}

impl VariedPanel {
    fn roads_of(&self, line: &Line, shared: &Scenario) -> Result<Roads, InputError> {
        let (setting, values) = self.against;
        let road = shared.with(line.settings)?;
        let at = |&value: &f64| Ok((value, road.with(&format!("{}={value}", KEYS[setting as usize].name))?));
        values.iter().map(at).collect()
    }

    fn metrics(&self) -> impl Iterator<Item = Metric> + '_ {
        self.lines.iter().map(|line| line.metric.unwrap_or(self.metric))
    }

    /// A trip and a wait share an axis, which is then named after neither.
    fn y_axis(&self) -> Axis {
        let has_several_times = self.metric.unit() == Unit::Steps && self.metrics().any(|it| it != self.metric);
        if has_several_times { Dimension::Time.into() } else { self.metric.into() }
    }
}

fn trials_on(roads: &[Roads], panels: &[VariedPanel], effort: Effort) -> Trials {
    let line = |roads: &Roads| trials::Line {
        name: CurveName::Aspects { aspects: Vec::new() },
        trials: roads.iter().map(|(x, road)| Trial::new(*x, road.clone(), effort)).collect(),
    };
    let mut metrics: Vec<Metric> = panels.iter().flat_map(VariedPanel::metrics).collect();
    metrics.sort();
    metrics.dedup();
    let draft = Stage { draft_steps: Some(DRAFT_STEPS), ..Stage::full(1) };
    let stages = [draft].into_iter().chain([2, 5, effort.repeats as u64].map(Stage::full)).collect();
    // As in a figure of one's own, errors come from the spread between repeats, and each point keeps its road.
    Trials::new(ChartKind::Own, Dimension::Density.into(), &metrics, roads.iter().map(line).collect(), stages)
}

impl Varied {
    pub(super) fn new(panels: &'static [VariedPanel], effort: Effort, shared: &Scenario) -> Result<Self, InputError> {
        let mut roads: Vec<Roads> = Vec::new();
        let mut source_of = |wanted: Roads| {
            roads.iter().position(|known| *known == wanted).unwrap_or_else(|| {
                roads.push(wanted);
                roads.len() - 1
            })
        };
        let sources = panels
            .iter()
            .map(|panel| panel.lines.iter().map(|line| panel.roads_of(line, shared).map(&mut source_of)).collect())
            .collect::<Result<_, _>>()?;
        Ok(Self { panels, effort, trials: trials_on(&roads, panels, effort), roads, sources })
    }

    /// Leaves out all other places on the x axes.
    pub fn only_at(mut self, places: &[f64]) -> Self {
        self.roads.iter_mut().for_each(|roads| roads.retain(|(x, _)| places.contains(x)));
        Self { trials: trials_on(&self.roads, self.panels, self.effort), ..self }
    }

    pub(super) fn roads(&self) -> impl Iterator<Item = &Scenario> {
        self.roads.iter().flatten().map(|(_, road)| road)
    }
}

impl Rounds for Varied {
    fn next_round(&mut self) -> Vec<Job> {
        self.trials.next_round()
    }

    fn record(&mut self, position: usize, report: Report) {
        self.trials.record(position, report);
    }

    fn work(&self) -> (f64, f64) {
        self.trials.work()
    }

    fn charts(&self) -> Vec<Chart> {
        let measured = self.trials.charts();
        let chart = |(panel, sources): (&VariedPanel, &Vec<usize>)| {
            let curve = |((line, metric), &source): ((&Line, Metric), &usize)| {
                let of_metric = measured.iter().find(|chart| chart.y.quantity == Quantity::Metric(metric))?;
                let position = self.roads[..source].iter().filter(|roads| !roads.is_empty()).count();
                let found = of_metric.curves.get(position).filter(|_| !self.roads[source].is_empty())?;
                let name = CurveName::Aspects { aspects: line.named_by.to_vec() };
                Some(Curve { name, role: line.role, ..found.clone() })
            };
            Chart {
                heading: panel.heading,
                kind: ChartKind::Varied,
                x: Variable::Setting(&KEYS[panel.against.0 as usize]).axis(),
                y: panel.y_axis(),
                x_max: None,
                curves: panel.lines.iter().zip(panel.metrics()).zip(sources).filter_map(curve).collect(),
            }
        };
        self.panels.iter().zip(&self.sources).map(chart).collect()
    }
}
