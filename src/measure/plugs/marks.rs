//! What the tracker finds.

use serde::Serialize;

use crate::model::{Vehicle, VehicleId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum PlugKind {
    /// A truck on every lane, however many there are.
    TwoTrucks,
    JamAlongside,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Plug {
    pub kind: PlugKind,
    pub age: u32,
    /// The rearmost of its other trucks, while that is near.
    pub partner: Option<VehicleId>,
    /// Cells from the front truck back to the end of the plug.
    pub width: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Platoon {
    pub truck: Vehicle,
    /// Cells from the truck back to the tail.
    pub extent: u32,
    /// With the one at its head.
    pub trucks: u32,
    pub cars: u32,
    /// How many of them are held up: all if nobody gets past, and fewer the faster they stream through.
    pub held: f32,
    /// The cars' mean speed in this step.
    pub speed: f32,
    /// No car has lately got past the truck.
    pub is_sealed: bool,
    pub plug: Option<Plug>,
}

impl Platoon {
    /// A plug beats a mere platoon, and two trucks make the plainest plug.
    pub fn interest(&self) -> u32 {
        (self.cars + 1) * self.plug.map_or(1, |plug| if plug.partner.is_some() { 4 } else { 3 })
    }
}

/// A plug of trucks that has formed or dissolved.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct PlugEvent {
    pub has_formed: bool,
    /// It has not dissolved: its front truck has left an open road.
    pub has_left: bool,
    /// The step in which its mark came or went.
    pub step: u64,
    pub truck: VehicleId,
    /// In its platoon, when last seen.
    pub cars: u32,
}

/// Of the plugs of trucks that have ended.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Lifetimes {
    pub ended: u32,
    pub total: u64,
    pub longest: u32,
}
