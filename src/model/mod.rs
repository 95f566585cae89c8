//! The cellular automaton. It knows nothing of browsers, clocks, pixels or measurements.

pub mod criterion;
mod driver;
mod edit;
pub mod explain;
mod kernel;
mod motion;
pub mod random;
mod road;
pub mod rules;
mod start;
mod vehicle;
mod view;
pub mod walkthrough;

pub use driver::Controls;
pub use edit::HandEdit;
pub use kernel::{Lane, Quad, SpeedTotals};
pub use road::{LaneChange, Road, RoadState};
pub use vehicle::{LEFT, RIGHT, Vehicle, VehicleId};
