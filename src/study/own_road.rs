//! The road of a figure of one's own. It gets what the figure varies or measures, if the link's road lacks that.

use super::sweep::Variable;
use crate::measure::metric::Metric;
use crate::scenario::{InputError, Scenario, Setting, ThingKind};

/// Busy enough for a ramp or a bottleneck to matter.
const USUAL_INFLOW: &str = "inflow=0.4";
const USUAL_GROUP: &str = "group=0.5";

fn thing_needed_by(variable: Variable) -> Option<ThingKind> {
    let metered = (variable.setting() == Some(Setting::Meter)).then_some(ThingKind::Ramp);
    variable.thing_number().map(|number| number.thing()).or(metered)
}

fn thing_measured_by(metric: Metric) -> Option<ThingKind> {
    match metric {
        Metric::DetectorFlow => Some(ThingKind::Detector),
        Metric::RampFlow | Metric::RampLineTime => Some(ThingKind::Ramp),
        Metric::ExitFlow => Some(ThingKind::Exit),
        _ => None,
    }
}

pub fn needs_open_road(metric: Metric) -> bool {
    metric.is_of_the_open_road() && metric != Metric::RealDensity
}

pub fn equipped(road: &Scenario, varied: &[Variable], metric: Metric) -> Result<Scenario, InputError> {
    let mut road = road.clone();
    let settings = || varied.iter().filter_map(|variable| variable.setting());
    let things = varied.iter().filter_map(|&variable| thing_needed_by(variable)).chain(thing_measured_by(metric));
    let needs_ends = needs_open_road(metric)
        || settings().any(Setting::is_of_the_open_road)
        || things.clone().any(ThingKind::needs_open_road);
    if needs_ends && !road.is_open() {
        road = Scenario { single_truck: false, ..road }.with(USUAL_INFLOW)?;
    }
    if (metric.is_of_the_group() || settings().any(Setting::is_of_the_group)) && !road.has_group() {
        road = road.with(USUAL_GROUP)?;
    }
    for kind in things {
        let added = road.things_of(kind).next().is_none().then(|| kind.usual_on(&road));
        road = road.with_things(road.things.iter().copied().chain(added).collect());
    }
    Ok(road)
}
