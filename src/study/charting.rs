//! Makes charts from what the runs of a study, or one running road, have measured.

use super::chart::{
    Aspect, Axis, Chart, ChartKind, Curve, CurveName, Dimension, Effort, Heading, Quantity, Role, Sample,
};
use super::effort::Point;
use super::panel::{Panel, Plot, Series};
use super::track::Track;
use crate::measure::Distributions;
use crate::measure::histogram::Histogram;
use crate::measure::metric::Metric;
use crate::measure::open_road::Overload;
use crate::scenario::Scenario;

/// The distributions of some runs, and what is known of those runs.
pub struct Counted<'a> {
    pub runs: &'a [Distributions],
    pub settled: bool,
    pub stranded: u32,
    pub effort: Effort,
}

impl Counted<'_> {
    /// The pooled x and y values. Errors come from the spread between runs, in which a missing bin is a 0.
    fn samples(&self, read: impl Fn(&Distributions) -> Vec<(f64, f64)>) -> Vec<Sample> {
        let Self { runs, settled, stranded, effort } = *self;
        let mut pooled = Distributions::default();
        runs.iter().for_each(|run| pooled.add(run));
        let (each_run, count): (Vec<_>, f64) = (runs.iter().map(&read).collect(), runs.len() as f64);
        let sample = |(x, y): (f64, f64)| {
            let values =
                each_run.iter().map(|run| run.iter().find(|(at, _)| *at == x).map_or(0.0, |&(_, value)| value));
            let spread: f64 = values.map(|value| (value - y).powi(2)).sum();
            Sample {
                x,
                y,
                error: (count > 1.0).then(|| (spread / (count - 1.0) / count).sqrt()),
                settled,
                stranded,
                overload: Overload::default(),
                effort,
            }
        };
        read(&pooled).into_iter().map(sample).collect()
    }

    fn profile(&self, series: &Series) -> Vec<Curve> {
        let curve = |lane: usize| {
            let samples = self.samples(|run| {
                let stretches = run.profile.stretches(series.scenario.length);
                stretches.map(|stretch| (f64::from(stretch.from + stretch.to) / 2.0, stretch.density[lane])).collect()
            });
            let name = CurveName::Lane { is_the_trucks: lane == 0 };
            Curve { name, ..curve_of(series, Quantity::Other(Dimension::Density), samples) }
        };
        (0..series.scenario.lanes.min(2) as usize).map(curve).collect()
    }

    /// Waits that did not end in a lane change get a curve of their own: they are the long ones.
    fn waits(&self, series: &Series) -> Vec<Curve> {
        let curve = |samples: Vec<Sample>| curve_of(series, Quantity::Other(Dimension::WaitShare), samples);
        let cut_short = self.samples(|run| {
            let mut waits = run.waits.unfinished.clone();
            waits.add(&run.waits.interrupted);
            wait_shares(run, &waits)
        });
        let finished = self.samples(|run| wait_shares(run, &run.waits.finished));
        vec![curve(finished), Curve { role: Role::Unfinished, ..curve(cut_short) }]
    }

    fn curves(&self, plot: Plot, series: &Series) -> Vec<Curve> {
        if matches!(plot, Plot::Profile) { self.profile(series) } else { self.waits(series) }
    }

    /// The mean platoon in the middle of each stretch of an open road that has had any.
    pub fn growth_chart(&self, scenario: &Scenario) -> Chart {
        let samples = self.samples(|run| {
            let stretches = run.growth.stretches(scenario.length);
            stretches.filter_map(|it| Some((f64::from(it.from + it.to + 1) / 2.0, it.platoon_size?))).collect()
        });
        let series = Series::new(&[Aspect::Trucks], scenario.clone());
        Chart {
            heading: Heading::AlongTheRoad,
            kind: ChartKind::Own,
            x: Dimension::FromStart.into(),
            y: Dimension::PlatoonSize.into(),
            x_max: Some(scenario.length.into()),
            curves: vec![curve_of(&series, Quantity::Other(Dimension::PlatoonSize), samples)],
        }
    }

    /// The profile or the waits of a road that is running.
    pub fn chart(&self, plot: Plot, scenario: &Scenario) -> Chart {
        let heading = if matches!(plot, Plot::Profile) { Heading::AroundATruck } else { Heading::BehindATruck };
        Chart { curves: self.curves(plot, &Series::new(&[], scenario.clone())), ..blank(heading, plot) }
    }
}

