//! Places and distances along the road. Only this and the SIMD loops know whether it is a ring.
//!
//! An open road is reckoned as a short piece of a far longer ring. So the same arithmetic serves both, and on an open
//! road whatever lies behind is farther ahead than anything can reach.

use serde::{Deserialize, Serialize};

use super::Scenario;

/// The ring that an open road is a piece of. It is over four times the longest road, so the short way never leaves it.
const OPEN_LAP: u32 = 1 << 22;

/// Both ends belong to it. It crosses the seam of the ring if `to` is below `from`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Stretch {
    pub from: u32,
    pub to: u32,
}

impl Stretch {
    pub fn contains(self, cell: u32) -> bool {
        if self.from <= self.to { (self.from..=self.to).contains(&cell) } else { cell >= self.from || cell <= self.to }
    }
}

/// The line that all lanes follow. A cell is a whole place on it, and a position may lie between two.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Course {
    length: u32,
    lap: u32,
}

impl Scenario {
    #[inline]
    pub fn course(&self) -> Course {
        Course { length: self.length, lap: if self.is_open() { OPEN_LAP } else { self.length } }
    }
}

impl Course {
    #[inline]
    pub fn is_open(self) -> bool {
        self.lap != self.length
    }

    /// Going `forward` or `back` can lead off an open road.
    #[inline]
    pub fn has(self, cell: u32) -> bool {
        cell < self.length
    }

    /// The cells after which places repeat.
    #[inline]
    pub fn lap(self) -> u32 {
        self.lap
    }

    /// Cells from `behind` forward to `ahead`.
    #[inline]
    pub fn distance(self, behind: u32, ahead: u32) -> u32 {
        if ahead >= behind { ahead - behind } else { ahead + self.lap - behind }
    }

    /// Cells between the two. From a cell to itself, that is all the others.
    #[inline]
    pub fn gap(self, behind: u32, ahead: u32) -> u32 {
        self.distance(behind, ahead).checked_sub(1).unwrap_or(self.lap - 1)
    }

    /// Cells from one to the other, whichever is ahead.
    pub fn separation(self, one: u32, other: u32) -> u32 {
        self.distance(one, other).min(self.distance(other, one))
    }

    /// Cells by which `to` is ahead of `from`, the short way. It is negative for a cell behind.
    pub fn lead(self, from: u32, to: u32) -> i32 {
        let half = self.lap / 2;
        self.forward(self.distance(from, to), half) as i32 - half as i32
    }

    #[inline]
    pub fn forward(self, cell: u32, cells: u32) -> u32 {
        (cell + cells) % self.lap
    }

    #[inline]
    pub fn back(self, cell: u32, cells: u32) -> u32 {
        self.forward(cell, self.lap - cells % self.lap)
    }

    pub fn cells_in(self, stretch: Stretch) -> u32 {
        self.distance(stretch.from, stretch.to) + 1
    }

    /// So many cells from `from` on, or all that there are.
    pub fn stretch(self, from: u32, cells: u32) -> Stretch {
        Stretch { from, to: self.forward(from, cells.clamp(1, self.length) - 1).min(self.length - 1) }
    }

    /// A stretch as two rising ranges of cells, of which the second is empty unless it crosses the seam.
    pub fn ranges(self, Stretch { from, to }: Stretch) -> [std::ops::Range<u32>; 2] {
        if from <= to { [from..to + 1, 0..0] } else { [from..self.length, 0..to + 1] }
    }

    /// In cells, for arithmetic with positions.
    pub fn length(self) -> f64 {
        self.length.into()
    }

    /// The same position, counted from 0 up to the lap.
    #[inline]
    pub fn wrap(self, position: f64) -> f64 {
        position.rem_euclid(self.lap.into())
    }

    /// The same position in its usual form: within the ring, or negative if it lies before the start of an open road.
    pub fn usual(self, position: f64) -> f64 {
        if self.is_open() { self.offset(0.0, position) } else { self.wrap(position) }
    }

    /// The cell whose middle is nearest to a position.
    pub fn cell_at(self, position: f64) -> u32 {
        match self.is_open() {
            true => self.offset(0.0, position).round().clamp(0.0, self.length() - 1.0) as u32,
            false => self.wrap(position.round()) as u32,
        }
    }

    /// As `lead`, for positions.
    #[inline]
    pub fn offset(self, from: f64, to: f64) -> f64 {
        let cells = to - from;
        let lap = f64::from(self.lap);
        cells - lap * (cells / lap).round()
    }
}
