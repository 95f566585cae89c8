//! What it takes to bring back a road's remembered steps: the state at the start of each undisturbed stretch.

use super::LiveRoad;
use super::history::{MOST_SNAPSHOTS, Snapshot};
use crate::measure::twin::Twin;
use crate::model::{Road, RoadState, VehicleId};

/// These bound what a scene's file holds of the past, and the work of replaying it.
const MOST_VEHICLES: usize = 100_000;
const MOST_UPDATES: usize = 4_000_000;

#[derive(Clone, Default)]
pub struct Past {
    /// Oldest first. The rule set leads from each to the step of the next, where a hand or a slider came in.
    pub starts: Vec<RoadState>,
    /// By their front trucks. A plug can be older than all that is remembered.
    pub plug_ages: Vec<(VehicleId, u32)>,
}

impl Past {
    pub const MOST_STARTS: usize = 64;
}

fn is_same(one: &RoadState, other: &RoadState) -> bool {
    let has_same_carryover = |id: VehicleId| one.carryover(id) == other.carryover(id);
    (one.step, &one.scenario, one.lines()) == (other.step, &other.scenario, other.lines())
        && one.all_vehicles().eq(other.all_vehicles())
        && one.all_vehicles().all(|vehicle| has_same_carryover(vehicle.id))
}

fn remembered_steps(road: &RoadState) -> u64 {
    // An open road may start empty, and fill up.
    let vehicles = if road.scenario.is_open() { road.scenario.cells() as usize / 2 } else { road.vehicle_count() };
    (MOST_UPDATES / vehicles.max(1)).min(MOST_SNAPSHOTS - 1) as u64
}

impl LiveRoad {
    pub fn past(&self) -> Past {
        let Snapshot { road: now, plugs, .. } = self.now();
        let (mut starts, mut expected): (Vec<RoadState>, Option<Road>) = (Vec::new(), None);
        for Snapshot { road, .. } in self.history.past().filter(|it| it.road.step + remembered_steps(now) >= now.step) {
            expected.iter_mut().for_each(Road::step);
            if expected.as_ref().is_none_or(|expected| !is_same(expected, road)) {
                expected = Some(Road::resume(road));
                starts.extend((road.step < now.step).then(|| road.clone()));
            }
        }
        let most = Past::MOST_STARTS.min(MOST_VEHICLES / now.vehicle_count().max(1));
        starts.drain(..starts.len().saturating_sub(most));
        let plug_ages =
            plugs.platoons.iter().filter_map(|platoon| Some((platoon.truck.id, platoon.plug?.age))).collect();
        Past { starts, plug_ages }
    }

    /// Replays the past, and ends on exactly `now` whatever that leads to.
    pub fn restored(now: &RoadState, Past { starts, plug_ages }: &Past) -> Self {
        let is_in_reach =
            |start: &&RoadState| start.step < now.step && start.step + remembered_steps(start) >= now.step;
        let mut states = starts.iter().filter(is_in_reach).chain([now]);
        let first = states.next().unwrap_or(now);
        let is_the_start = first.step == 0 && is_same(first, &RoadState::at_start(first.scenario.clone()));
        let mut live =
            Self::around(first, if is_the_start { Twin::at_start(first) } else { Twin::of(first) }, !is_the_start);
        for state in states {
            (live.road.step..state.step).for_each(|_| live.step());
            if live.road.step == state.step && !is_same(&live.road, state) {
                live.continue_from(state, true);
            }
        }
        for &(truck, age) in plug_ages {
            live.meter.plugs.backdate(truck, now.step, age);
        }
        live.history.show_marks(&live.meter.plugs);
        live
    }

    /// A road of its own with the same steps: all of them if its settings alone lead here, or else the remembered ones.
    /// It stands at the first of those, or as near to `step` as it remembers.
    pub fn double(&self, step: u64) -> Self {
        let Snapshot { road, follows_link, .. } = self.now();
        let mut double =
            if *follows_link { Self::start(road.scenario.clone()) } else { Self::restored(road, &self.past()) };
        double.seek(step);
        double
    }
}
