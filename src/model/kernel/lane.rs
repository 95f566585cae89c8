//! A lane: its vehicles as packed words, sorted by cell, with their ids beside them.
//!
//! ```text
//! … headroom … | last − ring | the vehicles | first + ring, second + ring, … | slack
//! ```
//! The ghosts at both ends let every loop read past the seam of the ring without a test. On an open road they are the
//! missing neighbours: cars at top speed, a whole length away.

use super::{Quad, load, store};
use crate::model::vehicle::{Vehicle, VehicleId, word};
use crate::scenario::Scenario;

/// Vehicles that cross the seam re-enter here, so that the others need not shift.
pub(super) const HEADROOM: usize = 256;
/// At most one vehicle per cell of the highest speed crosses the seam in a move; one more slot is the ghost.
const LEAST_HEADROOM: usize = 16;
/// Enough for the last group's leaders and their leaders.
const GHOSTS_AHEAD: usize = 6;
/// Loops and copies run in whole vectors and may overshoot by this much.
const SLACK: usize = 24;

#[derive(Clone, Default)]
pub struct Lane {
    pub(super) words: Vec<i32>,
    pub(super) ids: Vec<i32>,
    pub(super) first: usize,
    pub(super) count: usize,
    pub(super) length: u32,
    side: usize,
    /// On an open road: a ghost's word, without its cell.
    absent: Option<i32>,
}

/// Four consecutive vehicles. Those past the end of the lane are ghosts, whose results are dropped.
#[derive(Clone, Copy)]
pub(in crate::model) struct Group {
    pub index: usize,
    pub words: Quad,
    pub ids: Quad,
    pub leaders: Quad,
    pub second_leaders: Quad,
}

#[derive(Clone, Copy, Default)]
pub struct SpeedTotals {
    pub speed: u32,
    pub truck_speed: u32,
    pub trucks: u32,
    pub standing: u32,
}

impl Lane {
    /// `vehicles` are packed words with their ids, by rising cell. The lane can grow to `capacity`.
    pub(in crate::model) fn new(side: usize, scenario: &Scenario, capacity: usize, vehicles: &[(i32, i32)]) -> Self {
        let Scenario { length, vmax, .. } = *scenario;
        let absent = scenario.is_open().then(|| Vehicle { speed: vmax, ..Vehicle::default() }.pack(vmax));
        let cell = |&(packed, _): &(i32, i32)| (packed >> word::CELL_SHIFT) as u32;
        assert!(vehicles.is_sorted_by(|a, b| cell(a) < cell(b)) && vehicles.iter().all(|v| cell(v) < length));
        let size = HEADROOM + capacity.max(vehicles.len()) + SLACK;
        let mut lane = Self {
            words: vec![0; size],
            ids: vec![0; size],
            first: HEADROOM,
            count: vehicles.len(),
            length,
            side,
            absent,
        };
        for (slot, &(packed, id)) in vehicles.iter().enumerate() {
            lane.words[HEADROOM + slot] = packed;
            lane.ids[HEADROOM + slot] = id;
        }
        lane.place_ghosts();
        lane
    }

    pub fn len(&self) -> usize {
        self.count
    }

    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    pub(super) fn capacity(&self) -> usize {
        self.words.len() - HEADROOM - SLACK
    }

    pub(in crate::model) fn words(&self) -> &[i32] {
        &self.words[self.first..self.first + self.count]
    }

    pub(in crate::model) fn ids(&self) -> &[i32] {
        &self.ids[self.first..self.first + self.count]
    }

    #[inline]
    pub fn vehicle(&self, index: usize) -> Vehicle {
        Vehicle::unpack(self.words()[index], self.ids()[index], self.side)
    }

