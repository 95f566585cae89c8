//! The facts of a driver's seat at one step, for its dashboard and its text alternative.

use serde::Serialize;

use super::SIGHT;
use crate::live::{Snapshot, Trip};
use crate::model::{RAMP, RIGHT, Vehicle, VehicleId};
use crate::scenario::{DriverKind, Thing};

/// A light is on the dashboard from so many cells before it.
const LIGHT_WARNING: u32 = 20;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Neighbour {
    pub kind: DriverKind,
    /// The empty cells in between.
    pub gap: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct ThingAhead {
    pub thing: Thing,
    pub is_red: bool,
    /// To its start, or 0 from within its stretch.
    pub cells: u32,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Outlook {
    pub vehicle: Vehicle,
    /// Its top speed where it is.
    pub wanted_speed: u32,
    pub trip: Option<Trip>,
    /// Within sight in its own lane.
    pub ahead: Option<Neighbour>,
    pub behind: Option<Neighbour>,
    /// In the cells alongside.
    pub left: Option<Neighbour>,
    pub right: Option<Neighbour>,
    /// Nearest first.
    pub things: Vec<ThingAhead>,
    /// The light that it is coming to, or else the limit or hill that sets its speed.
    pub in_force: Option<ThingAhead>,
    /// The cells that are left of the ramp that it is on, or else of an open road whose end is in sight.
    pub way_left: Option<u32>,
}

impl Outlook {
    pub fn of(snapshot: &Snapshot, id: VehicleId) -> Option<Self> {
        let road = &snapshot.road;
        let vehicle = snapshot.road.find(id)?;
        let lane = road.lane(vehicle.lane);
        let course = road.course();
        let index = lane.at_or_behind(vehicle.cell)?;
        let ramp = road.scenario.ramps().find(|ramp| vehicle.is_on_ramp() && ramp.cells.contains(vehicle.cell));
        let in_lane = |other: usize, gap: u32| {
            let is_on_other_ramp = ramp.is_some_and(|ramp| !ramp.cells.contains(lane.vehicle(other).cell));
            (other != index && gap < SIGHT && !is_on_other_ramp)
                .then(|| Neighbour { kind: lane.vehicle(other).kind, gap })
        };
        let alongside = |side: usize| Some(Neighbour { kind: road.vehicle_at(side, vehicle.cell)?.kind, gap: 0 });
        let seen = |&thing: &Thing| {
            let is_within = thing.cells().contains(vehicle.cell);
            let cells = if is_within { 0 } else { course.distance(vehicle.cell, thing.cells().from) };
            // In a light's own cell, a vehicle has passed it.
            let is_passed = is_within && matches!(thing, Thing::Light { .. });
            (cells <= SIGHT && !is_passed).then_some(ThingAhead { thing, is_red: thing.is_red_at(road.step), cells })
        };
        let mut things: Vec<ThingAhead> = road.scenario.things.iter().filter_map(seen).collect();
        things.sort_by_key(|seen| seen.cells);
        let wanted_speed = road.scenario.top_speed_at(vehicle.cell, vehicle.kind);
        let light = things.iter().find(|seen| matches!(seen.thing, Thing::Light { .. }) && seen.cells <= LIGHT_WARNING);
        let limit =
            things.iter().find(|seen| seen.cells == 0 && seen.thing.speed_for(vehicle.kind) == Some(wanted_speed));
        let ramp_left = ramp.map(|ramp| ramp.cells.to - vehicle.cell);
        let road_left = Some(road.scenario.length - 1 - vehicle.cell).filter(|&it| course.is_open() && it <= SIGHT);
        Some(Self {
            vehicle,
            wanted_speed,
            trip: snapshot.trip.filter(|trip| trip.id == id),
            ahead: in_lane(lane.ahead_of(index), lane.gap(index)),
            behind: in_lane(lane.behind(index), lane.gap(lane.behind(index))),
            left: alongside(if vehicle.is_on_ramp() { RIGHT } else { vehicle.lane + 1 }),
            right: alongside(vehicle.lane.checked_sub(1).unwrap_or(RAMP)).filter(|_| !vehicle.is_on_ramp()),
            way_left: ramp_left.or(road_left),
            in_force: light.or(limit).copied(),
            things,
        })
    }
}
