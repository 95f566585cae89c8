//! What a chart is to show, before anything has been computed.

use super::chart::{Aspect, CurveName, Heading, Role};
use super::sketch::Sketch;
use crate::measure::metric::Metric;
use crate::scenario::{KEYS, Scenario, Setting};

/// A diagram has some thirty points. Longer rings give nearly the same curves, and would keep the page waiting.
const LONGEST_DIAGRAM_RING: u32 = 4096;

#[derive(Clone, Copy)]
pub enum Plot {
    /// A metric against density, from 0 to `up_to`.
    Sweep {
        metric: Metric,
        up_to: f64,
    },
    /// A metric at each series' own density.
    Value(Metric),
    Profile,
    Waits,
    Sketch(Sketch),
}

#[derive(Clone)]
pub struct Series {
    pub name: CurveName,
    pub role: Role,
    pub scenario: Scenario,
    /// In place of the panel's.
    pub metric: Option<Metric>,
    pub seeds: u64,
}

#[derive(Clone)]
pub struct Panel {
    pub heading: Heading,
    pub plot: Plot,
    pub series: Vec<Series>,
    /// It stands beside a road, where a hundredth of density is a few pixels, and starts again with every slider.
    pub is_small: bool,
}

impl Series {
    pub fn new(aspects: &[Aspect], scenario: Scenario) -> Self {
        let name = CurveName::Aspects { aspects: aspects.to_vec() };
        Self { name, role: Role::Main, scenario, metric: None, seeds: 3 }
    }

    /// One for each road, named by how it differs from the first, and the first by what is unusual about it.
    pub(super) fn of_roads(roads: &[Scenario]) -> impl Iterator<Item = Self> {
        roads.iter().enumerate().map(|(index, road)| {
            let usual = if index == 0 { Scenario::default() } else { roads[0].clone() };
            let differing = KEYS.iter().filter(|key| {
                let differs_from = |other: &Scenario| key.get(road) != key.get(other);
                key.setting != Setting::Rules && differs_from(&usual) && roads.iter().any(differs_from)
            });
            let name = CurveName::Road { index, differences: differing.map(|key| key.setting).collect() };
            Self { name, ..Self::new(&[], road.clone()) }
        })
    }
}

/// How an open road starts is soon forgotten, but for the line that a full one would leave behind.
pub(super) fn empty_if_open(scenario: &Scenario) -> Scenario {
    if scenario.is_open() { scenario.with_density(0.0) } else { scenario.clone() }
}

/// What a thing does depends on the ring around it, and platoons grow along an open road. Both keep their length.
pub(super) fn shortened(scenario: &Scenario) -> Scenario {
    if scenario.is_open() {
        return empty_if_open(scenario);
    }
    let longest = if scenario.things.is_empty() { LONGEST_DIAGRAM_RING } else { scenario.length };
    Scenario { length: scenario.length.min(longest), ..scenario.with_density(scenario.density) }
}

/// The steps in which slow traffic gets to the end of an open road, or 0 for a ring.
pub(super) fn warmup_to_fill(scenario: &Scenario) -> u64 {
    const SLOW_SPEED: u32 = 2;
    /// On a longer road the page would wait for hours. Its values say that they have not settled.
    const MOST_STEPS: u32 = 20_000;
    if scenario.is_open() { (scenario.length / SLOW_SPEED).min(MOST_STEPS).into() } else { 0 }
}

impl Panel {
    fn against_density(metric: Metric, series: Vec<Series>) -> Self {
        Self { heading: Heading::AgainstDensity, plot: Plot::Sweep { metric, up_to: 1.0 }, series, is_small: true }
    }

    /// The diagram of one setting, over those with cars only and with trucks only, unless it is one of them.
    /// Only a ring has a density of its own, so an open road gets that of its ring.
    pub fn diagram(scenario: &Scenario, metric: Metric) -> Self {
        let own = shortened(&scenario.as_ring());
        let references = [(CurveName::IfNoTrucks, Role::Cars, 0.0), (CurveName::IfAllTrucks, Role::Trucks, 1.0)];
        let references = references.map(|(name, role, trucks)| Series {
            name,
            role,
            seeds: 1,
            ..Series::new(&[], Scenario { trucks, ..own.without_trucks() })
        });
        let others = references.into_iter().filter(|reference| reference.scenario != own);
        Self::against_density(metric, [Series::new(&[Aspect::Trucks], own.clone())].into_iter().chain(others).collect())
    }

    pub fn overlay(roads: &[Scenario], metric: Metric) -> Self {
        let roads: Vec<Scenario> = roads.iter().map(Scenario::as_ring).collect();
        // Roads that share a ring are compared on one, even if only some of them have things.
        let has_things = roads.iter().any(|road| !road.things.is_empty());
        let roads: Vec<Scenario> = if has_things { roads } else { roads.iter().map(shortened).collect() };
        Self::against_density(metric, Series::of_roads(&roads).collect())
    }
}