fn wait_shares(distributions: &Distributions, histogram: &Histogram) -> Vec<(f64, f64)> {
    let all = distributions.waits.total();
    let share = |from: u64, to: u64, count: u64| count as f64 / all as f64 / (to - from + 1) as f64;
    histogram.bins().map(|bin| ((bin.from + bin.to) as f64 / 2.0, share(bin.from, bin.to, bin.count))).collect()
}

fn curve_of(series: &Series, quantity: Quantity, samples: Vec<Sample>) -> Curve {
    Curve {
        name: series.name.clone(),
        role: series.role,
        scenario: series.scenario.clone(),
        quantity,
        samples,
        points: Vec::new(),
    }
}

fn effort_of(track: &Track, point: &Point) -> Effort {
    let job = track.job_of(point, point.round);
    Effort { warmup: job.warmup, steps: job.steps, repeats: point.pooled.runs.len() }
}

fn metric_curve(series: &Series, track: &Track, metric: Metric, up_to: f64) -> Curve {
    let last = series.scenario.with_density(up_to).real_density();
    let sample = |point: &Point| {
        let estimate = point.pooled.estimate(metric).filter(|_| point.density <= last)?;
        let settled = point.is_settled(track);
        let effort = effort_of(track, point);
        Some(Sample {
            x: point.density,
            y: estimate.mean,
            error: estimate.error,
            settled,
            stranded: point.pooled.stranded(),
            overload: point.pooled.overload(),
            effort,
        })
    };
    curve_of(series, Quantity::Metric(metric), track.by_density().into_iter().filter_map(sample).collect())
}

fn blank(heading: Heading, plot: Plot) -> Chart {
    let (kind, x, y, x_max) = match plot {
        Plot::Sweep { metric, up_to } => {
            let y = if heading == Heading::LaneUse { Dimension::LaneUse.into() } else { metric.into() };
            (ChartKind::Sweep, Dimension::Density, y, Some(up_to))
        }
        Plot::Value(metric) => (ChartKind::Value, Dimension::Density, metric.into(), None),
        Plot::Profile => (ChartKind::Profile, Dimension::Offset, Dimension::Density.into(), None),
        Plot::Waits => (ChartKind::Waits, Dimension::Wait, Dimension::WaitShare.into(), None),
        Plot::Sketch(_) => (ChartKind::Sketch, Dimension::Cell, Dimension::Lane.into(), None),
    };
    Chart { heading, kind, x: x.into(), y, x_max, curves: Vec::new() }
}

pub(super) fn chart_of(panel: &Panel, tracks: &[Track]) -> Chart {
    let mut chart = blank(panel.heading, panel.plot);
    let open_roads = panel.series.iter().map(|series| series.scenario.inflow).collect::<Option<Vec<f64>>>();
    for series in &panel.series {
        match (panel.plot, tracks.iter().find(|track| track.serves(panel, series))) {
            (Plot::Sketch(sketch), _) => chart.curves.extend(sketch.curves(&series.scenario)),
            (Plot::Sweep { metric, .. } | Plot::Value(metric), Some(track)) => {
                let up_to = chart.x_max.unwrap_or(1.0);
                chart.curves.push(metric_curve(series, track, series.metric.unwrap_or(metric), up_to));
            }
            (plot, Some(track)) => {
                let point = &track.points[0];
                let settled = point.is_settled(track);
                let effort = effort_of(track, point);
                let counted = Counted { runs: &point.pooled.runs, settled, stranded: point.pooled.stranded(), effort };
                chart.curves.extend(counted.curves(plot, series));
            }
            (_, None) => {}
        }
    }
    if let (Plot::Value(_), Some(inflows), Some(first)) = (panel.plot, open_roads, panel.series.first()) {
        chart.x = Axis::of_traffic_on(&first.scenario);
        for (curve, inflow) in chart.curves.iter_mut().zip(inflows) {
            curve.samples.iter_mut().for_each(|sample| sample.x = inflow);
        }
    }
    chart
}
