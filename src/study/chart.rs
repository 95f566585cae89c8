//! Computed charts, as numbers with their labels and units. Drawing them is the page's job.

use serde::Serialize;

use super::panel::{Panel, Plot, Role, Series};
use super::track::{Point, Round, Track};
use crate::csv::{self, Row};
use crate::measure::Distributions;
use crate::measure::histogram::Histogram;
use crate::measure::metric::{MEAN_WAIT, Metric};
use crate::scenario::Scenario;

#[derive(Clone, Copy, Debug, Serialize)]
pub struct Axis {
    pub name: &'static str,
    pub label: &'static str,
    pub unit: &'static str,
    pub log: bool,
}

impl Axis {
    pub(super) const fn new(name: &'static str, label: &'static str, unit: &'static str) -> Self {
        Self { name, label, unit, log: false }
    }

    fn of(metric: &Metric) -> Self {
        Self { log: std::ptr::eq(metric, &MEAN_WAIT), ..Self::new(metric.name, metric.label, metric.unit) }
    }
}

const DENSITY: Axis = Axis::new("density", "Density", "vehicles per cell");
const FROM_TRUCK: Axis = Axis::new("offset", "Position from the truck", "cells");
const WAIT: Axis = Axis { log: true, ..Axis::new("wait", "Waiting time", "steps") };
const WAIT_SHARE: Axis = Axis { log: true, ..Axis::new("wait_share", "Share of waits", "per step of waiting time") };

/// The runs behind a value.
#[derive(Clone, Copy, Debug, Default)]
pub struct Effort {
    pub warmup: u64,
    pub steps: u64,
    pub repeats: usize,
}

#[derive(Clone, Copy, Debug, Serialize)]
pub struct Sample {
    pub x: f64,
    pub y: f64,
    pub error: Option<f64>,
    pub settled: bool,
    #[serde(skip)]
    pub effort: Effort,
}

#[derive(Clone, Debug, Serialize)]
pub struct Curve {
    pub label: String,
    pub role: Role,
    pub scenario: Scenario,
    pub samples: Vec<Sample>,
    /// What this curve's values are, where curves of one chart differ in that.
    #[serde(skip)]
    pub y: Axis,
}

#[derive(Clone, Debug, Serialize)]
pub struct Chart {
    pub title: String,
    pub kind: &'static str,
    pub x: Axis,
    pub y: Axis,
    pub x_max: Option<f64>,
    pub curves: Vec<Curve>,
}

/// Takes x and y values from distributions.
type Reading<'a> = &'a dyn Fn(&Distributions) -> Vec<(f64, f64)>;

/// The pooled values. Errors come from the spread between runs, in which a missing bin is a 0.
fn samples(runs: &[Distributions], reading: Reading, settled: bool, effort: Effort) -> Vec<Sample> {
    let mut pooled = Distributions::default();
    runs.iter().for_each(|run| pooled.add(run));
    let (each_run, count): (Vec<_>, f64) = (runs.iter().map(reading).collect(), runs.len() as f64);
    let sample = |(x, y): (f64, f64)| {
        let values = each_run.iter().map(|run| run.iter().find(|value| value.0 == x).map_or(0.0, |value| value.1));
        let spread: f64 = values.map(|value| (value - y).powi(2)).sum();
        Sample { x, y, error: (count > 1.0).then(|| (spread / (count - 1.0) / count).sqrt()), settled, effort }
    };
    reading(&pooled).into_iter().map(sample).collect()
}

fn wait_shares(distributions: &Distributions, histogram: &Histogram) -> Vec<(f64, f64)> {
    let all: u64 = distributions.waits.by_outcome().iter().map(|(_, waits)| waits.total()).sum();
    let share = |from: u64, to: u64, count: u64| count as f64 / all as f64 / (to - from + 1) as f64;
    histogram.bins().map(|bin| ((bin.from + bin.to) as f64 / 2.0, share(bin.from, bin.to, bin.count))).collect()
}

impl Curve {
    fn of(series: &Series, label: &str, y: Axis, samples: Vec<Sample>) -> Self {
        Self { label: label.to_owned(), role: series.role, scenario: series.scenario, samples, y }
    }

    fn of_profile(series: &Series, runs: &[Distributions], settled: bool, effort: Effort) -> Vec<Self> {
        let lanes = ["the truck's lane", "the other lane"].into_iter().take(series.scenario.lanes as usize);
        let curve = |(lane, label): (usize, &str)| {
            let reading = |run: &Distributions| {
                let stretches = run.profile.stretches(series.scenario.length);
                stretches.map(|stretch| (f64::from(stretch.from + stretch.to) / 2.0, stretch.density[lane])).collect()
            };
            Self::of(series, label, DENSITY, samples(runs, &reading, settled, effort))
        };
        lanes.enumerate().map(curve).collect()
    }

