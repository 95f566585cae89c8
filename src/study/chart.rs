//! Computed charts, as numbers with the ids of what they show. Naming and drawing them is for others.

use serde::Serialize;

use crate::experiments::Finding;
use crate::measure::metric::Metric;
use crate::measure::open_road::Overload;
use crate::scenario::{Scenario, Setting, ThingNumber};
use crate::units::Unit;

/// What an axis can show besides a metric.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum Dimension {
    Density,
    /// Cells from a truck.
    Offset,
    /// Cells along an open road, and the cars behind a truck there.
    FromStart,
    PlatoonSize,
    Wait,
    WaitShare,
    Cell,
    Lane,
    /// Shares of different wholes, which each curve names.
    LaneUse,
    /// The share of the cars that drive in some way.
    Uptake,
    /// Of trips and waits, which each curve names.
    Time,
    Warmup,
    Steps,
    Repeats,
    StandardError,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(untagged)]
pub enum Quantity {
    Metric(Metric),
    Setting(Setting),
    OfThing(ThingNumber),
    Other(Dimension),
}

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Axis {
    pub quantity: Quantity,
    pub unit: Unit,
    pub log: bool,
}

impl Axis {
    /// Of what sets the amount of traffic on a road.
    pub(super) fn of_traffic_on(road: &Scenario) -> Self {
        let arrivals =
            Self { quantity: Quantity::Setting(Setting::Inflow), unit: Unit::VehiclesPerStepPerLane, log: false };
        if road.is_open() { arrivals } else { Dimension::Density.into() }
    }
}

impl From<Metric> for Axis {
    fn from(metric: Metric) -> Self {
        Self { quantity: Quantity::Metric(metric), unit: metric.unit(), log: metric == Metric::MeanWait }
    }
}

impl From<Dimension> for Axis {
    fn from(dimension: Dimension) -> Self {
        let unit = match dimension {
            Dimension::Density => Unit::VehiclesPerCell,
            Dimension::Offset | Dimension::FromStart | Dimension::Cell => Unit::Cells,
            Dimension::Wait | Dimension::Time | Dimension::Warmup | Dimension::Steps => Unit::Steps,
            Dimension::WaitShare => Unit::PerStep,
            Dimension::Lane | Dimension::Repeats | Dimension::StandardError => Unit::Count,
            Dimension::PlatoonSize => Unit::Count,
            Dimension::LaneUse | Dimension::Uptake => Unit::Share,
        };
        Self {
            quantity: Quantity::Other(dimension),
            unit,
            log: matches!(dimension, Dimension::Wait | Dimension::WaitShare),
        }
    }
}

/// A side of a curve that its name tells. The words come from its scenario, so they hold when a parameter is changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum Aspect {
    Rules,
    Lanes,
    Trucks,
    Density,
    P,
    Start,
    Quantity,
    /// Whether trucks are banned from overtaking.
    Ban,
    /// The kinds of the things on the road, or that there are none.
    Things,
    Inflow,
    /// Whether there is a ramp, and its meter.
    Ramp,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum CurveName {
    Aspects {
        aspects: Vec<Aspect>,
    },
    /// The references of a road's own diagram.
    IfNoTrucks,
    IfAllTrucks,
    /// Of an uptake: those who drive in some way or the other cars, and their reference.
    Drivers {
        are_members: bool,
    },
    IfNobodyDid,
    /// A compared road, and the settings besides its rule set in which it differs from the first.
    Road {
        index: usize,
        differences: Vec<Setting>,
    },
    /// Of a figure of one's own: the clean value that tells this curve from the others.
    Value {
        of: Quantity,
        value: String,
    },
    /// Of a profile.
    Lane {
        is_the_trucks: bool,
    },
    /// Of a sketch.
    Vehicles {
        are_trucks: bool,
    },
    Finding {
        finding: Finding,
    },
}

/// What a curve stands for, from which the page chooses its look.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum Role {
    Main,
    /// References drawn behind the main curves.
    Cars,
    Trucks,
    /// The waits of the curve before it that did not end in a lane change.
    Unfinished,
}

/// A chart's title. Those that tell settings take them from the first curve.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum Heading {
    Quantity,
    AgainstDensity,
    FlowAtP,
    Inset,
    Lanes,
    OneLaneOfCars,
    TrucksDensityAndP,
    LaneUse,
    LeftLaneUse,
    Waits,
    MeanWait,
    Hole,
    WidestPlug,
    AroundATruck,
    BehindATruck,
    AlongTheRoad,
    TripAndWaits,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum ChartKind {
    Sweep,
    Value,
    Profile,
    Waits,
    Sketch,
    /// Its errors come from the spread between repeats alone.
    Own,
    /// Its curves differ by a few per cent, so its y axis need not start at 0.
    Uptake,
    /// Of the catalogue, against another setting than the density.
    Varied,
}

/// The runs behind a value.
#[derive(Clone, Copy, Debug, Default, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Effort {
    pub warmup: u64,
    pub steps: u64,
    pub repeats: usize,
}

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Sample {
    pub x: f64,
    pub y: f64,
    pub error: Option<f64>,
    pub settled: bool,
    /// Vehicles that stand for good while others get through, in the run that has most.
    #[cfg_attr(feature = "page", tsify(optional))]
    pub stranded: u32,
    #[cfg_attr(feature = "page", tsify(optional))]
    pub overload: Overload,
    #[serde(skip)]
    pub effort: Effort,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Curve {
    pub name: CurveName,
    pub role: Role,
    pub scenario: Scenario,
    /// What its values are, as curves of one chart can differ in that.
    pub quantity: Quantity,
    pub samples: Vec<Sample>,
    /// One for each sample, unless the samples differ in nothing but their density.
    pub points: Vec<PointRuns>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct PointRuns {
    pub scenario: Scenario,
    /// The value of each repeat, on the seeds from the scenario's up.
    pub repeats: Vec<Option<f64>>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Chart {
    pub heading: Heading,
    pub kind: ChartKind,
    pub x: Axis,
    pub y: Axis,
    pub x_max: Option<f64>,
    pub curves: Vec<Curve>,
}
