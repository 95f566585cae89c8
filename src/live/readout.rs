//! The numbers that stand beside a running road.

use serde::Serialize;

use super::LiveRoad;
use crate::csv::{self, Row};
use crate::measure::count_traffic;
use crate::measure::metric::{METRICS, Metric};
use crate::measure::plugs::Lifetimes;
use crate::measure::tally::{Count, Tally};
use crate::scenario::Scenario;

#[derive(Debug, PartialEq, Serialize)]
pub struct Readout {
    pub scenario: Scenario,
    pub step: u64,
    /// The steps that can be rewound to.
    pub remembered: (u64, u64),
    pub vehicles: u64,
    pub trucks: u64,
    /// Of the vehicles really there, after rounding and hand edits.
    pub density: f64,
    pub edited: bool,
    pub settled: bool,
    /// Steps since the averages restarted.
    pub averaged: u64,
    /// Running averages by metric name, without those that have no meaning here.
    pub means: Vec<(&'static str, f64)>,
    pub plugs: usize,
    pub held_share: f64,
    pub largest_platoon: u32,
    pub oldest_plug: u32,
    pub lifetimes: Lifetimes,
}

impl Readout {
    /// A row for each running average.
    pub fn rows(&self, road: &str) -> Vec<Row> {
        let row = |&(name, mean): &(&str, f64)| {
            Row::default()
                .with("road", road)
                .with("step", self.step)
                .with("vehicles", self.vehicles)
                .with("quantity", name)
                .with("value", csv::number(Some(mean)))
                .with("unit", Metric::named(name).map_or("", |metric| metric.unit))
                .with("settled", u8::from(self.settled))
                .with_settings(&self.scenario)
                .with("hand_edited", u8::from(self.edited))
        };
        self.means.iter().map(row).collect()
    }
}

impl LiveRoad {
    pub fn readout(&self) -> Readout {
        let frame = self.now();
        let mut instant = Tally::default();
        count_traffic(&frame.road, &mut instant);
        let tally = if frame.averages.steps == 0 { instant } else { frame.averages.recent() };
        let measured = METRICS.iter().filter(|metric| metric.is_measured_by(&super::PROBES));
        let (vehicles, trucks) = (instant[Count::Vehicles] as u64, instant[Count::Trucks] as u64);
        let ages = frame.plugs.platoons.iter().filter_map(|platoon| Some(platoon.plug?.age));
        Readout {
            scenario: frame.road.scenario,
            step: frame.road.step,
            remembered: self.history.steps().into_inner(),
            vehicles,
            trucks,
            density: instant.per(Count::Vehicles, Count::Cells),
            edited: frame.edited,
            settled: frame.averages.settled,
            averaged: frame.averages.steps,
            means: measured
                .map(|metric| (metric.name, (metric.of)(&tally)))
                .filter(|(_, mean)| mean.is_finite())
                .collect(),
            plugs: frame.plugs.plug_count(),
            held_share: (frame.plugs.held_cars() / (vehicles - trucks).max(1) as f64).min(1.0),
            largest_platoon: frame.plugs.largest().map_or(0, |platoon| platoon.cars),
            oldest_plug: ages.max().unwrap_or(0),
            lifetimes: frame.plugs.lifetimes(),
        }
    }
}
