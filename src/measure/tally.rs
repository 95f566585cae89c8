//! Whole-number sums over steps. They add exactly, so results do not depend on who adds them in what order.

use std::ops::{Index, IndexMut};

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy)]
pub enum Count {
    Steps,
    Cells,
    LaneCells,
    Vehicles,
    VehiclesLeft,
    Trucks,
    TrucksLeft,
    Standing,
    Speed,
    SpeedLeft,
    TruckSpeed,
    LaneChanges,
    PingPongs,
    Overtakings,
    CarsPastTrucks,
    Plugs,
    HeldCars,
    LargestPlatoon,
    Gaps,
    SquaredGaps,
    StepsWaited,
    WaitsEnded,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tally([u64; Count::WaitsEnded as usize + 1]);

impl Index<Count> for Tally {
    type Output = u64;

    fn index(&self, count: Count) -> &u64 {
        &self.0[count as usize]
    }
}

impl IndexMut<Count> for Tally {
    fn index_mut(&mut self, count: Count) -> &mut u64 {
        &mut self.0[count as usize]
    }
}

impl Tally {
    pub fn total<'a>(parts: impl IntoIterator<Item = &'a Self>) -> Self {
        parts.into_iter().fold(Self::default(), |total, part| {
            Self(std::array::from_fn(|count| total.0[count].saturating_add(part.0[count])))
        })
    }

    pub fn without(&self, part: &Self) -> Self {
        Self(std::array::from_fn(|count| self.0[count] - part.0[count]))
    }

    pub fn get(&self, count: Count) -> f64 {
        self[count] as f64
    }

    /// Not finite if there is nothing to divide by.
    pub fn per(&self, count: Count, base: Count) -> f64 {
        self.get(count) / self.get(base)
    }
}
