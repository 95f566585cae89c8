//! The table of Compare: long runs of each road on several seeds, and what they show beyond their noise.

use serde::Serialize;

use super::chart::{Chart, Heading, Quantity, Sample};
use super::panel::{Panel, Plot, Series, empty_if_open};
use crate::measure::metric::Metric;
use crate::measure::settling::ENOUGH_RUNS;
use crate::scenario::Scenario;

const SEEDS: u64 = 6;
/// A difference counts when it is this many standard errors wide.
const SIGNIFICANCE: f64 = 3.0;
const COLUMNS: [Metric; 6] =
    [Metric::Flow, Metric::CarSpeed, Metric::HeldShare, Metric::LaneChanges, Metric::FlowLost, Metric::SpeedLoss];
const OPEN_ROAD_COLUMNS: [Metric; 7] = [
    Metric::TripWithWait,
    Metric::TripTime,
    Metric::LineTime,
    Metric::RampLineTime,
    Metric::LineGrowth,
    Metric::Outflow,
    Metric::TripLoss,
];
const GROUP_COLUMNS: [Metric; 2] = [Metric::GroupSpeed, Metric::OthersSpeed];

/// The roads with the most and the least of something, by their positions.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Ranking {
    pub highest: usize,
    pub lowest: usize,
    pub high: f64,
    pub low: f64,
    /// The two differ by more than the noise.
    pub is_clear: bool,
    /// A road that the best does not clearly beat. The best is the highest, but of trips the lowest.
    pub tied_with: Option<usize>,
}

/// A road can carry the most and still lose the most to its trucks, so a verdict has both.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Verdict {
    pub flow: Ranking,
    /// Left out where a road has no cars.
    pub speed_loss: Option<Ranking>,
    /// Only where all roads are open. They carry whatever arrives, so time tells them apart: the trip with its wait.
    pub trip: Option<Ranking>,
    pub trip_loss: Option<Ranking>,
    pub ramp_wait: Option<Ranking>,
    pub outflow: Option<Ranking>,
}

/// One for each column. Every road is run at its own length.
pub fn panels(roads: &[Scenario]) -> Vec<Panel> {
    let roads: Vec<Scenario> = roads.iter().map(empty_if_open).collect();
    let series: Vec<Series> = Series::of_roads(&roads).map(|series| Series { seeds: SEEDS, ..series }).collect();
    let more = OPEN_ROAD_COLUMNS.into_iter().filter(|_| roads.iter().any(Scenario::is_open));
    let more = more.chain(GROUP_COLUMNS.into_iter().filter(|_| roads.iter().any(Scenario::has_group)));
    let panel = |metric: Metric| Panel {
        heading: Heading::Quantity,
        plot: Plot::Value(metric),
        series: series.clone(),
        is_small: false,
    };
    COLUMNS.into_iter().chain(more).map(panel).collect()
}

pub(super) fn clearly_exceeds(high: &Sample, low: &Sample) -> bool {
    high.y > low.y && is_clear(high.y - low.y, [high, low].map(|sample| sample.error.unwrap_or(0.0)))
}

/// Whether a difference between two values with these errors is more than noise.
pub fn is_clear(difference: f64, [one, other]: [f64; 2]) -> bool {
    difference.abs() > SIGNIFICANCE * one.hypot(other)
}

fn ranking(columns: &[Chart], metric: Metric) -> Option<Ranking> {
    let column = columns.iter().find(|column| column.y.quantity == Quantity::Metric(metric))?;
    // The spread between seeds is the only fair measure of the noise.
    let is_ripe = |sample: &&Sample| sample.effort.repeats as u64 >= ENOUGH_RUNS;
    let values: Vec<&Sample> =
        column.curves.iter().map(|curve| curve.samples.first().filter(is_ripe)).collect::<Option<_>>()?;
    let mut order: Vec<usize> = (0..values.len()).collect();
    order.sort_by(|&a, &b| values[b].y.total_cmp(&values[a].y));
    let highest = *order.first()?;
    let lowest = *order.last()?;
    if metric == Metric::TripWithWait {
        order.reverse();
    }
    let best = order[0];
    let second = *order.get(1)?;
    let differ = |a: usize, b: usize| clearly_exceeds(values[a], values[b]) || clearly_exceeds(values[b], values[a]);
    let high = values[highest].y;
    let low = values[lowest].y;
    let tied_with = (!differ(best, second)).then_some(second);
    Some(Ranking { highest, lowest, high, low, is_clear: differ(highest, lowest), tied_with })
}

impl Verdict {
    /// From the charts of a study of `panels`, once they rest on enough runs.
    pub fn of(columns: &[Chart]) -> Option<Self> {
        Some(Self {
            flow: ranking(columns, Metric::Flow)?,
            speed_loss: ranking(columns, Metric::SpeedLoss),
            trip: ranking(columns, Metric::TripWithWait),
            trip_loss: ranking(columns, Metric::TripLoss),
            ramp_wait: ranking(columns, Metric::RampLineTime),
            outflow: ranking(columns, Metric::Outflow),
        })
    }
}
