//! The cellular automaton. It knows nothing of browsers, clocks, pixels or measurements.

mod braking;
mod changing;
pub mod criterion;
mod decision;
mod driver;
mod edit;
pub mod explain;
mod explanation;
mod kernel;
mod motion;
mod outlook;
mod passages;
pub mod random;
mod relocation;
mod road;
mod roster;
pub mod rules;
mod start;
mod state;
mod terrain;
mod travel;
mod vehicle;
mod view;
pub mod walkthrough;
mod written;

pub use driver::Controls;
pub use edit::HandEdit;
pub use kernel::{Lane, Quad, SpeedTotals};
pub use passages::Passage;
pub use road::{LaneChange, Road};
pub use roster::{PerVehicle, Roster, Tracked};
pub use state::RoadState;
pub use travel::Travel;
pub use vehicle::{Carryover, LEFT, RIGHT, Vehicle, VehicleId};
