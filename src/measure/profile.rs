//! The mean density of its lane and the others over one length of the road, as seen from a truck: a chosen one, or the one
//! that leads the largest platoon in each step.

use serde::{Deserialize, Serialize};

use super::histogram::add_counts;
use super::plugs::PlugTracker;
use crate::model::{RoadState, VehicleId};

const MOST_BINS: u32 = 128;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Profile {
    pub steps: u64,
    /// Vehicles counted in each bin, on the truck's lane and on all the others.
    counts: [Vec<u64>; 2],
    /// The cells of each bin that lay beyond the ends of an open road, summed over the steps.
    off_road: Vec<u64>,
    other_lanes: u32,
}

/// Cells are counted from the truck: negative behind it, positive ahead.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stretch {
    pub from: i32,
    pub to: i32,
    /// On the truck's lane, and the mean of the others.
    pub density: [f64; 2],
}

/// The bins' width, and how many of the ring's cells count as behind the truck.
fn layout(length: u32) -> (u32, u32) {
    let width = length.div_ceil(MOST_BINS);
    (width, length * 3 / 4 / width * width)
}

impl Profile {
    pub fn observe(&mut self, road: &RoadState, marks: &PlugTracker, chosen: Option<VehicleId>) {
        if !marks.is_fresh() {
            return;
        }
        let chosen = chosen.and_then(|id| road.find(id)).filter(|vehicle| vehicle.is_truck() && !vehicle.is_on_ramp());
        let leader = || marks.largest().map(|platoon| platoon.truck);
        let first_truck = || road.trucks().min_by_key(|truck| truck.id);
        let Some(truck) = chosen.or_else(leader).or_else(first_truck) else { return };
        let length = road.scenario.length;
        let (width, behind) = layout(length);
        let origin = road.course().back(truck.cell, behind);
        self.counts.iter_mut().for_each(|counts| counts.resize(length.div_ceil(width) as usize, 0));
        let bin_of = |cell: u32| (road.distance(origin, cell) / width) as usize;
        for (side, lane) in road.lanes().iter().enumerate() {
            let counts = &mut self.counts[usize::from(side != truck.lane)][..];
            for vehicle in lane.vehicles().filter(|vehicle| road.distance(origin, vehicle.cell) < length) {
                counts[bin_of(vehicle.cell)] += u64::from(vehicle.id != truck.id);
            }
        }
        if road.scenario.is_open() {
            self.off_road.resize(self.counts[0].len(), 0);
            let first = i64::from(behind) - i64::from(truck.cell);
            for (bin, off_road) in (0..).zip(&mut self.off_road) {
                let [start, end] = [bin, bin + 1].map(|bin: u32| i64::from(length.min(bin * width)));
                let on_road = (end.min(first + i64::from(length)) - start.max(first)).max(0);
                *off_road += (end - start - on_road) as u64;
            }
        }
        self.steps += 1;
        self.other_lanes = road.scenario.lanes - 1;
    }

    pub fn add(&mut self, other: &Self) {
        self.steps += other.steps;
        add_counts(&mut self.off_road, &other.off_road);
        self.other_lanes = self.other_lanes.max(other.other_lanes);
        self.counts.iter_mut().zip(&other.counts).for_each(|(counts, more)| add_counts(counts, more));
    }

    pub(super) fn bytes(&self) -> usize {
        self.counts.iter().chain([&self.off_road]).map(Vec::capacity).sum::<usize>() * size_of::<u64>()
    }

    /// Without those that were never road.
    pub fn stretches(&self, length: u32) -> impl Iterator<Item = Stretch> + '_ {
        let (width, behind) = layout(length);
        (0..self.counts[0].len()).filter_map(move |bin| {
            let start = bin as u32 * width;
            let end = length.min((bin as u32 + 1) * width);
            let samples = (self.steps * u64::from(end - start) - self.off_road.get(bin).unwrap_or(&0)) as f64;
            let [own, others] = self.counts.each_ref().map(|counts| counts[bin] as f64 / samples);
            let density = [own, others / f64::from(self.other_lanes.max(1))];
            (samples > 0.0).then_some(Stretch {
                from: start as i32 - behind as i32,
                to: end as i32 - 1 - behind as i32,
                density,
            })
        })
    }
}
