//! The table of Compare: long runs of each road on several seeds, with and without its trucks.

use serde::Serialize;

use super::chart::{Axis, Chart, Curve, Sample};
use super::on_a_quick_ring;
use super::panel::{Panel, Plot, Series, road_labels};
use crate::measure::metric::{CAR_SPEED, FLOW, HELD_SHARE, LANE_CHANGES, Metric};
use crate::scenario::Scenario;

const SEEDS: u64 = 6;
/// A difference counts when it is this many standard errors wide.
const SIGNIFICANCE: f64 = 3.0;
const LOSS: Axis = Axis::new("flow_lost", "Flow lost to trucks", "share of the flow without trucks");

#[derive(Serialize)]
pub struct Comparison {
    /// One for each column, with a curve of at most one value for each road.
    pub columns: Vec<Chart>,
    pub summary: String,
}

/// The columns, and last the flow without trucks.
pub fn panels(roads: &[Scenario]) -> Vec<Panel> {
    let panel = |metric: &'static Metric, adapt: fn(Scenario) -> Scenario| {
        let series = |(label, road): (String, Scenario)| Series {
            seeds: SEEDS,
            ..Series::new(&label, adapt(on_a_quick_ring(road)))
        };
        Panel {
            title: metric.label.to_owned(),
            plot: Plot::Value(metric),
            series: road_labels(roads).map(series).collect(),
        }
    };
    let columns = [&FLOW, &CAR_SPEED, &HELD_SHARE, &LANE_CHANGES].map(|metric| panel(metric, |road| road));
    columns.into_iter().chain([panel(&FLOW, Scenario::without_trucks)]).collect()
}

fn loss(with_trucks: &Curve, without: &Curve) -> Curve {
    let pairs = with_trucks.samples.iter().zip(&without.samples).filter(|(_, free)| free.y > 0.0);
    let samples = pairs.map(|(flow, free)| {
        let kept = flow.y / free.y;
        let error = flow.error.zip(free.error).map(|(own, other)| own.hypot(kept * other) / free.y);
        let is_same_road = with_trucks.scenario == without.scenario;
        Sample { y: 1.0 - kept, error: if is_same_road { Some(0.0) } else { error }, ..*flow }
    });
    Curve { samples: samples.collect(), y: LOSS, ..with_trucks.clone() }
}

fn summary(flows: &[Curve]) -> String {
    let mut ranked: Vec<(&Curve, &Sample)> =
        flows.iter().filter_map(|curve| Some((curve, curve.samples.first()?))).collect();
    // The spread between seeds is the only fair measure of the noise.
    if ranked.len() < flows.len() || ranked.iter().any(|(_, flow)| flow.effort.repeats < 3) {
        return String::new();
    }
    crate::sort_by_rank(&mut ranked, |(_, flow)| !flow.y.to_bits());
    let differ =
        |a: &Sample, b: &Sample| a.y - b.y > SIGNIFICANCE * a.error.unwrap_or(0.0).hypot(b.error.unwrap_or(0.0));
    let [(best, most), (second, next), (worst, least)] = [ranked[0], ranked[1], ranked[ranked.len() - 1]];
    if !differ(most, least) {
        return "These roads carry the same flow: the difference is within the noise.".to_owned();
    }
    let gain = match 100.0 * (most.y / least.y - 1.0) {
        percent if !percent.is_finite() => "more".to_owned(),
        percent if percent < 0.05 => "under 0.1 % more".to_owned(),
        percent if percent < 10.0 => format!("{percent:.1} % more"),
        percent => format!("{percent:.0} % more"),
    };
    let tie = if differ(most, next) {
        String::new()
    } else {
        format!("; its lead over {} is within the noise", second.label)
    };
    format!("{} carries {gain} flow per lane than {}{tie}.", best.label, worst.label)
}

impl Comparison {
    /// From the charts of a study of `panels`.
    pub fn of(mut columns: Vec<Chart>) -> Self {
        if let [flow, .., last] = &mut columns[..] {
            let curves = flow.curves.iter().zip(&last.curves).map(|(flow, free)| loss(flow, free)).collect();
            *last = Chart { title: LOSS.label.to_owned(), y: LOSS, curves, ..flow.clone() };
        }
        Self { summary: summary(&columns[0].curves), columns }
    }
}
