//! A road's vehicles as the columns of a file, so that the largest road still fits in one.

use std::fmt::Write;

use super::json::{Json, whole};
use crate::model::{Carryover, Line, RoadState, Vehicle, VehicleId};
use crate::scenario::{DriverKind, InputError, RoadFlaw, Scenario, SceneFlaw, Wanted};

/// The page counts steps in floating point, which is exact up to here.
const LAST_STEP: u64 = 1 << 52;
const ANY: u64 = u32::MAX as u64;

/// Each with its largest value. The first five are required.
const COLUMNS: [(&str, u64); 10] = [
    ("id", ANY),
    ("lane", ANY),
    ("cell", ANY),
    ("speed", ANY),
    ("truck", 1),
    ("advanced", 1),
    ("anticipation", ANY),
    ("broken", 1),
    ("member", 1),
    ("trip_steps", ANY),
];
/// An open road has an entry in each for every line.
const LINE_COLUMNS: [&str; 3] = ["line_waiting", "line_entered", "line_last_entry"];
const REQUIRED: usize = 5;

pub(super) fn write_list(json: &mut String, name: &str, values: impl Iterator<Item = impl std::fmt::Display>) {
    _ = write!(json, ",\n \"{name}\":[");
    values.for_each(|value| _ = write!(json, "{value},"));
    json.truncate(json.trim_end_matches(',').len());
    json.push(']');
}

/// Opens an object, and leaves it open for further fields.
pub(super) fn write(json: &mut String, road: &RoadState) {
    _ = write!(json, "{{\"step\":{}", road.step);
    for (position, (name, _)) in COLUMNS.into_iter().enumerate() {
        let value = |it: Vehicle| {
            let Carryover { anticipation_left: left, has_advanced } = road.carryover(it.id);
            [
                it.id.0,
                it.lane as u32,
                it.cell,
                it.speed,
                it.is_truck().into(),
                has_advanced.into(),
                left,
                it.broken.into(),
                it.kind.is_member().into(),
                road.trip_start(it.id).map_or(0, |start| (road.step + 1 - start).min(ANY) as u32),
            ][position]
        };
        if position < REQUIRED || road.all_vehicles().any(|vehicle| value(vehicle) > 0) {
            write_list(json, name, road.all_vehicles().map(value));
        }
    }
    for (position, name) in LINE_COLUMNS.into_iter().enumerate().filter(|_| road.scenario.is_open()) {
        write_list(json, name, road.lines().iter().map(|line| [line.waiting, line.entered, line.last_entry][position]));
    }
}

/// A column that is left out is all zeros.
fn read_lines(saved: &Json, road: usize, count: usize) -> Result<Vec<Line>, InputError> {
    let mut columns = Vec::new();
    for field in LINE_COLUMNS {
        let fault = |wanted| InputError::from(SceneFlaw::BadField { road: Some(road), field, vehicle: None, wanted });
        columns.push(match saved.field(field) {
            None => vec![0; count],
            Some(Json::List { numbers, .. }) if numbers.len() == count => {
                let wholes: Option<Vec<u64>> = numbers.iter().map(|&number| whole(number, LAST_STEP)).collect();
                wholes.ok_or_else(|| fault(Wanted::Whole { most: LAST_STEP }))?
            }
            Some(_) => return Err(fault(Wanted::Lines { entries: count })),
        });
    }
    Ok((0..count)
        .map(|at| Line { waiting: columns[0][at], entered: columns[1][at], last_entry: columns[2][at] })
        .collect())
}

/// `road` counts from 1, for the messages.
pub(super) fn read(saved: &Json, road: usize, scenario: Scenario) -> Result<RoadState, InputError> {
    let fault =
        |field, vehicle, wanted| InputError::from(SceneFlaw::BadField { road: Some(road), field, vehicle, wanted });
    let step = saved.field("step").and_then(|step| whole(step.number(), LAST_STEP));
    let step = step.ok_or_else(|| fault("step", None, Wanted::Whole { most: LAST_STEP }))?;
    let mut columns: Vec<Vec<u32>> = Vec::new();
    for (name, most) in COLUMNS {
        let entries = columns.first().map(Vec::len);
        let is_optional = columns.len() >= REQUIRED;
        let numbers = match saved.field(name) {
            None if is_optional => &[][..],
            Some(Json::List { numbers, .. })
                if entries.is_none_or(|count| count == numbers.len()) || (is_optional && numbers.is_empty()) =>
            {
                numbers
            }
            _ => return Err(fault(name, None, Wanted::Column { entries })),
        };
        let mut column = Vec::with_capacity(numbers.len());
        for &number in numbers {
            column
                .push(whole(number, most).ok_or_else(|| fault(name, Some(column.len() + 1), Wanted::Whole { most }))?
                    as u32);
        }
        columns.push(column);
    }
    let count = columns[0].len();
    if count > scenario.id_limit() {
        return Err(RoadFlaw::Overfull { vehicles: count, cells: scenario.cells() }.into());
    }
    let row = |index: usize| {
        let [id, lane, cell, speed, truck, advanced, anticipation_left, broken, member] =
            std::array::from_fn(|column| columns[column].get(index).copied().unwrap_or(0));
        let vehicle = Vehicle {
            id: VehicleId(id),
            lane: lane as usize,
            cell,
            speed,
            kind: if member == 1 && truck == 0 { DriverKind::Member } else { DriverKind::truck_if(truck == 1) },
            broken: broken == 1,
        };
        (vehicle, Carryover { anticipation_left, has_advanced: advanced == 1 })
    };
    let (vehicles, carryovers): (Vec<_>, Vec<_>) = (0..count).map(row).unzip();
    let state = RoadState::arranged(scenario, step, vehicles, &carryovers)?;
    if !state.scenario.is_open() {
        return Ok(state);
    }
    let lines = read_lines(saved, road, state.lines().len())?;
    let on_trips = columns[0].iter().zip(&columns[COLUMNS.len() - 1]).filter(|&(_, &steps)| steps > 0);
    Ok(state.with_lines(&lines, on_trips.map(|(&id, &steps)| (VehicleId(id), (step + 1).saturating_sub(steps.into())))))
}
