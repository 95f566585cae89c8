//! How long the lines outside an open road keep their vehicles, and whether they grow.

use serde::Serialize;

use super::present::blend;
use crate::model::{Line, RoadState};

/// The entries over which the time between two is averaged, and the fewest that tell it.
const ENTRIES_REMEMBERED: f64 = 40.0;
const FEWEST_ENTRIES: f64 = 2.5;
/// Steps over which the length of a line fades.
const MEMORY: f64 = 20.0;
/// A line has not grown unless by so many vehicles.
const LEAST_GROWTH: f64 = 3.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct LineReading {
    pub vehicles: u64,
    /// The steps that it keeps a vehicle which joins it now. None until a few have got in.
    pub wait: Option<f64>,
    /// Steps between two that get in.
    pub headway: Option<f64>,
    pub is_growing: bool,
}

/// Of the lines at the start together, or of one ramp's, since the last change.
#[derive(Clone, Copy)]
pub(super) struct LineWatch {
    last: Line,
    steps: f64,
    /// Its mean length: lately, and over all those steps with the later ones counting more.
    lately: f64,
    usual: f64,
    /// Both fade with every entry, so that a slow line is watched for longer.
    recent_entries: f64,
    recent_steps: f64,
}

/// Those at the start as one, and then one for each ramp.
pub(super) fn lines_of(road: &RoadState) -> impl Iterator<Item = Line> + '_ {
    let at_start = road.start_lines().iter().fold(Line::default(), |all, line| Line {
        waiting: all.waiting + line.waiting,
        entered: all.entered + line.entered,
        ..all
    });
    std::iter::once(at_start).chain(road.ramp_lines().iter().copied())
}

impl LineWatch {
    pub fn of(line: Line) -> Self {
        let length = line.waiting as f64;
        Self { last: line, steps: 0.0, lately: length, usual: length, recent_entries: 0.0, recent_steps: 0.0 }
    }

    pub fn observe(&mut self, line: Line) {
        let entries = line.entered.saturating_sub(self.last.entered) as f64;
        let kept = (1.0 - 1.0 / ENTRIES_REMEMBERED).powf(entries);
        self.recent_entries = kept * self.recent_entries + entries;
        self.recent_steps = kept * self.recent_steps + 1.0;
        self.steps += 1.0;
        self.lately = blend(self.lately, line.waiting as f64, MEMORY);
        self.usual = blend(self.usual, line.waiting as f64, 1.0 + self.steps / 2.0);
        self.last = line;
    }

    pub fn reading(&self) -> LineReading {
        let headway = (self.recent_entries >= FEWEST_ENTRIES).then(|| self.recent_steps / self.recent_entries);
        // `usual` lags by a third of the steps. Chance alone moves a line by about the root of the entries in them.
        let by_chance = headway.map_or(0.0, |headway| (self.steps / 3.0 / headway).sqrt());
        let is_growing = self.last.waiting as f64 - self.usual > by_chance.max(LEAST_GROWTH);
        // By Little's law. The mean of a growing line is out of date.
        let length = if is_growing { self.last.waiting as f64 } else { self.lately };
        LineReading { vehicles: self.last.waiting, wait: headway.map(|headway| length * headway), headway, is_growing }
    }
}
