//! The language of lane-change rules. One expression both decides, in SIMD, and explains itself.

use serde::Serialize;

use super::Quad;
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Cells,
    Speed,
    /// A random draw, shown from 0 to 1.
    Chance,
    /// 0 or 1, shown as no or yes.
    YesNo,
}

/// What a test is about: its label, its unit, and the words for its failure.
pub struct Topic {
    pub label: &'static str,
    pub unit: Unit,
    pub objection: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Relation {
    Below,
    AtMost,
    AtLeast,
    Above,
}

pub struct Test {
    topic: &'static Topic,
    value: Quad,
    relation: Relation,
    bound: Quad,
}

macro_rules! relations {
    ($($method:ident => $relation:ident),*) => {
        impl Topic {$(
            #[inline(always)]
            pub fn $method(&'static self, value: Quad, bound: Quad) -> Test {
                Test { topic: self, value, relation: Relation::$relation, bound }
            }
        )*}
    };
}

relations!(below => Below, at_most => AtMost, at_least => AtLeast, above => Above);

impl Test {
    /// For example "3 cells, needs 5".
    fn working(&self) -> String {
        let (value, bound) = (self.value.to_array()[0], self.bound.to_array()[0]);
        let needs = match self.relation {
            Relation::Below => format!("needs less than {bound}"),
            Relation::AtMost => format!("needs at most {bound}"),
            Relation::AtLeast => format!("needs {}", bound.max(0)),
            Relation::Above => format!("needs more than {bound}"),
        };
        let chance = |draw: i32| f64::from(draw) / f64::from(DRAW_RANGE);
        match self.topic.unit {
            Unit::Cells if value < 0 => format!("a vehicle alongside, {needs}"),
            Unit::Cells => format!("{value} cell{}, {needs}", if value == 1 { "" } else { "s" }),
            Unit::Speed => format!("{value}, {needs}"),
            Unit::Chance => format!("{:.3}, needs less than {:.3}", chance(value), chance(bound)),
            Unit::YesNo => (if self.holds().to_array()[0] != 0 { "yes" } else { "no" }).to_owned(),
        }
    }
}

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
        let Topic { label, objection, .. } = *self.topic;
        Reason::Test { holds: self.holds().to_array()[0] != 0, label, working: self.working(), objection }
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

/// A criterion worked out for one driver.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Reason {
    Test { holds: bool, label: &'static str, working: String, objection: &'static str },
    Group { holds: bool, all: bool, parts: Vec<Reason> },
}

impl Reason {
    #[inline(never)]
    fn group(all: bool, holds: bool, pair: [Self; 2]) -> Self {
        let mut parts = Vec::new();
        for reason in pair {
            match reason {
                Self::Group { all: inner_all, parts: inner, .. } if inner_all == all => parts.extend(inner),
                other => parts.push(other),
            }
        }
        Self::Group { holds, all, parts }
    }

    pub fn holds(&self) -> bool {
        matches!(self, Self::Test { holds: true, .. } | Self::Group { holds: true, .. })
    }

    /// Words for what stands in the way, without repeats.
    pub fn objections(&self) -> Vec<&'static str> {
        match self {
            _ if self.holds() => Vec::new(),
            Self::Test { objection, .. } => vec![objection],
            Self::Group { all: true, parts, .. } => {
                parts.iter().flat_map(Self::objections).fold(Vec::new(), |mut all, one| {
                    all.extend(Some(one).filter(|one| !all.contains(one)));
                    all
                })
            }
            // The last of several ways is the most lenient, so its failure says the most.
            Self::Group { all: false, parts, .. } => parts.last().map(Self::objections).unwrap_or_default(),
        }
    }
}
