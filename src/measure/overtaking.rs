//! A lane change is an overtaking if the changer passes its former leader before it next changes lane.

use super::tally::{Count, Tally};
use crate::model::{Road, Vehicle, VehicleId};

#[derive(Clone, Copy)]
struct Chase {
    leader: VehicleId,
    /// Cells by which the leader is ahead. It is not taken around the ring, so it can become negative.
    lead: i32,
}

#[derive(Clone, Default)]
pub(super) struct Overtakings {
    /// All by id.
    before: Vec<Vehicle>,
    now: Vec<Vehicle>,
    chases: Vec<Option<Chase>>,
}

impl Overtakings {
    pub fn observe(&mut self, road: &Road, tally: &mut Tally) {
        let Self { before, now, chases } = self;
        std::mem::swap(before, now);
        now.resize(road.id_bound(), Vehicle::default());
        chases.resize(road.id_bound(), None);
        road.vehicles().for_each(|vehicle| now[vehicle.id.index()] = vehicle);
        if before.len() != now.len() {
            return;
        }
        for change in road.changes() {
            let (changer, leader) = (change.vehicle.index(), change.former_leader);
            let lead = road.distance(before[changer].cell, before[leader.index()].cell) as i32;
            chases[changer] = (change.vehicle != leader).then_some(Chase { leader, lead });
        }
        let travelled = |id: usize| road.distance(before[id].cell, now[id].cell) as i32;
        for (id, slot) in chases.iter_mut().enumerate() {
            let Some(chase) = slot else { continue };
            chase.lead += travelled(chase.leader.index()) - travelled(id);
            if chase.lead < 0 {
                tally.add(Count::Overtakings, 1u32);
                tally.add(Count::CarsPastTrucks, !now[id].is_truck() && now[chase.leader.index()].is_truck());
                *slot = None;
            }
        }
    }
}
