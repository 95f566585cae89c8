//! The averages that can be read from a tally. Their names are CSV columns, so they never change.

use serde::{Deserialize, Serialize};

use super::Probe;
use super::plugs::HELD_PARTS;
use super::tally::Count::*;
use super::tally::Tally;
use crate::scenario::Scenario;
use crate::units::Unit;

macro_rules! metrics {
    ($($metric:ident: $name:literal, $unit:ident, $probe:expr, $of:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
        #[cfg_attr(feature = "page", derive(tsify::Tsify))]
        pub enum Metric { $(#[serde(rename = $name)] $metric),* }

        impl Metric {
            pub const ALL: &[Self] = &[$(Self::$metric),*];

            pub fn name(self) -> &'static str {
                match self { $(Self::$metric => $name),* }
            }

            pub fn unit(self) -> Unit {
                match self { $(Self::$metric => Unit::$unit),* }
            }

            pub fn probe(self) -> Option<Probe> {
                match self { $(Self::$metric => $probe),* }
            }

            /// Not finite where it has no meaning, such as the trucks' speed without trucks.
            pub fn of(self, tally: &Tally) -> f64 {
                let of: fn(&Tally) -> f64 = match self { $(Self::$metric => $of),* };
                of(tally)
            }
        }
    };
}

fn cars(tally: &Tally) -> f64 {
    tally.get(Vehicles) - tally.get(Trucks)
}

/// The steps that a vehicle spends in a line or on a ramp, on average over all that are let in.
fn mean_wait_outside(tally: &Tally) -> f64 {
    let outside = tally.get(WaitingAtStart) + tally.get(WaitingAtRamps) + tally.get(OnRamps);
    outside / (tally.get(EnteredAtStart) + tally.get(EnteredRamps))
}

metrics! {
    Flow: "flow", VehiclesPerStepPerLane, None, |t| t.per(Speed, Cells);
    FlowLeft: "flow_left", VehiclesPerStepPerLane, None, |t| t.per(SpeedLeft, LaneCells);
    FlowRight: "flow_right", VehiclesPerStepPerLane, None, |t| t.per(SpeedRight, LaneCells);
    LaneChanges: "lane_changes", PerVehiclePerStep, None, |t| t.get(LaneChanges) / t.get(Vehicles).max(1.0);
    PingPong: "ping_pong", PerVehiclePerStep, None, |t| t.get(PingPongs) / t.get(Vehicles).max(1.0);
    LeftShare: "left_share", Share, None, |t| t.per(VehiclesLeft, Vehicles);
    RightShare: "right_share", Share, None, |t| t.per(VehiclesRight, Vehicles);
    TruckLeftShare: "truck_left_share", Share, None, |t| t.per(TrucksLeft, Trucks);
    Speed: "speed", CellsPerStep, None, |t| t.per(Speed, Vehicles);
    CarSpeed: "car_speed", CellsPerStep, None, |t| (t.get(Speed) - t.get(TruckSpeed)) / cars(t);
    TruckSpeed: "truck_speed", CellsPerStep, None, |t| t.per(TruckSpeed, Trucks);
    StandingShare: "standing_share", Share, None, |t| t.per(Standing, Vehicles);
    Overtaking: "overtaking", Share, Some(Probe::Overtaking), |t| t.per(Overtakings, LaneChanges);
    CarPassesTruck: "car_passes_truck", Share, Some(Probe::Overtaking), |t| t.per(CarsPastTrucks, LaneChanges);
    Plugs: "plugs", Count, Some(Probe::Plugs), |t| t.per(Plugs, Steps);
    HeldShare: "held_share", Share, Some(Probe::Plugs), |t| t.get(HeldCars) / HELD_PARTS / cars(t);
    LargestPlatoon: "largest_platoon", Count, Some(Probe::Plugs), |t| t.per(LargestPlatoon, Steps);
    JamSpeed: "jam_speed", CellsPerStep, Some(Probe::Jams), |t| t.per(JamRetreat, JamFronts);
    Jams: "jams", Count, Some(Probe::Jams), |t| t.per(Jams, Steps);
    JamLength: "jam_length", Cells, Some(Probe::Jams), |t| t.per(JamCells, Jams);
    GapMean: "gap_mean", Cells, Some(Probe::Gaps), |t| t.per(Gaps, GapsSeen);
    GapVariance: "gap_variance", CellsSquared, Some(Probe::Gaps), |t| t.variance(Gaps, SquaredGaps, GapsSeen);
    // All waiting counts, that of unfinished waits too, so long waits cannot hide from the mean.
    MeanWait: "mean_wait", Steps, Some(Probe::Waits), |t| t.per(StepsWaited, WaitsEnded);
    SpeedLoss: "speed_loss", Share, Some(Probe::Loss), |t| 1.0 - Metric::CarSpeed.of(t) / t.per(TwinSpeed, TwinVehicles);
    FlowLost: "flow_lost", Share, Some(Probe::Loss), |t| 1.0 - t.per(Speed, TwinSpeed);
    SpeedWithoutTrucks: "speed_without_trucks", CellsPerStep, Some(Probe::Loss), |t| t.per(TwinSpeed, TwinVehicles);
    CutIns: "cut_ins", PerVehiclePerStep, Some(Probe::CutIns), |t| t.get(CutIns) / t.get(Vehicles).max(1.0);
    DetectorFlow: "detector_flow", VehiclesPerStepPerLane, Some(Probe::Detector), |t| t.per(Passed, Steps) * t.per(LaneCells, Cells);
    RealDensity: "real_density", VehiclesPerCell, None, |t| t.per(Vehicles, Cells);
    Outflow: "outflow", VehiclesPerStepPerLane, None, |t| t.per(LeftAtEnd, OpenLaneSteps);
    TripTime: "trip_time", Steps, None, |t| t.per(TripSteps, Trips);
    Waiting: "waiting", Count, None, |t| t.per(WaitingAtStart, OpenSteps) + t.per(WaitingAtRamps, OpenSteps);
    RampFlow: "ramp_flow", VehiclesPerStep, None, |t| t.per(Merges, OpenSteps);
    ExitFlow: "exit_flow", VehiclesPerStep, None, |t| t.per(LeftAtExits, OpenSteps);
    // By Little's law, so that those who are still waiting count too.
    LineTime: "line_time", Steps, None, |t| t.per(WaitingAtStart, EnteredAtStart);
    RampLineTime: "ramp_line_time", Steps, None, |t| t.per(WaitingAtRamps, EnteredRamps);
    LineGrowth: "line_growth", VehiclesPerStep, None, |t| (t.get(Arrivals) - t.get(EnteredAtStart) - t.get(EnteredRamps)) / t.get(OpenSteps);
    TripWithWait: "trip_with_wait", Steps, None, |t| Metric::TripTime.of(t) + Metric::LineTime.of(t);
    TripWithAllWaits: "trip_with_all_waits", Steps, None, |t| Metric::TripTime.of(t) + mean_wait_outside(t);
    TripLoss: "trip_loss", Share, Some(Probe::Loss), |t| 1.0 - (Metric::TripTimeWithoutTrucks.of(t) + Metric::LineTimeWithoutTrucks.of(t)) / Metric::TripWithWait.of(t);
    TripTimeWithoutTrucks: "trip_time_without_trucks", Steps, Some(Probe::Loss), |t| t.per(TwinTripSteps, TwinTrips);
    LineTimeWithoutTrucks: "line_time_without_trucks", Steps, Some(Probe::Loss), |t| t.per(TwinWaitingAtStart, TwinEnteredAtStart);
    GroupSpeed: "group_speed", CellsPerStep, None, |t| t.per(MemberSpeed, Members);
    OthersSpeed: "others_speed", CellsPerStep, None, |t| (t.get(Speed) - t.get(TruckSpeed) - t.get(MemberSpeed)) / (cars(t) - t.get(Members));
}

impl Metric {
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|metric| metric.name() == name)
    }

    pub fn is_of_the_open_road(self) -> bool {
        (Self::RealDensity..=Self::LineTimeWithoutTrucks).contains(&self)
    }

    pub fn is_of_the_group(self) -> bool {
        matches!(self, Self::GroupSpeed | Self::OthersSpeed)
    }

    pub fn is_taken_by(self, probes: &[Probe]) -> bool {
        self.probe().is_none_or(|probe| probes.contains(&probe))
    }

    /// Those that need no probe, or one of these, with those of an open road or a group if the scenario has one.
    pub fn measured_on(scenario: &Scenario, probes: &[Probe]) -> impl Iterator<Item = Self> {
        let applies = |it: &Self| {
            (scenario.is_open() || !it.is_of_the_open_road()) && (scenario.has_group() || !it.is_of_the_group())
        };
        Self::ALL.iter().copied().filter(|it| it.is_taken_by(probes)).filter(applies)
    }
}
