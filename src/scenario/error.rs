//! What can be wrong with input, as facts. `english` and the page put them into words.

use serde::Serialize;

use super::written::Word;
use super::{Rules, Thing, ThingKind};

/// Input that cannot be used. Its text names the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InputError(Box<Problem>);

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Problem {
    BadValue {
        key: String,
        value: String,
        expected: Expected,
    },
    /// `from` and `to` count the rule's characters, and `found` is what stands between them.
    BadRule {
        key: String,
        flaw: RuleFlaw,
        from: usize,
        to: usize,
        found: String,
    },
    UnknownKey {
        key: String,
        nearest: String,
    },
    GivenTwice {
        key: String,
        first: String,
        second: String,
    },
    /// A notice: `vehicles` stands beside a density that gives another number.
    DensityReplaced,
    /// Of a sweep, or the runs of a figure.
    TooManyRows {
        rows: u64,
        most: usize,
    },
    LinkTooLong {
        bytes: usize,
        most_kilobytes: usize,
    },
    NewerVersion {
        is_scene: bool,
        version: u64,
        newest: u64,
    },
    /// Settings that do not go together.
    ThingOffTheRing {
        thing: Thing,
        length: u32,
    },
    NoSuchLane {
        thing: Thing,
        lanes: u32,
    },
    TooFewOpenCells {
        vehicles: usize,
        open_cells: u32,
    },
    TooManyThings {
        things: usize,
        most: usize,
    },
    TwoLanesOnly {
        rules: Rules,
        lanes: u32,
    },
    /// The single truck's lane is closed all around.
    SingleTruckShutOut,
    /// A ramp or an exit on a ring.
    NeedsOpenRoad {
        thing: Thing,
    },
    /// It ends before it begins, and an open road has no seam to cross.
    ThingBackwards {
        thing: Thing,
    },
    /// A cell must lie between them, since each ends in a closed one.
    RampsOverlap {
        one: Thing,
        other: Thing,
    },
    /// A lane of an open road begins with fewer than `cells` open ones: it has this closure, or the road is too short.
    NoRoomToEnter {
        closure: Option<Thing>,
        cells: u32,
    },
    SingleTruckOnOpenRoad,
    /// Its curves go over densities, or are for one, and an open road has none of its own.
    FigureOfARing,
    /// The rule sets whose motions the road and its group have.
    MotionsDoNotMix {
        road: Rules,
        group: Rules,
    },
    /// Hand edits.
    OffTheRoad,
    CellTaken,
    CellClosed,
    VehicleGone,
    SingleTruck,
    SceneTooLarge {
        megabytes: u64,
        most_megabytes: usize,
    },
    NotAScene {
        flaw: SceneFlaw,
    },
    ImpossibleRoad {
        flaw: RoadFlaw,
    },
}

/// What a refused value should have been.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Expected {
    Number,
    /// `percentage` is the value, if it would do with a per cent sign.
    Fraction {
        percentage: Option<String>,
    },
    Whole {
        min: u64,
        max: u64,
    },
    OneReading {
        small: u64,
        large: u64,
    },
    Switch,
    Choice {
        names: Vec<String>,
        nearest: String,
    },
    ShortName,
    RuleSets {
        fewest: usize,
        most: usize,
    },
    /// Lists.
    DecimalPoints,
    NoDigitGroups,
    RisingRange,
    ShorterList {
        most: usize,
    },
    AnyValue,
    /// A list of things in the form of their kind.
    Things {
        kind: ThingKind,
        highest_speed: u32,
        longest_phase: u32,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum RuleFlaw {
    Empty,
    TooLong {
        most: usize,
    },
    TooDeep {
        most: usize,
    },
    UnknownWord {
        nearest: Word,
    },
    /// A character that is no part of the language.
    Stray,
    NotWhole {
        most: String,
    },
    Unfinished,
    MissingValue,
    MissingJoin,
    Unclosed,
    Unopened,
    /// As in `1 < gap < 5`.
    TwoComparisons,
    NoTruth,
    NoNumber,
    BadCall {
        function: Word,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum SceneFlaw {
    Empty,
    NoObject,
    /// In the words of the JSON reader.
    Unreadable {
        detail: String,
    },
    NoHeader {
        format: &'static str,
    },
    TooManyRoads,
    RoadCount {
        in_link: usize,
        in_file: usize,
    },
    /// `road` and `vehicle` count from 1, as they stand in the file.
    BadField {
        road: Option<usize>,
        field: &'static str,
        vehicle: Option<usize>,
        wanted: Wanted,
    },
}

/// What a field of a scene should have been.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Wanted {
    Text,
    Roads,
    /// A list with this many entries.
    Column {
        entries: Option<usize>,
    },
    /// A list with an entry for each of so many lanes and ramps.
    Lines {
        entries: usize,
    },
    Whole {
        most: u64,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum RoadFlaw {
    Overfull { vehicles: usize, cells: u32 },
    OffTheRoad { id: u32, lane: usize, cell: u32 },
    TooFast { id: u32, speed: u32, top: u32 },
    SharedId { id: u32 },
    LargeId { id: u32 },
    ClosedCell { id: u32, lane: usize, cell: u32 },
    SharedCell { lane: usize, cell: u32 },
    SingleTruck,
}

impl From<Problem> for InputError {
    fn from(problem: Problem) -> Self {
        Self(Box::new(problem))
    }
}

impl From<SceneFlaw> for InputError {
    fn from(flaw: SceneFlaw) -> Self {
        Problem::NotAScene { flaw }.into()
    }
}

impl From<RoadFlaw> for InputError {
    fn from(flaw: RoadFlaw) -> Self {
        Problem::ImpossibleRoad { flaw }.into()
    }
}

impl InputError {
    #[doc(hidden)]
    pub fn problem(&self) -> &Problem {
        &self.0
    }

    pub(crate) fn bad_value(key: &str, value: &str, expected: Expected) -> Self {
        Problem::BadValue { key: key.to_owned(), value: excerpt(value), expected }.into()
    }
}

impl Problem {
    pub(crate) fn unknown_key<'a>(key: &str, known: impl Iterator<Item = &'a str>) -> Self {
        Self::UnknownKey { key: excerpt(key), nearest: nearest(key, known).to_owned() }
    }
}

const LONGEST_EXCERPT: usize = 40;

/// A person's text, cut short and without control characters, so that it is safe in any message.
pub(super) fn excerpt(text: &str) -> String {
    let shown = text.chars().take(LONGEST_EXCERPT).map(|c| if c.is_control() { ' ' } else { c });
    shown.chain(text.chars().nth(LONGEST_EXCERPT).map(|_| '…')).collect()
}

pub(super) fn nearest<'a>(word: &str, known: impl Iterator<Item = &'a str>) -> &'a str {
    let word: String = word.chars().take(LONGEST_EXCERPT).collect();
    let likeness = |name: &str| strsim::jaro_winkler(&word, name);
    known.max_by(|a, b| likeness(a).total_cmp(&likeness(b))).unwrap_or_default()
}
