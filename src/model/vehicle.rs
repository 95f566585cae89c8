//! One vehicle, spelled out and packed into the word that the kernel works on.

use serde::{Deserialize, Serialize};

use crate::scenario::DriverKind;
use crate::scenario::keys::MOST_LANES;

pub const RIGHT: usize = 0;
pub const LEFT: usize = 1;
/// The lane of a vehicle on any on-ramp. It lies to the right of lane 0.
pub const RAMP: usize = MOST_LANES;

/// Stays with a vehicle for as long as it is on the road, and is below the scenario's `id_limit`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct VehicleId(pub u32);

impl VehicleId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Vehicle {
    pub id: VehicleId,
    pub lane: usize,
    pub cell: u32,
    pub speed: u32,
    pub kind: DriverKind,
    /// It stands, and keeps its lane, until it is released.
    pub broken: bool,
}

/// What a vehicle takes from one step into the next under the rarer motions. It is no part of the word.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Carryover {
    /// Motion sub-steps of temporary anticipation to come.
    pub anticipation_left: u32,
    /// It took its next move during a forward lane change, and will sit that move out.
    pub has_advanced: bool,
}

/// The packed form: cell in bits 10 and up, then the kind, the top speed and the speed.
/// The top speed is the one that holds in its cell, and 0 if it has broken down.
/// Words compare as their cells do, and adding `speed << CELL_SHIFT` moves a vehicle.
pub(super) mod word {
    pub const SPEED: i32 = 0xf;
    pub const TOP_SHIFT: u32 = 4;
    pub const TOP: i32 = SPEED << TOP_SHIFT;
    /// Two bits: one for trucks, and one for members.
    pub const KIND_SHIFT: u32 = 8;
    pub const TRUCK: i32 = 1 << KIND_SHIFT;
    pub const MEMBER: i32 = 2 << KIND_SHIFT;
    pub const CELL_SHIFT: u32 = 10;
    pub const BELOW_CELL: i32 = (1 << CELL_SHIFT) - 1;
}

impl Vehicle {
    pub fn is_truck(&self) -> bool {
        self.kind.is_truck()
    }

    pub fn is_on_ramp(&self) -> bool {
        self.lane == RAMP
    }

    /// Whether `lane` is one that it could steer to, if the road has it.
    pub fn is_next_to(&self, lane: usize) -> bool {
        if self.is_on_ramp() { lane == RIGHT } else { lane.abs_diff(self.lane) == 1 }
    }

    /// The speed may be above `top_speed`, as it is for a vehicle that has just entered a limit.
    pub(super) fn pack(&self, top_speed: u32) -> i32 {
        let kind = (self.kind as u32) << word::KIND_SHIFT;
        (self.cell << word::CELL_SHIFT | kind | top_speed << word::TOP_SHIFT | self.speed) as i32
    }

    #[inline]
    pub(super) fn unpack(packed: i32, id: i32, lane: usize) -> Self {
        Self {
            id: VehicleId(id as u32),
            lane,
            cell: (packed >> word::CELL_SHIFT) as u32,
            speed: (packed & word::SPEED) as u32,
            kind: match packed & (word::TRUCK | word::MEMBER) {
                0 => DriverKind::Car,
                word::TRUCK => DriverKind::Truck,
                _ => DriverKind::Member,
            },
            broken: packed & word::TOP == 0,
        }
    }
}
