//! Carries out lane changes: copies both lanes once, in stretches between the vehicles that cross.

use super::lane::HEADROOM;
use super::{Lane, load, store};

/// The vehicle at `index` crosses, and goes in before the one at `place` of the other lane.
#[derive(Clone, Copy)]
pub(in crate::model) struct Crossing {
    pub index: u32,
    pub place: u32,
}

#[derive(Clone, Default)]
pub(in crate::model) struct Exchange {
    /// For each lane, the vehicles that leave it, by rising cell.
    pub leaving: [Vec<Crossing>; 2],
    spare: [Lane; 2],
}

impl Exchange {
    pub fn new(length: u32, capacity: usize) -> Self {
        Self {
            leaving: [0, 1].map(|_| Vec::with_capacity(capacity + 1)),
            spare: [0, 1].map(|side| Lane::new(side, length, capacity, &[])),
        }
    }

    /// Moves the listed vehicles across. The lists stay for the caller to read.
    pub fn carry_out(&mut self, lanes: &mut [Lane; 2]) {
        if self.leaving.iter().all(Vec::is_empty) {
            return;
        }
        // The last entry of each list is a stop mark that no real crossing passes.
        self.leaving.iter_mut().for_each(|list| list.push(Crossing { index: u32::MAX, place: u32::MAX }));
        for side in [0, 1] {
            let lists = [&self.leaving[side][..], &self.leaving[1 - side][..]];
            rebuild(&mut self.spare[side], [&lanes[side], &lanes[1 - side]], lists);
        }
        self.leaving.iter_mut().for_each(|list| _ = list.pop());
        std::mem::swap(lanes, &mut self.spare);
    }
}

#[inline(never)]
fn rebuild(target: &mut Lane, [own, other]: [&Lane; 2], [leaving, arriving]: [&[Crossing]; 2]) {
    target.first = HEADROOM;
    target.count = own.len() + arriving.len() - leaving.len();
    assert!(target.count <= target.capacity());
    let (words, ids) = (&own.words[own.first..], &own.ids[own.first..]);
    let (other_words, other_ids) = (&other.words[other.first..], &other.ids[other.first..]);
    let (new_words, new_ids) = (&mut target.words[HEADROOM..], &mut target.ids[HEADROOM..]);
    let (mut read, mut written, mut left, mut arrived) = (0, 0, 0, 0);
    loop {
        let (departure, arrival) = (leaving[left], arriving[arrived]);
        let until = (departure.index.min(arrival.place) as usize).min(own.len());
        let stretch = until - read;
        assert!(read <= until && written + stretch <= target.count);
        let mut copied = 0;
        loop {
            for offset in [0, 4, 8, 12].map(|quad| copied + quad) {
                // SAFETY: both ranges were checked just above, and the overshoot is shorter than the slack.
                unsafe {
                    store(new_words, written + offset, load(words, read + offset));
                    store(new_ids, written + offset, load(ids, read + offset));
                }
            }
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
        let newcomer = (arrival.index as usize).min(other.len());
        (new_words[written], new_ids[written]) = (other_words[newcomer], other_ids[newcomer]);
        (written, arrived) = (written + arrives, arrived + arrives);
        (read, left) = (until + 1 - arrives, left + 1 - arrives);
    }
    target.place_ghosts();
}
