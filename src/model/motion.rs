//! Motion along a lane: accelerate, brake, dawdle, move.

use super::kernel::{Group, Lane, Quad, four};
use super::random::{Dice, Purpose, threshold};
use super::roster::PerVehicle;
use super::rules::Motion;
use super::terrain::open_gap;
use super::vehicle::{Carryover, LEFT, VehicleId, word};
use super::view::{gap_between, hope_of, is_member, speed_of};
use crate::scenario::{DriverKind, Scenario};

/// The speeds of a vehicle, or of four, after braking and after dawdling.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Speeds<Speed> {
    pub braked: Speed,
    pub dawdled: Speed,
}

/// Is told how vehicles came by their speeds, in the order of the update. `()` costs nothing.
pub(super) trait MoveListener {
    const LISTENS: bool = true;
    /// It hears only of those who brake by this much. Nobody speeds up by more than 1.
    const LEAST_BRAKING: i32 = -1;
    fn saw(&mut self, id: i32, speeds: Speeds<i32>);
}

impl MoveListener for () {
    const LISTENS: bool = false;
    fn saw(&mut self, _: i32, _: Speeds<i32>) {}
}

#[inline(always)]
fn plain_gap(group: &Group) -> Quad {
    gap_between(group.words, group.leaders)
}

/// The least that the leader will move, whatever it draws. Only things can put its top speed below its speed.
#[inline(always)]
fn sure_advance<const AMONG_THINGS: bool>(group: &Group) -> Quad {
    let reach = speed_of(group.leaders).min(gap_between(group.leaders, group.second_leaders));
    let reach = if AMONG_THINGS { reach.min(speed_of(group.leaders >> word::TOP_SHIFT)) } else { reach };
    (reach - Quad::ONE).max(Quad::ZERO)
}

#[inline(always)]
fn mask_of(truths: [bool; 4]) -> Quad {
    Quad::from_array(four!(|k| -i32::from(truths[k])))
}

#[inline(always)]
fn id_in(group: &Group, k: usize) -> VehicleId {
    VehicleId(group.ids.to_array()[k] as u32)
}

/// One lane's motion in one sub-step. Unless it is `MIXED`, members drive as the others do.
pub(super) struct Mover<'a, const MIXED: bool> {
    scenario: &'a Scenario,
    motion: Motion,
    dice: Dice,
    first_car: Dice,
    /// For dawdling while moving, and while standing.
    thresholds: [Quad; 2],
    member_thresholds: [Quad; 2],
}

impl<'a, const MIXED: bool> Mover<'a, MIXED> {
    #[inline(always)]
    pub fn new(scenario: &'a Scenario, step: u64, side: usize) -> Self {
        let motion = scenario.motion_in_force();
        let dice = |purpose: Purpose| Dice::new(scenario.seed, step, purpose);
        let first_car = dice(if side % 2 == LEFT { Purpose::FirstOnLeft } else { Purpose::FirstOnRight });
        let thresholds = |kind: DriverKind| {
            let [moving, standing] = scenario.dawdling_of(kind);
            [Quad::splat(threshold(moving)), Quad::splat(threshold(standing))]
        };
        Self {
            scenario,
            motion,
            dice: dice(if motion == Motion::LaneByLane && side == LEFT {
                Purpose::DawdleLeft
            } else {
                Purpose::Dawdle
            }),
            first_car: if side > LEFT { first_car.again() } else { first_car },
            thresholds: thresholds(DriverKind::Car),
            member_thresholds: thresholds(DriverKind::Member),
        }
    }

    /// −1 for the drivers who dawdle, else 0.
    #[inline(always)]
    fn dawdling(&self, words: Quad, ids: Quad) -> Quad {
        let stands = speed_of(words).simd_eq(Quad::ZERO);
        let by_speed = |[moving, standing]: [Quad; 2]| stands.bitselect(standing, moving);
        let threshold = match MIXED {
            true => is_member(words).bitselect(by_speed(self.member_thresholds), by_speed(self.thresholds)),
            false => by_speed(self.thresholds),
        };
        self.dice.draws(ids).simd_lt(threshold)
    }

    /// The Nagel–Schreckenberg rules, for drivers who dare to use `room` cells.
    #[inline(always)]
    fn speeds(&self, group: &Group, room: Quad) -> Speeds<Quad> {
        let braked = hope_of(group.words).min(room);
        let dawdled = (braked + self.dawdling(group.words, group.ids)).max(Quad::ZERO);
        Speeds { braked, dawdled }
    }

    /// The words of a group after its move. The listener hears of those that `take_part`.
    #[inline(always)]
    fn moved<W: MoveListener>(
        &self,
        group: &Group,
        room: Quad,
        take_part: impl Fn(usize) -> bool,
        listener: &mut W,
    ) -> Quad {
        let Speeds { braked, dawdled } = self.speeds(group, room);
        let heard = (speed_of(group.words) - braked).simd_gt(Quad::splat(W::LEAST_BRAKING - 1)).to_bitmask();
        if W::LISTENS && heard != 0 {
            for k in (0..4).filter(|&k| heard >> k & 1 == 1 && take_part(k)) {
                let [braked, dawdled] = [braked, dawdled].map(|speeds| speeds.to_array()[k]);
                listener.saw(group.ids.to_array()[k], Speeds { braked, dawdled });
            }
        }
        (group.words & !Quad::splat(word::SPEED)) + dawdled + (dawdled << word::CELL_SHIFT)
    }

