//! The language of lane-change rules. One expression both decides, in SIMD, and shows its working.

use serde::Serialize;

use super::kernel::Quad;
use super::random::DRAW_RANGE;

pub trait Criterion: Sized {
    fn holds(&self) -> Quad;

    /// The working for the first of the four vehicles.
    fn reason(&self) -> Reason;

    #[inline(always)]
    fn and<Other: Criterion>(self, other: Other) -> Joined<Self, Other, true> {
        Joined(self, other)
    }

    #[inline(always)]
    fn or<Other: Criterion>(self, other: Other) -> Joined<Self, Other, false> {
        Joined(self, other)
    }
}

/// What a driver asks before changing lane.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum Question {
    Want,
    Better,
    Safe,
    Allowed,
}

/// What a test compares.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum Reading {
    GapAhead,
    /// −1 with a vehicle alongside.
    GapOther,
    GapBack,
    Speed,
    /// A random draw, from 0 to 1.
    Chance,
    YesNo,
}

macro_rules! topics {
    ($($topic:ident: $question:ident, $reading:ident;)*) => {
        /// What a test is about.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
        #[cfg_attr(feature = "page", derive(tsify::Tsify))]
        #[serde(rename_all = "snake_case")]
        pub enum Topic { $($topic),* }

        impl Topic {
            pub fn question(self) -> Question {
                match self { $(Self::$topic => Question::$question),* }
            }

            /// A test that is a plain yes or no, from four truths.
            #[inline(always)]
            pub(super) fn given(self, truths: Quad) -> Given {
                Given { topic: self, truths }
            }

            pub(super) fn fact(self, holds: bool) -> Reason {
                self.above(Quad::splat(holds.into()), Quad::ZERO).reason()
            }

            fn reading(self) -> Reading {
                match self { $(Self::$topic => Reading::$reading),* }
            }
        }
    };
}

topics! {
    Hindered: Want, GapAhead;
    SlowerLeader: Want, Speed;
    InSight: Want, GapAhead;
    OtherInSight: Want, GapOther;
    NotFaster: Want, Speed;
    OtherNotFaster: Want, Speed;
    Clear: Want, GapAhead;
    OtherClear: Want, GapOther;
    PullingAway: Want, Speed;
    OtherPullingAway: Want, Speed;
    WrittenRule: Want, YesNo;
    BanSendsRight: Want, YesNo;
    KeepsRight: Want, YesNo;
    Obstacle: Want, YesNo;
    RampEnds: Want, YesNo;
    MoreRoom: Better, GapOther;
    EnoughRoom: Better, GapOther;
    FasterOther: Better, Speed;
    WayRound: Better, YesNo;
    AlongsideFree: Safe, YesNo;
    AlongsideOpen: Safe, YesNo;
    RoomBehind: Safe, GapBack;
    MayLeave: Allowed, YesNo;
    NotBanned: Allowed, YesNo;
    NotBroken: Allowed, YesNo;
    Uncontested: Allowed, YesNo;
    Luck: Allowed, Chance;
    EvenStep: Allowed, YesNo;
    OddStep: Allowed, YesNo;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum Relation {
    Below,
    AtMost,
    AtLeast,
    Above,
}

pub struct Test {
    topic: Topic,
    value: Quad,
    relation: Relation,
    bound: Quad,
}

macro_rules! relations {
    ($($method:ident => $relation:ident),*) => {
        impl Topic {$(
            #[inline(always)]
            pub fn $method(self, value: Quad, bound: Quad) -> Test {
                Test { topic: self, value, relation: Relation::$relation, bound }
            }
        )*}
    };
}

relations!(below => Below, at_most => AtMost, at_least => AtLeast, above => Above);

impl Criterion for Test {
    #[inline(always)]
    fn holds(&self) -> Quad {
        match self.relation {
            Relation::Below => self.value.simd_lt(self.bound),
            Relation::AtMost => !self.value.simd_gt(self.bound),
            Relation::AtLeast => !self.value.simd_lt(self.bound),
            Relation::Above => self.value.simd_gt(self.bound),
        }
    }

    #[inline(never)]
    fn reason(&self) -> Reason {
        let Self { topic, relation, .. } = *self;
        let reading = topic.reading();
        let holds = self.holds().to_array()[0] != 0;
        let scale = if reading == Reading::Chance { DRAW_RANGE } else { 1 };
        let [value, bound] = [self.value, self.bound].map(|quad| f64::from(quad.to_array()[0]) / f64::from(scale));
        Reason::Test(Working { topic, reading, value, relation, bound, holds })
    }
}

pub(super) struct Given {
    topic: Topic,
    truths: Quad,
}

impl Criterion for Given {
    #[inline(always)]
    fn holds(&self) -> Quad {
        self.truths
    }

    fn reason(&self) -> Reason {
        self.topic.fact(self.truths.to_array()[0] != 0)
    }
}

struct Branch<Then, Otherwise> {
    applies: Quad,
    then: Then,
    otherwise: Otherwise,
}

/// One criterion for the drivers to whom a condition `applies`, and another for the rest.
#[inline(always)]
pub(super) fn branch(applies: Quad, then: impl Criterion, otherwise: impl Criterion) -> impl Criterion {
    Branch { applies, then, otherwise }
}

impl<Then: Criterion, Otherwise: Criterion> Criterion for Branch<Then, Otherwise> {
    #[inline(always)]
    fn holds(&self) -> Quad {
        // Unlike a select, this is folded away where the condition is a constant.
        (self.applies & self.then.holds()) | (!self.applies & self.otherwise.holds())
    }

    fn reason(&self) -> Reason {
        if self.applies.to_array()[0] != 0 { self.then.reason() } else { self.otherwise.reason() }
    }
}

/// Both criteria if `ALL`, else either.
pub struct Joined<First, Second, const ALL: bool>(First, Second);

impl<First: Criterion, Second: Criterion, const ALL: bool> Criterion for Joined<First, Second, ALL> {
    #[inline(always)]
    fn holds(&self) -> Quad {
        if ALL { self.0.holds() & self.1.holds() } else { self.0.holds() | self.1.holds() }
    }

    fn reason(&self) -> Reason {
        Reason::group(ALL, self.holds().to_array()[0] != 0, [self.0.reason(), self.1.reason()])
    }
}

/// One test, worked out for one driver.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Working {
    pub topic: Topic,
    pub reading: Reading,
    pub value: f64,
    pub relation: Relation,
    pub bound: f64,
    pub holds: bool,
}

/// A criterion, worked out for one driver.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(untagged)]
pub enum Reason {
    Test(Working),
    Group { holds: bool, all: bool, parts: Vec<Reason> },
}

impl Reason {
    #[inline(never)]
    pub(super) fn group(all: bool, holds: bool, pair: [Self; 2]) -> Self {
        let mut parts = Vec::new();
        for reason in pair {
            match reason {
                Self::Group { all: inner_all, parts: inner, .. } if inner_all == all => parts.extend(inner),
                other => parts.push(other),
            }
        }
        Self::Group { holds, all, parts }
    }

    /// A single test is its own only part.
    pub(super) fn parts(&self) -> &[Self] {
        match self {
            Self::Group { parts, .. } => parts,
            alone => std::slice::from_ref(alone),
        }
    }

    pub(super) fn is_about(&self, topic: Topic) -> bool {
        matches!(self, Self::Test(working) if working.topic == topic)
    }

    pub fn holds(&self) -> bool {
        matches!(self, Self::Test(Working { holds: true, .. }) | Self::Group { holds: true, .. })
    }
}
