//! The units of the model, and what they are on a real road.

use serde::Serialize;

pub const CELL_METRES: f64 = 7.5;
pub const STEP_SECONDS: f64 = 1.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum Unit {
    /// A plain number.
    Count,
    /// From 0 to 1.
    Share,
    Cells,
    CellsSquared,
    Steps,
    CellsPerStep,
    VehiclesPerCell,
    VehiclesPerStepPerLane,
    VehiclesPerStep,
    PerVehiclePerStep,
    PerStep,
}
