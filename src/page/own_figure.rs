//! The form of a figure of one's own: what it may choose from, and the command that matches it.

use std::collections::BTreeSet;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::links::LinkParts;
use super::{Answer, send, take};
use crate::english;
use crate::measure::metric::Metric;
use crate::scenario::keys::Kind;
use crate::scenario::{Scenario, Setting, ThingNumber, ThingNumbers};
use crate::study::chart::{Axis, Quantity};
use crate::study::own_figure::{DEFAULTS, OwnFigure, clash, variables};
use crate::study::own_road::needs_open_road;
use crate::study::remarks::Remark;
use crate::study::sweep::Variable;
use crate::units::Unit;

#[derive(Serialize, Tsify)]
pub struct OwnFigureForm {
    /// The keys behind `own.`, each with the value that holds if it is left out.
    defaults: Vec<(&'static str, &'static str)>,
    variables: Vec<VariableEntry>,
    /// The name of the curves' variable, if there is one, and then that of the x axis.
    varied: Vec<&'static str>,
    command: String,
    /// The measurements that a ring has no value for.
    of_open_road: Vec<Metric>,
    /// The last of each curve.
    roads: Vec<Scenario>,
    remarks: Vec<Remark>,
}

#[derive(Serialize, Tsify)]
struct VariableEntry {
    axis: Axis,
    kind: Kind,
    /// Those that cannot be varied beside it.
    clashes: Vec<Quantity>,
}

/// A group or a kind of thing that the road lacks offers only its main number, which keeps the menus short.
fn offered(road: &Scenario) -> Vec<VariableEntry> {
    let is_offered = |variable: &Variable| match *variable {
        Variable::OfThing(number) => {
            road.things_of(number.thing()).next().is_some() || number.thing().numbers().next() == Some(number)
        }
        Variable::Setting(key) if key.setting.is_of_the_group() => road.has_group() || key.setting == Setting::Group,
        _ => true,
    };
    let entry = |variable: Variable| {
        let clashing = variables(false).into_iter().filter(|&other| clash(variable, other));
        let clashes = clashing.map(|other| other.axis().quantity).collect();
        VariableEntry { axis: variable.axis(), kind: variable.kind(), clashes }
    };
    variables(false).into_iter().filter(is_offered).map(entry).collect()
}

#[wasm_bindgen]
pub fn own_figure_form(link: Ts<LinkParts>) -> Answer<Ts<OwnFigureForm>> {
    let figure = OwnFigure::of(&take(&link)?.into())?;
    send(&OwnFigureForm {
        defaults: DEFAULTS.to_vec(),
        variables: offered(&figure.base.job.scenario),
        varied: figure.variables.iter().map(|(variable, _)| variable.name()).collect(),
        command: english::command(&figure),
        of_open_road: Metric::ALL.iter().copied().filter(|&metric| needs_open_road(metric)).collect(),
        roads: figure.roads(),
        remarks: figure.remarks(),
    })
}

#[derive(Serialize, Tsify)]
pub struct FixedNumbers {
    /// The road without the things of which a number is varied.
    rest: Scenario,
    /// The numbers of those things that stay as they are.
    numbers: Vec<FixedNumber>,
}

#[derive(Serialize, Tsify)]
struct FixedNumber {
    number: ThingNumber,
    unit: Unit,
    value: f64,
}

#[wasm_bindgen]
pub fn fixed_numbers(road: Ts<Scenario>, varied: Vec<String>) -> Answer<Ts<FixedNumbers>> {
    let mut rest = take(&road)?;
    let is_varied = |number: &ThingNumber| varied.iter().any(|name| name == number.name());
    let varied: Vec<ThingNumber> = ThingNumber::ALL.iter().copied().filter(is_varied).collect();
    let mut numbers = Vec::new();
    for kind in varied.iter().map(|number| number.thing()).collect::<BTreeSet<_>>() {
        let Some(first) = rest.things.iter().position(|thing| thing.kind() == kind) else { continue };
        let ThingNumbers(all) = ThingNumbers::of(rest.things.remove(first), &rest);
        let stays =
            |&(number, _): &(ThingNumber, f64)| !varied.iter().any(|&it| it == number || it.clashes_with(number));
        let fixed = all.into_iter().filter(stays);
        numbers.extend(fixed.map(|(number, value)| FixedNumber { number, unit: number.unit(), value }));
    }
    send(&FixedNumbers { rest, numbers })
}
