//! Measurements. They read the road after each step and never change it.

pub mod detectors;
pub mod estimate;
pub mod growth;
pub mod histogram;
pub mod jams;
pub mod metric;
pub mod open_road;
mod overtaking;
pub mod plugs;
pub mod profile;
pub mod settling;
mod shuffling;
pub mod stranding;
pub mod tally;
pub mod twin;
pub mod waits;

use serde::{Deserialize, Serialize};

use crate::model::{PerVehicle, RIGHT, Road, RoadState, Travel, VehicleId};
use detectors::DetectorBlocks;
use growth::Growth;
use histogram::Histogram;
use jams::{JamLifetimes, JamTracker};
use overtaking::Overtakings;
use plugs::PlugTracker;
use profile::Profile;
use shuffling::Shuffling;
use stranding::Stranding;
use tally::{Count, Tally};
use waits::{WaitTimer, Waits};

/// A measurement that is only taken when asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Probe {
    Overtaking,
    Plugs,
    Gaps,
    Waits,
    Profile,
    Jams,
    /// Needs a `Twin`, which must also run while nothing is measured. So whoever steps the road takes it.
    Loss,
    /// Needs a road that is told to watch its brakes.
    CutIns,
    /// Needs a detector on the road.
    Detector,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Distributions {
    pub gaps: Histogram,
    pub waits: Waits,
    pub profile: Profile,
    pub growth: Growth,
    pub jams: JamLifetimes,
    /// Only a measured run fills them, since it alone has blocks.
    pub detectors: DetectorBlocks,
}

impl Distributions {
    pub fn add(&mut self, other: &Self) {
        self.gaps.add(&other.gaps);
        self.waits.add(&other.waits);
        self.profile.add(&other.profile);
        self.growth.add(&other.growth);
        self.jams.add(&other.jams);
    }

    pub fn bytes(&self) -> usize {
        let Waits { finished, interrupted, unfinished } = &self.waits;
        let JamLifetimes { whole, partial } = &self.jams;
        [&self.gaps, finished, interrupted, unfinished, whole, partial].map(Histogram::bytes).iter().sum::<usize>()
            + self.profile.bytes()
            + self.growth.bytes()
    }
}

/// Takes the basic measurements, and those of its probes, from one road.
#[derive(Clone, Default)]
pub struct Meter {
    probes: Vec<Probe>,
    /// The low bits of the step after the vehicle's last lane change, or 0.
    changed_before: PerVehicle<u32>,
    overtakings: Overtakings,
    shuffling: Shuffling,
    stranding: Stranding,
    waits: WaitTimer,
    jams: JamTracker,
    pub plugs: PlugTracker,
    /// The truck that the profile is seen from. Without one, it is the leader of the largest platoon.
    pub profiled_truck: Option<VehicleId>,
    pub distributions: Distributions,
}

impl Meter {
    pub fn new(probes: &[Probe]) -> Self {
        Self { probes: probes.to_vec(), ..Self::default() }
    }

    /// Adds the step that `road` has just made to `tally`.
    pub fn observe(&mut self, road: &Road, tally: &mut Tally) {
        count_traffic(road, |side| road.travel_on(side), tally);
        if road.scenario.is_open() {
            open_road::count_turnover(road, tally);
            self.profiled_truck.take_if(|truck| road.turnover().departures.iter().any(|it| it.vehicle.id == *truck));
        }
        self.count_changes(road, tally);
        self.shuffling.observe(road, tally);
        self.stranding.observe(road, tally);
        if !self.probes.is_empty() {
            self.take_probes(road, tally);
        }
    }

    #[inline(never)]
    fn take_probes(&mut self, road: &Road, tally: &mut Tally) {
        // Waits need the marks only to tell a truck that holds a car up from one that queues itself.
        let waits_need_marks = self.probes.contains(&Probe::Waits) && !road.scenario.things.is_empty();
        if self.probes.contains(&Probe::Plugs) || self.probes.contains(&Probe::Profile) || waits_need_marks {
            self.plugs.observe(road, tally);
        }
        for probe in &self.probes {
            match probe {
                Probe::Overtaking => self.overtakings.observe(road, tally),
                Probe::Gaps => count_gaps(road, tally, &mut self.distributions.gaps),
                Probe::Waits => self.waits.observe(road, &self.plugs, tally, &mut self.distributions.waits),
                Probe::Profile => self.distributions.profile.observe(road, &self.plugs, self.profiled_truck),
                Probe::Jams => self.jams.observe(road, tally, &mut self.distributions.jams),
                Probe::Detector => {
                    tally.add(Count::Passed, road.passages().iter().filter(|it| it.detector == 0).count() as u64)
                }
                Probe::Plugs => self.distributions.growth.observe(road, &self.plugs),
                Probe::Loss | Probe::CutIns => {}
            }
        }
    }