    pub fn vehicles(&self) -> impl Iterator<Item = Vehicle> + Clone + '_ {
        self.words().iter().zip(self.ids()).map(|(&packed, &id)| Vehicle::unpack(packed, id, self.side))
    }

    /// The indices of those whose word has any of `bits`, or none. Nobody else is unpacked.
    fn indices_with(&self, bits: i32, has_any: bool) -> impl Iterator<Item = usize> + '_ {
        let mut from = 0;
        std::iter::from_fn(move || {
            let (fours, _) = self.words()[from..].as_chunks::<4>();
            let lacking =
                |four: &[i32; 4]| (Quad::from_array(*four) & Quad::splat(bits)).simd_eq(Quad::ZERO).to_bitmask();
            let nobody = if has_any { 0b1111 } else { 0 };
            from += 4 * fours.iter().position(|four| lacking(four) != nobody).unwrap_or(fours.len());
            from += 1 + self.words()[from..].iter().position(|packed| (packed & bits != 0) == has_any)?;
            Some(from - 1)
        })
    }

    /// With their indices.
    pub fn trucks(&self) -> impl Iterator<Item = (usize, Vehicle)> + '_ {
        self.indices_with(word::TRUCK, true).map(|index| (index, self.vehicle(index)))
    }

    pub fn broken_down(&self) -> impl Iterator<Item = Vehicle> + '_ {
        self.indices_with(word::TOP, false).map(|index| self.vehicle(index))
    }

    pub(in crate::model) fn top_speed(&self, index: usize) -> u32 {
        ((self.words()[index] & word::TOP) >> word::TOP_SHIFT) as u32
    }

    pub(in crate::model) fn set_top_speed(&mut self, index: usize, top_speed: u32) {
        self.replace(index, self.vehicle(index), top_speed);
    }

    /// `vehicle` must be in the same cell.
    pub(in crate::model) fn replace(&mut self, index: usize, vehicle: Vehicle, top_speed: u32) {
        self.words[self.first + index] = vehicle.pack(top_speed);
        self.place_ghosts();
    }

    pub fn find(&self, id: VehicleId) -> Option<usize> {
        self.ids().iter().position(|&other| other as u32 == id.0)
    }

    #[inline]
    pub fn ahead_of(&self, index: usize) -> usize {
        if index + 1 == self.count { 0 } else { index + 1 }
    }

    #[inline]
    pub fn behind(&self, index: usize) -> usize {
        if index == 0 { self.count - 1 } else { index - 1 }
    }

    /// On an open road the front vehicle has none.
    #[inline]
    pub fn has_leader(&self, index: usize) -> bool {
        self.absent.is_none() || index + 1 < self.count
    }

    /// Every vehicle once, from `first` in the direction of `next`.
    pub fn around(&self, first: Option<usize>, next: fn(&Self, usize) -> usize) -> impl Iterator<Item = Vehicle> {
        let indices = std::iter::successors(first, move |&index| Some(next(self, index)));
        indices.take(self.count).map(|index| self.vehicle(index))
    }

    /// Cells between a vehicle and the next one, closed or not.
    #[inline(always)]
    pub fn gap(&self, index: usize) -> u32 {
        let own = self.words[self.first + index];
        let leader = self.words[self.first + index + 1];
        ((leader >> word::CELL_SHIFT) - (own >> word::CELL_SHIFT) - 1) as u32
    }

    /// Cells between `cell` and the vehicle at `place`, which on a ring is the first again if it is past the last.
    #[inline]
    pub(in crate::model) fn gap_from(&self, cell: u32, place: usize) -> u32 {
        if self.is_empty() || (self.absent.is_some() && place == self.count) {
            self.length - 1
        } else {
            (self.words[self.first + place] >> word::CELL_SHIFT) as u32 - cell - 1
        }
    }

    /// The index of the nearest vehicle in or behind `cell`, around the ring if need be.
    /// On an open road that can be the front one too, which `Course` puts out of reach.
    pub fn at_or_behind(&self, cell: u32) -> Option<usize> {
        let beyond = self.words().partition_point(|packed| (packed >> word::CELL_SHIFT) as u32 <= cell);
        (!self.is_empty()).then(|| self.behind(beyond))
    }

    #[inline(always)]
    pub(in crate::model) fn group(&self, index: usize) -> Group {
        assert!(index < self.count);
        // SAFETY: the slack after the last vehicle is longer than a group and its leaders.
        unsafe { Self::group_in(&self.words[self.first..], &self.ids[self.first..], index) }
    }

    /// # Safety
    /// Both slices must reach `GHOSTS_AHEAD` past `index`.
    #[inline(always)]
    pub(super) unsafe fn group_in(words: &[i32], ids: &[i32], index: usize) -> Group {
        let (ids, [words, leaders, second_leaders]) =
            unsafe { (load(ids, index), [load(words, index), load(words, index + 1), load(words, index + 2)]) };
        Group { index, words, ids, leaders, second_leaders }
    }

    /// Replaces every word at once: `moved` sees only the old ones. It must keep the vehicles' order
    /// and move none by more than the highest speed. Those who pass the end of an open road stay until they are removed.
    #[inline(always)]
    pub(in crate::model) fn move_all(&mut self, mut moved: impl FnMut(Group) -> Quad) {
        let words = &mut self.words[self.first..];
        let ids = &self.ids[self.first..];
        let mut index = 0;
        while index < self.count {
            // SAFETY: as in `group`. A group reads only itself and what lies ahead, which is still old.
            unsafe { store(words, index, moved(Self::group_in(words, ids, index))) };
            index += 4;
        }
        self.close_ring();
    }

    /// As `move_all`, for a caller that goes through the words in its own order. It also gets the ghost ahead.
    #[inline(always)]
    pub(in crate::model) fn move_in_turn(&mut self, update: impl FnOnce(&mut [i32], &[i32])) {
        let end = self.first + self.count;
        update(&mut self.words[self.first..=end], &self.ids[self.first..end + 3]);
        self.close_ring();
    }

    /// The lane must have room, and the cell must be empty. Returns the vehicle's index.
    pub(in crate::model) fn insert(&mut self, vehicle: Vehicle, top_speed: u32) -> usize {
        assert!(self.count < self.capacity());
        self.keep_headroom();
        let packed = vehicle.pack(top_speed);
        let index = self.words().partition_point(|&other| other < packed);
        let slot = self.first + index;
        for (values, value) in [(&mut self.words, packed), (&mut self.ids, vehicle.id.0 as i32)] {
            values.copy_within(self.first..slot, self.first - 1);
            values[slot - 1] = value;
        }
        self.first -= 1;
        self.count += 1;
        self.place_ghosts();
        index
    }

    pub(in crate::model) fn remove(&mut self, index: usize) -> Vehicle {
        let vehicle = self.vehicle(index);
        for values in [&mut self.words, &mut self.ids] {
            values.copy_within(self.first + index + 1..self.first + self.count, self.first + index);
        }
        self.count -= 1;
        self.place_ghosts();
        vehicle
    }

    #[inline(always)]
    fn keep_headroom(&mut self) {
        if self.first < LEAST_HEADROOM {
            let vehicles = self.first..self.first + self.count;
            self.words.copy_within(vehicles.clone(), HEADROOM);
            self.ids.copy_within(vehicles, HEADROOM);
            self.first = HEADROOM;
        }
    }

    fn close_ring(&mut self) {
        let ring = (self.length << word::CELL_SHIFT) as i32;
        self.keep_headroom();
        while self.absent.is_none() && self.count > 0 && self.words[self.first + self.count - 1] >= ring {
            self.first -= 1;
            self.words[self.first] = self.words[self.first + self.count] - ring;
            self.ids[self.first] = self.ids[self.first + self.count];
        }
        self.place_ghosts();
    }

    pub(super) fn place_ghosts(&mut self) {
        let ring = (self.length << word::CELL_SHIFT) as i32;
        let count = self.count;
        let words = &mut self.words[self.first - 1..self.first + count + GHOSTS_AHEAD];
        if let Some(absent) = self.absent {
            let [first, last] = [words[1], words[count]].map(|packed| packed & !word::BELOW_CELL | absent);
            words[0] = first.saturating_sub(ring);
            words[count + 1] = last.saturating_add(ring);
            words[count + 2..].fill(last.saturating_add(ring).saturating_add(ring));
            return;
        }
        words[0] = words[count].saturating_sub(ring);
        if count >= GHOSTS_AHEAD {
            for ghost in [1, GHOSTS_AHEAD - 3] {
                let four = Quad::from_array(four!(|k| words[ghost + k])) + Quad::splat(ring);
                words[count + ghost..][..4].copy_from_slice(&four.to_array());
            }
            return;
        }
        for ghost in 1..=GHOSTS_AHEAD {
            // On a long, nearly empty lane the far ghosts saturate, at distances that no rule can tell apart.
            words[count + ghost] = words[ghost].saturating_add(ring);
        }
    }

    /// Becomes a copy of `source` without allocating, if there is room.
    pub(in crate::model) fn copy_from(&mut self, source: &Self, capacity: usize) {
        let size = HEADROOM + capacity.max(source.count) + SLACK;
        let used = source.first - 1..source.first + source.count + GHOSTS_AHEAD;
        for (own, other) in [(&mut self.words, &source.words), (&mut self.ids, &source.ids)] {
            own.reserve_exact(size.saturating_sub(own.len()));
            own.resize(size, 0);
            own[HEADROOM - 1..][..used.len()].copy_from_slice(&other[used.clone()]);
        }
        self.first = HEADROOM;
        self.count = source.count;
        self.length = source.length;
        self.side = source.side;
        self.absent = source.absent;
    }

    pub fn bytes(&self) -> usize {
        (self.words.capacity() + self.ids.capacity()) * size_of::<i32>()
    }

    /// The sum of all speeds, as cheaply as it can be had.
    pub fn total_speed(&self) -> u32 {
        self.words().iter().map(|packed| (packed & word::SPEED) as u32).sum()
    }

    /// The number of members, and the sum of their speeds.
    pub fn member_totals(&self) -> (u32, u32) {
        self.words().iter().fold((0, 0), |(members, speeds), packed| {
            let is_member = u32::from(packed & word::MEMBER != 0);
            (members + is_member, speeds + is_member * (packed & word::SPEED) as u32)
        })
    }

    pub fn speed_totals(&self) -> SpeedTotals {
        let [mut speeds, mut truck_speeds, mut trucks, mut standing] = [Quad::ZERO; 4];
        let (fours, rest) = self.words().as_chunks::<4>();
        // Standing cars fill up the last four, and are taken off again.
        let with_ghosts = &self.words[self.first + 4 * fours.len()..][..4];
        let is_real = Quad::from_array([0, 1, 2, 3]).simd_lt(Quad::splat(rest.len() as i32));
        let last = (Quad::from_array(four!(|k| with_ghosts[k])) & is_real).to_array();
        for part in [fours, &[last]] {
            for &four in part {
                let words = Quad::from_array(four);
                let speed = words & Quad::splat(word::SPEED);
                let is_truck = (words << (31 - word::KIND_SHIFT)) >> 31u32;
                speeds += speed;
                truck_speeds += speed & is_truck;
                trucks -= is_truck;
                standing -= speed.simd_eq(Quad::ZERO);
            }
        }
        let sum = |counts: Quad| counts.reduce_add() as u32;
        let standing = sum(standing) - (4 - rest.len() as u32);
        SpeedTotals { speed: sum(speeds), truck_speed: sum(truck_speeds), trucks: sum(trucks), standing }
    }
}
