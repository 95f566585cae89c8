//! Carries out lane changes: copies each lane once, in stretches between the vehicles that cross.

use std::hint::select_unpredictable;

use super::lane::HEADROOM;
use super::{Lane, load, store};
use crate::scenario::Scenario;

/// The vehicle at `index` crosses, and goes in before the one at `place` of the other lane.
#[derive(Clone, Copy)]
pub(in crate::model) struct Crossing {
    pub index: u32,
    pub place: u32,
}

/// The last entry of a list while lanes are rebuilt. No real crossing passes it.
const STOP: Crossing = Crossing { index: u32::MAX, place: u32::MAX };

/// For two neighbouring lanes, the vehicles that leave the right one and the left one for the other, by rising cell.
pub(in crate::model) type Pair = [Vec<Crossing>; 2];

#[derive(Clone, Default)]
pub(in crate::model) struct Exchange {
    /// From the right: the first is of lanes 0 and 1.
    pub pairs: Vec<Pair>,
    spare: Vec<Lane>,
    /// By lane.
    arrivals: Vec<Arrivals>,
    middle: Middle,
}

/// Where those who have just come onto a lane are in it. Resizing a list in every step would cost more than filling it.
#[derive(Clone, Default)]
struct Arrivals {
    indices: Vec<u32>,
    count: usize,
}

/// The traffic of a middle lane with both its neighbours, merged so that it looks like that with one.
#[derive(Clone, Default)]
struct Middle {
    leaving: Vec<Crossing>,
    /// Their indices are into `words` and `ids`.
    arriving: Vec<Crossing>,
    words: Vec<i32>,
    ids: Vec<i32>,
}

impl Exchange {
    pub fn new(scenario: &Scenario, capacity: usize) -> Self {
        let lanes = scenario.lanes as usize;
        let merged = if lanes > 2 { capacity + 1 } else { 0 };
        Self {
            pairs: (1..lanes).map(|_| [0, 1].map(|_| Vec::with_capacity(capacity + 1))).collect(),
            spare: (0..lanes).map(|side| Lane::new(side, scenario, capacity, &[])).collect(),
            arrivals: vec![Arrivals { indices: vec![0; capacity + 1], count: 0 }; lanes],
            middle: Middle {
                leaving: Vec::with_capacity(merged),
                arriving: Vec::with_capacity(merged),
                words: Vec::with_capacity(merged),
                ids: Vec::with_capacity(merged),
            },
        }
    }

    /// Moves the listed vehicles across. None may be listed twice, and no two for one cell.
    pub fn carry_out(&mut self, lanes: &mut Vec<Lane>) {
        let Self { pairs, spare, arrivals, middle } = self;
        if pairs.as_flattened().iter().all(Vec::is_empty) {
            arrivals.iter_mut().for_each(|arrivals| arrivals.count = 0);
            return;
        }
        pairs.as_flattened_mut().iter_mut().for_each(|list| list.push(STOP));
        let last = pairs.len();
        rebuild(&mut spare[0], &lanes[0], newcomers(&lanes[1]), [&pairs[0][0], &pairs[0][1]], &mut arrivals[0]);
        for side in 1..last {
            middle.merge([&pairs[side - 1], &pairs[side]], [&lanes[side - 1], &lanes[side + 1]]);
            rebuild(&mut spare[side], &lanes[side], [&middle.words, &middle.ids], [&middle.leaving, &middle.arriving], &mut arrivals[side]);
        }
        rebuild(
            &mut spare[last],
            &lanes[last],
            newcomers(&lanes[last - 1]),
            [&pairs[last - 1][1], &pairs[last - 1][0]],
&mut arrivals[last],
        );
        pairs.as_flattened_mut().iter_mut().for_each(|list| _ = list.pop());
        std::mem::swap(lanes, spare);
    }

    /// The rising indices of those who have just come onto a lane.
    pub fn arrivals(&self, side: usize) -> impl Iterator<Item = usize> + '_ {
        let Arrivals { indices, count } = &self.arrivals[side];
        indices[..*count].iter().map(|&index| index as usize)
    }

    /// Keeps them true when somebody else is put into that lane at `index`.
    pub fn note_insertion(&mut self, side: usize, index: usize) {
        let Arrivals { indices, count } = &mut self.arrivals[side];
        indices[..*count].iter_mut().for_each(|arrival| *arrival += u32::from(*arrival as usize >= index));
    }
}

