//! What the tracker finds.

use serde::Serialize;

use crate::model::{Vehicle, VehicleId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PlugKind {
    TwoTrucks,
    JamAlongside,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plug {
    pub kind: PlugKind,
    pub age: u32,
    /// The rear truck of a pair, while it is near.
    pub partner: Option<VehicleId>,
    /// Cells from the front truck back to the end of the plug.
    pub width: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Platoon {
    pub truck: Vehicle,
    /// Cells from the truck back to the tail.
    pub extent: u32,
    pub cars: u32,
    pub plug: Option<Plug>,
}

/// Of the plugs that have ended.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
pub struct Lifetimes {
    pub ended: u32,
    pub total: u64,
    pub longest: u32,
}
