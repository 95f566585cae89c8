//! Carries out lane changes: copies each lane once, in stretches between the vehicles that cross.

use std::hint::select_unpredictable;

use super::lane::HEADROOM;
use super::{Lane, load, store};
use crate::scenario::Scenario;

/// The vehicle at `index` crosses, and goes in before the one at `place` of the other lane.
/// Once it has, `place` is its own index there.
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
    middles: Vec<Middle>,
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
        let list = || Vec::with_capacity(capacity + 1);
        let values = || Vec::with_capacity(capacity + 1);
        Self {
            pairs: (1..lanes).map(|_| [list(), list()]).collect(),
            spare: (0..lanes).map(|side| Lane::new(side, scenario, capacity, &[])).collect(),
            middles: (2..lanes)
                .map(|_| Middle { leaving: list(), arriving: list(), words: values(), ids: values() })
                .collect(),
        }
    }

    /// Moves the listed vehicles across. None may be listed twice, and no two for one cell.
    pub fn carry_out(&mut self, lanes: &mut Vec<Lane>) {
        let Self { pairs, spare, middles } = self;
        if pairs.as_flattened().iter().all(Vec::is_empty) {
            middles.iter_mut().for_each(|middle| middle.arriving.clear());
            return;
        }
        pairs.as_flattened_mut().iter_mut().for_each(|list| list.push(STOP));
        let [leaving, arriving] = &mut pairs[0];
        rebuild(&mut spare[0], &lanes[0], newcomers(&lanes[1]), leaving, arriving);
        for (side, middle) in (1..).zip(middles) {
            middle.merge([&pairs[side - 1], &pairs[side]], [&lanes[side - 1], &lanes[side + 1]]);
            let Middle { leaving, arriving, words, ids } = middle;
            rebuild(&mut spare[side], &lanes[side], [words, ids], leaving, arriving);
            arriving.pop();
        }
        let last = pairs.len();
        let [arriving, leaving] = &mut pairs[last - 1];
        rebuild(&mut spare[last], &lanes[last], newcomers(&lanes[last - 1]), leaving, arriving);
        pairs.as_flattened_mut().iter_mut().for_each(|list| _ = list.pop());
        std::mem::swap(lanes, spare);
    }

    /// The rising indices of those who have just come onto a lane.
    pub fn arrivals(&self, side: usize) -> impl Iterator<Item = usize> + '_ {
        let arrived = match side {
            0 => self.pairs.first().map(|pair| &pair[1]),
            _ if side == self.pairs.len() => Some(&self.pairs[side - 1][0]),
            _ => Some(&self.middles[side - 1].arriving),
        };
        arrived.map_or(&[][..], |list| list).iter().map(|crossing| crossing.place as usize)
    }

    /// Keeps those of the right lane true when somebody else is put into it at `index`.
    pub fn note_insertion(&mut self, index: usize) {
        let arrived = self.pairs.first_mut().into_iter().flat_map(|pair| &mut pair[1]);
        arrived.for_each(|Crossing { place, .. }| *place += u32::from(*place as usize >= index));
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
    leaving: &[Crossing],
    arriving: &mut [Crossing],
) {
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
        arriving[arrived].place = select_unpredictable(arrives == 1, written as u32, arrival.place);
        written += arrives;
        arrived += arrives;
        read = until + 1 - arrives;
        left = left + 1 - arrives;
    }
    target.place_ghosts();
}
