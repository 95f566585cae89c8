//! Vehicles that stand for good while others get through.
//!
//! It goes by the head of a queue. In a dense jam a driver with room ahead moves up at once, however long the wait for
//! that room was, and at a light everybody waits alike. Only a head that stays where it is strands those behind it.

use super::tally::{Count, Tally};
use crate::model::{Lane, PerVehicle, RAMP, RoadState};
use crate::scenario::Thing;

/// Steps that a head must have stood. Merging at road works seldom takes half as long.
pub const PATIENCE: u64 = 600;
/// Steps between two looks at the road. As a prime, it does not keep time with a light.
const INTERVAL: u64 = 97;

/// A driver who has been seen at the head of a queue, in the same cell at every look.
#[derive(Clone, Copy)]
struct Stop {
    cell: u32,
    first_seen: u64,
    last_seen: u64,
}

#[derive(Clone, Default)]
pub(super) struct Stranding {
    stops: PerVehicle<Option<Stop>>,
    /// In the queues whose heads had run out of patience at the last look.
    stuck: u32,
    /// The last step in which somebody moved. It is only kept while some are stuck.
    last_motion: Option<u64>,
}

fn heads_a_queue(road: &RoadState, lane: &Lane, index: usize) -> bool {
    let vehicle = lane.vehicle(index);
    if vehicle.speed > 0 {
        return false;
    }
    let is_just_ahead =
        |thing: &Thing| matches!(*thing, Thing::Light { cell, .. } if road.distance(vehicle.cell, cell) == 1);
    let waits_at_light =
        || road.scenario.things.iter().any(is_just_ahead) && road.gap(lane, index) > 0 && !vehicle.broken;
    // A lane that is full all around has no head of its own.
    let is_full_ring = lane.len() == road.scenario.length as usize && !road.scenario.is_open();
    (lane.gap(index) > 0 && !waits_at_light()) || (index == 0 && is_full_ring)
}

/// With its head, unless that has broken down.
fn queue_length(lane: &Lane, head: usize) -> u32 {
    let behind = std::iter::successors(Some(lane.behind(head)), |&index| Some(lane.behind(index)));
    let queued = behind.take_while(|&index| index != head && lane.gap(index) == 0 && lane.vehicle(index).speed == 0);
    queued.count() as u32 + u32::from(!lane.vehicle(head).broken)
}

impl Stranding {
    pub fn observe(&mut self, road: &RoadState, tally: &mut Tally) {
        if road.step.is_multiple_of(INTERVAL) {
            self.look(road);
        }
        if self.stuck == 0 {
            return;
        }
        if road.lanes().iter().any(|lane| lane.total_speed() > 0) {
            self.last_motion = Some(road.step);
        }
        let longest_pause = INTERVAL + road.scenario.longest_cycle();
        if self.last_motion.is_some_and(|step| road.step - step <= longest_pause) {
            tally.add(Count::Stranded, self.stuck);
            tally.add(Count::StepsWithStranded, 1u32);
        }
    }

    #[inline(never)]
    fn look(&mut self, road: &RoadState) {
        // A light's queue can block a merge for all of its red, and for as long again while it clears.
        let patience = PATIENCE + 2 * road.scenario.longest_cycle();
        self.stops.follow(road.roster());
        self.stuck = 0;
        for lane in road.lanes().iter().chain(road.scenario.has_ramps().then(|| road.lane(RAMP))) {
            for index in (0..lane.len()).filter(|&index| heads_a_queue(road, lane, index)) {
                let head = lane.vehicle(index);
                let same =
                    self.stops[head.id].filter(|it| it.cell == head.cell && it.last_seen + INTERVAL == road.step);
                let first_seen = same.map_or(road.step, |stop| stop.first_seen);
                self.stops[head.id] = Some(Stop { cell: head.cell, first_seen, last_seen: road.step });
                if road.step - first_seen >= patience {
                    self.stuck += queue_length(lane, index);
                }
            }
        }
    }
}

/// How many a run strands, on average while it does. It is 0 unless that is for at least half of its steps.
pub fn lastingly_stranded(run: &Tally) -> u32 {
    let is_lasting = 2 * run[Count::StepsWithStranded] >= run[Count::Steps].max(1);
    if is_lasting { run.per(Count::Stranded, Count::StepsWithStranded).round() as u32 } else { 0 }
}