    /// Waits that did not end in a lane change get a curve of their own: they are the long ones.
    fn of_waits(series: &Series, runs: &[Distributions], settled: bool, effort: Effort) -> Vec<Self> {
        let curve = |label: &str, reading: Reading| {
            Self::of(series, label, WAIT_SHARE, samples(runs, reading, settled, effort))
        };
        let cut_short = |run: &Distributions| {
            let mut waits = run.waits.unfinished.clone();
            waits.add(&run.waits.interrupted);
            wait_shares(run, &waits)
        };
        let unfinished = Self { role: Role::Unfinished, ..curve(&format!("{}, unfinished", series.label), &cut_short) };
        vec![curve(&series.label, &|run| wait_shares(run, &run.waits.finished)), unfinished]
    }
}

fn effort_of(track: &Track, point: &Point) -> Effort {
    let job = track.job_at(point.density, point.round.unwrap_or(Round::Coarse));
    Effort { warmup: job.warmup, steps: job.steps, repeats: point.pooled.runs.len() }
}

fn metric_curve(series: &Series, track: &Track, metric: &Metric, up_to: f64) -> Curve {
    let last = Scenario { density: up_to, ..series.scenario }.real_density();
    let sample = |point: &Point| {
        let estimate = point.pooled.estimate(metric).filter(|_| point.density <= last)?;
        let effort = effort_of(track, point);
        Some(Sample {
            x: point.density,
            y: estimate.mean,
            error: estimate.error,
            settled: point.is_settled(&series.scenario),
            effort,
        })
    };
    Curve::of(series, &series.label, Axis::of(metric), track.by_density().into_iter().filter_map(sample).collect())
}

impl Chart {
    fn blank(title: &str, plot: Plot) -> Self {
        let (kind, x, y, x_max) = match plot {
            Plot::Sweep { metric, up_to } => ("sweep", DENSITY, Axis::of(metric), Some(up_to)),
            Plot::Value(metric) => ("value", DENSITY, Axis::of(metric), None),
            Plot::Profile => ("profile", FROM_TRUCK, DENSITY, None),
            Plot::Waits => ("waits", WAIT, WAIT_SHARE, None),
            Plot::Sketch(_) => ("sketch", Axis::new("cell", "Position", "cells"), super::sketch::LANE, None),
        };
        Self { title: title.to_owned(), kind, x, y, x_max, curves: Vec::new() }
    }

    pub(super) fn of(panel: &Panel, tracks: &[Track]) -> Self {
        let mut chart = Self::blank(&panel.title, panel.plot);
        for series in &panel.series {
            match (panel.plot, tracks.iter().find(|track| track.serves(panel, series))) {
                (Plot::Sketch(sketch), _) => chart.curves.extend(sketch.curves(series.scenario)),
                (Plot::Sweep { metric, .. } | Plot::Value(metric), Some(track)) => {
                    chart.curves.push(metric_curve(
                        series,
                        track,
                        series.metric.unwrap_or(metric),
                        chart.x_max.unwrap_or(1.0),
                    ));
                }
                (plot, Some(track)) => {
                    let point = &track.points[0];
                    chart.add_distribution(
                        plot,
                        series,
                        &point.pooled.runs,
                        point.is_settled(&series.scenario),
                        effort_of(track, point),
                    );
                }
                (_, None) => {}
            }
        }
        chart
    }

    fn add_distribution(&mut self, plot: Plot, series: &Series, runs: &[Distributions], settled: bool, effort: Effort) {
        let curves = if matches!(plot, Plot::Profile) { Curve::of_profile } else { Curve::of_waits };
        self.curves.extend(curves(series, runs, settled, effort));
    }

    /// The profile or the waits of a road that is running.
    pub fn live(plot: Plot, scenario: Scenario, distributions: Distributions, steps: u64) -> Self {
        let title = if matches!(plot, Plot::Profile) { "Density around a truck" } else { "Waits behind a truck" };
        let mut chart = Self::blank(title, plot);
        let effort = Effort { warmup: 0, steps, repeats: 1 };
        chart.add_distribution(plot, &Series::new("waits", scenario), &[distributions], true, effort);
        chart
    }

    /// One row for each value, with its units and every setting.
    pub fn rows(&self) -> impl Iterator<Item = Row> + '_ {
        self.curves.iter().flat_map(move |curve| curve.samples.iter().map(move |sample| self.row(curve, sample)))
    }

    fn row(&self, curve: &Curve, sample: &Sample) -> Row {
        let density = if self.x.name == DENSITY.name { sample.x } else { curve.scenario.density };
        Row::default()
            .with("panel", &self.title)
            .with("series", &curve.label)
            .with("x_name", self.x.name)
            .with("x", csv::number(Some(sample.x)))
            .with("x_unit", self.x.unit)
            .with("y_name", curve.y.name)
            .with("y", csv::number(Some(sample.y)))
            .with("y_error", csv::number(sample.error))
            .with("y_unit", curve.y.unit)
            .with("settled", u8::from(sample.settled))
            .with_settings(&Scenario { density, ..curve.scenario })
            .with("warmup", sample.effort.warmup)
            .with("steps", sample.effort.steps)
            .with("repeats", sample.effort.repeats)
    }
}

pub fn to_csv(charts: &[Chart]) -> String {
    csv::table(&charts.iter().flat_map(Chart::rows).collect::<Vec<_>>())
}
