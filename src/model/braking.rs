//! Who has to brake hard just behind a vehicle that has changed lane. It is watched only on request.

use super::motion::{MoveListener, Speeds};
use super::roster::{PerVehicle, Roster};
use super::state::RoadState;
use super::vehicle::VehicleId;

/// In cells per step, within one step and before dawdling.
pub const HARD_BRAKING: u32 = 2;

#[derive(Clone, Default)]
pub(super) struct BrakeWatch {
    /// The speed of a follower who has less room than that needs, or else 0.
    endangered: PerVehicle<u8>,
    /// All who have been endangered in this step.
    waiting: Vec<VehicleId>,
    pub seen: Vec<VehicleId>,
}

impl BrakeWatch {
    pub fn begin_step(&mut self, roster: &Roster) {
        self.waiting.drain(..).for_each(|id| self.endangered[id] = 0);
        self.endangered.follow(roster);
        self.seen.clear();
    }

    /// Whether the coming moves need to be listened to.
    pub fn is_waiting(&self) -> bool {
        !self.waiting.is_empty()
    }

    /// Notes the follower of each vehicle that has just arrived at these indices of a lane.
    #[inline(never)]
    pub fn note_arrivals(&mut self, state: &RoadState, side: usize, changers: impl Iterator<Item = usize>) {
        let lane = &state.lanes[side];
        for behind in changers.map(|changer| lane.behind(changer)) {
            // What a speed limit takes off is not the changer's doing.
            let follower = lane.vehicle(behind);
            let speed = follower.speed.min(lane.top_speed(behind));
            if lane.gap(behind) + HARD_BRAKING <= speed && state.sees_leader(lane, behind) {
                self.endangered[follower.id] = speed as u8;
                self.waiting.push(follower.id);
            }
        }
    }
}

impl MoveListener for BrakeWatch {
    const LEAST_BRAKING: i32 = HARD_BRAKING as i32;

    #[inline(always)]
    fn saw(&mut self, id: i32, speeds: Speeds<i32>) {
        let speed = std::mem::take(&mut self.endangered[VehicleId(id as u32)]);
        if speeds.braked + Self::LEAST_BRAKING <= speed.into() {
            self.seen.push(VehicleId(id as u32));
        }
    }
}
