//! The last steps of a road, whole, in bounded memory. Rewinding only moves a cursor.

use std::collections::VecDeque;

use super::averages::Averages;
use crate::measure::plugs::PlugTracker;
use crate::measure::tally::Tally;
use crate::model::RoadState;

const MOST_FRAMES: usize = 1501;
const MOST_BYTES: usize = 32 << 20;
/// Gliding needs the frame before.
const FEWEST_FRAMES: usize = 2;

#[derive(Default)]
pub struct Frame {
    pub road: RoadState,
    pub plugs: PlugTracker,
    pub(super) averages: Averages,
    /// A hand edit led here.
    pub edited: bool,
}

impl Frame {
    fn show(&mut self, road: &RoadState, plugs: &PlugTracker) {
        // Rounding up spares a recycled frame from growing with every lane change.
        let longer_lane = road.lanes().iter().map(|lane| lane.len()).max().unwrap_or(0);
        self.road.copy_from(road, longer_lane.next_multiple_of(32));
        self.plugs.copy_from(plugs);
    }

    fn bytes(&self) -> usize {
        size_of::<Self>() + self.road.bytes() + self.plugs.bytes()
    }
}

pub struct History {
    #[allow(clippy::vec_box, reason = "frames are large, and move from the back of the queue to its front")]
    frames: VecDeque<Box<Frame>>,
    cursor: usize,
    bytes: usize,
}

impl History {
    pub(super) fn new(road: &RoadState, edited: bool) -> Self {
        let mut first = Box::new(Frame { edited, ..Frame::default() });
        first.show(road, &PlugTracker::default());
        Self { bytes: first.bytes(), frames: VecDeque::from([first]), cursor: 0 }
    }

    pub fn now(&self) -> &Frame {
        &self.frames[self.cursor]
    }

    pub fn at(&self, step: u64) -> Option<&Frame> {
        let position = usize::try_from(step.checked_sub(*self.steps().start())?).ok()?;
        self.frames.get(position).map(|frame| &**frame)
    }

    /// From the oldest frame to the present one.
    pub fn past(&self) -> impl DoubleEndedIterator<Item = &Frame> {
        self.frames.range(..=self.cursor).map(|frame| &**frame)
    }

    pub fn steps(&self) -> std::ops::RangeInclusive<u64> {
        let oldest = self.frames[0].road.step;
        oldest..=oldest + self.frames.len() as u64 - 1
    }

    pub fn bytes(&self) -> usize {
        self.bytes
    }

    pub(super) fn seek(&mut self, step: u64) {
        let (oldest, newest) = self.steps().into_inner();
        self.cursor = (step.clamp(oldest, newest) - oldest) as usize;
    }

    pub(super) fn step_forward(&mut self) -> bool {
        let has_future = self.cursor + 1 < self.frames.len();
        self.cursor += usize::from(has_future);
        has_future
    }

    pub(super) fn record(&mut self, road: &RoadState, plugs: &PlugTracker, step: &Tally) {
        let mut recycled = None;
        while self.frames.len() >= FEWEST_FRAMES
            && (self.frames.len() >= MOST_FRAMES || self.bytes + self.newest().bytes() > MOST_BYTES)
        {
            recycled = self.frames.pop_front().inspect(|oldest| self.bytes -= oldest.bytes());
        }
        let mut frame = recycled.unwrap_or_default();
        frame.show(road, plugs);
        (frame.averages, frame.edited) = (self.newest().averages, self.newest().edited);
        frame.averages.add(step, road.scenario.length);
        self.bytes += frame.bytes();
        self.frames.push_back(frame);
        self.cursor = self.frames.len() - 1;
    }

    fn newest(&self) -> &Frame {
        &self.frames[self.frames.len() - 1]
    }

    /// Replaces the present frame, and forgets what came after it.
    pub(super) fn amend(&mut self, road: &RoadState, plugs: &PlugTracker, by_hand: bool) {
        self.frames.truncate(self.cursor + 1);
        let frame = &mut self.frames[self.cursor];
        frame.show(road, plugs);
        (frame.averages, frame.edited) = (Averages::default(), frame.edited || by_hand);
        self.bytes = self.frames.iter().map(|frame| frame.bytes()).sum();
    }
}
