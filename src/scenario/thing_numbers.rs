//! The numbers of a thing, each under a name of its own, so that a study can vary them one by one.

use serde::Serialize;

use super::keys::{HIGHEST_SPEED, Kind, LONGEST_RING, MOST_LANES};
use super::{LONGEST_PHASE, Scenario, Stretch, Thing, ThingKind};
use crate::units::Unit;

macro_rules! thing_numbers {
    ($($number:ident: $name:literal, $thing:ident, $kind:expr, $unit:ident;)*) => {
        /// It belongs to the first thing of its kind.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
        #[cfg_attr(feature = "page", derive(tsify::Tsify))]
        pub enum ThingNumber { $(#[serde(rename = $name)] $number),* }

        impl ThingNumber {
            pub const ALL: &[Self] = &[$(Self::$number),*];

            pub fn name(self) -> &'static str {
                match self { $(Self::$number => $name),* }
            }

            pub fn thing(self) -> ThingKind {
                match self { $(Self::$number => ThingKind::$thing),* }
            }

            pub fn kind(self) -> Kind {
                match self { $(Self::$number => $kind),* }
            }

            pub fn unit(self) -> Unit {
                match self { $(Self::$number => Unit::$unit),* }
            }
        }
    };
}

const CELL: Kind = Kind::Whole { min: 0, max: LONGEST_RING as u64 - 1 };
/// A length of 0 takes the thing off the road, which gives a study its baseline.
const LENGTH: Kind = Kind::Whole { min: 0, max: LONGEST_RING as u64 };
const SPEED: Kind = Kind::Whole { min: 1, max: HIGHEST_SPEED as u64 };
const PHASE: Kind = Kind::Whole { min: 0, max: LONGEST_PHASE as u64 };

// The first of each kind is the one that matters most.
thing_numbers! {
    ClosureLength: "closure_length", Closure, LENGTH, Cells;
    ClosureStart: "closure_start", Closure, CELL, Cells;
    ClosureLane: "closure_lane", Closure, Kind::Whole { min: 0, max: MOST_LANES as u64 - 1 }, Count;
    LimitSpeed: "limit_speed", Limit, SPEED, CellsPerStep;
    LimitLength: "limit_length", Limit, LENGTH, Cells;
    LimitStart: "limit_start", Limit, CELL, Cells;
    HillSpeed: "hill_speed", Hill, SPEED, CellsPerStep;
    HillLength: "hill_length", Hill, LENGTH, Cells;
    HillStart: "hill_start", Hill, CELL, Cells;
    LightCycle: "light_cycle", Light, Kind::Whole { min: 2, max: LONGEST_PHASE as u64 }, Steps;
    LightGreenShare: "light_green_share", Light, Kind::Fraction, Share;
    LightGreen: "light_green", Light, PHASE, Steps;
    LightRed: "light_red", Light, PHASE, Steps;
    LightCell: "light_cell", Light, CELL, Cells;
    DetectorCell: "detector_cell", Detector, CELL, Cells;
    RampRate: "ramp_rate", Ramp, Kind::Fraction, VehiclesPerStep;
    RampLength: "ramp_length", Ramp, LENGTH, Cells;
    RampStart: "ramp_start", Ramp, CELL, Cells;
    ExitShare: "exit_share", Exit, Kind::Fraction, Share;
    ExitCell: "exit_cell", Exit, CELL, Cells;
}

impl ThingNumber {
    /// A light is timed either by its green and its red, or by its cycle and its share of green.
    pub fn clashes_with(self, other: Self) -> bool {
        let is_phase = |number: Self| matches!(number, Self::LightGreen | Self::LightRed);
        let is_of_cycle = |number: Self| matches!(number, Self::LightCycle | Self::LightGreenShare);
        (is_phase(self) && is_of_cycle(other)) || (is_of_cycle(self) && is_phase(other))
    }
}

impl ThingKind {
    pub fn numbers(self) -> impl Iterator<Item = ThingNumber> {
        ThingNumber::ALL.iter().copied().filter(move |number| number.thing() == self)
    }

    /// For a study that was given none. Stretches begin in the middle of the road, and the others keep clear of that.
    pub fn usual_on(self, road: &Scenario) -> Thing {
        let cell = road.length / 2;
        let cells = Stretch { from: cell, to: cell + road.length / 10 - 1 };
        match self {
            Self::Closure => Thing::Closure { lane: road.lanes - 1, cells },
            Self::Limit => Thing::Limit { speed: 2, cells },
            Self::Hill => Thing::Hill { speed: 2, cells },
            Self::Light => Thing::Light { green: 30, red: 30, cell: cell / 2 },
            Self::Detector => Thing::Detector { cell: 0 },
            Self::Ramp => Thing::Ramp { rate: 0.15, cells: Stretch { to: cells.to.min(cell + 29), ..cells } },
            Self::Exit => Thing::Exit { share: 0.25, cell: cell + cell / 2 },
        }
    }
}

/// Values for some of the numbers.
#[derive(Clone, Debug, Default)]
pub struct ThingNumbers(pub Vec<(ThingNumber, f64)>);

impl ThingNumbers {
    /// All those of a thing.
    pub fn of(thing: Thing, road: &Scenario) -> Self {
        use ThingNumber::*;
        let start = thing.cells().from.into();
        let length = road.course().cells_in(thing.cells()).into();
        Self(match thing {
            Thing::Closure { lane, .. } => {
                vec![(ClosureLane, lane.into()), (ClosureLength, length), (ClosureStart, start)]
            }
            Thing::Limit { speed, .. } => vec![(LimitSpeed, speed.into()), (LimitLength, length), (LimitStart, start)],
            Thing::Hill { speed, .. } => vec![(HillSpeed, speed.into()), (HillLength, length), (HillStart, start)],
            Thing::Light { green, red, .. } => {
                let cycle = f64::from(green + red);
                let phases = [(LightGreen, green.into()), (LightRed, red.into()), (LightCell, start)];
                [(LightCycle, cycle), (LightGreenShare, f64::from(green) / cycle)].into_iter().chain(phases).collect()
            }
            Thing::Detector { .. } => vec![(DetectorCell, start)],
            Thing::Ramp { rate, .. } => vec![(RampRate, rate), (RampLength, length), (RampStart, start)],
            Thing::Exit { share, .. } => vec![(ExitShare, share), (ExitCell, start)],
        })
    }

    pub fn get(&self, wanted: ThingNumber) -> Option<f64> {
        self.0.iter().find(|&&(number, _)| number == wanted).map(|&(_, value)| value)
    }

    fn whole_or(&self, number: ThingNumber, old: u32) -> u32 {
        self.get(number).map_or(old, |value| value as u32)
    }

    /// A stretch that does not fit keeps its end beyond the road, so that the scenario's check names it.
    fn stretch(&self, start: ThingNumber, length: ThingNumber, old: Stretch, road: &Scenario) -> Option<Stretch> {
        let is_readable = old.from <= old.to || (!road.is_open() && old.from < road.length);
        if !is_readable || self.get(start).or(self.get(length)).is_none() {
            return Some(old);
        }
        let from = self.whole_or(start, old.from);
        let cells = Some(self.whole_or(length, road.course().distance(old.from, old.to).saturating_add(1)))
            .filter(|&cells| cells > 0)?;
        let may_cross_the_seam = !road.is_open() && from < road.length && cells <= road.length;
        Some(if may_cross_the_seam {
            road.course().stretch(from, cells)
        } else {
            Stretch { from, to: from.saturating_add(cells - 1) }
        })
    }

    fn light(&self, green: u32, red: u32, cell: u32) -> Thing {
        use ThingNumber::*;
        let green = self.whole_or(LightGreen, green);
        let old_cycle = green + self.whole_or(LightRed, red);
        let share = self.get(LightGreenShare).unwrap_or(f64::from(green) / f64::from(old_cycle));
        let cycle = self.whole_or(LightCycle, old_cycle);
        let green = (share * f64::from(cycle)).round() as u32;
        Thing::Light { green, red: cycle - green, cell: self.whole_or(LightCell, cell) }
    }

    /// `None` if no cell is left of it.
    fn applied_to(&self, thing: Thing, road: &Scenario) -> Option<Thing> {
        use ThingNumber::*;
        Some(match thing {
            Thing::Closure { lane, cells } => Thing::Closure {
                lane: self.whole_or(ClosureLane, lane),
                cells: self.stretch(ClosureStart, ClosureLength, cells, road)?,
            },
            Thing::Limit { speed, cells } => Thing::Limit {
                speed: self.whole_or(LimitSpeed, speed),
                cells: self.stretch(LimitStart, LimitLength, cells, road)?,
            },
            Thing::Hill { speed, cells } => Thing::Hill {
                speed: self.whole_or(HillSpeed, speed),
                cells: self.stretch(HillStart, HillLength, cells, road)?,
            },
            Thing::Light { green, red, cell } => self.light(green, red, cell),
            Thing::Detector { cell } => Thing::Detector { cell: self.whole_or(DetectorCell, cell) },
            Thing::Ramp { rate, cells } => Thing::Ramp {
                rate: self.get(RampRate).unwrap_or(rate),
                cells: self.stretch(RampStart, RampLength, cells, road)?,
            },
            Thing::Exit { share, cell } => {
                Thing::Exit { share: self.get(ExitShare).unwrap_or(share), cell: self.whole_or(ExitCell, cell) }
            }
        })
    }

    /// The road with these values on the first thing of each kind. It is yet to be checked.
    pub fn put_on(&self, road: Scenario) -> Scenario {
        let of_a_kind = road.things.chunk_by(|one, next| one.kind() == next.kind());
        let changed =
            of_a_kind.flat_map(|things| self.applied_to(things[0], &road).into_iter().chain(things[1..].to_vec()));
        Scenario { things: changed.collect(), ..road }
    }
}
