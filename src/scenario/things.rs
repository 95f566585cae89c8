//! Things on the road, as a scenario holds them.

use serde::{Deserialize, Serialize};

use super::{Scenario, Stretch};

pub const MOST_THINGS: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Thing {
    Closure { lane: u32, cells: Stretch },
    Limit { speed: u32, cells: Stretch },
    Hill { speed: u32, cells: Stretch },
    Light { green: u32, red: u32, cell: u32 },
    Detector { cell: u32 },
    Ramp { rate: f64, cells: Stretch },
    Exit { share: f64, cell: u32 },
}

// A thing whose fraction is not a number never passes the check.
impl Eq for Thing {}

/// Each has a key of its own. A scenario lists its things in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum ThingKind {
    Closure,
    Limit,
    Hill,
    Light,
    Detector,
    Ramp,
    Exit,
}

impl Thing {
    pub fn kind(self) -> ThingKind {
        match self {
            Self::Closure { .. } => ThingKind::Closure,
            Self::Limit { .. } => ThingKind::Limit,
            Self::Hill { .. } => ThingKind::Hill,
            Self::Light { .. } => ThingKind::Light,
            Self::Detector { .. } => ThingKind::Detector,
            Self::Ramp { .. } => ThingKind::Ramp,
            Self::Exit { .. } => ThingKind::Exit,
        }
    }

    /// A light, a detector or an exit has a single one.
    pub fn cells(self) -> Stretch {
        match self {
            Self::Closure { cells, .. }
            | Self::Limit { cells, .. }
            | Self::Hill { cells, .. }
            | Self::Ramp { cells, .. } => cells,
            Self::Light { cell, .. } | Self::Detector { cell } | Self::Exit { cell, .. } => {
                Stretch { from: cell, to: cell }
            }
        }
    }

    /// Whether it is a light that shows red to the move that follows `step` steps.
    pub fn is_red_at(self, step: u64) -> bool {
        let Self::Light { green, red, .. } = self else { return false };
        step.checked_rem(u64::from(green) + u64::from(red)).is_some_and(|phase| phase >= green.into())
    }
}

impl Scenario {
    /// This scenario with other things, which it lists by kind as its text does.
    pub fn with_things(&self, mut things: Vec<Thing>) -> Self {
        things.sort_by_key(|thing| thing.kind());
        Self { things, ..self.clone() }
    }

    pub fn things_of(&self, kind: ThingKind) -> impl Iterator<Item = Thing> + Clone + '_ {
        self.things.iter().copied().filter(move |thing| thing.kind() == kind)
    }

    /// The cell of each detector.
    pub fn detectors(&self) -> impl Iterator<Item = u32> + Clone + '_ {
        self.things_of(ThingKind::Detector).map(|detector| detector.cells().from)
    }

    /// They may overlap.
    pub fn closures_on(&self, lane: usize) -> impl Iterator<Item = Stretch> + '_ {
        self.things.iter().filter_map(move |thing| match *thing {
            Thing::Closure { lane: closed, cells } if closed as usize == lane => Some(cells),
            _ => None,
        })
    }

    pub fn is_closed(&self, lane: usize, cell: u32) -> bool {
        self.closures_on(lane).any(|cells| cells.contains(cell))
    }

    /// The open cells of a lane, rising.
    pub fn open_cells_on(&self, lane: usize) -> impl Iterator<Item = u32> + '_ {
        (0..self.length).filter(move |&cell| !self.is_closed(lane, cell))
    }

    pub fn open_count_on(&self, lane: usize) -> u32 {
        let mut closed: Vec<_> = self.closures_on(lane).flat_map(|cells| self.course().ranges(cells)).collect();
        closed.sort_by_key(|cells| cells.start);
        let mut open = self.length;
        let mut reached = 0;
        for cells in closed {
            open -= cells.end.saturating_sub(cells.start.max(reached));
            reached = reached.max(cells.end);
        }
        open
    }

    /// Of the whole road: the most vehicles that it can hold.
    pub fn open_count(&self) -> u32 {
        (0..self.lanes as usize).map(|lane| self.open_count_on(lane)).sum()
    }

    /// The steps of the slowest light's cycle, or 0 if no light ever changes.
    pub fn longest_cycle(&self) -> u64 {
        let cycle = |thing: &Thing| match *thing {
            Thing::Light { green: green @ 1.., red: red @ 1.., .. } => u64::from(green) + u64::from(red),
            _ => 0,
        };
        self.things.iter().map(cycle).max().unwrap_or(0)
    }
}
