//! How platoons grow along an open road, by tenths of its length.

use serde::{Deserialize, Serialize};

use super::plugs::{HELD_PARTS, PlugTracker};
use crate::model::RoadState;

const PARTS: u32 = 10;

/// Sums over all looks at one tenth. A platoon belongs to the tenth that its truck is in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
struct Sums {
    cars: u64,
    held_parts: u64,
    platoons: u64,
    platoon_cars: u64,
}

/// Empty on a ring.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Growth(Vec<Sums>);

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct GrowthStretch {
    /// Its first and last cell.
    pub from: u32,
    pub to: u32,
    /// Of the cars there, if there were any: those held up behind a truck.
    pub held_share: Option<f64>,
    /// The mean number of cars in the platoons there, if there were any.
    pub platoon_size: Option<f64>,
}

impl Growth {
    pub(super) fn observe(&mut self, road: &RoadState, marks: &PlugTracker) {
        if !road.scenario.is_open() || !marks.is_fresh() {
            return;
        }
        self.0.resize(PARTS as usize, Sums::default());
        let part_of = |cell: u32| (cell * PARTS / road.scenario.length) as usize;
        for lane in road.lanes() {
            lane.vehicles().for_each(|it| self.0[part_of(it.cell)].cars += u64::from(!it.is_truck()));
        }
        for (platoon, cars) in marks.platoons_with_cars() {
            let held_parts = (f64::from(platoon.held) / f64::from(platoon.cars) * HELD_PARTS).round() as u64;
            cars.for_each(|car| self.0[part_of(car.cell)].held_parts += held_parts);
            let sums = &mut self.0[part_of(platoon.truck.cell)];
            sums.platoons += 1;
            sums.platoon_cars += u64::from(platoon.cars);
        }
    }

    pub fn add(&mut self, other: &Self) {
        self.0.resize(self.0.len().max(other.0.len()), Sums::default());
        for (sums, more) in self.0.iter_mut().zip(&other.0) {
            sums.cars += more.cars;
            sums.held_parts += more.held_parts;
            sums.platoons += more.platoons;
            sums.platoon_cars += more.platoon_cars;
        }
    }

    pub(super) fn bytes(&self) -> usize {
        self.0.capacity() * size_of::<Sums>()
    }

    /// From the start of the road. One of under ten cells has fewer.
    pub fn stretches(&self, length: u32) -> impl Iterator<Item = GrowthStretch> + '_ {
        let start_of = move |part: u32| (part * length).div_ceil(PARTS);
        let mean = |sum: f64, count: u64| (count > 0).then(|| sum / count as f64);
        let parts = (0..).zip(&self.0).filter(move |&(part, _)| start_of(part) < start_of(part + 1));
        parts.map(move |(part, sums)| GrowthStretch {
            from: start_of(part),
            to: start_of(part + 1) - 1,
            held_share: mean(sums.held_parts as f64 / HELD_PARTS, sums.cars),
            platoon_size: mean(sums.platoon_cars as f64, sums.platoons),
        })
    }
}
