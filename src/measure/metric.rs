//! The averages that can be read from a tally. Their names are CSV columns, so they never change.

use serde::Serialize;

use super::Probe;
use super::plugs::HELD_PARTS;
use super::tally::Count::*;
use super::tally::Tally;

#[derive(Serialize)]
pub struct Metric {
    pub name: &'static str,
    pub label: &'static str,
    pub unit: &'static str,
    #[serde(skip)]
    pub probe: Option<Probe>,
    /// Not finite where it has no meaning, such as the trucks' speed without trucks.
    #[serde(skip)]
    pub of: fn(&Tally) -> f64,
}

macro_rules! metrics {
    ($($constant:ident: $name:literal, $label:literal, $unit:expr, $probe:expr, $of:expr;)*) => {
        $(pub static $constant: Metric = Metric { name: $name, label: $label, unit: $unit, probe: $probe, of: $of };)*
        pub static METRICS: &[&Metric] = &[$(&$constant),*];
    };
}

const PER_LANE: &str = "vehicles per step per lane";
const CELLS_PER_STEP: &str = "cells per step";
const PER_VEHICLE: &str = "per vehicle per step";

fn cars(tally: &Tally) -> f64 {
    tally.get(Vehicles) - tally.get(Trucks)
}

fn car_speed(tally: &Tally) -> f64 {
    (tally.get(Speed) - tally.get(TruckSpeed)) / cars(tally)
}

metrics! {
    FLOW: "flow", "Flow", PER_LANE, None, |t| t.per(Speed, Cells);
    FLOW_LEFT: "flow_left", "Flow on the left", PER_LANE, None, |t| t.per(SpeedLeft, LaneCells);
    FLOW_RIGHT: "flow_right", "Flow on the right", PER_LANE, None, |t| (t.get(Speed) - t.get(SpeedLeft)) / t.get(LaneCells);
    LANE_CHANGES: "lane_changes", "Lane changes", PER_VEHICLE, None, |t| t.get(LaneChanges) / t.get(Vehicles).max(1.0);
    PING_PONG: "ping_pong", "Ping-pong changes", PER_VEHICLE, None, |t| t.get(PingPongs) / t.get(Vehicles).max(1.0);
    LEFT_SHARE: "left_share", "On the left lane", "share of vehicles", None, |t| t.per(VehiclesLeft, Vehicles);
    RIGHT_SHARE: "right_share", "On the right lane", "share of vehicles", None, |t| 1.0 - t.per(VehiclesLeft, Vehicles);
    TRUCK_LEFT_SHARE: "truck_left_share", "Trucks on the left lane", "share of trucks", None, |t| t.per(TrucksLeft, Trucks);
    SPEED: "speed", "Mean speed", CELLS_PER_STEP, None, |t| t.per(Speed, Vehicles);
    CAR_SPEED: "car_speed", "Speed of cars", CELLS_PER_STEP, None, |t| car_speed(t);
    TRUCK_SPEED: "truck_speed", "Speed of trucks", CELLS_PER_STEP, None, |t| t.per(TruckSpeed, Trucks);
    STANDING_SHARE: "standing_share", "Standing still", "share of vehicles", None, |t| t.per(Standing, Vehicles);
    OVERTAKING: "overtaking", "Overtakings", "share of lane changes", Some(Probe::Overtaking), |t| t.per(Overtakings, LaneChanges);
    CAR_PASSES_TRUCK: "car_passes_truck", "A car passes a truck", "share of lane changes", Some(Probe::Overtaking),
        |t| t.per(CarsPastTrucks, LaneChanges);
    PLUGS: "plugs", "Plugs", "plugs", Some(Probe::Plugs), |t| t.per(Plugs, Steps);
    HELD_SHARE: "held_share", "Cars held up", "share of cars", Some(Probe::Plugs), |t| t.get(HeldCars) / HELD_PARTS / cars(t);
    LARGEST_PLATOON: "largest_platoon", "Largest platoon", "cars", Some(Probe::Plugs), |t| t.per(LargestPlatoon, Steps);
    GAP_MEAN: "gap_mean", "Mean gap", "cells", Some(Probe::Gaps), |t| t.per(Gaps, Vehicles);
    GAP_VARIANCE: "gap_variance", "Variance of the gaps", "cells squared", Some(Probe::Gaps),
        |t| t.variance(Gaps, SquaredGaps, Vehicles);
    SPEED_LOSS: "speed_loss", "Speed lost to trucks", "share of the speed without trucks", Some(Probe::Loss),
        |t| 1.0 - car_speed(t) / t.per(TwinSpeed, Vehicles);
    FLOW_LOST: "flow_lost", "Flow lost to trucks", "share of the flow without trucks", Some(Probe::Loss),
        |t| 1.0 - t.per(Speed, TwinSpeed);
    SPEED_WITHOUT_TRUCKS: "speed_without_trucks", "Speed without trucks", CELLS_PER_STEP, Some(Probe::Loss),
        |t| t.per(TwinSpeed, Vehicles);
    // All waiting counts, that of unfinished waits too, so long waits cannot hide from the mean.
    MEAN_WAIT: "mean_wait", "Mean wait behind a truck", "steps", Some(Probe::Waits), |t| t.per(StepsWaited, WaitsEnded);
}

impl Metric {
    pub fn named(name: &str) -> Option<&'static Self> {
        METRICS.iter().copied().find(|metric| metric.name == name)
    }

    pub fn is_measured_by(&self, probes: &[Probe]) -> bool {
        self.probe.is_none_or(|probe| probes.contains(&probe))
    }
}
