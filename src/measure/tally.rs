//! Whole-number sums over steps. They add exactly, so results do not depend on who adds them in what order.

use std::ops::Index;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy)]
pub enum Count {
    Steps,
    Cells,
    LaneCells,
    Vehicles,
    /// Left and right are the outermost lanes.
    VehiclesLeft,
    VehiclesRight,
    Trucks,
    TrucksLeft,
    Standing,
    /// Speeds are summed as the cells really moved.
    Speed,
    SpeedLeft,
    SpeedRight,
    TruckSpeed,
    Members,
    MemberSpeed,
    /// Steps of an open road, and those times its lanes.
    OpenSteps,
    OpenLaneSteps,
    /// In all lines.
    Arrivals,
    RampArrivals,
    OnRamps,
    WaitingAtStart,
    WaitingAtRamps,
    EnteredAtStart,
    EnteredRamps,
    Merges,
    LeftAtExits,
    LeftAtEnd,
    /// Cars that have gone the whole way, and the steps that it took them.
    Trips,
    TripSteps,
    LaneChanges,
    PingPongs,
    CutIns,
    /// Times that the trucks have forgotten their order.
    Shuffles,
    Stranded,
    StepsWithStranded,
    /// Past the first detector.
    Passed,
    Overtakings,
    CarsPastTrucks,
    Plugs,
    HeldCars,
    LargestPlatoon,
    Jams,
    JamCells,
    /// The jams whose first driver could drive off, and the cells by which their fronts then moved back.
    JamFronts,
    JamRetreat,
    GapsSeen,
    Gaps,
    SquaredGaps,
    /// The summed speeds on the same road without trucks.
    TwinSpeed,
    TwinVehicles,
    TwinTrips,
    TwinTripSteps,
    TwinWaitingAtStart,
    TwinEnteredAtStart,
    /// The cars' summed speeds on the same road without things and breakdowns, without limits, hills, ramps or the group.
    /// Only a watched road counts them.
    ClearedCarSpeed,
    UnlimitedCarSpeed,
    LevelCarSpeed,
    RamplessCarSpeed,
    AlikeCarSpeed,
    StepsWaited,
    WaitsEnded,
}

const COUNTS: usize = Count::WaitsEnded as usize + 1;

/// The longest run on the longest ring overflows 64 bits.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(into = "Vec<u128>", from = "Vec<u128>")]
pub struct Tally([u128; COUNTS]);

// Arrays of more than 32 have no default, and serde does not know them.
impl Default for Tally {
    fn default() -> Self {
        Self([0; COUNTS])
    }
}

impl From<Tally> for Vec<u128> {
    fn from(tally: Tally) -> Self {
        tally.0.to_vec()
    }
}

impl From<Vec<u128>> for Tally {
    fn from(counts: Vec<u128>) -> Self {
        Self(std::array::from_fn(|count| counts.get(count).copied().unwrap_or(0)))
    }
}

impl Index<Count> for Tally {
    type Output = u128;

    fn index(&self, count: Count) -> &u128 {
        &self.0[count as usize]
    }
}

impl Tally {
    #[inline]
    pub fn add(&mut self, count: Count, amount: impl Into<u128>) {
        self.0[count as usize] += amount.into();
    }

    pub fn total<'a>(parts: impl IntoIterator<Item = &'a Self>) -> Self {
        parts
            .into_iter()
            .fold(Self::default(), |total, part| Self(std::array::from_fn(|count| total.0[count] + part.0[count])))
    }

    pub fn without(&self, part: &Self) -> Self {
        Self(std::array::from_fn(|count| self.0[count] - part.0[count]))
    }

    pub fn get(&self, count: Count) -> f64 {
        self[count] as f64
    }

    /// Taken about the whole part of the mean, as large sums would lose a small variance to rounding.
    pub fn variance(&self, sum: Count, squares: Count, base: Count) -> f64 {
        let whole = self[sum].checked_div(self[base]).unwrap_or(0);
        let squares = self[squares] + whole * whole * self[base] - 2 * whole * self[sum];
        let rest = (self[sum] - whole * self[base]) as f64 / self.get(base);
        squares as f64 / self.get(base) - rest * rest
    }

    /// Not finite if there is nothing to divide by.
    pub fn per(&self, count: Count, base: Count) -> f64 {
        self.get(count) / self.get(base)
    }
}
