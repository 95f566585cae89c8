//! A watched road as CSV. Its steps come one at a time, so that the text never has to be in memory at once.

use std::fmt::Write;

use super::{Row, number, table};
use crate::english::quantity_unit;
use crate::live::{DetectorReading, History, LaneMinute, LiveRoad, Minute, Snapshot};
use crate::measure::Probe;
use crate::measure::metric::Metric;
use crate::measure::settling::Settling;
use crate::study::chart::Quantity;

/// Spreadsheets open a little over a million rows.
const MOST_ROWS: usize = 1_000_000;

/// A row for each running average.
pub fn of_readout(live: &LiveRoad, road_name: &str, with_header: bool) -> String {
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
            .with_settings(&live.now().road.scenario)
            .with("hand_edited", u8::from(readout.edited))
            .with("error", number(estimate.error))
    });
    if with_header { table(&rows.collect::<Vec<_>>()) } else { rows.map(|row| row.line()).collect() }
}

/// A row for each detector, whole minute and lane. The header comes even if there is no row yet.
pub fn of_detectors(live: &LiveRoad, road_name: &str, with_header: bool) -> String {
    const COLUMNS: &str =
        "road,detector_cell,end_step,lane,cars_counted,trucks_counted,car_speed,truck_speed,road_flow,road_density";
    let settings = Row::default().with_settings(&live.now().road.scenario);
    let mut csv = if with_header { format!("{COLUMNS},{}", settings.header()) } else { String::new() };
    let settings = settings.line();
    for DetectorReading { cell, minutes, .. } in live.detectors() {
        for Minute { end_step, lanes, flow, density, .. } in minutes {
            for (lane, LaneMinute { cars, trucks, car_speed, truck_speed, .. }) in lanes.into_iter().enumerate() {
                let means = [car_speed, truck_speed, Some(flow), density].map(number).join(",");
                _ = write!(csv, "{road_name},{cell},{end_step},{lane},{cars},{trucks},{means},{settings}");
            }
        }
    }
    csv
}

/// The oldest step that fits into a file shared by `roads` roads. The present step always does.
pub fn first_exported_step(history: &History, roads: usize) -> u64 {
    let mut rows = 0;
    let fitting = history.past().rev().take_while(|snapshot| {
        rows += snapshot.road.vehicle_count() * roads;
        rows <= MOST_ROWS
    });
    fitting.last().unwrap_or(history.now()).road.step
}

/// A row for each vehicle.
pub fn of_snapshot(snapshot: &Snapshot, road_name: &str, with_header: bool) -> String {
    let settings = Row::default().with_settings(&snapshot.road.scenario).with("hand_edited", u8::from(snapshot.edited));
    let mut csv = String::new();
    if with_header {
        csv = format!("road,step,vehicle,kind,lane,position_cells,speed_cells_per_step,{}", settings.header());
    }
    let step = snapshot.road.step;
    let settings = settings.line();
    for vehicle in snapshot.road.vehicles() {
        let id = vehicle.id.0;
        let kind = vehicle.kind.name();
        _ = write!(
            csv,
            "{road_name},{step},{id},{kind},{},{},{},{settings}",
            vehicle.lane, vehicle.cell, vehicle.speed
        );
    }
    csv
}

/// One row with the values of one step alone.
pub fn of_step(snapshot: &Snapshot, road_name: &str, with_header: bool) -> String {
    let road = &snapshot.road;
    let start = Row::default().with("road", road_name).with("step", road.step).with("vehicles", road.vehicle_count());
    let value = |metric: Metric| number(Some(metric.of(&snapshot.last_step)).filter(|value| value.is_finite()));
    let row = Metric::measured_by(&[Probe::Plugs, Probe::Loss])
        .fold(start, |row, metric| row.with(metric.name(), value(metric)));
    let row = row.with_settings(&road.scenario).with("hand_edited", u8::from(snapshot.edited));
    if with_header { table(&[row]) } else { row.line() }
}