/// A lane's words and ids, with one more slot for the stop mark to read.
#[inline(always)]
fn newcomers(lane: &Lane) -> [&[i32]; 2] {
    [&lane.words, &lane.ids].map(|values| &values[lane.first..=lane.first + lane.count])
}

impl Middle {
    /// All four lists end in the stop mark, and so do the merged ones.
    #[inline(never)]
    fn merge(&mut self, [[from_right, to_right], [to_left, from_left]]: [&Pair; 2], neighbours: [&Lane; 2]) {
        let Self { leaving, arriving, words, ids } = self;
        leaving.clear();
        let mut at_right = 0;
        let mut at_left = 0;
        leaving.extend((1..to_right.len() + to_left.len()).map(|_| {
            let right = to_right[at_right];
            let left = to_left[at_left];
            let is_left = left.index < right.index;
            at_right += usize::from(!is_left);
            at_left += usize::from(is_left);
            select_unpredictable(is_left, left, right)
        }));
        let count = from_right.len() + from_left.len() - 2;
        arriving.resize(count, STOP);
        words.resize(count, 0);
        ids.resize(count, 0);
        let [right_lane, left_lane] = neighbours.map(newcomers);
        let read = |crossing: Crossing, [words, ids]: [&[i32]; 2]| {
            let index = (crossing.index as usize).min(words.len() - 1);
            (select_unpredictable(crossing.index == STOP.index, i32::MAX, words[index]), ids[index])
        };
        let mut at_right = 0;
        let mut at_left = 0;
        for (index, ((arrival, packed), id)) in arriving.iter_mut().zip(&mut *words).zip(&mut *ids).enumerate() {
            let right = from_right[at_right];
            let left = from_left[at_left];
            let (right_word, right_id) = read(right, right_lane);
            let (left_word, left_id) = read(left, left_lane);
            let is_left = left_word < right_word;
            *arrival = Crossing { index: index as u32, place: select_unpredictable(is_left, left.place, right.place) };
            *packed = left_word.min(right_word);
            *id = select_unpredictable(is_left, left_id, right_id);
            at_right += usize::from(!is_left);
            at_left += usize::from(is_left);
        }
        arriving.push(STOP);
        words.push(0);
        ids.push(0);
    }
}

#[inline(never)]
fn rebuild(
    target: &mut Lane,
    own: &Lane,
    [other_words, other_ids]: [&[i32]; 2],
    [leaving, arriving]: [&[Crossing]; 2],
    arrivals: &mut Arrivals,
) {
    arrivals.count = arriving.len() - 1;
    let arrivals = &mut arrivals.indices[..arriving.len()];
    target.first = HEADROOM;
    target.count = own.len() + arriving.len() - leaving.len();
    assert!(target.count <= target.capacity() && !other_words.is_empty() && other_words.len() == other_ids.len());
    let words = &own.words[own.first..];
    let ids = &own.ids[own.first..];
    let new_words = &mut target.words[HEADROOM..];
    let new_ids = &mut target.ids[HEADROOM..];
    let mut read = 0;
    let mut written = 0;
    let mut left = 0;
    let mut arrived = 0;
    loop {
        let departure = leaving[left];
        let arrival = arriving[arrived];
        let until = (departure.index.min(arrival.place) as usize).min(own.len());
        let stretch = until - read;
        assert!(read <= until && written + stretch <= target.count);
        let mut copied = 0;
        loop {
            // SAFETY: both ranges were checked just above, and the overshoot is shorter than the slack.
            _ = four!(|quad| unsafe {
                let offset = copied + 4 * quad;
                store(new_words, written + offset, load(words, read + offset));
                store(new_ids, written + offset, load(ids, read + offset));
            });
            copied += 16;
            if copied >= stretch {
                break;
            }
        }
        written += stretch;
        if departure.index & arrival.place == u32::MAX {
            break;
        }
        // Arrival or departure is a coin toss to the processor, so both take the same path.
        let arrives = usize::from(arrival.place <= departure.index);
        let newcomer = (arrival.index as usize).min(other_words.len() - 1);
        new_words[written] = other_words[newcomer];
        new_ids[written] = other_ids[newcomer];
        arrivals[arrived] = written as u32;
        written += arrives;
        arrived += arrives;
        read = until + 1 - arrives;
        left = left + 1 - arrives;
    }
    target.place_ghosts();
}
