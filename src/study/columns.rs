//! Which settings and averages a file has columns for. All its rows have the same.

use crate::measure::Probe;
use crate::measure::metric::Metric;
use crate::scenario::{KEYS, Key, Scenario};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Columns {
    /// Without those of the open road and of the group.
    OfPlainRing,
    All,
}

impl Columns {
    pub fn all_if(are_needed: bool) -> Self {
        if are_needed { Self::All } else { Self::OfPlainRing }
    }

    pub fn for_roads<'a>(roads: impl IntoIterator<Item = &'a Scenario>) -> Self {
        Self::all_if(roads.into_iter().any(|road| road.is_open() || road.has_group()))
    }

    pub fn keys(self) -> impl Iterator<Item = &'static Key> {
        let is_of_a_plain_ring = |key: &Key| !key.setting.is_of_the_open_road() && !key.setting.is_of_the_group();
        KEYS.iter().filter(move |key| self == Self::All || is_of_a_plain_ring(key))
    }

    /// Those that need no probe, or one of these.
    pub fn metrics(self, probes: &[Probe]) -> impl Iterator<Item = Metric> {
        let is_of_a_plain_ring = |metric: &Metric| !metric.is_of_the_open_road() && !metric.is_of_the_group();
        let taken = Metric::ALL.iter().copied().filter(|metric| metric.is_taken_by(probes));
        taken.filter(move |metric| self == Self::All || is_of_a_plain_ring(metric))
    }
}
