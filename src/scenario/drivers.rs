//! The kinds of driver, and all that sets them apart.

use serde::{Deserialize, Serialize};

use super::{Rules, Scenario, Thing};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum DriverKind {
    #[default]
    Car,
    Truck,
    /// A car of the group.
    Member,
}

impl DriverKind {
    /// A kind's number is its place here.
    pub const ALL: [Self; 3] = [Self::Car, Self::Truck, Self::Member];
    /// What can be told apart from the roadside, where a member is a car.
    pub const SIZES: [Self; 2] = [Self::Car, Self::Truck];

    /// For the formats and interfaces that know only this one difference.
    pub fn truck_if(is_truck: bool) -> Self {
        if is_truck { Self::Truck } else { Self::Car }
    }

    pub fn is_truck(self) -> bool {
        self == Self::Truck
    }

    pub fn is_member(self) -> bool {
        self == Self::Member
    }

    /// As in the exports.
    pub fn name(self) -> &'static str {
        match self {
            Self::Car => "car",
            Self::Truck => "truck",
            Self::Member => "member",
        }
    }
}

impl Thing {
    /// The top speed that it sets for a kind within its cells.
    pub fn speed_for(self, kind: DriverKind) -> Option<u32> {
        match self {
            Self::Limit { speed, .. } => Some(speed),
            Self::Hill { speed, .. } => kind.is_truck().then_some(speed),
            _ => None,
        }
    }
}

impl Scenario {
    pub fn top_speed(&self, kind: DriverKind) -> u32 {
        match kind {
            DriverKind::Car => self.vmax,
            DriverKind::Truck => self.truck_vmax.min(self.vmax),
            DriverKind::Member => self.group_vmax.map_or(self.vmax, |speed| speed.min(self.vmax)),
        }
    }

    /// The top speed in `cell`, under the limits and hills there.
    pub fn top_speed_at(&self, cell: u32, kind: DriverKind) -> u32 {
        let here = self.things.iter().filter(|thing| thing.cells().contains(cell));
        here.filter_map(|thing| thing.speed_for(kind)).fold(self.top_speed(kind), u32::min)
    }

    /// The mean speed alone on a road without things.
    pub fn free_speed(&self, kind: DriverKind) -> f64 {
        f64::from(self.top_speed(kind)) - self.dawdling_of(kind)[0]
    }

    /// Whether the ban governs a kind. Where nobody changes lane, it sends no truck to the right either.
    pub fn is_banned(&self, kind: DriverKind) -> bool {
        kind.is_truck() && self.truck_ban && self.rules != Rules::NoChanges
    }

    /// Whether a kind is that of the single truck, which keeps to the right lane.
    pub fn is_pinned(&self, kind: DriverKind) -> bool {
        kind.is_truck() && self.single_truck
    }
}
