//! The form of a figure of one's own: what it may choose from, and the command that matches it.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::links::LinkParts;
use super::{Answer, send, take};
use crate::english;
use crate::scenario::Scenario;
use crate::scenario::keys::Kind;
use crate::study::chart::Axis;
use crate::study::own_figure::{DEFAULTS, OwnFigure, variables};
use crate::study::remarks::Remark;

#[derive(Serialize, Tsify)]
pub struct OwnFigureForm {
    /// The keys behind `own.`, each with the value that holds if it is left out.
    defaults: Vec<(&'static str, &'static str)>,
    variables: Vec<VariableEntry>,
    /// The name of the curves' variable, if there is one, and then that of the x axis.
    varied: Vec<&'static str>,
    command: String,
    /// The first of each curve.
    roads: Vec<Scenario>,
    remarks: Vec<Remark>,
}

#[derive(Serialize, Tsify)]
struct VariableEntry {
    axis: Axis,
    kind: Kind,
}

#[wasm_bindgen]
pub fn own_figure_form(link: Ts<LinkParts>) -> Answer<Ts<OwnFigureForm>> {
    let figure = OwnFigure::of(&take(&link)?.into())?;
    send(&OwnFigureForm {
        defaults: DEFAULTS.to_vec(),
        variables: variables(false).into_iter().map(|it| VariableEntry { axis: it.axis(), kind: it.kind() }).collect(),
        varied: figure.variables.iter().map(|(variable, _)| variable.name()).collect(),
        command: english::command(&figure),
        roads: figure.roads(),
        remarks: figure.remarks(),
    })
}
