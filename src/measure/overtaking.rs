//! A lane change is an overtaking if the changer passes its former leader before it next changes lane.

use super::tally::{Count, Tally};
use crate::model::{PerVehicle, Road, Tracked, Vehicle};

#[derive(Clone, Copy)]
struct Chase {
    leader: Tracked,
    /// Cells by which the leader is ahead. It is not taken around the ring, so it can become negative.
    lead: i32,
}

#[derive(Clone, Default)]
pub(super) struct Overtakings {
    before: PerVehicle<Option<Vehicle>>,
    now: PerVehicle<Option<Vehicle>>,
    chases: PerVehicle<Option<Chase>>,
}

impl Overtakings {
    pub fn observe(&mut self, road: &Road, tally: &mut Tally) {
        let Self { before, now, chases } = self;
        let roster = road.roster();
        std::mem::swap(before, now);
        before.follow(roster);
        now.follow(roster);
        chases.follow(roster);
        road.vehicles().for_each(|vehicle| now[vehicle.id] = Some(vehicle));
        for change in road.changes() {
            let pair = before[change.vehicle].zip(before[change.former_leader]);
            chases[change.vehicle] =
                pair.filter(|(changer, leader)| changer.id != leader.id).map(|(changer, leader)| Chase {
                    leader: roster.track(leader.id),
                    lead: road.distance(changer.cell, leader.cell) as i32,
                });
        }
        let last_move = |id| before[id].zip(now[id]).map(|(from, to)| (to, road.distance(from.cell, to.cell) as i32));
        for (id, slot) in chases.iter_mut() {
            let Some(chase) = slot.take().filter(|chase| roster.still_has(chase.leader)) else { continue };
            let Some(((changer, gained), (leader, lost))) = last_move(id).zip(last_move(chase.leader.id)) else {
                continue;
            };
            let lead = chase.lead + lost - gained;
            if lead < 0 {
                tally.add(Count::Overtakings, 1u32);
                tally.add(Count::CarsPastTrucks, !changer.is_truck() && leader.is_truck());
            } else {
                *slot = Some(Chase { lead, ..chase });
            }
        }
    }
}
