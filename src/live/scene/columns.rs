//! A road's vehicles as the columns of a file, so that the largest road still fits in one.

use std::fmt::Write;

use super::json::{Json, whole};
use crate::model::{Carryover, RoadState, Vehicle, VehicleId};
use crate::scenario::{DriverKind, InputError, RoadFlaw, Scenario, SceneFlaw, Wanted};

/// The page counts steps in floating point, which is exact up to here.
const LAST_STEP: u64 = 1 << 52;
const ANY: u64 = u32::MAX as u64;

/// Each with its largest value. The first five are required.
const COLUMNS: [(&str, u64); 8] = [
    ("id", ANY),
    ("lane", ANY),
    ("cell", ANY),
    ("speed", ANY),
    ("truck", 1),
    ("advanced", 1),
    ("anticipation", ANY),
    ("broken", 1),
];
const REQUIRED: usize = 5;

pub(super) fn write_list(json: &mut String, name: &str, values: impl Iterator<Item = u32>) {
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
            ][position]
        };
        if position < REQUIRED || road.vehicles().any(|vehicle| value(vehicle) > 0) {
            write_list(json, name, road.vehicles().map(value));
        }
    }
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
    if count > scenario.cells() as usize {
        return Err(RoadFlaw::Overfull { vehicles: count, cells: scenario.cells() }.into());
    }
    let row = |index: usize| {
        let [id, lane, cell, speed, truck, advanced, anticipation_left, broken] =
            std::array::from_fn(|column| columns[column].get(index).copied().unwrap_or(0));
        let vehicle = Vehicle {
            id: VehicleId(id),
            lane: lane as usize,
            cell,
            speed,
            kind: DriverKind::truck_if(truck == 1),
            broken: broken == 1,
        };
        (vehicle, Carryover { anticipation_left, has_advanced: advanced == 1 })
    };
    let (vehicles, carryovers): (Vec<_>, Vec<_>) = (0..count).map(row).unzip();
    RoadState::arranged(scenario, step, vehicles, &carryovers)
}
