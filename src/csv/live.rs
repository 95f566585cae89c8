//! A watched road as CSV. Its steps come one at a time, so that the text never has to be in memory at once.

use std::fmt::Write;

use super::{Row, number, table};
use crate::english::quantity_unit;
use crate::live::{History, LaneMinute, LiveRoad, Minute, Snapshot};
use crate::measure::Probe;
use crate::measure::metric::Metric;
use crate::measure::settling::Settling;
use crate::model::RoadState;
use crate::scenario::Scenario;
use crate::study::chart::Quantity;
use crate::study::columns::Columns;

/// Spreadsheets open a little over a million rows.
const MOST_ROWS: usize = 1_000_000;
/// They divide those who wait by those who enter, who in one step are not the same vehicles.
const OF_LONG_RUNS_ONLY: [Metric; 6] = [
    Metric::TripWithWait,
    Metric::TripWithAllWaits,
    Metric::TripLoss,
    Metric::LineTime,
    Metric::RampLineTime,
    Metric::LineTimeWithoutTrucks,
];

/// One piece of a file, which can hold several roads and many steps.
#[derive(Clone, Copy)]
pub struct Part<'a> {
    pub road_name: &'a str,
    pub with_header: bool,
    pub columns: Columns,
}

/// A row for each running average.
pub fn of_readout(live: &LiveRoad, Part { road_name, with_header, columns }: Part) -> String {
    let readout = live.readout();
    let rows = readout.means.iter().map(|(&metric, estimate)| {
        Row::default()
            .with("road", road_name)
            .with("step", readout.step)
            .with("vehicles", readout.vehicles)
            .with("quantity", metric.name())
            .with("value", number(Some(estimate.mean)))
            .with("unit", quantity_unit(Quantity::Metric(metric)).1)
            .with("settled", u8::from(readout.settling == Settling::Settled))
            .with_settings(&live.now().road.scenario, columns)
            .with("hand_edited", u8::from(readout.edited))
            .with("error", number(estimate.error))
    });
    if with_header { table(&rows.collect::<Vec<_>>()) } else { rows.map(|row| row.line()).collect() }
}

pub fn minutes_header(scenario: &Scenario, columns: Columns) -> String {
    const COLUMNS: &str =
        "road,detector_cell,end_step,lane,cars_counted,trucks_counted,car_speed,truck_speed,road_flow,road_density";
    format!("{COLUMNS},{}", Row::default().with_settings(scenario, columns).header())
}

/// A row for each minute and lane of the detector in `cell`.
pub fn of_minutes(scenario: &Scenario, cell: u32, minutes: &[Minute], Part { road_name, columns, .. }: Part) -> String {
    let settings = Row::default().with_settings(scenario, columns).line();
    let mut csv = String::new();
    for Minute { end_step, lanes, flow, density, .. } in minutes {
        for (lane, &LaneMinute { cars, trucks, car_speed, truck_speed, .. }) in lanes.iter().enumerate() {
            let means = [car_speed, truck_speed, Some(*flow), *density].map(number).join(",");
            _ = write!(csv, "{road_name},{cell},{end_step},{lane},{cars},{trucks},{means},{settings}");
        }
    }
    csv
}

/// The remembered minutes of every detector. The header comes even if there is no row yet.
pub fn of_detectors(live: &LiveRoad, part: Part) -> String {
    let scenario = &live.now().road.scenario;
    let rows = live.detectors().into_iter().map(|it| of_minutes(scenario, it.cell, &it.minutes, part));
    part.with_header.then(|| minutes_header(scenario, part.columns)).into_iter().chain(rows).collect()
}

/// The oldest step that fits into a file shared by `roads` roads. The present step always does.
pub fn first_exported_step(history: &History, roads: usize) -> u64 {
    let mut rows = 0;
    let fitting = history.past().rev().take_while(|snapshot| {
        rows += (snapshot.road.vehicle_count() + snapshot.road.ramp_vehicles().count()) * roads;
        rows <= MOST_ROWS
    });
    fitting.last().unwrap_or(history.now()).road.step
}

/// A row for each vehicle, also on the ramps.
pub fn of_vehicles(road: &RoadState, is_edited: bool, Part { road_name, with_header, columns }: Part) -> String {
    let settings = Row::default().with_settings(&road.scenario, columns).with("hand_edited", u8::from(is_edited));
    // On an open road an id passes from one vehicle to another.
    let tells_arrivals = columns == Columns::All;
    let mut csv = String::new();
    if with_header {
        let arrival = if tells_arrivals { "arrival," } else { "" };
        csv = format!("road,step,vehicle,{arrival}kind,lane,position_cells,speed_cells_per_step,{}", settings.header());
    }
    let step = road.step;
    let settings = settings.line();
    for vehicle in road.all_vehicles() {
        let id = vehicle.id.0;
        let arrival = if tells_arrivals { format!("{},", road.roster().arrival_of(vehicle.id)) } else { String::new() };
        let kind = vehicle.kind.name();
        _ = write!(
            csv,
            "{road_name},{step},{id},{arrival}{kind},{},{},{},{settings}",
            vehicle.lane, vehicle.cell, vehicle.speed
        );
    }
    csv
}

/// One row with the values of one step alone.
pub fn of_step(snapshot: &Snapshot, Part { road_name, with_header, columns }: Part) -> String {
    let road = &snapshot.road;
    let start = Row::default().with("road", road_name).with("step", road.step).with("vehicles", road.vehicle_count());
    let value = |metric: Metric| number(Some(metric.of(&snapshot.last_step)).filter(|value| value.is_finite()));
    let metrics = columns.metrics(&[Probe::Plugs, Probe::Loss]).filter(|metric| !OF_LONG_RUNS_ONLY.contains(metric));
    let row = metrics.fold(start, |row, metric| row.with(metric.name(), value(metric)));
    let row = row.with_settings(&road.scenario, columns).with("hand_edited", u8::from(snapshot.edited));
    if with_header { table(&[row]) } else { row.line() }
}
