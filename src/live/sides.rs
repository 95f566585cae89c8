//! The traffic just before and just after each thing or breakdown on an open road.

use std::ops::Range;

use serde::Serialize;

use super::present::blend;
use crate::measure::plugs::Cause;
use crate::model::RoadState;
use crate::scenario::{MOST_THINGS, Stretch, ThingKind};

/// In cells. A longer stretch would seldom be all queue or all free, and a shorter one holds too few vehicles.
const MEASURED: u32 = 40;
const SHORTEST: u32 = 5;
/// In steps: several cycles of a light.
const LONGEST_MEMORY: f64 = 400.0;

/// For each lane: vehicles per cell, and per step.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Traffic {
    pub density: f64,
    pub flow: f64,
}

/// A side is left out where the road ends too soon.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Sides {
    pub cause: Cause,
    #[serde(skip)]
    cells: Stretch,
    pub before: Option<Traffic>,
    pub after: Option<Traffic>,
}

fn traffic_on(road: &RoadState, cells: Range<u32>) -> Option<Traffic> {
    if cells.len() < SHORTEST as usize {
        return None;
    }
    let inside = road.lanes().iter().flat_map(|lane| {
        let backwards = (0..lane.at_or_behind(cells.end - 1).map_or(0, |front| front + 1)).rev();
        backwards.map(|index| lane.vehicle(index)).take_while(|vehicle| cells.contains(&vehicle.cell))
    });
    let (vehicles, speeds) = inside.fold((0u32, 0u32), |(vehicles, speeds), it| (vehicles + 1, speeds + it.speed));
    let places = cells.len() as f64 * f64::from(road.scenario.lanes);
    Some(Traffic { density: f64::from(vehicles) / places, flow: f64::from(speeds) / places })
}

impl Sides {
    fn now(road: &RoadState, cause: Cause, cells: Stretch) -> Self {
        // Those who leave a queue need some room to get up to speed.
        let clear = cells.to + 1 + 2 * road.scenario.vmax;
        Self {
            cause,
            cells,
            before: traffic_on(road, cells.from.saturating_sub(MEASURED)..cells.from),
            after: traffic_on(road, clear..road.scenario.length.min(clear + MEASURED)),
        }
    }

    pub(super) fn all_on(road: &RoadState) -> Vec<Self> {
        let things = road.scenario.things.iter().enumerate().filter(|(_, thing)| thing.kind() != ThingKind::Detector);
        let things = things.map(|(index, thing)| Self::now(road, Cause::Thing { index }, thing.cells()));
        let broken = road.broken_down().filter(|it| !it.is_on_ramp()).take(MOST_THINGS);
        let breakdowns =
            broken.map(|it| Self::now(road, Cause::Breakdown { id: it.id }, Stretch { from: it.cell, to: it.cell }));
        things.chain(breakdowns).collect()
    }

    /// `steps` have passed since the last change.
    pub(super) fn observe(&mut self, road: &RoadState, steps: u64) {
        let memory = (1.0 + steps as f64 / 4.0).min(LONGEST_MEMORY);
        let faded = |old: Option<Traffic>, new: Option<Traffic>| {
            old.zip(new).map(|(old, new)| Traffic {
                density: blend(old.density, new.density, memory),
                flow: blend(old.flow, new.flow, memory),
            })
        };
        let now = Self::now(road, self.cause, self.cells);
        self.before = faded(self.before, now.before);
        self.after = faded(self.after, now.after);
    }
}