    /// The distributions so far, with the waits and the jams that are still going on.
    pub fn distributions_now(&self) -> Distributions {
        let mut now = self.distributions.clone();
        self.waits.ongoing().for_each(|steps| now.waits.unfinished.record(steps));
        self.jams.ongoing().for_each(|steps| now.jams.partial.record(steps));
        now
    }

    fn count_changes(&mut self, road: &Road, tally: &mut Tally) {
        self.changed_before.follow(road.roster());
        let step = road.step as u32;
        tally.add(Count::LaneChanges, road.changes().len() as u64);
        for change in road.changes() {
            let last = std::mem::replace(&mut self.changed_before[change.vehicle], step);
            // Lane by lane, the way back can even come within the same step.
            tally.add(Count::PingPongs, last != 0 && step.wrapping_sub(last) <= 1);
        }
        let kept_lane = |id: &&VehicleId| self.changed_before[**id] != step;
        tally.add(Count::CutIns, road.hard_brakers().iter().filter(kept_lane).count() as u64);
    }
}

/// What can be counted on a road without knowing its past. A lane without a `travel` has moved by its speeds.
pub fn count_traffic(road: &RoadState, travel: impl Fn(usize) -> Option<Travel>, tally: &mut Tally) {
    tally.add(Count::Steps, 1u32);
    tally.add(Count::Cells, road.scenario.cells());
    tally.add(Count::LaneCells, road.scenario.length);
    if road.scenario.is_open() {
        open_road::count_lines(road, tally);
    }
    // Summed here first, as a tally's wide numbers are slow to add to.
    const OF_ALL_LANES: [Count; 7] = [
        Count::Vehicles,
        Count::Trucks,
        Count::Standing,
        Count::Speed,
        Count::TruckSpeed,
        Count::Members,
        Count::MemberSpeed,
    ];
    let mut sums = [0; OF_ALL_LANES.len()];
    for (side, lane) in road.lanes().iter().enumerate() {
        let totals = lane.speed_totals();
        let (members, member_speed) = if road.scenario.has_group() { lane.member_totals() } else { (0, 0) };
        let travel = travel(side).unwrap_or(Travel::by_speeds(totals, member_speed));
        let vehicles = lane.len() as u32;
        let amounts =
            [vehicles, totals.trucks, totals.standing, travel.cells, travel.truck_cells, members, travel.member_cells];
        sums = std::array::from_fn(|count| sums[count] + amounts[count]);
        if side == RIGHT {
            tally.add(Count::VehiclesRight, vehicles);
            tally.add(Count::SpeedRight, travel.cells);
        } else if side + 1 == road.lanes().len() {
            tally.add(Count::VehiclesLeft, vehicles);
            tally.add(Count::SpeedLeft, travel.cells);
            tally.add(Count::TrucksLeft, totals.trucks);
        }
    }
    OF_ALL_LANES.into_iter().zip(sums).for_each(|(count, sum)| tally.add(count, sum));
}

fn count_gaps(road: &RoadState, tally: &mut Tally, histogram: &mut Histogram) {
    for lane in road.lanes() {
        // The front vehicle of an open road has no gap, unless a closure lies ahead.
        let has_gap = |&index: &usize| lane.has_leader(index) || road.gap(lane, index) < lane.gap(index);
        for gap in (0..lane.len()).filter(has_gap).map(|index| road.gap(lane, index)) {
            tally.add(Count::GapsSeen, 1u32);
            histogram.record(gap);
            tally.add(Count::Gaps, gap);
            tally.add(Count::SquaredGaps, u64::from(gap).pow(2));
        }
    }
}
