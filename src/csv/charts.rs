//! Charts as CSV: a row for each value, with its units and every setting.

use super::{Row, number, table};
use crate::english::{curve_label, heading, quantity_unit};
use crate::study::chart::{Chart, Curve, CurveName, Dimension, Quantity};
use crate::study::columns::Columns;

fn columns_of(charts: &[Chart]) -> Columns {
    let curves = charts.iter().flat_map(|chart| &chart.curves);
    Columns::for_roads(curves.flat_map(|curve| curve.points.iter().map(|it| &it.scenario).chain([&curve.scenario])))
}

/// Without a sample, the row tells of a search that found nothing.
fn row(chart: &Chart, curve: &Curve, position: usize, columns: Columns) -> Row {
    let sample = curve.samples.get(position);
    let on_density = sample.filter(|_| chart.x.quantity == Quantity::Other(Dimension::Density));
    let scenario = curve.scenario.with_density(on_density.map_or(curve.scenario.density, |sample| sample.x));
    let scenario = curve.points.get(position).map_or(scenario, |point| point.scenario.clone());
    let [(x_name, x_unit), (y_name, y_unit)] = [chart.x.quantity, curve.quantity].map(quantity_unit);
    let effort = sample.map(|sample| sample.effort).unwrap_or_default();
    Row::default()
        .with("panel", heading(chart))
        .with("series", curve_label(curve))
        .with("x_name", x_name)
        .with("x", number(sample.map(|sample| sample.x)))
        .with("x_unit", x_unit)
        .with("y_name", y_name)
        .with("y", number(sample.map(|sample| sample.y)))
        .with("y_error", number(sample.and_then(|sample| sample.error)))
        .with("y_unit", y_unit)
        .with("settled", u8::from(sample.is_none_or(|sample| sample.settled)))
        .with_settings(&scenario, columns)
        .with("warmup", effort.warmup)
        .with("steps", effort.steps)
        .with("repeats", effort.repeats)
        .with("stranded", sample.map_or(0, |sample| sample.stranded))
}

pub fn of_charts(charts: &[Chart]) -> String {
    let columns = columns_of(charts);
    let mut rows = Vec::new();
    for (chart, curve) in charts.iter().flat_map(|chart| chart.curves.iter().map(move |curve| (chart, curve))) {
        rows.extend((0..curve.samples.len()).map(|position| row(chart, curve, position, columns)));
        if curve.samples.is_empty() && matches!(curve.name, CurveName::Finding { .. }) {
            rows.push(row(chart, curve, 0, columns));
        }
    }
    table(&rows)
}

/// A row for each repeat of each value of a figure of one's own.
pub fn of_repeats(charts: &[Chart]) -> String {
    let columns = columns_of(charts);
    let mut rows = Vec::new();
    for (chart, curve) in charts.iter().flat_map(|chart| chart.curves.iter().map(move |curve| (chart, curve))) {
        for (position, point) in curve.points.iter().enumerate() {
            let pooled = row(chart, curve, position, columns);
            rows.extend((0..).zip(&point.repeats).map(|(offset, value)| {
                let seed = point.scenario.seed.wrapping_add(offset);
                pooled.clone().with("repeat", offset + 1).with("repeat_seed", seed).with("repeat_y", number(*value))
            }));
        }
    }
    table(&rows)
}
