//! What the detectors of a watched road have counted, minute by minute.

use std::rc::Rc;

use serde::Serialize;

use super::LiveRoad;
use crate::measure::detectors::Counts;
use crate::model::{Road, RoadState};
use crate::scenario::{DriverKind, ThingKind};

pub const STEPS_PER_MINUTE: u64 = 60;
const REMEMBERED_MINUTES: usize = 120;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct DetectorReading {
    /// Its position among the scenario's things.
    pub thing: usize,
    pub cell: u32,
    /// The latest whole ones, oldest first.
    pub minutes: Vec<Minute>,
    /// The one under way, which may have no steps yet.
    pub current: Minute,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Minute {
    /// The steps done at its end, and those it spans.
    pub end_step: u64,
    pub steps: u64,
    /// From the right.
    pub lanes: Vec<LaneMinute>,
    /// Per lane, for the whole road. There is no speed, and so no density, unless somebody has passed.
    pub flow: f64,
    pub speed: Option<f64>,
    pub density: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct LaneMinute {
    pub cars: u64,
    pub trucks: u64,
    pub speed: Option<f64>,
    pub car_speed: Option<f64>,
    pub truck_speed: Option<f64>,
}

#[derive(Clone, Default)]
struct Log {
    cell: u32,
    /// Shared by all the snapshots of a minute.
    whole: Rc<Vec<Counts>>,
    filling: Counts,
}

/// A log for each detector of the scenario.
#[derive(Clone, Default)]
pub(super) struct DetectorLogs(Vec<Log>);

impl DetectorLogs {
    /// A detector that stays in its cell keeps its log, so that moving a slider traces out a diagram.
    pub fn kept_on(&self, road: &RoadState) -> Self {
        let kept = |cell: u32| self.0.iter().find(|log| log.cell == cell).cloned();
        Self(road.scenario.detectors().map(|cell| kept(cell).unwrap_or(Log { cell, ..Log::default() })).collect())
    }

    pub fn after_step(&self, road: &Road) -> Self {
        let mut logs = self.clone();
        for (detector, log) in logs.0.iter_mut().enumerate() {
            log.filling.observe(road, detector);
            if log.filling.steps == STEPS_PER_MINUTE {
                let recent = &log.whole[log.whole.len().saturating_sub(REMEMBERED_MINUTES - 1)..];
                log.whole = Rc::new([recent, &[std::mem::take(&mut log.filling)]].concat());
            }
        }
        logs
    }

    /// Whole minutes are counted where they are first held.
    pub fn new_bytes(&self) -> usize {
        let fresh = |log: &Log| if log.filling.steps == 0 { size_of_val(&log.whole[..]) } else { 0 };
        self.0.iter().map(|log| size_of::<Log>() + fresh(log)).sum()
    }
}

impl Minute {
    pub fn of(counts: &Counts, end_step: u64, lanes: u32) -> Self {
        let on_lane = |lane: usize| {
            let [cars, trucks] = [DriverKind::Car, DriverKind::Truck].map(|kind| counts.of_kind(lane, kind));
            LaneMinute {
                cars: cars.vehicles,
                trucks: trucks.vehicles,
                speed: counts.on_lane(lane).mean_speed(),
                car_speed: cars.mean_speed(),
                truck_speed: trucks.mean_speed(),
            }
        };
        Self {
            end_step,
            steps: counts.steps,
            lanes: (0..lanes as usize).map(on_lane).collect(),
            flow: counts.flow(lanes),
            speed: counts.total().mean_speed(),
            density: counts.density(lanes),
        }
    }
}

impl LiveRoad {
    pub fn detectors(&self) -> Vec<DetectorReading> {
        let road = &self.now().road;
        let logs = &self.now().detectors.0;
        let things = &road.scenario.things;
        let lanes = road.scenario.lanes;
        let positions = (0..things.len()).filter(|&index| things[index].kind() == ThingKind::Detector);
        let reading = |(thing, log): (usize, &Log)| {
            let first_end =
                road.step + STEPS_PER_MINUTE - log.filling.steps - log.whole.len() as u64 * STEPS_PER_MINUTE;
            let ends = (first_end..).step_by(STEPS_PER_MINUTE as usize);
            let minutes = log.whole.iter().zip(ends).map(|(counts, end)| Minute::of(counts, end, lanes)).collect();
            DetectorReading { thing, cell: log.cell, minutes, current: Minute::of(&log.filling, road.step, lanes) }
        };
        positions.zip(logs).map(reading).collect()
    }
}