    #[inline(always)]
    pub fn move_lane(&self, lane: &mut Lane, carryovers: &mut PerVehicle<Carryover>, listener: &mut impl MoveListener) {
        let count = lane.len();
        let mut with_room = |group: &Group, room: Quad| self.moved(group, room, |k| group.index + k < count, listener);
        match self.motion {
            _ if MIXED && self.scenario.has_group() && self.scenario.motion_of(DriverKind::Member) != self.motion => {
                let others_anticipate = Quad::splat(-i32::from(self.motion == Motion::Anticipating));
                lane.move_all(|group| {
                    let anticipates = is_member(group.words) ^ others_anticipate;
                    with_room(&group, plain_gap(&group) + (sure_advance::<true>(&group) & anticipates))
                })
            }
            Motion::LaneByLane if !carryovers.is_empty() => lane.move_all(|group| {
                let rests = four!(
                    |k| group.index + k >= count || std::mem::take(&mut carryovers[id_in(&group, k)].has_advanced)
                );
                let moved = self.moved(&group, plain_gap(&group), |k| !rests[k], listener);
                mask_of(rests).bitselect(group.words, moved)
            }),
            Motion::Parallel | Motion::LaneByLane => lane.move_all(|group| with_room(&group, plain_gap(&group))),
            Motion::Anticipating if self.scenario.things.is_empty() => {
                lane.move_all(|group| with_room(&group, plain_gap(&group) + sure_advance::<false>(&group)))
            }
            Motion::Anticipating => {
                lane.move_all(|group| with_room(&group, plain_gap(&group) + sure_advance::<true>(&group)))
            }
            Motion::BrieflyAnticipating => lane.move_all(|group| {
                let anticipates = |id: VehicleId| carryovers.get(id).is_some_and(|it| it.anticipation_left > 0);
                let mask = mask_of(four!(|k| anticipates(id_in(&group, k))));
                with_room(&group, plain_gap(&group) + (sure_advance::<true>(&group) & mask))
            }),
            Motion::CarByCar => self.move_car_by_car(lane, listener),
        }
    }

    /// Forward lane changes: the `arrivals`, given by their rising indices, take their next move now.
    pub fn advance_arrivals(
        &self,
        lane: &mut Lane,
        arrivals: impl Iterator<Item = usize>,
        carryovers: &mut PerVehicle<Carryover>,
    ) {
        let mut arrivals = arrivals.peekable();
        lane.move_all(|group| {
            let advances = four!(|k| arrivals.next_if_eq(&(group.index + k)).is_some()
                && !std::mem::replace(&mut carryovers[id_in(&group, k)].has_advanced, true));
            let moved = self.moved(&group, plain_gap(&group), |_| false, &mut ());
            mask_of(advances).bitselect(moved, group.words)
        });
    }

    /// A vehicle that its leader cannot affect, searched backwards from a random one.
    /// A start tied to a fixed cell would act as a bottleneck.
    fn first_to_move(&self, lane: &Lane) -> usize {
        if !lane.has_leader(lane.len() - 1) {
            return lane.len() - 1;
        }
        let from = self.first_car.below(lane.len());
        let is_independent = |&index: &usize| {
            let speed = lane.vehicle(index).speed;
            speed == 0 || open_gap(self.scenario, lane, index) > speed
        };
        (0..=from).rev().chain((from + 1..lane.len()).rev()).find(is_independent).unwrap_or(from)
    }

    fn move_car_by_car(&self, lane: &mut Lane, listener: &mut impl MoveListener) {
        if lane.is_empty() {
            return;
        }
        let first = self.first_to_move(lane);
        let count = lane.len();
        lane.move_in_turn(|words, ids| {
            let first_word = words[0];
            self.move_backwards(&mut words[..first + 2], ids, listener);
            if first + 1 == count {
                return;
            }
            // The ghost ahead of the last vehicle is vehicle 0, which has now moved.
            words[count] += (words[0] & !word::BELOW_CELL) - (first_word & !word::BELOW_CELL);
            self.move_backwards(&mut words[first + 1..], &ids[first + 1..], listener);
        });
    }

    /// Moves all but the last of `words`, from the front backwards. Each sees where its leader now is.
    #[inline(always)]
    fn move_backwards(&self, words: &mut [i32], ids: &[i32], listener: &mut impl MoveListener) {
        let Some((leader, words)) = words.split_last_mut() else { return };
        let mut leader_cell = *leader >> word::CELL_SHIFT;
        let (fours, rest) = words.as_chunks_mut::<4>();
        if !rest.is_empty() {
            let old = Quad::from_array(four!(|k| rest.get(k).copied().unwrap_or_default()));
            self.move_four(rest, &ids[4 * fours.len()..], old, &mut leader_cell, listener);
        }
        for (four, ids) in fours.iter_mut().zip(ids.as_chunks::<4>().0).rev() {
            let old = Quad::from_array(*four);
            self.move_four(four, ids, old, &mut leader_cell, listener);
        }
    }

    /// `old` has the same words, of which there may be fewer than four.
    #[inline(always)]
    fn move_four<W: MoveListener>(
        &self,
        words: &mut [i32],
        ids: &[i32],
        old: Quad,
        leader_cell: &mut i32,
        listener: &mut W,
    ) {
        let ids = four!(|k| ids[k]);
        let hopes = hope_of(old).to_array();
        let dawdling = self.dawdling(old, Quad::from_array(ids)).to_array();
        for (k, packed) in words.iter_mut().enumerate().rev() {
            let cell = *packed >> word::CELL_SHIFT;
            let braked = hopes[k].min(*leader_cell - (cell + 1));
            let dawdled = (braked + dawdling[k]).max(0);
            if (*packed & word::SPEED) - braked >= W::LEAST_BRAKING {
                listener.saw(ids[k], Speeds { braked, dawdled });
            }
            *packed = (*packed & !word::SPEED) + dawdled + (dawdled << word::CELL_SHIFT);
            *leader_cell = cell + dawdled;
        }
    }
}
